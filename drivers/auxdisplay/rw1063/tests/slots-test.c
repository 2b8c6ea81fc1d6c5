// SPDX-License-Identifier: GPL-2.0
/* The rules for lending CGRAM; '@' is a glyph that is drawn. */
#include <linux/prandom.h>

#include "fixture.h"

#define EIGHT	"àáâãèéêë"

/* Eight letters that nothing resembles. */
#define NEEDY	"ДЖджлыюя"

static const u8 box[RW1063_GLYPH_ROWS] = { 31, 17, 17, 17, 17, 17, 31 };

/* Lend @slots for the screen as it is now, and return the code of its cell @x. */
static u8 code_at(struct rw1063_slots *slots, const struct rw1063_decoder *decoder, unsigned int x)
{
	rw1063_slots_lend(slots, &decoder->screen);

	return rw1063_slots_code(slots, &decoder->screen.cells[x]);
}

static void equal_characters_share_a_slot(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);

	type(decoder, EIGHT "éёà");
	expect_codes(test, decoder, "@@@@@@@@@@@");
}

static void the_ninth_has_a_stand_in_until_a_slot_frees(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);

	type(decoder, "č" EIGHT);
	expect_codes(test, decoder, "c@@@@@@@@");
	type_at(decoder, 4, 0, "-");
	expect_codes(test, decoder, "@@@@-");
}

static void the_needier_and_then_the_commoner_come_first(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 24, 1);

	type(decoder, "тттééééииджлфцыю");
	expect_codes(test, decoder, "TTTeeee@@@@@@@@@");
	type(decoder, "шшш");
	expect_codes(test, decoder, "TTTeeeeuu@@@@@@@@@@");
}

static void a_stand_in_is_the_capital_or_has_the_shape(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 24, 1);

	type(decoder, NEEDY "вкмнтηωпбзь");
	expect_codes(test, decoder, "@@@@@@@@BKMHTH\364\36763b");

	/* This ROM has all the capitals but one. */
	decoder = new_decoder(test, 24, 1);
	decoder->screen.rom = RW1063_ROM_A02;
	type(decoder, NEEDY "ьЬэ");
	expect_codes(test, decoder, "\x81\x82@@@@@\xad@@@");
}

static void a_block_without_a_slot_is_blank_or_full(struct kunit *test)
{
	struct rw1063_cell cell, full;
	unsigned int rom, ch;

	for (rom = 0; rom < RW1063_ALL_ROMS; rom++) {
		rw1063_charset_cell(rom, 0x2588, &full);
		for (ch = 0x2580; ch <= 0x2594; ch++) {
			KUNIT_ASSERT_TRUE(test, rw1063_charset_cell(rom, ch, &cell));
			KUNIT_EXPECT_TRUE_MSG(test, cell.code == ' ' || cell.code == full.code,
					      "U+%04X", ch);
		}
	}
}

static void a_page_written_again_keeps_its_slots(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);
	struct rw1063_slots slots = { };
	u8 first, last;

	type(decoder, EIGHT);
	first = code_at(&slots, decoder, 0);
	last = code_at(&slots, decoder, 7);
	rw1063_screen_clear(&decoder->screen);
	KUNIT_EXPECT_EQ(test, code_at(&slots, decoder, 0), ' ');
	type(decoder, "ëà");
	KUNIT_EXPECT_EQ(test, code_at(&slots, decoder, 0), last);
	KUNIT_EXPECT_EQ(test, code_at(&slots, decoder, 1), first);
}

static void a_slot_just_left_is_the_last_choice(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);
	struct rw1063_slots slots = { };
	u8 before;

	type(decoder, "▁");
	before = code_at(&slots, decoder, 0);
	type_at(decoder, 0, 0, "▂");
	KUNIT_EXPECT_NE(test, code_at(&slots, decoder, 0), before);
}

static void a_defined_slot_is_the_last_to_be_lent(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);
	struct rw1063_slots slots = { };

	rw1063_screen_define(&decoder->screen, 7, box, sizeof(box));
	type(decoder, "àáâãèéê");
	rw1063_slots_lend(&slots, &decoder->screen);
	KUNIT_EXPECT_EQ(test, slots.of_user, 0x80);
	type(decoder, "ë");
	KUNIT_EXPECT_EQ(test, code_at(&slots, decoder, 7), 7);
	KUNIT_EXPECT_EQ(test, slots.of_user, 0);
}

static void a_drawn_letter_moves_out_for_the_user(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);
	struct rw1063_slots slots = { };

	type(decoder, "é");
	KUNIT_ASSERT_EQ(test, code_at(&slots, decoder, 0), 7);
	type(decoder, "\x07");
	KUNIT_EXPECT_LT(test, code_at(&slots, decoder, 0), 7);
}

static void a_raw_code_holds_its_slot_while_it_shows(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);

	type(decoder, NEEDY "\x0f");
	expect_codes(test, decoder, "@@@@@@@R\x0f");
	type_at(decoder, 8, 0, "-");
	expect_codes(test, decoder, "@@@@@@@@-");
}

static void the_tall_font_has_four_slots(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 16, 1);

	type(decoder, EIGHT);
	rw1063_screen_set_function(&decoder->screen, RW1063_FUNCTION_TALL, true);
	expect_codes(test, decoder, "@@@@eeee");
	type(decoder, "\x01");
	expect_codes(test, decoder, "@@@aeeee");
	rw1063_screen_set_function(&decoder->screen, RW1063_FUNCTION_TALL, false);
	expect_codes(test, decoder, "@@@@@@@e");
}

/* Whether the cell is in a slot that the glass is sure to have (2), in another (1), or in none. */
static int how_drawn(const struct rw1063_slots *slots, const struct rw1063_screen *screen,
		     const struct rw1063_cell *cell)
{
	u8 code = rw1063_slots_code(slots, cell);

	if (code == cell->code)
		return 0;

	return screen->geometry.maybe_absent_slots & BIT(code) ? 1 : 2;
}

static void expect_as_if_fresh(struct kunit *test, const struct rw1063_slots *slots,
			       const struct rw1063_screen *screen)
{
	unsigned int i, least_drawn = U8_MAX, most_left = 0;
	struct rw1063_slots fresh = { };

	rw1063_slots_lend(&fresh, screen);
	for (i = 0; i < rw1063_cell_count(&screen->geometry); i++) {
		const struct rw1063_cell *cell = &screen->cells[i];
		int drawn = how_drawn(slots, screen, cell);

		KUNIT_ASSERT_EQ(test, drawn, how_drawn(&fresh, screen, cell));
		if (drawn)
			least_drawn = min_t(unsigned int, least_drawn, cell->need);
		else if (cell->glyph)
			most_left = max_t(unsigned int, most_left, cell->need);
		else
			KUNIT_ASSERT_FALSE(test, rw1063_slots_of(0, cell->code) & slots->lent);
	}

	KUNIT_ASSERT_GE(test, least_drawn, most_left);
	if (most_left)
		KUNIT_ASSERT_EQ(test, slots->lent | slots->of_user, 0xff);
}

static void what_is_drawn_depends_on_the_screen_alone(struct kunit *test)
{
	static const char * const words[] = {
		"Завтра", "облачно", "небольшой", "дождь", "ψυχή",
		"βροχή", "příliš", "▁▃▅", "██▍", "«♥»", "\x01", "\x07",
		"        ", "plain text",
	};
	struct rnd_state random;
	unsigned int rom, step;

	for (rom = 0; rom < RW1063_ALL_ROMS; rom++) {
		struct rw1063_decoder *decoder = new_decoder(test, 16, 2);
		struct rw1063_slots slots = { };

		prandom_seed_state(&random, rom);
		decoder->screen.rom = rom;
		decoder->screen.geometry.maybe_absent_slots = rom % 2 ? 0 : 0xc0;
		for (step = 0; step < 300; step++) {
			u32 dice = prandom_u32_state(&random);

			type_at(decoder, dice % 16, dice / 16 % 2,
				words[dice / 32 % ARRAY_SIZE(words)]);
			rw1063_slots_lend(&slots, &decoder->screen);
			expect_as_if_fresh(test, &slots, &decoder->screen);
		}
	}
}

static struct kunit_case slots_cases[] = {
	KUNIT_CASE(equal_characters_share_a_slot),
	KUNIT_CASE(the_ninth_has_a_stand_in_until_a_slot_frees),
	KUNIT_CASE(the_needier_and_then_the_commoner_come_first),
	KUNIT_CASE(a_stand_in_is_the_capital_or_has_the_shape),
	KUNIT_CASE(a_block_without_a_slot_is_blank_or_full),
	KUNIT_CASE(a_page_written_again_keeps_its_slots),
	KUNIT_CASE(a_slot_just_left_is_the_last_choice),
	KUNIT_CASE(a_defined_slot_is_the_last_to_be_lent),
	KUNIT_CASE(a_drawn_letter_moves_out_for_the_user),
	KUNIT_CASE(a_raw_code_holds_its_slot_while_it_shows),
	KUNIT_CASE(the_tall_font_has_four_slots),
	KUNIT_CASE(what_is_drawn_depends_on_the_screen_alone),
	{ }
};

static struct kunit_suite slots_suite = { .name = "rw1063-slots", .test_cases = slots_cases };
kunit_test_suite(slots_suite);
