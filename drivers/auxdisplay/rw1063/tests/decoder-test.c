// SPDX-License-Identifier: GPL-2.0
/* Bytes that are held back, line ends, and reading the screen. */
#include "fixture.h"

static void the_last_column_takes_a_whole_character(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 4, 2);

	type(term, "abc千x");
	type_at(term, 3, 1, "o\u0308");
	expect_codes(test, term, "abc\xfa   \xef");
}

static void an_accent_beyond_the_row_finds_no_letter(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 2, 1);

	type(term, "aou\u0308");
	expect_codes(test, term, "ao");
}

static void a_copy_shows_what_is_held_and_the_original_goes_on(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 4, 1), *copy = new_term(test, 4, 1);

	type(term, "a\xe5\x8d");
	KUNIT_EXPECT_EQ(test, rw1063_term_column(term), 3);
	rw1063_term_copy(copy, term);
	expect_codes(test, copy, "a\xe5\x8d ");

	type(term, "\x83");
	KUNIT_EXPECT_EQ(test, rw1063_term_column(term), 2);
	expect_codes(test, term, "a\xfa  ");
}

static void a_line_feed_undoes_a_carriage_return(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 4, 1);

	type_at(term, 0, 0, "wxyz");
	type_at(term, 0, 0, "ab");
	rw1063_term_return(term);
	rw1063_term_return(term);
	type(term, " ");
	rw1063_term_end_line(term);
	expect_codes(test, term, "ab  ");
}

static void a_typed_space_does_not(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 4, 1);

	type(term, "abc");
	rw1063_term_return(term);
	type(term, " X");
	expect_codes(test, term, " Xc ");
}

static void raw_passes_every_byte(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 4, 1);

	term->encoding = RW1063_ENCODING_RAW;
	type(term, "é\\~");
	expect_codes(test, term, "\xc3\xa9\\~");
}

static void the_screen_reads_back_as_utf8(struct kunit *test)
{
	struct rw1063_term *term = new_term(test, 4, 2);
	char text[32] = { };

	type_at(term, 0, 0, "e\u0301€中!");
	type_at(term, 0, 1, "\xdf\x01カ\xb1");
	rw1063_term_text(term, text);
	KUNIT_EXPECT_STREQ(test, (char *)text, "é€?!\n°\ufffdｶｱ\n");
}

static struct kunit_case term_cases[] = {
	KUNIT_CASE(the_last_column_takes_a_whole_character),
	KUNIT_CASE(an_accent_beyond_the_row_finds_no_letter),
	KUNIT_CASE(a_copy_shows_what_is_held_and_the_original_goes_on),
	KUNIT_CASE(a_line_feed_undoes_a_carriage_return),
	KUNIT_CASE(a_typed_space_does_not),
	KUNIT_CASE(raw_passes_every_byte),
	KUNIT_CASE(the_screen_reads_back_as_utf8),
	{ }
};

static struct kunit_suite term_suite = { .name = "rw1063-term", .test_cases = term_cases };
kunit_test_suite(term_suite);
