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
	RW1063_ROM_COUNT
};

extern const char * const rw1063_rom_names[RW1063_ROM_COUNT];

/**
 * struct rw1063_cell - a character and how it is shown
 * @ch: the character, or RW1063_RAW() of a code that was sent as such
 * @glyph: its number in the built-in font if it has to be drawn, else 0;
 *	characters that look the same have the same number
 * @code: what goes into DDRAM
 * @plain: the ROM code to show while it has no CGRAM slot
 */
struct rw1063_cell {
	u16 ch;
	u16 glyph;
	u8 code;
	u8 plain;
};

/* Lone low surrogates, which no UTF-8 sequence yields, stand for raw codes. */
#define RW1063_RAW(code)	(0xdc00 | (code))

static inline struct rw1063_cell rw1063_rom_cell(u16 ch, u8 code)
{
	return (struct rw1063_cell){ .ch = ch, .code = code, .plain = code };
}

/* Whether a cell shows its plain letter because no slot is free for its glyph. */
static inline bool rw1063_cell_is_waiting(const struct rw1063_cell *cell)
{
	return cell->glyph && cell->code >= RW1063_FIRST_ROM_CODE;
}

/* A voiced kana is its unvoiced form and a mark. */
#define RW1063_MAX_CELLS_PER_CHAR	2

unsigned int rw1063_charset_cells(enum rw1063_rom rom, u32 ch, struct rw1063_cell *cells);
u16 rw1063_charset_compose(u16 letter, u32 accent);
u16 rw1063_charset_char(enum rw1063_rom rom, const struct rw1063_cell *cell);
void rw1063_charset_draw(u16 glyph, u8 *rows);

#endif
