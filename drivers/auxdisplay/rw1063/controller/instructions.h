/* SPDX-License-Identifier: GPL-2.0 */
/* The instruction set of the HD44780 family, and how long an instruction takes. */
#ifndef RW1063_INSTRUCTIONS_H
#define RW1063_INSTRUCTIONS_H

#include "../text/modes.h"

/*
 * An "op" is one byte for the controller, held in a u16. It is an instruction,
 * or with RW1063_DATA a byte for the memory that was addressed last.
 */
#define RW1063_DATA			0x100

#define RW1063_CLEAR			0x01
#define RW1063_HOME			0x02
#define RW1063_ENTRY_INCREMENT		0x06
#define RW1063_CONTROL			0x08
#define RW1063_SHIFT_LEFT		0x18
#define RW1063_SHIFT_RIGHT		0x1c
#define RW1063_FUNCTION			0x20
#define RW1063_FUNCTION_8BIT		0x10
#define RW1063_SET_CGRAM		0x40
#define RW1063_SET_DDRAM		0x80

/* An HD44780's second line of DDRAM starts at this address. */
#define RW1063_LINE2_ADDRESS		0x40

/**
 * struct rw1063_memory_map - where a controller keeps its cells
 * @line_step: the distance between the addresses at which its lines of DDRAM start
 * @ring: It has exactly 80 cells, so a shift rotates the cells of a line. Without
 *	this the driver shifts by writing the cells again.
 * @four_lines: it has a line of 20 cells for each of four rows, and no one-line mode
 *
 * A "position" numbers the cells that are used from 0 to 79, line after line.
 */
struct rw1063_memory_map {
	u8 line_step;
	bool ring;
	bool four_lines;
};

#define RW1063_CGRAM_SIZE		(RW1063_SLOTS * RW1063_GLYPH_ROWS)

/* A display shift rotates each line of DDRAM, so this many shifts lead back to the start. */
static inline unsigned int rw1063_line_size(u8 function)
{
	return function & RW1063_FUNCTION_2LINE ? RW1063_LINE_SIZE : RW1063_DDRAM_SIZE;
}

/* The number of positions whose addresses follow each other. */
static inline unsigned int rw1063_line_cells(const struct rw1063_memory_map *map, u8 function)
{
	return map->four_lines ? RW1063_DDRAM_SIZE / 4 : rw1063_line_size(function);
}

/**
 * struct rw1063_timing - how long a controller with the slowest oscillator is busy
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

/* The oscillator's range in the RW1063 datasheet. Most others have the same ratio. */
#define RW1063_OSC_SLOW_KHZ		380
#define RW1063_OSC_NOMINAL_KHZ		540
#define RW1063_OSC_FAST_KHZ		700

static inline u32 rw1063_busy_ns(const struct rw1063_timing *timing, u16 op)
{
	if (op & RW1063_DATA)
		return timing->data_ns;

	/* The controller ignores the lowest bit of Home. */
	return op <= (RW1063_HOME | 1) ? timing->clear_ns : timing->instruction_ns;
}

#endif
