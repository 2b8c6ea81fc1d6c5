// SPDX-License-Identifier: GPL-2.0
/*
 * Hands a copy of the screen to the worker that sends it to the hardware. The end of a
 * write() publishes the screen, and the worker takes that at once, unless more is coming.
 */
#include <linux/hrtimer.h>

#include "device.h"

/* A gap this long is a pause. The writes of a script that draws a page come far closer. */
#define PAUSE_US	1000

/*
 * The longest that a change waits to be shown. A writer that never pauses is shown about 50 times
 * a second, more than the glass can follow.
 */
#define MAX_DELAY_US	20000

/* A screen that erases nothing is taken this much sooner, as it is probably a whole page. */
#define PAGE_GRACE_US	2000

static ktime_t rw1063_snapshot_due(const struct rw1063_frontend *frontend, ktime_t now)
{
	bool flood = ktime_us_delta(frontend->written_at, frontend->burst_began) > MAX_DELAY_US;
	ktime_t pause = ktime_add_us(frontend->writer ? now : frontend->written_at, PAUSE_US);

	if (!frontend->changed)
		return now;
	if (!rw1063_screen_erases(frontend->pending_copy, &frontend->latest))
		return flood ? min(pause, ktime_sub_us(frontend->deadline, PAGE_GRACE_US)) : now;

	/* Scripts clear with one command and print with the next, which takes longer to start. */
	if (rw1063_screen_is_blank(&frontend->latest))
		return frontend->deadline;

	return min(pause, frontend->deadline);
}

/* Give a waiting worker its snapshot if that is due. Returns how much longer it has to wait. */
static ktime_t rw1063_snapshot_offer(struct rw1063_frontend *frontend, ktime_t now)
{
	ktime_t wait = frontend->pending_copy ? rw1063_snapshot_due(frontend, now) - now : 0;

	if (frontend->pending_copy && wait <= 0) {
		rw1063_screen_copy(frontend->pending_copy, &frontend->latest);
		frontend->pending_copy = NULL;
		frontend->changed = false;
		wake_up_process(frontend->waiter);
	}

	return wait;
}

/*
 * Make the screen as it is the one to show. Needs the lock. The backlight can be published by
 * itself, in the middle of another's write().
 */
void rw1063_frontend_publish(struct rw1063_frontend *frontend, bool with_text)
{
	if (with_text) {
		rw1063_decoder_copy(&frontend->latest, &frontend->decoder);
		frontend->edited = false;
	}
	rw1063_light_publish(frontend);
	frontend->written_at = ktime_get();

	if (!frontend->changed) {
		frontend->changed = true;
		frontend->deadline = ktime_add_us(frontend->written_at, MAX_DELAY_US);
		if (frontend->listener)
			queue_work(frontend->queue, frontend->listener);
	}
	rw1063_snapshot_offer(frontend, frontend->written_at);
}

void rw1063_frontend_begin_write(struct rw1063_frontend *frontend)
{
	ktime_t now = ktime_get();

	spin_lock(&frontend->lock);
	frontend->writer = current;
	if (ktime_us_delta(now, frontend->written_at) >= PAUSE_US)
		frontend->burst_began = now;
	spin_unlock(&frontend->lock);
}

void rw1063_frontend_end_write(struct rw1063_frontend *frontend)
{
	spin_lock(&frontend->lock);
	frontend->writer = NULL;
	rw1063_frontend_publish(frontend, frontend->edited);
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
void rw1063_frontend_stop_waiting(struct rw1063_frontend *frontend)
{
	spin_lock(&frontend->lock);
	frontend->deadline = ktime_get();
	rw1063_snapshot_offer(frontend, frontend->deadline);
	spin_unlock(&frontend->lock);
}

/*
 * Replace @copy, the previous snapshot, when that is due. There must be one caller at a time.
 * wait_event_hrtimeout() would add the caller's timer slack, which a program can make endless.
 */
void rw1063_frontend_snapshot(struct rw1063_frontend *frontend, struct rw1063_screen *copy)
{
	ktime_t wait;

	spin_lock(&frontend->lock);
	frontend->pending_copy = copy;
	frontend->waiter = current;
	while ((wait = rw1063_snapshot_offer(frontend, ktime_get())) > 0) {
		/* Another write can bring the moment forward, so look again after each pause. */
		wait = min_t(s64, wait, PAUSE_US * NSEC_PER_USEC);
		set_current_state(TASK_UNINTERRUPTIBLE);
		spin_unlock(&frontend->lock);
		schedule_hrtimeout(&wait, HRTIMER_MODE_REL);
		spin_lock(&frontend->lock);
	}
	spin_unlock(&frontend->lock);
}

/* Copy the screen as the last write() left it. */
void rw1063_frontend_peek(struct rw1063_frontend *frontend, struct rw1063_screen *copy)
{
	spin_lock(&frontend->lock);
	rw1063_screen_copy(copy, &frontend->latest);
	spin_unlock(&frontend->lock);
}
