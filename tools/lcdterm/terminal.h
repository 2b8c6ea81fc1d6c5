/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TERMINAL_H
#define TERMINAL_H

#include <vterm.h>

#include "grid.h"
#include "input-filter.h"

/* The most that is fed at once, between two draws. A flood gets some tens of draws a second. */
#define BATCH_SIZE	65536

/* What the display should show. */
struct view {
	struct grid grid;
	/* A bit for each row that a program has written to since the last draw. */
	unsigned int changed_rows;
	VTermPos cursor;
	bool cursor_visible, bell;
};

struct terminal {
	struct display display;
	struct view view;
	/* Whether any program has written anything. */
	bool used;
	/* Where the answers to queries go, or -1. */
	int answer_fd;

	VTerm *vterm;
	VTermScreen *screen;
	struct input_filter filter;
	/* A bit for each row in which libvterm's screen is ahead of the view. */
	unsigned int damaged_rows;
	/* The last thing that was drawn was a character that filled its row. */
	bool row_is_full;
	/* The cursor is visible until a program says otherwise. */
	bool has_keyboard;
};

void terminal_open(struct terminal *terminal, const struct display *display, bool has_keyboard);
void terminal_set_display(struct terminal *terminal, const struct display *display);
void terminal_feed(struct terminal *terminal, const char *input, size_t size);
void terminal_end_input(struct terminal *terminal);
void terminal_restore_modes(struct terminal *terminal);
void terminal_forget(struct terminal *terminal, bool reset);

#endif
