// SPDX-License-Identifier: GPL-2.0
/* Hands the screen from those who write to it to the worker that shows it. */
#include <linux/delay.h>
#include <linux/slab.h>

#include "input.h"

/* A pause this long ends a burst of writing; bytes of one write() come far closer. */
#define QUIET_US	100

/* A writer that never pauses is shown 50 times a second, more than the glass can follow. */
#define MAX_DELAY_US	20000

/* In the last of that time a snapshot is taken at a page's end. Many pages long. */
#define PAGE_GRACE_US	2000

/* How often to look for the page that usually follows a clear. */
#define CLEARED_POLL_US	1000

struct rw1063_input *rw1063_input_alloc(const struct rw1063_config *config)
{
	size_t cells = rw1063_cell_count(&config->geometry);
	struct rw1063_input *input;

	input = kzalloc(struct_size(input, cells, cells), GFP_KERNEL);
	if (!input)
		return NULL;

	input->core = rw1063_charlcd_alloc();
	if (!input->core) {
		kfree(input);
		return NULL;
	}

	spin_lock_init(&input->lock);
	input->term.screen.geometry = config->geometry;
	input->term.screen.cells = input->cells;
	input->term.rom = config->rom;
	input->term.encoding = config->encoding;
	rw1063_charlcd_bind(input);

	return input;
}

void rw1063_input_free(struct rw1063_input *input)
{
	charlcd_free(input->core);
	kfree(input);
}

/* End a change that was made under the lock, and see that the glass follows. */
void rw1063_input_commit(struct rw1063_input *input) __releases(&input->lock)
{
	/* The clock is the dearest part of a byte: once for a character will do. */
	if (!input->changed || !input->term.utf8.len)
		input->last_change = ktime_get();

	if (!input->changed) {
		input->changed = true;
		input->deadline = ktime_add_us(input->last_change, MAX_DELAY_US);
		if (input->listener)
			queue_work(rw1063_workqueue, input->listener);
	}
	spin_unlock(&input->lock);
}

void rw1063_input_listen(struct rw1063_input *input, struct work_struct *listener)
{
	spin_lock(&input->lock);
	input->listener = listener;
	spin_unlock(&input->lock);
}

/* Let a snapshot take what has been written so far without waiting for more. */
void rw1063_input_hurry(struct rw1063_input *input)
{
	spin_lock(&input->lock);
	input->deadline = 0;
	spin_unlock(&input->lock);
}

/*
 * How long a snapshot should wait yet. @seen is the last change as it was before
 * the previous wait: on one CPU, the writer may be pausing only because we run.
 *
 * A blank screen waits as long as it can: scripts clear and then print, and the
 * blank between would show as flicker.
 */
static s64 patience_us(const struct rw1063_input *input, ktime_t seen)
{
	ktime_t now = ktime_get();
	s64 wait = QUIET_US - ktime_us_delta(now, input->last_change);

	if (!input->changed)
		return 0;

	if (input->last_change != seen)
		wait = max_t(s64, wait, QUIET_US / 2);
	else if (wait <= 0 && input->cleared)
		wait = CLEARED_POLL_US;

	return min(wait, ktime_us_delta(input->deadline, now));
}

static void take_snapshot(struct rw1063_input *input)
{
	rw1063_term_copy(input->wanted_copy, &input->term);
	input->wanted_copy = NULL;
	input->changed = false;
}

/*
 * The screen is about to be cleared, under the lock. A snapshot that is nearly
 * due is taken now, while the page is whole, and not in the middle of the next.
 */
void rw1063_input_end_page(struct rw1063_input *input)
{
	if (input->wanted_copy &&
	    ktime_us_delta(input->deadline, input->last_change) < PAGE_GRACE_US)
		take_snapshot(input);
}

/* Copy the screen for showing, once the writer has paused. One caller at a time. */
void rw1063_input_snapshot(struct rw1063_input *input, struct rw1063_term *copy)
{
	ktime_t seen = 0;
	s64 wait;

	spin_lock(&input->lock);
	input->wanted_copy = copy;
	/* A slow bus may have kept us until after the deadline. */
	if (input->deadline)
		input->deadline = max(input->deadline, ktime_add_us(ktime_get(), PAGE_GRACE_US));

	while (input->wanted_copy && (wait = patience_us(input, seen)) > 0) {
		seen = input->last_change;
		spin_unlock(&input->lock);
		usleep_range(wait, wait + 1);
		spin_lock(&input->lock);
	}
	if (input->wanted_copy)
		take_snapshot(input);
	spin_unlock(&input->lock);
}

/* Copy the screen as it is this moment. */
void rw1063_input_peek(struct rw1063_input *input, struct rw1063_term *copy)
{
	spin_lock(&input->lock);
	rw1063_term_copy(copy, &input->term);
	spin_unlock(&input->lock);
}

void rw1063_input_set_encoding(struct rw1063_input *input, enum rw1063_encoding encoding)
{
	spin_lock(&input->lock);
	if (input->term.encoding != encoding) {
		rw1063_term_settle(&input->term);
		WRITE_ONCE(input->term.encoding, encoding);
	}
	rw1063_input_commit(input);
}
