// SPDX-License-Identifier: GPL-2.0
/*
 * Hands a copy of the screen to the worker that sends it to the hardware.
 *
 * The core calls the driver once for each byte, and does not say where a write()
 * ends. A copy taken in the middle of one would show half a page. So the worker
 * waits here until the writer pauses.
 */
#include <linux/delay.h>
#include <linux/pid.h>
#include <linux/sched.h>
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

/*
 * A writer that has lost its CPU looks as if it had paused, but may be in the
 * middle of a page. It counts as finished once it sleeps, or has run this long
 * without writing. The scheduler updates a running task's time only at each tick.
 */
#define WRITER_CPU_NS	(TICK_NSEC + NSEC_PER_MSEC)
#define WRITER_POLL_US	250

/* On an overloaded machine, half a page after this long is better than nothing. */
#define GIVE_UP_US	200000

/* Reading the clock costs more than the rest of a byte, so it is read once in this many. */
#define CLOCK_INTERVAL	16

/**
 * struct rw1063_watch - what the worker remembers while it waits for a pause
 * @changes: the count of changes when it last looked
 * @runtime: the writer's CPU time when that count last moved
 * @due: when it meant to look again
 * @give_up: when it stops waiting for a writer that has lost its CPU
 */
struct rw1063_watch {
	unsigned int changes;
	u64 runtime;
	ktime_t due;
	ktime_t give_up;
};

/* Finish a change that was made under the lock, and wake the worker to show it. */
void rw1063_frontend_commit(struct rw1063_frontend *frontend) __releases(&frontend->lock)
{
	if (!(++frontend->changes % CLOCK_INTERVAL) || !frontend->changed)
		frontend->last_change = ktime_get();

	if (frontend->writer != task_pid(current)) {
		put_pid(frontend->writer);
		frontend->writer = get_pid(task_pid(current));
	}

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

/* Whether the last writer is running or waiting for a CPU. Also gets its CPU time. */
static bool rw1063_writer_is_runnable(const struct rw1063_frontend *frontend, u64 *runtime)
{
	struct task_struct *writer;
	bool runnable;

	rcu_read_lock();
	writer = pid_task(frontend->writer, PIDTYPE_PID);
	runnable = writer && writer != current && task_is_running(writer);
	/* This is only compared with an earlier reading, so a torn one costs one more look. */
	*runtime = writer ? data_race(writer->se.sum_exec_runtime) : 0;
	rcu_read_unlock();

	return runnable;
}

/* How much longer a snapshot should wait. */
static s64 rw1063_snapshot_wait_us(struct rw1063_frontend *frontend, struct rw1063_watch *watch)
{
	ktime_t now = ktime_get();
	s64 wait = QUIET_US - ktime_us_delta(now, frontend->last_change);
	bool runnable, stalled = false;
	u64 runtime;

	if (!frontend->changed || !frontend->deadline)
		return 0;

	runnable = rw1063_writer_is_runnable(frontend, &runtime);
	if (frontend->changes != watch->changes) {
		/* Look again even if the writer seems quiet, as last_change is not exact. */
		watch->changes = frontend->changes;
		watch->runtime = runtime;
		wait = max_t(s64, wait, QUIET_US / 2);
	} else if (runnable && runtime - watch->runtime < WRITER_CPU_NS) {
		stalled = true;
		wait = WRITER_POLL_US;
	} else if (wait <= 0 && frontend->cleared) {
		/* Scripts clear and then print, and the blank in between would show as flicker. */
		wait = CLEARED_POLL_US;
	}

	/* If the writer or the worker was held up, the writer still gets time to end its page. */
	if ((stalled || ktime_us_delta(now, watch->due) > PAGE_GRACE_US / 2) &&
	    ktime_before(now, watch->give_up))
		frontend->deadline = max(frontend->deadline, ktime_add_us(now, PAGE_GRACE_US));

	wait = min(wait, ktime_us_delta(frontend->deadline, now));
	watch->due = ktime_add_us(now, max_t(s64, wait, 0));

	return wait;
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
	    ktime_us_delta(frontend->deadline, ktime_get()) < PAGE_GRACE_US)
		rw1063_snapshot_take(frontend);
}

/* Copy the screen once the writer has paused. There must be one caller at a time. */
void rw1063_frontend_snapshot(struct rw1063_frontend *frontend, struct rw1063_screen *copy)
{
	struct rw1063_watch watch = { .give_up = ktime_add_us(ktime_get(), GIVE_UP_US) };
	s64 wait;

	spin_lock(&frontend->lock);
	frontend->pending_copy = copy;
	watch.changes = frontend->changes - 1;

	while (frontend->pending_copy && (wait = rw1063_snapshot_wait_us(frontend, &watch)) > 0) {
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
