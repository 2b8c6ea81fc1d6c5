/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARAGRAPH_H
#define PARAGRAPH_H

#include "lcdctl.h"

struct line {
	u16 cells[MAX_COLUMNS];
	int count;
	/* It continues the line above, which was wrapped. */
	bool continued;
};

struct paragraph {
	const struct field *field;
	/* The most lines that are wanted, and whether a further one pushes the first out. */
	int limit;
	bool scrolls;
	/* The last is being written. One beyond the limit tells that there is more. */
	struct line *lines;
	int count, room;
	struct rw1063_cluster cluster;
	/* These take effect at the next character, so that a final line end scrolls nothing. */
	bool line_ended, space_wrapped, returned;
	/* With --no-wrap, the rest of this line is being dropped. */
	bool cutting;
	bool overflowed, was_cut;
};

void paragraph_begin(struct paragraph *text, const struct field *field, int limit, bool scrolls);
void paragraph_add(struct paragraph *text, u32 ch);
int paragraph_show(const struct paragraph *text, int first, int *drawn);
void warn_of_cut_lines(const struct paragraph *text);

#endif
