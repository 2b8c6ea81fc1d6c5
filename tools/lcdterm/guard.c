// SPDX-License-Identifier: GPL-2.0
/*
 * Keeps from libvterm the input that would crash or hang it. Anyone in the group "lcd"
 * can write anything, a binary file included. This file interprets no sequence; it only
 * follows where they start and end, to avoid these faults of versions 0.1 to 0.3:
 *
 * - A sequence's parameters are stored in an array of 16 without a check.
 * - It loops as often as a parameter says, and overflows on large ones.
 * - "Repeat the last character" runs off the row, or never ends, unless that was narrow.
 * - Double-width lines and side margins can leave the cursor outside the row.
 * - So can a C1 control in UTF-8, whose width is -1, and a combining mark whose width is 2.
 * - A character that is split between two writes is garbled.
 */
#include "guard.h"

#define MAX_SEPARATORS	15
/* No display has more than 80 columns, and the longest mode numbers have four digits. */
#define MAX_DIGITS	4

#define BELL		0x07
#define CANCEL		0x18
#define SUBSTITUTE	0x1a
#define ESC		0x1b
#define DEL		0x7f
#define LAST_C1		0x9f

/* The byte after ESC, and the last bytes of two control sequences. */
#define LINE_SIZE	'#'
#define REPEAT		'b'
#define SIDE_MARGINS	's'

/* The wide combining marks: tone marks, and the two voicing marks of kana. */
#define FIRST_TONE	0x302a
#define LAST_TONE	0x302f
#define VOICED		0x3099
#define NARROW_VOICED	0xff9e

/* These functions return the byte to pass on in place of @byte, or -1 for none. */
static int guard_parameter(struct guard *guard, u8 byte)
{
	if (byte >= '0' && byte <= '9') {
		if (guard->digits == MAX_DIGITS)
			return -1;
		guard->digits++;
	} else if (byte == ';' || byte == ':') {
		if (guard->separators == MAX_SEPARATORS)
			return -1;
		guard->separators++;
		guard->digits = 0;
	} else if (byte >= '@') {
		bool harmful = byte == SIDE_MARGINS || (byte == REPEAT && !guard->after_ascii);

		guard->place = GUARD_TEXT;
		guard->after_ascii = false;
		return harmful ? CANCEL : byte;
	}

	return byte;
}

static int guard_escape(struct guard *guard, u8 byte)
{
	guard->separators = 0;
	guard->digits = 0;
	guard->after_ascii &= byte == '[';

	if (byte == '[')
		guard->place = GUARD_PARAMETERS;
	else if (strchr("]P_^X", byte))
		guard->place = GUARD_STRING;
	else if (byte == LINE_SIZE)
		guard->place = GUARD_LINE_SIZE;
	else if (byte >= '0')
		guard->place = GUARD_TEXT;

	return byte;
}

static int guard_ascii(struct guard *guard, u8 byte)
{
	enum guard_place place = guard->place;

	if (byte == ESC) {
		guard->after_ascii &= place == GUARD_TEXT;
		guard->place = GUARD_ESCAPE;
	} else if (byte < ' ' || byte == DEL) {
		/* Other control characters take effect at once, and the sequence goes on. */
		if (byte == CANCEL || byte == SUBSTITUTE || (byte == BELL && place == GUARD_STRING))
			guard->place = GUARD_TEXT;
		guard->after_ascii = false;
	} else if (place == GUARD_TEXT || place == GUARD_STRING) {
		guard->after_ascii = place == GUARD_TEXT;
	} else if (place == GUARD_LINE_SIZE) {
		guard->place = GUARD_TEXT;
		byte = CANCEL;
	} else {
		return (place == GUARD_ESCAPE ? guard_escape : guard_parameter)(guard, byte);
	}

	return byte;
}

/* Store @ch, which is not ASCII and whose bytes are in @whole. Returns the end. */
static char *guard_wide(struct guard *guard, char *out, u32 ch, const struct rw1063_utf8 *whole,
			u8 last)
{
	if (guard->place != GUARD_TEXT && guard->place != GUARD_STRING)
		*out++ = guard_ascii(guard, CANCEL);
	guard->after_ascii = false;

	if (ch <= LAST_C1 || (ch >= FIRST_TONE && ch <= LAST_TONE))
		return out;
	if (ch == VOICED || ch == VOICED + 1)
		return out + rw1063_utf8_encode(ch - VOICED + NARROW_VOICED, out);

	out = mempcpy(out, whole->bytes, whole->len);
	*out++ = last;

	return out;
}

static char *guard_put(struct guard *guard, char *out, u8 byte)
{
	int kept = guard_ascii(guard, byte);

	if (kept >= 0)
		*out++ = kept;

	return out;
}

/* Filter @in into @out, which needs GUARD_ROOM(@size) bytes. Returns how many were stored. */
size_t guard_filter(struct guard *guard, const char *in, size_t size, char *out)
{
	const char *start = out;

	for (; size--; in++) {
		struct rw1063_utf8 before = guard->utf8;
		u8 byte = *in;
		u32 ch;

		/* What is not UTF-8 shows as a question mark. */
		if (before.len && !rw1063_utf8_accepts(&before, byte)) {
			guard->utf8.len = 0;
			out = guard_put(guard, out, '?');
		}

		if (byte <= DEL || !rw1063_utf8_accepts(&guard->utf8, byte)) {
			out = guard_put(guard, out, byte <= DEL ? byte : '?');
			continue;
		}

		ch = rw1063_utf8_push(&guard->utf8, byte);
		if (ch)
			out = guard_wide(guard, out, ch, &before, byte);
	}

	return out - start;
}
