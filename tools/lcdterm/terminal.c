// SPDX-License-Identifier: GPL-2.0
/* The terminal emulation, which is libvterm's, and the view of it that the display gets. */
#include <sys/param.h>
#include <termios.h>
#include <unistd.h>

#include "terminal.h"

/* CAN ends any sequence that is in progress. */
#define CANCEL	"\x18"
#define CLEAR	CANCEL "\033[H\033[2J"

/* ASCII in G0 and G1, and G0 in use; no insert mode, wrapping, and no new-line mode. */
#define PLAIN_MODES	"\033(B\033)B\017\033[4l\033[?7h\033[20l"
/* No scroll region, and no origin mode. */
#define WHOLE_SCREEN	CANCEL "\033[r\033[?6l"

static unsigned int rows_mask(int first, int end)
{
	return BIT(end) - BIT(first);
}

static int on_damage(VTermRect rect, void *data)
{
	struct terminal *terminal = data;

	if (rect.start_row >= 0 && rect.start_row < rect.end_row && rect.end_row <= MAX_ROWS)
		terminal->damaged_rows |= rows_mask(rect.start_row, rect.end_row);
	terminal->row_is_full = rect.end_col >= terminal->display.columns;

	return 1;
}

/* libvterm changes to the alternate screen only if this accepts it. */
static int on_property(VTermProp prop, VTermValue *value, void *data)
{
	return 1;
}

static int on_bell(void *data)
{
	struct terminal *terminal = data;

	terminal->view.bell = true;

	return 1;
}

/*
 * Send the answer to a query. With echo on, an answer would come back as text. A program that
 * waits for one has it off.
 */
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
	int columns = MAX(terminal->display.columns, 2);

	terminal->vterm = allocated(vterm_new(terminal->display.rows, columns));
	vterm_set_utf8(terminal->vterm, true);
	vterm_output_set_callback(terminal->vterm, on_answer, terminal);
	terminal->screen = vterm_obtain_screen(terminal->vterm);
	vterm_screen_set_callbacks(terminal->screen, &callbacks, terminal);
	vterm_screen_enable_altscreen(terminal->screen, true);
	vterm_screen_reset(terminal->screen, true);
	terminal->filter = (struct input_filter){ .latin1 = terminal->filter.latin1 };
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

/* Bytes that may yet become a character of UTF-8 show as Latin-1 meanwhile, if they fit. */
static void capture_unfinished(struct terminal *terminal)
{
	const struct rw1063_utf8 *utf8 = &terminal->filter.utf8;
	struct view *view = &terminal->view;
	struct rw1063_cluster cluster = { 0 };
	int column = view->cursor.col, i;

	if (terminal->row_is_full && terminal->filter.after_text)
		return;

	for (i = 0; i < utf8->len && column < terminal->display.columns; i++) {
		cells_add(&view->grid.cells[view->cursor.row][column++], 0, 1, &cluster,
			  &terminal->display, decode_latin1(utf8->bytes[i]));
		view->changed_rows |= BIT(view->cursor.row);
		terminal->damaged_rows |= BIT(view->cursor.row);
	}
}

/* Bring the view up to date with libvterm's screen. */
static void capture(struct terminal *terminal)
{
	enum cursor_mode asked = terminal->filter.modes.cursor;
	struct view *view = &terminal->view;
	int row;

	for (row = 0; row < terminal->display.rows; row++)
		if (terminal->damaged_rows & BIT(row))
			capture_row(terminal, row);
	view->changed_rows |= terminal->damaged_rows;
	terminal->damaged_rows = 0;

	view->cursor_visible = asked ? asked == CURSOR_SHOWN : terminal->has_keyboard;
	view->cursor = cursor_of(terminal);
	if (terminal->filter.line_feed.held && view->cursor.row + 1 == terminal->display.rows)
		return;
	view->cursor.row += terminal->filter.line_feed.held;
	capture_unfinished(terminal);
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

static void feed_text(struct terminal *terminal, const char *text)
{
	vterm_input_write(terminal->vterm, text, strlen(text));
}

/*
 * In a long run of plain lines, only the first two and the last few matter: from
 * any row, twice as many lines as there are rows scroll all else away.
 */
static void feed_lines(struct terminal *terminal, const char *bytes, const char *end)
{
	const char *first = memchr(bytes, '\n', end - bytes), *second, *last = end;
	int kept;

	for (kept = 0; last && kept <= 2 * terminal->display.rows; kept++)
		last = memrchr(bytes, '\n', last - bytes);

	/* The first line feed can be inside a sequence, but the one after a plain line cannot. */
	if (last && last > first && last[-1] == '\r' && is_plain(first, last)) {
		second = memchr(first + 1, '\n', last - first);
		vterm_input_write(terminal->vterm, bytes, second - bytes);
		bytes = last - 1;
	}
	vterm_input_write(terminal->vterm, bytes, end - bytes);
}

/*
 * After a full row, libvterm's cursor waits on the last character, and an erase would
 * take that too. Programs mean the cursor to be past it, so it is written again.
 */
static void feed_erase(struct terminal *terminal, const char *last_byte)
{
	char again[sizeof("\033[80G") + 4 * VTERM_MAX_CHARS_PER_CELL];
	VTermPos cursor = cursor_of(terminal);
	bool was_full = terminal->row_is_full;
	VTermScreenCell cell;
	size_t i, size;

	vterm_screen_get_cell(terminal->screen, cursor, &cell);
	vterm_input_write(terminal->vterm, last_byte, 1);
	terminal->row_is_full = false;
	if (!was_full || !cell.chars[0] || cell.chars[0] > 0x10ffff)
		return;

	size = sprintf(again, "\033[%dG", (cursor.col + 1) % 100);
	for (i = 0; i < VTERM_MAX_CHARS_PER_CELL && cell.chars[i]; i++)
		size += rw1063_utf8_encode(cell.chars[i], again + size);
	vterm_input_write(terminal->vterm, again, size);
}

static void feed_repeat(struct terminal *terminal, const char *bytes)
{
	int columns = terminal->display.columns;
	char text[(2 * MAX_ROWS + 2) * MAX_COLUMNS];
	struct repeat repeat;

	/* Whole rows beyond twice the screen only scroll away. */
	memcpy(&repeat, bytes, sizeof(repeat));
	while (repeat.count > (2 * terminal->display.rows + 2) * columns)
		repeat.count -= columns;

	memset(text, repeat.character, repeat.count);
	vterm_input_write(terminal->vterm, text, repeat.count);
}

void terminal_feed(struct terminal *terminal, const char *input, size_t size)
{
	static char filtered[FILTER_ROOM(BATCH_SIZE)];
	const char *end = filtered + filter_input(&terminal->filter, input, size, filtered);
	const char *bytes = filtered, *mark;

	terminal->used |= size > 0;

	while ((mark = memchr(bytes, FILTER_MARK, end - bytes))) {
		feed_lines(terminal, bytes, mark++);
		if (*mark == '\f')
			feed_text(terminal, CLEAR);
		else if (*mark == 'b')
			feed_repeat(terminal, mark);
		else
			feed_erase(terminal, mark);
		bytes = mark + (*mark == 'b' ? sizeof(struct repeat) : 1);
	}
	feed_lines(terminal, bytes, end);
	capture(terminal);
}

/* No more of it is coming: drop a sequence that was cut short, and take half a character as is. */
void terminal_end_input(struct terminal *terminal)
{
	if (terminal->filter.place != IN_TEXT || terminal->filter.utf8.len)
		terminal_feed(terminal, CANCEL, 1);
}

/* Undo the modes that change what plain text looks like. The cursor and the text stay. */
void terminal_restore_modes(struct terminal *terminal)
{
	terminal_end_input(terminal);
	feed_text(terminal, PLAIN_MODES);
	terminal->filter.modes.no_wrap = false;
}

/* Another program is clearing the display, so the view becomes blank without being drawn. */
void terminal_forget(struct terminal *terminal, bool reset)
{
	if (reset) {
		vterm_free(terminal->vterm);
		create_vterm(terminal);
	}
	terminal_feed(terminal, WHOLE_SCREEN "\f", strlen(WHOLE_SCREEN "\f"));
	terminal->view.changed_rows = 0;
}
