/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_OVERLAYS_H
#define SYSTEM_OVERLAYS_H

#include "line.h"

/* The ways in which a display is attached. Those from NATIVE on are on I2C. */
enum kind { UNKNOWN, PARALLEL, SPI, NATIVE, PCF8574, MCP23008, PLATE };

struct overlay {
	const char *name;
	enum kind kind;
	/* On I2C: the first and the last address that it can have, and its default. */
	int first, last, address;
	const char *use;
	/* It is for one product, whose size it knows. */
	bool sized;
};

/* The last has no name. */
extern const struct overlay overlays[];

/* The names of an overlay's parameters, each followed by a NUL, and then an empty one. */
struct names {
	char text[1024];
};

const struct overlay *find_overlay(const char *name);
const struct overlay *overlay_for(enum kind kind);
bool overlay_fits(const struct overlay *overlay, enum kind kind, int address);
bool read_names(struct names *names, const char *folder, const char *overlay);
bool names_have(const struct names *names, const char *parameter);
const char *nearest_name(const struct names *names, const char *parameter);

#endif
