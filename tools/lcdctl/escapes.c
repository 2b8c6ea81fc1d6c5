// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps commands out of text. Terminal escape sequences (ECMA-48) and control
 * characters are dropped, because the charlcd core would obey some of them and
 * swallow what follows the others. No sequence reaches past the end of its line.
 */
#include "reader.h"
#include "text/sequence.h"

/* The one-character forms of "ESC [" and "ESC \". */
#define CSI	0x9b
#define ST	0x9c

/* Consume the rest of a sequence, and return the character that follows it. */
static uint32_t skip_sequence(struct reader *reader, enum rw1063_sequence state)
{
	uint32_t ch;

	do {
		ch = reader_next(reader);
		if (ch == END_OF_TEXT || ch == ST)
			return ch;
		state = rw1063_sequence_next(state, ch);
	} while (rw1063_sequence_goes_on(state));

	return state == RW1063_SEQUENCE_WHOLE ? reader_next(reader) : ch;
}

/* The next character to show, a line end or END_OF_TEXT. A tab is a space, as it is to the core. */
uint32_t next_plain(struct reader *reader)
{
	uint32_t ch = reader_next(reader);

	for (;;) {
		if (ch == RW1063_ESC)
			ch = skip_sequence(reader, RW1063_SEQUENCE_ESCAPE);
		else if (ch == CSI)
			ch = skip_sequence(reader, RW1063_SEQUENCE_PARAMETERS);
		else if (ch == '\t')
			return ' ';
		else if (ch != '\n' && ch != '\r' && (ch < ' ' || (ch >= DEL && ch <= LAST_C1)))
			ch = reader_next(reader);
		else
			return ch;
	}
}
