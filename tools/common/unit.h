/* SPDX-License-Identifier: GPL-2.0 */
#ifndef UNIT_H
#define UNIT_H

#include "controller/limits.h"
#include "program.h"

/* The display that the program deals with. It is number 0 until another is selected. */
extern struct unit {
	int number;
	char name[RW1063_NAME_SIZE];
	/* Its device, its folder in sysfs, and its terminal. */
	char device[16], sysfs[32], terminal[16];
} unit;

void select_unit(int number);
const char *unit_suffix(void);
const char *unit_option(void);
bool has_any_driver(void);
bool display_exists(void);
const char *sysfs_path(const char *name);
bool read_sysfs(char *text, size_t size, const char *name);
bool write_sysfs(const char *name, const char *text);

#endif
