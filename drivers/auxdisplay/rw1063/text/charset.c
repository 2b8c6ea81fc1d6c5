// SPDX-License-Identifier: GPL-2.0
/*
 * What a character looks like: a ROM code, a glyph of the built-in font, or
 * another character. The tables are made from the text files in charset/.
 */
#include <linux/bsearch.h>

#include "charset.h"
#include "zero-width.h"

#define REPLACEMENT_CHARACTER	0xfffd

/* U+FF01 to U+FF5E are ASCII again, at full width. */
#define WIDE_ASCII_FIRST	0xff01
#define WIDE_ASCII_LAST		0xff5e

/* Every table is sorted by a character that is the first member of its rows. */
struct rom_entry {
	u16 ch;
	u8 code;
	/* Of the characters that share a code, the one that it reads back as. */
	bool primary;
};

struct font_entry {
	u16 ch;
	u16 glyph;
	u16 plain;
};

struct fold_entry {
	u16 ch;
	u16 to[RW1063_MAX_CELLS_PER_CHAR];
};

/* Sorted by letter, then by accent. */
struct compose_entry {
	u16 letter;
	u16 accent;
	u16 ch;
};

#include "charset-tables.h"

static const struct {
	const struct rom_entry *entries;
	size_t count;
} roms[RW1063_ROM_COUNT] = {
	[RW1063_ROM_JAPANESE] = { rom_japanese, ARRAY_SIZE(rom_japanese) },
	[RW1063_ROM_CYRILLIC] = { rom_cyrillic, ARRAY_SIZE(rom_cyrillic) },
	[RW1063_ROM_EUROPEAN] = { rom_european, ARRAY_SIZE(rom_european) },
	[RW1063_ROM_A02] = { rom_a02, ARRAY_SIZE(rom_a02) },
	[RW1063_ROM_ST7032] = { rom_st7032, ARRAY_SIZE(rom_st7032) },
};

const char * const rw1063_rom_names[RW1063_ROM_COUNT] = {
	[RW1063_ROM_JAPANESE] = "japanese",
	[RW1063_ROM_CYRILLIC] = "cyrillic",
	[RW1063_ROM_EUROPEAN] = "european",
	[RW1063_ROM_A02] = "a02",
	[RW1063_ROM_ST7032] = "st7032",
};

static __always_inline int compare_char(const void *key, const void *row)
{
	return *(const u32 *)key - *(const u16 *)row;
}

/* Inlined, as it runs in write() for every character beyond ASCII. */
static __always_inline const void *find(u32 ch, const void *table, size_t count, size_t size)
{
	return __inline_bsearch(&ch, table, count, size, compare_char);
}

/* The part of ASCII that every ROM has in its place, and the tables omit. */
static bool is_common(u32 ch)
{
	return ch >= ' ' && ch <= 'z' && ch != '\\';
}

/* Returns 0, which is never a ROM code, if the ROM lacks @ch. */
static u8 rom_code(enum rw1063_rom rom, u32 ch)
{
	const struct rom_entry *entry;

	if (is_common(ch))
		return ch;

	entry = find(ch, roms[rom].entries, roms[rom].count, sizeof(*entry));

	return entry ? entry->code : 0;
}

/* Look in the ROM, then in the font. */
static bool find_cell(enum rw1063_rom rom, u32 ch, struct rw1063_cell *cell)
{
	const struct font_entry *entry;
	u8 code = rom_code(rom, ch);

	if (code) {
		*cell = rw1063_rom_cell(ch, code);
		return true;
	}

	entry = find(ch, font, ARRAY_SIZE(font), sizeof(*entry));
	if (!entry)
		return false;

	*cell = rw1063_rom_cell(ch, rom_code(rom, entry->plain) ?: '?');
	cell->glyph = entry->glyph;

	return true;
}

/* Store the cells that show @ch, and return how many: 0, 1 or 2. */
unsigned int rw1063_charset_cells(enum rw1063_rom rom, u32 ch, struct rw1063_cell *cells)
{
	const struct fold_entry *fold;

	if (ch >= WIDE_ASCII_FIRST && ch <= WIDE_ASCII_LAST)
		ch -= WIDE_ASCII_FIRST - '!';

	if (find_cell(rom, ch, &cells[0]))
		return 1;

	if (rw1063_is_zero_width(ch))
		return 0;

	fold = find(ch, folds, ARRAY_SIZE(folds), sizeof(*fold));
	if (fold && find_cell(rom, fold->to[0], &cells[0]))
		return fold->to[1] && find_cell(rom, fold->to[1], &cells[1]) ? 2 : 1;

	cells[0] = rw1063_rom_cell('?', '?');

	return 1;
}

static int compare_pair(const void *key, const void *row)
{
	const struct compose_entry *a = key, *b = row;

	return a->letter - b->letter ?: a->accent - b->accent;
}

/* The single character for @letter with the combining @accent, or 0. */
u16 rw1063_charset_compose(u16 letter, u32 accent)
{
	const struct compose_entry key = { .letter = letter, .accent = accent };
	const struct compose_entry *entry;

	if (accent > U16_MAX)
		return 0;

	entry = bsearch(&key, compositions, ARRAY_SIZE(compositions), sizeof(key), compare_pair);

	return entry ? entry->ch : 0;
}

/* The character that a cell reads back as. */
u16 rw1063_charset_char(enum rw1063_rom rom, const struct rw1063_cell *cell)
{
	const struct rom_entry *entries = roms[rom].entries;
	unsigned int i;

	if (cell->ch != RW1063_RAW(cell->code))
		return cell->ch;

	if (is_common(cell->code))
		return cell->code;

	for (i = 0; i < roms[rom].count; i++)
		if (entries[i].code == cell->code && entries[i].primary)
			return entries[i].ch;

	return REPLACEMENT_CHARACTER;
}

/* Store the CGRAM rows of a glyph, which the font keeps as a byte per column. */
void rw1063_charset_draw(u16 glyph, u8 *rows)
{
	unsigned int row, column;

	for (row = 0; row < RW1063_GLYPH_ROWS; row++) {
		rows[row] = 0;
		for (column = 0; column < RW1063_GLYPH_COLUMNS; column++)
			rows[row] = rows[row] << 1 | (glyphs[glyph - 1][column] >> row & 1);
	}
}
