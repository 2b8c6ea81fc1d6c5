/* SPDX-License-Identifier: GPL-2.0 */
#ifndef ROUNDS_H
#define ROUNDS_H

#include "lcdctl.h"

/* A way to show a text that may be too long for its field: step by step, round after round. */
struct stepper {
	/* Its name in a message, and the longest text that it takes. */
	const char *name;
	int max_chars;
	/* The times without --delay and --pause. */
	int delay_ms, pause_ms;
	/* After the last round the first step shows again. Otherwise the last one stays. */
	bool ends_at_start;
	/* Fit a text to the field, and return its number of steps. With one, it stands still. */
	int (*lay_out)(const struct field *field, const u32 *chars, int count);
	/* Show a step of that text, and return the exit status. */
	int (*draw)(const struct field *field, int step);
};

int run_rounds(const struct stepper *stepper, const struct options *options);

#endif
