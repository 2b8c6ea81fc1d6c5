/* SPDX-License-Identifier: GPL-2.0 */
#ifndef READER_H
#define READER_H

#include <iconv.h>
#include <stdint.h>

#include "lcdctl.h"

#define END_OF_TEXT	UINT32_MAX

/* How much of the bytes that are not UTF-8 looks like something other than Western text. */
struct legacy {
	/* The length of the current run of such bytes, and whether a letter came before it. */
	int run;
	bool after_letter, warned;
};

struct reader {
	const char *name;
	int fd;
	bool at_end, after_cr;
	/* Return a lone "\r" as such, and read for ever. */
	bool follow;
	size_t total;
	/* The number of bytes in a code unit: 0 until that is known, then 1, 2 or 4. */
	int unit;
	bool big_endian;
	struct legacy legacy;

	/* For any other encoding: its name, its converter, and the characters from that. */
	const char *encoding;
	iconv_t converter;
	uint32_t converted[4];
	int converted_count, converted_next;

	unsigned char buffer[4096];
	const unsigned char *next, *end;
	/* Called before each read, which may block. If it returns false, the text ends there. */
	bool (*before_read)(void *context);
	void *context;
};

/* reader.c */
void reader_from_string(struct reader *reader, const char *text, const struct options *options);
void reader_from_file(struct reader *reader, const char *path, const struct options *options);
void reader_from_options(struct reader *reader, const struct options *options);
int reader_peek(struct reader *reader, int offset);
void reader_finish(const struct reader *reader);

/* encodings.c */
uint32_t reader_next(struct reader *reader);

/* escapes.c */
uint32_t next_plain(struct reader *reader);

#endif
