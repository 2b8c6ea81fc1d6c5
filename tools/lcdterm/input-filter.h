/* SPDX-License-Identifier: GPL-2.0 */
#ifndef INPUT_FILTER_H
#define INPUT_FILTER_H

#include "line-feed.h"
#include "modes.h"
#include "text/utf8.h"

/* No byte becomes more than four, and a few can be held over from the last call. */
#define FILTER_ROOM(size)	(4 * (size) + 16)

/*
 * In the output, this comes before what needs more than libvterm does for it: a form feed,
 * the last byte of an erase that follows text, or a struct repeat. It is nowhere else.
 */
#define FILTER_MARK	0x1e

/* The letter is "b", as in the sequence that repeats a character. */
struct repeat {
	char letter, character;
	u16 count;
};

enum filter_place { IN_TEXT, IN_ESCAPE, IN_PARAMETERS, IN_STRING };

/* What the filter remembers from one call to the next. All zeros is the start. */
struct input_filter {
	/* Set by the caller: the input is Latin-1. */
	bool latin1;

	struct modes modes;
	struct line_feed line_feed;

	enum filter_place place;
	struct sequence sequence;
	struct rw1063_utf8 utf8;
	/* Nothing has moved the cursor since a character. */
	bool after_text;
	/* The last character, if it was ASCII and nothing at all has come since; else 0. */
	char repeatable;
	char *out;
};

u32 decode_latin1(u8 byte);
size_t filter_input(struct input_filter *filter, const char *in, size_t size, char *out);

#endif
