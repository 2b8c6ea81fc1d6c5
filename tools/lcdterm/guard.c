// SPDX-License-Identifier: GPL-2.0
/*
 * Prepares the input for libvterm. Anyone in the group "lcd" can write anything, a binary
 * file included, so this avoids these faults of versions 0.1 to 0.3:
 *
 * - A sequence's parameters are stored in an array of 16 without a check.
 * - It loops as often as a parameter says, and overflows on large ones.
 * - "Repeat the last character" runs off the row, or never ends, unless that was narrow.
 * - Double-width lines and side margins can leave the cursor outside the row.
 * - So can a C1 control in UTF-8, whose width is -1, and a combining mark whose width is 2.
 * - A character that is split between two writes is garbled.
 *
 * It also notes the modes that libvterm does not tell, and holds each line feed back until
 * something depends on it. On two rows, the empty row after a final one would be half the
 * display. A control character takes effect even in the middle of a sequence, so the line
 * feed can be passed on just before the last byte, when the sequence is known.
 */
#include "guard.h"

#define MAX_SEPARATORS	15
/* No display has more than 80 columns, and the longest mode numbers have four digits. */
#define MAX_DIGITS	4

#define BELL		0x07
#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f
#define CANCEL		0x18
#define SUBSTITUTE	0x1a
#define ESC		0x1b
#define DEL		0x7f
#define LAST_C1		0x9f
#define REPLACEMENT	0xfffd

/* The numbers of two standard modes, and of two of DEC's. */
#define MODE_INSERT	4
#define MODE_NEW_LINE	20
#define MODE_WRAP	7
#define MODE_CURSOR	25

/* The wide combining marks: tone marks, and the two voicing marks of kana. */
#define FIRST_TONE	0x302a
#define LAST_TONE	0x302f
#define VOICED		0x3099
#define NARROW_VOICED	0xff9e

/* Returns the number of bytes stored, at most 4. */
size_t encode_utf8(u32 ch, char *out)
{
	int i;

	if (ch <= U16_MAX)
		return rw1063_utf8_encode(ch, out);

	for (i = 3; i; i--, ch >>= 6)
		out[i] = 0x80 | (ch & 0x3f);
	out[0] = 0xf0 | ch;

	return 4;
}

static void put(struct guard *guard, char byte)
{
	*guard->out++ = byte;
}

static void release_line_feed(struct guard *guard)
{
	if (guard->line_feed)
		put(guard, '\n');
	guard->line_feed = false;
}

static void end_sequence(struct guard *guard, char last)
{
	put(guard, last);
	guard->place = GUARD_TEXT;
	guard->after_ascii = false;
}

static void note_reset(struct guard *guard)
{
	guard->modes = (struct text_modes){ 0 };
	guard->cursor = CURSOR_UNASKED;
}

static void note_modes(struct guard *guard, bool on)
{
	u32 standard = guard->sequence.prefix ? 0 : guard->sequence.numbers;
	u32 dec = guard->sequence.prefix == '?' ? guard->sequence.numbers : 0;

	if (standard & BIT(MODE_INSERT))
		guard->modes.insert = on;
	if (standard & BIT(MODE_NEW_LINE))
		guard->modes.new_line = on;
	if (dec & BIT(MODE_WRAP))
		guard->modes.no_wrap = !on;
	if (dec & BIT(MODE_CURSOR))
		guard->cursor = on ? CURSOR_SHOWN : CURSOR_HIDDEN;
}

/* Whether the control sequence that @last ends neither draws nor depends on the cursor. */
static bool is_inert(const struct guard_sequence *sequence, char last)
{
	return strchr("cmqt", last) ||
	       (strchr("hl", last) && sequence->numbers == BIT(MODE_CURSOR));
}

/* Whether it erases from the cursor on. */
static bool is_erase(const struct guard_sequence *sequence, char last)
{
	return !sequence->prefix &&
	       (strchr("XP@", last) || (strchr("JK", last) && !sequence->parameter));
}

static void finish_control_sequence(struct guard *guard, char last)
{
	const struct guard_sequence *sequence = &guard->sequence;
	bool bare = !sequence->prefix && !sequence->has_parameters;

	/* A script goes to a row of the screen that it sees. ncurses scrolls on purpose. */
	if (guard->cooked && !sequence->prefix && strchr("Hfd", last))
		guard->line_feed = false;
	if (!is_inert(sequence, last))
		release_line_feed(guard);

	if (!is_erase(sequence, last))
		guard->after_text &= is_inert(sequence, last);
	else if (guard->after_text && !guard->modes.no_wrap)
		put(guard, GUARD_MARK);

	if (strchr("hl", last))
		note_modes(guard, last == 'h');
	if (last == 'p' && sequence->prefix == '!')
		note_reset(guard);

	/* libvterm saves and restores the cursor only for "ESC 7" and "ESC 8". */
	if (bare && strchr("su", last)) {
		put(guard, ESC);
		last = last == 's' ? '7' : '8';
	}

	/* Otherwise "s" sets side margins, and "b" repeats a character. */
	end_sequence(guard, last == 's' || (last == 'b' && !guard->after_ascii) ? CANCEL : last);
}

static void end_parameter(struct guard_sequence *sequence)
{
	sequence->numbers |= BIT(sequence->parameter < 32 ? sequence->parameter : 0);
}

static void guard_parameter(struct guard *guard, char byte)
{
	struct guard_sequence *sequence = &guard->sequence;

	if (byte >= '@') {
		end_parameter(sequence);
		finish_control_sequence(guard, byte);
		return;
	}

	if (byte >= '0' && byte <= '9') {
		if (sequence->digits == MAX_DIGITS)
			return;
		sequence->digits++;
		sequence->parameter = 10 * sequence->parameter + byte - '0';
		sequence->has_parameters = true;
	} else if (byte == ';' || byte == ':') {
		if (sequence->separators == MAX_SEPARATORS)
			return;
		end_parameter(sequence);
		sequence->separators++;
		sequence->digits = 0;
		sequence->parameter = 0;
		sequence->has_parameters = true;
	} else if (!sequence->prefix) {
		sequence->prefix = byte;
	}
	put(guard, byte);
}

static void finish_escape(struct guard *guard, char last)
{
	char prefix = guard->sequence.prefix;

	if (prefix == '(' || prefix == ')') {
		guard->modes.sets[prefix == ')'] = last == 'B' ? 0 : last;
	} else if (prefix || strchr("noNO", last)) {
		/* The sizes of lines, and character sets that no terminal description uses. */
		last = CANCEL;
	} else if (!strchr("\\=>", last)) {
		release_line_feed(guard);
		guard->after_text = false;
		if (last == 'c')
			note_reset(guard);
	}
	end_sequence(guard, last);
}

static void guard_escape(struct guard *guard, char byte)
{
	char prefix = guard->sequence.prefix;

	guard->after_ascii &= byte == '[';
	if (byte < '0') {
		/* A sequence with two such bytes is not one that is wanted. */
		guard->sequence.prefix = prefix ? '#' : byte;
	} else if (!prefix && byte == '[') {
		guard->place = GUARD_PARAMETERS;
	} else if (!prefix && strchr("]P_^X", byte)) {
		guard->place = GUARD_STRING;
	} else {
		finish_escape(guard, byte);
		return;
	}
	put(guard, byte);
}

static void guard_control(struct guard *guard, char byte)
{
	/* A string that was cut short swallows no more than the rest of its line. */
	if (guard->place == GUARD_STRING && byte == '\n')
		end_sequence(guard, CANCEL);
	guard->after_ascii &= byte == ESC && guard->place == GUARD_TEXT;

	switch (byte) {
	case ESC:
		guard->place = GUARD_ESCAPE;
		guard->sequence = (struct guard_sequence){ 0 };
		break;
	case CANCEL:
	case SUBSTITUTE:
		guard->place = GUARD_TEXT;
		break;
	case BELL:
		if (guard->place == GUARD_STRING)
			guard->place = GUARD_TEXT;
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		guard->modes.shifted = byte == SHIFT_OUT;
		break;
	case '\r':
		guard->after_text = false;
		break;
	case '\f':
		guard->line_feed = false;
		guard->after_text = false;
		guard->place = GUARD_TEXT;
		put(guard, GUARD_MARK);
		break;
	case '\n':
	case '\b':
	case '\t':
	case '\v':
		release_line_feed(guard);
		guard->after_text = false;
		guard->line_feed = byte == '\n';
		if (guard->line_feed)
			return;
		break;
	default:
		return;
	}
	put(guard, byte);
}

static void guard_ascii(struct guard *guard, char byte)
{
	if (byte < ' ' || byte == DEL)
		guard_control(guard, byte);
	else if (guard->place == GUARD_ESCAPE)
		guard_escape(guard, byte);
	else if (guard->place == GUARD_PARAMETERS)
		guard_parameter(guard, byte);
	else
		put(guard, byte);
}

/* Pass on a character that is not ASCII. */
static void guard_wide(struct guard *guard, u32 ch)
{
	if (guard->place == GUARD_STRING)
		return;
	if (guard->place != GUARD_TEXT)
		end_sequence(guard, CANCEL);
	guard->after_ascii = false;

	if (ch <= LAST_C1 || (ch >= FIRST_TONE && ch <= LAST_TONE))
		return;
	if (ch == VOICED || ch == VOICED + 1)
		ch += NARROW_VOICED - VOICED;

	release_line_feed(guard);
	guard->after_text = true;
	guard->out += encode_utf8(ch, guard->out);
}

/* What is not UTF-8 is taken for Latin-1. */
static void guard_latin1(struct guard *guard, u8 byte)
{
	guard_wide(guard, byte <= LAST_C1 ? REPLACEMENT : byte);
}

static bool is_printable(u8 byte)
{
	return byte >= ' ' && byte < DEL;
}

/* Filter @in into @out, which needs GUARD_ROOM(@size) bytes. Returns how many were stored. */
size_t guard_filter(struct guard *guard, const char *in, size_t size, char *out)
{
	const char *end = in + size, *run;
	struct rw1063_utf8 *utf8 = &guard->utf8;
	unsigned int i;
	u32 ch;

	for (guard->out = out; in < end; in++) {
		u8 byte = *in;

		if (utf8->len && !rw1063_utf8_accepts(utf8, byte)) {
			for (i = 0; i < utf8->len; i++)
				guard_latin1(guard, utf8->bytes[i]);
			utf8->len = 0;
		}

		if (guard->place == GUARD_TEXT && is_printable(byte)) {
			for (run = in; in + 1 < end && is_printable(in[1]); in++)
				;
			release_line_feed(guard);
			guard->out = mempcpy(guard->out, run, in + 1 - run);
			guard->after_text = true;
			guard->after_ascii = true;
		} else if (byte <= DEL) {
			guard_ascii(guard, byte);
		} else if (guard->latin1 || !rw1063_utf8_accepts(utf8, byte)) {
			guard_latin1(guard, byte);
		} else {
			ch = rw1063_utf8_push(utf8, byte);
			if (ch)
				guard_wide(guard, ch);
		}
	}

	return guard->out - out;
}
