// SPDX-License-Identifier: GPL-2.0
/* Sends a message to the display, and finds out whether it has reached the glass. */
#include <errno.h>
#include <poll.h>
#include <unistd.h>

#include "lcdctl.h"

/* Long enough for a script that keeps the device open while it draws a page. */
#define DEFAULT_WAIT_S	2

#define BUSY_POLL_MS	10
#define LASTING_POLL_MS	100

/* The driver starts on a write within 20 ms, and a bus refuses the first byte at once. */
#define OFFLINE_MS	50

/* udev gives a new display to its group a moment after it has appeared. */
#define UDEV_MS		5000

/* For a user who may not write to "sync", and for a container, whose sysfs is read-only. */
static bool stays_online(void)
{
	struct pollfd watch = { .fd = watch_open(), .events = POLLPRI };

	if (display_is_online())
		poll(&watch, 1, OFFLINE_MS);
	close(watch.fd);

	return display_is_online();
}

static bool reached_the_glass(void)
{
	return display_sync() || ((errno == EACCES || errno == EROFS) && stays_online());
}

static int finish(struct message *message)
{
	static bool was_offline;
	bool offline = !reached_the_glass();

	message_free(message);
	if (offline && !was_offline)
		complain("the display is offline, and will show this when it is back");
	was_offline = offline;

	return offline ? EXIT_OFFLINE : EXIT_OK;
}

/* Returns EXIT_OK, or EXIT_OFFLINE if the driver has to keep the message for later. */
int send_message(struct message *message, const struct options *options)
{
	int seconds = options->wait_s < 0 ? DEFAULT_WAIT_S : options->wait_s;
	long long end = now_ms() + seconds * 1000LL;
	int error;

	while ((error = message_write(message)) == EBUSY && now_ms() < end)
		sleep_ms(BUSY_POLL_MS);
	if (error)
		die_of_device(error);

	return finish(message);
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

		if (error == EBUSY || access(SYSFS, F_OK))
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

	display_open(&display, NULL, NULL);
	fputs(bytes, message_begin(&message));

	return send_message(&message, options);
}
