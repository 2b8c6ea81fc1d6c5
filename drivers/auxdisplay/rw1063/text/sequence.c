// SPDX-License-Identifier: GPL-2.0
/* Finds the end of a terminal's control sequence, by the grammar of ECMA-35 and ECMA-48. */
#include "sequence.h"

#define BEL		0x07

/*
 * A string ends with BEL, as in xterm, or with "ESC \". That ESC cuts the string, and
 * starts a sequence of its own. No sequence reaches past the end of its line.
 */
enum rw1063_sequence rw1063_sequence_next(enum rw1063_sequence state, u32 ch)
{
	if (state == RW1063_SEQUENCE_STRING) {
		if (ch == RW1063_ESC || ch == '\n')
			return RW1063_SEQUENCE_CUT;

		return ch == BEL ? RW1063_SEQUENCE_WHOLE : state;
	}

	if (ch < ' ' || ch > '~')
		return RW1063_SEQUENCE_CUT;
	if (state == RW1063_SEQUENCE_PARAMETERS)
		return ch < '@' ? state : RW1063_SEQUENCE_WHOLE;
	if (state == RW1063_SEQUENCE_ESCAPE && ch == '[')
		return RW1063_SEQUENCE_PARAMETERS;
	if (state == RW1063_SEQUENCE_ESCAPE && strchr("]PX^_", ch))
		return RW1063_SEQUENCE_STRING;

	return ch < '0' ? RW1063_SEQUENCE_INTERMEDIATE : RW1063_SEQUENCE_WHOLE;
}
