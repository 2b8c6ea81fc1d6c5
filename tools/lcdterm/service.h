/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SERVICE_H
#define SERVICE_H

#include <limits.h>

#include "terminal.h"
#include "tty-restore.h"

struct service {
	const char *link;
	/* Where the link led before, if that is to be put back. */
	char old_target[PATH_MAX];
	/* The FIFO by which lcdctl clears and resets the terminal. */
	char control_path[PATH_MAX];
	int control;
	struct pty *pty;
	struct terminal *terminal;
	struct tty_restore restore;
	/* When input last came. */
	long long input_ms;
};

void service_check_link(struct service *service, const char *link);
void service_open(struct service *service, struct pty *pty, struct terminal *terminal);
void service_read(struct service *service);
void service_obey(struct service *service);
void service_close(struct service *service);

#endif
