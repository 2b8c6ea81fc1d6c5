// SPDX-License-Identifier: GPL-2.0
/*
 * A display's folder in /sys/class/rw1063, and the files there that tell its state. They are all
 * described in Documentation/ABI/testing/sysfs-class-rw1063.
 */
#include <linux/device.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sysfs.h"

/*
 * The Raspberry Pi's stock overlays call the first display this. Programs written for them
 * read its size from /sys/devices/platform/auxdisplay/of_node, so that path is a link.
 * It keeps a later overlay from making a device of that name. That is just as well for
 * hd44780-lcd, whose driver would register the core's one misc device a second time.
 */
#define STOCK_NAME	"auxdisplay"

static const struct rw1063_config *rw1063_config_of(struct device *dev)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	return &display->bus->config;
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", rw1063_config_of(dev)->format.geometry.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", rw1063_config_of(dev)->format.geometry.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", rw1063_rom_names[rw1063_config_of(dev)->format.rom]);
}
static DEVICE_ATTR_RO(rom);

/* This and "text" do not take the display's lock, which a stuck bus can hold for seconds. */
static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	int error = rw1063_display_error(dev_get_drvdata(dev));

	return sysfs_emit(buf, "%s\n", error ? "offline" : "ok");
}
static DEVICE_ATTR_RO(state);

static ssize_t errors_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%lu\n", READ_ONCE(display->errors));
}
static DEVICE_ATTR_RO(errors);

static ssize_t text_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct rw1063_display *display = dev_get_drvdata(dev);
	struct rw1063_screen screen;
	size_t len;

	/* A cell takes at most four bytes, and at most one line end follows it. */
	BUILD_BUG_ON(RW1063_MAX_CONTROLLERS * RW1063_DDRAM_SIZE * 5 > PAGE_SIZE);

	screen.cells = kcalloc(rw1063_cell_count(&rw1063_config_of(dev)->format.geometry),
			       sizeof(*screen.cells), GFP_KERNEL);
	if (!screen.cells)
		return -ENOMEM;

	rw1063_frontend_peek(display->frontend, &screen);
	len = rw1063_screen_text(&screen, buf);
	kfree(screen.cells);

	return len;
}
static DEVICE_ATTR_ADMIN_RO(text);

static ssize_t sync_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	int ret = rw1063_worker_sync(dev_get_drvdata(dev));

	return ret ?: count;
}
static DEVICE_ATTR_WO(sync);

static ssize_t blink_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	rw1063_worker_blink(dev_get_drvdata(dev));

	return count;
}
static DEVICE_ATTR_WO(blink);

static struct attribute *rw1063_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_rom.attr,
	&dev_attr_state.attr,
	&dev_attr_errors.attr,
	&dev_attr_text.attr,
	&dev_attr_sync.attr,
	&dev_attr_blink.attr,
	NULL
};

static const struct attribute_group rw1063_state_group = { .attrs = rw1063_attrs };

static const struct attribute_group *rw1063_groups[] = {
	&rw1063_state_group, &rw1063_settings_group, &rw1063_light_group, NULL
};

struct class rw1063_class = {
	.name = "rw1063",
	.dev_groups = rw1063_groups,
};

static void rw1063_sysfs_remove(void *data)
{
	struct device *class_dev = data;
	struct kernfs_node *state = sysfs_get_dirent(class_dev->kobj.sd, "state");
	struct rw1063_display *display = dev_get_drvdata(class_dev);

	mutex_lock(&display->lock);
	display->class_dev = NULL;
	mutex_unlock(&display->lock);

	device_unregister(class_dev);

	/* Removing a file does not wake those who poll it. They are to find it gone. */
	if (state)
		sysfs_notify_dirent(state);
	sysfs_put(state);
}

static void rw1063_stock_link_remove(void *unused)
{
	sysfs_remove_link(&platform_bus.kobj, STOCK_NAME);
}

/*
 * Add the link STOCK_NAME. If the name is taken, it is by a device tree node that is called that
 * already.
 */
static int devm_rw1063_stock_link_add(struct device *dev)
{
	int ret = sysfs_create_link_nowarn(&platform_bus.kobj, &dev->kobj, STOCK_NAME);

	if (ret)
		return ret == -EEXIST ? 0 : ret;

	return devm_add_action_or_reset(dev, rw1063_stock_link_remove, NULL);
}

int devm_rw1063_sysfs_add(struct rw1063_display *display)
{
	struct device *dev = display->bus->dev;
	struct device *class_dev;
	int ret;

	ret = display->bus->unit ? 0 : devm_rw1063_stock_link_add(dev);
	if (ret)
		return ret;

	class_dev = device_create(&rw1063_class, dev, 0, display, "%s", display->bus->name);
	if (IS_ERR(class_dev))
		return dev_err_probe(dev, PTR_ERR(class_dev), "cannot create the sysfs files\n");

	/* The start-up is holding the lock, and the probe must not wait for it. */
	smp_store_release(&display->class_dev, class_dev);

	return devm_add_action_or_reset(dev, rw1063_sysfs_remove, class_dev);
}
