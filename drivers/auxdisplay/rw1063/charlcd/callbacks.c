// SPDX-License-Identifier: GPL-2.0
/*
 * The charlcd core's callbacks. They edit the screen in memory, and do no I/O.
 *
 * The core has no lock. Threads that share a descriptor call in concurrently,
 * so lcd->addr can hold anything at any time, and is never used as an index.
 */
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../compat.h"
#include "callbacks.h"
#include "snapshot.h"

/*
 * For "\e[Lk" the core loops from its column to the width, with an int as the
 * counter. From a column of 2^31 or more that would take minutes.
 */
#define MAX_COORDINATE	((unsigned long)S16_MAX)

/* When print() or shift_cursor() returns this, the core leaves its column alone. */
#define CURSOR_STAYS	1

/* Start a callback. */
static struct rw1063_frontend *rw1063_charlcd_lock(struct charlcd *lcd) __acquires(&frontend->lock)
{
	struct rw1063_frontend *frontend = lcd->drvdata;
	struct rw1063_screen *screen = &frontend->stream.decoder.screen;

	spin_lock(&frontend->lock);
	lcd->width = screen->geometry.columns + RW1063_SPARE_COLUMNS;
	frontend->cleared = false;

	if (frontend->greeting == RW1063_GREETING_DISMISSED) {
		frontend->greeting = RW1063_GREETING_GONE;
		rw1063_screen_clear(screen);
	}

	return frontend;
}

/* Start a callback that is not text, and so ends any text in progress. */
static struct rw1063_screen *rw1063_charlcd_edit(struct charlcd *lcd) __acquires(&frontend->lock)
{
	struct rw1063_frontend *frontend = rw1063_charlcd_lock(lcd);

	rw1063_stream_flush(&frontend->stream);

	return &frontend->stream.decoder.screen;
}

/* Finish a callback. Returns 0, for the callback to return. */
static int rw1063_charlcd_unlock(struct charlcd *lcd) __releases(&frontend->lock)
{
	rw1063_frontend_commit(lcd->drvdata);

	return 0;
}

static unsigned int rw1063_charlcd_clamp(unsigned long *coordinate)
{
	unsigned long value = min(READ_ONCE(*coordinate), MAX_COORDINATE);

	*coordinate = value;

	return value;
}

/*
 * Write a byte, and keep the core's column equal to the screen's. The core counts
 * bytes, but a character can be several bytes and can take any number of cells.
 */
static int rw1063_charlcd_print_byte(struct rw1063_frontend *frontend, u8 byte)
{
	struct rw1063_stream *stream = &frontend->stream;
	unsigned int before = rw1063_stream_column(stream), after;
	struct charlcd *lcd = frontend->lcd;

	/* Only the core's loop for "\n" gets ahead of the screen: see line-feed.c. */
	if (byte == ' ' && lcd->addr.x > before) {
		rw1063_stream_line_feed(stream);
		lcd->addr.x = lcd->width - 1;
		return CURSOR_STAYS;
	}

	rw1063_stream_write(stream, byte);
	after = rw1063_stream_column(stream);

	/*
	 * In the usual case the core advances by one. For the first space after
	 * "\r" the column is advanced below instead. If that space came from the
	 * loop for "\n", the loop advances it again, which the next call detects.
	 */
	if (after == before + 1 && stream->carriage != RW1063_RETURN_SPACE)
		return 0;

	/*
	 * One thread can start "\e[Lk" from another's huge column before that has
	 * been clamped. So after every 256 dropped spaces the width is negative
	 * until the next call. That ends the loop for "\e[Lk" and affects nothing
	 * else, because all the core's other comparisons with it are unsigned.
	 */
	if (after != before)
		lcd->addr.x = after;
	else if (byte == ' ' && !++frontend->dropped_spaces)
		lcd->width = INT_MIN;

	return CURSOR_STAYS;
}

static int rw1063_charlcd_print(struct charlcd *lcd, int byte)
{
	/* The core had the byte in a char, which is signed in some kernels. */
	int ret = rw1063_charlcd_print_byte(rw1063_charlcd_lock(lcd), (u8)byte);

	rw1063_charlcd_unlock(lcd);

	return ret;
}

/* The arguments are ignored: they are lcd->addr cut to 32 bits, which could land on the screen. */
static int rw1063_charlcd_gotoxy(struct charlcd *lcd, unsigned int cut_x, unsigned int cut_y)
{
	unsigned int x = rw1063_charlcd_clamp(&lcd->addr.x);
	unsigned int y = rw1063_charlcd_clamp(&lcd->addr.y);

	rw1063_stream_move(&rw1063_charlcd_lock(lcd)->stream, x, y);

	return rw1063_charlcd_unlock(lcd);
}

static int rw1063_charlcd_home(struct charlcd *lcd)
{
	rw1063_screen_move(rw1063_charlcd_edit(lcd), 0, 0);

	return rw1063_charlcd_unlock(lcd);
}

/*
 * The core clears at the first open. That is put off until there is output, so
 * that the boot message survives the udev rule, which only lights the backlight.
 */
static int rw1063_charlcd_clear_display(struct charlcd *lcd)
{
	struct rw1063_screen *screen = rw1063_charlcd_edit(lcd);
	struct rw1063_frontend *frontend = lcd->drvdata;

	if (frontend->greeting == RW1063_GREETING_SHOWN) {
		frontend->greeting = RW1063_GREETING_DISMISSED;
	} else {
		rw1063_frontend_end_page(frontend);
		rw1063_screen_clear(screen);
		frontend->cleared = true;
	}

	return rw1063_charlcd_unlock(lcd);
}

static int rw1063_charlcd_init_display(struct charlcd *lcd)
{
	/* After this call the core assumes that the backlight is off, and ignores "\e[L-". */
	charlcd_backlight(lcd, CHARLCD_OFF);

	rw1063_screen_reset(rw1063_charlcd_edit(lcd));
	lcd->addr.x = 0;
	lcd->addr.y = 0;

	return rw1063_charlcd_unlock(lcd);
}

static int rw1063_charlcd_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir way)
{
	struct rw1063_screen *screen = rw1063_charlcd_edit(lcd);
	bool left = way == CHARLCD_SHIFT_LEFT;
	bool moves = left ? screen->x > 0 : screen->x < screen->geometry.columns;

	if (moves)
		rw1063_screen_move(screen, left ? screen->x - 1 : screen->x + 1, screen->y);
	rw1063_charlcd_unlock(lcd);

	return moves ? 0 : CURSOR_STAYS;
}

static int rw1063_charlcd_shift_display(struct charlcd *lcd, enum charlcd_shift_dir way)
{
	rw1063_screen_shift(rw1063_charlcd_edit(lcd), way == CHARLCD_SHIFT_LEFT);

	return rw1063_charlcd_unlock(lcd);
}

static int rw1063_charlcd_set_control(struct charlcd *lcd, u8 bit, enum charlcd_onoff state)
{
	struct rw1063_screen *screen = rw1063_charlcd_edit(lcd);

	screen->control = state == CHARLCD_ON ? screen->control | bit : screen->control & ~bit;

	return rw1063_charlcd_unlock(lcd);
}

static int rw1063_charlcd_display(struct charlcd *lcd, enum charlcd_onoff state)
{
	return rw1063_charlcd_set_control(lcd, RW1063_CONTROL_DISPLAY, state);
}

static int rw1063_charlcd_cursor(struct charlcd *lcd, enum charlcd_onoff state)
{
	return rw1063_charlcd_set_control(lcd, RW1063_CONTROL_CURSOR, state);
}

static int rw1063_charlcd_blink(struct charlcd *lcd, enum charlcd_onoff state)
{
	return rw1063_charlcd_set_control(lcd, RW1063_CONTROL_BLINK, state);
}

static int rw1063_charlcd_fontsize(struct charlcd *lcd, enum charlcd_fontsize font)
{
	rw1063_screen_set_function(rw1063_charlcd_edit(lcd), RW1063_FUNCTION_TALL,
				   font == CHARLCD_FONTSIZE_LARGE);

	return rw1063_charlcd_unlock(lcd);
}

static int rw1063_charlcd_lines(struct charlcd *lcd, enum charlcd_lines count)
{
	rw1063_screen_set_function(rw1063_charlcd_edit(lcd), RW1063_FUNCTION_2LINE,
				   count == CHARLCD_LINES_2);

	return rw1063_charlcd_unlock(lcd);
}

/*
 * The core calls this for each new byte of the escape, until it returns 1. When
 * whole, @escape is "G", a slot number, two hex digits for each row, and ";".
 */
static int rw1063_charlcd_redefine_char(struct charlcd *lcd, char *escape)
{
	/* The core keeps 24 bytes of an escape, and "[L" has taken two of them. */
	const size_t max_len = 22;
	u8 rows[RW1063_GLYPH_ROWS];
	unsigned int slot, count;

	if (!strnchr(escape, max_len, ';'))
		return 0;

	slot = READ_ONCE(escape[1]) - '0';
	if (slot >= RW1063_SLOTS)
		return 1;

	for (count = 0; count < RW1063_GLYPH_ROWS; count++)
		if (hex2bin(&rows[count], escape + 2 + 2 * count, 1))
			break;

	rw1063_screen_define(rw1063_charlcd_edit(lcd), slot, rows, count);
	rw1063_charlcd_unlock(lcd);

	return 1;
}

/* The core's timer calls this too, so it must not disturb the text in progress. */
static void rw1063_charlcd_backlight(struct charlcd *lcd, enum charlcd_onoff state)
{
	struct rw1063_frontend *frontend = lcd->drvdata;

	spin_lock(&frontend->lock);
	frontend->stream.decoder.screen.backlight = state == CHARLCD_ON;
	rw1063_frontend_commit(frontend);
}

const struct charlcd_ops rw1063_charlcd_ops = {
	.backlight	= rw1063_charlcd_backlight,
	.print		= rw1063_charlcd_print,
	.gotoxy		= rw1063_charlcd_gotoxy,
	.home		= rw1063_charlcd_home,
	.clear_display	= rw1063_charlcd_clear_display,
	.init_display	= rw1063_charlcd_init_display,
	.shift_cursor	= rw1063_charlcd_shift_cursor,
	.shift_display	= rw1063_charlcd_shift_display,
	.display	= rw1063_charlcd_display,
	.cursor		= rw1063_charlcd_cursor,
	.blink		= rw1063_charlcd_blink,
	.fontsize	= rw1063_charlcd_fontsize,
	.lines		= rw1063_charlcd_lines,
	.redefine_char	= rw1063_charlcd_redefine_char,
};
