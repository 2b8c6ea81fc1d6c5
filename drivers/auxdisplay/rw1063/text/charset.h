/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_CHARSET_H
#define RW1063_CHARSET_H

#include "modes.h"

enum rw1063_rom {
	RW1063_ROM_JAPANESE,
	RW1063_ROM_CYRILLIC,
	RW1063_ROM_EUROPEAN,
	RW1063_ROM_A02,
	RW1063_ROM_ST7032,
	RW1063_ROM_US2066,
	/* A user can name those above. The rest are what a controller makes of one of those. */
	RW1063_ROM_COUNT,
	RW1063_ROM_CYRILLIC_LATIN = RW1063_ROM_COUNT,
	RW1063_ALL_ROMS
};

extern const char * const rw1063_rom_names[RW1063_ALL_ROMS];

/**
 * struct rw1063_cell - a character and how it is shown
 * @ch: the character as rw1063_pack() has it, or RW1063_RAW() of a code that was sent as such
 * @glyph: its number in the built-in font if it has to be drawn, else 0;
 *	characters that look the same have the same number
 * @code: what goes into DDRAM; for a glyph, the stand-in that shows while it has no CGRAM slot
 * @need: for a glyph, how much is lost with that stand-in: see data/font.txt
 */
struct rw1063_cell {
	u16 ch;
	u16 glyph;
	u8 code;
	u8 need;
};

/* The most that the font can have. rw1063_slots_lend() takes a byte of stack for each. */
#define RW1063_MAX_GLYPHS	639

/* This character of Unicode's private use area, and the next seven, show the user's glyphs. */
#define RW1063_FIRST_USER_GLYPH	0xe000

static inline bool rw1063_is_user_glyph(u32 ch)
{
	return ch >= RW1063_FIRST_USER_GLYPH && ch < RW1063_FIRST_USER_GLYPH + RW1063_SLOTS;
}

/* A raw code is stored as a lone low surrogate, which no UTF-8 sequence can yield. */
#define RW1063_RAW(code)	(0xdc00 | (code))

/* The font can have the emoji from U+1F300 to U+1F6FF, which are stored as the high surrogates. */
#define RW1063_FIRST_EMOJI	0x1f300
#define RW1063_FIRST_PACKED	0xd800
#define RW1063_EMOJI		0x400

static inline u32 rw1063_pack(u32 ch)
{
	return ch - RW1063_FIRST_EMOJI < RW1063_EMOJI ?
	       ch - RW1063_FIRST_EMOJI + RW1063_FIRST_PACKED : ch;
}

static inline u32 rw1063_unpack(u32 ch)
{
	return ch - RW1063_FIRST_PACKED < RW1063_EMOJI ?
	       ch - RW1063_FIRST_PACKED + RW1063_FIRST_EMOJI : ch;
}

static inline struct rw1063_cell rw1063_rom_cell(u16 ch, u8 code)
{
	return (struct rw1063_cell){ .ch = ch, .code = code };
}

/* The longest fold. Unicode has squares that stand for whole words, such as U+3315. */
#define RW1063_MAX_CELLS_PER_CHAR	8

/* How a character combines with its neighbours: see cluster.c. */
enum rw1063_class {
	RW1063_CLASS_OTHER,
	RW1063_CLASS_MARK,
	RW1063_CLASS_INVISIBLE,
	RW1063_CLASS_PICTURE,
	RW1063_CLASS_REGION,
	/* The leading consonant, the vowel and the trailing consonant of a syllable. */
	RW1063_CLASS_HANGUL_L,
	RW1063_CLASS_HANGUL_V,
	RW1063_CLASS_HANGUL_T,
};

/* Programs send this code for a degree sign on the ROMs that have katakana. */
#define RW1063_DEGREE_CODE		0xdf

static inline bool rw1063_has_degree_code(enum rw1063_rom rom)
{
	return rom == RW1063_ROM_JAPANESE || rom == RW1063_ROM_ST7032 || rom == RW1063_ROM_US2066;
}

bool rw1063_charset_cell(enum rw1063_rom rom, u32 ch, struct rw1063_cell *cell);
unsigned int rw1063_charset_fold(enum rw1063_rom rom, u32 ch, struct rw1063_cell *cells);
u16 rw1063_charset_compose(u16 letter, u32 accent);
enum rw1063_class rw1063_charset_class(u32 ch);
u32 rw1063_charset_char(enum rw1063_rom rom, const struct rw1063_cell *cell);
void rw1063_charset_draw(u16 glyph, u8 *rows);

#endif
