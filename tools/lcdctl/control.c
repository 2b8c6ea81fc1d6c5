// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear and reset. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lcdctl.h"

/*
 * How long to wait for the terminal's answer. lcdterm answers at once, unless it has been
 * stopped.
 */
#define ANSWER_MS	2000

/* The terminal's FIFO, or -1 if there is no terminal; and what it is to be told. */
static int control;
static char request;

static int open_control(const char *link)
{
	char path[PATH_MAX + sizeof(CONTROL_SUFFIX)];

	snprintf(path, sizeof(path), "%s" CONTROL_SUFFIX, link);

	return open(path, O_WRONLY | O_NONBLOCK | O_CLOEXEC);
}

/*
 * Have the terminal forget its text. This waits until it has taken the request, so that it
 * neither draws old text after ours, nor forgets text that is newer. We hold the device
 * meanwhile, so that it draws the newer text only after we have cleared.
 */
static void tell_terminal(void)
{
	long long end = now_ms() + ANSWER_MS;
	int unread;

	if (write(control, &request, 1) == 1)
		while (!ioctl(control, FIONREAD, &unread) && unread && now_ms() < end)
			sleep_ms(1);
}

/* Send @message, and @what to the terminal if there is one. The lock lasts until we exit. */
static int send_with_terminal(struct message *message, const struct options *options, char what)
{
	long long end = now_ms() + ANSWER_MS;
	char target[PATH_MAX] = "";

	control = open_control(unit.terminal);
	if (control < 0 && readlink(unit.terminal, target, sizeof(target) - 1) > 0)
		control = open_control(target);

	while (flock(control, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK && now_ms() < end)
		sleep_ms(1);
	request = what;
	message->before_write = control < 0 ? NULL : tell_terminal;

	return send_message(message, options);
}

int command_clear(const struct options *options)
{
	struct display display;
	struct message message;

	open_display(&display, options);
	fputc('\f', message_begin(&message));

	return send_with_terminal(&message, options, CONTROL_CLEAR);
}

/*
 * Return to the state after boot. This spells the state out, because "\e[LI" would also switch
 * the backlight off.
 */
int command_reset(const struct options *options)
{
	struct display display;
	struct message message;
	int slot;

	open_display(&display, options);
	fprintf(message_begin(&message), "\f\033[LD\033[Lc\033[Lb\033[Lf\033[L%c",
		display.rows > 1 ? 'N' : 'n');
	for (slot = 0; slot < RW1063_SLOTS; slot++)
		fprintf(message.out, "\033[LG%d%0*d;", slot, 2 * RW1063_GLYPH_ROWS, 0);

	return send_with_terminal(&message, options, CONTROL_RESET);
}
