// SPDX-License-Identifier: GPL-2.0
/* The sysfs files of a display's backlight. */
#include <linux/device.h>
#include <linux/string.h>

#include "../compat.h"
#include "sysfs.h"

static ssize_t keep_lit_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	rw1063_frontend_switch_light(display->frontend, true);

	return count;
}
static DEVICE_ATTR_WO(keep_lit);

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct rw1063_display *display = dev_get_drvdata(dev);
	enum rw1063_backlight_state state = rw1063_backlight_state(&display->backlight);

	return sysfs_emit(buf, "%d\n",
			  state == RW1063_BACKLIGHT_ON || state == RW1063_BACKLIGHT_UNSWITCHED);
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	struct rw1063_display *display = dev_get_drvdata(dev);
	bool on = sysfs_streq(buf, "1");
	int ret;

	/* kstrtobool() would take "100" for on and "0.5" for off. */
	if (!on && !sysfs_streq(buf, "0"))
		return -EINVAL;
	if (!on && rw1063_backlight_state(&display->backlight) == RW1063_BACKLIGHT_UNSWITCHED)
		return -EOPNOTSUPP;

	rw1063_frontend_switch_light(display->frontend, on);
	ret = rw1063_worker_sync(display);
	if (ret)
		return ret;

	return rw1063_backlight_error(&display->backlight) ?: count;
}
static DEVICE_ATTR_RW(backlight);

static ssize_t backlight_state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char * const names[RW1063_BACKLIGHT_STATES] = {
		[RW1063_BACKLIGHT_OFF] = "off",
		[RW1063_BACKLIGHT_ON] = "on",
		[RW1063_BACKLIGHT_UNSWITCHED] = "unswitched",
		[RW1063_BACKLIGHT_UNKNOWN] = "unknown",
	};
	struct rw1063_display *display = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", names[rw1063_backlight_state(&display->backlight)]);
}
static DEVICE_ATTR_RO(backlight_state);

/*
 * Send the light's new setting. Needs the lock. Returns 0, or the error of a light that will get
 * its setting later.
 */
static int rw1063_update_light(struct rw1063_display *display)
{
	rw1063_worker_update(display);

	return rw1063_backlight_error(&display->backlight);
}

static ssize_t backlight_color_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct rw1063_display *display = dev_get_drvdata(dev);
	u8 color[RW1063_COLORS];
	int ret = rw1063_backlight_color(&display->backlight, color);

	return ret ?: sysfs_emit(buf, "%*phN\n", RW1063_COLORS, color);
}

static ssize_t backlight_color_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct rw1063_display *display = dev_get_drvdata(dev);
	u8 color[RW1063_COLORS];
	int ret;

	if (hex2bin(color, buf, sizeof(color)) || !sysfs_streq(buf + 2 * sizeof(color), ""))
		return -EINVAL;

	mutex_lock(&display->lock);
	ret = rw1063_backlight_set_color(&display->backlight, color);
	if (!ret)
		ret = rw1063_update_light(display);
	mutex_unlock(&display->lock);

	return ret ?: count;
}
static DEVICE_ATTR_RW(backlight_color);

static ssize_t backlight_level_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct rw1063_display *display = dev_get_drvdata(dev);
	int level = rw1063_backlight_level(&display->backlight);

	return level < 0 ? level : sysfs_emit(buf, "%d\n", level);
}

static ssize_t backlight_level_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	struct rw1063_display *display = dev_get_drvdata(dev);
	unsigned int percent;
	int ret = rw1063_parse_number(buf, RW1063_MAX_LEVEL, &percent);

	if (ret)
		return ret;

	mutex_lock(&display->lock);
	ret = rw1063_backlight_set_level(&display->backlight, percent);
	if (!ret)
		ret = rw1063_update_light(display);
	mutex_unlock(&display->lock);

	return ret ?: count;
}
static DEVICE_ATTR_RW(backlight_level);

static struct attribute *rw1063_light_files[] = {
	&dev_attr_keep_lit.attr,
	&dev_attr_backlight.attr,
	&dev_attr_backlight_state.attr,
	&dev_attr_backlight_color.attr,
	&dev_attr_backlight_level.attr,
	NULL
};

const struct attribute_group rw1063_light_group = { .attrs = rw1063_light_files };
