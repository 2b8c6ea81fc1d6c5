// SPDX-License-Identifier: GPL-2.0
/*
 * Takes /dev/lcd and gives it back, around two faults of the charlcd core:
 *
 * - Registering while the minor is taken corrupts the kernel's list of misc
 *   devices. So the minor is tried first, with a misc device of our own.
 * - A write after charlcd_unregister() oopses, and an open descriptor does not
 *   pin anything. The core admits one opener, so we unregister only while we
 *   are that opener, and wait for our turn if a program is.
 */
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>

#include "input.h"

/* The core does not tell of a close. Short enough that a person sees no delay. */
#define CLOSE_POLL_MS	100

static void orphan_poll(struct work_struct *work);

/* There is one /dev/lcd, so this state is global. */
static DEFINE_MUTEX(chardev_lock);
static DECLARE_DELAYED_WORK(orphan_work, orphan_poll);
/* Reached through the misc device, as a path could be missing or another file. */
static const struct file_operations *core_fops;
/* A display that has gone but is still open. It holds a reference to this module. */
static struct rw1063_input *orphan;

/* Unregister and free, unless a program has the device. @last may be NULL. */
static bool try_unregister(struct rw1063_input *input, struct rw1063_term *last)
{
	/* The core's open and release look at nothing but f_mode. */
	static struct file file;

	lockdep_assert_held(&chardev_lock);

	file.f_mode = FMODE_WRITE;
	if (core_fops->open(NULL, &file))
		return false;

	charlcd_unregister(input->core);
	core_fops->release(NULL, &file);

	if (last)
		rw1063_input_peek(input, last);
	rw1063_input_free(input);

	return true;
}

static void reap_orphan(void)
{
	if (orphan && try_unregister(orphan, NULL)) {
		orphan = NULL;
		/* Our exit waits for the workqueue, and a probe pins us anyway. */
		module_put(THIS_MODULE);
	}
}

static void orphan_poll(struct work_struct *work)
{
	mutex_lock(&chardev_lock);
	reap_orphan();
	if (orphan)
		queue_delayed_work(rw1063_workqueue, &orphan_work, msecs_to_jiffies(CLOSE_POLL_MS));
	mutex_unlock(&chardev_lock);
}

static int placeholder_open(struct inode *inode, struct file *file)
{
	return -ENODEV;
}

static const struct file_operations placeholder_fops = {
	.owner = THIS_MODULE,
	.open = placeholder_open,
};

static int register_locked(struct device *dev, struct rw1063_input *input)
{
	struct miscdevice placeholder = {
		.minor = LCD_MINOR,
		.name = "rw1063-probe",
		.fops = &placeholder_fops,
	};
	typeof(dev->class) misc_class;
	struct miscdevice *misc;
	struct device *node;
	int ret;

	reap_orphan();
	if (orphan)
		return dev_err_probe(dev, -EBUSY,
				     "/dev/lcd is still open from a display that was removed: close it (see fuser /dev/lcd) and bind again\n");

	ret = misc_register(&placeholder);
	if (ret == -EBUSY)
		return dev_err_probe(dev, ret,
				     "/dev/lcd is taken, and the kernel has only one: remove the other display's overlay (such as hd44780-lcd), or list both controllers in one node\n");
	if (ret)
		return ret;
	misc_class = placeholder.this_device->class;
	misc_deregister(&placeholder);

	ret = charlcd_register(input->core);
	if (ret)
		return ret;

	node = class_find_device_by_devt(misc_class, MKDEV(MISC_MAJOR, LCD_MINOR));
	misc = dev_get_drvdata(node);
	core_fops = misc->fops;
	put_device(node);

	return 0;
}

/* On success @input belongs to /dev/lcd, until rw1063_chardev_remove(). */
int rw1063_chardev_add(struct device *dev, struct rw1063_input *input)
{
	int ret;

	/* Nothing clears between here and the core's first open. */
	input->greeting = RW1063_GREETING_SHOWN;

	mutex_lock(&chardev_lock);
	ret = register_locked(dev, input);
	mutex_unlock(&chardev_lock);

	return ret;
}

/* Give up @input without blocking, and copy the last screen to show into @last. */
void rw1063_chardev_remove(struct rw1063_input *input, struct rw1063_term *last)
{
	mutex_lock(&chardev_lock);
	if (!try_unregister(input, last)) {
		rw1063_input_peek(input, last);
		last->screen.backlight = false;
		orphan = input;
		__module_get(THIS_MODULE);
		queue_delayed_work(rw1063_workqueue, &orphan_work, msecs_to_jiffies(CLOSE_POLL_MS));
	}
	mutex_unlock(&chardev_lock);
}

void rw1063_chardev_exit(void)
{
	cancel_delayed_work_sync(&orphan_work);
}
