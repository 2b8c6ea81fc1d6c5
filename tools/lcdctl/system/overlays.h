/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_OVERLAYS_H
#define SYSTEM_OVERLAYS_H

#include "line.h"

/* The ways in which a display is attached. Those from NATIVE on are on I2C. */
enum kind { UNKNOWN, PARALLEL, SPI, NATIVE, PCF8574, MCP23008, PLATE };

#define DEFAULT_COLUMNS	16
#define DEFAULT_ROWS	2

struct overlay {
	const char *name;
	enum kind kind;
	/* The first of its node's. */
	const char *compatible;
	const char *use;
	/* The size, if it is for one product; else 0. */
	int columns, rows;
	/* On I2C: the first and the last address that it can have, and its default. */
	int first, last, address;
};

/* The last has no name. */
extern const struct overlay overlays[];

/* Some names, each followed by a NUL, and then an empty one. */
struct names {
	char text[1024];
};

/* overlays.c */
const struct overlay *find_overlay(const char *name);
const struct overlay *overlay_for(enum kind kind);
bool overlay_fits(const struct overlay *overlay, enum kind kind, int address);
int line_columns(const struct overlay_line *line);
int line_rows(const struct overlay_line *line);
int line_address(const struct overlay_line *line);

/* names.c */
bool read_parameter_names(struct names *names, const char *folder, const char *overlay);
bool read_label_names(struct names *names, const char *folder, const char *overlay);
bool names_have(const struct names *names, const char *parameter);
const char *nearest_name(const struct names *names, const char *parameter);

#endif
