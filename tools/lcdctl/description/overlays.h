/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DESCRIPTION_OVERLAYS_H
#define DESCRIPTION_OVERLAYS_H

#include "line.h"

/* The ways in which a display is attached. Those from NATIVE on are on I2C. */
enum kind { UNKNOWN, PARALLEL, SPI, NATIVE, PCF8574, MCP23008, PLATE };

/* The groups of parameters that only some overlays have. Most are a file in dts/. */
enum parameter_group {
	HAS_PARALLEL = 0x001,
	HAS_SPI = 0x002,
	HAS_I2C = 0x004,
	HAS_ADDRESSES = 0x008,
	HAS_PORTS = 0x010,
	HAS_LIGHT = 0x020,
	HAS_CONTROLLER = 0x040,
	HAS_ST7032 = 0x080,
	HAS_US2066 = 0x100,
	HAS_RGB = 0x200,
};

/* What a module needs of its supply and its signals. */
enum levels { LEVELS_5V_DIRECT, LEVELS_5V_SHIFTED, LEVELS_3V3 };

/* What has to be known to wire a module. */
struct module {
	const char *title;
	/* The names of its pins, parted by spaces. If it is numbered, they are in order from 1. */
	const char *pins;
	bool is_numbered;
	enum levels levels;
	/* Its backlight's resistor for 5 V, or NULL if it has no backlight to wire. */
	const char *resistor;
	/* Which modules the list of wires suits, and a fact to follow it. Either may be NULL. */
	const char *condition, *remark;
};

struct overlay {
	const char *name;
	enum kind kind;
	unsigned int groups;
	/* The first of its node's. */
	const char *compatible;
	const char *use;
	/* The size, if it is for one product; else 0. */
	int columns, rows;
	/* On I2C: the first and the last address that it is made for, and its default. */
	int first, last, address;
	struct module module;
};

/* The last has no name. */
extern const struct overlay overlays[];

const struct overlay *find_overlay(const char *name);
const struct overlay *overlay_for(enum kind kind);
const struct overlay *overlay_like(const char *name);
bool overlay_fits(const struct overlay *overlay, enum kind kind, int address);

#endif
