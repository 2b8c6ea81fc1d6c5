/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_SCREEN_H
#define RW1063_SCREEN_H

#include "charset.h"

/* The most controllers that can form one screen: one for each of the RW1063's I2C addresses. */
#define RW1063_MAX_CONTROLLERS	4

/*
 * The most rows of one controller. Rows 2 and 3 of a controller are the far halves of its two
 * lines.
 */
#define RW1063_MAX_CTLR_ROWS	4

/**
 * struct rw1063_geometry - the shape of the screen
 * @columns: its width
 * @rows: its height, over all controllers
 * @ctlr_rows: the rows of each controller; the controllers are stacked
 * @split_row: a row is wired as two lines of half its width
 * @no_tall_font: the controller has no 5x11 font
 * @fixed_lines: it cannot be switched to one-line mode
 * @missing_slots: the mask of the CGRAM slots that the glass is known to lack
 * @maybe_absent_slots: the mask of those that it may lack
 */
struct rw1063_geometry {
	u8 columns;
	u8 rows;
	u8 ctlr_rows;
	bool split_row;
	bool no_tall_font;
	bool fixed_lines;
	u8 missing_slots;
	u8 maybe_absent_slots;
};

/* Whether one controller has the memory for that size. Three rows take as much as four. */
static inline bool rw1063_fits_controller(unsigned int columns, unsigned int rows)
{
	return columns && rows && rows <= RW1063_MAX_CTLR_ROWS &&
	       columns <= RW1063_DDRAM_SIZE / (rows > 2 ? RW1063_MAX_CTLR_ROWS : rows);
}

static inline unsigned int rw1063_cell_count(const struct rw1063_geometry *geometry)
{
	return geometry->columns * geometry->rows;
}

/**
 * struct rw1063_screen - what the glass should show
 * @geometry: its shape
 * @rom: the controller's character ROM
 * @cells: the cells, row after row
 * @x: the cursor's column, which may be beyond the screen
 * @y: the cursor's row, which may be beyond the screen
 * @parked: text has filled the row, so the cursor shows on the row's last cell
 * @function: the RW1063_FUNCTION_2LINE and _TALL bits
 * @control: the RW1063_CONTROL_* bits
 * @shift: how far the display is shifted left, modulo RW1063_DDRAM_SIZE
 * @backlight: whether the backlight is to be on
 * @light_requests: counts the commands that have asked for light, even if it was on already
 * @defined: the mask of the glyphs that the user has defined
 * @user_rows: their dots
 */
struct rw1063_screen {
	struct rw1063_geometry geometry;
	enum rw1063_rom rom;
	struct rw1063_cell *cells;
	unsigned int x;
	unsigned int y;
	bool parked;
	u8 function;
	u8 control;
	u8 shift;
	bool backlight;
	unsigned int light_requests;
	u8 defined;
	u8 user_rows[RW1063_SLOTS][RW1063_GLYPH_ROWS];
};

void rw1063_screen_reset(struct rw1063_screen *screen);
void rw1063_screen_refit(struct rw1063_screen *screen, const struct rw1063_geometry *geometry,
			 enum rw1063_rom rom);
void rw1063_screen_clear(struct rw1063_screen *screen);
void rw1063_screen_move(struct rw1063_screen *screen, unsigned int x, unsigned int y);
struct rw1063_cell *rw1063_screen_put(struct rw1063_screen *screen, struct rw1063_cell cell);
void rw1063_screen_shift(struct rw1063_screen *screen, bool left);
void rw1063_screen_set_function(struct rw1063_screen *screen, u8 bit, bool on);
void rw1063_screen_define(struct rw1063_screen *screen, unsigned int slot,
			  const u8 *rows, unsigned int count);
void rw1063_screen_copy(struct rw1063_screen *to, const struct rw1063_screen *from);
bool rw1063_screen_erases(const struct rw1063_screen *before, const struct rw1063_screen *after);
bool rw1063_screen_is_blank(const struct rw1063_screen *screen);
size_t rw1063_screen_text(const struct rw1063_screen *screen, char *out);

#endif
