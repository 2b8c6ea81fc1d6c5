// SPDX-License-Identifier: GPL-2.0
/* Sends a message to the display, and finds out whether it has reached the glass. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "lcdctl.h"

/* The default wait for a busy device. That is enough for a script to draw a page. */
#define DEFAULT_WAIT_S	2

#define BUSY_POLL_MS	10
#define LASTING_POLL_MS	100

/*
 * How long to watch for a display that goes offline. The driver starts on a write within 20 ms,
 * and a bus refuses the first byte at once.
 */
#define OFFLINE_MS	50

/*
 * Whether the display took what has been written. @watch is from watch_open(). Not everyone can
 * open "sync", and a container's sysfs is read-only, so failing that this watches the state.
 */
static bool reached_the_glass(int watch)
{
	struct pollfd change = { .fd = watch, .events = POLLPRI };
	int sync = open(sysfs_path("sync"), O_WRONLY | O_CLOEXEC);
	bool reached;

	if (sync < 0) {
		if (display_is_online())
			poll(&change, 1, OFFLINE_MS);
		return display_is_online();
	}

	reached = write(sync, "1", 1) == 1;
	close(sync);

	return reached;
}

/* Returns EXIT_OK, EXIT_OFFLINE with a warning, or EXIT_NO_DISPLAY if it has been removed. */
static int finish(struct message *message)
{
	static bool was_offline;
	int watch = watch_open(), status = EXIT_OK;

	if (!reached_the_glass(watch)) {
		watch_check(&watch);
		status = watch < 0 ? EXIT_NO_DISPLAY : EXIT_OFFLINE;
	}
	if (watch >= 0)
		close(watch);
	message_free(message);

	if (status == EXIT_OFFLINE && !was_offline)
		complain("the display is offline, and will show this when it is back");
	was_offline = status == EXIT_OFFLINE;

	return status;
}

/* Returns the exit status. With EXIT_OFFLINE, the driver keeps the message for later. */
int send_message(struct message *message, const struct options *options)
{
	long long end = now_ms() + time_to_wait_ms(options, DEFAULT_WAIT_S);
	int error, status;

	while ((error = message_write(message)) == EBUSY && now_ms() < end)
		sleep_ms(BUSY_POLL_MS);
	if (error)
		die_of_device(error);

	status = finish(message);
	if (status == EXIT_NO_DISPLAY)
		complain("the display has just been removed");

	return status;
}

/* The same, but it waits for a display that has gone, and without --wait for a busy one. */
int send_lasting(struct message *message, const struct options *options)
{
	long long start = now_ms(), present = start;
	static bool has_written;
	int error;

	for (; (error = message_write(message)); sleep_ms(LASTING_POLL_MS)) {
		if (error == EBUSY && options->wait_s >= 0 &&
		    now_ms() - start >= options->wait_s * 1000LL)
			die_of_device(error);

		if (error == EBUSY || !display_exists())
			present = now_ms();
		else if (!has_written || now_ms() - present > UDEV_MS)
			die_of_device(error);
	}
	has_written = true;

	return finish(message);
}

int send_fixed(const struct options *options, const char *bytes)
{
	struct display display;
	struct message message;

	open_display(&display, options);
	fputs(bytes, message_begin(&message));

	return send_message(&message, options);
}
