/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_CHARLCD_PRIVATE_H
#define RW1063_CHARLCD_PRIVATE_H

#include <linux/fs.h>
#include <linux/sched.h>
#include <linux/workqueue.h>

#include "../text/vt100.h"
#include "abi.h"
#include "frontend.h"

/* What the backlight follows. A flash is on for a while, and then off. */
enum rw1063_light { RW1063_LIGHT_BY_CORE, RW1063_LIGHT_ON, RW1063_LIGHT_OFF, RW1063_LIGHT_FLASH };

/**
 * struct rw1063_frontend - the screen that programs edit, which can outlive the hardware
 * @lcd: the core's device, whose drvdata points back here
 * @core_fops: the core's own file operations
 * @piece_start: the first byte of the piece that @writer is giving to the core
 * @last_bytes: the last four bytes that were given to the core
 * @flash_work: ends %RW1063_LIGHT_FLASH
 * @lock: guards all that follows
 * @writer: the thread that is in write(), or NULL
 * @decoder: the screen that is being edited, with the bytes that have yet to reach it
 * @edited: that screen has changes to publish
 * @return_x: the column that a carriage return has just left, or -1
 * @core_lit: the core has the backlight on
 * @light: whether that counts, or sysfs has overridden it
 * @light_requests: as in struct rw1063_screen
 * @latest: the screen as it was last published
 * @written_at: when that was
 * @burst_began: when the writers last came out of a pause
 * @changed: no snapshot has taken @latest
 * @deadline: when a snapshot takes it, whatever else may be coming
 * @pending_copy: the previous snapshot, while the worker waits for the next; else NULL
 * @waiter: the thread that waits for it
 * @queue: where @listener runs
 * @listener: the work to queue after a change; NULL once the hardware has gone
 * @cells: the cells of both screens
 */
struct rw1063_frontend {
	struct charlcd *lcd;
	const struct file_operations *core_fops;
	u8 piece_start;
	u32 last_bytes;
	struct delayed_work flash_work;

	/* Never held while a writer's memory is read, which can take for ever. */
	spinlock_t lock;
	struct task_struct *writer;
	struct rw1063_decoder decoder;
	bool edited;
	int return_x;
	bool core_lit;
	enum rw1063_light light;
	unsigned int light_requests;

	struct rw1063_screen latest;
	ktime_t written_at;
	ktime_t burst_began;
	bool changed;
	ktime_t deadline;
	struct rw1063_screen *pending_copy;
	struct task_struct *waiter;
	struct workqueue_struct *queue;
	struct work_struct *listener;
	struct rw1063_cell cells[];
};

extern const struct charlcd_ops rw1063_charlcd_ops;
void rw1063_charlcd_obey(struct charlcd *lcd, const struct rw1063_vt100_code *code);
void rw1063_allow_opens(struct rw1063_frontend *frontend);
int rw1063_open(struct inode *inode, struct file *file);
ssize_t rw1063_write(struct file *file, const char __user *buf, size_t count, loff_t *ppos);
void rw1063_frontend_begin_write(struct rw1063_frontend *frontend);
void rw1063_frontend_publish(struct rw1063_frontend *frontend, bool with_text);
void rw1063_light_publish(struct rw1063_frontend *frontend);
void rw1063_light_note_escape(struct rw1063_frontend *frontend, char command);
void rw1063_light_end_flash(struct work_struct *work);

#endif
