/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_CONFIG_H
#define SYSTEM_CONFIG_H

#include <limits.h>

#include "overlays.h"

#define MAX_ENTRIES	32

/* A line of config.txt itself that is for a display, of ours or of the stock overlay's. */
struct entry {
	long start, end;
	/* It is a "dtoverlay=" line under [all]. */
	bool is_place;
	/* Of a "dtparam=" line, the parameters that are not the display's. */
	char others[256];
};

/* What config.txt and the files that it includes say. A string is empty if they say nothing. */
struct config {
	const char *folder;
	/* The folder in which the firmware looks for overlays. */
	char overlays[PATH_MAX];

	/* The last line for one of our overlays, and for a stock one, with their "dtparam=". */
	struct overlay_line ours, stock;
	/* Those parameters of ours that "dtparam=" lines have added. */
	struct overlay_line added;
	/* The parameters after a display's line that are not its overlay's. */
	struct overlay_line others;
	/* A parameter of ours that the firmware ignores. */
	char unknown[PARAMETER_SIZE];
	/* The section that our line is in, such as "[all]", and the one at the end. */
	char section[32], last_section[32];
	/* An included file that has a display's line. */
	char included[64];
	/* A bit for each bus number that an "i2c-gpio" line gives. */
	unsigned int software_buses;
	int display_lines;
	bool too_long, installed;

	struct entry entries[MAX_ENTRIES];
	int entry_count;
};

void read_config(struct config *config);
bool is_our_overlay(const char *name);
bool is_stock_overlay(const char *name);
void line_from_stock(struct overlay_line *line, const struct overlay_line *stock);

#endif
