// SPDX-License-Identifier: GPL-2.0
/* Lets one program at a time have the device, and has the others wait briefly for their turn. */
#include <linux/delay.h>
#include <linux/random.h>
#include <linux/sched/signal.h>

#include "device.h"

/*
 * The length of a turn. An opener waits for a program that has had the device for less than this.
 * A shell's redirection holds it while the command starts, which on a busy Pi takes tens of
 * milliseconds.
 */
#define TURN_MS		250

/*
 * The least time between two tries: several times what an open(), a write() and a close() take.
 * Up to as much again is added at random. Else several waiters can fall into step with a regular
 * writer, so that one of them always tries at the wrong moment.
 */
#define RETRY_US	100

/* Allow or refuse further opens. Returns whether a program has the device open. */
bool rw1063_frontend_admit(struct rw1063_frontend *frontend, bool admits)
{
	bool is_open;

	mutex_lock(&frontend->open_lock);
	frontend->admits = admits;
	is_open = frontend->is_open;
	mutex_unlock(&frontend->open_lock);

	return is_open;
}

/*
 * Open the device if it is free. Needs the open lock. Returns -EAGAIN if the caller is to wait
 * for its turn.
 */
static int rw1063_take_turn(struct rw1063_frontend *frontend, struct inode *inode,
			    struct file *file)
{
	int ret;

	if (!frontend->admits)
		return -ENODEV;
	if (frontend->is_open) {
		s64 held_ms = ktime_ms_delta(ktime_get(), frontend->opened_at);

		return file->f_flags & O_NONBLOCK || held_ms >= TURN_MS ? -EBUSY : -EAGAIN;
	}
	if (file->f_mode & FMODE_READ)
		return -EPERM;

	ret = frontend->ops->open(frontend, inode, file);
	if (ret)
		return ret;

	file->private_data = frontend;
	frontend->is_open = true;
	frontend->opened_at = ktime_get();

	return 0;
}

static int rw1063_try_open(struct rw1063_frontend *frontend, struct inode *inode, struct file *file)
{
	int ret;

	mutex_lock(&frontend->open_lock);
	ret = rw1063_take_turn(frontend, inode, file);
	mutex_unlock(&frontend->open_lock);

	return ret;
}

/*
 * misc_open() calls this under the lock that every open of a misc device needs. One short
 * sleep under that lock keeps the holder from closing and opening again ahead of us. For any
 * longer wait the system call starts afresh, which lets the other devices' openers in.
 * io_uring's threads and the kernel's are in no system call, and so get only the short wait.
 */
int rw1063_frontend_open(struct rw1063_frontend *frontend, struct inode *inode, struct file *file)
{
	int ret = rw1063_try_open(frontend, inode, file);

	if (ret == -EAGAIN) {
		fsleep(RETRY_US + get_random_u32() % RETRY_US);
		ret = rw1063_try_open(frontend, inode, file);
	}
	if (ret != -EAGAIN)
		return ret;

	return current->flags & (PF_IO_WORKER | PF_KTHREAD) ? -EBUSY : restart_syscall();
}

void rw1063_frontend_release(struct inode *inode, struct file *file)
{
	struct rw1063_frontend *frontend = file->private_data;

	mutex_lock(&frontend->open_lock);
	if (frontend->ops->release)
		frontend->ops->release(frontend, inode, file);
	frontend->is_open = false;
	mutex_unlock(&frontend->open_lock);
}
