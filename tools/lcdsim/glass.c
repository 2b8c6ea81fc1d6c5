// SPDX-License-Identifier: GPL-2.0
/* Which parts of a controller's memory can be seen, and where. */
#include "lcdsim.h"

/* The DDRAM address behind a cell of this chip's part of the glass; -1 if it is dark. */
int lcdsim_address_at(const struct lcdsim *sim, const struct lcdsim_chip *chip,
		      unsigned int row, unsigned int column)
{
	unsigned int width = sim->setup.columns;
	bool second_line = row & 1;

	/* Without N, a US2066 that is set for four lines has three. */
	if (chip->four_lines)
		return lcdsim_is_on(chip) && (chip->two_lines || row < 3) ?
		       0x20 * row + (column + chip->offset) % 20 : -1;

	if (sim->setup.split && column >= width / 2) {
		column -= width / 2;
		second_line = true;
	}
	if (row & 2)
		column += width;

	if (!lcdsim_is_on(chip))
		return -1;
	if (chip->two_lines)
		return (second_line ? 0x40 : 0) + (column + chip->offset) % chip->line;

	return second_line ? -1 : (column + chip->offset) % (2 * chip->line);
}

/* The inverse of the above, without a search: it runs for every byte. */
bool lcdsim_shows_address(const struct lcdsim *sim, const struct lcdsim_chip *chip, u8 address)
{
	const struct lcdsim_setup *setup = &sim->setup;
	unsigned int span = setup->rows > 2 ? 2 * setup->columns : setup->columns;
	unsigned int cells = 2 * chip->line;

	if (setup->split)
		span /= 2;

	if (!lcdsim_is_on(chip))
		return false;
	if (chip->four_lines)
		return ((address & 0x1f) + 80 - chip->offset) % 20 < setup->columns;
	if (!chip->two_lines)
		return address < cells && (address + cells - chip->offset) % cells < span;
	if (address & 0x40 && setup->rows == 1 && !setup->split)
		return false;

	return ((address & 0x3f) + cells - chip->offset) % chip->line < span;
}

/* The CGRAM rows that a code shows, and their number; 0 for a code of the ROM. */
unsigned int lcdsim_glyph(const struct lcdsim_chip *chip, u8 code, const u8 **rows)
{
	if (code >= chip->slots)
		return 0;

	if (chip->tall && !chip->two_lines) {
		*rows = chip->cgram + 16 * (code >> 1 & 3);
		return 11;
	}

	*rows = chip->cgram + 8 * (code & 7);

	return 8;
}

bool lcdsim_shows_cgram(const struct lcdsim *sim, const struct lcdsim_chip *chip, u8 address)
{
	const u8 *rows, *wanted = chip->cgram + address;
	unsigned int i, height;

	for (i = 0; i < sizeof(chip->ddram); i++) {
		height = lcdsim_glyph(chip, chip->ddram[i], &rows);
		if (height && wanted >= rows && wanted < rows + height &&
		    lcdsim_shows_address(sim, chip, i))
			return true;
	}

	return false;
}

bool lcdsim_is_blank(const struct lcdsim *sim, const struct lcdsim_chip *chip)
{
	unsigned int row, column;

	for (row = 0; row < sim->setup.rows; row++) {
		for (column = 0; column < sim->setup.columns; column++) {
			int address = lcdsim_address_at(sim, chip, row, column);

			if (address >= 0 && chip->ddram[address] != ' ')
				return false;
		}
	}

	return true;
}
