/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_CLUSTER_H
#define RW1063_CLUSTER_H

#include "charset.h"

/**
 * struct rw1063_cluster - the user-perceived character that a text has got to
 * @letter: the character in its last cell, or 0 at the start of a text
 * @unclassified: its first character, if that one's class has yet to be looked up, else 0
 * @last: the class that decides whether the next character joins it
 * @joiner: a zero-width joiner has followed a picture
 *
 * All zeros is the start of a text.
 */
struct rw1063_cluster {
	u16 letter;
	u32 unclassified;
	enum rw1063_class last;
	bool joiner;
};

/**
 * struct rw1063_cells - what one more character does to a row
 * @count: the number of @cells, which can be 0
 * @replaces: the one cell replaces the previous one, to which it adds an accent
 * @cells: the cells
 */
struct rw1063_cells {
	unsigned int count;
	bool replaces;
	struct rw1063_cell cells[RW1063_MAX_CELLS_PER_CHAR];
};

/*
 * The quick way to add a character that the ROM or the font has. That always starts a
 * cluster, except after a joiner, in which case this does nothing and returns false.
 */
static inline bool rw1063_cluster_start(struct rw1063_cluster *cluster, u32 ch)
{
	if (cluster->joiner)
		return false;

	cluster->letter = rw1063_pack(ch);
	cluster->unclassified = ch;

	return true;
}

void rw1063_cluster_add_found(struct rw1063_cluster *cluster, enum rw1063_rom rom, u32 ch,
			      const struct rw1063_cell *cell, struct rw1063_cells *out);

static inline void rw1063_cluster_add(struct rw1063_cluster *cluster, enum rw1063_rom rom, u32 ch,
				      struct rw1063_cells *out)
{
	struct rw1063_cell cell;
	bool found = rw1063_charset_cell(rom, ch, &cell);

	rw1063_cluster_add_found(cluster, rom, ch, found ? &cell : NULL, out);
}

#endif
