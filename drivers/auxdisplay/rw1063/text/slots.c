// SPDX-License-Identifier: GPL-2.0
/*
 * Lends CGRAM slots to the characters that the ROM lacks.
 *
 * A slot is the user's while a cell holds its code. The others go to the glyphs of
 * the built-in font, first come first served. That includes a slot that the user
 * has defined, whose dots are kept and come back when its code is written.
 *
 * Slots are assigned as the text is written, and not when it is sent, so that the
 * outcome depends on the text alone and never on timing.
 */
#include "slots.h"

#define EVEN_SLOTS	0x55

static bool rw1063_cell_uses_cgram(const struct rw1063_cell *cell)
{
	return cell->glyph || cell->code < RW1063_FIRST_ROM_CODE;
}

/* A tall glyph takes a pair of slots, so whoever has one of a pair has both. */
static u8 rw1063_slots_paired(const struct rw1063_slots *slots, u8 mask)
{
	if (slots->tall)
		mask |= (mask & EVEN_SLOTS) << 1 | (mask >> 1 & EVEN_SLOTS);

	return mask;
}

/* The mask of the slots that should hold the user's dots. */
u8 rw1063_slots_of_user(const struct rw1063_slots *slots)
{
	unsigned int i;
	u8 lent = 0;

	for (i = 0; i < RW1063_SLOTS; i++)
		if (slots->slot[i].refcount)
			lent |= BIT(i);

	return rw1063_slots_paired(slots, slots->defined | slots->written) &
	       ~rw1063_slots_paired(slots, lent);
}

/* The mask of the slots that can be lent. A tall glyph starts at an even slot. */
static u8 rw1063_slots_lendable(const struct rw1063_slots *slots)
{
	u8 mask = ~rw1063_slots_paired(slots, slots->written) & ~slots->missing;

	return slots->tall ? mask & EVEN_SLOTS : mask;
}

/* The least recently used of the free slots in @mask. Ties go to the highest. */
static struct rw1063_slot *rw1063_slots_oldest(struct rw1063_slots *slots, u8 mask)
{
	struct rw1063_slot *slot, *best = NULL;

	for (slot = slots->slot; mask; slot++, mask >>= 1)
		if (mask & 1 && !slot->refcount && (!best || slot->last_used <= best->last_used))
			best = slot;

	return best;
}

/*
 * Prefer the slot that has the glyph already, so that writing a page again loads
 * nothing. Next comes the least recently used, which is the least likely to be still
 * on the glass. High slots go first and the user's last, because programs number
 * their own glyphs from 0 and may want them at any moment. A slot that the glass
 * may lack is the last resort.
 */
static struct rw1063_slot *rw1063_slots_pick(struct rw1063_slots *slots, u16 glyph, u8 allowed)
{
	u8 sure = allowed & ~slots->maybe_absent;
	unsigned int i;

	for (i = 0; i < RW1063_SLOTS; i++)
		if (slots->slot[i].glyph == glyph && allowed & BIT(i))
			return &slots->slot[i];

	return rw1063_slots_oldest(slots, sure & ~rw1063_slots_paired(slots, slots->defined)) ?:
	       rw1063_slots_oldest(slots, sure) ?: rw1063_slots_oldest(slots, allowed & ~sure);
}

/* Give a waiting cell a slot, if there is one. */
static void rw1063_slots_lend(struct rw1063_slots *slots, struct rw1063_cell *cell, u8 allowed)
{
	struct rw1063_slot *slot = rw1063_slots_pick(slots, cell->glyph, allowed);

	if (!slot)
		return;

	slot->glyph = cell->glyph;
	slot->refcount++;
	slot->last_used = ++slots->clock;
	cell->code = slot - slots->slot;
	slots->waiting--;
}

/* Take back the slots that may no longer be lent, and give free ones to waiting cells. */
void rw1063_slots_rebalance(struct rw1063_slots *slots, struct rw1063_cell *cells,
			    unsigned int count)
{
	struct rw1063_cell *cell, *end = cells + count;
	u8 allowed = rw1063_slots_lendable(slots);
	bool evicted = false;
	unsigned int i;

	for (i = 0; i < RW1063_SLOTS; i++) {
		if (allowed & BIT(i))
			continue;
		evicted |= slots->slot[i].refcount;
		slots->slot[i].refcount = 0;
		slots->slot[i].glyph = 0;
	}

	for (cell = cells; evicted && cell < end; cell++) {
		if (cell->glyph && !rw1063_cell_is_waiting(cell) && !(allowed & BIT(cell->code))) {
			cell->code = cell->plain;
			slots->waiting++;
		}
	}

	for (cell = cells; slots->waiting && cell < end; cell++)
		if (rw1063_cell_is_waiting(cell))
			rw1063_slots_lend(slots, cell, allowed);
}

/* Stop counting a cell that is being overwritten. Returns whether that freed its slot. */
static bool rw1063_slots_release(struct rw1063_slots *slots, const struct rw1063_cell *cell)
{
	struct rw1063_slot *slot = &slots->slot[cell->code % RW1063_SLOTS];

	if (!rw1063_cell_uses_cgram(cell))
		return false;

	if (!cell->glyph) {
		if (!--slot->raw_cells)
			slots->written &= ~BIT(cell->code % RW1063_SLOTS);
		return !slot->raw_cells;
	}

	if (rw1063_cell_is_waiting(cell)) {
		slots->waiting--;
		return false;
	}

	slot->last_used = ++slots->clock;

	return !--slot->refcount;
}

/*
 * Store @value, which has no slot yet, in @cell. Returns true if other cells are
 * affected, in which case the caller has to call rw1063_slots_rebalance().
 */
bool rw1063_slots_set_cell(struct rw1063_slots *slots, struct rw1063_cell *cell,
			   struct rw1063_cell value)
{
	bool unbalanced;

	if (cell->ch == value.ch)
		return false;

	unbalanced = rw1063_slots_release(slots, cell) && slots->waiting;
	*cell = value;

	if (cell->glyph) {
		slots->waiting++;
		rw1063_slots_lend(slots, cell, rw1063_slots_lendable(slots));
	} else if (rw1063_cell_uses_cgram(cell)) {
		unbalanced |= !slots->slot[cell->code % RW1063_SLOTS].raw_cells++;
		slots->written |= BIT(cell->code % RW1063_SLOTS);
	}

	return unbalanced;
}

/* Call this when every cell has been blanked. */
void rw1063_slots_release_all(struct rw1063_slots *slots)
{
	unsigned int i;

	for (i = 0; i < RW1063_SLOTS; i++) {
		struct rw1063_slot *slot = &slots->slot[i];

		if (slot->refcount)
			slot->last_used = ++slots->clock;
		slot->refcount = 0;
		slot->raw_cells = 0;
	}
	slots->written = 0;
	slots->waiting = 0;
}
