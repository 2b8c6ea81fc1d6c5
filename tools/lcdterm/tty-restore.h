/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TTY_RESTORE_H
#define TTY_RESTORE_H

#include <termios.h>

#include "pty.h"

struct tty_restore {
	struct pty *pty;
	const struct display *display;
	/* An inotify instance, which tells when the terminal is closed or changes its owner. */
	int events;
	/* The modes that every writer is to find, and those at the start of a check. */
	struct termios initial, found;
	/* The wait before the next check, or 0 for none, and when that ends. */
	int wait_ms;
	long long due_ms;
	/* When a program last closed the terminal. */
	long long closed_ms;
};

void tty_restore_open(struct tty_restore *restore, struct pty *pty, const struct display *display);
void tty_restore_watch(struct tty_restore *restore);
int tty_restore_timeout(const struct tty_restore *restore);
bool tty_restore_begin(struct tty_restore *restore);
void tty_restore_finish(struct tty_restore *restore);
void tty_restore_all(const struct tty_restore *restore);

#endif
