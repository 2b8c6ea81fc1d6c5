// SPDX-License-Identifier: GPL-2.0
/* Lays a screen out in the memory of one of its controllers. No I/O. */
#include <linux/minmax.h>
#include <linux/string.h>

#include "layout.h"

#define NOWHERE		RW1063_DDRAM_SIZE

/*
 * A split row is two of the controller's lines side by side, and the controller would
 * shift each half by itself. So the shift is done here, in a ring of 80 cells like
 * that of a true one-line display.
 */
static unsigned int rw1063_split_position(const struct rw1063_screen *screen, unsigned int x)
{
	unsigned int half = screen->geometry.columns / 2;

	x = (x + RW1063_DDRAM_SIZE - screen->shift) % RW1063_DDRAM_SIZE;
	if (x >= screen->geometry.columns)
		return NOWHERE;

	return x < half ? x : RW1063_LINE_SIZE + x - half;
}

/*
 * Odd rows are on the controller's second line, and rows 2 and 3 continue rows 0 and 1.
 * In one-line mode there is one line of 80 cells, and an odd row's usual address, 0x40,
 * is its cell 64. What does not fit before the end is not stored.
 */
static unsigned int rw1063_position(const struct rw1063_screen *screen, unsigned int x,
				    unsigned int row)
{
	if (screen->geometry.split_row)
		return rw1063_split_position(screen, x);

	if (row >= 2)
		x += screen->geometry.columns;
	if (row % 2)
		x += screen->function & RW1063_FUNCTION_2LINE ? RW1063_LINE_SIZE :
								RW1063_LINE2_ADDRESS;

	return min_t(unsigned int, x, NOWHERE);
}

/* Where @map keeps an HD44780's @position, so that it seems shifted left by @steps. */
static unsigned int rw1063_place(const struct rw1063_screen *screen,
				 const struct rw1063_memory_map *map, unsigned int position,
				 unsigned int steps)
{
	unsigned int size, line, x, columns = screen->geometry.columns;

	if (position == NOWHERE || (!steps && !map->four_lines))
		return position;

	size = rw1063_line_size(screen->function);
	line = position / size;
	x = (position + size - steps) % size;
	if (!map->four_lines)
		return line * size + x;
	if (x >= 2 * columns)
		return NOWHERE;

	return (line + x / columns * 2) * rw1063_line_cells(map, screen->function) + x % columns;
}

static void rw1063_layout_fill_cells(struct rw1063_layout *layout,
				     const struct rw1063_screen *screen,
				     const struct rw1063_slots *slots,
				     const struct rw1063_memory_map *map, unsigned int ctlr,
				     unsigned int steps)
{
	const struct rw1063_geometry *geometry = &screen->geometry;
	const struct rw1063_cell *cell;
	unsigned int x, row;

	memset(layout->ddram, ' ', sizeof(layout->ddram));
	memset(layout->plain, ' ', sizeof(layout->plain));

	cell = &screen->cells[ctlr * geometry->ctlr_rows * geometry->columns];
	for (row = 0; row < geometry->ctlr_rows; row++) {
		for (x = 0; x < geometry->columns; x++, cell++) {
			unsigned int at = rw1063_position(screen, x, row);

			if (at == NOWHERE)
				continue;
			__set_bit(rw1063_place(screen, map, at, 0), layout->visible);

			at = rw1063_place(screen, map, at, steps);
			if (at == NOWHERE)
				continue;
			layout->ddram[at] = rw1063_slots_code(slots, cell);
			if (cell->code >= RW1063_FIRST_ROM_CODE)
				layout->plain[at] = cell->code;
		}
	}

	if (geometry->split_row) {
		bitmap_set(layout->visible, 0, geometry->columns / 2);
		bitmap_set(layout->visible, RW1063_LINE_SIZE, geometry->columns / 2);
	}
}

static void rw1063_layout_fill_glyphs(struct rw1063_layout *layout,
				      const struct rw1063_screen *screen,
				      const struct rw1063_slots *slots)
{
	unsigned int i;

	layout->user_slots = slots->of_user;
	layout->used_slots = layout->user_slots;

	for (i = 0; i < RW1063_SLOTS; i++) {
		u8 *rows = &layout->cgram[i * RW1063_GLYPH_ROWS];

		if (layout->user_slots & BIT(i)) {
			memcpy(rows, screen->user_rows[i], RW1063_GLYPH_ROWS);
		} else if (slots->lent & BIT(i)) {
			/* The second slot of a tall glyph stays blank. */
			rw1063_charset_draw(slots->glyph[i], rows);
			layout->used_slots |= rw1063_slots_of(screen->function, i);
		}
	}
}

/*
 * A cursor beyond the row's end is where mainline's driver puts it: in the
 * memory that follows the row, or on its last cell if another row follows.
 */
static unsigned int rw1063_cursor_position(const struct rw1063_screen *screen, unsigned int ctlr)
{
	const struct rw1063_geometry *geometry = &screen->geometry;
	unsigned int width = geometry->columns;

	if (screen->y / geometry->ctlr_rows != ctlr)
		return NOWHERE;

	if (!screen->parked && geometry->ctlr_rows <= 2)
		width = max_t(unsigned int, width, RW1063_LINE_SIZE);

	return rw1063_position(screen, min(screen->x, width - 1), screen->y % geometry->ctlr_rows);
}

/* Lay out controller number @ctlr. @slots have been lent for @screen. */
void rw1063_layout_fill(struct rw1063_layout *layout, const struct rw1063_screen *screen,
			const struct rw1063_slots *slots, const struct rw1063_memory_map *map,
			unsigned int ctlr)
{
	unsigned int shift = screen->geometry.split_row ? 0 :
			     screen->shift % rw1063_line_size(screen->function);
	unsigned int steps = map->ring ? 0 : shift;
	unsigned int cursor = rw1063_cursor_position(screen, ctlr);

	memset(layout, 0, sizeof(*layout));
	rw1063_layout_fill_cells(layout, screen, slots, map, ctlr, steps);
	rw1063_layout_fill_glyphs(layout, screen, slots);

	layout->function = screen->function;
	layout->control = screen->control;
	layout->shift = shift - steps;

	cursor = rw1063_place(screen, map, cursor, steps);
	if (cursor == NOWHERE)
		layout->control &= ~RW1063_CURSOR_MASK;
	else if (layout->control & RW1063_CURSOR_MASK)
		layout->cursor = cursor;
}
