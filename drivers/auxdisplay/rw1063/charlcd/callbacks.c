// SPDX-License-Identifier: GPL-2.0
/*
 * The charlcd core's callbacks. They edit the screen in memory, and do no I/O.
 *
 * The messages at boot and at shutdown do not take the writers' lock, so lcd->addr is
 * never an index.
 */
#include "../compat.h"
#include "private.h"

/* For "\e[Lk" the core counts up from its column in an int, which from 2^31 would take minutes. */
#define MAX_COORDINATE	((unsigned long)S16_MAX)

/* When print() or shift_cursor() returns this, the core leaves its column alone. */
#define CURSOR_STAYS	1

/* Start a callback that is not text, and so ends any text in progress. */
static struct rw1063_screen *rw1063_charlcd_edit(struct charlcd *lcd) __acquires(&frontend->lock)
{
	struct rw1063_frontend *frontend = lcd->drvdata;

	spin_lock(&frontend->lock);
	rw1063_decoder_flush(&frontend->decoder);
	frontend->return_x = -1;

	return &frontend->decoder.screen;
}

/* Finish a callback. Returns 0, for the callback to return. */
static int rw1063_charlcd_unlock(struct charlcd *lcd) __releases(&frontend->lock)
{
	struct rw1063_frontend *frontend = lcd->drvdata;

	frontend->edited = true;
	if (frontend->writer != current)
		rw1063_frontend_publish(frontend, true);
	spin_unlock(&frontend->lock);

	return 0;
}

static int rw1063_charlcd_print(struct charlcd *lcd, int byte)
{
	struct rw1063_frontend *frontend = lcd->drvdata;
	struct rw1063_decoder *decoder = &frontend->decoder;

	spin_lock(&frontend->lock);
	/* For "\n" the core prints spaces to the row's end. "ab\r\n" is not to erase "ab". */
	if (frontend->return_x >= 0 && frontend->piece_start == '\n')
		rw1063_screen_move(&decoder->screen, frontend->return_x, decoder->screen.y);
	frontend->return_x = -1;

	rw1063_decoder_write(decoder, byte);
	/* The core counts bytes, but a character can be several, and take any number of cells. */
	lcd->addr.x = rw1063_decoder_column(decoder);
	rw1063_charlcd_unlock(lcd);

	return CURSOR_STAYS;
}

/* The arguments are ignored: they are lcd->addr cut to 32 bits, which could land on the screen. */
static int rw1063_charlcd_gotoxy(struct charlcd *lcd, unsigned int cut_x, unsigned int cut_y)
{
	struct rw1063_frontend *frontend = lcd->drvdata;
	int earlier_return = READ_ONCE(frontend->return_x);
	struct rw1063_screen *screen = rw1063_charlcd_edit(lcd);

	/* In raw mode "\r\n" erases the row, as it does with the kernel's hd44780 driver. */
	if (frontend->piece_start == '\r' && frontend->decoder.encoding == RW1063_ENCODING_UTF8)
		frontend->return_x = earlier_return >= 0 ? earlier_return : screen->x;

	lcd->addr.x = min(lcd->addr.x, MAX_COORDINATE);
	lcd->addr.y = min(lcd->addr.y, MAX_COORDINATE);
	rw1063_screen_move(screen, lcd->addr.x, lcd->addr.y);

	return rw1063_charlcd_unlock(lcd);
}

static int rw1063_charlcd_home(struct charlcd *lcd)
{
	rw1063_screen_move(rw1063_charlcd_edit(lcd), 0, 0);

	return rw1063_charlcd_unlock(lcd);
}

/* The first open clears too. The boot message stays on the glass until there is output. */
static int rw1063_charlcd_clear_display(struct charlcd *lcd)
{
	struct rw1063_frontend *frontend = lcd->drvdata;

	rw1063_screen_clear(rw1063_charlcd_edit(lcd));
	frontend->edited = frontend->writer == current;
	spin_unlock(&frontend->lock);

	return 0;
}

static int rw1063_charlcd_init_display(struct charlcd *lcd)
{
	/* After this call the core assumes that the backlight is off, and ignores "\e[L-". */
	rw1063_light_note_escape(lcd->drvdata, '-');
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
	frontend->core_lit = state == CHARLCD_ON;
	if (frontend->writer != current)
		rw1063_frontend_publish(frontend, false);
	spin_unlock(&frontend->lock);
}

/* For a terminal's code. The core never sees that, and so has to be told where the cursor is. */
void rw1063_charlcd_obey(struct charlcd *lcd, const struct rw1063_vt100_code *code)
{
	struct rw1063_screen *screen = rw1063_charlcd_edit(lcd);

	rw1063_vt100_apply(code, screen);
	lcd->addr.x = screen->x;
	lcd->addr.y = screen->y;
	rw1063_charlcd_unlock(lcd);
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
