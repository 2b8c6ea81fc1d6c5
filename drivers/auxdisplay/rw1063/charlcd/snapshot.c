// SPDX-License-Identifier: GPL-2.0
/*
 * Hands a copy of the screen to the worker that sends it to the hardware.
 *
 * The core calls the driver once for each byte, and does not say where a write()
 * ends. A copy taken in the middle of one would show half a page. So the worker
 * waits here until the writer pauses.
 */
#include <linux/delay.h>
#include <linux/workqueue.h>

#include "snapshot.h"

/* A pause this long ends a burst of writing. The bytes of one write() come far closer. */
#define QUIET_US	100

/* A writer that never pauses is shown 50 times a second, more than the glass can follow. */
#define MAX_DELAY_US	20000

/*
 * Such a writer usually starts each page with a clear. If one comes this close
 * to the deadline, the snapshot is taken just before it, when the page is whole.
 * Writing a page takes under 100 us, so a clear is sure to come in this time.
 */
#define PAGE_GRACE_US	2000

/* How often to look for the page that usually follows a clear. */
#define CLEARED_POLL_US	1000

/* Finish a change that was made under the lock, and wake the worker to show it. */
void rw1063_frontend_commit(struct rw1063_frontend *frontend) __releases(&frontend->lock)
{
	/* Reading the clock costs more than the rest of a byte, so do it once a character. */
	if (!frontend->changed || !frontend->stream.decoder.utf8.len)
		frontend->last_change = ktime_get();

	if (!frontend->changed) {
		frontend->changed = true;
		frontend->deadline = ktime_add_us(frontend->last_change, MAX_DELAY_US);
		if (frontend->listener)
			queue_work(frontend->queue, frontend->listener);
	}
	spin_unlock(&frontend->lock);
}

/* Have @listener queued after each change, or with NULL stop that. */
void rw1063_frontend_listen(struct rw1063_frontend *frontend, struct workqueue_struct *queue,
			    struct work_struct *listener)
{
	spin_lock(&frontend->lock);
	frontend->queue = queue;
	frontend->listener = listener;
	spin_unlock(&frontend->lock);
}

/* Let a snapshot take what has been written so far, without waiting for more. */
void rw1063_frontend_hurry(struct rw1063_frontend *frontend)
{
	spin_lock(&frontend->lock);
	frontend->deadline = 0;
	spin_unlock(&frontend->lock);
}

/*
 * How much longer a snapshot should wait. @seen is the time of the last change
 * as it was before the previous wait. If that has moved, wait again even if the
 * writer seems quiet: on one CPU it may be pausing only because the worker runs.
 *
 * A blank screen waits until the deadline. Scripts clear and then print, and the
 * blank in between would show as flicker.
 */
static s64 rw1063_snapshot_wait_us(const struct rw1063_frontend *frontend, ktime_t seen)
{
	ktime_t now = ktime_get();
	s64 wait = QUIET_US - ktime_us_delta(now, frontend->last_change);

	if (!frontend->changed)
		return 0;

	if (frontend->last_change != seen)
		wait = max_t(s64, wait, QUIET_US / 2);
	else if (wait <= 0 && frontend->cleared)
		wait = CLEARED_POLL_US;

	return min(wait, ktime_us_delta(frontend->deadline, now));
}

static void rw1063_snapshot_take(struct rw1063_frontend *frontend)
{
	rw1063_stream_copy(frontend->pending_copy, &frontend->stream);
	frontend->pending_copy = NULL;
	frontend->changed = false;
}

/* Called under the lock just before a clear. See PAGE_GRACE_US. */
void rw1063_frontend_end_page(struct rw1063_frontend *frontend)
{
	if (frontend->pending_copy &&
	    ktime_us_delta(frontend->deadline, frontend->last_change) < PAGE_GRACE_US)
		rw1063_snapshot_take(frontend);
}

/* Copy the screen once the writer has paused. There must be one caller at a time. */
void rw1063_frontend_snapshot(struct rw1063_frontend *frontend, struct rw1063_screen *copy)
{
	ktime_t seen = 0;
	s64 wait;

	spin_lock(&frontend->lock);
	frontend->pending_copy = copy;
	/* A slow bus may have kept the worker busy until after the deadline. */
	if (frontend->deadline)
		frontend->deadline = max(frontend->deadline,
					 ktime_add_us(ktime_get(), PAGE_GRACE_US));

	while (frontend->pending_copy && (wait = rw1063_snapshot_wait_us(frontend, seen)) > 0) {
		seen = frontend->last_change;
		spin_unlock(&frontend->lock);
		usleep_range(wait, wait + 1);
		spin_lock(&frontend->lock);
	}
	if (frontend->pending_copy)
		rw1063_snapshot_take(frontend);
	spin_unlock(&frontend->lock);
}

/* Copy the screen as it is at this moment. */
void rw1063_frontend_peek(struct rw1063_frontend *frontend, struct rw1063_screen *copy)
{
	spin_lock(&frontend->lock);
	rw1063_stream_copy(copy, &frontend->stream);
	spin_unlock(&frontend->lock);
}

enum rw1063_encoding rw1063_frontend_encoding(struct rw1063_frontend *frontend)
{
	return READ_ONCE(frontend->stream.decoder.encoding);
}

void rw1063_frontend_set_encoding(struct rw1063_frontend *frontend, enum rw1063_encoding encoding)
{
	spin_lock(&frontend->lock);
	if (frontend->stream.decoder.encoding != encoding) {
		rw1063_stream_flush(&frontend->stream);
		WRITE_ONCE(frontend->stream.decoder.encoding, encoding);
	}
	rw1063_frontend_commit(frontend);
}
