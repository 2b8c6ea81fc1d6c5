// SPDX-License-Identifier: GPL-2.0
/* Bytes from the arguments, a file or standard input, in a fixed amount of memory. */
#include <fcntl.h>
#include <unistd.h>

#include "reader.h"

/* No text that fills a display is anywhere near this long, but /dev/zero is longer. */
#define MAX_MEBIBYTES	16

void reader_from_string(struct reader *reader, const char *text, const struct options *options)
{
	*reader = (struct reader){
		.name = "the text", .at_end = true, .encoding = options->encoding,
		.next = (const unsigned char *)text,
		.end = (const unsigned char *)text + strlen(text),
	};
}

/* NULL and "-" are standard input. */
void reader_from_file(struct reader *reader, const char *path, const struct options *options)
{
	*reader = (struct reader){
		.name = "standard input", .fd = STDIN_FILENO, .encoding = options->encoding,
		.follow = options->follow, .next = reader->buffer, .end = reader->buffer,
	};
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
		reader_from_file(reader, options->file, options);
		return;
	}
	if (options->file)
		die(EXIT_BAD_INPUT, "give text or --file, not both");

	out = allocated(open_memstream(&joined, &size));
	for (i = 0; i < options->word_count; i++)
		fprintf(out, i ? " %s" : "%s", options->words[i]);
	fclose(out);
	reader_from_string(reader, joined, options);
}

static bool is_over_limit(const struct reader *reader)
{
	return !reader->follow && reader->total > (size_t)MAX_MEBIBYTES << 20;
}

/* The byte at @offset from here, or -1 beyond the end. This reads only if it must. */
int reader_peek(struct reader *reader, int offset)
{
	while (reader->end - reader->next <= offset && !reader->at_end) {
		size_t kept = reader->end - reader->next;
		ssize_t got = 0;

		memmove(reader->buffer, reader->next, kept);
		if (!is_over_limit(reader) &&
		    (!reader->before_read || reader->before_read(reader->context)))
			got = read(reader->fd, reader->buffer + kept,
				   sizeof(reader->buffer) - kept);
		if (got < 0)
			die(EXIT_BAD_INPUT, "cannot read %s: %m", reader->name);

		reader->total += got;
		reader->next = reader->buffer;
		reader->end = reader->buffer + kept + got;
		reader->at_end = !got;
	}

	return offset < reader->end - reader->next ? reader->next[offset] : -1;
}

/* Exits if the text was cut off at the limit. */
void reader_finish(const struct reader *reader)
{
	if (is_over_limit(reader))
		die(EXIT_BAD_INPUT, "gave up on %s after %d MiB: only show --follow reads for ever",
		    reader->name, MAX_MEBIBYTES);
}
