/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_SLOTS_H
#define RW1063_SLOTS_H

#include "screen.h"

/**
 * struct rw1063_slots - who is using CGRAM. All zeros is nobody.
 * @glyph: for each slot, the glyph of the built-in font that it was last lent to, or 0
 * @idle: for each slot, how many screens have gone by since then
 * @lent: the mask of the slots whose @glyph is on the screen
 * @of_user: the mask of the slots that should hold the user's dots
 */
struct rw1063_slots {
	u16 glyph[RW1063_SLOTS];
	u8 idle[RW1063_SLOTS];
	u8 lent;
	u8 of_user;
};

void rw1063_slots_lend(struct rw1063_slots *slots, const struct rw1063_screen *screen);

/* What goes into DDRAM for a cell of that screen: its glyph's slot, or else its own code. */
static inline u8 rw1063_slots_code(const struct rw1063_slots *slots, const struct rw1063_cell *cell)
{
	unsigned int i;

	for (i = 0; cell->glyph && i < RW1063_SLOTS; i++)
		if (slots->glyph[i] == cell->glyph && slots->lent & BIT(i))
			return i;

	return cell->code;
}

#endif
