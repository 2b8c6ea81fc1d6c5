// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: a character of the user's own, from a picture in text. */
#include <string.h>

#include "lcdctl.h"

#define GLYPH_ROWS	8
#define GLYPH_COLUMNS	5
#define LAST_SLOT	7

#define FULL_BLOCK	0x2588
#define NO_BREAK_SPACE	0xa0

static bool is_one_of(uint32_t ch, const char *set)
{
	return ch < 0x80 && strchr(set, ch);
}

static void read_picture(const struct display *display, const char *path, unsigned char *rows)
{
	unsigned int row = 0, column = 0;
	struct reader reader;
	bool empty = true;
	uint32_t ch;

	reader_from_file(&reader, path);
	while ((ch = next_plain(&reader)) != END_OF_TEXT) {
		bool dot = is_one_of(ch, "#Xx@*1") || ch == FULL_BLOCK;

		if (ch == '\n') {
			row++;
			column = 0;
		} else if (ch == ' ' || ch == NO_BREAK_SPACE) {
			column++;
		} else if (dot || is_one_of(ch, "._-0")) {
			if (row >= GLYPH_ROWS || column >= GLYPH_COLUMNS)
				die(EXIT_BAD_INPUT,
				    "%s, line %u: a glyph is at most %d wide and %d high",
				    reader.name, row + 1, GLYPH_COLUMNS, GLYPH_ROWS);
			rows[row] |= dot << (GLYPH_COLUMNS - ++column);
			empty = false;
		} else if (char_width(display, ch)) {
			die(EXIT_BAD_INPUT,
			    "%s, line %u, column %u: use # for a dot and . for none",
			    reader.name, row + 1, column + 1);
		}
	}

	if (empty)
		die(EXIT_BAD_INPUT, "%s has no picture: draw it with # and .", reader.name);
}

int command_glyph(const struct options *options)
{
	int slot = parse_number("the slot", options->words[0], 0, LAST_SLOT);
	unsigned char rows[GLYPH_ROWS] = { 0 };
	struct display display;
	FILE *message;
	int i, row;

	display_open(&display, options);
	row = display_row(&display, options);
	if (options->column >= display.columns)
		die(EXIT_BAD_INPUT, "--column is %d, but the columns are 0 to %d",
		    options->column, display.columns - 1);
	read_picture(&display, options->word_count > 1 ? options->words[1] : NULL, rows);

	message = display_begin();
	fprintf(message, "\033[LG%d", slot);
	for (i = 0; i < GLYPH_ROWS; i++)
		fprintf(message, "%02x", rows[i]);
	fputc(';', message);
	if (options->row >= 0 || options->column >= 0)
		fprintf(message, "\033[Lx%dy%d;%c", options->column < 0 ? 0 : options->column,
			row, slot);

	return display_send(&display, message);
}
