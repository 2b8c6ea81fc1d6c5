// SPDX-License-Identifier: GPL-2.0
/*
 * Lends CGRAM slots to the characters that the ROM lacks. No I/O.
 *
 * A slot is reserved for the user if the user defined it or a cell holds its
 * raw code. The others go to the font's glyphs, first come first served. This
 * is settled as the text is written and not when the worker looks, so that the
 * outcome depends on the text alone and never on timing.
 */
#include "screen.h"

#define EVEN_SLOTS	0x55

static bool uses_cgram(const struct rw1063_cell *cell)
{
	return cell->glyph || cell->code < RW1063_FIRST_ROM_CODE;
}

static bool is_waiting(const struct rw1063_cell *cell)
{
	return cell->glyph && cell->code >= RW1063_FIRST_ROM_CODE;
}

u8 rw1063_slots_reserved(const struct rw1063_screen *screen)
{
	u8 mask = screen->defined | screen->named;

	/* A tall glyph takes a pair of slots. */
	if (rw1063_is_tall(screen->function))
		mask |= (mask & EVEN_SLOTS) << 1 | (mask >> 1 & EVEN_SLOTS);

	return mask;
}

/* The mask of the slots that a glyph may be in: a tall one starts at an even slot. */
static u8 lendable(const struct rw1063_screen *screen)
{
	u8 mask = ~rw1063_slots_reserved(screen);

	return rw1063_is_tall(screen->function) ? mask & EVEN_SLOTS : mask;
}

/*
 * Prefer the slot that has the glyph already, so that a page written again
 * loads nothing. Next comes the one unused for longest, which is the least
 * likely to be on the glass still. Ties go to the highest, since programs
 * number their own glyphs from 0.
 */
static struct rw1063_slot *pick_slot(struct rw1063_screen *screen, u16 glyph, u8 allowed)
{
	struct rw1063_slot *best = NULL;
	unsigned int i;

	for (i = 0; i < RW1063_SLOTS; i++) {
		struct rw1063_slot *slot = &screen->slots[i];

		if (!(allowed & BIT(i)))
			continue;
		if (slot->glyph == glyph)
			return slot;
		if (!slot->borrowers && (!best || slot->last_used <= best->last_used))
			best = slot;
	}

	return best;
}

/* Give a waiting cell a slot, if there is one. */
static void lend(struct rw1063_screen *screen, struct rw1063_cell *cell, u8 allowed)
{
	struct rw1063_slot *slot = pick_slot(screen, cell->glyph, allowed);

	if (!slot)
		return;

	slot->glyph = cell->glyph;
	slot->borrowers++;
	slot->last_used = ++screen->slot_clock;
	cell->code = slot - screen->slots;
	screen->waiting--;
}

/* Take back the slots that may no longer be lent, and lend the free ones. */
void rw1063_slots_rebalance(struct rw1063_screen *screen)
{
	struct rw1063_cell *end = screen->cells + rw1063_cell_count(&screen->geometry);
	u8 allowed = lendable(screen);
	struct rw1063_cell *cell;
	bool evicted = false;
	unsigned int i;

	for (i = 0; i < RW1063_SLOTS; i++) {
		if (allowed & BIT(i))
			continue;
		evicted |= screen->slots[i].borrowers;
		screen->slots[i].borrowers = 0;
		screen->slots[i].glyph = 0;
	}

	for (cell = screen->cells; evicted && cell < end; cell++) {
		if (cell->glyph && !is_waiting(cell) && !(allowed & BIT(cell->code))) {
			cell->code = cell->plain;
			screen->waiting++;
		}
	}

	for (cell = screen->cells; screen->waiting && cell < end; cell++)
		if (is_waiting(cell))
			lend(screen, cell, allowed);
}

/* Strike a cell off the books. Returns whether that may have freed a slot. */
static bool release(struct rw1063_screen *screen, const struct rw1063_cell *cell)
{
	struct rw1063_slot *slot = &screen->slots[cell->code % RW1063_SLOTS];

	if (!uses_cgram(cell))
		return false;

	if (!cell->glyph) {
		if (!--slot->namers)
			screen->named &= ~BIT(cell->code % RW1063_SLOTS);
		return !slot->namers;
	}

	if (is_waiting(cell)) {
		screen->waiting--;
		return false;
	}

	slot->last_used = ++screen->slot_clock;

	return !--slot->borrowers;
}

/* Store @value, as rw1063_charset_cells() made it, in a cell of the screen. */
void rw1063_slots_set_cell(struct rw1063_screen *screen, struct rw1063_cell *cell,
			   struct rw1063_cell value)
{
	bool unbalanced;

	if (cell->ch == value.ch)
		return;

	unbalanced = release(screen, cell) && screen->waiting;
	*cell = value;

	if (cell->glyph) {
		screen->waiting++;
		lend(screen, cell, lendable(screen));
	} else if (uses_cgram(cell)) {
		unbalanced |= !screen->slots[cell->code % RW1063_SLOTS].namers++;
		screen->named |= BIT(cell->code % RW1063_SLOTS);
	}

	if (unbalanced)
		rw1063_slots_rebalance(screen);
}

/* For when every cell has been blanked. */
void rw1063_slots_release_all(struct rw1063_screen *screen)
{
	unsigned int i;

	for (i = 0; i < RW1063_SLOTS; i++) {
		struct rw1063_slot *slot = &screen->slots[i];

		if (slot->borrowers)
			slot->last_used = ++screen->slot_clock;
		slot->borrowers = 0;
		slot->namers = 0;
	}
	screen->named = 0;
	screen->waiting = 0;
}
