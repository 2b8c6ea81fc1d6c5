/* SPDX-License-Identifier: GPL-2.0 */
/* The sizes and display modes that all controllers of the HD44780 family share. */
#ifndef RW1063_MODES_H
#define RW1063_MODES_H

#include "portable.h"

/* The display memory (DDRAM) is one line of 80 cells, or two lines of 40. */
#define RW1063_DDRAM_SIZE		80
#define RW1063_LINE_SIZE		40

/* The glyph memory (CGRAM) has eight slots of 5x8 dots. */
#define RW1063_SLOTS			8
#define RW1063_GLYPH_ROWS		8
#define RW1063_GLYPH_COLUMNS		5

/* Character codes below this one show a slot. Codes 8 to 15 repeat 0 to 7. */
#define RW1063_FIRST_ROM_CODE		0x10

/* The bits of the Display Control instruction. */
#define RW1063_CONTROL_DISPLAY		0x04
#define RW1063_CONTROL_CURSOR		0x02
#define RW1063_CONTROL_BLINK		0x01

/* Either of these marks the cursor's place on the glass. */
#define RW1063_CURSOR_MASK		(RW1063_CONTROL_CURSOR | RW1063_CONTROL_BLINK)

/* The bits of the Function Set instruction that the user can change. */
#define RW1063_FUNCTION_2LINE		0x08
#define RW1063_FUNCTION_TALL		0x04

/* The 5x11 font exists in one-line mode only. */
static inline bool rw1063_is_tall(u8 function)
{
	return (function & (RW1063_FUNCTION_2LINE | RW1063_FUNCTION_TALL)) ==
	       RW1063_FUNCTION_TALL;
}

/*
 * The mask of the slots that a character code shows. A 5x11 glyph takes two
 * slots, and the lowest bit of its code is ignored.
 */
static inline u8 rw1063_slots_of(u8 function, unsigned int code)
{
	if (code >= RW1063_FIRST_ROM_CODE)
		return 0;

	return rw1063_is_tall(function) ? 3 << (code & 6) : 1 << (code & 7);
}

#endif
