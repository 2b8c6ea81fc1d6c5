// SPDX-License-Identifier: GPL-2.0
/* The sysfs files that hold a display's settings: two choices of a word, and a table of numbers. */
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "sysfs.h"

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

static ssize_t on_shutdown_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", rw1063_shutdown_names[READ_ONCE(display->on_shutdown)]);
}

static ssize_t on_shutdown_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct rw1063_display *display = dev_get_drvdata(dev);
	int choice = sysfs_match_string(rw1063_shutdown_names, buf);

	if (choice < 0)
		return choice;

	WRITE_ONCE(display->on_shutdown, choice);

	return count;
}
static DEVICE_ATTR_RW(on_shutdown);

/**
 * struct rw1063_number - a setting that is a number from 0 up
 * @attr: its file
 * @offset: where its value is in struct rw1063_display
 * @highest: Returns its limit. A display for which that is 0 does not have the file.
 * @apply: Acts on a new value, with the display's lock held.
 */
struct rw1063_number {
	struct device_attribute attr;
	size_t offset;
	unsigned int (*highest)(const struct rw1063_display *display);
	void (*apply)(struct rw1063_display *display);
};

#define to_rw1063_number(pointer)	container_of(pointer, struct rw1063_number, attr)

int rw1063_parse_number(const char *buf, unsigned int highest, unsigned int *value)
{
	int ret = kstrtouint(buf, 10, value);

	if (ret)
		return ret;

	return *value > highest ? -ERANGE : 0;
}

static ssize_t rw1063_number_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const unsigned int *value = dev_get_drvdata(dev) + to_rw1063_number(attr)->offset;

	return sysfs_emit(buf, "%u\n", READ_ONCE(*value));
}

static ssize_t rw1063_number_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	const struct rw1063_number *number = to_rw1063_number(attr);
	struct rw1063_display *display = dev_get_drvdata(dev);
	unsigned int *value = (void *)display + number->offset, parsed;
	int ret = rw1063_parse_number(buf, number->highest(display), &parsed);

	if (ret)
		return ret;

	mutex_lock(&display->lock);
	WRITE_ONCE(*value, parsed);
	number->apply(display);
	mutex_unlock(&display->lock);

	return count;
}

static unsigned int rw1063_most_seconds(const struct rw1063_display *display)
{
	return RW1063_MAX_SECONDS;
}

static unsigned int rw1063_most_contrast(const struct rw1063_display *display)
{
	return display->bus->config.variant->max_contrast;
}

/* A new timeout starts its countdown afresh, so what it had switched off comes back. */
static void rw1063_restart_blank_timeout(struct rw1063_display *display)
{
	display->content_changed = ktime_get();
	rw1063_worker_update(display);
}

static void rw1063_restart_light_timeout(struct rw1063_display *display)
{
	display->light_changed = ktime_get();
	rw1063_worker_update(display);
}

#define NUMBER(member, highest, apply)						\
	struct rw1063_number rw1063_##member = {				\
		{								\
			.attr = { .name = #member, .mode = 0644 },		\
			.show = rw1063_number_show,				\
			.store = rw1063_number_store,				\
		},								\
		offsetof(struct rw1063_display, member), highest, apply,	\
	}

static NUMBER(refresh_interval, rw1063_most_seconds, rw1063_worker_schedule_refresh);
static NUMBER(blank_timeout, rw1063_most_seconds, rw1063_restart_blank_timeout);
static NUMBER(light_timeout, rw1063_most_seconds, rw1063_restart_light_timeout);
static NUMBER(contrast, rw1063_most_contrast, rw1063_worker_update);

static struct attribute *rw1063_settings[] = {
	&dev_attr_encoding.attr,
	&dev_attr_on_shutdown.attr,
	&rw1063_refresh_interval.attr.attr,
	&rw1063_blank_timeout.attr.attr,
	&rw1063_light_timeout.attr.attr,
	&rw1063_contrast.attr.attr,
	NULL
};

static umode_t rw1063_setting_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct device_attribute *file = container_of(attr, struct device_attribute, attr);
	const struct rw1063_display *display = dev_get_drvdata(kobj_to_dev(kobj));

	if (file->show == rw1063_number_show && !to_rw1063_number(file)->highest(display))
		return 0;

	return attr->mode;
}

const struct attribute_group rw1063_settings_group = {
	.attrs = rw1063_settings,
	.is_visible = rw1063_setting_is_visible,
};
