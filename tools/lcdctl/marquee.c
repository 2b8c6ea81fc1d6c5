// SPDX-License-Identifier: GPL-2.0
/* lcdctl marquee: one row scrolls, and the others stay free for other uses. */
#include "lcdctl.h"

/* The glass takes up to 200 ms to turn; faster text smears. */
#define DEFAULT_DELAY_MS	300

/* Twenty minutes of text at that pace. */
#define MAX_CHARS		4096

/* Between the end of the text and its start coming round again. */
#define GAP			3

static uint32_t text[MAX_CHARS + GAP];

static int read_marquee(const struct options *options)
{
	struct reader reader;
	int length = 0;
	uint32_t ch;

	reader_from_options(&reader, options);
	while ((ch = next_plain(&reader)) != END_OF_TEXT) {
		if (length == MAX_CHARS)
			die(EXIT_BAD_INPUT, "a marquee takes at most %d characters", MAX_CHARS);
		text[length++] = ch == '\n' ? ' ' : ch;
	}
	while (length && text[length - 1] == ' ')
		length--;

	return length;
}

static int draw_from(const struct display *display, int row, int start, int length)
{
	FILE *message = display_begin();
	struct line line = { .length = 0 };
	int i;

	for (i = 0; i < length && line_add(&line, display, text[(start + i) % length]); i++)
		;
	line_draw(message, &line, display, row, 0);

	return display_send(display, message);
}

int command_marquee(const struct options *options)
{
	int delay_ms = options->delay_ms < 0 ? DEFAULT_DELAY_MS : options->delay_ms;
	int rounds = options->count, width = 0, row, length, i;
	struct display display;

	display_open(&display, options);
	row = display_row(&display, options);
	length = read_marquee(options);

	for (i = 0; i < length; i++)
		width += char_width(&display, text[i]);
	if (width <= display.columns)
		return draw_from(&display, row, 0, length);

	for (i = 0; i < GAP; i++)
		text[length++] = ' ';

	while (rounds < 0 || rounds--) {
		for (i = 0; i < length; i++) {
			if (!char_width(&display, text[i]))
				continue;
			draw_from(&display, row, i, length);
			sleep_ms(delay_ms);
		}
	}

	return draw_from(&display, row, 0, length);
}
