// SPDX-License-Identifier: GPL-2.0
/*
 * Undoes what writers have left behind on the shared terminal. The kernel does not tell who
 * has set a mode, or who has closed the terminal, so there are two rules that do not ask:
 *
 * - What locks other writers out is undone whenever anybody closes the terminal.
 * - All else is undone when nobody has it open.
 *
 * To learn that, we close our own file of it for a moment, and read the master. That fails
 * with EIO exactly when nobody has it open and all that was written has been read.
 */
#include <fcntl.h>
#include <stdalign.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "tty-restore.h"

/*
 * inotify tells of a close before the terminal has learnt of it (__fput() in fs/file_table.c).
 * So a terminal that seems to be open is checked again, after waits that grow by this factor.
 */
#define FIRST_WAIT_MS	2
#define WAIT_FACTOR	8
#define LAST_WAIT_MS	1024

#define SLAVE_FLAGS	(O_RDWR | O_NOCTTY | O_CLOEXEC)

static void check_after(struct tty_restore *restore, int ms)
{
	restore->wait_ms = ms <= LAST_WAIT_MS ? ms : 0;
	restore->due_ms = now_ms() + ms;
}

/* Returns whether there were any. */
static bool drain_events(const struct tty_restore *restore)
{
	alignas(sizeof(int)) char events[4096];

	return read(restore->events, events, sizeof(events)) > 0;
}

static void unlock(const struct tty_restore *restore)
{
	int slave = restore->pty->slave, discipline, usual = N_TTY;

	/* Setting even the same discipline fails every read and write that is waiting. */
	if (!ioctl(slave, TIOCGETD, &discipline) && discipline != usual)
		ioctl(slave, TIOCSETD, &usual);
	ioctl(slave, TIOCNXCL);
	tcflow(slave, TCOON);
	pty_resize(restore->pty, restore->display);
}

/* @pty is new. Its modes are those that every writer is to find. */
void tty_restore_open(struct tty_restore *restore, struct pty *pty, const struct display *display)
{
	*restore = (struct tty_restore){
		.pty = pty, .display = display, .events = inotify_init1(IN_NONBLOCK | IN_CLOEXEC),
	};
	tcgetattr(pty->master, &restore->initial);
}

/* Call this whenever the pseudo-terminal has been replaced, and once at the start. */
void tty_restore_watch(struct tty_restore *restore)
{
	if (inotify_add_watch(restore->events, restore->pty->path, IN_CLOSE | IN_ATTRIB) < 0)
		die(EXIT_NO_DISPLAY, "cannot watch %s: %m", restore->pty->path);
	check_after(restore, FIRST_WAIT_MS);
}

/* For poll(). */
int tty_restore_timeout(const struct tty_restore *restore)
{
	return restore->wait_ms ? MAX(restore->due_ms - now_ms(), 0) : -1;
}

/* Returns whether a check is due. If so, call pty_read() and then tty_restore_finish(). */
bool tty_restore_begin(struct tty_restore *restore)
{
	struct pty *pty = restore->pty;

	if (drain_events(restore)) {
		restore->closed_ms = now_ms();
		check_after(restore, FIRST_WAIT_MS);
	} else if (!tty_restore_timeout(restore)) {
		check_after(restore, restore->wait_ms * WAIT_FACTOR);
	} else if (pty->slave >= 0) {
		return false;
	}

	ioctl(pty->slave, TIOCNXCL);
	close(pty->slave);
	drain_events(restore);
	tcgetattr(pty->master, &restore->found);

	return true;
}

/* The slave stays -1 if a writer has made the terminal exclusive during the check. */
void tty_restore_finish(struct tty_restore *restore)
{
	struct pty *pty = restore->pty;

	if (pty->is_unused) {
		restore->wait_ms = 0;
		if (memcmp(&restore->found, &restore->initial, sizeof(restore->found)))
			tcsetattr(pty->master, TCSANOW, &restore->initial);
	}

	/* The path fails once the terminal has another owner, and the master after a restart. */
	pty->slave = open(pty->path, SLAVE_FLAGS);
	if (pty->slave < 0)
		pty->slave = ioctl(pty->master, TIOCGPTPEER, SLAVE_FLAGS);
	unlock(restore);
}

/* Undo everything, whoever has the terminal open. */
void tty_restore_all(const struct tty_restore *restore)
{
	unlock(restore);
	tcsetattr(restore->pty->master, TCSANOW, &restore->initial);
}
