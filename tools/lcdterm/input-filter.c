// SPDX-License-Identifier: GPL-2.0
/*
 * Prepares the input for libvterm. Anyone in the group "lcd" can write anything, a binary
 * file included, so this avoids these faults of versions 0.1 to 0.3:
 *
 * - A sequence's parameters are stored in an array of 16 without a check.
 * - It loops as often as a parameter says, and overflows on large ones.
 * - "Repeat the last character" wraps a column early, runs off the row, or never ends.
 * - Double-width lines and side margins can leave the cursor outside the row.
 * - So can a C1 control in UTF-8, whose width is -1, and a combining mark whose width is 2.
 * - A character that is split between two writes is garbled.
 */
#include "grid.h"
#include "input-filter.h"
#include "text/sequence.h"

#define MAX_SEPARATORS	15
/* No display has more than 80 columns, and the longest mode numbers have four digits. */
#define MAX_DIGITS	4

#define BELL		0x07
#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f
#define CANCEL		0x18
#define SUBSTITUTE	0x1a

/* The wide combining marks: tone marks, and the two voicing marks of kana. */
#define FIRST_TONE	0x302a
#define LAST_TONE	0x302f
#define VOICED		0x3099
#define NARROW_VOICED	0xff9e

static void put(struct input_filter *filter, char byte)
{
	*filter->out++ = byte;
}

static void release_line_feed(struct input_filter *filter)
{
	filter->out = line_feed_release(&filter->line_feed, filter->out);
}

static void end_sequence(struct input_filter *filter, char last)
{
	put(filter, last);
	filter->place = IN_TEXT;
	filter->repeatable = 0;
}

/* Whether it erases from the cursor on. */
static bool is_erase(const struct sequence *sequence, char last)
{
	return !sequence->prefix &&
	       (strchr("XP@", last) || (strchr("JK", last) && !sequence->parameter));
}

static void put_repeat(struct input_filter *filter)
{
	struct repeat repeat = { 'b', filter->repeatable, filter->sequence.parameter ?: 1 };

	end_sequence(filter, CANCEL);
	put(filter, FILTER_MARK);
	filter->out = mempcpy(filter->out, &repeat, sizeof(repeat));
}

static void finish_control_sequence(struct input_filter *filter, char last)
{
	const struct sequence *sequence = &filter->sequence;
	bool bare = !sequence->prefix && !sequence->has_parameters;

	if (last == 'b' && !sequence->prefix && filter->repeatable) {
		put_repeat(filter);
		return;
	}

	filter->out = line_feed_before(&filter->line_feed, sequence, last, filter->out);
	if (!is_erase(sequence, last))
		filter->after_text &= sequence_is_inert(sequence, last);
	else if (filter->after_text && !filter->modes.no_wrap)
		put(filter, FILTER_MARK);
	modes_note(&filter->modes, sequence, last);

	/* libvterm saves and restores the cursor only for "ESC 7" and "ESC 8". */
	if (bare && strchr("su", last)) {
		put(filter, RW1063_ESC);
		last = last == 's' ? '7' : '8';
	}

	/* Otherwise "s" sets side margins, and "b" repeats a character. */
	end_sequence(filter, strchr("sb", last) ? CANCEL : last);
}

static void end_parameter(struct sequence *sequence)
{
	sequence->numbers |= BIT(sequence->parameter < 32 ? sequence->parameter : 0);
}

static void filter_parameter(struct input_filter *filter, char byte)
{
	struct sequence *sequence = &filter->sequence;

	if (byte >= '@') {
		end_parameter(sequence);
		finish_control_sequence(filter, byte);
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
	put(filter, byte);
}

static void finish_escape(struct input_filter *filter, char last)
{
	char prefix = filter->sequence.prefix;

	if (prefix ? !strchr("()", prefix) : !!strchr("noNO", last)) {
		/* The sizes of lines, and character sets that no terminal description uses. */
		last = CANCEL;
	} else if (!prefix && !strchr("\\=>", last)) {
		release_line_feed(filter);
		filter->after_text = false;
		if (last == 'c')
			modes_reset(&filter->modes);
	}
	end_sequence(filter, last);
}

static void filter_escape(struct input_filter *filter, char byte)
{
	char prefix = filter->sequence.prefix;

	if (byte != '[')
		filter->repeatable = 0;
	if (byte < '0') {
		/* A sequence with two such bytes is not one that is wanted. */
		filter->sequence.prefix = prefix ? '#' : byte;
	} else if (!prefix && byte == '[') {
		filter->place = IN_PARAMETERS;
	} else if (!prefix && strchr("]P_^X", byte)) {
		filter->place = IN_STRING;
	} else {
		finish_escape(filter, byte);
		return;
	}
	put(filter, byte);
}

static void filter_control(struct input_filter *filter, char byte)
{
	/* A string that was cut short swallows no more than the rest of its line. */
	if (filter->place == IN_STRING && byte == '\n')
		end_sequence(filter, CANCEL);
	if (byte != RW1063_ESC || filter->place != IN_TEXT)
		filter->repeatable = 0;

	switch (byte) {
	case RW1063_ESC:
		filter->place = IN_ESCAPE;
		filter->sequence = (struct sequence){ 0 };
		break;
	case CANCEL:
	case SUBSTITUTE:
		filter->place = IN_TEXT;
		break;
	case BELL:
		if (filter->place == IN_STRING)
			filter->place = IN_TEXT;
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		break;
	case '\r':
		filter->after_text = false;
		break;
	case '\f':
		filter->line_feed.held = false;
		filter->after_text = false;
		filter->place = IN_TEXT;
		put(filter, FILTER_MARK);
		break;
	case '\n':
		filter->out = line_feed_hold(&filter->line_feed, filter->out);
		filter->after_text = false;
		return;
	case '\b':
	case '\t':
	case '\v':
		release_line_feed(filter);
		filter->after_text = false;
		break;
	default:
		return;
	}
	put(filter, byte);
}

static void filter_ascii(struct input_filter *filter, char byte)
{
	if (byte < ' ' || byte == DEL)
		filter_control(filter, byte);
	else if (filter->place == IN_ESCAPE)
		filter_escape(filter, byte);
	else if (filter->place == IN_PARAMETERS)
		filter_parameter(filter, byte);
	else
		put(filter, byte);
}

/* Pass on a character that is not ASCII. */
static void filter_wide(struct input_filter *filter, u32 ch)
{
	if (filter->place == IN_STRING)
		return;
	if (filter->place != IN_TEXT)
		end_sequence(filter, CANCEL);
	filter->repeatable = 0;

	if (ch <= LAST_C1 || (ch >= FIRST_TONE && ch <= LAST_TONE))
		return;
	if (ch == VOICED || ch == VOICED + 1)
		ch += NARROW_VOICED - VOICED;

	release_line_feed(filter);
	filter->after_text = true;
	filter->out += rw1063_utf8_encode(ch, filter->out);
}

/* The character for a byte that is not UTF-8, which is taken for Latin-1. */
u32 decode_latin1(u8 byte)
{
	return byte <= LAST_C1 ? REPLACEMENT : byte;
}

static bool is_printable(u8 byte)
{
	return byte >= ' ' && byte < DEL;
}

/* Filter @in into @out, which needs FILTER_ROOM(@size) bytes. Returns how many were stored. */
size_t filter_input(struct input_filter *filter, const char *in, size_t size, char *out)
{
	const char *end = in + size, *run;
	struct rw1063_utf8 *utf8 = &filter->utf8;
	unsigned int i;
	u32 ch;

	for (filter->out = out; in < end; in++) {
		u8 byte = *in;

		if (utf8->len && !rw1063_utf8_accepts(utf8, byte)) {
			for (i = 0; i < utf8->len; i++)
				filter_wide(filter, decode_latin1(utf8->bytes[i]));
			utf8->len = 0;
		}

		if (filter->place == IN_TEXT && is_printable(byte)) {
			for (run = in; in + 1 < end && is_printable(in[1]); in++)
				;
			release_line_feed(filter);
			filter->out = mempcpy(filter->out, run, in + 1 - run);
			filter->after_text = true;
			filter->repeatable = *in;
		} else if (byte <= DEL) {
			filter_ascii(filter, byte);
		} else if (filter->latin1 || !rw1063_utf8_accepts(utf8, byte)) {
			filter_wide(filter, decode_latin1(byte));
		} else {
			ch = rw1063_utf8_push(utf8, byte);
			if (ch)
				filter_wide(filter, ch);
		}
	}

	return filter->out - out;
}
