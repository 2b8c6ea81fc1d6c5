// SPDX-License-Identifier: GPL-2.0
/* Makes each controller show its layout, and keeps track of which ones are offline. */
#include <linux/device.h>
#include <linux/string.h>

#include "display.h"

#define STUCK_BUS	"the bus %s is stuck: look for a short on SDA or SCL, or a device on it without power\n"

/*
 * Fill each controller's layout from the snapshot. The timeouts restart at a change, and
 * at any command that switches the light on or flashes it.
 */
void rw1063_display_lay_out(struct rw1063_display *display)
{
	const struct rw1063_screen *screen = &display->snapshot;
	bool changed = screen->light_requests != display->light_requests;
	unsigned int i;

	rw1063_slots_lend(&display->slots, screen);
	for (i = 0; i < display->bus->controllers; i++) {
		struct rw1063_layout layout, *wanted = &display->controllers[i].wanted;

		rw1063_layout_fill(&layout, screen, &display->slots, display->bus->config.map, i);
		changed |= memcmp(wanted, &layout, sizeof(layout)) != 0;
		memcpy(wanted, &layout, sizeof(layout));
	}

	display->light_requests = screen->light_requests;
	if (changed)
		rw1063_restart_timeouts(display);
}

static int rw1063_send_changes(struct rw1063_display *display, unsigned int ctlr,
			       const struct rw1063_layout *layout)
{
	struct rw1063_plan *plan = display->plan;
	struct rw1063_bus *bus = display->bus;

	rw1063_plan(plan, &display->controllers[ctlr].shadow, layout);

	return plan->count ? bus->ops->send(bus, ctlr, plan->ops, plan->count) : 0;
}

/*
 * Real changes are sent before a refresh, while the shadow still says what they
 * replace. The cursor is hidden at the same time, because the resync moves it.
 */
static int rw1063_begin_refresh(struct rw1063_display *display, unsigned int ctlr,
				struct rw1063_layout *layout)
{
	u8 control = layout->control;
	int ret;

	layout->control &= ~RW1063_CURSOR_MASK;
	ret = rw1063_send_changes(display, ctlr, layout);
	layout->control = control;
	if (ret)
		return ret;

	return rw1063_controller_resync(display, ctlr, control & ~RW1063_CURSOR_MASK);
}

static int rw1063_controller_update(struct rw1063_display *display, unsigned int ctlr,
				    unsigned int options, bool light)
{
	struct rw1063_controller *controller = &display->controllers[ctlr];
	struct rw1063_layout layout = controller->wanted;
	struct rw1063_bus *bus = display->bus;
	const struct rw1063_variant *variant = bus->config.variant;
	bool light_is_stale;
	int ret = 0;

	if (options & RW1063_UPDATE_DARK)
		layout.control = 0;

	/* A module that has just got power answers on the bus before it takes instructions. */
	if (controller->error) {
		ret = bus->ops->detect ? bus->ops->detect(bus, ctlr, false) : 0;
		if (ret)
			return ret;
		rw1063_controller_powered_on(display, ctlr);
		rw1063_backlight_forget(&display->backlight);
	}
	light_is_stale = !controller->started || display->backlight.on != light;

	if (!controller->started)
		ret = rw1063_controller_start(display, ctlr);
	else if (controller->shadow.function != layout.function &&
		 variant->function_needs_display_off)
		ret = rw1063_controller_resync(display, ctlr, 0);
	else if (options & RW1063_UPDATE_REFRESH)
		ret = rw1063_begin_refresh(display, ctlr, &layout);
	if (ret)
		return ret;

	if (controller->contrast != display->contrast) {
		ret = rw1063_controller_set_contrast(display, ctlr);
		if (ret)
			return ret;
	}

	ret = rw1063_send_changes(display, ctlr, &layout);
	if (ret)
		return ret;

	return light_is_stale && bus->ops->backlight ? bus->ops->backlight(bus, ctlr, light) : 0;
}

/* The error of the first controller that is offline, or 0. A timeout comes before any other. */
int rw1063_display_error(const struct rw1063_display *display)
{
	unsigned int i;
	int first = 0;

	for (i = 0; i < display->bus->controllers; i++) {
		int error = READ_ONCE(display->controllers[i].error);

		if (error == -ETIMEDOUT)
			return error;
		first = first ?: error;
	}

	return first;
}

/* Why the display is offline, or 0. */
int rw1063_bus_error(const struct rw1063_bus *bus)
{
	return rw1063_display_error(dev_get_drvdata(bus->dev));
}
EXPORT_SYMBOL_GPL(rw1063_bus_error);

static void rw1063_count_error(struct rw1063_display *display)
{
	WRITE_ONCE(display->errors, display->errors + 1);
}

static void rw1063_record_state(struct rw1063_display *display, unsigned int ctlr, int error)
{
	struct rw1063_controller *controller = &display->controllers[ctlr];
	struct device *dev = display->bus->dev;
	bool was_online = !controller->error;
	struct device *class_dev;

	WRITE_ONCE(controller->error, error);
	if (was_online == !error)
		return;

	/* A loose wire must not flood the log. A return is logged if the loss was. */
	if (error)
		controller->logged = __ratelimit(&display->log_limit);
	if (error == -ETIMEDOUT && *display->bus->adapter && controller->logged)
		dev_warn(dev, "controller %u is offline (error %d), as " STUCK_BUS, ctlr + 1, error,
			 display->bus->adapter);
	else if (error && controller->logged)
		dev_warn(dev, "controller %u is offline (error %d): check its power and wiring\n",
			 ctlr + 1, error);
	else if (controller->logged)
		dev_info(dev, "controller %u is back\n", ctlr + 1);

	/* Pairs with devm_rw1063_sysfs_add(). */
	class_dev = smp_load_acquire(&display->class_dev);
	if (class_dev)
		sysfs_notify(&class_dev->kobj, NULL, "state");
}

/* At probe: a controller that is not there starts offline, and the bus logs why. */
void rw1063_display_detect(struct rw1063_display *display)
{
	struct rw1063_bus *bus = display->bus;
	unsigned int i;
	int error = 0;

	for (i = 0; bus->ops->detect && i < bus->controllers; i++) {
		if (display->supply)
			rw1063_wait_until(bus->ready_at[i]);
		if (error != -ETIMEDOUT)
			error = bus->ops->detect(bus, i, true);
		if (error)
			rw1063_count_error(display);
		WRITE_ONCE(display->controllers[i].error, error);
		display->controllers[i].logged = true;
	}

	if (error == -ETIMEDOUT)
		dev_err_probe(bus->dev, error, STUCK_BUS, bus->adapter);
	if (!rw1063_display_error(display))
		rw1063_pca9633_detect(display->backlight.rgb);
}

/* Bring every controller and the light up to date. @options are those of enum rw1063_update. */
void rw1063_display_update(struct rw1063_display *display, unsigned int options)
{
	struct rw1063_bus *bus = display->bus;
	bool light = display->snapshot.backlight &&
		     !(options & (RW1063_UPDATE_DARK | RW1063_UPDATE_UNLIT));
	unsigned int i;
	int error = 0;

	lockdep_assert_held(&display->lock);

	for (i = 0; i < bus->controllers; i++) {
		if (display->controllers[i].error && !(options & RW1063_UPDATE_RETRY))
			continue;

		/* The controllers share a bus. If it is stuck, one timeout is enough to tell. */
		if (error != -ETIMEDOUT) {
			error = rw1063_controller_update(display, i, options, light);
			if (error)
				rw1063_count_error(display);
		}
		rw1063_record_state(display, i, error);
	}

	if (options & RW1063_UPDATE_REFRESH)
		display->backlight.leds_known = false;
	if (rw1063_backlight_set(&display->backlight, light))
		rw1063_count_error(display);

	if (bus->ops->finish && !display->controllers[0].error) {
		error = bus->ops->finish(bus);
		if (error)
			rw1063_count_error(display);
		rw1063_record_state(display, 0, error);
	}
}

/* Wait for the last bytes to take effect. Returns rw1063_display_error(). */
int rw1063_display_drain(struct rw1063_display *display)
{
	unsigned int i;

	for (i = 0; i < display->bus->controllers; i++)
		if (!display->controllers[i].error)
			rw1063_wait_until(display->bus->ready_at[i]);

	return rw1063_display_error(display);
}
