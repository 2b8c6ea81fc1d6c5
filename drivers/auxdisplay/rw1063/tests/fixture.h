/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_TESTS_FIXTURE_H
#define RW1063_TESTS_FIXTURE_H

#include <kunit/test.h>

#include "../term.h"

/* A blank terminal on one controller with the Japanese ROM. */
static inline struct rw1063_term *new_term(struct kunit *test, u8 columns, u8 rows)
{
	struct rw1063_term *term = kunit_kzalloc(test, sizeof(*term), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, term);
	term->screen.cells = kunit_kcalloc(test, columns * rows, sizeof(struct rw1063_cell),
					   GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, term->screen.cells);
	term->screen.geometry = (struct rw1063_geometry){ columns, rows, rows };
	rw1063_screen_reset(&term->screen);

	return term;
}

static inline void type(struct rw1063_term *term, const char *text)
{
	while (*text)
		rw1063_term_write(term, *text++);
}

static inline void type_at(struct rw1063_term *term, unsigned int x, unsigned int y,
			   const char *text)
{
	rw1063_term_settle(term);
	rw1063_screen_move(&term->screen, x, y);
	type(term, text);
	rw1063_term_settle(term);
}

/* The codes of the first cells, with '@' for one that shows a drawn glyph. */
static inline const char *codes(struct kunit *test, struct rw1063_term *term, size_t count)
{
	char *text = kunit_kzalloc(test, count + 1, GFP_KERNEL);
	size_t i;

	KUNIT_ASSERT_NOT_NULL(test, text);
	rw1063_term_settle(term);
	for (i = 0; i < count; i++) {
		const struct rw1063_cell *cell = &term->screen.cells[i];

		text[i] = cell->glyph && cell->code < RW1063_SLOTS ? '@' : cell->code;
	}

	return text;
}

static inline void expect_codes(struct kunit *test, struct rw1063_term *term, const char *expected)
{
	KUNIT_EXPECT_STREQ(test, codes(test, term, strlen(expected)), expected);
}

#endif
