/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_SNAPSHOT_H
#define RW1063_SNAPSHOT_H

#include <linux/ktime.h>
#include <linux/spinlock.h>

#include "frontend.h"
#include "line-feed.h"

/* What has become of the core's boot message. */
enum rw1063_greeting {
	RW1063_GREETING_GONE,
	RW1063_GREETING_SHOWN,
	/* The first open has asked for a clear, which is put off until the first output. */
	RW1063_GREETING_DISMISSED,
};

/**
 * struct rw1063_frontend - the screen that programs edit
 * @lcd: the core's device
 * @lock: guards all that follows
 * @queue: where @listener runs
 * @listener: the work to queue after a change; NULL once the hardware has gone
 * @changed: there are changes that no snapshot has taken
 * @cleared: the last change was a clear
 * @changes: counts the changes
 * @last_change: when the last change was made, or one shortly before it
 * @writer: the thread that made it
 * @deadline: when a snapshot is due even if the writer has not paused; 0 means now
 * @pending_copy: where the snapshot that the worker is waiting for goes, or NULL
 * @dropped_spaces: counts the spaces written beyond the end of a row, modulo 256
 * @greeting: the state of the boot message
 * @stream: the screen, with the text that has yet to reach it
 * @cells: the screen's cells
 *
 * This outlives the hardware for as long as a program holds /dev/lcd.
 */
struct rw1063_frontend {
	struct charlcd *lcd;
	/* A spinlock, so that write() never sleeps. */
	spinlock_t lock;
	struct workqueue_struct *queue;
	struct work_struct *listener;
	bool changed;
	bool cleared;
	unsigned int changes;
	ktime_t last_change;
	struct pid *writer;
	ktime_t deadline;
	struct rw1063_screen *pending_copy;
	u8 dropped_spaces;
	enum rw1063_greeting greeting;
	struct rw1063_stream stream;
	struct rw1063_cell cells[];
};

void rw1063_frontend_commit(struct rw1063_frontend *frontend) __releases(&frontend->lock);
void rw1063_frontend_end_page(struct rw1063_frontend *frontend);

#endif
