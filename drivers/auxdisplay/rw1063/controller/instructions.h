/* SPDX-License-Identifier: GPL-2.0 */
/* The instruction set and memories of the RW1063 and the HD44780 family. */
#ifndef RW1063_CONTROLLER_H
#define RW1063_CONTROLLER_H

#include <linux/bits.h>
#include <linux/types.h>

/*
 * An "op" is one byte for the controller, in a u16: an instruction, or with
 * RW1063_DATA a byte for the memory that was addressed last.
 */
#define RW1063_DATA			0x100

#define RW1063_CLEAR			0x01
#define RW1063_HOME			0x02
#define RW1063_ENTRY_INCREMENT		0x06
#define RW1063_CONTROL			0x08
#define   RW1063_CONTROL_DISPLAY	0x04
#define   RW1063_CONTROL_CURSOR		0x02
#define   RW1063_CONTROL_BLINK		0x01
#define RW1063_SHIFT_LEFT		0x18
#define RW1063_SHIFT_RIGHT		0x1c
#define RW1063_FUNCTION			0x20
#define   RW1063_FUNCTION_8BIT		0x10
#define   RW1063_FUNCTION_2LINE		0x08
#define   RW1063_FUNCTION_TALL		0x04
#define RW1063_SET_CGRAM		0x40
#define RW1063_SET_DDRAM		0x80

/* Either of these makes the address counter visible. */
#define RW1063_CONTROL_MARKS		(RW1063_CONTROL_CURSOR | RW1063_CONTROL_BLINK)

/*
 * A "position" counts the DDRAM cells in the order the address counter visits
 * them: one line of 80, or two of 40 at addresses 0x00 and 0x40.
 */
#define RW1063_DDRAM_SIZE		80
#define RW1063_LINE_SIZE		40
#define RW1063_LINE2_ADDRESS		0x40

#define RW1063_SLOTS			8
#define RW1063_GLYPH_ROWS		8
#define RW1063_GLYPH_COLUMNS		5
#define RW1063_CGRAM_SIZE		(RW1063_SLOTS * RW1063_GLYPH_ROWS)

/* Character codes below this show CGRAM; 0x08-0x0f repeat 0x00-0x07. */
#define RW1063_FIRST_ROM_CODE		0x10

/* The 5x11 font exists in one-line mode only. */
static inline bool rw1063_is_tall(u8 function)
{
	return (function & (RW1063_FUNCTION_2LINE | RW1063_FUNCTION_TALL)) ==
	       RW1063_FUNCTION_TALL;
}

/* The length of the ring that a display shift rotates. */
static inline unsigned int rw1063_line_size(u8 function)
{
	return function & RW1063_FUNCTION_2LINE ? RW1063_LINE_SIZE : RW1063_DDRAM_SIZE;
}

/*
 * The mask of the 8-byte CGRAM slots that a character code shows. A 5x11 glyph
 * takes two, and the lowest bit of its code is ignored.
 */
static inline u8 rw1063_slots_of(u8 function, unsigned int code)
{
	if (code >= RW1063_FIRST_ROM_CODE)
		return 0;

	return rw1063_is_tall(function) ? 3 << (code & 6) : 1 << (code & 7);
}

/**
 * struct rw1063_timing - how long the controller is busy, at the slow corner
 * @instruction_ns: after any instruction but Clear and Home
 * @data_ns: after a byte for DDRAM or CGRAM
 * @clear_ns: after Clear and Home
 * @period_ns: the period of its oscillator
 */
struct rw1063_timing {
	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
	u32 period_ns;
};

/* The oscillator's range in the RW1063 datasheet, applied to every controller. */
#define RW1063_OSC_SLOW_KHZ		380
#define RW1063_OSC_NOMINAL_KHZ		540
#define RW1063_OSC_FAST_KHZ		700

static inline u32 rw1063_busy_ns(const struct rw1063_timing *timing, u16 op)
{
	if (op & RW1063_DATA)
		return timing->data_ns;

	/* The lowest bit of Home is ignored. */
	return op <= (RW1063_HOME | 1) ? timing->clear_ns : timing->instruction_ns;
}

#endif
