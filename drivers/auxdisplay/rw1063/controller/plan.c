// SPDX-License-Identifier: GPL-2.0
/*
 * Works out the instructions and data that turn what a controller shows (its shadow)
 * into what is wanted (a layout). They are ordered so that the glass never shows
 * anything that is in neither the old picture nor the new. This file does no I/O.
 */
#include <linux/string.h>

#include "plan.h"

void rw1063_shadow_forget(struct rw1063_shadow *shadow)
{
	memset(shadow, 0xff, sizeof(*shadow));
}

/* Account for a Clear. Some clones' Clear leaves the address counter alone. */
void rw1063_shadow_cleared(struct rw1063_shadow *shadow)
{
	memset16(shadow->ddram, ' ', RW1063_DDRAM_SIZE);
	shadow->shift = 0;
	shadow->counter = RW1063_UNKNOWN;
}

static void rw1063_emit(struct rw1063_plan *plan, u16 op)
{
	plan->ops[plan->count++] = op;
}

/* The instruction that moves the address counter to a position. */
static u8 rw1063_ddram_address(const struct rw1063_plan *plan, const struct rw1063_shadow *shadow,
			       unsigned int position)
{
	unsigned int line = rw1063_line_cells(plan->map, shadow->function);

	return RW1063_SET_DDRAM | (position / line * plan->map->line_step + position % line);
}

static void rw1063_plan_shift(struct rw1063_plan *plan, struct rw1063_shadow *shadow,
			      const struct rw1063_layout *wanted)
{
	unsigned int line = rw1063_line_size(wanted->function);
	unsigned int left = (wanted->shift + line - shadow->shift) % line;
	bool go_left = left <= line / 2;
	unsigned int steps = go_left ? left : line - left;

	while (steps--)
		rw1063_emit(plan, go_left ? RW1063_SHIFT_LEFT : RW1063_SHIFT_RIGHT);
	shadow->shift = wanted->shift;
}

static void rw1063_plan_function(struct rw1063_plan *plan, struct rw1063_shadow *shadow,
				 const struct rw1063_layout *wanted)
{
	if (shadow->function != wanted->function) {
		/* No datasheet says what leaving or entering two-line mode does to the memory. */
		if ((shadow->function ^ wanted->function) & RW1063_FUNCTION_2LINE) {
			memset16(shadow->ddram, RW1063_UNKNOWN, RW1063_DDRAM_SIZE);
			shadow->shift = RW1063_UNKNOWN;
		}
		rw1063_emit(plan, plan->function | wanted->function);
		shadow->function = wanted->function;
	}

	if (shadow->entry != RW1063_ENTRY_INCREMENT) {
		rw1063_emit(plan, RW1063_ENTRY_INCREMENT);
		shadow->entry = RW1063_ENTRY_INCREMENT;
	}

	/*
	 * Home is the only way to a known shift that erases nothing. It makes a shifted
	 * display jump, so the shift is restored straight away, before any cell is written.
	 * Not every part's Home takes the address counter out of CGRAM.
	 */
	if (shadow->shift == RW1063_UNKNOWN) {
		rw1063_emit(plan, RW1063_HOME);
		shadow->shift = 0;
		shadow->counter = RW1063_UNKNOWN;
		rw1063_plan_shift(plan, shadow, wanted);
	}
}

/* Use Clear only if the screen is to stay blank. Before a new page it would flicker. */
static void rw1063_plan_clear(struct rw1063_plan *plan, struct rw1063_shadow *shadow,
			      const struct rw1063_layout *wanted)
{
	unsigned int i, stale = 0;

	if (memchr_inv(wanted->ddram, ' ', RW1063_DDRAM_SIZE) || wanted->shift)
		return;

	for (i = 0; i < RW1063_DDRAM_SIZE; i++)
		stale += shadow->ddram[i] != ' ' && shadow->ddram[i] != RW1063_UNKNOWN;

	if (stale * plan->costs.data_ns > plan->costs.clear_ns) {
		rw1063_emit(plan, RW1063_CLEAR);
		rw1063_shadow_cleared(shadow);
	}
}

/* Whether it is quicker to write the unchanged bytes from @from to @to than to set the address. */
static bool rw1063_worth_rewriting(const struct rw1063_plan *plan, unsigned int from,
				   unsigned int to)
{
	if ((to - from) * plan->costs.data_ns >= plan->costs.jump_ns)
		return false;

	for (; from < to; from++)
		if (plan->target[from] == RW1063_UNKNOWN)
			return false;

	return true;
}

/* Make DDRAM or CGRAM equal to plan->target. */
static void rw1063_plan_memory(struct rw1063_plan *plan, struct rw1063_shadow *shadow, bool cgram)
{
	unsigned int size = cgram ? RW1063_CGRAM_SIZE : RW1063_DDRAM_SIZE;
	unsigned int next = cgram ? RW1063_UNKNOWN : shadow->counter;
	u16 *memory = cgram ? shadow->cgram : shadow->ddram;
	/* Not every part's counter jumps from the end of one line of DDRAM to the next. */
	unsigned int stretch = cgram ? size : rw1063_line_cells(plan->map, shadow->function);
	bool in_run = false;
	unsigned int i;

	for (i = 0; i < size; i++) {
		if (plan->target[i] == RW1063_UNKNOWN || plan->target[i] == memory[i])
			continue;

		if (next != i && !(in_run && next / stretch == i / stretch &&
				   rw1063_worth_rewriting(plan, next, i))) {
			rw1063_emit(plan, cgram ? RW1063_SET_CGRAM | i :
						  rw1063_ddram_address(plan, shadow, i));
			next = i;
		}

		for (; next <= i; next++) {
			rw1063_emit(plan, RW1063_DATA | plan->target[next]);
			memory[next] = plan->target[next];
		}
		if (!(next % stretch))
			next = RW1063_UNKNOWN;
		in_run = true;
	}

	if (in_run)
		shadow->counter = cgram ? RW1063_UNKNOWN : next;
}

/* The mask of the slots that have to be loaded. */
static u8 rw1063_stale_slots(const struct rw1063_shadow *shadow, const struct rw1063_layout *wanted)
{
	unsigned int i;
	u8 mask = 0;

	for (i = 0; i < RW1063_CGRAM_SIZE; i++)
		if (shadow->cgram[i] != wanted->cgram[i])
			mask |= BIT(i / RW1063_GLYPH_ROWS);

	return mask & wanted->used_slots;
}

/*
 * Loading a slot changes every cell that has its code. So first overwrite the cells that
 * use a stale slot, or they would show the wrong glyph for a moment. The exception is
 * a glyph that the user is redefining, which is meant to change in place.
 */
static void rw1063_plan_vacate(struct rw1063_plan *plan, struct rw1063_shadow *shadow,
			       const struct rw1063_layout *wanted, u8 stale)
{
	u8 in_place = shadow->user_slots & wanted->user_slots;
	unsigned int i;

	for (i = 0; i < RW1063_DDRAM_SIZE; i++) {
		u8 before = rw1063_slots_of(wanted->function, shadow->ddram[i]) & stale;
		u8 after = rw1063_slots_of(wanted->function, wanted->ddram[i]) & stale;

		if (!before || (before == after && before & in_place))
			plan->target[i] = shadow->ddram[i];
		else
			plan->target[i] = after ? wanted->plain[i] : wanted->ddram[i];
	}

	rw1063_plan_memory(plan, shadow, false);
}

static void rw1063_plan_glyphs(struct rw1063_plan *plan, struct rw1063_shadow *shadow,
			       const struct rw1063_layout *wanted)
{
	u8 stale = rw1063_stale_slots(shadow, wanted);
	unsigned int i;

	if (stale) {
		rw1063_plan_vacate(plan, shadow, wanted, stale);

		for (i = 0; i < RW1063_CGRAM_SIZE; i++)
			plan->target[i] = wanted->used_slots & BIT(i / RW1063_GLYPH_ROWS) ?
					  wanted->cgram[i] : RW1063_UNKNOWN;
		rw1063_plan_memory(plan, shadow, true);
	}

	shadow->user_slots = wanted->user_slots;
}

static void rw1063_plan_cells(struct rw1063_plan *plan, struct rw1063_shadow *shadow,
			      const struct rw1063_layout *wanted)
{
	bool all = !plan->costs.visible_only || wanted->shift;
	unsigned int i;

	for (i = 0; i < RW1063_DDRAM_SIZE; i++)
		plan->target[i] = all || test_bit(i, wanted->visible) ?
				  wanted->ddram[i] : RW1063_UNKNOWN;

	rw1063_plan_memory(plan, shadow, false);
}

/* Whether the ops so far would make a visible cursor jump about, and not just follow the text. */
static bool rw1063_cursor_strays(const struct rw1063_plan *plan, const struct rw1063_shadow *shadow,
				 const struct rw1063_layout *wanted)
{
	bool wrote = false, jumped = false;
	unsigned int i;

	for (i = 0; i < plan->count; i++) {
		u16 op = plan->ops[i];

		if (op & RW1063_DATA)
			wrote = true;
		else if (op >= RW1063_SET_CGRAM || op <= RW1063_HOME)
			jumped = true;
	}

	return jumped || (wrote && shadow->counter != wanted->cursor);
}

/*
 * Switch the display and the cursor off at the start of the plan, and on at its end,
 * so that the changes in between are not seen. A cursor that would jump is hidden too.
 */
static void rw1063_plan_control(struct rw1063_plan *plan, struct rw1063_shadow *shadow,
				const struct rw1063_layout *wanted)
{
	u16 meanwhile = shadow->control & wanted->control;

	if (rw1063_cursor_strays(plan, shadow, wanted))
		meanwhile &= ~RW1063_CURSOR_MASK;

	if (plan->count && meanwhile != shadow->control) {
		memmove(plan->ops + 1, plan->ops, plan->count++ * sizeof(*plan->ops));
		plan->ops[0] = RW1063_CONTROL | meanwhile;
		shadow->control = meanwhile;
	}

	if (wanted->control & RW1063_CURSOR_MASK && shadow->counter != wanted->cursor) {
		rw1063_emit(plan, rw1063_ddram_address(plan, shadow, wanted->cursor));
		shadow->counter = wanted->cursor;
	}

	if (shadow->control != wanted->control) {
		rw1063_emit(plan, RW1063_CONTROL | wanted->control);
		shadow->control = wanted->control;
	}
}

/* Fill plan->ops, and leave @shadow as it will be once they have been sent. */
void rw1063_plan(struct rw1063_plan *plan, struct rw1063_shadow *shadow,
		 const struct rw1063_layout *wanted)
{
	plan->count = 0;
	rw1063_plan_function(plan, shadow, wanted);
	rw1063_plan_clear(plan, shadow, wanted);
	rw1063_plan_glyphs(plan, shadow, wanted);
	rw1063_plan_cells(plan, shadow, wanted);
	rw1063_plan_shift(plan, shadow, wanted);
	rw1063_plan_control(plan, shadow, wanted);
}
