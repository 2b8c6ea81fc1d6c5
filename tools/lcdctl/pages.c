// SPDX-License-Identifier: GPL-2.0
/* lcdctl show --pages: a long text, a screenful at a time. */
#include <limits.h>

#include "paragraph.h"
#include "rounds.h"

static struct paragraph text;
static int rows_drawn;

static int lay_out(const struct field *field, const u32 *chars, int count)
{
	paragraph_begin(&text, field, INT_MAX, false);
	while (count--)
		paragraph_add(&text, *chars++);
	warn_of_cut_lines(&text);

	return (text.count + field->height - 1) / field->height;
}

static int draw(const struct field *field, int step)
{
	return paragraph_show(&text, step * field->height, &rows_drawn);
}

int show_pages(const struct options *options)
{
	static const struct stepper pages = {
		.name = "--pages",
		/* That is some 40 minutes of full 20x4 pages at the default pace. */
		.max_chars = 65536,
		.delay_ms = 3000,
		.lay_out = lay_out,
		.draw = draw,
	};

	return run_rounds(&pages, options);
}
