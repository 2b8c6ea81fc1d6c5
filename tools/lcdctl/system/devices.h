/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_DEVICES_H
#define SYSTEM_DEVICES_H

#include <limits.h>

#include "../description/description.h"

/* The bus on the header's pins 3 and 5, and the last for which the overlays have a parameter. */
#define HEADER_BUS	1
#define LAST_NAMED_BUS	6

/* The display's device, if there is one. */
struct found {
	bool in_tree;
	char device[PATH_MAX];
	/* The kernel module that drives it. */
	const char *module;
	enum kind kind;
	/* It is on an expander whose own driver has not found the chip. */
	bool expander_missing;
	/* It was added through new_device. */
	bool has_no_node;
	/* These are -1 unless it is on I2C. */
	int bus, address;
	/* The name of another device that asks for its number, and has been refused. */
	char second[NAME_MAX + 1];
};

/* devices.c */
unsigned int units_in_tree(void);
bool display_is_described(void);
void find_display(struct found *found);
int bus_to_probe(int asked, const struct found *found);
bool bus_exists(int bus);
bool line_set_bus(const struct config *config, struct overlay_line *line, int bus);
int bus_at(const char *path);
int camera_bus(void);

/* running.c */
bool is_running_display(const struct found *found, const struct description *display);

#endif
