// SPDX-License-Identifier: GPL-2.0
/* Where on the display a command draws, and sending what it has drawn. */
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "lcdctl.h"

#define BUSY_POLL_MS	10

/* The field that --row, --column and --width name. By default it is the whole display. */
void field_open(struct field *field, const struct options *options)
{
	const struct display *display = &field->display;

	display_open(&field->display, options->preview, options->rom);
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

/* Returns the exit status. With @clear, the rest of the display is blanked. */
int field_show(const struct field *field, const struct grid *grid, bool clear)
{
	struct message message;

	if (field->display.preview) {
		grid_preview(grid, &field->display);
		return EXIT_OK;
	}

	fputs(clear ? "\f" : "", message_begin(&message));
	grid_write(message.out, grid, &field->display);

	return send_message(&message, field->options);
}

/* A user who may not write to "sync" cannot find out, and is told that all is well. */
static bool reached_the_glass(void)
{
	int fd = open(SYSFS "/sync", O_WRONLY);
	bool reached = fd < 0 || write(fd, "1", 1) == 1;

	if (fd >= 0)
		close(fd);

	return reached;
}

/* Returns EXIT_OK, or EXIT_OFFLINE if the driver has to keep the message for later. */
int send_message(struct message *message, const struct options *options)
{
	int tries = options->wait_s * (1000 / BUSY_POLL_MS), error;
	static bool was_offline;
	bool offline;

	while ((error = message_write(message)) == EBUSY && tries--)
		sleep_ms(BUSY_POLL_MS);
	if (error)
		die_of_device(error);
	message_free(message);

	offline = !reached_the_glass();
	if (offline && !was_offline)
		complain("the display is offline, and will show this when it is back");
	was_offline = offline;

	return offline ? EXIT_OFFLINE : EXIT_OK;
}

int send_fixed(const struct options *options, const char *bytes)
{
	struct display display;
	struct message message;

	display_open(&display, NULL, NULL);
	fputs(bytes, message_begin(&message));

	return send_message(&message, options);
}
