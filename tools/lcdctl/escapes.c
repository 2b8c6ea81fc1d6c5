// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps commands out of text. Terminal escape sequences (ECMA-48) and control
 * characters are dropped, because the charlcd core would obey some of them and
 * swallow what follows the others. No sequence reaches past the end of its line.
 */
#include "reader.h"

#define BEL	0x07
#define ESC	0x1b
#define DEL	0x7f
#define CSI	0x9b
#define ST	0x9c

static bool within(uint32_t ch, uint32_t low, uint32_t high)
{
	return ch >= low && ch <= high;
}

/* These consume a sequence, and return the character that follows it. */
static uint32_t skip_to_final(struct reader *reader, uint32_t ch, uint32_t first_final)
{
	while (within(ch, ' ', first_final - 1))
		ch = reader_next(reader);

	return within(ch, first_final, '~') ? reader_next(reader) : ch;
}

/* A window title or a link. If ESC ends it, that starts a sequence of its own. */
static uint32_t skip_string(struct reader *reader)
{
	uint32_t ch;

	do {
		ch = reader_next(reader);
	} while (ch != BEL && ch != ST && ch != ESC && ch != '\n' && ch != END_OF_TEXT);

	return ch;
}

static uint32_t skip_escape(struct reader *reader)
{
	uint32_t ch = reader_next(reader);

	if (ch == '[')
		return skip_to_final(reader, reader_next(reader), '@');
	if (within(ch, '@', '_') && strchr("]PX^_", ch))
		return skip_string(reader);

	return skip_to_final(reader, ch, '0');
}

/* The next character to show, a line end or END_OF_TEXT. A tab is a space, as it is to the core. */
uint32_t next_plain(struct reader *reader)
{
	uint32_t ch = reader_next(reader);

	for (;;) {
		if (ch == ESC)
			ch = skip_escape(reader);
		else if (ch == CSI)
			ch = skip_to_final(reader, reader_next(reader), '@');
		else if (ch == '\t')
			return ' ';
		else if (ch != '\n' && ch != '\r' && (ch < ' ' || within(ch, DEL, 0x9f)))
			ch = reader_next(reader);
		else
			return ch;
	}
}
