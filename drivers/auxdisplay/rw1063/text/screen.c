// SPDX-License-Identifier: GPL-2.0
/* What the glass should show: the cells, the cursor, the modes and the user's glyphs. */
#include "screen.h"
#include "utf8.h"

static u8 rw1063_default_function(const struct rw1063_geometry *geometry)
{
	return geometry->ctlr_rows > 1 || geometry->split_row ? RW1063_FUNCTION_2LINE : 0;
}

/* The state after "\e[LI": blank, with the cursor and the blinking block on. */
void rw1063_screen_reset(struct rw1063_screen *screen)
{
	rw1063_screen_clear(screen);
	screen->function = rw1063_default_function(&screen->geometry);
	screen->control = RW1063_CONTROL_DISPLAY | RW1063_CURSOR_MASK;
	screen->defined = 0;
}

/* Keep the text for another display of the same size, which may be wired differently. */
void rw1063_screen_refit(struct rw1063_screen *screen, const struct rw1063_geometry *geometry,
			 enum rw1063_rom rom)
{
	unsigned int i;

	if (memcmp(&screen->geometry, geometry, sizeof(*geometry)))
		screen->function = rw1063_default_function(geometry);
	screen->geometry = *geometry;

	for (i = 0; rom != screen->rom && i < rw1063_cell_count(geometry); i++) {
		struct rw1063_cell *cell = &screen->cells[i];

		if (cell->ch != RW1063_RAW(cell->code) && !rw1063_charset_cell(rom, cell->ch, cell))
			*cell = rw1063_rom_cell('?', '?');
	}
	screen->rom = rom;
}

void rw1063_screen_clear(struct rw1063_screen *screen)
{
	unsigned int i;

	for (i = 0; i < rw1063_cell_count(&screen->geometry); i++)
		screen->cells[i] = rw1063_rom_cell(' ', ' ');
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
		*target = cell;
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
	/* The user sees a split row as one line, but its right half needs two-line mode. */
	if (bit == RW1063_FUNCTION_2LINE &&
	    (screen->geometry.split_row || screen->geometry.fixed_lines))
		return;
	if (bit == RW1063_FUNCTION_TALL && screen->geometry.no_tall_font)
		return;

	screen->function = on ? screen->function | bit : screen->function & ~bit;
}

/* Set the top @count rows of one of the user's glyphs. */
void rw1063_screen_define(struct rw1063_screen *screen, unsigned int slot,
			  const u8 *rows, unsigned int count)
{
	memcpy(screen->user_rows[slot], rows, count);
	screen->defined |= BIT(slot);
	screen->parked = false;
}

/* Copy a screen. @to has cells of its own, as many as @from. */
void rw1063_screen_copy(struct rw1063_screen *to, const struct rw1063_screen *from)
{
	struct rw1063_cell *cells = to->cells;

	*to = *from;
	to->cells = cells;
	memcpy(cells, from->cells, rw1063_cell_count(&to->geometry) * sizeof(*cells));
}

static bool rw1063_cell_is_blank(const struct rw1063_cell *cell)
{
	return cell->code == ' ' && !cell->glyph;
}

/* Whether a cell that has text in @before is blank in @after. */
bool rw1063_screen_erases(const struct rw1063_screen *before, const struct rw1063_screen *after)
{
	unsigned int i;

	for (i = 0; i < rw1063_cell_count(&before->geometry); i++)
		if (rw1063_cell_is_blank(&after->cells[i]) &&
		    !rw1063_cell_is_blank(&before->cells[i]))
			return true;

	return false;
}

bool rw1063_screen_is_blank(const struct rw1063_screen *screen)
{
	unsigned int i;

	for (i = 0; i < rw1063_cell_count(&screen->geometry); i++)
		if (!rw1063_cell_is_blank(&screen->cells[i]))
			return false;

	return true;
}

/* Store the screen as lines of UTF-8, which takes at most 4 bytes a cell and 1 a row. */
size_t rw1063_screen_text(const struct rw1063_screen *screen, char *out)
{
	unsigned int i;
	size_t len = 0;

	for (i = 0; i < rw1063_cell_count(&screen->geometry); i++) {
		u32 ch = rw1063_charset_char(screen->rom, &screen->cells[i]);

		len += rw1063_utf8_encode(ch, out + len);
		if ((i + 1) % screen->geometry.columns == 0)
			out[len++] = '\n';
	}

	return len;
}
