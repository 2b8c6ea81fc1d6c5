// SPDX-License-Identifier: GPL-2.0
/* lcdctl marquee: one row scrolls, and the others stay free for other uses. */
#include "rounds.h"

/* The longest text: twenty minutes of it at the default pace. */
#define MAX_CHARS	4096

/* The spaces between the end of the text and its start coming round again. */
#define GAP		3

static u16 text[MAX_CHARS * RW1063_MAX_CELLS_PER_CHAR];
static int length;

static int lay_out(const struct field *field, const u32 *chars, int count)
{
	struct rw1063_cluster cluster = { 0 };

	for (length = 0; count--; chars++)
		length = cells_add(text, length, ARRAY_SIZE(text), &cluster, &field->display,
				   *chars == '\n' || *chars == '\r' ? ' ' : *chars);
	while (length && text[length - 1] == ' ')
		length--;

	return length > field->width ? length + GAP : 1;
}

/* @step is the cell that is at the left edge. */
static int draw(const struct field *field, int step)
{
	struct grid grid = { 0 };
	u16 cells[MAX_COLUMNS];
	int i, at;

	for (i = 0; i < length && i < field->width; i++) {
		at = (step + i) % (length + GAP);
		cells[i] = at < length ? text[at] : ' ';
	}
	field_put(field, &grid, 0, cells, i);

	return field_show(field, &grid, false);
}

int command_marquee(const struct options *options)
{
	static const struct stepper marquee = {
		.name = "a marquee",
		.max_chars = MAX_CHARS,
		/* The glass takes up to 200 ms to turn, so faster text smears. */
		.delay_ms = 300,
		/* That is long enough to look up and read the first words. */
		.pause_ms = 1500,
		.ends_at_start = true,
		.lay_out = lay_out,
		.draw = draw,
	};

	return run_rounds(&marquee, options);
}
