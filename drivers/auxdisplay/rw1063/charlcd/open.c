// SPDX-License-Identifier: GPL-2.0
/* The open() in front of the core's, which admits one program and refuses all others at once. */
#include <linux/delay.h>
#include <linux/sched/signal.h>

#include "private.h"

/*
 * An opener waits for a program that has had the device for less than this. A shell's
 * redirection holds it while the command starts, which on a busy Pi takes tens of milliseconds.
 */
#define TURN_MS		250

/* Several times what an open(), a write() and a close() take together. */
#define RETRY_US	100

/* Guards the two variables below. An open that fails also makes the core look busy. */
static DEFINE_MUTEX(rw1063_open_lock);
static struct rw1063_frontend *rw1063_open_frontend;
static ktime_t rw1063_opened_at;

/* Let programs open @frontend. With NULL, no open() is in the core when this returns. */
void rw1063_allow_opens(struct rw1063_frontend *frontend)
{
	mutex_lock(&rw1063_open_lock);
	rw1063_open_frontend = frontend;
	mutex_unlock(&rw1063_open_lock);
}

/* Returns -EAGAIN if the caller is to wait for its turn. */
static int rw1063_try_open(struct inode *inode, struct file *file)
{
	int ret = -ENODEV;

	mutex_lock(&rw1063_open_lock);
	file->private_data = rw1063_open_frontend;
	if (rw1063_open_frontend)
		ret = rw1063_open_frontend->core_fops->open(inode, file);

	if (!ret)
		rw1063_opened_at = ktime_get();
	else if (ret == -EBUSY && !(file->f_flags & O_NONBLOCK) &&
		 ktime_ms_delta(ktime_get(), rw1063_opened_at) < TURN_MS)
		ret = -EAGAIN;
	mutex_unlock(&rw1063_open_lock);

	return ret;
}

/*
 * misc_open() calls this under the lock that every open of a misc device needs. One short
 * sleep under that lock keeps the holder from closing and opening again ahead of us. For any
 * longer wait the system call starts afresh, which lets the other devices' openers in.
 * io_uring's threads and the kernel's are in no system call, and so get only the short wait.
 */
int rw1063_open(struct inode *inode, struct file *file)
{
	int ret = rw1063_try_open(inode, file);

	if (ret == -EAGAIN) {
		fsleep(RETRY_US);
		ret = rw1063_try_open(inode, file);
	}
	if (ret != -EAGAIN)
		return ret;

	return current->flags & (PF_IO_WORKER | PF_KTHREAD) ? -EBUSY : restart_syscall();
}
