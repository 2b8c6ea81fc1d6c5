// SPDX-License-Identifier: GPL-2.0
/* Makes the controllers show their layouts, from whatever state they are in. */
#include <linux/backlight.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>

#include "display.h"

/* The waits of the RW1063 datasheet's start-up. */
#define POWER_ON_NS		(40 * NSEC_PER_MSEC)
#define START_STEP_NS		(100 * NSEC_PER_USEC)
#define START_CLEAR_NS		(10 * NSEC_PER_MSEC)

/*
 * A refresh may take 0.5% of the bus: over 20 ms at the default interval. Half
 * is left for the glyphs and the modes.
 */
#define REFRESH_CELLS_NS	(10 * NSEC_PER_MSEC)

/* Below this a sleep costs more than it saves; fsleep() draws the same line. */
#define MIN_SLEEP_NS		(10 * NSEC_PER_USEC)

/*
 * Wait without regard to signals. fsleep() will not do: it may take twice as
 * long as asked, and that would be the price of every byte.
 */
void rw1063_wait_until(ktime_t deadline)
{
	s64 ns = ktime_sub(deadline, ktime_get());

	if (ns >= MIN_SLEEP_NS) {
		unsigned long us = ktime_to_us(ns);

		usleep_range(us, us + 1);
	}

	while (ktime_before(ktime_get(), deadline))
		cpu_relax();
}
EXPORT_SYMBOL_GPL(rw1063_wait_until);

void rw1063_update_init(struct rw1063_display *display)
{
	const struct rw1063_bus *bus = display->bus;
	struct rw1063_plan *plan = display->plan;

	plan->function = RW1063_FUNCTION | (bus->four_bit ? 0 : RW1063_FUNCTION_8BIT);
	plan->costs.data_ns = bus->data_ns;
	plan->costs.jump_ns = bus->jump_ns;
	plan->costs.clear_ns = bus->config.timing.clear_ns + bus->jump_ns;
	plan->costs.visible_only =
		bus->data_ns > REFRESH_CELLS_NS / (bus->controllers * RW1063_DDRAM_SIZE);
}

static void unit_powered_on(struct rw1063_display *display, unsigned int index)
{
	display->controllers[index].started = false;
	rw1063_hold_off(display->bus, index, POWER_ON_NS);
}

/* The controllers may have got their power this very moment. */
void rw1063_update_powered_on(struct rw1063_display *display)
{
	unsigned int i;

	for (i = 0; i < display->bus->controllers; i++)
		unit_powered_on(display, i);
}

/* The start-up by instruction, which does not rely on the reset circuit. */
static int start(struct rw1063_display *display, unsigned int index)
{
	struct rw1063_controller *ctlr = &display->controllers[index];
	struct rw1063_bus *bus = display->bus;
	const struct {
		u16 op;
		u32 wait_ns;
	} steps[] = {
		{ display->plan->function | ctlr->wanted.function, START_STEP_NS },
		{ RW1063_CONTROL, START_STEP_NS },
		{ RW1063_CLEAR, START_CLEAR_NS },
		{ RW1063_ENTRY_INCREMENT, START_STEP_NS },
	};
	unsigned int i;
	int ret;

	ret = bus->ops->wake ? bus->ops->wake(bus, index) : 0;
	if (ret)
		return ret;

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		rw1063_wait_until(bus->ready_at[index]);
		ret = bus->ops->send(bus, index, &steps[i].op, 1);
		if (ret)
			return ret;
		rw1063_hold_off(bus, index, steps[i].wait_ns);
	}
	rw1063_wait_until(bus->ready_at[index]);

	rw1063_shadow_forget(&ctlr->shadow);
	rw1063_shadow_cleared(&ctlr->shadow);
	ctlr->shadow.function = ctlr->wanted.function;
	ctlr->shadow.entry = RW1063_ENTRY_INCREMENT;
	ctlr->shadow.control = 0;
	ctlr->started = true;

	return 0;
}

static int show(struct rw1063_display *display, unsigned int index,
		const struct rw1063_layout *layout)
{
	struct rw1063_plan *plan = display->plan;
	struct rw1063_bus *bus = display->bus;

	rw1063_plan(plan, &display->controllers[index].shadow, layout);

	return plan->count ? bus->ops->send(bus, index, plan->ops, plan->count) : 0;
}

/*
 * Get ready to write everything again. Real changes go first, while it is still
 * known what they replace, and the cursor is hidden, as the resync moves it.
 */
static int distrust(struct rw1063_display *display, unsigned int index, struct rw1063_layout *layout)
{
	struct rw1063_bus *bus = display->bus;
	u8 control = layout->control;
	int ret;

	layout->control &= ~RW1063_CONTROL_MARKS;
	ret = show(display, index, layout);
	layout->control = control;
	rw1063_shadow_forget(&display->controllers[index].shadow);

	if (ret || !bus->ops->resync)
		return ret;

	return bus->ops->resync(bus, index, display->plan->function | layout->function);
}

static int paint_unit(struct rw1063_display *display, unsigned int index, unsigned int options)
{
	struct rw1063_controller *ctlr = &display->controllers[index];
	struct rw1063_layout layout = ctlr->wanted;
	struct rw1063_bus *bus = display->bus;
	int ret = 0;

	if (options & RW1063_UPDATE_DARK)
		layout.control = 0;

	/* A module that has just been plugged in answers before it listens. */
	if (ctlr->error) {
		ret = bus->ops->ping ? bus->ops->ping(bus, index) : 0;
		if (ret)
			return ret;
		unit_powered_on(display, index);
	}

	if (!ctlr->started)
		ret = start(display, index);
	else if (options & RW1063_UPDATE_REFRESH)
		ret = distrust(display, index, &layout);

	return ret ?: show(display, index, &layout);
}

/* The error of the first controller that is offline, or 0. */
int rw1063_update_error(const struct rw1063_display *display)
{
	unsigned int i;

	for (i = 0; i < display->bus->controllers; i++)
		if (display->controllers[i].error)
			return display->controllers[i].error;

	return 0;
}

static void record(struct rw1063_display *display, unsigned int index, int error)
{
	struct rw1063_controller *ctlr = &display->controllers[index];
	struct device *dev = display->bus->dev;
	bool was_online = !ctlr->error;
	struct device *class_dev;

	ctlr->error = error;
	if (error)
		display->errors++;
	if (was_online == !error)
		return;

	if (error)
		dev_warn(dev, "controller %u is offline (error %d): check its power and wiring\n",
			 index + 1, error);
	else
		dev_info(dev, "controller %u is back\n", index + 1);

	/* Pairs with devm_rw1063_sysfs_add(). */
	class_dev = smp_load_acquire(&display->class_dev);
	if (class_dev)
		sysfs_notify(&class_dev->kobj, NULL, "state");
}

static void set_light(struct rw1063_display *display, bool on)
{
	gpiod_set_value_cansleep(display->backlight_gpio, on);
	if (on)
		backlight_enable(display->backlight);
	else
		backlight_disable(display->backlight);
	display->lit = on;
}

/* @options are those of enum rw1063_update. */
void rw1063_update(struct rw1063_display *display, unsigned int options)
{
	bool light = display->light_wanted && !(options & RW1063_UPDATE_DARK);
	bool light_stale = light != display->lit;
	unsigned int i;

	lockdep_assert_held(&display->lock);

	for (i = 0; i < display->bus->controllers; i++) {
		struct rw1063_controller *ctlr = &display->controllers[i];
		bool cold = ctlr->error || !ctlr->started;

		if (ctlr->error && !(options & RW1063_UPDATE_RETRY))
			continue;

		record(display, i, paint_unit(display, i, options));
		light_stale |= cold && !ctlr->error;
	}

	if (light_stale)
		set_light(display, light);
}

/* Wait for the last bytes to take effect. Returns rw1063_update_error(). */
int rw1063_update_finish(struct rw1063_display *display)
{
	unsigned int i;

	for (i = 0; i < display->bus->controllers; i++)
		rw1063_wait_until(display->bus->ready_at[i]);

	return rw1063_update_error(display);
}
