// SPDX-License-Identifier: GPL-2.0
/* Lets one program at a time have the device, and has the others wait briefly for their turn. */
#include <linux/delay.h>
#include <linux/random.h>
#include <linux/sched/signal.h>
#include <linux/string.h>

#include "device.h"

/*
 * The length of a turn. An opener waits for a program that has had the device for less than this.
 * A shell's redirection holds it while the command starts, which on a busy Pi takes tens of
 * milliseconds.
 */
#define TURN_MS		250

/*
 * How long a free device is kept for the first in line, who may have been killed or given up.
 * That is several times what a full line takes to try once each.
 */
#define RESERVE_MS	20

/*
 * The least time between two tries: several times what an open(), a write() and a close() take.
 * Up to as much again is added at random. Else those who find the line full can fall into step
 * with a regular writer, so that one of them always tries at the wrong moment.
 */
#define RETRY_US	100

/*
 * How often the first in line tries again before it lets other openers in, which is after 2 to 4
 * ms. The others try again only once, so the first is usually there when the device comes free.
 */
#define FIRST_RETRIES	20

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

/* io_uring's threads and the kernel's are in no system call that could start afresh. */
static bool rw1063_can_restart(void)
{
	return !(current->flags & (PF_IO_WORKER | PF_KTHREAD));
}

/* Give the caller a place in the line, if it has none and there is room. Returns those ahead. */
static unsigned int rw1063_join_line(struct rw1063_frontend *frontend)
{
	unsigned int place = 0;

	while (place < frontend->line_length && frontend->line[place] != current->pid)
		place++;
	if (place == frontend->line_length && place < RW1063_LINE_PLACES)
		frontend->line[frontend->line_length++] = current->pid;

	return place;
}

/* Take the caller out of the line, with the @ahead who have missed their turn. */
static void rw1063_leave_line(struct rw1063_frontend *frontend, unsigned int ahead)
{
	unsigned int gone = min(ahead + 1, frontend->line_length);

	frontend->line_length -= gone;
	memmove(frontend->line, frontend->line + gone,
		frontend->line_length * sizeof(*frontend->line));
}

/*
 * Returns 0 if it is the caller's turn, and -EAGAIN if it is to wait for that. One who cannot wait
 * does not join the line, and gets the device whenever it is free.
 */
static int rw1063_claim_turn(struct rw1063_frontend *frontend, const struct file *file)
{
	s64 elapsed_ms = ktime_ms_delta(ktime_get(), frontend->changed_hands_at);
	unsigned int ahead;

	if (frontend->is_open && elapsed_ms >= TURN_MS)
		return -EBUSY;
	if (file->f_flags & O_NONBLOCK)
		return frontend->is_open ? -EBUSY : 0;
	if (!rw1063_can_restart())
		return frontend->is_open ? -EAGAIN : 0;

	ahead = rw1063_join_line(frontend);
	if (frontend->is_open || (ahead && elapsed_ms < RESERVE_MS))
		return -EAGAIN;
	rw1063_leave_line(frontend, ahead);

	return 0;
}

/* Open the device if it is the caller's turn. Needs the open lock. */
static int rw1063_take_turn(struct rw1063_frontend *frontend, struct inode *inode,
			    struct file *file)
{
	int ret = frontend->admits ? rw1063_claim_turn(frontend, file) : -ENODEV;

	if (ret)
		return ret;
	if (file->f_mode & FMODE_READ)
		return -EPERM;

	ret = frontend->ops->open(frontend, inode, file);
	if (ret)
		return ret;

	file->private_data = frontend;
	frontend->is_open = true;
	frontend->changed_hands_at = ktime_get();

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

static unsigned int rw1063_retries(struct rw1063_frontend *frontend)
{
	bool is_first;

	mutex_lock(&frontend->open_lock);
	is_first = frontend->line_length && frontend->line[0] == current->pid;
	mutex_unlock(&frontend->open_lock);

	return is_first ? FIRST_RETRIES : 1;
}

/*
 * misc_open() calls this under the lock that every open of a misc device needs. So it waits
 * only briefly. For any longer wait the system call starts afresh, which lets the other devices'
 * openers in.
 */
int rw1063_frontend_open(struct rw1063_frontend *frontend, struct inode *inode, struct file *file)
{
	int ret = rw1063_try_open(frontend, inode, file);
	unsigned int retries = ret == -EAGAIN ? rw1063_retries(frontend) : 0;

	while (ret == -EAGAIN && retries--) {
		fsleep(RETRY_US + get_random_u32() % RETRY_US);
		ret = rw1063_try_open(frontend, inode, file);
	}
	if (ret != -EAGAIN)
		return ret;

	return rw1063_can_restart() ? restart_syscall() : -EBUSY;
}

void rw1063_frontend_release(struct inode *inode, struct file *file)
{
	struct rw1063_frontend *frontend = file->private_data;

	mutex_lock(&frontend->open_lock);
	if (frontend->ops->release)
		frontend->ops->release(frontend, inode, file);
	frontend->is_open = false;
	frontend->changed_hands_at = ktime_get();
	mutex_unlock(&frontend->open_lock);
}
