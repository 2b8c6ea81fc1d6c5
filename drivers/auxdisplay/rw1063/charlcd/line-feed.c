// SPDX-License-Identifier: GPL-2.0
/*
 * Recognises "\r" and "\n" in the charlcd core's calls.
 *
 * The core passes on neither character, only its effect. "\r" becomes a move to
 * column 0. "\n" becomes spaces up to the end of the row, and then a move. So
 * "ab\r\n", as Windows and serial ports end a line, would erase "ab". To prevent
 * that, the driver has to tell the spaces of a line feed from typed ones.
 *
 * It can, because the core counts them differently. After a typed byte the core
 * advances its column only if print() returns 0. In its loop for "\n" it always
 * does. Here are the calls for "ab\r\n" on a display of 16 columns:
 *
 *   byte  call           core's column  what the driver does
 *   a     print('a')     0              writes a
 *   b     print('b')     1              writes b
 *   \r    gotoxy(0, 0)   0              notes a return from column 2
 *   \n    print(' ')     0              holds the space back, sets the core's column
 *                                       to 1 itself, and returns 1
 *         print(' ')     2              expected 1, so this is the loop: undoes
 *                                       the return, and blanks from column 2 on
 *         gotoxy(0, 1)   0              moves to the next row
 *
 * Had the first space been typed, the next call would have come with column 1,
 * and the space would have been written.
 *
 * The core also stops calling print() when its column reaches the width. It is
 * therefore given a width that is RW1063_SPARE_COLUMNS too large. That way the
 * loop runs even after a full row, and the last bytes of a multi-byte character
 * in the last column still arrive. The arithmetic on the core's column is in
 * rw1063_charlcd_print_byte().
 */
#include "line-feed.h"

/* What was held back after a carriage return has turned out to be a typed space. */
static void rw1063_stream_release_space(struct rw1063_stream *stream)
{
	if (stream->carriage == RW1063_RETURN_SPACE)
		rw1063_decoder_write(&stream->decoder, ' ');
	stream->carriage = RW1063_RETURN_NONE;
}

/* Write all that is held back. This has to come before any other change to the screen. */
void rw1063_stream_flush(struct rw1063_stream *stream)
{
	rw1063_stream_release_space(stream);
	rw1063_decoder_flush(&stream->decoder);
}

void rw1063_stream_write(struct rw1063_stream *stream, u8 byte)
{
	if (stream->carriage == RW1063_RETURN_SEEN && byte == ' ') {
		stream->carriage = RW1063_RETURN_SPACE;
		return;
	}

	if (stream->carriage != RW1063_RETURN_NONE)
		rw1063_stream_release_space(stream);
	rw1063_decoder_write(&stream->decoder, byte);
}

/*
 * The spaces being written belong to a line feed, so blank the rest of the row.
 * If they came straight after a carriage return, undo that first.
 */
void rw1063_stream_line_feed(struct rw1063_stream *stream)
{
	struct rw1063_screen *screen = &stream->decoder.screen;

	if (stream->carriage == RW1063_RETURN_SPACE) {
		stream->carriage = RW1063_RETURN_NONE;
		rw1063_screen_move(screen, stream->return_x, screen->y);
	}

	rw1063_stream_flush(stream);
	while (screen->x < screen->geometry.columns)
		rw1063_screen_put(screen, rw1063_rom_cell(' ', ' '));
	stream->in_line_feed = true;
}

/* A move to column 0 of the same row counts as a carriage return, unless it ends a line feed. */
void rw1063_stream_move(struct rw1063_stream *stream, unsigned int x, unsigned int y)
{
	struct rw1063_screen *screen = &stream->decoder.screen;
	bool is_return = !x && y == screen->y && !stream->in_line_feed;

	stream->in_line_feed = false;
	if (is_return && stream->carriage == RW1063_RETURN_SEEN)
		return;

	rw1063_stream_flush(stream);
	/* In raw mode "\r\n" erases the row, as it does with the kernel's hd44780 driver. */
	if (is_return && stream->decoder.encoding == RW1063_ENCODING_UTF8) {
		stream->carriage = RW1063_RETURN_SEEN;
		stream->return_x = screen->x;
	}
	rw1063_screen_move(screen, x, y);
}

/* Copy the screen as it would be after a flush. */
void rw1063_stream_copy(struct rw1063_screen *to, const struct rw1063_stream *from)
{
	rw1063_decoder_copy(to, &from->decoder);
	if (from->carriage == RW1063_RETURN_SPACE)
		rw1063_screen_put(to, rw1063_rom_cell(' ', ' '));
}
