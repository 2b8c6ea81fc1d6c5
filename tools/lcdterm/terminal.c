// SPDX-License-Identifier: GPL-2.0
/* The terminal emulation, which is libvterm's, and the view of it that the display gets. */
#include <sys/param.h>
#include <termios.h>
#include <unistd.h>

#include "terminal.h"

static unsigned int rows_mask(int first, int end)
{
	return BIT(end) - BIT(first);
}

static int on_damage(VTermRect rect, void *data)
{
	struct terminal *terminal = data;

	if (rect.start_row >= 0 && rect.start_row < rect.end_row && rect.end_row <= MAX_ROWS)
		terminal->damaged_rows |= rows_mask(rect.start_row, rect.end_row);
	terminal->holding = false;

	return 1;
}

/*
 * A reset makes the cursor visible too, but that is not a program asking for it.
 * Only a reset reports the cursor's visibility, blink and shape one after the other.
 */
static int on_property(VTermProp prop, VTermValue *value, void *data)
{
	struct terminal *terminal = data;

	if (prop == VTERM_PROP_CURSORVISIBLE)
		terminal->view.cursor_visible = value->boolean;
	if (prop == VTERM_PROP_CURSORSHAPE && terminal->props[0] == VTERM_PROP_CURSORBLINK &&
	    terminal->props[1] == VTERM_PROP_CURSORVISIBLE)
		terminal->view.cursor_visible &= terminal->has_keyboard;

	terminal->props[1] = terminal->props[0];
	terminal->props[0] = prop;

	return 1;
}

static int on_bell(void *data)
{
	struct terminal *terminal = data;

	terminal->view.bell = true;

	return 1;
}

/* With echo on, an answer would come back as text. A program that waits for one has it off. */
static void on_answer(const char *bytes, size_t size, void *data)
{
	struct terminal *terminal = data;
	struct termios modes;

	if (terminal->answer_fd < 0 || tcgetattr(terminal->answer_fd, &modes) ||
	    modes.c_lflag & ECHO)
		return;

	/* If the program's input is full, it is not waiting for this. */
	if (write(terminal->answer_fd, bytes, size) < 0)
		return;
}

static void create_vterm(struct terminal *terminal)
{
	static const VTermScreenCallbacks callbacks = {
		.damage = on_damage, .settermprop = on_property, .bell = on_bell,
	};

	/* libvterm needs room for a wide character. */
	terminal->vterm = vterm_new(terminal->display.rows, MAX(terminal->display.columns, 2));
	if (!terminal->vterm)
		die(EXIT_BAD_INPUT, "out of memory");

	vterm_set_utf8(terminal->vterm, true);
	vterm_output_set_callback(terminal->vterm, on_answer, terminal);
	terminal->screen = vterm_obtain_screen(terminal->vterm);
	vterm_screen_set_callbacks(terminal->screen, &callbacks, terminal);
	vterm_screen_enable_altscreen(terminal->screen, true);
	vterm_screen_reset(terminal->screen, true);
	terminal->guard = (struct guard){ GUARD_TEXT };
}

/*
 * The terminal gives a character one or two columns, and the display may need any
 * number of cells for it. It is cut or padded to its columns, so that they line up.
 */
static void capture_row(struct terminal *terminal, int row)
{
	int columns = terminal->display.columns, width, count, i;
	u16 *cells = terminal->view.grid.cells[row];
	struct rw1063_cluster cluster = { 0 };
	VTermPos at = { .row = row };
	VTermScreenCell cell;

	for (; at.col < columns; at.col += width) {
		vterm_screen_get_cell(terminal->screen, at, &cell);
		width = cell.width > 1 && at.col + 1 < columns ? 2 : 1;
		count = 0;

		/* The right half of a wide character that was overwritten has the value -1. */
		if (!cell.chars[0] || cell.chars[0] > 0x10ffff)
			cell = (VTermScreenCell){ .chars = { ' ' } };
		for (i = 0; i < VTERM_MAX_CHARS_PER_CELL && cell.chars[i]; i++) {
			int more = cells_add(cells + at.col, count, width, &cluster,
					     &terminal->display, cell.chars[i]);

			count = more < 0 ? count : more;
		}
		while (count < width)
			cells[at.col + count++] = ' ';
	}
}

static VTermPos cursor_of(const struct terminal *terminal)
{
	VTermPos cursor;

	vterm_state_get_cursorpos(vterm_obtain_state(terminal->vterm), &cursor);

	return cursor;
}

/* Bring the view up to date with libvterm's screen. */
static void capture(struct terminal *terminal)
{
	int row;

	for (row = 0; row < terminal->display.rows; row++)
		if (terminal->damaged_rows & BIT(row))
			capture_row(terminal, row);
	terminal->view.changed_rows |= terminal->damaged_rows;
	terminal->damaged_rows = 0;
	terminal->view.cursor = cursor_of(terminal);
}

void terminal_open(struct terminal *terminal, const struct display *display, bool has_keyboard)
{
	*terminal = (struct terminal){
		.display = *display, .has_keyboard = has_keyboard, .answer_fd = -1,
	};
	create_vterm(terminal);
	capture(terminal);
}

/* The display has come back, and is to get every row. If its size has changed, it starts blank. */
void terminal_set_display(struct terminal *terminal, const struct display *display)
{
	bool resized = display->rows != terminal->display.rows ||
		       display->columns != terminal->display.columns;

	terminal->display = *display;
	if (resized) {
		vterm_free(terminal->vterm);
		create_vterm(terminal);
		capture(terminal);
	}
	terminal->view.changed_rows = rows_mask(0, display->rows);
}

static bool is_plain(const char *start, const char *end)
{
	for (; start < end; start++)
		if ((unsigned char)*start < ' ' && *start != '\n' && *start != '\r' &&
		    *start != '\t')
			return false;

	return true;
}

/*
 * Feed whole lines. In a long run of plain ones, only the first and the last few
 * matter: from any row, twice as many lines as there are rows scroll all else away.
 */
static void feed_lines(struct terminal *terminal, const char *bytes, size_t size)
{
	const char *end = bytes + size, *second = memchr(bytes, '\n', size), *last = end;
	int kept;

	for (kept = 0; last && kept < 2 * terminal->display.rows; kept++)
		last = memrchr(bytes, '\n', last - bytes);

	if (last && last > second && last[-1] == '\r' && is_plain(second, last)) {
		vterm_input_write(terminal->vterm, bytes, second - bytes);
		bytes = last - 1;
	}
	vterm_input_write(terminal->vterm, bytes, end - bytes);
}

/*
 * On a display of two rows, the empty row after a final line feed would be half of it.
 * So if the last line feed scrolls, the view stays as it was until something is drawn.
 */
void terminal_feed(struct terminal *terminal, const char *input, size_t size)
{
	static char filtered[GUARD_ROOM(BATCH_SIZE)];
	const char *bytes = filtered, *line_feed;

	size = guard_filter(&terminal->guard, input, size, filtered);
	terminal->used |= size > 0;

	line_feed = memrchr(bytes, '\n', size);
	if (line_feed) {
		feed_lines(terminal, bytes, line_feed - bytes);
		capture(terminal);
		vterm_input_write(terminal->vterm, line_feed, 1);
		terminal->holding = cursor_of(terminal).row == terminal->view.cursor.row;
		size -= line_feed + 1 - bytes;
		bytes += line_feed + 1 - bytes;
	}

	vterm_input_write(terminal->vterm, bytes, size);
	if (!terminal->holding)
		capture(terminal);
}
