/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GRID_H
#define GRID_H

#include "display.h"
#include "text/cluster.h"

#define DEL		0x7f
#define LAST_C1		0x9f
#define NO_BREAK_SPACE	0xa0
#define REPLACEMENT	0xfffd

/*
 * What to put on the display. Each character in it is as rw1063_pack() has it, takes exactly one
 * cell, and is never a control character. A cell that is 0 is left as it is.
 */
struct grid {
	u16 cells[MAX_ROWS][MAX_COLUMNS];
};

/* The first character for which cells_add() had nothing but a question mark, or 0. */
extern u32 first_unknown_character;

int cells_add(u16 *cells, int count, int limit, struct rw1063_cluster *cluster,
	      const struct display *display, u32 ch);

void grid_write(FILE *out, const struct grid *grid, const struct display *display);
void grid_preview(const struct grid *grid, const struct display *display);
void print_rule(int columns);

#endif
