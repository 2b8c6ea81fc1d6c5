/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_COLOR_H
#define RW1063_COLOR_H

/* A light is described by a value from 0 to 255 for each of these. */
enum rw1063_channel {
	RW1063_RED,
	RW1063_GREEN,
	RW1063_BLUE,
	RW1063_COLORS,
	/* An LED that has none of the three colours. */
	RW1063_WHITE = RW1063_COLORS,
	RW1063_CHANNELS
};

extern const char * const rw1063_color_names[RW1063_COLORS];

#endif
