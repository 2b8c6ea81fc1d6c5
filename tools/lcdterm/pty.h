/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PTY_H
#define PTY_H

#include <sys/types.h>

#include "display.h"

struct pty {
	/* The master does not block. The slave is held open, so that writers can come and go. */
	int master, slave;
	char path[64];
};

void pty_open(struct pty *pty, const struct display *display);
void pty_resize(const struct pty *pty, const struct display *display);
void pty_stop_echo(const struct pty *pty);
void pty_publish(const struct pty *pty, const char *link);
pid_t pty_run(const struct pty *pty, char **command);
void keyboard_take(void);

#endif
