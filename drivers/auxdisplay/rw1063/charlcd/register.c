// SPDX-License-Identifier: GPL-2.0
/*
 * Creates and removes /dev/lcd, and puts file operations of our own in front of the core's.
 *
 * A write after charlcd_unregister() oopses. So if a program has the device open, the front
 * end stays behind as an "orphan" until it is closed or a new display takes it over.
 */
#include <linux/device.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "../compat.h"
#include "private.h"

/* There is only one /dev/lcd, so this state is global. An orphan holds a module reference. */
static DEFINE_MUTEX(rw1063_register_lock);
static struct miscdevice *rw1063_misc;
static struct rw1063_frontend *rw1063_frontend;
static bool rw1063_orphaned;

/* Unregister and free an orphan, unless a program has it open. @last, if given, gets its screen. */
static void rw1063_orphan_reap(struct rw1063_screen *last)
{
	/* The core admits one opener, so opening it keeps all others out. It needs only f_mode. */
	static struct file file = { .f_mode = FMODE_WRITE };
	struct rw1063_frontend *frontend = rw1063_frontend;

	if (!rw1063_orphaned || frontend->core_fops->open(NULL, &file))
		return;

	charlcd_unregister(frontend->lcd);
	rw1063_misc->fops = frontend->core_fops;
	frontend->core_fops->release(NULL, &file);

	if (last)
		rw1063_frontend_peek(frontend, last);
	cancel_delayed_work_sync(&frontend->flash_work);
	charlcd_free(frontend->lcd);
	kfree(frontend);
	rw1063_orphaned = false;
	module_put(THIS_MODULE);
}

static int rw1063_release(struct inode *inode, struct file *file)
{
	rw1063_frontend->core_fops->release(inode, file);
	mutex_lock(&rw1063_register_lock);
	rw1063_orphan_reap(NULL);
	mutex_unlock(&rw1063_register_lock);

	return 0;
}

static const struct file_operations rw1063_fops = {
	.owner = THIS_MODULE,
	.open = rw1063_open,
	.write = rw1063_write,
	.release = rw1063_release,
};

/*
 * The core registers its device before it is ready, and an open in between would oops.
 * This runs inside misc_register(), under the lock that an open needs, so none gets there.
 */
static int rw1063_replace_fops(RW1063_ADD_DEV_PARAMETERS)
{
	if (node->devt == MKDEV(MISC_MAJOR, LCD_MINOR)) {
		rw1063_misc = dev_get_drvdata(node);
		rw1063_frontend->core_fops = rw1063_misc->fops;
		rw1063_misc->fops = &rw1063_fops;
	}

	return 0;
}

static int rw1063_register_charlcd(struct device *dev, struct rw1063_frontend *frontend)
{
	struct miscdevice placeholder = { .minor = LCD_MINOR, .name = "rw1063-probe" };
	struct class_interface interface = { .add_dev = rw1063_replace_fops };
	int ret;

	/* If the core registers while the number is taken, it corrupts the list of misc devices. */
	ret = misc_register(&placeholder);
	if (ret == -EBUSY)
		return dev_err_probe(dev, ret,
				     "/dev/lcd is taken, and the kernel has only one: remove the other display's overlay (such as hd44780-lcd), or list both controllers in one node\n");
	if (ret)
		return ret;
	interface.class = placeholder.this_device->class;
	misc_deregister(&placeholder);

	rw1063_frontend = frontend;
	ret = class_interface_register(&interface);
	if (ret)
		return ret;

	ret = charlcd_register(frontend->lcd);
	class_interface_unregister(&interface);

	return ret;
}

static int rw1063_frontend_create(struct device *dev, const struct rw1063_format *format)
{
	unsigned int cells = rw1063_cell_count(&format->geometry);
	struct rw1063_frontend *frontend;
	struct charlcd *lcd;
	int ret = -ENOMEM;

	frontend = kzalloc(struct_size(frontend, cells, 2 * cells), GFP_KERNEL);
	if (!frontend)
		return ret;

	lcd = rw1063_charlcd_alloc();
	if (!lcd)
		goto free_frontend;

	lcd->ops = &rw1063_charlcd_ops;
	/* The core drops bytes beyond its width, but the last letter may have an accent to come. */
	lcd->width = format->geometry.columns + 1;
	lcd->height = format->geometry.rows;
	lcd->drvdata = frontend;

	spin_lock_init(&frontend->lock);
	INIT_DELAYED_WORK(&frontend->flash_work, rw1063_light_end_flash);
	frontend->lcd = lcd;
	frontend->latest.cells = frontend->cells + cells;
	frontend->decoder.screen.cells = frontend->cells;
	rw1063_decoder_set_format(&frontend->decoder, format);

	ret = rw1063_register_charlcd(dev, frontend);
	if (!ret)
		return 0;

	charlcd_free(lcd);
free_frontend:
	kfree(frontend);

	return ret;
}

/* The program that holds /dev/lcd goes on writing, and its screen appears on the new display. */
static int rw1063_orphan_adopt(struct device *dev, const struct rw1063_format *format)
{
	struct rw1063_frontend *frontend = rw1063_frontend;

	if (frontend->latest.geometry.columns != format->geometry.columns ||
	    frontend->latest.geometry.rows != format->geometry.rows)
		return dev_err_probe(dev, -EBUSY,
				     "/dev/lcd is still open from a display of another size: close it (see fuser /dev/lcd) and bind again\n");

	spin_lock(&frontend->lock);
	rw1063_decoder_set_format(&frontend->decoder, format);
	rw1063_screen_refit(&frontend->latest, &format->geometry, format->rom);
	spin_unlock(&frontend->lock);
	rw1063_orphaned = false;
	module_put(THIS_MODULE);

	return 0;
}

/* Offer a screen as /dev/lcd, until rw1063_frontend_remove(). */
struct rw1063_frontend *rw1063_frontend_add(struct device *dev, const struct rw1063_format *format)
{
	int ret;

	mutex_lock(&rw1063_register_lock);
	rw1063_orphan_reap(NULL);
	if (rw1063_orphaned)
		ret = rw1063_orphan_adopt(dev, format);
	else
		ret = rw1063_frontend_create(dev, format);
	if (!ret)
		rw1063_allow_opens(rw1063_frontend);
	mutex_unlock(&rw1063_register_lock);

	return ret ? ERR_PTR(ret) : rw1063_frontend;
}

/* Give up @frontend without waiting for a close, and copy the last screen to show into @last. */
void rw1063_frontend_remove(struct rw1063_frontend *frontend, struct rw1063_screen *last)
{
	rw1063_frontend_peek(frontend, last);

	mutex_lock(&rw1063_register_lock);
	rw1063_allow_opens(NULL);
	__module_get(THIS_MODULE);
	rw1063_orphaned = true;
	rw1063_orphan_reap(last);
	mutex_unlock(&rw1063_register_lock);
	last->backlight = false;
}
