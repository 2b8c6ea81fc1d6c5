// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar: a percentage, to the dot. */
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

#define CELL_DOTS	5

/* The block elements that the driver's font draws 0 to 5 whole dots wide. */
static const uint32_t blocks[CELL_DOTS + 1] = { ' ', 0x258f, 0x258d, 0x258b, 0x258a, 0x2588 };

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
	if (end == copy || end[strspn(end, " %\r\n")] || !(percent >= 0 && percent <= 100))
		die(EXIT_BAD_INPUT, "the percentage is \"%s\": give a number from 0 to 100", text);

	return percent;
}

static void add_label(struct line *line, const struct display *display, const char *label)
{
	struct reader reader;
	uint32_t ch;

	reader_from_string(&reader, label);
	while ((ch = next_plain(&reader)) != END_OF_TEXT)
		line_add(line, display, ch == '\n' ? ' ' : ch);
	line_add(line, display, ' ');

	if (line->width >= display->columns)
		die(EXIT_BAD_INPUT, "the label leaves no room for the bar in %d columns",
		    display->columns);
}

int command_bar(const struct options *options)
{
	double percent = parse_percent(options->words[0]);
	struct line line = { .length = 0 };
	struct display display;
	FILE *message;
	int dots;

	display_open(&display, options);
	if (display.raw)
		die(EXIT_BAD_INPUT, "a bar needs " SYSFS "/encoding to be utf-8");
	if (options->label)
		add_label(&line, &display, options->label);

	dots = percent * (display.columns - line.width) * CELL_DOTS / 100 + 0.5;
	for (; dots > 0; dots -= CELL_DOTS)
		line_add(&line, &display, blocks[dots < CELL_DOTS ? dots : CELL_DOTS]);

	message = display_begin();
	line_draw(message, &line, &display, display_row(&display, options), 0);

	return display_send(&display, message);
}
