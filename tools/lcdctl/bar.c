// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a percentage, to the dot. */
#include <math.h>
#include <stdlib.h>

#include "lcdctl.h"

#define CELL_DOTS	5

/* The block elements that the driver's font draws 0 to 5 whole dots wide. */
static const u16 blocks[CELL_DOTS + 1] = { ' ', 0x258f, 0x258d, 0x258b, 0x258a, 0x2588 };

/* Takes "42", "42.5", "42,5" and "42%". */
static double parse_percent(const char *text)
{
	char copy[32], *comma, *end;
	double percent;

	snprintf(copy, sizeof(copy), "%s", text);
	comma = strchr(copy, ',');
	if (comma)
		*comma = '.';

	percent = strtod(copy, &end);
	if (end == copy || end[strspn(end, " %\r\n")] || !isfinite(percent))
		die(EXIT_BAD_INPUT, "the percentage is \"%s\": give a number from 0 to 100", text);
	if (percent >= 0 && percent <= 100)
		return percent;

	complain("the percentage is %g, so the bar is %s", percent, percent < 0 ? "empty" : "full");

	return percent < 0 ? 0 : 100;
}

/* Store the label and a space, and return the number of their cells. */
static int add_label(u16 *cells, const struct field *field)
{
	int count = string_to_cells(cells, field->width, field->options->label, field);

	if (count < 0 || count + 1 >= field->width)
		die(EXIT_BAD_INPUT, "the label leaves no room for the bar in %d columns",
		    field->width);
	cells[count] = ' ';

	return count + 1;
}

int command_bar(const struct options *options)
{
	double percent = parse_percent(options->words[0]);
	struct grid grid = { 0 };
	u16 cells[MAX_COLUMNS];
	struct field field;
	int count, dots;

	field_open(&field, options);
	if (field.display.raw)
		die(EXIT_BAD_INPUT, "a bar needs %s to be utf-8", sysfs_path("encoding"));
	count = options->label ? add_label(cells, &field) : 0;

	dots = percent * (field.width - count) * CELL_DOTS / 100 + 0.5;
	for (; dots > 0; dots -= CELL_DOTS)
		cells[count++] = blocks[dots < CELL_DOTS ? dots : CELL_DOTS];
	field_put(&field, &grid, 0, cells, count);

	return field_show(&field, &grid, false);
}
