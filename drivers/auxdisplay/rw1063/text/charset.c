// SPDX-License-Identifier: GPL-2.0
/*
 * Looks up what a character looks like: a ROM code, a glyph of the built-in font,
 * or other characters. The build makes the tables from the text files in data/.
 */
#include "charset.h"

#define REPLACEMENT_CHARACTER	0xfffd

/* The character @ch has the code @code, and @more characters after it have the codes after that. */
struct rw1063_rom_entry {
	u16 ch;
	u8 code;
	u8 more : 7;
	/* Of the characters that share a code, this is the one that the code reads back as. */
	u8 primary : 1;
};

/* A character of the font. data/font.txt explains @need and @stand_in. */
struct rw1063_font_entry {
	u16 ch;
	u16 glyph : 13;
	u16 need : 3;
	u16 stand_in;
};

/* The need of a small letter whose capital stands in for it. */
#define NEED_OF_CASE	1

/*
 * A fold says what to show in place of a character. It is either a run, in which
 * @count characters from @ch on become those from @to on, or a list, in which @ch
 * becomes the @count characters at offset @to in rw1063_fold_lists.
 */
struct rw1063_fold {
	u16 ch;
	u8 plane;
	u8 count : 7;
	u8 is_list : 1;
	u16 to;
};

struct rw1063_composition {
	u16 letter;
	u16 accent;
	u16 ch;
};

/* A range of characters, as 21 bits for its first, 8 for its length less one, and 3 of class. */
#define CLASS_RANGE(first, more, class)	((first) * 0x800U + (more) * 8 + (class))

#include "charset-tables.h"

static_assert(ARRAY_SIZE(rw1063_glyphs) <= RW1063_MAX_GLYPHS);

static const struct {
	const struct rw1063_rom_entry *entries;
	size_t count;
} rw1063_roms[RW1063_ALL_ROMS] = {
	[RW1063_ROM_JAPANESE] = { rw1063_rom_japanese, ARRAY_SIZE(rw1063_rom_japanese) },
	[RW1063_ROM_CYRILLIC] = { rw1063_rom_cyrillic, ARRAY_SIZE(rw1063_rom_cyrillic) },
	[RW1063_ROM_EUROPEAN] = { rw1063_rom_european, ARRAY_SIZE(rw1063_rom_european) },
	[RW1063_ROM_A02] = { rw1063_rom_a02, ARRAY_SIZE(rw1063_rom_a02) },
	[RW1063_ROM_ST7032] = { rw1063_rom_st7032, ARRAY_SIZE(rw1063_rom_st7032) },
	[RW1063_ROM_US2066] = { rw1063_rom_us2066, ARRAY_SIZE(rw1063_rom_us2066) },
	[RW1063_ROM_CYRILLIC_LATIN] = {
		rw1063_rom_cyrillic_latin, ARRAY_SIZE(rw1063_rom_cyrillic_latin)
	},
};

const char * const rw1063_rom_names[RW1063_ALL_ROMS] = {
	[RW1063_ROM_JAPANESE] = "japanese",
	[RW1063_ROM_CYRILLIC] = "cyrillic",
	[RW1063_ROM_EUROPEAN] = "european",
	[RW1063_ROM_A02] = "a02",
	[RW1063_ROM_ST7032] = "st7032",
	[RW1063_ROM_US2066] = "us2066",
	[RW1063_ROM_CYRILLIC_LATIN] = "cyrillic",
};

/* What each table is sorted by. */
static u32 rw1063_char_key(const void *entry)
{
	return *(const u16 *)entry;
}

static u32 rw1063_fold_key(const void *entry)
{
	const struct rw1063_fold *fold = entry;

	return fold->plane << 16 | fold->ch;
}

static u32 rw1063_composition_key(const void *entry)
{
	const struct rw1063_composition *composition = entry;

	return (u32)composition->letter << 16 | composition->accent;
}

static u32 rw1063_class_key(const void *entry)
{
	return *(const u32 *)entry >> 11;
}

/*
 * The last entry whose key is at most @key, or else the first. bsearch() finds only
 * equal keys, and three of the tables hold ranges. This is inlined because it runs in
 * write() for every character beyond ASCII.
 */
static __always_inline const void *rw1063_search(const void *table, size_t count, size_t size,
						 u32 (*key_of)(const void *entry), u32 key)
{
	while (count > 1) {
		const void *middle = (const char *)table + count / 2 * size;

		if (key_of(middle) <= key)
			table = middle;
		count -= count / 2;
	}

	return table;
}

/* Every ROM has this part of ASCII in its usual place, so the tables leave it out. */
static bool rw1063_is_common(u32 ch)
{
	return ch >= ' ' && ch <= 'z' && ch != '\\';
}

/* The code of @ch in the ROM. Returns 0, which is never a ROM code, if the ROM lacks @ch. */
static u8 rw1063_rom_code(enum rw1063_rom rom, u32 ch)
{
	const struct rw1063_rom_entry *entry;

	if (rw1063_is_common(ch))
		return ch;

	entry = rw1063_search(rw1063_roms[rom].entries, rw1063_roms[rom].count, sizeof(*entry),
			      rw1063_char_key, ch);

	return ch - entry->ch <= entry->more ? entry->code + ch - entry->ch : 0;
}

static const struct rw1063_font_entry *rw1063_font_entry(u32 ch)
{
	const struct rw1063_font_entry *entry;

	entry = rw1063_search(rw1063_font, ARRAY_SIZE(rw1063_font), sizeof(*entry),
			      rw1063_char_key, ch);

	return entry->ch == ch ? entry : NULL;
}

/* The capital of a small letter, in the alphabets whose capitals a ROM can have; else 0. */
static u16 rw1063_capital(u16 ch)
{
	switch (ch) {
	case 0x00e0 ... 0x00f6:
	case 0x00f8 ... 0x00fe:
	case 0x03b1 ... 0x03c1:
	case 0x03c3 ... 0x03c9:
	case 0x0430 ... 0x044f:
		return ch - 0x20;
	/* The sigma that ends a word. */
	case 0x03c2:
		return 0x03a3;
	case 0x0450 ... 0x045f:
		return ch - 0x50;
	default:
		return 0;
	}
}

/*
 * The cell for a character of the font. The stand-in is the letter's capital if the ROM has that,
 * and else the font's choice.
 */
static struct rw1063_cell rw1063_glyph_cell(enum rw1063_rom rom,
					    const struct rw1063_font_entry *entry)
{
	struct rw1063_cell cell = { .ch = entry->ch, .glyph = entry->glyph, .need = entry->need };
	u16 capital = rw1063_capital(entry->ch);

	cell.code = capital ? rw1063_rom_code(rom, capital) : 0;
	if (cell.code) {
		cell.need = NEED_OF_CASE;
		return cell;
	}

	/* tables.awk has made sure that this ends at a character that every ROM has. */
	while (!(cell.code = rw1063_rom_code(rom, entry->stand_in)))
		entry = rw1063_font_entry(entry->stand_in);

	return cell;
}

/* Look in the ROM, and then in the font. Returns whether either has @ch, which may be packed. */
bool rw1063_charset_cell(enum rw1063_rom rom, u32 ch, struct rw1063_cell *cell)
{
	const struct rw1063_font_entry *entry;
	u8 code = rw1063_rom_code(rom, ch);

	if (code) {
		*cell = rw1063_rom_cell(ch, code);
		return true;
	}

	if (rw1063_is_user_glyph(ch)) {
		*cell = rw1063_rom_cell(ch, ch - RW1063_FIRST_USER_GLYPH);
		return true;
	}

	entry = rw1063_font_entry(rw1063_pack(ch));
	if (entry)
		*cell = rw1063_glyph_cell(rom, entry);

	return entry;
}

/* Store the cells that can stand in for @ch, and return their number, or 0 if there are none. */
unsigned int rw1063_charset_fold(enum rw1063_rom rom, u32 ch, struct rw1063_cell *cells)
{
	const struct rw1063_fold *fold = rw1063_search(rw1063_folds, ARRAY_SIZE(rw1063_folds),
						       sizeof(*fold), rw1063_fold_key, ch);
	u32 i, offset = ch - rw1063_fold_key(fold);

	if (!fold->is_list)
		return offset < fold->count && rw1063_charset_cell(rom, fold->to + offset, cells);

	for (i = 0; !offset && i < fold->count; i++) {
		u8 letter = rw1063_fold_lists[fold->to + i];

		if (!rw1063_charset_cell(rom, letter < 0x80 ? letter :
					 rw1063_fold_letters[letter - 0x80], &cells[i]))
			return 0;
	}

	return i;
}

/* The character of the font that is @letter with the combining @accent, or 0. */
u16 rw1063_charset_compose(u16 letter, u32 accent)
{
	const struct rw1063_composition *entry;

	entry = rw1063_search(rw1063_compositions, ARRAY_SIZE(rw1063_compositions), sizeof(*entry),
			      rw1063_composition_key, (u32)letter << 16 | (accent & U16_MAX));

	return entry->letter == letter && entry->accent == accent ? entry->ch : 0;
}

enum rw1063_class rw1063_charset_class(u32 ch)
{
	const u32 *range = rw1063_search(rw1063_classes, ARRAY_SIZE(rw1063_classes), sizeof(*range),
					 rw1063_class_key, ch);

	return ch - rw1063_class_key(range) <= (*range >> 3 & 0xff) ? *range & 7 :
								      RW1063_CLASS_OTHER;
}

/* The character that a cell reads back as. */
u32 rw1063_charset_char(enum rw1063_rom rom, const struct rw1063_cell *cell)
{
	const struct rw1063_rom_entry *entries = rw1063_roms[rom].entries;
	unsigned int i;

	if (cell->ch != RW1063_RAW(cell->code))
		return rw1063_unpack(cell->ch);

	if (rw1063_is_common(cell->code))
		return cell->code;

	for (i = 0; i < rw1063_roms[rom].count; i++) {
		unsigned int offset = cell->code - entries[i].code;

		if (offset <= entries[i].more && entries[i].primary)
			return entries[i].ch + offset;
	}

	return REPLACEMENT_CHARACTER;
}

/* Store the CGRAM rows of a glyph. The font keeps a byte for each column. */
void rw1063_charset_draw(u16 glyph, u8 *rows)
{
	unsigned int row, column;

	for (row = 0; row < RW1063_GLYPH_ROWS; row++) {
		rows[row] = 0;
		for (column = 0; column < RW1063_GLYPH_COLUMNS; column++)
			rows[row] = rows[row] << 1 | (rw1063_glyphs[glyph - 1][column] >> row & 1);
	}
}
