/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_PLAN_H
#define RW1063_PLAN_H

#include "layout.h"

#define RW1063_UNKNOWN		0xffff

/**
 * struct rw1063_shadow - what one controller is believed to hold
 * @ddram: the character codes, by position
 * @cgram: the glyphs
 * @function: as in struct rw1063_layout
 * @entry: the Entry Mode instruction in force
 * @control: as in struct rw1063_layout
 * @shift: as in struct rw1063_layout
 * @counter: the position of the address counter; unknown while it is in CGRAM
 * @user_slots: as in the layout that was last planned
 *
 * Any of the u16 values may be RW1063_UNKNOWN.
 */
struct rw1063_shadow {
	u16 ddram[RW1063_DDRAM_SIZE];
	u16 cgram[RW1063_CGRAM_SIZE];
	u16 function;
	u16 entry;
	u16 control;
	u16 shift;
	u16 counter;
	u8 user_slots;
};

/**
 * struct rw1063_costs - what things take on a bus
 * @data_ns: one more byte in a run of data
 * @jump_ns: breaking a run to set the address
 * @clear_ns: Clear
 * @visible_only: leave the cells that are off the glass until a shift brings
 *	them on, because rewriting them at each refresh would take too long
 */
struct rw1063_costs {
	u32 data_ns;
	u32 jump_ns;
	u32 clear_ns;
	bool visible_only;
};

/*
 * The longest plan, which is in one-line mode. Writing n bytes of DDRAM takes at most n + 1
 * ops, because each address but the first replaces at least one byte. A plan writes DDRAM
 * twice and CGRAM once, shifts by up to half a line, and has seven other instructions.
 * With more lines the shorter shift more than makes up for their addresses.
 */
#define RW1063_MAX_OPS \
	(2 * (RW1063_DDRAM_SIZE + 1) + RW1063_CGRAM_SIZE + 1 + RW1063_DDRAM_SIZE / 2 + 7)

/**
 * struct rw1063_plan - a list of ops, and the room to work it out in
 * @costs: set by the caller
 * @map: set by the caller
 * @function: set by the caller: the bits of Function Set that never change
 * @ops: the result
 * @count: its length
 * @target: what should be in the memory that is being written; RW1063_UNKNOWN is "anything"
 */
struct rw1063_plan {
	struct rw1063_costs costs;
	const struct rw1063_memory_map *map;
	u8 function;
	u16 ops[RW1063_MAX_OPS];
	unsigned int count;
	u16 target[RW1063_DDRAM_SIZE];
};

void rw1063_shadow_forget(struct rw1063_shadow *shadow);
void rw1063_shadow_cleared(struct rw1063_shadow *shadow);
void rw1063_plan(struct rw1063_plan *plan, struct rw1063_shadow *shadow,
		 const struct rw1063_layout *wanted);

#endif
