// SPDX-License-Identifier: GPL-2.0
/* Copies the terminal's view to the display, which may be busy, go away and come back. */
#include <errno.h>

#include "mirror.h"

/*
 * The least time between two bells. The display is dark for a moment at each bell, so a flood of
 * them must leave it readable.
 */
#define BELL_INTERVAL_MS	1000

void mirror_open(struct mirror *mirror)
{
	*mirror = (struct mirror){ .state_fd = watch_open() };
}

/* If the display has been gone and is back, tell the terminal, and return true. */
bool mirror_reattach(struct mirror *mirror, struct terminal *terminal)
{
	struct display display;

	if (mirror->state_fd >= 0 || terminal->display.preview || !display_read(&display))
		return false;

	mirror_open(mirror);
	terminal_set_display(terminal, &display);

	return true;
}

static bool cursor_has_changed(const struct mirror *mirror, const struct view *view)
{
	return !mirror->cursor_known || view->cursor_visible != mirror->cursor_visible ||
	       (view->cursor_visible && vterm_pos_cmp(view->cursor, mirror->cursor));
}

static void compose(FILE *out, const struct mirror *mirror, const struct terminal *terminal)
{
	const struct view *view = &terminal->view;
	struct grid grid = { 0 };
	int row;

	for (row = 0; row < terminal->display.rows; row++)
		if (view->changed_rows & BIT(row))
			memcpy(grid.cells[row], view->grid.cells[row], sizeof(grid.cells[row]));
	grid_write(out, &grid, &terminal->display);

	if (view->cursor_visible)
		fprintf(out, "\033[Lx%dy%d;\033[LC", view->cursor.col, view->cursor.row);
	else if (cursor_has_changed(mirror, view))
		fputs("\033[Lc\033[Lb" CURSOR_HOME, out);
	else if (view->changed_rows)
		fputs(CURSOR_HOME, out);
	if (view->bell)
		fputs("\033[L*", out);
}

/* The display needs no cursor from us until the view's has changed again. */
void mirror_accept_cursor(struct mirror *mirror, const struct view *view)
{
	mirror->cursor_known = true;
	mirror->cursor_visible = view->cursor_visible;
	mirror->cursor = view->cursor;
}

/* Send what has changed. Returns 0, or an error number if it has to be tried again later. */
int mirror_draw(struct mirror *mirror, struct terminal *terminal)
{
	struct view *view = &terminal->view;
	struct message message;
	char encoding[8];
	int error = mirror->state_fd < 0 ? ENODEV : 0;

	if (error)
		return error;

	if (!terminal->used ||
	    !(view->changed_rows || view->bell || cursor_has_changed(mirror, view)))
		return 0;

	/* The encoding can be changed at any time, and nothing announces that. */
	read_sysfs(encoding, sizeof(encoding), "encoding");
	terminal->display.raw = !strcmp(encoding, "raw");

	compose(message_begin(&message), mirror, terminal);
	error = message_write(&message);
	message_free(&message);
	if (error)
		return error;

	/* The flash cannot be seen if the backlight is on already. */
	if (view->bell && now_ms() >= mirror->next_bell_ms) {
		write_sysfs("blink", "1");
		mirror->next_bell_ms = now_ms() + BELL_INTERVAL_MS;
	}

	view->changed_rows = 0;
	view->bell = false;
	mirror_accept_cursor(mirror, view);

	return 0;
}
