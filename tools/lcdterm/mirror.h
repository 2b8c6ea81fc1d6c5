/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MIRROR_H
#define MIRROR_H

#include "terminal.h"

struct mirror {
	/* The sysfs file "state", which tells when the display goes. It is -1 until it is back. */
	int state_fd;
	/* What the display was last told of the cursor, if it has been told anything. */
	bool cursor_known, cursor_visible;
	VTermPos cursor;
	long long next_bell_ms;
};

void mirror_open(struct mirror *mirror);
void mirror_accept_cursor(struct mirror *mirror, const struct view *view);
bool mirror_reattach(struct mirror *mirror, struct terminal *terminal);
int mirror_draw(struct mirror *mirror, struct terminal *terminal);

#endif
