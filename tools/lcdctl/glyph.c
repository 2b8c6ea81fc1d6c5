// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph: a character of the user's own, from a picture in text. */
#include "reader.h"

#define FULL_BLOCK	0x2588

static bool is_one_of(uint32_t ch, const char *set)
{
	return ch < 0x80 && strchr(set, ch);
}

static void read_picture(const struct options *options, unsigned char *rows)
{
	unsigned int row = 0, column = 0;
	struct reader reader;
	bool empty = true;
	uint32_t ch;

	reader_from_file(&reader, options->word_count > 1 ? options->words[1] : NULL, options);
	while ((ch = next_plain(&reader)) != END_OF_TEXT) {
		bool dot = is_one_of(ch, "#Xx@*1") || ch == FULL_BLOCK;

		if (ch == '\n') {
			row++;
			column = 0;
		} else if (ch == ' ' || ch == NO_BREAK_SPACE) {
			column++;
		} else if (dot || is_one_of(ch, "._-0")) {
			if (row >= RW1063_GLYPH_ROWS || column >= RW1063_GLYPH_COLUMNS)
				die(EXIT_BAD_INPUT,
				    "%s, line %u: a glyph is at most %d wide and %d high",
				    reader.name, row + 1, RW1063_GLYPH_COLUMNS,
				    RW1063_GLYPH_ROWS);
			rows[row] |= dot << (RW1063_GLYPH_COLUMNS - ++column);
			empty = false;
		} else if (rw1063_charset_class(ch) != RW1063_CLASS_INVISIBLE) {
			die(EXIT_BAD_INPUT,
			    "%s, line %u, column %u: use # for a dot and . for none",
			    reader.name, row + 1, column + 1);
		}
	}

	reader_finish(&reader);
	if (empty)
		die(EXIT_BAD_INPUT, "%s has no picture: draw it with # and .", reader.name);
}

int command_glyph(const struct options *options)
{
	int i, slot = parse_number("the slot", options->words[0], 0, RW1063_SLOTS - 1);
	unsigned char rows[RW1063_GLYPH_ROWS] = { 0 };
	struct message message;
	struct field field;

	field_open(&field, options);
	read_picture(options, rows);

	fprintf(message_begin(&message), "\033[LG%d", slot);
	for (i = 0; i < RW1063_GLYPH_ROWS; i++)
		fprintf(message.out, "%02x", rows[i]);
	fputc(';', message.out);
	if (options->row >= 0 || options->column >= 0)
		fprintf(message.out, "\033[Lx%dy%d;%c" CURSOR_HOME, field.left, field.top, slot);

	return send_message(&message, options);
}
