// SPDX-License-Identifier: GPL-2.0
/* What the doctor can learn from files, without touching any hardware. */
#include <ftw.h>
#include <glob.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "doctor.h"

#define SYSLOG_ACTION_READ_ALL	3

bool path_matches(const char *pattern)
{
	glob_t paths;
	bool any = !glob(pattern, 0, NULL, &paths);

	globfree(&paths);

	return any;
}

bool module_is_loaded(const char *name)
{
	char path[PATH_MAX], *dash;

	snprintf(path, sizeof(path), "/sys/module/%s", name);
	while ((dash = strchr(path, '-')))
		*dash = '_';

	return !access(path, F_OK);
}

bool module_is_installed(const char *name)
{
	static const char * const lists[] = { "modules.dep", "modules.builtin" };
	char path[PATH_MAX], needle[64], line[1024];
	bool listed = module_is_loaded(name);
	struct utsname system;
	size_t i;

	uname(&system);
	snprintf(needle, sizeof(needle), "/%s.ko", name);
	for (i = 0; i < COUNT(lists); i++) {
		FILE *list;

		snprintf(path, sizeof(path), "/lib/modules/%s/%s", system.release, lists[i]);
		list = fopen(path, "r");
		if (!list)
			continue;
		while (!listed && fgets(line, sizeof(line), list)) {
			line[strcspn(line, ":")] = '\0';
			listed = strstr(line, needle);
		}
		fclose(list);
	}

	return listed;
}

static bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

static void read_config_line(struct config *config, char *line)
{
	static const char * const ours[] = {
		"rw1063-", "mc20805a12w", "mc21605c6w", "mc22005a6w", "mc42005b6w", "wh1604a2",
	};
	size_t length = strcspn(line, "\r\n"), i;
	char path[PATH_MAX];

	line[length] = '\0';
	line += strspn(line, " \t");
	if (!starts_with(line, "dtoverlay="))
		return;
	line += strlen("dtoverlay=");
	line[strcspn(line, " \t#")] = '\0';

	if (starts_with(line, "hd44780-"))
		snprintf(config->stock, sizeof(config->stock), "%s", line);

	for (i = 0; i < COUNT(ours); i++) {
		if (!starts_with(line, ours[i]))
			continue;
		snprintf(config->ours, sizeof(config->ours), "%s", line);
		config->too_long = strlen("dtoverlay=") + strlen(line) > MAX_CONFIG_LINE;
		snprintf(path, sizeof(path), "%s/overlays/%.*s.dtbo", config->folder,
			 (int)strcspn(line, ",:"), line);
		config->installed = !access(path, F_OK);
	}
}

void read_config(struct config *config)
{
	char path[PATH_MAX], line[1024];
	FILE *file;

	memset(config, 0, sizeof(*config));
	config->folder = access("/boot/firmware/config.txt", F_OK) &&
			 !access("/boot/config.txt", F_OK) ? "/boot" : "/boot/firmware";

	snprintf(path, sizeof(path), "%s/config.txt", config->folder);
	file = fopen(path, "r");
	if (!file)
		return;
	while (fgets(line, sizeof(line), file))
		read_config_line(config, line);
	fclose(file);
}

static bool is_compatible(const char *node, const char *name)
{
	char list[256];

	return read_text(list, sizeof(list), "%s/compatible", node) &&
	       memmem(list, sizeof(list), name, strlen(name) + 1);
}

static bool is_our_node(const char *node)
{
	return is_compatible(node, "rockworks,rw1063") || is_compatible(node, "samsung,s6a0069");
}

static int visit_node(const char *path, const struct stat *status, int kind, struct FTW *where)
{
	return kind == FTW_D && is_our_node(path);
}

static void note_i2c_address(struct found *found, const char *device)
{
	unsigned int address;

	if (sscanf(strrchr(device, '/'), "/%d-%x", &found->bus, &address) == 2)
		found->address = address;
}

/* The expander is the device that the first cell of enable-gpios refers to. */
static void find_backpack(struct found *found)
{
	/* Four bytes each, which read_text() trims alike. */
	char wanted[5], phandle[5];
	glob_t nodes;
	size_t i;

	if (!read_text(wanted, sizeof(wanted), "%s/of_node/enable-gpios", found->device))
		return;

	glob("/sys/bus/i2c/devices/*-*/of_node", 0, NULL, &nodes);
	for (i = 0; i < nodes.gl_pathc; i++) {
		char driver[PATH_MAX], *node = nodes.gl_pathv[i];

		if (!read_text(phandle, sizeof(phandle), "%s/phandle", node) ||
		    memcmp(wanted, phandle, sizeof(wanted)))
			continue;
		note_i2c_address(found, dirname(node));
		snprintf(driver, sizeof(driver), "%s/driver", node);
		found->backpack = true;
		found->backpack_answers = !access(driver, F_OK);
	}
	globfree(&nodes);
}

void find_display(struct found *found)
{
	static const struct {
		const char *nodes, *module;
	} buses[] = {
		{ "/sys/bus/i2c/devices/*/of_node", "rw1063-i2c" },
		{ "/sys/bus/spi/devices/*/of_node", "rw1063-spi" },
		{ "/sys/bus/platform/devices/*/of_node", "rw1063-gpio" },
	};
	size_t bus, i;

	*found = (struct found){ .bus = -1, .address = -1 };

	for (bus = 0; bus < COUNT(buses) && !found->module; bus++) {
		glob_t nodes;

		glob(buses[bus].nodes, 0, NULL, &nodes);
		for (i = 0; i < nodes.gl_pathc && !found->module; i++) {
			if (!is_our_node(nodes.gl_pathv[i]))
				continue;
			snprintf(found->device, sizeof(found->device), "%s",
				 dirname(nodes.gl_pathv[i]));
			found->module = buses[bus].module;
			note_i2c_address(found, found->device);
			find_backpack(found);
		}
		globfree(&nodes);
	}

	/* A node on a bus that is off has no device. */
	found->in_tree = found->module ||
			 nftw("/sys/firmware/devicetree/base", visit_node, 16, FTW_PHYS) > 0;
}

/* Without root this sees the user's own programs only. */
bool find_holder(char *description, size_t size)
{
	char target[sizeof(DEVICE)], name[32];
	bool held = false;
	glob_t links;
	size_t i;
	int pid;

	glob("/proc/[0-9]*/fd/*", 0, NULL, &links);
	for (i = 0; i < links.gl_pathc && !held; i++) {
		if (readlink(links.gl_pathv[i], target, sizeof(target)) != strlen(DEVICE) ||
		    memcmp(target, DEVICE, strlen(DEVICE)))
			continue;
		pid = atoi(links.gl_pathv[i] + strlen("/proc/"));
		read_text(name, sizeof(name), "/proc/%d/comm", pid);
		snprintf(description, size, "%s (process %d)", name, pid);
		held = true;
	}
	globfree(&links);

	return held;
}

/* The last line of the kernel's log in which @module says why a probe failed. */
bool last_complaint(const char *module, char *text, size_t size)
{
	static char log[1 << 18];
	int length = klogctl(SYSLOG_ACTION_READ_ALL, log, sizeof(log) - 1);
	char *rest = log;

	*text = '\0';
	log[length < 0 ? 0 : length] = '\0';
	while (rest) {
		const char *line = strstr(strsep(&rest, "\n"), module);

		if (line && strstr(line, ": error "))
			snprintf(text, size, "%s", line);
	}

	return *text;
}
