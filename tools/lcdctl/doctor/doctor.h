/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include <limits.h>

#include "lcdctl.h"

/* The Raspberry Pi's firmware ignores the rest of a line. */
#define MAX_CONFIG_LINE		98

#define BACKPACK_OVERLAY	"rw1063-pcf8574"
#define NATIVE_OVERLAY		"rw1063-i2c"

/* What config.txt says; the strings are empty where it says nothing. */
struct config {
	const char *folder;
	/* What follows "dtoverlay=": ours, and the stock overlay's. */
	char ours[256], stock[256];
	bool too_long, installed;
};

/* The display's device, if the device tree has one. */
struct found {
	bool in_tree;
	char device[PATH_MAX];
	const char *module;
	bool backpack, backpack_answers;
	/* On I2C, natively or through a backpack; else -1. */
	int bus, address;
};

/* doctor-system.c */
bool module_is_loaded(const char *name);
bool module_is_installed(const char *name);
void read_config(struct config *config);
void find_display(struct found *found);
bool find_holder(char *description, size_t size);
bool last_complaint(const char *module, char *text, size_t size);
bool path_matches(const char *pattern);

/* doctor.c */
void ok(const char *format, ...);
int problem(const char *format, ...);
void print_config_line(const struct config *config, const char *overlay, int address, int bus);

/* doctor-i2c.c */
int examine_i2c(const struct options *options, const struct config *config,
		const struct found *found);

#endif
