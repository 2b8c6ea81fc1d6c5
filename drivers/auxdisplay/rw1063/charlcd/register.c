// SPDX-License-Identifier: GPL-2.0
/* Registers with the charlcd core, and puts the front end's file operations before the core's. */
#include <linux/device.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/module.h>

#include "../compat.h"
#include "../units.h"
#include "core.h"

/* The core has only one device. */
static struct rw1063_core rw1063_core;

static int rw1063_core_fop_open(struct inode *inode, struct file *file)
{
	return rw1063_frontend_open(rw1063_core.frontend, inode, file);
}

static const struct file_operations rw1063_core_fops = {
	.owner = THIS_MODULE,
	.open = rw1063_core_fop_open,
	.write = rw1063_frontend_write,
	.release = rw1063_unit_release,
};

/*
 * The core registers its device before it is ready, and an open in between would oops.
 * This runs inside misc_register(), under the lock that an open needs, so none gets there.
 */
static int rw1063_replace_fops(RW1063_ADD_DEV_PARAMETERS)
{
	if (node->devt == MKDEV(MISC_MAJOR, LCD_MINOR)) {
		rw1063_core.misc = dev_get_drvdata(node);
		rw1063_core.fops = rw1063_core.misc->fops;
		rw1063_core.misc->fops = &rw1063_core_fops;
	}

	return 0;
}

static int rw1063_core_register(struct charlcd *lcd)
{
	struct miscdevice placeholder = { .minor = LCD_MINOR, .name = "rw1063-probe" };
	struct class_interface interface = { .add_dev = rw1063_replace_fops };
	int ret;

	/* If the core registers while the number is taken, it corrupts the list of misc devices. */
	ret = misc_register(&placeholder);
	if (ret)
		return ret;
	interface.class = placeholder.this_device->class;
	misc_deregister(&placeholder);

	ret = class_interface_register(&interface);
	if (ret)
		return ret;

	ret = charlcd_register(lcd);
	class_interface_unregister(&interface);

	return ret;
}

static int rw1063_core_add(struct rw1063_frontend *frontend)
{
	struct charlcd *lcd = rw1063_charlcd_alloc();
	int ret;

	if (!lcd)
		return -ENOMEM;

	lcd->ops = &rw1063_charlcd_ops;
	/* The core drops bytes beyond its width, but the last letter may have an accent to come. */
	lcd->width = rw1063_frontend_size(frontend)->columns + 1;
	lcd->height = rw1063_frontend_size(frontend)->rows;
	lcd->drvdata = &rw1063_core;
	rw1063_core = (struct rw1063_core){ .frontend = frontend, .lcd = lcd };
	frontend->device = &rw1063_core;

	ret = rw1063_core_register(lcd);
	if (ret)
		charlcd_free(lcd);

	return ret;
}

/*
 * A write after charlcd_unregister() oopses. The core admits one opener, so opening it keeps all
 * others out while it has its own file operations back. Its open() needs only f_mode.
 */
static void rw1063_core_remove(struct rw1063_frontend *frontend)
{
	static struct file file = { .f_mode = FMODE_WRITE };
	bool is_held = !rw1063_core.fops->open(NULL, &file);

	WRITE_ONCE(rw1063_core.misc->fops, rw1063_core.fops);
	charlcd_unregister(rw1063_core.lcd);
	if (is_held)
		rw1063_core.fops->release(NULL, &file);
	charlcd_free(rw1063_core.lcd);
}

static int rw1063_core_open(struct rw1063_frontend *frontend, struct inode *inode,
			    struct file *file)
{
	return rw1063_core.fops->open(inode, file);
}

static void rw1063_core_release(struct rw1063_frontend *frontend, struct inode *inode,
				struct file *file)
{
	rw1063_core.fops->release(inode, file);
}

static ssize_t rw1063_core_parse(struct file *file, const char __user *buf, size_t count, u8 first)
{
	loff_t unused = 0;

	rw1063_core.piece_start = first;

	return rw1063_core.fops->write(file, buf, count, &unused);
}

const struct rw1063_device_ops rw1063_core_device = {
	.add = rw1063_core_add,
	.remove = rw1063_core_remove,
	.open = rw1063_core_open,
	.release = rw1063_core_release,
	.parse = rw1063_core_parse,
	.moved = rw1063_charlcd_follow_cursor,
};
