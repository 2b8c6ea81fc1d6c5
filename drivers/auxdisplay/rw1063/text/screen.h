/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_SCREEN_H
#define RW1063_SCREEN_H

#include "charset.h"
#include "controller.h"

/* The RW1063 has four I2C addresses. */
#define RW1063_MAX_UNITS	4

/**
 * struct rw1063_geometry - the shape of the screen
 * @columns: its width
 * @rows: its height, over all controllers
 * @unit_rows: the rows of each controller ("unit"); they are stacked
 * @split_row: a row is wired as two lines of half its width
 */
struct rw1063_geometry {
	u8 columns;
	u8 rows;
	u8 unit_rows;
	bool split_row;
};

static inline unsigned int rw1063_cell_count(const struct rw1063_geometry *geometry)
{
	return geometry->columns * geometry->rows;
}

/**
 * struct rw1063_slot - one of the eight glyphs of CGRAM
 * @user_rows: what the user last defined it as
 * @glyph: the font glyph that it was last lent to, or 0
 * @borrowers: the cells that show it as that glyph
 * @namers: the cells that hold its code as a raw byte
 * @last_used: the screen's slot_clock when a borrower last came or went
 */
struct rw1063_slot {
	u8 user_rows[RW1063_GLYPH_ROWS];
	u16 glyph;
	u16 borrowers;
	u16 namers;
	u64 last_used;
};

/**
 * struct rw1063_screen - what should be shown
 * @geometry: its shape
 * @cells: row after row
 * @x: the cursor's column; may be beyond the screen
 * @y: the cursor's row; may be beyond the screen
 * @parked: text has filled the row, and the cursor shows on its last cell
 * @function: the RW1063_FUNCTION_2LINE and _TALL bits
 * @control: the RW1063_CONTROL_* bits
 * @shift: how far the display is shifted left, modulo RW1063_DDRAM_SIZE
 * @backlight: whether it is on
 * @slots: the state of CGRAM
 * @defined: the mask of the slots that the user has defined
 * @named: the mask of those that have namers
 * @waiting: the cells that show a plain letter for want of a slot
 * @slot_clock: counts the uses of slots
 */
struct rw1063_screen {
	struct rw1063_geometry geometry;
	struct rw1063_cell *cells;
	unsigned int x;
	unsigned int y;
	bool parked;
	u8 function;
	u8 control;
	u8 shift;
	bool backlight;
	struct rw1063_slot slots[RW1063_SLOTS];
	u8 defined;
	u8 named;
	u16 waiting;
	u64 slot_clock;
};

/* screen.c */
void rw1063_screen_reset(struct rw1063_screen *screen);
void rw1063_screen_clear(struct rw1063_screen *screen);
void rw1063_screen_move(struct rw1063_screen *screen, unsigned int x, unsigned int y);
struct rw1063_cell *rw1063_screen_put(struct rw1063_screen *screen, struct rw1063_cell cell);
void rw1063_screen_shift(struct rw1063_screen *screen, bool left);
void rw1063_screen_set_function(struct rw1063_screen *screen, u8 bit, bool on);
void rw1063_screen_define(struct rw1063_screen *screen, unsigned int slot,
			  const u8 *rows, unsigned int count);

/* slots.c */
void rw1063_slots_set_cell(struct rw1063_screen *screen, struct rw1063_cell *cell,
			   struct rw1063_cell value);
void rw1063_slots_rebalance(struct rw1063_screen *screen);
void rw1063_slots_release_all(struct rw1063_screen *screen);
u8 rw1063_slots_reserved(const struct rw1063_screen *screen);

#endif
