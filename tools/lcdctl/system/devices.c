// SPDX-License-Identifier: GPL-2.0
/* Finds the display's device in sysfs, and how it is attached. */
#include <dirent.h>
#include <glob.h>
#include <libgen.h>
#include <stdlib.h>
#include <sys/param.h>
#include <unistd.h>

#include "config.h"
#include "devices.h"
#include "display.h"
#include "kernel.h"

#define BUSES	"/sys/bus/i2c/devices/i2c-"
#define UNIT_PROPERTY	"rockworks,unit"

/* The kind that the node's display would be on I2C, or UNKNOWN if it is not one of ours. */
static enum kind kind_of(const char *node)
{
	struct compatibles list = compatibles_of(node);
	const struct overlay *overlay;
	enum kind kind = UNKNOWN;

	/* A backpack's node may name its controller too. */
	for (overlay = overlays; overlay->name; overlay++)
		if (compatibles_have(&list, overlay->compatible))
			kind = MAX(kind, MAX(overlay->kind, NATIVE));

	return kind;
}

/* The tree's displays: a bit for each number that is asked for, and how many ask for none. */
struct census {
	unsigned int numbered;
	int unnumbered;
};

static void count_node(const char *node, struct census *census)
{
	char state[16];
	int number;

	if (!kind_of(node) ||
	    (read_text(state, sizeof(state), "%s/status", node) && !starts_with(state, "ok")))
		return;

	number = read_cell(node, UNIT_PROPERTY, 0);
	if (number >= 0 && number < RW1063_UNITS)
		census->numbered |= BIT(number);
	else
		census->unnumbered++;
}

/* Count @node and all below it. nftw() would look at each of thousands of properties too. */
static void count_nodes(const char *node, struct census *census)
{
	DIR *folder = opendir(node);
	const struct dirent *entry;
	char path[PATH_MAX];

	if (!folder)
		return;

	while ((entry = readdir(folder))) {
		if (!strcmp(entry->d_name, "compatible"))
			count_node(node, census);
		if (entry->d_type == DT_DIR && *entry->d_name != '.' &&
		    snprintf(path, sizeof(path), "%s/%s", node, entry->d_name) < PATH_MAX)
			count_nodes(path, census);
	}
	closedir(folder);
}

/* A bit for each number that a display of the device tree has or will get. */
unsigned int units_in_tree(void)
{
	unsigned int taken = path_matches(MAINLINE_NODES) ? BIT(0) : 0;
	struct census census = { 0 };
	int number;

	count_nodes(TREE, &census);

	/* The driver gives a node that has no number the lowest that is free. */
	taken |= census.numbered;
	for (number = 0; census.unnumbered && number < RW1063_UNITS; number++) {
		if (taken & BIT(number))
			continue;
		census.numbered |= BIT(number);
		census.unnumbered--;
	}

	return census.numbered;
}

/* Whether the display is there, or the device tree has one that will get its number. */
bool display_is_described(void)
{
	return display_exists() || units_in_tree() & BIT(unit.number);
}

static bool note_i2c_address(struct found *found, const char *device)
{
	unsigned int address;

	if (sscanf(strrchr(device, '/'), "/%d-%x", &found->bus, &address) != 2)
		return false;
	found->address = address;

	return true;
}

/* The expander is the device that enable-gpios refers to, unless the node @own has a gpio-map. */
static void find_expander(struct found *found, const char *own)
{
	/* Two cells for the pin come before a gpio-map's phandle. */
	int phandle = read_cell(own, "gpio-map", 2);
	glob_t nodes;
	size_t i;

	if (phandle < 0)
		phandle = read_cell(own, "enable-gpios", 0);
	if (phandle < 0)
		return;

	glob("/sys/bus/i2c/devices/*-*/of_node", 0, NULL, &nodes);
	for (i = 0; i < nodes.gl_pathc; i++) {
		char driver[PATH_MAX], *node = nodes.gl_pathv[i];

		if (read_cell(node, "phandle", 0) != phandle)
			continue;

		found->kind = node_is_compatible(node, "microchip,mcp23017") ? PLATE :
			      node_is_compatible(node, "microchip,mcp23008") ? MCP23008 : PCF8574;
		note_i2c_address(found, dirname(node));
		snprintf(driver, sizeof(driver), "%s/driver", node);
		found->expander_missing = access(driver, F_OK);
	}
	globfree(&nodes);
}

static void classify(struct found *found, const char *device)
{
	char node[PATH_MAX + 8], name[32];

	snprintf(found->device, sizeof(found->device), "%s", device);
	snprintf(node, sizeof(node), "%s/of_node", device);

	if (note_i2c_address(found, device)) {
		/* Without a node, it has been added by the name of an overlay. */
		read_text(name, sizeof(name), "%s/name", device);
		found->has_no_node = access(node, F_OK);
		found->kind = !found->has_no_node ? kind_of(node) :
			      find_overlay(name) ? find_overlay(name)->kind : NATIVE;
		found->module = found->kind == NATIVE ? "rw1063-i2c" : "rw1063-pcf8574";
	} else if (starts_with(strrchr(device, '/'), "/spi")) {
		found->kind = SPI;
		found->module = "rw1063-spi";
	} else {
		found->kind = PARALLEL;
		found->module = "rw1063-gpio";
		find_expander(found, node);
	}
}

static bool is_bound(const char *device)
{
	char driver[PATH_MAX + 8];

	snprintf(driver, sizeof(driver), "%s/driver", device);

	return !access(driver, F_OK);
}

/* Find the display's device. If that is not bound, one that asks for its number comes first. */
void find_display(struct found *found)
{
	static const char * const patterns[] = {
		"/sys/bus/i2c/devices/*/of_node", "/sys/bus/spi/devices/*/of_node",
		"/sys/bus/platform/devices/*/of_node",
	};
	char device[PATH_MAX], unnumbered[PATH_MAX] = "";
	glob_t nodes;
	size_t i;

	*found = (struct found){ .in_tree = display_is_described(), .bus = -1, .address = -1 };
	if (realpath(sysfs_path("device"), device))
		classify(found, device);

	for (i = 0; i < ARRAY_SIZE(patterns); i++)
		glob(patterns[i], i ? GLOB_APPEND : 0, NULL, &nodes);
	for (i = 0; i < nodes.gl_pathc; i++) {
		int number = read_cell(nodes.gl_pathv[i], UNIT_PROPERTY, 0);

		if (!kind_of(nodes.gl_pathv[i]) || !realpath(dirname(nodes.gl_pathv[i]), device) ||
		    is_bound(device))
			continue;
		if (number == unit.number && found->module)
			snprintf(found->second, sizeof(found->second), "%s", basename(device));
		else if (number == unit.number)
			classify(found, device);
		else if ((number < 0 || number >= RW1063_UNITS) && !*unnumbered)
			strcpy(unnumbered, device);
	}
	globfree(&nodes);

	/* A node on a bus that is off has no device. */
	if (found->in_tree && !found->module && *unnumbered)
		classify(found, unnumbered);
}

bool bus_exists(int bus)
{
	char path[64];

	snprintf(path, sizeof(path), BUSES "%d", bus);

	return !access(path, F_OK);
}

/*
 * Start @path from the nearest I2C bus's alias, if it has one. A Pi 5's absolute paths have
 * changed between releases of the firmware.
 */
static void start_from_alias(const char *path, char *result)
{
	char target[PATH_MAX];
	size_t i, longest = 0;
	glob_t aliases;

	strcpy(result, path);
	glob(TREE "/aliases/i2c[0-9]*", 0, NULL, &aliases);
	for (i = 0; i < aliases.gl_pathc; i++) {
		read_text(target, sizeof(target), "%s", aliases.gl_pathv[i]);
		if (strlen(target) <= longest || !starts_with(path, target) ||
		    !strchr("/", path[strlen(target)]))
			continue;
		longest = strlen(target);
		snprintf(result, PATH_MAX, "%s%s", basename(aliases.gl_pathv[i]), path + longest);
	}
	globfree(&aliases);
}

/*
 * Give @line the parameter that selects @bus. A bus's number is its alias's only if it has
 * one: software I2C and muxes get theirs at boot. Returns false if the bus has no node.
 */
bool line_set_bus(const struct config *config, struct overlay_line *line, int bus)
{
	char link[64], node[PATH_MAX], path[PATH_MAX];

	/* i2c-gpio names its node after the number of its bus, in hex. */
	if (config_has_software_bus(config, bus)) {
		line_set(line, "i2c-path=/i2c@%x", bus);
		return true;
	}

	snprintf(link, sizeof(link), BUSES "%d/of_node", bus);
	if (!realpath(link, node))
		return bus == HEADER_BUS && !bus_exists(bus) && !access(TREE, F_OK);

	read_text(path, sizeof(path), TREE "/aliases/i2c%d", bus);
	if (bus > LAST_NAMED_BUS || strcmp(path, node + strlen(TREE))) {
		start_from_alias(node + strlen(TREE), path);
		line_set(line, "i2c-path=%s", path);
	} else if (bus != HEADER_BUS) {
		line_set(line, "i2c%d", bus);
	}

	return true;
}

/* The number of the bus whose node is at @path, which may start with an alias; or -1. */
int bus_at(const char *path)
{
	char name[64] = "", start[PATH_MAX] = "", node[2 * PATH_MAX], device[PATH_MAX];

	if (sscanf(path, "%63[^/]", name) == 1)
		read_text(start, sizeof(start), TREE "/aliases/%s", name);
	snprintf(node, sizeof(node), TREE "%s%s", start, path + strlen(name));

	if (!find_device_of(node, BUSES "*/of_node", device))
		return -1;

	return atoi(basename(device) + strlen("i2c-"));
}

/* The number of the bus of the camera's connector, or -1. */
int camera_bus(void)
{
	char path[PATH_MAX];

	return read_text(path, sizeof(path), TREE "/__symbols__/i2c_csi_dsi") ? bus_at(path) : -1;
}

/* The bus that was @asked for, or if that is -1 the display's, or else the header's. */
int bus_to_probe(int asked, const struct found *found)
{
	return asked >= 0 ? asked : found->bus >= 0 ? found->bus : HEADER_BUS;
}
