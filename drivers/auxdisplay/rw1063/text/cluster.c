// SPDX-License-Identifier: GPL-2.0
/*
 * Gives one cell to what a person sees as one character, such as a letter with its
 * accents, a Hangul syllable, a flag, or emoji that are joined together.
 *
 * The rules are those for extended grapheme clusters in Unicode Standard Annex 29.
 * A cluster shows as its first character, because the rest may never come.
 */
#include "cluster.h"

#define ZERO_WIDTH_JOINER	0x200d

/* A precomposed Hangul syllable has one of 27 final consonants, or none. */
#define FIRST_SYLLABLE		0xac00
#define LAST_SYLLABLE		0xd7a3
#define HANGUL_FINALS		28

/* Note that @ch has come, and return whether it continues the cluster. @class is its class. */
static bool rw1063_cluster_joins(struct rw1063_cluster *cluster, u32 ch, enum rw1063_class class)
{
	enum rw1063_class last = cluster->last;
	bool joiner = cluster->joiner;

	cluster->last = class;
	cluster->joiner = ch == ZERO_WIDTH_JOINER && last == RW1063_CLASS_PICTURE;

	if (ch >= FIRST_SYLLABLE && ch <= LAST_SYLLABLE) {
		cluster->last = (ch - FIRST_SYLLABLE) % HANGUL_FINALS ? RW1063_CLASS_HANGUL_T :
									RW1063_CLASS_HANGUL_V;
		return last == RW1063_CLASS_HANGUL_L;
	}

	switch (class) {
	case RW1063_CLASS_MARK:
		/* A picture with a skin tone is still a picture, and can be joined to another. */
		if (last == RW1063_CLASS_PICTURE)
			cluster->last = last;
		return true;
	case RW1063_CLASS_INVISIBLE:
		return true;
	case RW1063_CLASS_PICTURE:
		return joiner;
	case RW1063_CLASS_REGION:
		/* A flag is two of these, and a third starts the next flag. */
		if (last == class)
			cluster->last = RW1063_CLASS_OTHER;
		return last == class;
	case RW1063_CLASS_HANGUL_L:
		return last == RW1063_CLASS_HANGUL_L;
	case RW1063_CLASS_HANGUL_V:
		return last == RW1063_CLASS_HANGUL_L || last == RW1063_CLASS_HANGUL_V;
	case RW1063_CLASS_HANGUL_T:
		return last == RW1063_CLASS_HANGUL_V || last == RW1063_CLASS_HANGUL_T;
	default:
		return ch == ZERO_WIDTH_JOINER;
	}
}

/* A mark takes a cell only if the ROM has it by itself, as it has the voicing mark of kana. */
static unsigned int rw1063_cluster_add_mark(const struct rw1063_cluster *cluster,
					    enum rw1063_rom rom, u32 ch, struct rw1063_cells *out)
{
	u16 composed = rw1063_charset_compose(cluster->letter, ch);

	out->replaces = composed && rw1063_charset_cell(rom, composed, out->cells);

	return out->replaces ? 1 : rw1063_charset_fold(rom, ch, out->cells);
}

static unsigned int rw1063_cluster_cells(struct rw1063_cluster *cluster, enum rw1063_rom rom,
					 u32 ch, const struct rw1063_cell *cell,
					 struct rw1063_cells *out)
{
	enum rw1063_class class = rw1063_charset_class(ch);
	unsigned int count;

	if (cluster->unclassified)
		cluster->last = rw1063_charset_class(cluster->unclassified);
	cluster->unclassified = 0;

	if (rw1063_cluster_joins(cluster, ch, class))
		return class != RW1063_CLASS_MARK ? 0 :
		       rw1063_cluster_add_mark(cluster, rom, ch, out);

	if (cell) {
		out->cells[0] = *cell;
		return 1;
	}

	count = rw1063_charset_fold(rom, ch, out->cells);
	if (!count)
		out->cells[count++] = rw1063_rom_cell('?', '?');

	return count;
}

/*
 * Take the next character of a text, and store in @out what it does to the row. @cell is
 * what rw1063_charset_cell() has found for it, or NULL.
 */
void rw1063_cluster_add_found(struct rw1063_cluster *cluster, enum rw1063_rom rom, u32 ch,
			      const struct rw1063_cell *cell, struct rw1063_cells *out)
{
	out->replaces = false;

	if (cell && rw1063_cluster_start(cluster, ch)) {
		out->cells[0] = *cell;
		out->count = 1;
		return;
	}

	out->count = rw1063_cluster_cells(cluster, rom, ch, cell, out);
	if (out->count)
		cluster->letter = out->cells[out->count - 1].ch;
}
