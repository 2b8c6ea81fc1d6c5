// SPDX-License-Identifier: GPL-2.0
/*
 * From the bytes of text to cells. No I/O.
 *
 * The meaning of a byte can hang on the next: 0xdf is a degree sign in ROM or
 * half a character, and a space after "\r" is a space or the core's way of
 * starting "\n". Such bytes are held back, so nothing ever has to be undone.
 * To show them in the meantime, copy the terminal and settle the copy.
 */
#include <linux/string.h>

#include "term.h"

#define ASCII_DEL	0x7f

const char * const rw1063_encoding_names[RW1063_ENCODING_COUNT] = {
	[RW1063_ENCODING_UTF8] = "utf-8",
	[RW1063_ENCODING_RAW] = "raw",
};

static void put_code(struct rw1063_term *term, u8 code)
{
	rw1063_screen_put(&term->screen, rw1063_rom_cell(RW1063_RAW(code), code));
	term->letter = NULL;
}

static void put_char(struct rw1063_term *term, u32 ch)
{
	struct rw1063_cell cells[RW1063_MAX_CELLS_PER_CHAR];
	unsigned int i, count = rw1063_charset_cells(term->rom, ch, cells);

	if (!count && term->letter) {
		u16 composed = rw1063_charset_compose(term->letter->ch, ch);

		if (composed && rw1063_charset_cells(term->rom, composed, cells))
			rw1063_slots_set_cell(&term->screen, term->letter, cells[0]);
	}

	for (i = 0; i < count; i++)
		term->letter = rw1063_screen_put(&term->screen, cells[i]);
}

/* What was held back is not what it might have been: show it as it is. */
static void put_held(struct rw1063_term *term)
{
	unsigned int i;

	if (term->carriage == RW1063_RETURN_SPACE)
		put_char(term, ' ');
	term->carriage = RW1063_RETURN_NONE;

	for (i = 0; i < term->utf8.len; i++)
		put_code(term, term->utf8.bytes[i]);
	term->utf8.len = 0;
}

/* End the run of text. Must precede any other change to the screen. */
void rw1063_term_settle(struct rw1063_term *term)
{
	put_held(term);
	term->letter = NULL;
}

void rw1063_term_write(struct rw1063_term *term, u8 byte)
{
	bool continues;

	if (term->encoding == RW1063_ENCODING_RAW) {
		put_code(term, byte);
		return;
	}

	if (term->carriage == RW1063_RETURN_SEEN && byte == ' ') {
		term->carriage = RW1063_RETURN_SPACE;
		return;
	}

	continues = term->utf8.len && rw1063_utf8_accepts(&term->utf8, byte);
	if (!continues && (term->utf8.len || term->carriage != RW1063_RETURN_NONE))
		put_held(term);

	if (byte >= ' ' && byte < ASCII_DEL) {
		put_char(term, byte);
	} else if (continues || rw1063_utf8_accepts(&term->utf8, byte)) {
		u32 ch = rw1063_utf8_push(&term->utf8, byte);

		if (ch)
			put_char(term, ch);
	} else {
		put_code(term, byte);
	}
}

/* A carriage return. */
void rw1063_term_return(struct rw1063_term *term)
{
	struct rw1063_screen *screen = &term->screen;

	if (term->carriage == RW1063_RETURN_SEEN)
		return;

	rw1063_term_settle(term);
	term->return_x = screen->x;
	if (term->encoding == RW1063_ENCODING_UTF8)
		term->carriage = RW1063_RETURN_SEEN;
	rw1063_screen_move(screen, 0, screen->y);
}

/*
 * The spaces being written have turned out to be a line feed's: blank the rest
 * of the row. If they came straight after a carriage return, that is undone.
 */
void rw1063_term_end_line(struct rw1063_term *term)
{
	struct rw1063_screen *screen = &term->screen;

	if (term->carriage == RW1063_RETURN_SPACE) {
		term->carriage = RW1063_RETURN_NONE;
		rw1063_screen_move(screen, term->return_x, screen->y);
	}

	rw1063_term_settle(term);
	while (screen->x < screen->geometry.columns)
		put_char(term, ' ');
}

/* Make a settled copy, in a terminal that has its own cells of the same number. */
void rw1063_term_copy(struct rw1063_term *to, const struct rw1063_term *from)
{
	struct rw1063_cell *cells = to->screen.cells;

	*to = *from;
	to->screen.cells = cells;
	memcpy(cells, from->screen.cells,
	       rw1063_cell_count(&from->screen.geometry) * sizeof(*cells));
	rw1063_term_settle(to);
}

/* The screen as lines of UTF-8: at most 3 bytes for a cell and 1 for a row. */
size_t rw1063_term_text(const struct rw1063_term *term, char *out)
{
	const struct rw1063_screen *screen = &term->screen;
	unsigned int i;
	size_t len = 0;

	for (i = 0; i < rw1063_cell_count(&screen->geometry); i++) {
		u16 ch = rw1063_charset_char(term->rom, &screen->cells[i]);

		len += rw1063_utf8_encode(ch, out + len);
		if ((i + 1) % screen->geometry.columns == 0)
			out[len++] = '\n';
	}

	return len;
}
