/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The front end as a display's character device sees it. There are two kinds of device: the
 * kernel's charlcd module, called "the core" throughout, and our own.
 */
#ifndef RW1063_FRONTEND_DEVICE_H
#define RW1063_FRONTEND_DEVICE_H

#include <linux/fs.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/workqueue.h>

#include "../text/vt100.h"
#include "frontend.h"

/* How long "\e[L*" lights the display: LCD_BL_TEMPO_PERIOD in the core. */
#define RW1063_FLASH_JIFFIES	(4 * HZ)

/* The most bytes that an escape can have after its ESC: LCD_ESCAPE_LEN in the core. */
#define RW1063_ESCAPE_MAX	24

/*
 * How many waiting openers are served in order. That is more than a display has rows to share
 * out. Any further ones get a place as one comes free.
 */
#define RW1063_LINE_PLACES	8

/**
 * struct rw1063_device_ops - a kind of character device, with its parser of escapes
 * @add: Write the boot message and create the device. Returns -EBUSY if its name is taken.
 * @remove: Write the last message and delete the device, which no program has open.
 * @open: It is a program's turn. The first open clears the screen.
 * @release: Optional. That program has closed it.
 * @parse: Take a piece of a write(), whose first byte is @first. Returns as write() does.
 * @moved: Optional. A terminal's code, which the parser never sees, has moved the cursor.
 */
struct rw1063_device_ops {
	int (*add)(struct rw1063_frontend *frontend);
	void (*remove)(struct rw1063_frontend *frontend);
	int (*open)(struct rw1063_frontend *frontend, struct inode *inode, struct file *file);
	void (*release)(struct rw1063_frontend *frontend, struct inode *inode, struct file *file);
	ssize_t (*parse)(struct file *file, const char __user *buf, size_t count, u8 first);
	void (*moved)(struct rw1063_frontend *frontend);
};

/* What the backlight follows. A flash is on for a while, and then off. */
enum rw1063_light { RW1063_LIGHT_BY_PARSER, RW1063_LIGHT_ON, RW1063_LIGHT_OFF, RW1063_LIGHT_FLASH };

/**
 * struct rw1063_frontend - the screen that programs edit, which can outlive the hardware
 * @unit: the display's number
 * @ops: its kind of device
 * @device: that device's own data
 * @flash_work: ends %RW1063_LIGHT_FLASH
 * @shutting_down: writes are dropped
 * @open_lock: guards the next five
 * @admits: programs may open the device
 * @is_open: one has
 * @changed_hands_at: when it was last opened or closed
 * @line: the IDs of the threads that wait to open it, in the order in which they came
 * @line_length: how many there are
 * @write_lock: lets one write() in at a time, and guards @last_bytes
 * @last_bytes: the last four bytes that were given to the parser
 * @lock: guards all that follows
 * @writer: the thread that is in write(), or NULL
 * @decoder: the screen that is being edited, with the bytes that have yet to reach it
 * @edited: that screen has changes to publish
 * @return_x: the column that a carriage return has just left, or -1
 * @parser_lit: the parser has the backlight on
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
	unsigned int unit;
	const struct rw1063_device_ops *ops;
	void *device;
	struct delayed_work flash_work;
	bool shutting_down;

	/* Taken after the kernel's misc_mtx. */
	struct mutex open_lock;
	bool admits;
	bool is_open;
	ktime_t changed_hands_at;
	pid_t line[RW1063_LINE_PLACES];
	unsigned int line_length;

	/* Held while a writer's memory is read, which can take for ever. */
	struct mutex write_lock;
	u32 last_bytes;

	/* Never held while a writer's memory is read. */
	spinlock_t lock;
	struct task_struct *writer;
	struct rw1063_decoder decoder;
	bool edited;
	int return_x;
	bool parser_lit;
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

static inline const struct rw1063_geometry *rw1063_frontend_size(struct rw1063_frontend *frontend)
{
	return &frontend->decoder.screen.geometry;
}

/* frontend.c */
struct rw1063_frontend *rw1063_frontend_alloc(const struct rw1063_format *format);
void rw1063_frontend_refit(struct rw1063_frontend *frontend, const struct rw1063_format *format);
void rw1063_frontend_free(struct rw1063_frontend *frontend);

/* open.c */
bool rw1063_frontend_admit(struct rw1063_frontend *frontend, bool admits);
int rw1063_frontend_open(struct rw1063_frontend *frontend, struct inode *inode, struct file *file);
void rw1063_frontend_release(struct inode *inode, struct file *file);

/* write.c */
ssize_t rw1063_frontend_write(struct file *file, const char __user *buf, size_t count,
			      loff_t *ppos);

/* edit.c */
unsigned int rw1063_edit_print(struct rw1063_frontend *frontend, u8 byte);
void rw1063_edit_cursor(struct rw1063_frontend *frontend, unsigned long *x, unsigned long *y);
void rw1063_edit_move(struct rw1063_frontend *frontend, unsigned long x, unsigned long y);
void rw1063_edit_return(struct rw1063_frontend *frontend);
void rw1063_edit_undo_return(struct rw1063_frontend *frontend);
bool rw1063_edit_step(struct rw1063_frontend *frontend, bool left);
void rw1063_edit_shift(struct rw1063_frontend *frontend, bool left);
void rw1063_edit_clear(struct rw1063_frontend *frontend);
void rw1063_edit_reset(struct rw1063_frontend *frontend);
void rw1063_edit_control(struct rw1063_frontend *frontend, u8 bit, bool on);
void rw1063_edit_function(struct rw1063_frontend *frontend, u8 bit, bool on);
bool rw1063_edit_define(struct rw1063_frontend *frontend, const char *escape);
void rw1063_edit_obey(struct rw1063_frontend *frontend, const struct rw1063_vt100_code *code);

/* snapshot.c */
void rw1063_frontend_begin_write(struct rw1063_frontend *frontend);
void rw1063_frontend_end_write(struct rw1063_frontend *frontend);
void rw1063_frontend_publish(struct rw1063_frontend *frontend, bool with_text);

/* light.c */
void rw1063_light_follow_parser(struct rw1063_frontend *frontend, bool lit);
void rw1063_light_publish(struct rw1063_frontend *frontend);
void rw1063_light_note_escape(struct rw1063_frontend *frontend, char command);
void rw1063_light_end_flash(struct work_struct *work);

#endif
