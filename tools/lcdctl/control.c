// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear and reset. */
#include <fcntl.h>
#include <limits.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lcdctl.h"

/* lcdterm answers at once, unless it has been stopped. */
#define ANSWER_MS	2000

static int open_control(const char *link)
{
	char path[PATH_MAX + sizeof(CONTROL_SUFFIX)];

	snprintf(path, sizeof(path), "%s" CONTROL_SUFFIX, link);

	return open(path, O_WRONLY | O_NONBLOCK | O_CLOEXEC);
}

/*
 * Have the terminal forget its text, if there is one. This waits until it has taken the
 * request, so that it neither draws old text after ours, nor forgets text that is newer.
 * We hold the device meanwhile, so that it draws the newer text only after we have cleared.
 */
static void tell_terminal(char request)
{
	long long end = now_ms() + ANSWER_MS;
	int fd = open_control(TERMINAL), unread;
	char target[PATH_MAX] = "";

	if (fd < 0 && readlink(TERMINAL, target, sizeof(target) - 1) > 0)
		fd = open_control(target);
	if (fd < 0)
		return;

	if (write(fd, &request, 1) == 1)
		while (!ioctl(fd, FIONREAD, &unread) && unread && now_ms() < end)
			sleep_ms(1);
	close(fd);
}

static void clear_terminal(void)
{
	tell_terminal(CONTROL_CLEAR);
}

static void reset_terminal(void)
{
	tell_terminal(CONTROL_RESET);
}

int command_clear(const struct options *options)
{
	struct display display;
	struct message message;

	display_open(&display, NULL, NULL);
	fputc('\f', message_begin(&message));
	message.before_write = clear_terminal;

	return send_message(&message, options);
}

/* This spells the state out, because "\e[LI" would also switch the backlight off. */
int command_reset(const struct options *options)
{
	struct display display;
	struct message message;
	int slot;

	display_open(&display, NULL, NULL);
	fprintf(message_begin(&message), "\f\033[LD\033[Lc\033[Lb\033[Lf\033[L%c",
		display.rows > 1 ? 'N' : 'n');
	for (slot = 0; slot < RW1063_SLOTS; slot++)
		fprintf(message.out, "\033[LG%d%0*d;", slot, 2 * RW1063_GLYPH_ROWS, 0);
	message.before_write = reset_terminal;

	return send_message(&message, options);
}
