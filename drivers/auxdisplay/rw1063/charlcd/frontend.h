/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_INPUT_H
#define RW1063_INPUT_H

#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "charlcd-abi.h"
#include "rw1063.h"

/* What has become of the boot message. */
enum rw1063_greeting {
	RW1063_GREETING_GONE,
	RW1063_GREETING_SHOWN,
	/* The first open has asked for a clear, which the first output will do. */
	RW1063_GREETING_DISMISSED,
};

/**
 * struct rw1063_input - the writers' side of a display
 * @core: the charlcd core's device
 * @lock: guards all that follows
 * @listener: the work to queue on a change; NULL once the hardware has gone
 * @changed: there are changes that no snapshot has taken
 * @cleared: the last of them was a clear
 * @last_change: when it was
 * @deadline: when a snapshot is due even if the writer has not paused; 0 is now
 * @wanted_copy: where the snapshot that is being waited for is to go, or NULL
 * @in_line_feed: the core's next move of the cursor ends a "\n"
 * @wasted_spaces: counts the spaces that were written beyond a row's end
 * @greeting: the state of the boot message
 * @term: the screen
 * @cells: its cells
 *
 * This outlives the hardware for as long as a program holds /dev/lcd.
 */
struct rw1063_input {
	struct charlcd *core;
	/* A spinlock, so that write() never sleeps. */
	spinlock_t lock;
	struct work_struct *listener;
	bool changed;
	bool cleared;
	ktime_t last_change;
	ktime_t deadline;
	struct rw1063_term *wanted_copy;
	bool in_line_feed;
	u8 wasted_spaces;
	enum rw1063_greeting greeting;
	struct rw1063_term term;
	struct rw1063_cell cells[];
};

/* core.c */
extern struct workqueue_struct *rw1063_workqueue;

/* input.c */
struct rw1063_input *rw1063_input_alloc(const struct rw1063_config *config);
void rw1063_input_free(struct rw1063_input *input);
void rw1063_input_commit(struct rw1063_input *input) __releases(&input->lock);
void rw1063_input_listen(struct rw1063_input *input, struct work_struct *listener);
void rw1063_input_hurry(struct rw1063_input *input);
void rw1063_input_end_page(struct rw1063_input *input);
void rw1063_input_snapshot(struct rw1063_input *input, struct rw1063_term *copy);
void rw1063_input_peek(struct rw1063_input *input, struct rw1063_term *copy);
void rw1063_input_set_encoding(struct rw1063_input *input, enum rw1063_encoding encoding);

/* charlcd-ops.c */
void rw1063_charlcd_bind(struct rw1063_input *input);

/* chardev.c */
int rw1063_chardev_add(struct device *dev, struct rw1063_input *input);
void rw1063_chardev_remove(struct rw1063_input *input, struct rw1063_term *last);
void rw1063_chardev_exit(void);

#endif
