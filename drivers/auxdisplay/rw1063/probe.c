// SPDX-License-Identifier: GPL-2.0
/* The life of a display: probe, removal, shutdown, suspend and resume. */
#include <linux/device.h>
#include <linux/module.h>
#include <linux/reboot.h>
#include <linux/regulator/consumer.h>

#include "light/trigger.h"
#include "sysfs/sysfs.h"
#include "units.h"

/*
 * The default time between two refreshes, in seconds. That repairs a fault soon enough for
 * someone who is looking, and takes under 0.5% of a 100 kHz bus.
 */
#define DEFAULT_REFRESH_INTERVAL	5

/*
 * Switch the supply on, and allow the controllers their power-on time. Even without a supply to
 * switch, nothing tells how long the power has been on.
 */
static int rw1063_power_on(struct rw1063_display *display)
{
	int ret = display->supply ? regulator_enable(display->supply) : 0;
	unsigned int i;

	if (ret)
		return ret;

	display->powered = true;
	rw1063_backlight_forget(&display->backlight);
	for (i = 0; i < display->bus->controllers; i++)
		rw1063_controller_powered_on(display, i);

	return 0;
}

static void rw1063_power_off(struct rw1063_display *display)
{
	if (display->supply && display->powered)
		regulator_disable(display->supply);
	display->powered = false;
}

/*
 * Give up the supply and the light, except at a shutdown. spi-bcm2835 removes its devices at
 * shutdown, and pinctrl-bcm2835 makes an input of a pin that is freed. What the display shows by
 * then has to keep its power and its light.
 */
static void rw1063_release_power(void *data)
{
	struct rw1063_display *display = data;

	if (display->shutdown_shown)
		return;

	rw1063_power_off(display);
	regulator_put(display->supply);
	rw1063_backlight_put(&display->backlight);
}

static int rw1063_get_supply(struct device *dev, struct rw1063_display *display)
{
	struct regulator *supply = regulator_get_optional(dev, "vdd");
	int ret;

	if (!IS_ERR(supply))
		display->supply = supply;
	else if (PTR_ERR(supply) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(supply), "cannot get vdd-supply\n");

	ret = rw1063_power_on(display);

	return ret ? dev_err_probe(dev, ret, "cannot enable vdd-supply\n") : 0;
}

/* Show the screen as it is now, and send nothing more until the worker is started again. */
static void rw1063_stop_and_show(struct rw1063_display *display, unsigned int options)
{
	rw1063_worker_stop(display);

	mutex_lock(&display->lock);
	rw1063_frontend_snapshot(display->frontend, &display->snapshot);
	if (display->powered)
		rw1063_worker_show_last(display, options);
	mutex_unlock(&display->lock);
}

/*
 * Carry out on_shutdown. A halted Raspberry Pi keeps its 5 V, so whatever the display shows last
 * stays there.
 */
static int rw1063_before_shutdown_message(struct notifier_block *notifier, unsigned long code,
					  void *unused)
{
	struct rw1063_display *display = container_of(notifier, struct rw1063_display,
						      reboot_notifier);
	enum rw1063_on_shutdown choice = READ_ONCE(display->on_shutdown);

	rw1063_frontend_end_writes(display->frontend);
	if (choice == RW1063_SHUTDOWN_MESSAGE) {
		rw1063_frontend_switch_light(display->frontend, true);
	} else {
		rw1063_stop_and_show(display, RW1063_UPDATE_RETRY |
				     (choice == RW1063_SHUTDOWN_DARK ? RW1063_UPDATE_DARK : 0));
		display->shutdown_shown = true;
	}

	return NOTIFY_DONE;
}

/* What devm_rw1063_register() was given for @dev. */
struct rw1063_bus *rw1063_bus_of(struct device *dev)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	return display->bus;
}
EXPORT_SYMBOL_GPL(rw1063_bus_of);

/* Send the shutdown message to the glass. It has been written to the screen by now. */
void rw1063_shutdown(struct device *dev)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	if (!display->shutdown_shown)
		rw1063_stop_and_show(display, RW1063_UPDATE_RETRY);
	display->shutdown_shown = true;
}
EXPORT_SYMBOL_GPL(rw1063_shutdown);

static struct rw1063_display *rw1063_display_alloc(struct rw1063_bus *bus)
{
	size_t cells = rw1063_cell_count(&bus->config.format.geometry);
	struct rw1063_display *display;
	struct device *dev = bus->dev;

	display = devm_kzalloc(dev, sizeof(*display), GFP_KERNEL);
	if (!display)
		return NULL;

	display->controllers = devm_kcalloc(dev, bus->controllers, sizeof(*display->controllers),
					    GFP_KERNEL);
	display->plan = devm_kzalloc(dev, sizeof(*display->plan), GFP_KERNEL);
	display->snapshot.cells = devm_kcalloc(dev, cells, sizeof(struct rw1063_cell), GFP_KERNEL);
	if (!display->controllers || !display->plan || !display->snapshot.cells)
		return NULL;

	display->bus = bus;
	display->refresh_interval = DEFAULT_REFRESH_INTERVAL;
	display->blank_timeout = bus->config.blank_timeout;
	display->light_timeout = bus->config.light_timeout;
	display->contrast = bus->config.contrast;
	display->on_shutdown = bus->config.on_shutdown;
	display->reboot_notifier.notifier_call = rw1063_before_shutdown_message;
	display->reboot_notifier.priority = RW1063_SHUTDOWN_MESSAGE_PRIORITY + 1;
	rw1063_worker_init(display);

	return display;
}

static void rw1063_display_close(void *data)
{
	struct rw1063_display *display = data;

	rw1063_worker_stop(display);
	rw1063_unit_remove(display->bus, &display->snapshot);

	mutex_lock(&display->lock);
	if (display->powered && !display->shutdown_shown)
		rw1063_worker_show_last(display, RW1063_UPDATE_RETRY);
	mutex_unlock(&display->lock);
}

static int rw1063_display_open(struct device *dev, struct rw1063_display *display)
{
	display->frontend = rw1063_unit_add(display->bus);
	if (IS_ERR(display->frontend))
		return PTR_ERR(display->frontend);

	rw1063_backlight_add_trigger(&display->backlight);
	mutex_lock(&display->lock);
	rw1063_display_detect(display);
	mutex_unlock(&display->lock);
	rw1063_worker_start(display);

	return devm_add_action_or_reset(dev, rw1063_display_close, display);
}

/**
 * devm_rw1063_register() - offer a display as /dev/lcd or /dev/lcdN until its device is unbound
 * @bus: the display, which must last as long
 *
 * This takes the device's driver data. The controllers are started in the
 * background. One that does not answer is offline until it does.
 *
 * Return: 0, or an error that has been logged.
 */
int devm_rw1063_register(struct rw1063_bus *bus)
{
	struct rw1063_display *display = rw1063_display_alloc(bus);
	struct device *dev = bus->dev;
	int ret;

	if (!display)
		return -ENOMEM;
	dev_set_drvdata(dev, display);

	ret = devm_add_action(dev, rw1063_release_power, display);
	if (ret)
		return ret;

	ret = rw1063_backlight_get(&display->backlight, bus);
	if (ret)
		return ret;

	ret = rw1063_get_supply(dev, display);
	if (ret)
		return ret;

	ret = rw1063_display_open(dev, display);
	if (ret)
		return ret;

	ret = devm_register_reboot_notifier(dev, &display->reboot_notifier);
	if (ret)
		return ret;

	ret = devm_rw1063_led_files_add(display);
	if (ret)
		return ret;

	return devm_rw1063_sysfs_add(display);
}
EXPORT_SYMBOL_GPL(devm_rw1063_register);

/*
 * Darken the display and cut its supply. An offline controller is not tried, because that can
 * bind an expander and reorder devices.
 */
static int rw1063_suspend(struct device *dev)
{
	struct rw1063_display *display = dev_get_drvdata(dev);

	rw1063_stop_and_show(display, RW1063_UPDATE_DARK);
	rw1063_power_off(display);

	return 0;
}

static int rw1063_resume(struct device *dev)
{
	struct rw1063_display *display = dev_get_drvdata(dev);
	int ret = rw1063_power_on(display);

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
	int ret = rw1063_workqueue_init();

	if (ret)
		return ret;

	ret = class_register(&rw1063_class);
	if (ret) {
		rw1063_workqueue_exit();
		return ret;
	}

	/* An LED can be given the first display's trigger before that display is there. */
	rw1063_trigger_get(0);

	return 0;
}
subsys_initcall(rw1063_init);

static void __exit rw1063_exit(void)
{
	class_unregister(&rw1063_class);
	rw1063_trigger_exit();
	rw1063_workqueue_exit();
}
module_exit(rw1063_exit);

MODULE_DESCRIPTION("RW1063 and HD44780-family character LCDs");
MODULE_LICENSE("GPL");
