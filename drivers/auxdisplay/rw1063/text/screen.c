// SPDX-License-Identifier: GPL-2.0
/* What should be shown: cells, cursor, modes and the user's glyphs. No I/O. */
#include <linux/string.h>

#include "screen.h"

/* The state that the charlcd core takes for granted after its init_display. */
void rw1063_screen_reset(struct rw1063_screen *screen)
{
	const struct rw1063_geometry *geometry = &screen->geometry;
	bool two_lines = geometry->unit_rows > 1 || geometry->split_row;

	rw1063_screen_clear(screen);
	screen->function = two_lines ? RW1063_FUNCTION_2LINE : 0;
	screen->control = RW1063_CONTROL_DISPLAY | RW1063_CONTROL_MARKS;
	screen->defined = 0;
}

void rw1063_screen_clear(struct rw1063_screen *screen)
{
	unsigned int i;

	for (i = 0; i < rw1063_cell_count(&screen->geometry); i++)
		screen->cells[i] = rw1063_rom_cell(' ', ' ');
	rw1063_slots_release_all(screen);
	rw1063_screen_move(screen, 0, 0);
	screen->shift = 0;
}

void rw1063_screen_move(struct rw1063_screen *screen, unsigned int x, unsigned int y)
{
	screen->x = x;
	screen->y = y;
	screen->parked = false;
}

/*
 * Write at the cursor, and advance it unless it has left the row. Returns the
 * cell that was written, or NULL if the cursor was off the screen.
 */
struct rw1063_cell *rw1063_screen_put(struct rw1063_screen *screen, struct rw1063_cell cell)
{
	const struct rw1063_geometry *geometry = &screen->geometry;
	struct rw1063_cell *target = NULL;

	if (screen->x >= geometry->columns)
		return NULL;

	if (screen->y < geometry->rows) {
		target = &screen->cells[screen->y * geometry->columns + screen->x];
		rw1063_slots_set_cell(screen, target, cell);
	}
	screen->parked = ++screen->x == geometry->columns;

	return target;
}

void rw1063_screen_shift(struct rw1063_screen *screen, bool left)
{
	screen->shift = (screen->shift + (left ? 1 : RW1063_DDRAM_SIZE - 1)) % RW1063_DDRAM_SIZE;
}

void rw1063_screen_set_function(struct rw1063_screen *screen, u8 bit, bool on)
{
	/* A split row is one line to the user, but needs both to be whole. */
	if (bit == RW1063_FUNCTION_2LINE && screen->geometry.split_row)
		return;

	screen->function = on ? screen->function | bit : screen->function & ~bit;
	rw1063_slots_rebalance(screen);
}

/* Set the top @count rows of a slot, which is the user's until the next reset. */
void rw1063_screen_define(struct rw1063_screen *screen, unsigned int slot,
			  const u8 *rows, unsigned int count)
{
	memcpy(screen->slots[slot].user_rows, rows, count);
	screen->defined |= BIT(slot);
	screen->parked = false;
	rw1063_slots_rebalance(screen);
}
