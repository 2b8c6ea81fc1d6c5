/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PTY_H
#define PTY_H

#include <sys/types.h>

#include "display.h"

struct pty {
	/* The master does not block. The slave is held open, so that writers can come and go. */
	int master, slave;
	char path[64];
	/* The master is in packet mode, in which it also tells that output has been stopped. */
	bool packets, stopped;
};

void pty_open(struct pty *pty, const struct display *display);
bool pty_adopt(struct pty *pty, int master);
void pty_resize(const struct pty *pty, const struct display *display);
size_t pty_read(struct pty *pty, char *bytes, size_t room);
bool pty_is_cooked(const struct pty *pty);
pid_t pty_run(const struct pty *pty, char **command);

#endif
