// SPDX-License-Identifier: GPL-2.0
/* The planner, judged by playing its ops on a controller of this file's own. */
#include <linux/prandom.h>

#include "../controller/plan.h"
#include "fixture.h"

#define D(byte)	(0x100 | (byte))

static const struct rw1063_memory_map long_lines = { 0x40, false };

struct rig {
	struct rw1063_decoder *decoder;
	struct rw1063_slots slots;
	struct rw1063_layout wanted;
	struct rw1063_shadow shadow;
	struct rw1063_plan plan;

	/* The controller, by address. */
	u8 ddram[0x80], cgram[0x40];
	u8 counter, function, control, shift;
	bool in_cgram;
	/* Its counter does not jump at a line's end, and Home leaves it in CGRAM. */
	bool simple_counter;
};

static u8 address_of(const struct rig *rig, unsigned int position)
{
	return rig->function & 8 && position >= 40 ? position - 40 + 0x40 : position;
}

static void write_data(struct rig *rig, u8 byte)
{
	if (rig->in_cgram) {
		rig->cgram[rig->counter++ % 0x40] = byte;
		return;
	}

	rig->ddram[rig->counter++ % 0x80] = byte;
	if (rig->simple_counter)
		return;

	if (rig->counter == address_of(rig, 79) + 1)
		rig->counter = 0;
	else if (rig->counter == 40)
		rig->counter = address_of(rig, 40);
}

static void execute(struct rig *rig, u16 op)
{
	if (op & 0x100) {
		write_data(rig, op & 0xff);
	} else if (op & 0xc0) {
		rig->in_cgram = !(op & 0x80);
		rig->counter = op & (rig->in_cgram ? 0x3f : 0x7f);
	} else if (op & 0x20) {
		rig->function = op & 0x0c;
	} else if (op & 0x10) {
		rig->shift = (rig->shift + (op & 4 ? 79 : 1)) % 80;
	} else if (op & 0x08) {
		rig->control = op & 7;
	} else if (op == 0x02) {
		rig->shift = 0;
		rig->counter = 0;
		rig->in_cgram &= rig->simple_counter;
	} else if (op == 0x01) {
		rig->shift = 0;
		memset(rig->ddram, ' ', sizeof(rig->ddram));
	}
}

static void replan(struct rig *rig)
{
	rw1063_slots_lend(&rig->slots, &rig->decoder->screen);
	rw1063_layout_fill(&rig->wanted, &rig->decoder->screen, &rig->slots, rig->plan.map, 0);
	rw1063_plan(&rig->plan, &rig->shadow, &rig->wanted);
}

/* A blank screen with no cursor, on a bus where a jump costs @jump bytes and a half. */
static struct rig *new_rig(struct kunit *test, u8 columns, u8 rows, u32 jump)
{
	struct rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);
	unsigned int i;

	KUNIT_ASSERT_NOT_NULL(test, rig);
	rig->decoder = new_decoder(test, columns, rows);
	rig->decoder->screen.control = RW1063_CONTROL_DISPLAY;
	rig->plan.function = 0x30;
	rig->plan.map = &ring;
	rig->plan.costs = (struct rw1063_costs){ 10, 10 * jump + 5, 200 };
	rw1063_shadow_forget(&rig->shadow);
	replan(rig);
	for (i = 0; i < rig->plan.count; i++)
		execute(rig, rig->plan.ops[i]);

	return rig;
}

static void expect_ops(struct kunit *test, struct rig *rig, const u16 *ops, size_t count)
{
	unsigned int i;

	replan(rig);
	KUNIT_ASSERT_EQ(test, rig->plan.count, count);
	for (i = 0; i < count; i++)
		KUNIT_EXPECT_EQ_MSG(test, rig->plan.ops[i], ops[i], "op %u", i);
}

#define EXPECT_OPS(test, rig, ...) \
	expect_ops(test, rig, (u16[]){ __VA_ARGS__ }, sizeof((u16[]){ __VA_ARGS__ }) / sizeof(u16))

static void one_cell_is_two_ops_and_no_change_is_none(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2, 4);

	type_at(rig->decoder, 2, 1, "x");
	EXPECT_OPS(test, rig, 0xc2, D('x'));
	expect_ops(test, rig, NULL, 0);
}

static void a_gap_is_rewritten_only_where_that_is_cheaper(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2, 2);

	type_at(rig->decoder, 1, 0, "a  b   c");
	EXPECT_OPS(test, rig, 0x81, D('a'), D(' '), D(' '), D('b'), 0x88, D('c'));

	rig = new_rig(test, 16, 2, 0);
	type_at(rig->decoder, 1, 0, "a b");
	EXPECT_OPS(test, rig, 0x81, D('a'), 0x83, D('b'));
}

static void a_20x4_needs_an_address_for_each_line_and_not_each_row(struct kunit *test)
{
	struct rig *rig = new_rig(test, 20, 4, 0);

	type_at(rig->decoder, 19, 2, "c");
	type_at(rig->decoder, 0, 1, "d");
	type_at(rig->decoder, 19, 0, "a");
	type_at(rig->decoder, 0, 2, "b");
	EXPECT_OPS(test, rig, 0x93, D('a'), D('b'), 0xa7, D('c'), 0xc0, D('d'));
}

static void a_visible_cursor_hides_unless_it_is_typing(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2, 0);

	rig->decoder->screen.control |= RW1063_CONTROL_CURSOR;
	EXPECT_OPS(test, rig, 0x80, 0x0e);
	type(rig->decoder, "a");
	EXPECT_OPS(test, rig, D('a'));
	type_at(rig->decoder, 5, 0, "b");
	type_at(rig->decoder, 1, 0, "");
	EXPECT_OPS(test, rig, 0x0c, 0x85, D('b'), 0x81, 0x0e);
}

static void a_shift_goes_the_short_way_round(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2, 0);

	rig->decoder->screen.shift = 38;
	EXPECT_OPS(test, rig, 0x1c, 0x1c);
	rig->decoder->screen.shift = 41;
	EXPECT_OPS(test, rig, 0x18, 0x18, 0x18);
}

static void a_refresh_restores_the_shift_before_the_cells(struct kunit *test)
{
	struct rig *rig = new_rig(test, 16, 2, 0);

	rig->decoder->screen.shift = 1;
	rw1063_shadow_forget(&rig->shadow);
	replan(rig);
	KUNIT_EXPECT_EQ(test, rig->plan.ops[3], 0x02);
	KUNIT_EXPECT_EQ(test, rig->plan.ops[4], 0x18);
}

static void clear_is_for_a_blank_screen_only(struct kunit *test)
{
	struct rig *rig = new_rig(test, 40, 2, 0);

	type(rig->decoder, "abcdefghijklmnopqrstuvwxyz");
	replan(rig);
	rw1063_screen_clear(&rig->decoder->screen);
	EXPECT_OPS(test, rig, 0x01);

	type(rig->decoder, "abcdefghijklmnopqrstuvwxyz");
	replan(rig);
	rw1063_screen_clear(&rig->decoder->screen);
	type(rig->decoder, "a");
	replan(rig);
	KUNIT_EXPECT_EQ(test, rig->plan.count, 26);
}

/* Change every cell of the screen. */
static void type_a_frame(struct rig *rig)
{
	struct rw1063_screen *screen = &rig->decoder->screen;
	unsigned int i, columns = screen->geometry.columns;

	for (i = 0; i < rw1063_cell_count(&screen->geometry); i++)
		type_at(rig->decoder, i % columns, i / columns,
			screen->cells[i].code == '#' ? "=" : "#");
}

static void edit_at_random(struct rig *rig, struct rnd_state *random)
{
	static const char * const words[] = {
		"a", "text", "    ", "é", "▁▂▃▄", "▅▆▇€",
		"łżč", "\x01", "\x0e\x07", "~\\", "дождь", "тень",
	};
	struct rw1063_screen *screen = &rig->decoder->screen;
	u32 dice = prandom_u32_state(random), value = dice >> 8;
	u8 rows[RW1063_GLYPH_ROWS];

	switch (dice % 32) {
	case 0:
		rw1063_screen_clear(screen);
		break;
	case 1:
		rw1063_screen_reset(screen);
		break;
	case 2:
		prandom_bytes_state(random, rows, sizeof(rows));
		rw1063_screen_define(screen, value % 8, rows, sizeof(rows));
		break;
	case 3:
		rw1063_screen_set_function(screen, value & 1 ? 4 : 8, value & 2);
		break;
	case 4:
		screen->shift = value & 1 ? value % 80 : 0;
		break;
	case 5:
		screen->control = value % 8;
		break;
	case 6 ... 7:
		type_a_frame(rig);
		break;
	default:
		type_at(rig->decoder, value % 23 * screen->geometry.columns / 20, value / 23 % 4,
			words[value / 100 % ARRAY_SIZE(words)]);
	}
}

static void expect_wanted(struct kunit *test, const struct rig *rig)
{
	const struct rw1063_layout *wanted = &rig->wanted;
	unsigned int i, wrong = 0;

	KUNIT_ASSERT_EQ(test, rig->function, wanted->function);
	KUNIT_ASSERT_EQ(test, rig->control, wanted->control);
	KUNIT_ASSERT_EQ(test, rig->shift % (rig->function & 8 ? 40 : 80), wanted->shift);
	if (rig->control & 3)
		KUNIT_ASSERT_TRUE(test, !rig->in_cgram &&
				  rig->counter == address_of(rig, wanted->cursor));

	for (i = 0; i < 80; i++)
		if (!rig->plan.costs.visible_only || wanted->shift || test_bit(i, wanted->visible))
			wrong += rig->ddram[address_of(rig, i)] != wanted->ddram[i];
	for (i = 0; i < 64; i++)
		if (wanted->used_slots & BIT(i / 8))
			wrong += rig->cgram[i] != wanted->cgram[i];
	KUNIT_ASSERT_EQ(test, wrong, 0);
}

/* Whether @op would change a glyph of the font's under a cell that holds its code. */
static bool redraws_under_a_cell(const struct rig *rig, u16 op)
{
	unsigned int slot = rig->counter % 0x40 / 8, i;

	if (!(op & 0x100) || !rig->in_cgram || rig->cgram[rig->counter % 0x40] == (op & 0xff) ||
	    rig->wanted.user_slots & BIT(slot))
		return false;

	for (i = 0; i < 80; i++)
		if (rig->ddram[address_of(rig, i)] == slot && test_bit(i, rig->wanted.visible))
			return true;

	return false;
}

static void plan_applied_to_shown_always_gives_wanted(struct kunit *test)
{
	static const u8 sizes[][2] = { { 8, 2 }, { 16, 4 }, { 20, 4 }, { 40, 2 }, { 80, 1 } };
	struct rnd_state random;
	unsigned int seed, step, i;

	for (seed = 0; seed < 60; seed++) {
		const u8 *size = sizes[seed % ARRAY_SIZE(sizes)];
		struct rig *rig = new_rig(test, size[0], size[1], seed % 3 * 2);

		prandom_seed_state(&random, seed);
		rig->plan.costs.visible_only = seed % 2;
		rig->plan.map = seed % 30 < 20 ? &ring : &long_lines;
		rig->simple_counter = seed < 30;

		for (step = 0; step < 200; step++) {
			bool amnesia = step % 50 == 49, trusted;

			for (i = prandom_u32_state(&random) % 8; i; i--)
				edit_at_random(rig, &random);
			if (amnesia) {
				prandom_bytes_state(&random, rig->ddram, sizeof(rig->ddram));
				prandom_bytes_state(&random, rig->cgram, sizeof(rig->cgram));
				rw1063_shadow_forget(&rig->shadow);
			}
			trusted = rig->shadow.function == rig->decoder->screen.function;

			replan(rig);
			KUNIT_ASSERT_LE(test, rig->plan.count, RW1063_MAX_OPS);
			for (i = 0; i < rig->plan.count; i++) {
				if (trusted && redraws_under_a_cell(rig, rig->plan.ops[i]))
					KUNIT_FAIL(test, "seed %u, step %u", seed, step);
				execute(rig, rig->plan.ops[i]);
			}
			expect_wanted(test, rig);
		}
	}
}

static struct kunit_case plan_cases[] = {
	KUNIT_CASE(one_cell_is_two_ops_and_no_change_is_none),
	KUNIT_CASE(a_gap_is_rewritten_only_where_that_is_cheaper),
	KUNIT_CASE(a_20x4_needs_an_address_for_each_line_and_not_each_row),
	KUNIT_CASE(a_visible_cursor_hides_unless_it_is_typing),
	KUNIT_CASE(a_shift_goes_the_short_way_round),
	KUNIT_CASE(a_refresh_restores_the_shift_before_the_cells),
	KUNIT_CASE(clear_is_for_a_blank_screen_only),
	KUNIT_CASE(plan_applied_to_shown_always_gives_wanted),
	{ }
};

static struct kunit_suite plan_suite = { .name = "rw1063-plan", .test_cases = plan_cases };
kunit_test_suite(plan_suite);
