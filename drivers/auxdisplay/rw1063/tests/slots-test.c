// SPDX-License-Identifier: GPL-2.0
/* The rules for lending CGRAM; '@' is a glyph that is drawn. */
#include "fixture.h"

#define EIGHT	"àáâãèéêë"

static const u8 box[RW1063_GLYPH_ROWS] = { 31, 17, 17, 17, 17, 17, 31 };

static u8 code_at(const struct rw1063_term *term, unsigned int x)
{
	return term->screen.cells[x].code;
}

static void equal_characters_share_a_slot(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 16, 1);

	type(term, EIGHT "éёà");
	expect_codes(test, term, "@@@@@@@@@@@");
	KUNIT_EXPECT_EQ(test, code_at(term, 8), code_at(term, 5));
	KUNIT_EXPECT_EQ(test, code_at(term, 9), code_at(term, 7));
}

static void the_ninth_is_plain_until_a_slot_frees(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 16, 1);

	type_at(term, 4, 0, EIGHT "à");
	type_at(term, 0, 0, "ìčì¼");
	expect_codes(test, term, "ici?@@@@@@@@@");
	type_at(term, 4, 0, "-");
	expect_codes(test, term, "ici?-");
	type_at(term, 12, 0, "-");
	expect_codes(test, term, "@c@?-");
}

static void a_page_written_again_keeps_its_slots(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 16, 1);
	u8 first, last;

	type(term, EIGHT);
	first = code_at(term, 0);
	last = code_at(term, 7);
	rw1063_screen_clear(&term->screen);
	type(term, "ëà");
	KUNIT_EXPECT_EQ(test, code_at(term, 0), last);
	KUNIT_EXPECT_EQ(test, code_at(term, 1), first);
}

static void a_slot_just_left_is_the_last_choice(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 16, 1);
	u8 before;

	type(term, "▁");
	before = code_at(term, 0);
	type_at(term, 0, 0, "▂");
	KUNIT_EXPECT_NE(test, code_at(term, 0), before);
}

static void a_defined_slot_is_the_users_until_a_reset(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 16, 1);

	rw1063_screen_define(&term->screen, 3, box, sizeof(box));
	rw1063_screen_clear(&term->screen);
	type(term, EIGHT);
	expect_codes(test, term, "@@@@@@@e");

	rw1063_screen_reset(&term->screen);
	type(term, EIGHT);
	expect_codes(test, term, "@@@@@@@@");
}

static void a_borrower_moves_out_for_the_user(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 16, 1);
	u8 slot;

	type(term, "é");
	slot = code_at(term, 0);
	rw1063_screen_define(&term->screen, slot, box, sizeof(box));
	expect_codes(test, term, "@");
	KUNIT_EXPECT_NE(test, code_at(term, 0), slot);
}

static void a_raw_code_holds_its_slot_while_it_shows(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 16, 1);

	type(term, EIGHT "\x0f");
	expect_codes(test, term, "a@@@@@@@\x0f");
	type_at(term, 8, 0, "-");
	expect_codes(test, term, "@@@@@@@@-");
}

static void the_tall_font_has_four_slots(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 16, 1);

	type(term, EIGHT);
	rw1063_screen_set_function(&term->screen, RW1063_FUNCTION_TALL, true);
	expect_codes(test, term, "a@a@e@e@");
	rw1063_screen_define(&term->screen, 1, box, sizeof(box));
	expect_codes(test, term, "a@a@e@ee");
	rw1063_screen_set_function(&term->screen, RW1063_FUNCTION_TALL, false);
	expect_codes(test, term, "@@@@@@@e");
}

static struct kunit_case slots_cases[] = {
	KUNIT_CASE(equal_characters_share_a_slot),
	KUNIT_CASE(the_ninth_is_plain_until_a_slot_frees),
	KUNIT_CASE(a_page_written_again_keeps_its_slots),
	KUNIT_CASE(a_slot_just_left_is_the_last_choice),
	KUNIT_CASE(a_defined_slot_is_the_users_until_a_reset),
	KUNIT_CASE(a_borrower_moves_out_for_the_user),
	KUNIT_CASE(a_raw_code_holds_its_slot_while_it_shows),
	KUNIT_CASE(the_tall_font_has_four_slots),
	{ }
};

static struct kunit_suite slots_suite = { .name = "rw1063-slots", .test_cases = slots_cases };
kunit_test_suite(slots_suite);
