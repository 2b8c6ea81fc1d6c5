// SPDX-License-Identifier: GPL-2.0
/* The charlcd core's callbacks, each of which is an operation on the screen. */
#include "core.h"

/* When print() or shift_cursor() returns this, the core leaves its column alone. */
#define CURSOR_STAYS	1

static struct rw1063_frontend *rw1063_frontend_of(const struct charlcd *lcd)
{
	return ((struct rw1063_core *)lcd->drvdata)->frontend;
}

/* Whether the core is acting on that control character. Its callbacks do not tell. */
static bool rw1063_charlcd_is_at(const struct charlcd *lcd, u8 control)
{
	const struct rw1063_core *core = lcd->drvdata;

	return READ_ONCE(core->frontend->writer) == current && core->piece_start == control;
}

/* Move the core's own cursor to where the screen's is. */
void rw1063_charlcd_follow_cursor(struct rw1063_frontend *frontend)
{
	const struct rw1063_core *core = frontend->device;

	rw1063_edit_cursor(frontend, &core->lcd->addr.x, &core->lcd->addr.y);
}

static int rw1063_charlcd_print(struct charlcd *lcd, int byte)
{
	/* For a line feed, the core prints spaces to the row's end. */
	if (rw1063_charlcd_is_at(lcd, '\n'))
		rw1063_edit_undo_return(rw1063_frontend_of(lcd));
	lcd->addr.x = rw1063_edit_print(rw1063_frontend_of(lcd), byte);

	return CURSOR_STAYS;
}

/*
 * Move the cursor to lcd->addr. The arguments are ignored: they are lcd->addr cut to 32 bits,
 * which could land on the screen.
 */
static int rw1063_charlcd_gotoxy(struct charlcd *lcd, unsigned int cut_x, unsigned int cut_y)
{
	if (rw1063_charlcd_is_at(lcd, '\r'))
		rw1063_edit_return(rw1063_frontend_of(lcd));
	else
		rw1063_edit_move(rw1063_frontend_of(lcd), lcd->addr.x, lcd->addr.y);
	rw1063_charlcd_follow_cursor(rw1063_frontend_of(lcd));

	return 0;
}

static int rw1063_charlcd_home(struct charlcd *lcd)
{
	rw1063_edit_move(rw1063_frontend_of(lcd), 0, 0);

	return 0;
}

static int rw1063_charlcd_clear_display(struct charlcd *lcd)
{
	rw1063_edit_clear(rw1063_frontend_of(lcd));

	return 0;
}

/*
 * Reset the screen. After this call the core assumes that the backlight is off, and ignores
 * "\e[L-".
 */
static int rw1063_charlcd_init_display(struct charlcd *lcd)
{
	rw1063_edit_reset(rw1063_frontend_of(lcd));
	rw1063_charlcd_follow_cursor(rw1063_frontend_of(lcd));
	charlcd_backlight(lcd, CHARLCD_OFF);

	return 0;
}

static int rw1063_charlcd_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir way)
{
	return rw1063_edit_step(rw1063_frontend_of(lcd), way == CHARLCD_SHIFT_LEFT) ? 0 :
										      CURSOR_STAYS;
}

static int rw1063_charlcd_shift_display(struct charlcd *lcd, enum charlcd_shift_dir way)
{
	rw1063_edit_shift(rw1063_frontend_of(lcd), way == CHARLCD_SHIFT_LEFT);

	return 0;
}

static int rw1063_charlcd_display(struct charlcd *lcd, enum charlcd_onoff state)
{
	rw1063_edit_control(rw1063_frontend_of(lcd), RW1063_CONTROL_DISPLAY, state == CHARLCD_ON);

	return 0;
}

static int rw1063_charlcd_cursor(struct charlcd *lcd, enum charlcd_onoff state)
{
	rw1063_edit_control(rw1063_frontend_of(lcd), RW1063_CONTROL_CURSOR, state == CHARLCD_ON);

	return 0;
}

static int rw1063_charlcd_blink(struct charlcd *lcd, enum charlcd_onoff state)
{
	rw1063_edit_control(rw1063_frontend_of(lcd), RW1063_CONTROL_BLINK, state == CHARLCD_ON);

	return 0;
}

static int rw1063_charlcd_fontsize(struct charlcd *lcd, enum charlcd_fontsize font)
{
	rw1063_edit_function(rw1063_frontend_of(lcd), RW1063_FUNCTION_TALL,
			     font == CHARLCD_FONTSIZE_LARGE);

	return 0;
}

static int rw1063_charlcd_lines(struct charlcd *lcd, enum charlcd_lines count)
{
	rw1063_edit_function(rw1063_frontend_of(lcd), RW1063_FUNCTION_2LINE,
			     count == CHARLCD_LINES_2);

	return 0;
}

/* Define a glyph. The core calls this for each new byte of the escape, until it returns 1. */
static int rw1063_charlcd_redefine_char(struct charlcd *lcd, char *escape)
{
	return rw1063_edit_define(rw1063_frontend_of(lcd), escape);
}

static void rw1063_charlcd_backlight(struct charlcd *lcd, enum charlcd_onoff state)
{
	rw1063_light_follow_parser(rw1063_frontend_of(lcd), state == CHARLCD_ON);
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
