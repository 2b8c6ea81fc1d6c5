/* SPDX-License-Identifier: GPL-2.0 */
#ifndef WIRING_MODULES_H
#define WIRING_MODULES_H

#include <stdbool.h>

/* What a module needs of its supply and its signals. */
enum levels { LEVELS_5V_DIRECT, LEVELS_5V_SHIFTED, LEVELS_3V3 };

struct module {
	const char *overlay, *title;
	/* The names of its pins, parted by spaces. If it is numbered, they are in order from 1. */
	const char *pins;
	bool is_numbered;
	enum levels levels;
	/* Its backlight's resistor for 5 V, or NULL if it has no backlight to wire. */
	const char *resistor;
	const char *remark;
};

const struct module *find_module(const char *overlay);

#endif
