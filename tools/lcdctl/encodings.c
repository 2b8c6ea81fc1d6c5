// SPDX-License-Identifier: GPL-2.0
/*
 * Characters from the bytes of a file, however people have saved it.
 *
 * --encoding decides. Without it, a byte-order mark or the zero bytes of the first
 * character tell UTF-16 and UTF-32, and then a locale that is not UTF-8 decides.
 * Anything else is UTF-8 where it is valid as that, and Windows-1252 where it is not.
 */
#include <ctype.h>
#include <errno.h>
#include <langinfo.h>
#include <locale.h>

#include "reader.h"
#include "text/utf8.h"

/* Where Windows-1252 differs from Latin-1: 0x80 to 0x9f. */
static const uint16_t windows_1252[32] = {
	0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd,
	0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178,
};

/* The locale's encoding, or NULL if that is UTF-8 or the plain ASCII of the C locale. */
static const char *locale_encoding(void)
{
	const char *name = setlocale(LC_CTYPE, "") ? nl_langinfo(CODESET) : "UTF-8";

	/* These are glibc's and musl's names for what the C locale has. */
	if (!strcmp(name, "ANSI_X3.4-1968") || !strcmp(name, "ASCII"))
		return NULL;

	return strcmp(name, "UTF-8") ? name : NULL;
}

/* A byte-order mark is left in the text, as it is a character that takes no room. */
static void detect_encoding(struct reader *reader)
{
	int first = reader_peek(reader, 0);
	/* A writer of UTF-16 does not pause within a character, and one of ASCII may for hours. */
	bool alone = reader->follow && first > 0 && first < 0x80 && reader->next + 1 == reader->end;
	int second = alone ? -1 : reader_peek(reader, 1);

	reader->unit = 1;
	if (reader->encoding)
		return;

	if ((first == 0xfe && second == 0xff) || (first == 0 && second >= 0)) {
		reader->big_endian = true;
		reader->unit = second ? 2 : 4;
	} else if ((first == 0xff && second == 0xfe) || second == 0) {
		reader->unit = !reader_peek(reader, 2) && !reader_peek(reader, 3) ? 4 : 2;
	} else if (first != 0xef || second != 0xbb) {
		reader->encoding = locale_encoding();
	}
}

/*
 * Western text has its accented letters one or two at a time, among ASCII letters.
 * Cyrillic and Greek have whole words of such bytes, and Shift JIS starts its kana
 * and many kanji with bytes that Windows-1252 leaves undefined or hardly uses.
 * @byte is the next one, or -1 at the end; @legacy says that it is not UTF-8.
 */
static void watch_legacy(struct reader *reader, int byte, bool legacy)
{
	struct legacy *state = &reader->legacy;
	bool letter = byte >= 0 && byte < 0x80 && isalpha(byte), strange;

	if (legacy)
		strange = ++state->run >= 3 || strchr("\x81\x82\x83\x88\x8d\x8f\x90\x98\x9d", byte);
	else
		strange = state->run == 2 && !state->after_letter && !letter;

	if (!legacy) {
		state->run = 0;
		state->after_letter = letter;
	}
	if (strange && !state->warned)
		complain("%s is not UTF-8, and does not look like Western text either: "
			 "name its encoding, such as --encoding CP1251 or --encoding SHIFT_JIS",
			 reader->name);
	state->warned |= strange;
}

static uint32_t next_utf8(struct reader *reader)
{
	int lead = reader_peek(reader, 0), byte = lead, size = 0;
	struct rw1063_utf8 utf8 = { 0 };

	for (; byte >= 0 && rw1063_utf8_accepts(&utf8, byte); byte = reader_peek(reader, size)) {
		uint32_t ch = rw1063_utf8_push(&utf8, byte);

		size++;
		if (ch) {
			reader->next += size;
			return ch;
		}
	}

	watch_legacy(reader, lead, lead >= 0x80);
	if (lead < 0)
		return END_OF_TEXT;
	reader->next++;

	return lead >= 0x80 && lead < 0xa0 ? windows_1252[lead - 0x80] : lead;
}

static uint32_t peek_unit(struct reader *reader)
{
	uint32_t value = 0;
	int i;

	if (reader_peek(reader, reader->unit - 1) < 0)
		return END_OF_TEXT;

	for (i = 0; i < reader->unit; i++)
		value = value << 8 | reader->next[reader->big_endian ? i : reader->unit - 1 - i];

	return value == END_OF_TEXT ? REPLACEMENT : value;
}

static uint32_t next_wide(struct reader *reader)
{
	uint32_t high = peek_unit(reader), low;

	if (high == END_OF_TEXT)
		return high;

	reader->next += reader->unit;
	if (high >> 10 != 0xd800 >> 10)
		return high;

	low = peek_unit(reader);
	if (low >> 10 != 0xdc00 >> 10)
		return high;
	reader->next += reader->unit;

	return 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff));
}

static uint32_t skip_bad_byte(struct reader *reader)
{
	if (!reader->legacy.warned)
		complain("%s has the byte 0x%02x, which is not valid %s: check --encoding",
			 reader->name, *reader->next, reader->encoding);
	reader->legacy.warned = true;
	reader->next++;

	return REPLACEMENT;
}

static uint32_t next_converted(struct reader *reader)
{
	if (!reader->converter)
		reader->converter = iconv_open("WCHAR_T", reader->encoding);
	if (reader->converter == (iconv_t)-1)
		die(EXIT_BAD_INPUT, "there is no encoding \"%s\": iconv --list has the names",
		    reader->encoding);

	while (reader->converted_next == reader->converted_count) {
		bool ended = reader_peek(reader, 0) < 0;
		char *in = (char *)reader->next, *out = (char *)reader->converted;
		size_t left = reader->end - reader->next, room = sizeof(reader->converted);
		/* At the end, this fetches a letter that was held back for a possible accent. */
		bool failed = iconv(reader->converter, ended ? NULL : &in, &left, &out, &room) ==
			      (size_t)-1;
		int error = errno;

		reader->next = (unsigned char *)in;
		reader->converted_next = 0;
		reader->converted_count = (sizeof(reader->converted) - room) / sizeof(uint32_t);
		if (reader->converted_count)
			break;
		if (ended)
			return END_OF_TEXT;
		if (failed && (error != EINVAL || reader_peek(reader, left) < 0))
			return skip_bad_byte(reader);
	}

	return reader->converted[reader->converted_next++];
}

/* The next character, or END_OF_TEXT. Every kind of line end becomes "\n". */
uint32_t reader_next(struct reader *reader)
{
	bool skip;
	uint32_t ch;

	if (!reader->unit)
		detect_encoding(reader);

	do {
		ch = reader->encoding ? next_converted(reader) :
		     reader->unit == 1 ? next_utf8(reader) : next_wide(reader);
		skip = reader->after_cr && ch == '\n';
		reader->after_cr = ch == '\r' && !reader->follow;
	} while (skip);

	if (reader->after_cr || ch == 0x85 || ch == 0x2028 || ch == 0x2029)
		return '\n';
	if (ch != END_OF_TEXT && (ch > 0x10ffff || ch >> 11 == 0xd800 >> 11))
		return REPLACEMENT;

	return ch;
}
