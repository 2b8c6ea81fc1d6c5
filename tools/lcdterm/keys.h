/* SPDX-License-Identifier: GPL-2.0 */
#ifndef KEYS_H
#define KEYS_H

#include "pty.h"

#define KEYS_AT_ONCE	256

/* Standard input, on its way to the command. */
struct keys {
	/* It is -1 if there is no input, or no more. */
	int fd;
	bool piped;
	/* What the command has yet to take. Each byte may be quoted, and an EOF may follow. */
	char bytes[2 * KEYS_AT_ONCE + 1];
	size_t count;
};

bool has_keyboard(void);
void keys_open(struct keys *keys, const struct pty *pty);
void keys_read(struct keys *keys, const struct pty *pty);
void keys_write(struct keys *keys, const struct pty *pty);

#endif
