// SPDX-License-Identifier: GPL-2.0
/* lcdctl big: digits that are two or four rows high, drawn like those of seven segments. */
#include <stdlib.h>

#include "lcdctl.h"

#define DIGIT_WIDTH	3

#define FULL		0x2588
#define UPPER_HALF	0x2580
#define LOWER_HALF	0x2584
#define TOP_BAR		0x2594
#define BOTTOM_BAR	0x2582
#define BOTH_BARS	0x2263
#define BULLET		0x2022

enum segment {
	TOP = BIT(0),
	UPPER_RIGHT = BIT(1),
	LOWER_RIGHT = BIT(2),
	BOTTOM = BIT(3),
	LOWER_LEFT = BIT(4),
	UPPER_LEFT = BIT(5),
	MIDDLE = BIT(6),
};

static const u8 digit_segments[] = { 0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f };

/* Whether the upright segment in this column is on, in the upper or the lower half. */
static bool has_upright(u8 segments, int column, bool upper)
{
	if (!column)
		return segments & (upper ? UPPER_LEFT : LOWER_LEFT);

	return column == DIGIT_WIDTH - 1 && segments & (upper ? UPPER_RIGHT : LOWER_RIGHT);
}

/*
 * A cell of a digit that is two rows high. In two rows, the middle segment is a bar at the bottom
 * of the upper row.
 */
static u16 small_cell(u8 segments, int row, int column)
{
	static const u16 bars[] = { ' ', TOP_BAR, BOTTOM_BAR, BOTH_BARS };

	if (has_upright(segments, column, !row))
		return FULL;

	if (row)
		return segments & BOTTOM ? BOTTOM_BAR : ' ';

	return bars[!!(segments & TOP) + 2 * !!(segments & MIDDLE)];
}

/*
 * Whether half a cell of a digit that is four rows high is lit. In four rows, a digit is seven
 * half cells high, with its bars in the first, fourth and last.
 */
static bool large_dot(u8 segments, int y, int column)
{
	static const u8 bars[8] = { [0] = TOP, [3] = MIDDLE, [6] = BOTTOM };

	return segments & bars[y] || (y <= 3 && has_upright(segments, column, true)) ||
	       (y >= 3 && y <= 6 && has_upright(segments, column, false));
}

static u16 large_cell(u8 segments, int row, int column)
{
	static const u16 halves[] = { ' ', UPPER_HALF, LOWER_HALF, FULL };

	return halves[large_dot(segments, 2 * row, column) +
		      2 * large_dot(segments, 2 * row + 1, column)];
}

static u16 punctuation_cell(char ch, int height, int row)
{
	if (ch == ':')
		return height == 2 ? BULLET : row == 1 ? UPPER_HALF : row == 2 ? LOWER_HALF : ' ';
	if (ch == ' ' || row < height - 1)
		return ' ';

	/* A point that was in line with the digits' bottom bars would join them up. */
	return height == 2 ? '.' : LOWER_HALF;
}

/* Store one row of the text, and return its width, which may be more than was stored. */
static int draw_row(u16 *cells, const char *text, int height, int row)
{
	bool after_digit = false;
	int count = 0, column;

	for (; *text; text++) {
		bool is_digit = !strchr(":., ", *text);
		u8 segments = *text == '-' || !is_digit ? MIDDLE : digit_segments[*text - '0'];
		u16 piece[1 + DIGIT_WIDTH];
		int width = 0;

		/* A colon or a point is gap enough. */
		if (is_digit && after_digit)
			piece[width++] = ' ';
		for (column = *text == '-'; is_digit && column < DIGIT_WIDTH; column++)
			piece[width++] = height == 2 ? small_cell(segments, row, column) :
						       large_cell(segments, row, column);
		if (!is_digit)
			piece[width++] = punctuation_cell(*text, height, row);
		after_digit = is_digit;

		for (column = 0; column < width; column++, count++)
			if (count < MAX_COLUMNS)
				cells[count] = piece[column];
	}

	return count;
}

int command_big(const struct options *options)
{
	const char *text = options->words[0], *rest = text + strspn(text, "0123456789:.,- ");
	char *number = allocated(strndup(text, rest - text));
	int height = options->height, row, width, rest_width;
	u16 cells[MAX_COLUMNS], small[MAX_COLUMNS];
	struct grid grid = { 0 };
	struct field field;

	if (*rest && !number[strspn(number, " ")])
		die(EXIT_BAD_INPUT,
		    "big cannot draw \"%s\": start with digits, colon, point or minus", text);

	field_open(&field, options);
	if (field.display.raw)
		die(EXIT_BAD_INPUT, "big digits need %s to be utf-8", sysfs_path("encoding"));

	if (height < 0)
		height = field.height >= 4 && options->row < 0 ? 4 : 2;
	if (height != 2 && height != 4)
		die(EXIT_BAD_INPUT, "--height is %d: choose 2 or 4", height);
	if (height > field.height)
		die(EXIT_BAD_INPUT, "the digits are %d rows high, but there is room for %d",
		    height, field.height);

	rest_width = string_to_cells(small, MAX_COLUMNS, rest, &field);
	for (row = 0; row < height; row++) {
		int i;

		width = draw_row(cells, number, height, row);
		if (rest_width < 0 || width + rest_width > field.width)
			die(EXIT_BAD_INPUT, "\"%s\" is %s%d columns wide, but there is room for %d",
			    text, rest_width < 0 ? "over " : "",
			    width + (rest_width < 0 ? MAX_COLUMNS : rest_width), field.width);

		/* What follows the number stands beside its top row. */
		for (i = 0; i < rest_width; i++)
			cells[width + i] = row ? ' ' : small[i];
		field_put(&field, &grid, row, cells, width + rest_width);
	}

	return field_show(&field, &grid, false);
}
