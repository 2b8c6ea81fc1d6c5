/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_SEQUENCE_H
#define RW1063_SEQUENCE_H

#include "portable.h"

#define RW1063_ESC	0x1b

/* How far a terminal's control sequence has got. The first two states end it. */
enum rw1063_sequence {
	/* The last character was its last. */
	RW1063_SEQUENCE_WHOLE,
	/* The last character cannot be part of it. */
	RW1063_SEQUENCE_CUT,
	/* Only ESC has come. */
	RW1063_SEQUENCE_ESCAPE,
	/* Within one such as "ESC ( B", which selects a character set. */
	RW1063_SEQUENCE_INTERMEDIATE,
	/* After "ESC [", as in a colour. */
	RW1063_SEQUENCE_PARAMETERS,
	/* Within a string, such as a window's title or a link. */
	RW1063_SEQUENCE_STRING,
};

static inline bool rw1063_sequence_goes_on(enum rw1063_sequence state)
{
	return state != RW1063_SEQUENCE_WHOLE && state != RW1063_SEQUENCE_CUT;
}

enum rw1063_sequence rw1063_sequence_next(enum rw1063_sequence state, u32 ch);

#endif
