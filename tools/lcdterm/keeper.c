// SPDX-License-Identifier: GPL-2.0
/*
 * Undoes what a writer has done to the shared terminal, once that writer has gone.
 *
 * The kernel tells that the terminal was opened or closed, but not by whom. So a change
 * is taken to be that of the program that opened it last, and is undone when fewer hold
 * the terminal than did then.
 */
#include <errno.h>
#include <limits.h>
#include <stdalign.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

#include "keeper.h"

#define EVENTS		(IN_OPEN | IN_CLOSE)
#define FOLDER		"/dev/pts"

/* The kernel holds little over one batch, so by then a writer that has gone has been read. */
#define MAX_PUT_OFF	2

/* A hang-up makes every file of the slave useless, ours too. */
static void revive_slave(struct pty *pty)
{
	int old = pty->slave, discipline;

	if (ioctl(old, TIOCGETD, &discipline) >= 0 || errno != EIO)
		return;

	if (pty_adopt(pty, pty->master))
		close(old);
	else
		pty->slave = old;
}

static void look(const struct keeper *keeper, struct shared_modes *modes)
{
	int slave = keeper->pty->slave;

	/* These are compared with memcmp(). */
	memset(modes, 0, sizeof(*modes));
	tcgetattr(slave, &modes->termios);
	ioctl(slave, TIOCGWINSZ, &modes->size);
	ioctl(slave, TIOCGETD, &modes->discipline);
	ioctl(slave, TIOCGEXCL, &modes->exclusive);
	modes->stopped = keeper->pty->stopped;
	modes->unfinished = terminal_is_unfinished(keeper->terminal);
	modes->text = keeper->terminal->guard.modes;
}

static void restore(struct keeper *keeper, const struct shared_modes *modes)
{
	struct pty *pty = keeper->pty;

	ioctl(pty->slave, TIOCSETD, &modes->discipline);
	tcsetattr(pty->slave, TCSANOW, &modes->termios);
	ioctl(pty->slave, modes->exclusive ? TIOCEXCL : TIOCNXCL);
	if (!modes->stopped)
		tcflow(pty->slave, TCOON);
	pty->stopped &= modes->stopped;
	pty_resize(pty, &keeper->terminal->display);
	terminal_restore(keeper->terminal, &modes->text);
	look(keeper, &keeper->current);
}

/* @pty is new. Its modes are those that every writer is to find. */
void keeper_open(struct keeper *keeper, struct pty *pty, struct terminal *terminal)
{
	*keeper = (struct keeper){ .pty = pty, .terminal = terminal, .folder_watch = -1 };
	look(keeper, &keeper->initial);

	/* With this, packet mode tells of each change of the modes. It affects only input. */
	keeper->initial.termios.c_lflag |= EXTPROC;
	keeper->current = keeper->initial;
}

/* The pseudo-terminal may now be one from before a restart, which a program may still hold. */
void keeper_start(struct keeper *keeper, bool is_held)
{
	struct pty *pty = keeper->pty;
	int on = 1;

	keeper->events = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	keeper->file_watch = inotify_add_watch(keeper->events, pty->path, EVENTS);
	if (keeper->file_watch < 0 || ioctl(pty->master, TIOCPKT, &on))
		die(EXIT_NO_DISPLAY, "cannot watch %s: %m", pty->path);
	pty->packets = true;

	keeper->holders = is_held;
	keeper->fewest = INT_MAX;
	if (!is_held)
		keeper_reset(keeper);
	keeper_update(keeper, false);
}

/* Follow the opens and closes. Returns whether there were any. */
bool keeper_count(struct keeper *keeper)
{
	alignas(sizeof(int)) char buffer[4096];
	const struct inotify_event *event;
	ssize_t at, size = read(keeper->events, buffer, sizeof(buffer));
	bool any = false;

	for (at = 0; at < size; at += sizeof(*event) + event->len) {
		event = (const struct inotify_event *)(buffer + at);
		if (event->wd != keeper->file_watch && !(event->mask & IN_Q_OVERFLOW))
			continue;

		any = true;
		if (event->mask & IN_OPEN) {
			keeper->holders++;
			keeper->most = MAX(keeper->most, keeper->holders);
		} else {
			keeper->holders = event->mask & IN_CLOSE ? MAX(keeper->holders - 1, 0) : 0;
			keeper->fewest = MIN(keeper->fewest, keeper->holders);
		}
	}

	return any;
}

/*
 * inotify merges an event with an equal one before it, so two closes could count as one.
 * A watch on the folder puts an event of its own between them. It is there only while the
 * terminal is held, because the folder has every other terminal too.
 */
static void watch_folder(struct keeper *keeper)
{
	if (keeper->holders && keeper->folder_watch < 0) {
		keeper->folder_watch = inotify_add_watch(keeper->events, FOLDER, EVENTS);
	} else if (!keeper->holders && keeper->folder_watch >= 0) {
		inotify_rm_watch(keeper->events, keeper->folder_watch);
		keeper->folder_watch = -1;
	}
}

static void note_change(struct keeper *keeper)
{
	int holders = MAX(MAX(keeper->most, keeper->holders), 1), count = keeper->change_count;
	struct shared_modes now;

	look(keeper, &now);
	if (memcmp(&now, &keeper->current, sizeof(now)) && count < MAX_CHANGES &&
	    (!count || keeper->changes[count - 1].holders < holders)) {
		keeper->changes[count].holders = holders;
		keeper->changes[count].before = keeper->current;
		keeper->change_count++;
	}
	memcpy(&keeper->current, &now, sizeof(now));
}

/* Call this after reading the terminal, with a keeper_count() before that and another after. */
void keeper_update(struct keeper *keeper, bool more_is_coming)
{
	int count;

	watch_folder(keeper);
	revive_slave(keeper->pty);
	note_change(keeper);
	if (more_is_coming && keeper->put_off++ < MAX_PUT_OFF)
		return;

	count = keeper->change_count;
	while (count && keeper->changes[count - 1].holders > keeper->fewest)
		count--;
	if (count < keeper->change_count)
		restore(keeper, &keeper->changes[count].before);

	keeper->change_count = count;
	keeper->put_off = 0;
	keeper->most = keeper->holders;
	keeper->fewest = INT_MAX;
}

/* Undo everything, whoever holds the terminal. */
void keeper_reset(struct keeper *keeper)
{
	restore(keeper, &keeper->initial);
	keeper->change_count = 0;
}
