// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the control characters and escapes of Documentation/usage.rst into operations on the
 * screen, for a device that is not the charlcd core's. The core is the reference, also for what
 * a broken escape does, and a test compares the two.
 */
#include <linux/ctype.h>
#include <linux/export.h>
#include <linux/string.h>

#include "../text/sequence.h"
#include "parser.h"

enum rw1063_mode { DISPLAY, CURSOR, BLINK, TALL_FONT, TWO_LINES, MODES };

/* After "\e[L", a mode's capital letter switches it on, and its small letter off. */
static const struct {
	char letter;
	u8 bit;
	void (*set)(struct rw1063_frontend *frontend, u8 bit, bool on);
} rw1063_modes[MODES] = {
	[DISPLAY] = { 'D', RW1063_CONTROL_DISPLAY, rw1063_edit_control },
	[CURSOR] = { 'C', RW1063_CONTROL_CURSOR, rw1063_edit_control },
	[BLINK] = { 'B', RW1063_CONTROL_BLINK, rw1063_edit_control },
	[TALL_FONT] = { 'F', RW1063_FUNCTION_TALL, rw1063_edit_function },
	[TWO_LINES] = { 'N', RW1063_FUNCTION_2LINE, rw1063_edit_function },
};

/*
 * Switch a mode. Returns false if @letter is no mode's. Asking for what was last asked for does
 * nothing.
 */
static bool rw1063_parse_mode(struct rw1063_parser *parser, char letter)
{
	bool on = isupper(letter);
	unsigned int mode = 0;

	while (mode < MODES && rw1063_modes[mode].letter != toupper(letter))
		mode++;
	if (mode == MODES)
		return false;

	if (on != !!(parser->modes & BIT(mode))) {
		parser->modes ^= BIT(mode);
		rw1063_modes[mode].set(parser->frontend, rw1063_modes[mode].bit, on);
	}

	return true;
}

static void rw1063_parser_light(struct rw1063_parser *parser, bool lit)
{
	parser->lit = lit;
	rw1063_light_follow_parser(parser->frontend, lit || parser->flashing);
}

static void rw1063_parser_flash(struct rw1063_parser *parser)
{
	parser->flashing = true;
	rw1063_parser_light(parser, parser->lit);
	mod_delayed_work(system_freezable_wq, &parser->flash_work, RW1063_FLASH_JIFFIES);
}

static void rw1063_parser_end_flash(struct work_struct *work)
{
	struct rw1063_parser *parser = container_of(work, struct rw1063_parser, flash_work.work);

	mutex_lock(&parser->lock);
	/* Another flash may have begun while this waited for the lock. */
	parser->flashing = delayed_work_pending(&parser->flash_work);
	rw1063_parser_light(parser, parser->lit);
	mutex_unlock(&parser->lock);
}

static void rw1063_parser_reset(struct rw1063_parser *parser)
{
	rw1063_edit_reset(parser->frontend);
	rw1063_parser_light(parser, false);
	parser->modes = BIT(DISPLAY) | BIT(CURSOR) | BIT(BLINK);
	if (rw1063_frontend_size(parser->frontend)->rows > 1)
		parser->modes |= BIT(TWO_LINES);
}

/*
 * Move the cursor left. In the first column this does nothing at all: it does not even end the
 * text in progress.
 */
static void rw1063_step_left(struct rw1063_frontend *frontend)
{
	unsigned long x, y;

	rw1063_edit_cursor(frontend, &x, &y);
	if (x)
		rw1063_edit_step(frontend, true);
}

/* Blank the row from the cursor on. Then go to the next row's start, or else back. */
static void rw1063_blank_rest(struct rw1063_frontend *frontend, bool feeds_line)
{
	const struct rw1063_geometry *size = rw1063_frontend_size(frontend);
	unsigned long x, y;

	rw1063_edit_cursor(frontend, &x, &y);
	while (rw1063_edit_print(frontend, ' ') < size->columns)
		;
	if (feeds_line)
		rw1063_edit_move(frontend, 0, (y + 1) % size->rows);
	else
		rw1063_edit_move(frontend, x, y);
}

/*
 * Move the cursor to the position in @text. @text has a ";". Before that, anything but "x" or "y"
 * with a number makes it void.
 */
static void rw1063_parse_position(struct rw1063_frontend *frontend, const char *text)
{
	unsigned long x, y, *number;

	rw1063_edit_cursor(frontend, &x, &y);
	while (*text != ';') {
		if ((*text != 'x' && *text != 'y') || !isdigit(text[1]))
			return;

		number = *text++ == 'x' ? &x : &y;
		for (*number = 0; isdigit(*text); text++)
			*number = 10 * *number + (*text - '0');
	}
	rw1063_edit_move(frontend, x, y);
}

/* @text is what has followed "\e[L" so far, and ends with @last. Returns whether that is all. */
static bool rw1063_parse_command(struct rw1063_parser *parser, const char *text, char last)
{
	struct rw1063_frontend *frontend = parser->frontend;

	switch (*text) {
	case 'x':
	case 'y':
		if (last == ';')
			rw1063_parse_position(frontend, text);
		return last == ';';
	case 'G':
		return rw1063_edit_define(frontend, text);
	case 'k':
		rw1063_blank_rest(frontend, false);
		return true;
	case 'l':
		rw1063_step_left(frontend);
		return true;
	case 'r':
		rw1063_edit_step(frontend, false);
		return true;
	case 'L':
	case 'R':
		rw1063_edit_shift(frontend, *text == 'L');
		return true;
	case '+':
	case '-':
		rw1063_parser_light(parser, *text == '+');
		return true;
	case '*':
		rw1063_parser_flash(parser);
		return true;
	case 'I':
		rw1063_parser_reset(parser);
		return true;
	default:
		return rw1063_parse_mode(parser, *text);
	}
}

/* Add @byte to the escape. Returns whether that is whole, and so has been carried out. */
static bool rw1063_parse_escape(struct rw1063_parser *parser, char byte)
{
	const char *escape = parser->escape;

	parser->escape[parser->length++] = byte;
	parser->escape[parser->length] = '\0';

	if (strstarts(escape, "[L"))
		return rw1063_parse_command(parser, escape + strlen("[L"), byte);

	if (strstarts(escape, "[H"))
		rw1063_edit_move(parser->frontend, 0, 0);
	else if (strstarts(escape, "[2J"))
		rw1063_edit_clear(parser->frontend);
	else
		return false;

	return true;
}

/*
 * Take one byte. An escape that is not understood takes in all bytes up to its limit, or to a
 * line feed.
 */
static void rw1063_parse_byte(struct rw1063_parser *parser, char byte)
{
	struct rw1063_frontend *frontend = parser->frontend;

	if (byte == '\n') {
		parser->in_escape = false;
		rw1063_edit_undo_return(frontend);
		rw1063_blank_rest(frontend, true);
	} else if (parser->in_escape) {
		if (rw1063_parse_escape(parser, byte) || parser->length == RW1063_ESCAPE_MAX)
			parser->in_escape = false;
	} else if (byte == RW1063_ESC) {
		parser->in_escape = true;
		parser->length = 0;
	} else if (byte == '\r') {
		rw1063_edit_return(frontend);
	} else if (byte == '\f') {
		rw1063_edit_clear(frontend);
	} else if (byte == '\b') {
		rw1063_step_left(frontend);
		rw1063_edit_print(frontend, ' ');
		rw1063_edit_step(frontend, true);
	} else {
		rw1063_edit_print(frontend, byte == '\t' ? ' ' : byte);
	}
}

void rw1063_parser_feed(struct rw1063_parser *parser, const char *bytes, size_t count)
{
	mutex_lock(&parser->lock);
	while (count--)
		rw1063_parse_byte(parser, *bytes++);
	mutex_unlock(&parser->lock);
}

#if IS_ENABLED(CONFIG_KUNIT)
EXPORT_SYMBOL_GPL(rw1063_parser_feed);
#endif

/* Set up a parser. @parser is all zeros. The screen becomes as after "\e[LI". */
void rw1063_parser_init(struct rw1063_parser *parser, struct rw1063_frontend *frontend)
{
	parser->frontend = frontend;
	mutex_init(&parser->lock);
	INIT_DELAYED_WORK(&parser->flash_work, rw1063_parser_end_flash);
	rw1063_parser_reset(parser);
}

void rw1063_parser_exit(struct rw1063_parser *parser)
{
	cancel_delayed_work_sync(&parser->flash_work);
}
