// SPDX-License-Identifier: GPL-2.0
/* Copies the terminal's view to the display, which may be busy, go away and come back. */
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "mirror.h"

/* Reading the file makes poll() wait for its next change. If that fails, the display is gone. */
void mirror_check(struct mirror *mirror)
{
	char state[16];

	if (mirror->state_fd >= 0 && pread(mirror->state_fd, state, sizeof(state), 0) < 0) {
		close(mirror->state_fd);
		mirror->state_fd = -1;
	}
}

void mirror_open(struct mirror *mirror)
{
	*mirror = (struct mirror){ .state_fd = open(SYSFS "/state", O_RDONLY | O_CLOEXEC) };
	mirror_check(mirror);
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
		fputs("\033[Lc\033[Lb", out);
	if (view->bell)
		fputs("\033[L*", out);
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
	read_text(encoding, sizeof(encoding), SYSFS "/encoding");
	terminal->display.raw = !strcmp(encoding, "raw");

	compose(message_begin(&message), mirror, terminal);
	error = message_write(&message);
	message_free(&message);
	if (error)
		return error;

	view->changed_rows = 0;
	view->bell = false;
	mirror->cursor_known = true;
	mirror->cursor_visible = view->cursor_visible;
	mirror->cursor = view->cursor;

	return 0;
}
