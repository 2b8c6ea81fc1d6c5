// SPDX-License-Identifier: GPL-2.0
/* Registers the simulated buses, and lets tests add and remove overlays. */
#include <linux/debugfs.h>
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/slab.h>

#include "compat.h"
#include "lcdsim.h"

struct lcdsim lcdsim_modules[LCDSIM_MODULES];
unsigned int lcdsim_module_count = 1;
DEFINE_SPINLOCK(lcdsim_lock);

static struct platform_driver * const drivers[] = {
	&lcdsim_gpio_driver, &lcdsim_i2c_driver, &lcdsim_spi_driver, &lcdsim_pin_user_driver,
};

static struct dentry *debug_dir;

static DEFINE_MUTEX(overlay_lock);
static int overlays[16];
static unsigned int overlay_count;

static int push_overlay(const void *blob, size_t size)
{
	int ret, id = 0;

	if (overlay_count == ARRAY_SIZE(overlays))
		return -ENOSPC;

	ret = lcdsim_overlay_apply(blob, size, &id);
	if (ret)
		of_overlay_remove(&id);
	else
		overlays[overlay_count++] = id;

	return ret;
}

static int pop_overlay(void)
{
	return overlay_count ? of_overlay_remove(&overlays[--overlay_count]) : -ENOENT;
}

/* A whole .dtbo in one write applies it; "remove" takes the last one off. */
static ssize_t overlay_write(struct file *file, const char __user *user, size_t size, loff_t *at)
{
	char *blob = memdup_user_nul(user, size);
	int ret;

	if (IS_ERR(blob))
		return PTR_ERR(blob);

	mutex_lock(&overlay_lock);
	ret = sysfs_streq(blob, "remove") ? pop_overlay() : push_overlay(blob, size);
	mutex_unlock(&overlay_lock);
	kfree(blob);

	return ret ?: size;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
};

/* Reading this waits for the probes that run in the background. */
static int settle_get(void *unused, u64 *value)
{
	wait_for_device_probe();
	/* The end of one has the deferred ones tried again, such as that of the plate's keys. */
	wait_for_device_probe();
	*value = overlay_count;

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(settle_fops, settle_get, NULL, "%llu\n");

/* A device is on its bus's list by now, but its own driver has not been tried. */
static int delay_adding(struct notifier_block *notifier, unsigned long event, void *dev)
{
	if (event == BUS_NOTIFY_ADD_DEVICE && i2c_verify_client(dev) && lcdsim_host->slow_add)
		ssleep(2);

	return NOTIFY_DONE;
}

static struct notifier_block i2c_notifier = { .notifier_call = delay_adding };

static int __init lcdsim_init(void)
{
	unsigned int i;
	int ret;

	debug_dir = debugfs_create_dir("lcdsim", NULL);
	for (i = 0; i < LCDSIM_MODULES; i++) {
		const char name[] = { '0' + i, '\0' };
		struct dentry *dir = i ? debugfs_create_dir(name, debug_dir) : debug_dir;

		lcdsim_control_init(dir, &lcdsim_modules[i]);
		lcdsim_report_init(dir, &lcdsim_modules[i]);
	}
	debugfs_create_file("overlay", 0200, debug_dir, NULL, &overlay_fops);
	debugfs_create_file_unsafe("settle", 0444, debug_dir, NULL, &settle_fops);

	ret = platform_register_drivers(drivers, ARRAY_SIZE(drivers));
	if (ret)
		debugfs_remove(debug_dir);
	else
		bus_register_notifier(&i2c_bus_type, &i2c_notifier);

	return ret;
}
module_init(lcdsim_init);

static void __exit lcdsim_exit(void)
{
	bus_unregister_notifier(&i2c_bus_type, &i2c_notifier);
	debugfs_remove(debug_dir);
	while (overlay_count)
		pop_overlay();
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
}
module_exit(lcdsim_exit);

MODULE_DESCRIPTION("A simulated character LCD on simulated GPIO, I2C and SPI");
MODULE_LICENSE("GPL");
