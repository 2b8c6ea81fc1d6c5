// SPDX-License-Identifier: GPL-2.0
/*
 * Characters from a file as people save it, in fixed memory.
 *
 * A byte-order mark, or else the zero bytes of the first character, tell UTF-16
 * and UTF-32. Anything else is UTF-8 where it is valid as that, and Windows-1252
 * where it is not. Every kind of line end becomes "\n".
 */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl.h"

#define REPLACEMENT	0xfffd

/* Where Windows-1252 differs from Latin-1: 0x80 to 0x9f. */
static const uint16_t windows_1252[32] = {
	0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd,
	0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178,
};

void reader_from_string(struct reader *reader, const char *text)
{
	*reader = (struct reader){ .name = "the text", .at_end = true, .unit = 1 };
	reader->next = (const unsigned char *)text;
	reader->end = reader->next + strlen(text);
}

/* NULL and "-" are standard input. */
void reader_from_file(struct reader *reader, const char *path)
{
	*reader = (struct reader){ .name = "standard input", .fd = STDIN_FILENO };
	reader->next = reader->buffer;
	reader->end = reader->buffer;
	if (!path || !strcmp(path, "-"))
		return;

	reader->name = path;
	reader->fd = open(path, O_RDONLY);
	if (reader->fd < 0)
		die(EXIT_BAD_INPUT, "cannot open %s: %m", path);
}

/* The arguments with spaces between them, or else --file, or else standard input. */
void reader_from_options(struct reader *reader, const struct options *options)
{
	static char *joined;
	size_t size;
	FILE *out;
	int i;

	if (!options->word_count) {
		reader_from_file(reader, options->file);
		return;
	}
	if (options->file)
		die(EXIT_BAD_INPUT, "give text or --file, not both");

	out = open_memstream(&joined, &size);
	if (!out)
		die(EXIT_BAD_INPUT, "out of memory");
	for (i = 0; i < options->word_count; i++)
		fprintf(out, i ? " %s" : "%s", options->words[i]);
	fclose(out);
	reader_from_string(reader, joined);
}

/* The byte at @offset from here, or -1 beyond the end. Reads only if it must. */
static int peek(struct reader *reader, int offset)
{
	while (reader->end - reader->next <= offset && !reader->at_end) {
		size_t kept = reader->end - reader->next;
		ssize_t got = 0;

		memmove(reader->buffer, reader->next, kept);
		if (!reader->before_read || reader->before_read(reader->context))
			got = read(reader->fd, reader->buffer + kept,
				   sizeof(reader->buffer) - kept);
		if (got < 0)
			die(EXIT_BAD_INPUT, "cannot read %s: %m", reader->name);

		reader->next = reader->buffer;
		reader->end = reader->buffer + kept + got;
		reader->at_end = !got;
	}

	return offset < reader->end - reader->next ? reader->next[offset] : -1;
}

/* The mark itself is left in: it is a character that takes no room. */
static void detect_encoding(struct reader *reader)
{
	int first = peek(reader, 0), second = peek(reader, 1);

	reader->unit = 1;
	if ((first == 0xfe && second == 0xff) || (first == 0 && second >= 0)) {
		reader->big_endian = true;
		reader->unit = second ? 2 : 4;
	} else if ((first == 0xff && second == 0xfe) || second == 0) {
		reader->unit = !peek(reader, 2) && !peek(reader, 3) ? 4 : 2;
	}
}

static uint32_t next_utf8(struct reader *reader)
{
	static const uint32_t shortest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	int lead = peek(reader, 0), size, i;
	uint32_t ch;

	if (lead < 0)
		return END_OF_TEXT;

	if (lead >= 0xc2 && lead <= 0xf4) {
		size = 2 + (lead >= 0xe0) + (lead >= 0xf0);
		ch = lead & (0x7f >> size);
		for (i = 1; i < size && (peek(reader, i) & 0xc0) == 0x80; i++)
			ch = ch << 6 | (peek(reader, i) & 0x3f);
		if (i == size && ch >= shortest[size]) {
			reader->next += size;
			return ch;
		}
	}

	reader->next++;

	return lead >= 0x80 && lead < 0xa0 ? windows_1252[lead - 0x80] : lead;
}

static uint32_t peek_unit(struct reader *reader)
{
	uint32_t unit = 0;
	int i;

	if (peek(reader, reader->unit - 1) < 0)
		return END_OF_TEXT;

	for (i = 0; i < reader->unit; i++)
		unit = unit << 8 | reader->next[reader->big_endian ? i : reader->unit - 1 - i];

	return unit == END_OF_TEXT ? REPLACEMENT : unit;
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

uint32_t reader_next(struct reader *reader)
{
	bool skip;
	uint32_t ch;

	if (!reader->unit)
		detect_encoding(reader);

	do {
		ch = reader->unit == 1 ? next_utf8(reader) : next_wide(reader);
		skip = reader->after_cr && ch == '\n';
		reader->after_cr = ch == '\r';
	} while (skip);

	if (ch == '\r' || ch == 0x85 || ch == 0x2028 || ch == 0x2029)
		return '\n';
	if (ch != END_OF_TEXT && (ch > 0x10ffff || ch >> 11 == 0xd800 >> 11))
		return REPLACEMENT;

	return ch;
}
