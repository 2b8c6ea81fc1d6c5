/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_TESTS_FIXTURE_H
#define RW1063_TESTS_FIXTURE_H

#include <kunit/test.h>

#include "../controller/instructions.h"
#include "../text/decoder.h"
#include "../text/slots.h"

/* An HD44780's memory. */
static const struct rw1063_memory_map ring __maybe_unused = { 0x40, true };

/* A blank screen on one controller with the Japanese ROM. */
static inline struct rw1063_decoder *new_decoder(struct kunit *test, u8 columns, u8 rows)
{
	struct rw1063_decoder *decoder = kunit_kzalloc(test, sizeof(*decoder), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, decoder);
	decoder->screen.cells = kunit_kcalloc(test, columns * rows, sizeof(struct rw1063_cell),
					      GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, decoder->screen.cells);
	decoder->screen.geometry = (struct rw1063_geometry){ columns, rows, rows };
	rw1063_screen_reset(&decoder->screen);

	return decoder;
}

static inline void type(struct rw1063_decoder *decoder, const char *text)
{
	while (*text)
		rw1063_decoder_write(decoder, *text++);
}

static inline void type_at(struct rw1063_decoder *decoder, unsigned int x, unsigned int y,
			   const char *text)
{
	rw1063_decoder_flush(decoder);
	rw1063_screen_move(&decoder->screen, x, y);
	type(decoder, text);
	rw1063_decoder_flush(decoder);
}

/* The codes of the first cells, with '@' for one that shows a drawn glyph. */
static inline const char *codes(struct kunit *test, struct rw1063_decoder *decoder, size_t count)
{
	char *text = kunit_kzalloc(test, count + 1, GFP_KERNEL);
	struct rw1063_slots slots = { };
	size_t i;

	KUNIT_ASSERT_NOT_NULL(test, text);
	rw1063_decoder_flush(decoder);
	rw1063_slots_lend(&slots, &decoder->screen);
	for (i = 0; i < count; i++) {
		const struct rw1063_cell *cell = &decoder->screen.cells[i];

		text[i] = rw1063_slots_code(&slots, cell) != cell->code ? '@' : cell->code;
	}

	return text;
}

static inline void expect_codes(struct kunit *test, struct rw1063_decoder *decoder,
				const char *expected)
{
	KUNIT_EXPECT_STREQ(test, codes(test, decoder, strlen(expected)), expected);
}

#endif
