// SPDX-License-Identifier: GPL-2.0
/*
 * Works out the ops that turn what a controller shows into what is wanted,
 * with nothing to be seen on the way that is in neither. No I/O.
 */
#include <linux/string.h>

#include "plan.h"

void rw1063_shown_forget(struct rw1063_shown *shown)
{
	memset(shown, 0xff, sizeof(*shown));
}

/* Account for a Clear. Some clones' Clear leaves the address counter alone. */
void rw1063_shown_cleared(struct rw1063_shown *shown)
{
	memset16(shown->ddram, ' ', RW1063_DDRAM_SIZE);
	shown->shift = 0;
	shown->counter = RW1063_UNKNOWN;
}

static void emit(struct rw1063_plan *plan, u16 op)
{
	plan->ops[plan->count++] = op;
}

/* The instruction that moves the address counter to a position. */
static u8 ddram_address(const struct rw1063_shown *shown, unsigned int position)
{
	if (position >= rw1063_line_size(shown->function))
		position += RW1063_LINE2_ADDRESS - RW1063_LINE_SIZE;

	return RW1063_SET_DDRAM | position;
}

static void plan_shift(struct rw1063_plan *plan, struct rw1063_shown *shown,
		       const struct rw1063_image *wanted)
{
	unsigned int line = rw1063_line_size(wanted->function);
	unsigned int left = (wanted->shift + line - shown->shift) % line;
	bool go_left = left <= line / 2;
	unsigned int steps = go_left ? left : line - left;

	while (steps--)
		emit(plan, go_left ? RW1063_SHIFT_LEFT : RW1063_SHIFT_RIGHT);
	shown->shift = wanted->shift;
}

static void plan_function(struct rw1063_plan *plan, struct rw1063_shown *shown,
			  const struct rw1063_image *wanted)
{
	if (shown->function != wanted->function) {
		/* No datasheet says what a change of lines does to the memory. */
		if ((shown->function ^ wanted->function) & RW1063_FUNCTION_2LINE) {
			memset16(shown->ddram, RW1063_UNKNOWN, RW1063_DDRAM_SIZE);
			shown->shift = RW1063_UNKNOWN;
		}
		emit(plan, plan->function | wanted->function);
		shown->function = wanted->function;
	}

	if (shown->entry != RW1063_ENTRY_INCREMENT) {
		emit(plan, RW1063_ENTRY_INCREMENT);
		shown->entry = RW1063_ENTRY_INCREMENT;
	}

	/* Home is the one way to a known shift that erases nothing. It shows: be quick. */
	if (shown->shift == RW1063_UNKNOWN) {
		emit(plan, RW1063_HOME);
		shown->shift = 0;
		shown->counter = 0;
		plan_shift(plan, shown, wanted);
	}
}

/* Clear only for a blank screen: before a page it would be seen as flicker. */
static void plan_clear(struct rw1063_plan *plan, struct rw1063_shown *shown,
		       const struct rw1063_image *wanted)
{
	unsigned int i, stale = 0;

	if (memchr_inv(wanted->ddram, ' ', RW1063_DDRAM_SIZE) || wanted->shift)
		return;

	for (i = 0; i < RW1063_DDRAM_SIZE; i++)
		stale += shown->ddram[i] != ' ' && shown->ddram[i] != RW1063_UNKNOWN;

	if (stale * plan->costs.data_ns > plan->costs.clear_ns) {
		emit(plan, RW1063_CLEAR);
		rw1063_shown_cleared(shown);
	}
}

/* Whether to reach @to by writing the bytes from @from again, not by a jump. */
static bool worth_rewriting(const struct rw1063_plan *plan, unsigned int from, unsigned int to)
{
	if ((to - from) * plan->costs.data_ns >= plan->costs.jump_ns)
		return false;

	for (; from < to; from++)
		if (plan->target[from] == RW1063_UNKNOWN)
			return false;

	return true;
}

/* Make DDRAM or CGRAM equal to plan->target. */
static void write_memory(struct rw1063_plan *plan, struct rw1063_shown *shown, bool cgram)
{
	unsigned int size = cgram ? RW1063_CGRAM_SIZE : RW1063_DDRAM_SIZE;
	unsigned int next = cgram ? RW1063_UNKNOWN : shown->counter;
	u16 *memory = cgram ? shown->cgram : shown->ddram;
	bool in_run = false;
	unsigned int i;

	for (i = 0; i < size; i++) {
		if (plan->target[i] == RW1063_UNKNOWN || plan->target[i] == memory[i])
			continue;

		if (next != i && !(in_run && worth_rewriting(plan, next, i))) {
			emit(plan, cgram ? RW1063_SET_CGRAM | i : ddram_address(shown, i));
			next = i;
		}

		for (; next <= i; next++) {
			emit(plan, RW1063_DATA | plan->target[next]);
			memory[next] = plan->target[next];
		}
		in_run = true;
	}

	if (in_run)
		shown->counter = cgram ? RW1063_UNKNOWN : next % RW1063_DDRAM_SIZE;
}

/* The mask of the slots that have to be loaded. */
static u8 stale_slots(const struct rw1063_shown *shown, const struct rw1063_image *wanted)
{
	unsigned int i;
	u8 mask = 0;

	for (i = 0; i < RW1063_CGRAM_SIZE; i++)
		if (shown->cgram[i] != wanted->cgram[i])
			mask |= BIT(i / RW1063_GLYPH_ROWS);

	return mask & wanted->used_slots;
}

/*
 * Take the stale slots off the glass, so that no cell shows a glyph that is not
 * its own. The exception is a user's glyph being redefined, which is meant to
 * change in place.
 */
static void plan_vacate(struct rw1063_plan *plan, struct rw1063_shown *shown,
			const struct rw1063_image *wanted, u8 stale)
{
	u8 in_place = shown->user_slots & wanted->user_slots;
	unsigned int i;

	for (i = 0; i < RW1063_DDRAM_SIZE; i++) {
		u8 before = rw1063_slots_of(wanted->function, shown->ddram[i]) & stale;
		u8 after = rw1063_slots_of(wanted->function, wanted->ddram[i]) & stale;

		if (!before || (before == after && before & in_place))
			plan->target[i] = shown->ddram[i];
		else
			plan->target[i] = after ? wanted->plain[i] : wanted->ddram[i];
	}

	write_memory(plan, shown, false);
}

static void plan_glyphs(struct rw1063_plan *plan, struct rw1063_shown *shown,
			const struct rw1063_image *wanted)
{
	u8 stale = stale_slots(shown, wanted);
	unsigned int i;

	if (stale) {
		plan_vacate(plan, shown, wanted, stale);

		for (i = 0; i < RW1063_CGRAM_SIZE; i++)
			plan->target[i] = wanted->used_slots & BIT(i / RW1063_GLYPH_ROWS) ?
					  wanted->cgram[i] : RW1063_UNKNOWN;
		write_memory(plan, shown, true);
	}

	shown->user_slots = wanted->user_slots;
}

static void plan_cells(struct rw1063_plan *plan, struct rw1063_shown *shown,
		       const struct rw1063_image *wanted)
{
	bool all = !plan->costs.visible_only || wanted->shift;
	unsigned int i;

	for (i = 0; i < RW1063_DDRAM_SIZE; i++)
		plan->target[i] = all || test_bit(i, wanted->visible) ?
				  wanted->ddram[i] : RW1063_UNKNOWN;

	write_memory(plan, shown, false);
}

/* Whether the ops so far take the cursor anywhere but along text being typed. */
static bool cursor_strays(const struct rw1063_plan *plan, const struct rw1063_shown *shown,
			  const struct rw1063_image *wanted)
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

	return jumped || (wrote && shown->counter != wanted->cursor);
}

/* What is to go off does so before all else, and what is to come on, after. */
static void plan_control(struct rw1063_plan *plan, struct rw1063_shown *shown,
			 const struct rw1063_image *wanted)
{
	u16 meanwhile = shown->control & wanted->control;

	if (cursor_strays(plan, shown, wanted))
		meanwhile &= ~RW1063_CONTROL_MARKS;

	if (plan->count && meanwhile != shown->control) {
		memmove(plan->ops + 1, plan->ops, plan->count++ * sizeof(*plan->ops));
		plan->ops[0] = RW1063_CONTROL | meanwhile;
		shown->control = meanwhile;
	}

	if (wanted->control & RW1063_CONTROL_MARKS && shown->counter != wanted->cursor) {
		emit(plan, ddram_address(shown, wanted->cursor));
		shown->counter = wanted->cursor;
	}

	if (shown->control != wanted->control) {
		emit(plan, RW1063_CONTROL | wanted->control);
		shown->control = wanted->control;
	}
}

/* Fill plan->ops, and leave @shown as it will be once they have been sent. */
void rw1063_plan(struct rw1063_plan *plan, struct rw1063_shown *shown,
		 const struct rw1063_image *wanted)
{
	plan->count = 0;
	plan_function(plan, shown, wanted);
	plan_clear(plan, shown, wanted);
	plan_glyphs(plan, shown, wanted);
	plan_cells(plan, shown, wanted);
	plan_shift(plan, shown, wanted);
	plan_control(plan, shown, wanted);
}
