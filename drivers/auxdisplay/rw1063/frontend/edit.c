// SPDX-License-Identifier: GPL-2.0
/*
 * The operations on the screen, which the core's callbacks and our own parser both call. They
 * edit the screen in memory, and do no I/O. Outside a write(), each is published by itself.
 */
#include "../compat.h"
#include "device.h"

/*
 * The highest row and column that the cursor can have. For "\e[Lk" the core counts up from its
 * column in an int, which from 2^31 would take minutes.
 */
#define MAX_COORDINATE	((unsigned long)S16_MAX)

/* Start an operation that is not text, and so ends any text in progress. */
static struct rw1063_screen *rw1063_edit_begin(struct rw1063_frontend *frontend)
	__acquires(&frontend->lock)
{
	spin_lock(&frontend->lock);
	rw1063_decoder_flush(&frontend->decoder);
	frontend->return_x = -1;

	return &frontend->decoder.screen;
}

static void rw1063_edit_end(struct rw1063_frontend *frontend) __releases(&frontend->lock)
{
	frontend->edited = true;
	if (frontend->writer != current)
		rw1063_frontend_publish(frontend, true);
	spin_unlock(&frontend->lock);
}

/*
 * Add a byte of text. Returns the cursor's column. A character can be several bytes, and take any
 * number of cells.
 */
unsigned int rw1063_edit_print(struct rw1063_frontend *frontend, u8 byte)
{
	unsigned int column;

	spin_lock(&frontend->lock);
	frontend->return_x = -1;
	rw1063_decoder_write(&frontend->decoder, byte);
	column = rw1063_decoder_column(&frontend->decoder);
	rw1063_edit_end(frontend);

	return column;
}

/* Read where the cursor is, which may be beyond the screen. */
void rw1063_edit_cursor(struct rw1063_frontend *frontend, unsigned long *x, unsigned long *y)
{
	spin_lock(&frontend->lock);
	*x = rw1063_decoder_column(&frontend->decoder);
	*y = frontend->decoder.screen.y;
	spin_unlock(&frontend->lock);
}

void rw1063_edit_move(struct rw1063_frontend *frontend, unsigned long x, unsigned long y)
{
	rw1063_screen_move(rw1063_edit_begin(frontend), min(x, MAX_COORDINATE),
			   min(y, MAX_COORDINATE));
	rw1063_edit_end(frontend);
}

/* A carriage return. In raw mode "\r\n" erases the row, as with the kernel's hd44780 driver. */
void rw1063_edit_return(struct rw1063_frontend *frontend)
{
	int earlier_return = READ_ONCE(frontend->return_x);
	struct rw1063_screen *screen = rw1063_edit_begin(frontend);

	if (frontend->decoder.encoding == RW1063_ENCODING_UTF8)
		frontend->return_x = earlier_return >= 0 ? earlier_return : screen->x;
	rw1063_screen_move(screen, 0, screen->y);
	rw1063_edit_end(frontend);
}

/* Call this before a line feed blanks the rest of the row, so that "ab\r\n" keeps "ab". */
void rw1063_edit_undo_return(struct rw1063_frontend *frontend)
{
	struct rw1063_screen *screen = &frontend->decoder.screen;

	spin_lock(&frontend->lock);
	if (frontend->return_x >= 0)
		rw1063_screen_move(screen, frontend->return_x, screen->y);
	spin_unlock(&frontend->lock);
}

/* Move the cursor by one cell. Returns false if it is at that end of the row already. */
bool rw1063_edit_step(struct rw1063_frontend *frontend, bool left)
{
	struct rw1063_screen *screen = rw1063_edit_begin(frontend);
	bool moves = left ? screen->x > 0 : screen->x < screen->geometry.columns;

	if (moves)
		rw1063_screen_move(screen, left ? screen->x - 1 : screen->x + 1, screen->y);
	rw1063_edit_end(frontend);

	return moves;
}

void rw1063_edit_shift(struct rw1063_frontend *frontend, bool left)
{
	rw1063_screen_shift(rw1063_edit_begin(frontend), left);
	rw1063_edit_end(frontend);
}

/*
 * Clear the screen. The first open clears too. The boot message stays on the glass until there is
 * output.
 */
void rw1063_edit_clear(struct rw1063_frontend *frontend)
{
	rw1063_screen_clear(rw1063_edit_begin(frontend));
	frontend->edited = frontend->writer == current;
	spin_unlock(&frontend->lock);
}

/* "\e[LI", after which a parser takes the backlight to be off. */
void rw1063_edit_reset(struct rw1063_frontend *frontend)
{
	rw1063_light_note_escape(frontend, '-');
	rw1063_screen_reset(rw1063_edit_begin(frontend));
	rw1063_edit_end(frontend);
}

/* Switch the display, the cursor or the blinking. @bit is one of the RW1063_CONTROL_* bits. */
void rw1063_edit_control(struct rw1063_frontend *frontend, u8 bit, bool on)
{
	struct rw1063_screen *screen = rw1063_edit_begin(frontend);

	screen->control = on ? screen->control | bit : screen->control & ~bit;
	rw1063_edit_end(frontend);
}

/* Switch the number of lines or the font. @bit is RW1063_FUNCTION_2LINE or RW1063_FUNCTION_TALL. */
void rw1063_edit_function(struct rw1063_frontend *frontend, u8 bit, bool on)
{
	rw1063_screen_set_function(rw1063_edit_begin(frontend), bit, on);
	rw1063_edit_end(frontend);
}

/*
 * Define a glyph. When whole, @escape is "G", a slot number, two hex digits for each row,
 * and ";". Returns false while it has yet to end.
 */
bool rw1063_edit_define(struct rw1063_frontend *frontend, const char *escape)
{
	u8 rows[RW1063_GLYPH_ROWS];
	unsigned int slot, count;

	if (!strnchr(escape, RW1063_ESCAPE_MAX - strlen("[L"), ';'))
		return false;

	/* The core's shutdown message can change @escape meanwhile. */
	slot = READ_ONCE(escape[1]) - '0';
	if (slot >= RW1063_SLOTS)
		return true;

	for (count = 0; count < RW1063_GLYPH_ROWS; count++)
		if (hex2bin(&rows[count], escape + 2 + 2 * count, 1))
			break;

	rw1063_screen_define(rw1063_edit_begin(frontend), slot, rows, count);
	rw1063_edit_end(frontend);

	return true;
}

/* Carry out one of a terminal's codes. */
void rw1063_edit_obey(struct rw1063_frontend *frontend, const struct rw1063_vt100_code *code)
{
	rw1063_vt100_apply(code, rw1063_edit_begin(frontend));
	rw1063_edit_end(frontend);
	if (frontend->ops->moved)
		frontend->ops->moved(frontend);
}
