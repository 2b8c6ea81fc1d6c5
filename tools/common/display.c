// SPDX-License-Identifier: GPL-2.0
/* The display's sysfs files, and /dev/lcd, which is open only during a write. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "lcdctl.h"

#define BUSY_POLL_MS	10

/* The message in the making. */
static char *message_bytes;
static size_t message_size;

/* Read a small file, less its last line end. Sets errno if it fails. */
bool read_text(char *text, size_t size, const char *path_format, ...)
{
	char path[PATH_MAX];
	va_list args;
	ssize_t length;
	int fd;

	va_start(args, path_format);
	vsnprintf(path, sizeof(path), path_format, args);
	va_end(args);

	memset(text, 0, size);
	fd = open(path, O_RDONLY);
	if (fd < 0)
		return false;
	length = read(fd, text, size - 1);
	close(fd);
	if (length > 0 && text[length - 1] == '\n')
		text[length - 1] = '\0';

	return length >= 0;
}

void sleep_ms(int ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * 1000000L };

	nanosleep(&time, NULL);
}

static void pretend(struct display *display, const char *size)
{
	int end = 0;

	if (sscanf(size, "%2dx%2d%n", &display->columns, &display->rows, &end) != 2 || size[end] ||
	    display->columns < 1 || display->columns > MAX_COLUMNS ||
	    display->rows < 1 || display->rows > MAX_ROWS)
		die(EXIT_BAD_INPUT, "--preview is \"%s\": give a size such as 16x2", size);
}

void display_open(struct display *display, const struct options *options)
{
	char columns[8], rows[8], encoding[8];

	*display = (struct display){ .rom = "japanese", .wait_s = options->wait_s };
	if (options->preview) {
		pretend(display, options->preview);
		return;
	}

	if (!read_text(columns, sizeof(columns), SYSFS "/columns") ||
	    !read_text(rows, sizeof(rows), SYSFS "/rows") ||
	    !read_text(encoding, sizeof(encoding), SYSFS "/encoding") ||
	    !read_text(display->rom, sizeof(display->rom), SYSFS "/rom"))
		die(EXIT_NO_DISPLAY, "there is no display at " SYSFS ": run lcdctl doctor");

	display->columns = parse_number(SYSFS "/columns", columns, 1, MAX_COLUMNS);
	display->rows = parse_number(SYSFS "/rows", rows, 1, MAX_ROWS);
	display->raw = !strcmp(encoding, "raw");
}

/* The row that --row names, or the first. */
int display_row(const struct display *display, const struct options *options)
{
	if (options->row >= display->rows)
		die(EXIT_BAD_INPUT, "--row is %d, but the rows are 0 to %d",
		    options->row, display->rows - 1);

	return options->row < 0 ? 0 : options->row;
}

/* Start a message. It goes out in one write, so that no half of it is ever seen. */
FILE *display_begin(void)
{
	FILE *message = open_memstream(&message_bytes, &message_size);

	if (!message)
		die(EXIT_BAD_INPUT, "out of memory");

	return message;
}

static int open_device(int wait_s)
{
	int tries = wait_s * (1000 / BUSY_POLL_MS), fd;
	struct stat status;

	while ((fd = open(DEVICE, O_WRONLY | O_NOCTTY)) < 0 && errno == EBUSY && tries--)
		sleep_ms(BUSY_POLL_MS);

	if (fd < 0 && errno == EBUSY)
		die(EXIT_BUSY, "another program is holding " DEVICE ": lcdctl doctor names it");
	if (fd < 0 && errno == EACCES)
		die(EXIT_NO_PERMISSION, "no permission for " DEVICE ": join the group " GROUP);
	if (fd < 0)
		die(EXIT_NO_DISPLAY, "cannot open " DEVICE " (%m): run lcdctl doctor");
	if (fstat(fd, &status) || !S_ISCHR(status.st_mode))
		die(EXIT_NO_DISPLAY, DEVICE " is not a device: run lcdctl doctor");

	return fd;
}

/* Whoever may not write to sync just does not get to know. */
static bool reached_the_glass(void)
{
	int fd = open(SYSFS "/sync", O_WRONLY);
	bool reached = fd < 0 || write(fd, "1", 1) == 1;

	if (fd >= 0)
		close(fd);

	return reached;
}

/* Returns EXIT_OK, or EXIT_OFFLINE if the driver has to keep the message for later. */
int display_send(const struct display *display, FILE *message)
{
	static bool was_offline;
	bool offline;
	int fd;

	fclose(message);
	fd = open_device(display->wait_s);
	if (write(fd, message_bytes, message_size) != (ssize_t)message_size)
		die(EXIT_OFFLINE, "cannot write to " DEVICE ": %m");
	close(fd);
	free(message_bytes);

	offline = !reached_the_glass();
	if (offline && !was_offline)
		fputs("lcdctl: the display is offline, and will show this when it is back\n",
		      stderr);
	was_offline = offline;

	return offline ? EXIT_OFFLINE : EXIT_OK;
}
