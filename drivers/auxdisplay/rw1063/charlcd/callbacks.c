// SPDX-License-Identifier: GPL-2.0
/*
 * The charlcd core's callbacks. They edit the screen in memory, and no more.
 *
 * The core passes on neither "\r" nor "\n", only their effects, and stops
 * calling print() when its column reaches the width. So it is told of a row
 * that is SPARE_COLUMNS too wide, which has two uses:
 *
 * - Bytes still arrive when the last real column is taken. They may be the
 *   rest of its character, or an accent for it.
 * - Text never takes the core's column past the real width, but the loop that
 *   pads a row for "\n" does. A space that comes with the core's column ahead
 *   of ours is therefore part of a line feed.
 *
 * The core has no lock: threads that share a descriptor call in concurrently,
 * and core->addr can hold anything at any time. It is never used as an index.
 */
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "compat.h"
#include "input.h"

#define SPARE_COLUMNS	2

/* "\e[Lk" counts from the column as an int, and would loop for minutes from 2^31. */
#define MAX_COORDINATE	((unsigned long)S16_MAX)

/* The result of print() and shift_cursor() that keeps the core from moving. */
#define CURSOR_STAYS	1

static struct rw1063_input *enter(struct charlcd *core) __acquires(&input->lock)
{
	struct rw1063_input *input = core->drvdata;

	spin_lock(&input->lock);
	core->width = input->term.screen.geometry.columns + SPARE_COLUMNS;
	input->cleared = false;

	if (input->greeting == RW1063_GREETING_DISMISSED) {
		input->greeting = RW1063_GREETING_GONE;
		rw1063_screen_clear(&input->term.screen);
	}

	return input;
}

/* For every callback that is not text. */
static struct rw1063_screen *edit(struct charlcd *core) __acquires(&input->lock)
{
	struct rw1063_input *input = enter(core);

	rw1063_term_settle(&input->term);

	return &input->term.screen;
}

static int leave(struct charlcd *core) __releases(&input->lock)
{
	rw1063_input_commit(core->drvdata);

	return 0;
}

static unsigned int limit(unsigned long *coordinate)
{
	unsigned long value = min(READ_ONCE(*coordinate), MAX_COORDINATE);

	*coordinate = value;

	return value;
}

/* Write a byte, and bring the core's column into line with ours. */
static int print_byte(struct rw1063_input *input, u8 byte)
{
	struct rw1063_term *term = &input->term;
	unsigned int before = rw1063_term_column(term), after;
	struct charlcd *core = input->core;

	if (byte == ' ' && core->addr.x > before) {
		rw1063_term_end_line(term);
		input->in_line_feed = true;
		core->addr.x = core->width - 1;
		return CURSOR_STAYS;
	}

	rw1063_term_write(term, byte);
	after = rw1063_term_column(term);

	/*
	 * The first space after "\r" is counted here, not by the core. The loop
	 * for "\n" counts it once more, and gives itself away with the next.
	 */
	if (after == before + 1 && term->carriage != RW1063_RETURN_SPACE)
		return 0;

	/*
	 * A thread can start "\e[Lk" from another's huge column before limit()
	 * has seen it. A width that is negative for one call ends that loop and
	 * no other, as all the core's other uses of it are unsigned.
	 */
	if (after != before)
		core->addr.x = after;
	else if (byte == ' ' && !++input->wasted_spaces)
		core->width = INT_MIN;

	return CURSOR_STAYS;
}

static int rw1063_print(struct charlcd *core, int byte)
{
	/* The byte was a char, which is signed in some kernels. */
	int ret = print_byte(enter(core), (u8)byte);

	leave(core);

	return ret;
}

/* The arguments are core->addr cut to 32 bits, which could land on the screen. */
static int rw1063_gotoxy(struct charlcd *core, unsigned int cut_x, unsigned int cut_y)
{
	unsigned int x = limit(&core->addr.x), y = limit(&core->addr.y);
	struct rw1063_input *input = enter(core);
	struct rw1063_term *term = &input->term;

	if (!x && y == term->screen.y && !input->in_line_feed) {
		rw1063_term_return(term);
	} else {
		rw1063_term_settle(term);
		rw1063_screen_move(&term->screen, x, y);
	}
	input->in_line_feed = false;

	return leave(core);
}

static int rw1063_home(struct charlcd *core)
{
	rw1063_screen_move(edit(core), 0, 0);

	return leave(core);
}

/*
 * The core clears at the first open. That is put off until there is output, so
 * that the boot message survives the udev rule, which only lights the backlight.
 */
static int rw1063_clear_display(struct charlcd *core)
{
	struct rw1063_screen *screen = edit(core);
	struct rw1063_input *input = core->drvdata;

	if (input->greeting == RW1063_GREETING_SHOWN) {
		input->greeting = RW1063_GREETING_DISMISSED;
	} else {
		rw1063_input_end_page(input);
		rw1063_screen_clear(screen);
		input->cleared = true;
	}

	return leave(core);
}

static int rw1063_init_display(struct charlcd *core)
{
	/* The core now takes the light to be off, and would ignore "\e[L-". */
	charlcd_backlight(core, CHARLCD_OFF);

	rw1063_screen_reset(edit(core));
	core->addr.x = 0;
	core->addr.y = 0;

	return leave(core);
}

static int rw1063_shift_cursor(struct charlcd *core, enum charlcd_shift_dir way)
{
	struct rw1063_screen *screen = edit(core);
	bool left = way == CHARLCD_SHIFT_LEFT;
	bool moves = left ? screen->x > 0 : screen->x < screen->geometry.columns;

	if (moves)
		rw1063_screen_move(screen, left ? screen->x - 1 : screen->x + 1, screen->y);
	leave(core);

	return moves ? 0 : CURSOR_STAYS;
}

static int rw1063_shift_display(struct charlcd *core, enum charlcd_shift_dir way)
{
	rw1063_screen_shift(edit(core), way == CHARLCD_SHIFT_LEFT);

	return leave(core);
}

static int set_control(struct charlcd *core, u8 bit, enum charlcd_onoff state)
{
	struct rw1063_screen *screen = edit(core);

	screen->control = state == CHARLCD_ON ? screen->control | bit : screen->control & ~bit;

	return leave(core);
}

static int rw1063_display(struct charlcd *core, enum charlcd_onoff state)
{
	return set_control(core, RW1063_CONTROL_DISPLAY, state);
}

static int rw1063_cursor(struct charlcd *core, enum charlcd_onoff state)
{
	return set_control(core, RW1063_CONTROL_CURSOR, state);
}

static int rw1063_blink(struct charlcd *core, enum charlcd_onoff state)
{
	return set_control(core, RW1063_CONTROL_BLINK, state);
}

static int rw1063_fontsize(struct charlcd *core, enum charlcd_fontsize font)
{
	rw1063_screen_set_function(edit(core), RW1063_FUNCTION_TALL,
				   font == CHARLCD_FONTSIZE_LARGE);

	return leave(core);
}

static int rw1063_lines(struct charlcd *core, enum charlcd_lines count)
{
	rw1063_screen_set_function(edit(core), RW1063_FUNCTION_2LINE, count == CHARLCD_LINES_2);

	return leave(core);
}

/* @escape is "G", a slot, two hex digits for each row, and ";" once it is whole. */
static int rw1063_redefine_char(struct charlcd *core, char *escape)
{
	/* The core keeps 24 bytes of an escape, of which "[L" come before this. */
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

	rw1063_screen_define(edit(core), slot, rows, count);
	leave(core);

	return 1;
}

/* The core's timer calls this too, so it must not disturb the text in progress. */
static void rw1063_backlight(struct charlcd *core, enum charlcd_onoff state)
{
	struct rw1063_input *input = core->drvdata;

	spin_lock(&input->lock);
	input->term.screen.backlight = state == CHARLCD_ON;
	rw1063_input_commit(input);
}

static const struct charlcd_ops rw1063_charlcd_ops = {
	.backlight	= rw1063_backlight,
	.print		= rw1063_print,
	.gotoxy		= rw1063_gotoxy,
	.home		= rw1063_home,
	.clear_display	= rw1063_clear_display,
	.init_display	= rw1063_init_display,
	.shift_cursor	= rw1063_shift_cursor,
	.shift_display	= rw1063_shift_display,
	.display	= rw1063_display,
	.cursor		= rw1063_cursor,
	.blink		= rw1063_blink,
	.fontsize	= rw1063_fontsize,
	.lines		= rw1063_lines,
	.redefine_char	= rw1063_redefine_char,
};

void rw1063_charlcd_bind(struct rw1063_input *input)
{
	const struct rw1063_geometry *geometry = &input->term.screen.geometry;
	struct charlcd *core = input->core;

	core->ops = &rw1063_charlcd_ops;
	core->width = geometry->columns + SPARE_COLUMNS;
	core->height = geometry->rows;
	core->drvdata = input;
}
