/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DOCTOR_CONFIG_H
#define DOCTOR_CONFIG_H

#include <limits.h>
#include <stdbool.h>

/* The Raspberry Pi's firmware ignores the rest of a line. */
#define MAX_CONFIG_LINE		98

/* The kinds of device that a display can be on I2C. */
enum i2c_kind { NOT_ON_I2C, NATIVE, PCF8574, MCP23008 };

/* What config.txt and the files that it includes say. A string is empty if they say nothing. */
struct config {
	const char *folder;
	/* The folder in which the firmware looks for overlays. */
	char overlays[PATH_MAX];
	/* What follows "dtoverlay=", for one of our overlays and for a stock one. */
	char ours[256], stock[256];
	/* The section that our line is in, such as "[all]". */
	char section[32];
	bool too_long, installed;
};

void read_config(struct config *config);
void print_overlay_names(void);
void print_overlay(const char *name, char *parameters);
void print_other_controllers(const struct config *config, const char *bus_overlay, int address,
			     int bus);
void print_config_lines(const struct config *config, enum i2c_kind kind, int address, int bus);

#endif
