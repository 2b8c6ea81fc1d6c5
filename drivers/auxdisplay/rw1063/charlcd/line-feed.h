/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_LINE_FEED_H
#define RW1063_LINE_FEED_H

#include <linux/minmax.h>

#include "../text/decoder.h"

/* The core is told that a row is this much wider than it is. line-feed.c says why. */
#define RW1063_SPARE_COLUMNS	2

enum rw1063_return {
	RW1063_RETURN_NONE,
	/* The last thing written was a carriage return. */
	RW1063_RETURN_SEEN,
	/* One space has followed it. It is held back, as it may be the start of a line feed. */
	RW1063_RETURN_SPACE,
};

/**
 * struct rw1063_stream - the core's calls, with "\r" and "\n" recognised again
 * @decoder: takes the text
 * @carriage: how much of a "\r\n" has been seen
 * @return_x: the column that the carriage returned from
 * @in_line_feed: the core's next move of the cursor is the end of a "\n"
 */
struct rw1063_stream {
	struct rw1063_decoder decoder;
	enum rw1063_return carriage;
	unsigned int return_x;
	bool in_line_feed;
};

void rw1063_stream_write(struct rw1063_stream *stream, u8 byte);
void rw1063_stream_line_feed(struct rw1063_stream *stream);
void rw1063_stream_move(struct rw1063_stream *stream, unsigned int x, unsigned int y);
void rw1063_stream_flush(struct rw1063_stream *stream);
void rw1063_stream_copy(struct rw1063_screen *to, const struct rw1063_stream *from);

/* The cursor's column as it would be after a flush. */
static __always_inline unsigned int rw1063_stream_column(const struct rw1063_stream *stream)
{
	unsigned int held = stream->decoder.utf8.len + (stream->carriage == RW1063_RETURN_SPACE);
	unsigned int x = stream->decoder.screen.x;
	unsigned int columns = stream->decoder.screen.geometry.columns;

	return x < columns ? min(x + held, columns) : x;
}

#endif
