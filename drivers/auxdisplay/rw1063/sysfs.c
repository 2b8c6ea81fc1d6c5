// SPDX-License-Identifier: GPL-2.0
/* /sys/class/rw1063/lcd: see Documentation/ABI/testing/sysfs-class-rw1063. */
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "controller/display.h"

static const struct rw1063_config *config_of(struct device *dev)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	return &display->bus->config;
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", config_of(dev)->geometry.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", config_of(dev)->geometry.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", rw1063_rom_names[config_of(dev)->rom]);
}
static DEVICE_ATTR_RO(rom);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct rw1063_display *display = dev_get_drvdata(dev);
	int error;

	mutex_lock(&display->lock);
	error = rw1063_update_error(display);
	mutex_unlock(&display->lock);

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
	size_t len;

	/* Three bytes for a cell, and at most one line end. */
	BUILD_BUG_ON(RW1063_MAX_CONTROLLERS * RW1063_DDRAM_SIZE * 4 > PAGE_SIZE);

	mutex_lock(&display->lock);
	rw1063_frontend_peek(display->frontend, &display->snapshot);
	len = rw1063_screen_text(&display->snapshot, buf);
	mutex_unlock(&display->lock);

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

static ssize_t encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n",
			  rw1063_encoding_names[rw1063_frontend_encoding(display->frontend)]);
}

static ssize_t encoding_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct rw1063_display *display = dev_get_drvdata(dev);
	int encoding = sysfs_match_string(rw1063_encoding_names, buf);

	if (encoding < 0)
		return encoding;

	rw1063_frontend_set_encoding(display->frontend, encoding);

	return count;
}
static DEVICE_ATTR_RW(encoding);

static ssize_t store_seconds(struct device *dev, const char *buf, size_t count,
			     void (*set)(struct rw1063_display *display, unsigned int seconds))
{
	unsigned int seconds;
	int ret;

	ret = kstrtouint(buf, 10, &seconds);
	if (ret)
		return ret;
	if (seconds > RW1063_MAX_SECONDS)
		return -ERANGE;

	set(dev_get_drvdata(dev), seconds);

	return count;
}

static ssize_t refresh_interval_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(display->refresh_interval));
}

static ssize_t refresh_interval_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	return store_seconds(dev, buf, count, rw1063_worker_set_refresh_interval);
}
static DEVICE_ATTR_RW(refresh_interval);

static ssize_t blank_timeout_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(display->blank_timeout));
}

static ssize_t blank_timeout_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	return store_seconds(dev, buf, count, rw1063_worker_set_blank_timeout);
}
static DEVICE_ATTR_RW(blank_timeout);

static struct attribute *rw1063_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_rom.attr,
	&dev_attr_state.attr,
	&dev_attr_errors.attr,
	&dev_attr_text.attr,
	&dev_attr_sync.attr,
	&dev_attr_encoding.attr,
	&dev_attr_refresh_interval.attr,
	&dev_attr_blank_timeout.attr,
	NULL
};
ATTRIBUTE_GROUPS(rw1063);

struct class rw1063_class = {
	.name = "rw1063",
	.dev_groups = rw1063_groups,
};

static void rw1063_sysfs_remove(void *class_dev)
{
	struct rw1063_display *display = dev_get_drvdata(class_dev);

	mutex_lock(&display->lock);
	display->class_dev = NULL;
	mutex_unlock(&display->lock);

	device_unregister(class_dev);
}

int devm_rw1063_sysfs_add(struct rw1063_display *display)
{
	struct device *dev = display->bus->dev;
	struct device *class_dev;

	class_dev = device_create(&rw1063_class, dev, 0, display, "lcd");
	if (IS_ERR(class_dev))
		return dev_err_probe(dev, PTR_ERR(class_dev), "cannot create the sysfs files\n");

	/* Not under the lock: the start-up has that, and the probe must not wait for it. */
	smp_store_release(&display->class_dev, class_dev);

	return devm_add_action_or_reset(dev, rw1063_sysfs_remove, class_dev);
}
