/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SEQUENCE_H
#define SEQUENCE_H

#include "text/portable.h"

/* The numbers of two of DEC's modes. */
#define MODE_WRAP	7
#define MODE_CURSOR	25

/* An escape sequence, as far as it has been read. */
struct sequence {
	/* Its first byte that is neither a digit nor a separator, such as "?" or "(". */
	char prefix;
	int separators, digits, parameter;
	/* A bit for each number below 32 among the parameters so far, and bit 0 for the others. */
	u32 numbers;
	bool has_parameters;
};

/* Whether the control sequence that @last ends neither draws nor depends on the cursor. */
static inline bool sequence_is_inert(const struct sequence *sequence, char last)
{
	return strchr("cmqt", last) ||
	       (strchr("hl", last) && sequence->numbers == BIT(MODE_CURSOR));
}

#endif
