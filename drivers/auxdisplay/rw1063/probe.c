// SPDX-License-Identifier: GPL-2.0
/* The life of a display: probe, removal, shutdown, suspend and resume. */
#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/regulator/consumer.h>

#include "controller/display.h"

/* Soon enough for someone who is looking, and under 0.5% of a 100 kHz bus. */
#define DEFAULT_REFRESH_INTERVAL	5

/* High priority, because the worker sleeps between bytes and must not then wait its turn. */
struct workqueue_struct *rw1063_workqueue;

/* Without a supply to switch, it is still unknown how long the power has been on. */
static int power_on(struct rw1063_display *display)
{
	int ret = display->supply ? regulator_enable(display->supply) : 0;

	if (ret)
		return ret;

	display->powered = true;
	rw1063_update_powered_on(display);

	return 0;
}

static void power_off(void *data)
{
	struct rw1063_display *display = data;

	if (display->supply && display->powered)
		regulator_disable(display->supply);
	display->powered = false;
}

static int get_supply(struct device *dev, struct rw1063_display *display)
{
	struct regulator *supply = devm_regulator_get_optional(dev, "vdd");
	int ret;

	if (!IS_ERR(supply))
		display->supply = supply;
	else if (PTR_ERR(supply) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(supply), "cannot get vdd-supply\n");

	ret = power_on(display);
	if (ret)
		return dev_err_probe(dev, ret, "cannot enable vdd-supply\n");

	return devm_add_action_or_reset(dev, power_off, display);
}

static int get_backlight(struct device *dev, struct rw1063_display *display)
{
	display->backlight_gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(display->backlight_gpio))
		return dev_err_probe(dev, PTR_ERR(display->backlight_gpio),
				     "cannot get backlight-gpios: is the pin in use?\n");

	display->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(display->backlight))
		return dev_err_probe(dev, PTR_ERR(display->backlight),
				     "cannot get the backlight device\n");

	return 0;
}

static int check_units(struct rw1063_display *display)
{
	struct rw1063_bus *bus = display->bus;
	unsigned int i;
	int ret;

	for (i = 0; bus->ops->check && i < bus->controllers; i++) {
		if (display->supply)
			rw1063_wait_until(bus->ready_at[i]);
		ret = bus->ops->check(bus, i);
		if (ret)
			return ret;
	}

	return 0;
}

static struct rw1063_display *display_alloc(struct rw1063_bus *bus)
{
	size_t cells = rw1063_cell_count(&bus->config.geometry);
	struct rw1063_display *display;
	struct device *dev = bus->dev;

	display = devm_kzalloc(dev, sizeof(*display), GFP_KERNEL);
	if (!display)
		return NULL;

	display->controllers = devm_kcalloc(dev, bus->controllers, sizeof(*display->controllers), GFP_KERNEL);
	display->plan = devm_kzalloc(dev, sizeof(*display->plan), GFP_KERNEL);
	display->snapshot.cells = devm_kcalloc(dev, cells, sizeof(struct rw1063_cell),
						      GFP_KERNEL);
	if (!display->controllers || !display->plan || !display->snapshot.cells)
		return NULL;

	display->bus = bus;
	display->refresh_interval = DEFAULT_REFRESH_INTERVAL;
	display->blank_timeout = bus->config.blank_timeout;
	rw1063_update_init(display);
	rw1063_worker_init(display);

	return display;
}

static void close_display(void *data)
{
	struct rw1063_display *display = data;

	rw1063_worker_stop(display);
	rw1063_frontend_remove(display->frontend, &display->snapshot);

	mutex_lock(&display->lock);
	if (display->powered)
		rw1063_worker_show_last(display, 0);
	mutex_unlock(&display->lock);
}

static int open_display(struct device *dev, struct rw1063_display *display)
{
	const struct rw1063_config *config = &display->bus->config;

	display->frontend = rw1063_frontend_add(dev, &config->geometry, config->rom,
						config->encoding);
	if (IS_ERR(display->frontend))
		return PTR_ERR(display->frontend);

	rw1063_worker_start(display);

	return devm_add_action_or_reset(dev, close_display, display);
}

/**
 * devm_rw1063_register() - offer a display as /dev/lcd until its device is unbound
 * @bus: the display; must last as long
 *
 * Takes the device's driver data. The controllers are started in the background.
 *
 * Return: 0, or an error that has been logged.
 */
int devm_rw1063_register(struct rw1063_bus *bus)
{
	struct rw1063_display *display = display_alloc(bus);
	struct device *dev = bus->dev;
	int ret;

	if (!display)
		return -ENOMEM;
	dev_set_drvdata(dev, display);

	ret = get_backlight(dev, display);
	if (ret)
		return ret;

	ret = get_supply(dev, display);
	if (ret)
		return ret;

	ret = check_units(display);
	if (ret)
		return ret;

	ret = open_display(dev, display);
	if (ret)
		return ret;

	return devm_rw1063_sysfs_add(display);
}
EXPORT_SYMBOL_GPL(devm_rw1063_register);

static void stop_and_show(struct rw1063_display *display, unsigned int options)
{
	rw1063_worker_stop(display);

	mutex_lock(&display->lock);
	rw1063_frontend_snapshot(display->frontend, &display->snapshot);
	if (display->powered)
		rw1063_worker_show_last(display, options);
	mutex_unlock(&display->lock);
}

/* The core's reboot notifier has just written a goodbye, which must reach the glass. */
void rw1063_shutdown(struct device *dev)
{
	stop_and_show(dev_get_drvdata(dev), 0);
}
EXPORT_SYMBOL_GPL(rw1063_shutdown);

static int rw1063_suspend(struct device *dev)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	stop_and_show(display, RW1063_UPDATE_DARK);
	power_off(display);

	return 0;
}

static int rw1063_resume(struct device *dev)
{
	struct rw1063_display *display = dev_get_drvdata(dev);
	int ret = power_on(display);

	if (!ret)
		rw1063_worker_start(display);

	return ret;
}

const struct dev_pm_ops rw1063_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(rw1063_suspend, rw1063_resume)
};
EXPORT_SYMBOL_GPL(rw1063_pm_ops);

static int __init rw1063_init(void)
{
	int ret;

	rw1063_workqueue = alloc_ordered_workqueue("rw1063", WQ_HIGHPRI);
	if (!rw1063_workqueue)
		return -ENOMEM;

	ret = class_register(&rw1063_class);
	if (ret)
		destroy_workqueue(rw1063_workqueue);

	return ret;
}
subsys_initcall(rw1063_init);

static void __exit rw1063_exit(void)
{
	rw1063_frontend_exit();
	class_unregister(&rw1063_class);
	destroy_workqueue(rw1063_workqueue);
}
module_exit(rw1063_exit);

MODULE_DESCRIPTION("RW1063 and HD44780-family character LCDs");
MODULE_LICENSE("GPL");
