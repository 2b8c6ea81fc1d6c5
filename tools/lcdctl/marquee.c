// SPDX-License-Identifier: GPL-2.0
/* lcdctl marquee: one row scrolls, and the others stay free for other uses. */
#include <unistd.h>

#include "reader.h"

/* The glass takes up to 200 ms to turn, so faster text smears. */
#define DEFAULT_DELAY_MS	300

/* Twenty minutes of text at that pace. */
#define MAX_CHARS		4096

/* The spaces between the end of the text and its start coming round again. */
#define GAP			3

static u16 text[MAX_CHARS * RW1063_MAX_CELLS_PER_CHAR + GAP];

/* Returns the number of cells. */
static int read_marquee(const struct field *field)
{
	struct rw1063_cluster cluster = { 0 };
	int length = 0, chars = 0;
	struct reader reader;
	uint32_t ch;

	reader_from_options(&reader, field->options);
	while ((ch = next_plain(&reader)) != END_OF_TEXT) {
		if (chars++ == MAX_CHARS)
			die(EXIT_BAD_INPUT, "a marquee takes at most %d characters", MAX_CHARS);
		length = cells_add(text, length, ARRAY_SIZE(text), &cluster, &field->display,
				   ch == '\n' ? ' ' : ch);
	}
	reader_finish(&reader);

	while (length && text[length - 1] == ' ')
		length--;

	return length;
}

static int draw_from(const struct field *field, int start, int length)
{
	struct grid grid = { 0 };
	u16 cells[MAX_COLUMNS];
	int i;

	for (i = 0; i < length && i < field->width; i++)
		cells[i] = text[(start + i) % length];
	field_put(field, &grid, 0, cells, i);

	return field_show(field, &grid, false);
}

int command_marquee(const struct options *options)
{
	int delay_ms = options->delay_ms < 0 ? DEFAULT_DELAY_MS : options->delay_ms;
	int rounds = options->count < 0 && options->preview ? 1 : options->count, length, i;
	struct field field;

	field_open(&field, options);
	length = read_marquee(&field);
	if (length <= field.width)
		return draw_from(&field, 0, length);

	for (i = 0; i < GAP; i++)
		text[length++] = ' ';

	while (rounds < 0 || rounds--) {
		for (i = 0; i < length; i++) {
			draw_from(&field, i, length);
			/* Nobody is watching a preview that goes into a file. */
			if (!options->preview || isatty(STDOUT_FILENO))
				sleep_ms(delay_ms);
		}
	}

	return draw_from(&field, 0, length);
}
