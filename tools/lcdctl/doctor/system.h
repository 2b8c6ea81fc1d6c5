/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DOCTOR_SYSTEM_H
#define DOCTOR_SYSTEM_H

#include <stddef.h>

#include "config.h"

/* The display's device, if the device tree has one. */
struct found {
	bool in_tree;
	char device[PATH_MAX];
	/* The kernel module that drives it. */
	const char *module;
	/* The overlay for any display on its bus. */
	const char *overlay;
	enum i2c_kind kind;
	/* It is on an expander whose own driver has not found the chip. */
	bool expander_missing;
	/* These are -1 unless it is on I2C. */
	int bus, address;
};

bool module_is_loaded(const char *name);
bool module_is_installed(const char *name);
bool is_32_bit_on_64_bit_kernel(void);
void find_display(struct found *found);
bool find_holder(char *description, size_t size);
bool last_complaint(const char *module, char *text, size_t size);
bool stock_name_clashes(void);
bool path_matches(const char *pattern);

#endif
