// SPDX-License-Identifier: GPL-2.0
/*
 * Lends CGRAM slots to the characters that the ROM lacks.
 *
 * A slot is the user's while a cell holds its code. The others go to the neediest glyphs of
 * the built-in font. That includes a slot that the user has defined, whose dots are kept and
 * come back when its code is written.
 *
 * Which glyphs get a slot depends on the screen alone. Earlier screens only decide which slot
 * each of them gets, so that as few as possible have to be loaded.
 */
#include "slots.h"

#define EVEN_SLOTS	0x55

/*
 * Add to @mask the slots that go with those in it. A tall glyph takes a pair of slots, so whoever
 * has one of a pair has both.
 */
static u8 rw1063_slots_paired(const struct rw1063_screen *screen, u8 mask)
{
	if (rw1063_is_tall(screen->function))
		mask |= (mask & EVEN_SLOTS) << 1 | (mask >> 1 & EVEN_SLOTS);

	return mask;
}

/* Count each glyph's cells. Returns the mask of the slots whose codes the user has written. */
static u8 rw1063_slots_survey(const struct rw1063_screen *screen, u8 *uses)
{
	unsigned int i;
	u8 written = 0;

	for (i = 0; i < rw1063_cell_count(&screen->geometry); i++) {
		const struct rw1063_cell *cell = &screen->cells[i];

		if (cell->glyph)
			uses[cell->glyph] += uses[cell->glyph] < U8_MAX;
		else
			written |= rw1063_slots_of(screen->function, cell->code);
	}

	return written;
}

/*
 * Take the neediest glyph out of @uses, or return 0 if none is left. Among equals it is the one
 * in the most cells, and then the first in the font.
 */
static u16 rw1063_slots_next_glyph(const struct rw1063_screen *screen, u8 *uses)
{
	unsigned int i;
	u32 best = 0;
	u16 glyph = 0;

	for (i = 0; i < rw1063_cell_count(&screen->geometry); i++) {
		const struct rw1063_cell *cell = &screen->cells[i];
		u32 rank = cell->need << 24 | uses[cell->glyph] << 16 | (U16_MAX - cell->glyph);

		if (uses[cell->glyph] && rank > best) {
			best = rank;
			glyph = cell->glyph;
		}
	}
	uses[glyph] = 0;

	return glyph;
}

/*
 * The slot of @free for a new glyph. Those that the user has defined go last, and of the rest the
 * one that has been idle longest, which is the least likely to be still on the glass. Ties go to
 * the highest, because programs number their own glyphs from 0.
 */
static unsigned int rw1063_slots_pick(const struct rw1063_slots *slots, u8 free, u8 defined)
{
	unsigned int i, best = 0, longest = 0;

	if (free & ~defined)
		free &= ~defined;

	for (i = 0; i < RW1063_SLOTS; i++) {
		if (free & BIT(i) && slots->idle[i] >= longest) {
			longest = slots->idle[i];
			best = i;
		}
	}

	return best;
}

/* Lend the slots in @mask to the neediest of the glyphs that are left in @uses. */
static void rw1063_slots_fill(struct rw1063_slots *slots, const struct rw1063_screen *screen,
			      u8 *uses, u8 mask)
{
	u8 defined = rw1063_slots_paired(screen, screen->defined);
	u16 newcomers[RW1063_SLOTS];
	unsigned int i, count = 0;
	u8 left;

	for (left = mask; left; left &= left - 1) {
		u16 glyph = rw1063_slots_next_glyph(screen, uses);

		if (!glyph)
			break;

		/* A glyph stays in the slot that has it, so that a page loads nothing twice. */
		for (i = 0; i < RW1063_SLOTS && !(slots->glyph[i] == glyph && mask & BIT(i)); i++)
			;
		if (i < RW1063_SLOTS)
			slots->lent |= BIT(i);
		else
			newcomers[count++] = glyph;
	}

	for (i = 0; i < count; i++) {
		unsigned int slot = rw1063_slots_pick(slots, mask & ~slots->lent, defined);

		slots->glyph[slot] = newcomers[i];
		slots->lent |= BIT(slot);
	}
}

/* Share the slots out for @screen. @slots is as the previous screen has left it. */
void rw1063_slots_lend(struct rw1063_slots *slots, const struct rw1063_screen *screen)
{
	const struct rw1063_geometry *geometry = &screen->geometry;
	u8 uses[RW1063_MAX_GLYPHS + 1] = { };
	u8 written = rw1063_slots_survey(screen, uses);
	u8 lendable = ~written & ~geometry->missing_slots;
	unsigned int i;

	/* A tall glyph starts at an even slot. */
	if (rw1063_is_tall(screen->function))
		lendable &= EVEN_SLOTS;

	/* The slots that the glass may lack are for the glyphs that would otherwise get none. */
	slots->lent = 0;
	rw1063_slots_fill(slots, screen, uses, lendable & ~geometry->maybe_absent_slots);
	rw1063_slots_fill(slots, screen, uses, lendable & geometry->maybe_absent_slots);

	slots->of_user = rw1063_slots_paired(screen, screen->defined | written) &
			 ~rw1063_slots_paired(screen, slots->lent);
	for (i = 0; i < RW1063_SLOTS; i++) {
		if (slots->lent & BIT(i))
			slots->idle[i] = 0;
		else if (slots->idle[i] < U8_MAX)
			slots->idle[i]++;
	}
}
