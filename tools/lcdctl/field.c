// SPDX-License-Identifier: GPL-2.0
/* Where on the display a command draws. */
#include <poll.h>
#include <sys/param.h>

#include "reader.h"

/* How often to look for a display that has gone. */
#define GONE_POLL_MS	200

static void field_place(struct field *field, const struct options *options)
{
	const struct display *display = &field->display;

	if (options->row >= display->rows)
		die(EXIT_BAD_INPUT, "--row is %d, but the rows are 0 to %d",
		    options->row, display->rows - 1);
	if (options->column >= display->columns)
		die(EXIT_BAD_INPUT, "--column is %d, but the columns are 0 to %d",
		    options->column, display->columns - 1);

	field->options = options;
	field->top = options->row < 0 ? 0 : options->row;
	field->left = options->column < 0 ? 0 : options->column;
	field->width = display->columns - field->left;
	if (options->width > field->width)
		die(EXIT_BAD_INPUT, "--width is %d, but there are only %d columns from column %d",
		    options->width, field->width, field->left);
	if (options->width > 0)
		field->width = options->width;

	field->height = display->rows - field->top;
	if (options->height > field->height)
		die(EXIT_BAD_INPUT, "--height is %d, but there is room for %d from row %d",
		    options->height, field->height, field->top);
	if (options->height > 0)
		field->height = options->height;
}

/* The field that --row, --column, --width and --height name. By default it is the whole display. */
void field_open(struct field *field, const struct options *options)
{
	*field = (struct field){ .watch = -1 };
	open_display(&field->display, options);
	field_place(field, options);
}

void field_make_lasting(struct field *field)
{
	field->lasting = !field->display.preview;
	if (field->lasting)
		field->watch = watch_open();
}

/*
 * Wait for input on @fd, or for @timeout_ms; either may be -1. If the display goes, wait
 * until it is back instead, and fit the field to it. It is then blank, and may be another.
 */
enum wake field_wait(struct field *field, int fd, int timeout_ms)
{
	long long end = now_ms() + timeout_ms;

	while (!field->lasting || field->watch >= 0) {
		struct pollfd files[] = { { fd, POLLIN, 0 }, { field->watch, POLLPRI, 0 } };

		if (!poll(files, ARRAY_SIZE(files), timeout_ms < 0 ? -1 : MAX(end - now_ms(), 0)))
			return WAKE_TIME;
		if (files[1].revents)
			watch_check(&field->watch);
		else if (files[0].revents)
			return WAKE_INPUT;
	}

	while (!display_read(&field->display))
		sleep_ms(GONE_POLL_MS);
	field->watch = watch_open();
	field_place(field, field->options);

	return WAKE_REDRAW;
}

/* Store an argument as one row of cells. Returns their number, or -1 if that is over @limit. */
int string_to_cells(u16 *cells, int limit, const char *text, const struct field *field)
{
	struct rw1063_cluster cluster = { 0 };
	struct reader reader;
	int count = 0;
	uint32_t ch;

	reader_from_string(&reader, text, field->options);
	while (count >= 0 && (ch = next_plain(&reader)) != END_OF_TEXT)
		count = cells_add(cells, count, limit, &cluster, &field->display,
				  ch == '\n' ? ' ' : ch);

	return count;
}

/* Fill row number @row of the field with @cells, placed as --align says, and spaces. */
void field_put(const struct field *field, struct grid *grid, int row, const u16 *cells, int count)
{
	u16 *target = &grid->cells[field->top + row][field->left];
	int i, indent = field->width - count;

	if (field->options->align != ALIGN_RIGHT)
		indent = field->options->align == ALIGN_CENTER ? indent / 2 : 0;

	for (i = 0; i < field->width; i++)
		target[i] = i >= indent && i - indent < count ? cells[i - indent] : ' ';
}

static void warn_of_unknown_character(void)
{
	static bool warned;

	if (first_unknown_character && !warned)
		complain("the display has no character U+%04X, and shows ? for any that it lacks",
			 first_unknown_character);
	warned |= first_unknown_character;
}

/* Returns the exit status. With @clear, the rest of the display is blanked. */
int field_show(const struct field *field, const struct grid *grid, bool clear)
{
	struct message message;

	warn_of_unknown_character();
	if (field->display.preview) {
		grid_preview(grid, &field->display);
		return EXIT_OK;
	}

	fputs(clear ? "\f" : "", message_begin(&message));
	grid_write(message.out, grid, &field->display);
	fputs(CURSOR_HOME, message.out);

	return (field->lasting ? send_lasting : send_message)(&message, field->options);
}
