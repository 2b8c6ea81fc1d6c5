// SPDX-License-Identifier: GPL-2.0
/*
 * Creates and removes /dev/lcd, working around two faults of the charlcd core:
 *
 * - If it registers while the minor number is taken, it corrupts the kernel's
 *   list of misc devices. So a placeholder device tries the number first.
 * - A write after charlcd_unregister() oopses, and an open descriptor holds no
 *   reference that would prevent it. But the core admits only one opener. So the
 *   driver opens the device itself before it unregisters. If a program has it
 *   open, the front end stays behind as an "orphan" until that program closes it
 *   or a new display takes it over.
 */
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/major.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/pid.h>
#include <linux/reboot.h>
#include <linux/slab.h>

#include "callbacks.h"
#include "snapshot.h"

/* The core does not report a close, so the driver polls, often enough for a person. */
#define CLOSE_POLL_MS	100

static void rw1063_orphan_poll(struct work_struct *work);

/* There is only one /dev/lcd, so this state is global. */
static DEFINE_MUTEX(rw1063_register_lock);
static DECLARE_DELAYED_WORK(rw1063_orphan_work, rw1063_orphan_poll);
/* Found through the misc device, because the path /dev/lcd could be missing or another file. */
static const struct file_operations *rw1063_core_fops;
/* The orphan holds a reference to this module. */
static struct rw1063_frontend *rw1063_orphan;

static void rw1063_frontend_free(struct rw1063_frontend *frontend)
{
	put_pid(frontend->writer);
	charlcd_free(frontend->lcd);
	kfree(frontend);
}

/* Unregister and free, unless a program has the device open. @last may be NULL. */
static bool rw1063_try_unregister(struct rw1063_frontend *frontend, struct rw1063_screen *last)
{
	/* The core's open and release look at nothing but f_mode. */
	static struct file file;

	lockdep_assert_held(&rw1063_register_lock);

	file.f_mode = FMODE_WRITE;
	if (rw1063_core_fops->open(NULL, &file))
		return false;

	charlcd_unregister(frontend->lcd);
	rw1063_core_fops->release(NULL, &file);

	if (last)
		rw1063_frontend_peek(frontend, last);
	rw1063_frontend_free(frontend);

	return true;
}

static void rw1063_orphan_forget(void)
{
	rw1063_orphan = NULL;
	/* The code stays loaded: the module's exit waits for the poll, and a probe pins it. */
	module_put(THIS_MODULE);
}

static void rw1063_orphan_reap(void)
{
	if (rw1063_orphan && rw1063_try_unregister(rw1063_orphan, NULL))
		rw1063_orphan_forget();
}

static void rw1063_orphan_poll(struct work_struct *work)
{
	mutex_lock(&rw1063_register_lock);
	rw1063_orphan_reap();
	if (rw1063_orphan)
		schedule_delayed_work(&rw1063_orphan_work, msecs_to_jiffies(CLOSE_POLL_MS));
	mutex_unlock(&rw1063_register_lock);
}

static int rw1063_placeholder_open(struct inode *inode, struct file *file)
{
	return -ENODEV;
}

static const struct file_operations rw1063_placeholder_fops = {
	.owner = THIS_MODULE,
	.open = rw1063_placeholder_open,
};

static int rw1063_register_charlcd(struct device *dev, struct charlcd *lcd)
{
	struct miscdevice placeholder = {
		.minor = LCD_MINOR,
		.name = "rw1063-probe",
		.fops = &rw1063_placeholder_fops,
	};
	typeof(dev->class) misc_class;
	struct miscdevice *misc;
	struct device *node;
	int ret;

	ret = misc_register(&placeholder);
	if (ret == -EBUSY)
		return dev_err_probe(dev, ret,
				     "/dev/lcd is taken, and the kernel has only one: remove the other display's overlay (such as hd44780-lcd), or list both controllers in one node\n");
	if (ret)
		return ret;
	misc_class = placeholder.this_device->class;
	misc_deregister(&placeholder);

	ret = charlcd_register(lcd);
	if (ret)
		return ret;

	node = class_find_device_by_devt(misc_class, MKDEV(MISC_MAJOR, LCD_MINOR));
	misc = dev_get_drvdata(node);
	rw1063_core_fops = misc->fops;
	put_device(node);

	return 0;
}

static struct rw1063_frontend *rw1063_frontend_create(struct device *dev,
						      const struct rw1063_geometry *geometry,
						      enum rw1063_rom rom,
						      enum rw1063_encoding encoding)
{
	struct rw1063_frontend *frontend;
	struct charlcd *lcd;
	int ret;

	frontend = kzalloc(struct_size(frontend, cells, rw1063_cell_count(geometry)), GFP_KERNEL);
	if (!frontend)
		return ERR_PTR(-ENOMEM);

	lcd = rw1063_charlcd_alloc();
	if (!lcd) {
		kfree(frontend);
		return ERR_PTR(-ENOMEM);
	}

	lcd->ops = &rw1063_charlcd_ops;
	lcd->width = geometry->columns + RW1063_SPARE_COLUMNS;
	lcd->height = geometry->rows;
	lcd->drvdata = frontend;

	spin_lock_init(&frontend->lock);
	frontend->lcd = lcd;
	frontend->stream.decoder.screen.geometry = *geometry;
	frontend->stream.decoder.screen.rom = rom;
	frontend->stream.decoder.screen.cells = frontend->cells;
	frontend->stream.decoder.encoding = encoding;
	/* The core writes its message as it registers, and first clears at the first open. */
	frontend->greeting = RW1063_GREETING_SHOWN;

	ret = rw1063_register_charlcd(dev, lcd);
	if (ret) {
		rw1063_frontend_free(frontend);
		return ERR_PTR(ret);
	}

	return frontend;
}

/* The program that holds /dev/lcd goes on writing, and its screen appears on the new display. */
static struct rw1063_frontend *rw1063_orphan_adopt(struct device *dev,
						   const struct rw1063_geometry *geometry,
						   enum rw1063_rom rom)
{
	struct rw1063_frontend *frontend = rw1063_orphan;
	struct rw1063_screen *screen = &frontend->stream.decoder.screen;

	if (screen->geometry.columns != geometry->columns ||
	    screen->geometry.rows != geometry->rows) {
		dev_err_probe(dev, -EBUSY,
			      "/dev/lcd is still open from a display of another size: close it (see fuser /dev/lcd) and bind again\n");
		return ERR_PTR(-EBUSY);
	}

	spin_lock(&frontend->lock);
	rw1063_screen_refit(screen, geometry, rom);
	memset(frontend->stream.decoder.recent, 0, sizeof(frontend->stream.decoder.recent));
	spin_unlock(&frontend->lock);
	rw1063_orphan_forget();

	return frontend;
}

/* Offer a screen as /dev/lcd, until rw1063_frontend_remove(). */
struct rw1063_frontend *rw1063_frontend_add(struct device *dev,
					    const struct rw1063_geometry *geometry,
					    enum rw1063_rom rom, enum rw1063_encoding encoding)
{
	struct rw1063_frontend *frontend;

	mutex_lock(&rw1063_register_lock);
	rw1063_orphan_reap();
	if (rw1063_orphan)
		frontend = rw1063_orphan_adopt(dev, geometry, rom);
	else
		frontend = rw1063_frontend_create(dev, geometry, rom, encoding);
	mutex_unlock(&rw1063_register_lock);

	return frontend;
}

/* Give up @frontend without waiting for a close, and copy the last screen to show into @last. */
void rw1063_frontend_remove(struct rw1063_frontend *frontend, struct rw1063_screen *last)
{
	mutex_lock(&rw1063_register_lock);
	if (!rw1063_try_unregister(frontend, last)) {
		rw1063_frontend_peek(frontend, last);
		last->backlight = false;
		rw1063_orphan = frontend;
		__module_get(THIS_MODULE);
		schedule_delayed_work(&rw1063_orphan_work, msecs_to_jiffies(CLOSE_POLL_MS));
	}
	mutex_unlock(&rw1063_register_lock);
}

/*
 * The core's reboot notifier, which has priority 0, writes a goodbye over the screen
 * and lights the backlight. Have @notifier called before that.
 */
int devm_rw1063_notify_before_goodbye(struct device *dev, struct notifier_block *notifier)
{
	notifier->priority = 1;

	return devm_register_reboot_notifier(dev, notifier);
}

void rw1063_frontend_exit(void)
{
	cancel_delayed_work_sync(&rw1063_orphan_work);
}
