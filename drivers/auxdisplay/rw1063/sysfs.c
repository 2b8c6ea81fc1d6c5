// SPDX-License-Identifier: GPL-2.0
/* A display's folder in /sys/class/rw1063: see Documentation/ABI/testing/sysfs-class-rw1063. */
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "compat.h"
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
	bool on = sysfs_streq(buf, "1");

	/* kstrtobool() would take "100" for on and "0.5" for off. */
	if (!on && !sysfs_streq(buf, "0"))
		return -EINVAL;

	return rw1063_worker_switch_light(dev_get_drvdata(dev), on) ?: count;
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

static ssize_t blink_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	if (!sysfs_streq(buf, "1"))
		return -EINVAL;

	rw1063_worker_blink(dev_get_drvdata(dev));

	return count;
}
static DEVICE_ATTR_WO(blink);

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

static int rw1063_store_number(struct device *dev, const char *buf, unsigned int highest,
			       void (*set)(struct rw1063_display *display, unsigned int value))
{
	unsigned int value;
	int ret;

	ret = kstrtouint(buf, 10, &value);
	if (ret)
		return ret;
	if (value > highest)
		return -ERANGE;

	set(dev_get_drvdata(dev), value);

	return 0;
}

static ssize_t refresh_interval_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(display->refresh_interval));
}

static ssize_t refresh_interval_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	return rw1063_store_number(dev, buf, RW1063_MAX_SECONDS,
				   rw1063_worker_set_refresh_interval) ?: count;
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
	return rw1063_store_number(dev, buf, RW1063_MAX_SECONDS,
				   rw1063_worker_set_blank_timeout) ?: count;
}
static DEVICE_ATTR_RW(blank_timeout);

static ssize_t light_timeout_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(display->light_timeout));
}

static ssize_t light_timeout_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	return rw1063_store_number(dev, buf, RW1063_MAX_SECONDS,
				   rw1063_worker_set_light_timeout) ?: count;
}
static DEVICE_ATTR_RW(light_timeout);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(display->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	return rw1063_store_number(dev, buf, rw1063_config_of(dev)->variant->max_contrast,
				   rw1063_worker_set_contrast) ?: count;
}
static DEVICE_ATTR_RW(contrast);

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
	u8 color[RW1063_COLORS];

	if (hex2bin(color, buf, sizeof(color)) || !sysfs_streq(buf + 2 * sizeof(color), ""))
		return -EINVAL;

	return rw1063_worker_set_color(dev_get_drvdata(dev), color) ?: count;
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
	unsigned int percent;
	int ret = kstrtouint(buf, 10, &percent);

	if (ret)
		return ret;
	if (percent > RW1063_MAX_LEVEL)
		return -ERANGE;

	return rw1063_worker_set_level(dev_get_drvdata(dev), percent) ?: count;
}
static DEVICE_ATTR_RW(backlight_level);

static struct attribute *rw1063_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_rom.attr,
	&dev_attr_state.attr,
	&dev_attr_errors.attr,
	&dev_attr_text.attr,
	&dev_attr_sync.attr,
	&dev_attr_keep_lit.attr,
	&dev_attr_backlight.attr,
	&dev_attr_backlight_state.attr,
	&dev_attr_blink.attr,
	&dev_attr_encoding.attr,
	&dev_attr_refresh_interval.attr,
	&dev_attr_blank_timeout.attr,
	&dev_attr_light_timeout.attr,
	&dev_attr_on_shutdown.attr,
	&dev_attr_contrast.attr,
	&dev_attr_backlight_color.attr,
	&dev_attr_backlight_level.attr,
	NULL
};

static umode_t rw1063_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct rw1063_variant *variant = rw1063_config_of(kobj_to_dev(kobj))->variant;

	return attr == &dev_attr_contrast.attr && !variant->max_contrast ? 0 : attr->mode;
}

static const struct attribute_group rw1063_group = {
	.attrs = rw1063_attrs,
	.is_visible = rw1063_attr_is_visible,
};
__ATTRIBUTE_GROUPS(rw1063);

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

/* If the name is taken, it is by a device tree node that is called that already. */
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
