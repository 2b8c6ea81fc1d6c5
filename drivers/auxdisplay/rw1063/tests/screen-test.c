// SPDX-License-Identifier: GPL-2.0
/* The screen, and where it goes in a controller's memory. */
#include "../controller/layout.h"
#include "fixture.h"

static struct rw1063_layout *render(struct kunit *test, struct rw1063_decoder *decoder,
				    unsigned int ctlr)
{
	struct rw1063_layout *layout = kunit_kzalloc(test, sizeof(*layout), GFP_KERNEL);
	struct rw1063_slots slots = { };

	KUNIT_ASSERT_NOT_NULL(test, layout);
	rw1063_slots_lend(&slots, &decoder->screen);
	rw1063_layout_fill(layout, &decoder->screen, &slots, &ring, ctlr);

	return layout;
}

static void text_stops_at_the_end_of_the_row(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 4, 2);

	type(decoder, "abcdef");
	expect_codes(test, decoder, "abcd    ");
	KUNIT_EXPECT_EQ(test, render(test, decoder, 0)->cursor, 3);
}

static void off_the_screen_nothing_is_drawn(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 4, 2);

	type_at(decoder, 4, 0, "a");
	type_at(decoder, UINT_MAX, 0, "é");
	type_at(decoder, 0, UINT_MAX, "b");
	type_at(decoder, 0, 2, "c");
	expect_codes(test, decoder, "        ");
	KUNIT_EXPECT_EQ(test, render(test, decoder, 0)->control, RW1063_CONTROL_DISPLAY);
}

static void rows_2_and_3_continue_rows_0_and_1(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 4);
	struct rw1063_layout *layout;

	type_at(decoder, 0, 1, "1");
	type_at(decoder, 0, 2, "2");
	type_at(decoder, 15, 3, "3");
	layout = render(test, decoder, 0);
	KUNIT_EXPECT_EQ(test, layout->ddram[40], '1');
	KUNIT_EXPECT_EQ(test, layout->ddram[16], '2');
	KUNIT_EXPECT_EQ(test, layout->ddram[71], '3');
}

static void a_split_row_is_two_lines_that_shift_as_one(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);
	struct rw1063_layout *layout;

	decoder->screen.geometry.split_row = true;
	rw1063_screen_reset(&decoder->screen);
	type_at(decoder, 7, 0, "ab");
	layout = render(test, decoder, 0);
	KUNIT_EXPECT_EQ(test, layout->function, RW1063_FUNCTION_2LINE);
	KUNIT_EXPECT_EQ(test, layout->ddram[40], 'b');

	rw1063_screen_shift(&decoder->screen, true);
	layout = render(test, decoder, 0);
	KUNIT_EXPECT_EQ(test, layout->ddram[7], 'b');
	KUNIT_EXPECT_EQ(test, layout->shift, 0);
}

static void of_stacked_controllers_one_has_the_cursor(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 40, 4);

	decoder->screen.geometry.ctlr_rows = 2;
	type_at(decoder, 5, 3, "é");
	KUNIT_EXPECT_EQ(test, render(test, decoder, 0)->control & RW1063_CURSOR_MASK, 0);
	KUNIT_EXPECT_EQ(test, render(test, decoder, 1)->cursor, 46);
	KUNIT_EXPECT_EQ(test, render(test, decoder, 0)->used_slots, 0x80);
}

static void a_clear_undoes_the_shift(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 2);

	rw1063_screen_shift(&decoder->screen, false);
	KUNIT_EXPECT_EQ(test, render(test, decoder, 0)->shift, 39);
	rw1063_screen_clear(&decoder->screen);
	KUNIT_EXPECT_EQ(test, render(test, decoder, 0)->shift, 0);
}

static struct kunit_case screen_cases[] = {
	KUNIT_CASE(text_stops_at_the_end_of_the_row),
	KUNIT_CASE(off_the_screen_nothing_is_drawn),
	KUNIT_CASE(rows_2_and_3_continue_rows_0_and_1),
	KUNIT_CASE(a_split_row_is_two_lines_that_shift_as_one),
	KUNIT_CASE(of_stacked_controllers_one_has_the_cursor),
	KUNIT_CASE(a_clear_undoes_the_shift),
	{ }
};

static struct kunit_suite screen_suite = { .name = "rw1063-screen", .test_cases = screen_cases };
kunit_test_suite(screen_suite);
