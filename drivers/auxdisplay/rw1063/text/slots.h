/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_SLOTS_H
#define RW1063_SLOTS_H

#include "charset.h"
#include "modes.h"

/**
 * struct rw1063_slot - one of the eight glyphs in CGRAM
 * @user_rows: the dots that the user last defined for it
 * @glyph: the glyph of the built-in font that it was last lent to, or 0
 * @refcount: the number of cells that show it as that glyph
 * @raw_cells: the number of cells in which the user wrote its code
 * @last_used: the value of the clock when @refcount last changed
 */
struct rw1063_slot {
	u8 user_rows[RW1063_GLYPH_ROWS];
	u16 glyph;
	u16 refcount;
	u16 raw_cells;
	u64 last_used;
};

/**
 * struct rw1063_slots - who is using CGRAM
 * @slot: the state of each slot
 * @tall: the 5x11 font is in use, in which a glyph takes a pair of slots
 * @missing: the mask of the slots that the glass is known to lack
 * @maybe_absent: the mask of those that it may lack
 * @defined: the mask of the slots that the user has defined
 * @written: the mask of the slots whose code the user has written into a cell
 * @waiting: the number of cells that show a plain letter because no slot is free
 * @clock: counts the uses of slots, to find the least recently used
 */
struct rw1063_slots {
	struct rw1063_slot slot[RW1063_SLOTS];
	bool tall;
	u8 missing;
	u8 maybe_absent;
	u8 defined;
	u8 written;
	u16 waiting;
	u64 clock;
};

bool rw1063_slots_set_cell(struct rw1063_slots *slots, struct rw1063_cell *cell,
			   struct rw1063_cell value);
void rw1063_slots_rebalance(struct rw1063_slots *slots, struct rw1063_cell *cells,
			    unsigned int count);
void rw1063_slots_release_all(struct rw1063_slots *slots);
u8 rw1063_slots_of_user(const struct rw1063_slots *slots);

#endif
