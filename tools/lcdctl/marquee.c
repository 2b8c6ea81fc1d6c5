// SPDX-License-Identifier: GPL-2.0
/* lcdctl marquee: one row scrolls, and the others stay free for other uses. */
#include <stdlib.h>
#include <sys/param.h>
#include <unistd.h>

#include "reader.h"

/* The glass takes up to 200 ms to turn, so faster text smears. */
#define DEFAULT_DELAY_MS	300

/* Long enough to look up and read the first words. */
#define DEFAULT_PAUSE_MS	1500

/* Twenty minutes of text at that pace. */
#define MAX_CHARS		4096

/* The spaces between the end of the text and its start coming round again. */
#define GAP			3

struct text {
	u16 cells[MAX_CHARS * RW1063_MAX_CELLS_PER_CHAR];
	int length, chars;
	struct rw1063_cluster cluster;
};

struct marquee {
	struct field field;
	int input, delay_ms, pause_ms;
	/* What is scrolling, and what is being read. */
	struct text shown, next;
	/* The cell that is at the left edge, whether that has been drawn, and when it moves on. */
	int start;
	bool drawn;
	long long due_ms;
	int status;
};

static bool scrolls(const struct marquee *marquee)
{
	return marquee->shown.length > marquee->field.width;
}

static void draw(struct marquee *marquee)
{
	const struct text *text = &marquee->shown;
	struct grid grid = { 0 };
	u16 cells[MAX_COLUMNS];
	int i, at;

	if (!scrolls(marquee))
		marquee->start = 0;
	for (i = 0; i < text->length && i < marquee->field.width; i++) {
		at = (marquee->start + i) % (text->length + GAP);
		cells[i] = at < text->length ? text->cells[at] : ' ';
	}
	field_put(&marquee->field, &grid, 0, cells, i);

	marquee->status = field_show(&marquee->field, &grid, false);
	marquee->drawn = true;
	marquee->due_ms = now_ms() + MAX(marquee->delay_ms, marquee->start ? 0 : marquee->pause_ms);
}

/* Draw, wait, and move on if it is time. Returns what ended the wait. */
static enum wake step(struct marquee *marquee, int input)
{
	enum wake wake;

	if (!marquee->drawn)
		draw(marquee);

	wake = field_wait(&marquee->field, input,
			  scrolls(marquee) ? MAX(marquee->due_ms - now_ms(), 0) : -1);
	if (wake == WAKE_TIME)
		marquee->start = (marquee->start + 1) % (marquee->shown.length + GAP);
	marquee->drawn = wake == WAKE_INPUT;

	return wake;
}

static bool scroll_until_input(void *context)
{
	struct marquee *marquee = context;

	while (step(marquee, marquee->input) != WAKE_INPUT)
		;

	return true;
}

static void show_next(struct marquee *marquee)
{
	struct text *next = &marquee->next;

	while (next->length && next->cells[next->length - 1] == ' ')
		next->length--;

	/* A player that repeats its title must not keep the text at its start. */
	if (next->length != marquee->shown.length ||
	    memcmp(next->cells, marquee->shown.cells, next->length * sizeof(*next->cells))) {
		marquee->shown = *next;
		marquee->start = 0;
		marquee->drawn = false;
	}
	/* One that stands still is drawn again, as another program may have written over it. */
	marquee->drawn &= scrolls(marquee);
	next->length = 0;
	next->chars = 0;
	next->cluster = (struct rw1063_cluster){ 0 };
}

static void read_marquee(struct marquee *marquee, const struct options *options)
{
	struct text *next = &marquee->next;
	struct reader reader;
	uint32_t ch;

	reader_from_options(&reader, options);
	marquee->input = reader.fd;
	reader.before_read = options->follow ? scroll_until_input : NULL;
	reader.context = marquee;

	while ((ch = next_plain(&reader)) != END_OF_TEXT) {
		if (options->follow && ch == '\n') {
			show_next(marquee);
		} else if (next->chars < MAX_CHARS) {
			next->chars++;
			next->length = cells_add(next->cells, next->length, ARRAY_SIZE(next->cells),
						 &next->cluster, &marquee->field.display,
						 ch == '\n' || ch == '\r' ? ' ' : ch);
		} else if (!options->follow) {
			die(EXIT_BAD_INPUT, "a marquee takes at most %d characters", MAX_CHARS);
		}
	}
	reader_finish(&reader);

	if (next->chars)
		show_next(marquee);
}

int command_marquee(const struct options *options)
{
	int rounds = options->count < 0 && options->preview ? 1 : options->count;
	struct marquee *marquee = allocated(calloc(1, sizeof(*marquee)));

	marquee->delay_ms = options->delay_ms < 0 ? DEFAULT_DELAY_MS : options->delay_ms;
	marquee->pause_ms = options->pause_ms < 0 ? DEFAULT_PAUSE_MS : options->pause_ms;
	/* Nobody is watching a preview that goes into a file. */
	if (options->preview && !options->follow && !isatty(STDOUT_FILENO)) {
		marquee->delay_ms = 0;
		marquee->pause_ms = 0;
	}

	await_described_display(options);
	field_open(&marquee->field, options);
	if (options->follow)
		field_make_lasting(&marquee->field);
	/* With --follow, the row is left alone until the first line has come. */
	marquee->drawn = options->follow;
	read_marquee(marquee, options);
	if (!options->follow && scrolls(marquee))
		field_make_lasting(&marquee->field);

	while (scrolls(marquee) && rounds)
		if (step(marquee, -1) == WAKE_TIME && !marquee->start && rounds > 0)
			rounds--;
	draw(marquee);

	return marquee->status;
}
