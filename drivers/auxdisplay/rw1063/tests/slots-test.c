// SPDX-License-Identifier: GPL-2.0
/* The rules for lending CGRAM; '@' is a glyph that is drawn. */
#include "fixture.h"

#define EIGHT	"àáâãèéêë"

static const u8 box[RW1063_GLYPH_ROWS] = { 31, 17, 17, 17, 17, 17, 31 };

static u8 code_at(const struct rw1063_decoder *decoder, unsigned int x)
{
	return decoder->screen.cells[x].code;
}

static void equal_characters_share_a_slot(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);

	type(decoder, EIGHT "éёà");
	expect_codes(test, decoder, "@@@@@@@@@@@");
	KUNIT_EXPECT_EQ(test, code_at(decoder, 8), code_at(decoder, 5));
	KUNIT_EXPECT_EQ(test, code_at(decoder, 9), code_at(decoder, 7));
}

static void the_ninth_is_plain_until_a_slot_frees(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);

	type_at(decoder, 4, 0, EIGHT "à");
	type_at(decoder, 0, 0, "ìčì¼");
	expect_codes(test, decoder, "ici?@@@@@@@@@");
	type_at(decoder, 4, 0, "-");
	expect_codes(test, decoder, "ici?-");
	type_at(decoder, 12, 0, "-");
	expect_codes(test, decoder, "@c@?-");
}

static void a_page_written_again_keeps_its_slots(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);
	u8 first, last;

	type(decoder, EIGHT);
	first = code_at(decoder, 0);
	last = code_at(decoder, 7);
	rw1063_screen_clear(&decoder->screen);
	type(decoder, "ëà");
	KUNIT_EXPECT_EQ(test, code_at(decoder, 0), last);
	KUNIT_EXPECT_EQ(test, code_at(decoder, 1), first);
}

static void a_slot_just_left_is_the_last_choice(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);
	u8 before;

	type(decoder, "▁");
	before = code_at(decoder, 0);
	type_at(decoder, 0, 0, "▂");
	KUNIT_EXPECT_NE(test, code_at(decoder, 0), before);
}

static void a_defined_slot_is_the_last_to_be_lent(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);

	rw1063_screen_define(&decoder->screen, 7, box, sizeof(box));
	type(decoder, "àáâãèéê");
	KUNIT_EXPECT_EQ(test, rw1063_slots_of_user(&decoder->screen.slots), 0x80);
	type(decoder, "ë");
	expect_codes(test, decoder, "@@@@@@@@");
	KUNIT_EXPECT_EQ(test, rw1063_slots_of_user(&decoder->screen.slots), 0);
}

static void a_drawn_letter_moves_out_for_the_user(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);

	type(decoder, "é");
	KUNIT_ASSERT_EQ(test, code_at(decoder, 0), 7);
	rw1063_screen_define(&decoder->screen, 7, box, sizeof(box));
	type(decoder, "\x07");
	expect_codes(test, decoder, "@\x07");
	KUNIT_EXPECT_NE(test, code_at(decoder, 0), 7);
}

static void a_raw_code_holds_its_slot_while_it_shows(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);

	type(decoder, EIGHT "\x0f");
	expect_codes(test, decoder, "a@@@@@@@\x0f");
	type_at(decoder, 8, 0, "-");
	expect_codes(test, decoder, "@@@@@@@@-");
}

static void the_tall_font_has_four_slots(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);

	type(decoder, EIGHT);
	rw1063_screen_set_function(&decoder->screen, RW1063_FUNCTION_TALL, true);
	expect_codes(test, decoder, "a@a@e@e@");
	type(decoder, "\x01");
	expect_codes(test, decoder, "a@a@e@ee");
	rw1063_screen_set_function(&decoder->screen, RW1063_FUNCTION_TALL, false);
	expect_codes(test, decoder, "@@@@@@@e");
}

static struct kunit_case slots_cases[] = {
	KUNIT_CASE(equal_characters_share_a_slot),
	KUNIT_CASE(the_ninth_is_plain_until_a_slot_frees),
	KUNIT_CASE(a_page_written_again_keeps_its_slots),
	KUNIT_CASE(a_slot_just_left_is_the_last_choice),
	KUNIT_CASE(a_defined_slot_is_the_last_to_be_lent),
	KUNIT_CASE(a_drawn_letter_moves_out_for_the_user),
	KUNIT_CASE(a_raw_code_holds_its_slot_while_it_shows),
	KUNIT_CASE(the_tall_font_has_four_slots),
	{ }
};

static struct kunit_suite slots_suite = { .name = "rw1063-slots", .test_cases = slots_cases };
kunit_test_suite(slots_suite);
