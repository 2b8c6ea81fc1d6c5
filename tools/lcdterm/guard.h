/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GUARD_H
#define GUARD_H

#include "text/utf8.h"

/* No byte becomes more than four, and a few can be held over from the last call. */
#define GUARD_ROOM(size)	(4 * (size) + 16)

/*
 * In the output, this comes before a byte that needs more than libvterm does for it: a form
 * feed, or the last byte of an erase that follows text. It is never in the output otherwise.
 */
#define GUARD_MARK	0x1e

enum guard_place { GUARD_TEXT, GUARD_ESCAPE, GUARD_PARAMETERS, GUARD_STRING };
enum guard_cursor { CURSOR_UNASKED, CURSOR_SHOWN, CURSOR_HIDDEN };

/* The modes that change what plain text looks like. All zeros is a terminal's start. */
struct text_modes {
	/* The last byte of the sequence that chose the character sets G0 and G1, or 0 for ASCII. */
	char sets[2];
	bool shifted, insert, no_wrap, new_line;
};

/* The control sequence that is being read. */
struct guard_sequence {
	/* Its first byte that is neither a digit nor a separator, such as "?" or "(". */
	char prefix;
	int separators, digits, parameter;
	/* A bit for each number below 32 among the parameters so far, and bit 0 for the others. */
	u32 numbers;
	bool has_parameters;
};

/* What guard_filter() remembers from one call to the next. All zeros is the start. */
struct guard {
	/* Set by the caller: the input is Latin-1, and the kernel has put a CR before each LF. */
	bool latin1, cooked;

	struct text_modes modes;
	enum guard_cursor cursor;
	/* A line feed has come, and has not been passed on. */
	bool line_feed;

	enum guard_place place;
	struct guard_sequence sequence;
	struct rw1063_utf8 utf8;
	/* Nothing has moved the cursor since a character, and since an ASCII one nothing at all. */
	bool after_text, after_ascii;
	char *out;
};

size_t encode_utf8(u32 ch, char *out);
size_t guard_filter(struct guard *guard, const char *in, size_t size, char *out);

#endif
