// SPDX-License-Identifier: GPL-2.0
/* Bytes that are held back, and reading the screen. */
#include "fixture.h"

static void the_last_column_takes_a_whole_character(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 4, 2);

	type(decoder, "abc千x");
	type_at(decoder, 3, 1, "o\u0308");
	expect_codes(test, decoder, "abc\xfa   \xef");
}

static void an_accent_beyond_the_row_finds_no_letter(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 2, 1);

	type(decoder, "aou\u0308");
	expect_codes(test, decoder, "ao");
}

static void a_copy_shows_what_is_held_and_the_original_goes_on(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 4, 1), *copy = new_decoder(test, 4, 1);

	type(decoder, "a\xe5\x8d");
	rw1063_decoder_copy(&copy->screen, decoder);
	expect_codes(test, copy, "a\xe5\x8d ");

	type(decoder, "\x83");
	KUNIT_EXPECT_EQ(test, decoder->screen.x, 2);
	expect_codes(test, decoder, "a\xfa  ");
}

static void the_column_counts_what_is_held(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 4, 1);

	type(decoder, "ab\xf0");
	KUNIT_EXPECT_EQ(test, rw1063_decoder_column(decoder), 3);
	type(decoder, "\x9f\x98");
	KUNIT_EXPECT_EQ(test, rw1063_decoder_column(decoder), 4);
	type(decoder, "\x80");
	KUNIT_EXPECT_EQ(test, rw1063_decoder_column(decoder), 3);
}

static void raw_passes_every_byte(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 4, 1);

	decoder->encoding = RW1063_ENCODING_RAW;
	type(decoder, "é\\~");
	expect_codes(test, decoder, "\xc3\xa9\\~");
}

static void the_screen_reads_back_as_utf8(struct kunit *test)
{
	struct rw1063_decoder *decoder = new_decoder(test, 4, 2);
	char text[32] = { };

	type_at(decoder, 0, 0, "e\u0301€中!");
	type_at(decoder, 0, 1, "\xdf\x01カ\xb1");
	rw1063_screen_text(&decoder->screen, text);
	KUNIT_EXPECT_STREQ(test, (char *)text, "é€?!\n°\ufffdｶｱ\n");
}

static struct kunit_case decoder_cases[] = {
	KUNIT_CASE(the_last_column_takes_a_whole_character),
	KUNIT_CASE(an_accent_beyond_the_row_finds_no_letter),
	KUNIT_CASE(a_copy_shows_what_is_held_and_the_original_goes_on),
	KUNIT_CASE(the_column_counts_what_is_held),
	KUNIT_CASE(raw_passes_every_byte),
	KUNIT_CASE(the_screen_reads_back_as_utf8),
	{ }
};

static struct kunit_suite decoder_suite = { .name = "rw1063-decoder", .test_cases = decoder_cases };
kunit_test_suite(decoder_suite);
