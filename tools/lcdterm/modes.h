/* SPDX-License-Identifier: GPL-2.0 */
#ifndef MODES_H
#define MODES_H

#include "sequence.h"

enum cursor_mode { CURSOR_UNASKED, CURSOR_SHOWN, CURSOR_HIDDEN };

/* All zeros is a terminal's start. */
struct modes {
	enum cursor_mode cursor;
	bool no_wrap;
};

void modes_reset(struct modes *modes);
void modes_note(struct modes *modes, const struct sequence *sequence, char last);

#endif
