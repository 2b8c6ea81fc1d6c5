/* SPDX-License-Identifier: GPL-2.0 */
/* What the driver takes of a display's description. lcdctl judges a dtoverlay line by the same. */
#ifndef RW1063_LIMITS_H
#define RW1063_LIMITS_H

#include "../text/screen.h"

/* The longest that the refresh or a timeout may be set to: a day. */
#define RW1063_MAX_SECONDS		86400

/*
 * The lowest and highest oscillator frequency that a description may give. This range suits any
 * part. It catches a value that was mistyped or given in kHz.
 */
#define RW1063_MIN_OSCILLATOR_HZ	50000
#define RW1063_MAX_OSCILLATOR_HZ	2000000

/* The addresses of a controller with an I2C interface of its own. */
#define RW1063_FIRST_ADDRESS		0x3c
#define RW1063_LAST_ADDRESS		0x3f

#define RW1063_BACKPACK_PORTS		8

/* The displays are numbered from 0, and called "lcd", "lcd1" and so on. */
#define RW1063_UNITS			8
#define RW1063_NAME_SIZE		sizeof("lcd7")

/* What the display shows after a power-off, a halt or a reboot. */
enum rw1063_on_shutdown {
	RW1063_SHUTDOWN_MESSAGE,
	RW1063_SHUTDOWN_KEEP,
	RW1063_SHUTDOWN_DARK,
	RW1063_SHUTDOWN_COUNT
};

extern const char * const rw1063_shutdown_names[RW1063_SHUTDOWN_COUNT];

enum rw1063_size_fault {
	RW1063_SIZE_FITS,
	RW1063_SIZE_EMPTY,
	/* The controllers would not all have as many rows. */
	RW1063_SIZE_UNEQUAL,
	RW1063_SIZE_TOO_LARGE,
	/* Only one row of even width can be split. */
	RW1063_SIZE_UNSPLITTABLE,
};

enum rw1063_size_fault rw1063_check_size(u32 columns, u32 rows, u32 controllers, bool split_row);
const char *rw1063_unit_name(char name[RW1063_NAME_SIZE], unsigned int unit);

#endif
