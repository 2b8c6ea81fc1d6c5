/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_VT100_H
#define RW1063_VT100_H

#include "screen.h"

/**
 * struct rw1063_vt100_code - what has followed "ESC ["
 * @numbers: its first two parameters; one that is left out is 0
 * @index: the parameter that is being read
 * @foreign: it has more than digits and semicolons, as a terminal's private sequences do
 * @command: its last character, or 0 until that has come
 *
 * All zeros is its start.
 */
struct rw1063_vt100_code {
	u8 numbers[2];
	u8 index;
	bool foreign;
	char command;
};

void rw1063_vt100_add(struct rw1063_vt100_code *code, u8 byte);
bool rw1063_vt100_is_known(const struct rw1063_vt100_code *code);
void rw1063_vt100_apply(const struct rw1063_vt100_code *code, struct rw1063_screen *screen);

#endif
