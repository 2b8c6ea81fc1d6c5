// SPDX-License-Identifier: GPL-2.0
/* Runs a marquee or pages: their timing, --count, and the new texts that come with --follow. */
#include <stdlib.h>
#include <sys/param.h>
#include <unistd.h>

#include "reader.h"
#include "rounds.h"

struct text {
	u32 *chars;
	int count;
};

struct rounds {
	const struct stepper *stepper;
	struct field field;
	int input, delay_ms, pause_ms;
	/* What is going round, and what is being read. */
	struct text shown, next;
	/* The step that it has got to, whether that has been drawn, and when it moves on. */
	int steps, step;
	bool drawn;
	long long due_ms;
	int status;
};

static bool moves(const struct rounds *rounds)
{
	return rounds->steps > 1;
}

static void lay_out(struct rounds *rounds)
{
	rounds->steps = rounds->stepper->lay_out(&rounds->field, rounds->shown.chars,
						 rounds->shown.count);
	if (rounds->step >= rounds->steps)
		rounds->step = 0;
}

static void draw(struct rounds *rounds)
{
	rounds->status = rounds->stepper->draw(&rounds->field, rounds->step);
	rounds->drawn = true;
	rounds->due_ms = now_ms() + MAX(rounds->delay_ms, rounds->step ? 0 : rounds->pause_ms);
}

/* Draw, wait, and move on if it is time. Returns what ended the wait. */
static enum wake take_step(struct rounds *rounds, int input)
{
	enum wake wake;

	if (!rounds->drawn)
		draw(rounds);

	wake = field_wait(&rounds->field, input,
			  moves(rounds) ? MAX(rounds->due_ms - now_ms(), 0) : -1);
	if (wake == WAKE_TIME)
		rounds->step = (rounds->step + 1) % rounds->steps;
	else if (wake == WAKE_REDRAW)
		lay_out(rounds);
	rounds->drawn = wake == WAKE_INPUT;

	return wake;
}

static bool go_round_until_input(void *context)
{
	struct rounds *rounds = context;

	while (take_step(rounds, rounds->input) != WAKE_INPUT)
		;

	return true;
}

static bool is_space(u32 ch)
{
	return ch == ' ' || ch == '\r' || ch == '\n';
}

static void show_next(struct rounds *rounds)
{
	struct text next = rounds->next;

	while (next.count && is_space(next.chars[next.count - 1]))
		next.count--;

	/* A player that repeats its title must not keep the text at its start. */
	if (next.count != rounds->shown.count ||
	    memcmp(next.chars, rounds->shown.chars, next.count * sizeof(*next.chars))) {
		rounds->next = rounds->shown;
		rounds->shown = next;
		rounds->step = 0;
		rounds->drawn = false;
		lay_out(rounds);
	}
	/* One that stands still is drawn again, as another program may have written over it. */
	rounds->drawn &= moves(rounds);
	rounds->next.count = 0;
}

static void read_texts(struct rounds *rounds, const struct options *options)
{
	const struct stepper *stepper = rounds->stepper;
	struct text *next = &rounds->next;
	struct reader reader;
	uint32_t ch;

	reader_from_options(&reader, options);
	rounds->input = reader.fd;
	reader.before_read = options->follow ? go_round_until_input : NULL;
	reader.context = rounds;

	while ((ch = next_plain(&reader)) != END_OF_TEXT) {
		if (options->follow && ch == '\n')
			show_next(rounds);
		else if (next->count < stepper->max_chars)
			next->chars[next->count++] = ch;
		else if (!options->follow)
			die(EXIT_BAD_INPUT, "%s takes at most %d characters", stepper->name,
			    stepper->max_chars);
	}
	reader_finish(&reader);

	if (next->count)
		show_next(rounds);
}

/* Returns the exit status, unless it goes round for ever. */
int run_rounds(const struct stepper *stepper, const struct options *options)
{
	int left = options->count < 0 && options->preview ? 1 : options->count;
	struct rounds rounds = {
		.stepper = stepper,
		.delay_ms = options->delay_ms < 0 ? stepper->delay_ms : options->delay_ms,
		.pause_ms = options->pause_ms < 0 ? stepper->pause_ms : options->pause_ms,
		.shown.chars = allocated(calloc(stepper->max_chars, sizeof(u32))),
		.next.chars = allocated(calloc(stepper->max_chars, sizeof(u32))),
		/* With --follow, the field is left alone until the first line has come. */
		.drawn = options->follow,
	};

	/* Nobody is watching a preview that goes into a file. */
	if (options->preview && !options->follow && !isatty(STDOUT_FILENO)) {
		rounds.delay_ms = 0;
		rounds.pause_ms = 0;
	}

	await_described_display(options);
	field_open(&rounds.field, options);
	lay_out(&rounds);
	if (options->follow)
		field_make_lasting(&rounds.field);
	read_texts(&rounds, options);
	if (!options->follow && moves(&rounds))
		field_make_lasting(&rounds.field);

	while (moves(&rounds) && left)
		if (take_step(&rounds, -1) == WAKE_TIME && !rounds.step && left > 0)
			left--;
	if (stepper->ends_at_start || (!moves(&rounds) && !rounds.drawn))
		draw(&rounds);

	return rounds.status;
}
