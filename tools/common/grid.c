// SPDX-License-Identifier: GPL-2.0
/*
 * Text as cells. The programs work out each cell with the driver's own code, and send
 * the driver one character for each, so the two cannot disagree on a width.
 */
#include "grid.h"
#include "text/slots.h"
#include "text/utf8.h"

u32 first_unknown_character;

/*
 * Add a character to the @count cells so far, and return the new count. If that would be
 * more than @limit, return -1 and change nothing. A first character is cut to fit.
 */
int cells_add(u16 *cells, int count, int limit, struct rw1063_cluster *cluster,
	      const struct display *display, u32 ch)
{
	struct rw1063_cluster next = *cluster;
	struct rw1063_cells out;
	unsigned int i;

	rw1063_cluster_add(&next, display->rom, ch, &out);
	count -= out.replaces && count;
	if (count && count + (int)out.count > limit)
		return -1;

	/* Only the plain space is a place to wrap a line. */
	for (i = 0; i < out.count && count < limit; i++)
		cells[count++] = out.cells[i].ch == ' ' && ch != ' ' ? NO_BREAK_SPACE :
								       out.cells[i].ch;
	*cluster = next;

	if (out.count == 1 && out.cells[0].ch == '?' && ch != '?' && !first_unknown_character &&
	    !rw1063_charset_fold(display->rom, ch, out.cells))
		first_unknown_character = ch;

	return count;
}

static u16 character_of(u16 cell)
{
	return !cell || cell == NO_BREAK_SPACE ? ' ' : cell;
}

static void print_utf8(FILE *out, u32 ch)
{
	char bytes[4];

	fwrite(bytes, 1, rw1063_utf8_encode(rw1063_unpack(ch), bytes), out);
}

/*
 * Print a cell for the encoding "raw", as ASCII or "?". In raw mode the bytes of UTF-8 would show
 * as so many unrelated signs.
 */
static void print_raw(FILE *out, u32 ch)
{
	static bool warned;

	if (rw1063_is_user_glyph(ch))
		ch -= RW1063_FIRST_USER_GLYPH;
	fputc(ch < 0x80 ? ch : '?', out);
	if (ch >= 0x80 && !warned) {
		complain("only ASCII can be shown while %s is raw", sysfs_path("encoding"));
		warned = true;
	}
}

/* Add the grid to a message. */
void grid_write(FILE *out, const struct grid *grid, const struct display *display)
{
	int row, column;

	for (row = 0; row < display->rows; row++) {
		const u16 *cells = grid->cells[row];

		for (column = 0; column < display->columns; column++) {
			if (!cells[column])
				continue;
			if (!column || !cells[column - 1])
				fprintf(out, "\033[Lx%dy%d;", column, row);
			(display->raw ? print_raw : print_utf8)(out, character_of(cells[column]));
		}
	}
}

/* The top or the bottom of a frame on the terminal. */
void print_rule(int columns)
{
	putchar('+');
	while (columns--)
		putchar('-');
	puts("+");
}

/* Print what a blank display would show, with the stand-ins of glyphs that get no slot. */
void grid_preview(const struct grid *grid, const struct display *display)
{
	struct rw1063_cell cells[MAX_ROWS * MAX_COLUMNS], *cell = cells;
	struct rw1063_screen screen = {
		.geometry = { .columns = display->columns, .rows = display->rows },
		.rom = display->rom,
		.cells = cells,
	};
	struct rw1063_slots slots = { 0 };
	int row, column;

	for (row = 0; row < display->rows; row++)
		for (column = 0; column < display->columns; column++, cell++)
			if (!rw1063_charset_cell(screen.rom, character_of(grid->cells[row][column]),
						 cell))
				*cell = rw1063_rom_cell('?', '?');
	rw1063_slots_lend(&slots, &screen);

	print_rule(display->columns);
	for (row = 0, cell = cells; row < display->rows; row++) {
		putchar('|');
		for (column = 0; column < display->columns; column++, cell++) {
			if (cell->glyph && rw1063_slots_code(&slots, cell) == cell->code)
				cell->ch = RW1063_RAW(cell->code);
			print_utf8(stdout, rw1063_charset_char(display->rom, cell));
		}
		puts("|");
	}
	print_rule(display->columns);
	fflush(stdout);
}
