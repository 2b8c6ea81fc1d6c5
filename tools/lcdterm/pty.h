/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PTY_H
#define PTY_H

#include <sys/types.h>
#include <termios.h>

#include "display.h"

struct pty {
	/* The master does not block. The slave is held open, so that writers can come and go. */
	int master, slave;
	char path[64];
	/* At the end of the last read, nobody had the slave open. */
	bool is_unused;
};

void pty_open(struct pty *pty, const struct display *display);
bool pty_adopt(struct pty *pty, int master);
void pty_close(const struct pty *pty);
void pty_resize(const struct pty *pty, const struct display *display);
size_t pty_read(struct pty *pty, char *bytes, size_t room);
tcflag_t pty_output_modes(const struct pty *pty);
pid_t pty_run(const struct pty *pty, char **command);

#endif
