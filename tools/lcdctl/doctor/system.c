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

#include "display.h"
#include "system.h"

#define SYSLOG_ACTION_READ_ALL	3

#define PCF8574_COMPATIBLE	"rockworks,rw1063-pcf8574"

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
	for (i = 0; i < ARRAY_SIZE(lists); i++) {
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

/* A 32-bit Raspberry Pi OS boots a 64-bit kernel on a Pi 4 or 5, and has no headers for it. */
bool is_32_bit_on_64_bit_kernel(void)
{
	struct utsname system;

	uname(&system);

	return !strcmp(system.machine, "aarch64") && !access("/lib/ld-linux-armhf.so.3", F_OK) &&
	       access("/lib/ld-linux-aarch64.so.1", F_OK);
}

static bool is_compatible(const char *node, const char *name)
{
	char list[256];

	return read_text(list, sizeof(list), "%s/compatible", node) &&
	       memmem(list, sizeof(list), name, strlen(name) + 1);
}

static bool is_our_node(const char *node)
{
	static const char * const compatibles[] = {
		"rockworks,rw1063", "samsung,s6a0069", "sitronix,st7032", "icore,aip31068",
		"winstar,ws0010", PCF8574_COMPATIBLE,
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(compatibles); i++)
		if (is_compatible(node, compatibles[i]))
			return true;

	return false;
}

static int visit_node(const char *path, const struct stat *status, int kind, struct FTW *where)
{
	return kind == FTW_D && is_our_node(path);
}

static bool note_i2c_address(struct found *found, const char *device)
{
	unsigned int address;

	if (sscanf(strrchr(device, '/'), "/%d-%x", &found->bus, &address) != 2)
		return false;
	found->address = address;

	return true;
}

/* The expander is the device that enable-gpios refers to, or else the node's gpio-map. */
static void find_expander(struct found *found)
{
	/* A cell is four bytes, and the phandle is the third cell of a gpio-map. */
	char cells[32], phandle[8];
	const char *wanted = cells + 8;
	glob_t nodes;
	size_t i;

	if (!read_text(cells, sizeof(cells), "%s/of_node/gpio-map", found->device) &&
	    !read_text(cells + 8, sizeof(cells) - 8, "%s/of_node/enable-gpios", found->device))
		return;

	glob("/sys/bus/i2c/devices/*-*/of_node", 0, NULL, &nodes);
	for (i = 0; i < nodes.gl_pathc; i++) {
		char driver[PATH_MAX], *node = nodes.gl_pathv[i];

		if (!read_text(phandle, sizeof(phandle), "%s/phandle", node))
			continue;
		/* read_text() has removed a last byte that looks like a line end. */
		phandle[3] = phandle[3] ?: wanted[3] == '\n' ? '\n' : 0;
		if (memcmp(wanted, phandle, 4))
			continue;

		found->kind = is_compatible(node, "microchip,mcp23008") ? MCP23008 : PCF8574;
		note_i2c_address(found, dirname(node));
		snprintf(driver, sizeof(driver), "%s/driver", node);
		found->expander_missing = access(driver, F_OK);
	}
	globfree(&nodes);
}

static void classify(struct found *found)
{
	char node[PATH_MAX + 8];

	snprintf(node, sizeof(node), "%s/of_node", found->device);
	if (!note_i2c_address(found, found->device)) {
		find_expander(found);
		if (found->kind != NOT_ON_I2C)
			found->overlay = found->kind == MCP23008 ? "rw1063-mcp23008" :
								   "rw1063-pcf8574";
	} else if (is_compatible(node, PCF8574_COMPATIBLE)) {
		found->kind = PCF8574;
		found->module = "rw1063-pcf8574";
		found->overlay = found->module;
	} else {
		found->kind = NATIVE;
	}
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

	for (bus = 0; bus < ARRAY_SIZE(buses) && !found->module; bus++) {
		glob_t nodes;

		glob(buses[bus].nodes, 0, NULL, &nodes);
		for (i = 0; i < nodes.gl_pathc && !found->module; i++) {
			if (!is_our_node(nodes.gl_pathv[i]))
				continue;
			snprintf(found->device, sizeof(found->device), "%s",
				 dirname(nodes.gl_pathv[i]));
			found->module = buses[bus].module;
			found->overlay = found->module;
			classify(found);
		}
		globfree(&nodes);
	}

	/* A node on a bus that is off has no device. */
	found->in_tree = found->module ||
			 nftw("/sys/firmware/devicetree/base", visit_node, 16, FTW_PHYS) > 0;
}

/* Whether the driver's link has kept a node of the same name from getting its device. */
bool stock_name_clashes(void)
{
	char target[1];

	return readlink("/sys/devices/platform/auxdisplay", target, sizeof(target)) >= 0 &&
	       !access("/sys/firmware/devicetree/base/auxdisplay/compatible", F_OK);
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

/* The last line of the kernel's log in which @module says what is wrong. */
bool last_complaint(const char *module, char *text, size_t size)
{
	static char log[1 << 18];
	int length = klogctl(SYSLOG_ACTION_READ_ALL, log, sizeof(log) - 1);
	char *rest = log;

	*text = '\0';
	log[length < 0 ? 0 : length] = '\0';
	while (rest) {
		const char *line = strstr(strsep(&rest, "\n"), module);

		if (line && (strstr(line, ": error ") || strstr(line, " is offline ")))
			snprintf(text, size, "%s", line);
	}

	return *text;
}
