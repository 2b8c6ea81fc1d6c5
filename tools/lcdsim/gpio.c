// SPDX-License-Identifier: GPL-2.0
/*
 * A GPIO chip like the Raspberry Pi's header, with the modules wired to it.
 *
 * Like pinctrl-bcm2835 and pinctrl-rp1, it sets one pin at a time. Its writes are
 * posted, as a Pi 5's are on their way across PCIe (raspberrypi/linux#6279): the
 * call returns before the pin changes, and only a read waits for that.
 */
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>

#include "compat.h"
#include "lcdsim.h"

/* After this long without an access the link sleeps, and a write arrives late. */
#define LINK_IDLE_NS	10000
#define LINK_WAKE_NS	2000
/* Writes that have queued up arrive this far apart. */
#define QUEUED_NS	50

static s64 last_access, last_arrival;
static unsigned long pin_levels, pin_outputs;

/* The pins of the header that are driven high. */
unsigned long lcdsim_high_pins(void)
{
	return pin_levels & pin_outputs;
}

/* When a write that is issued now reaches the pin. */
static s64 post_write(s64 now)
{
	last_arrival = now - last_access >= LINK_IDLE_NS ? now + LINK_WAKE_NS :
							   max(now, last_arrival + QUEUED_NS);
	last_access = now;

	return last_arrival;
}

/* Wait for all writes to arrive, and return the time. */
static s64 flush_writes(void)
{
	while ((last_access = ktime_get_ns()) < last_arrival)
		cpu_relax();

	return last_access;
}

static bool is_parallel(const struct lcdsim *sim)
{
	return sim->setup.bus == BUS_PARALLEL4 || sim->setup.bus == BUS_PARALLEL8;
}

/* Which of DB0 to DB7 are wired to the pins in @pins. */
static u8 data_lines(const struct lcdsim *sim, unsigned long pins)
{
	unsigned int i;
	u8 lines = 0;

	for (i = sim->setup.bus == BUS_PARALLEL8 ? 0 : 4; i < 8; i++)
		lines |= (pins >> sim->setup.data_pin[i] & 1) << i;

	return lines;
}

static void switch_power(struct lcdsim *sim, bool on, s64 now)
{
	unsigned int i;

	lcdsim_rgb_power_on(sim);
	for (i = 0; i < sim->setup.chips; i++) {
		if (on)
			lcdsim_chip_power_on(sim, &sim->chips[i], now);
		else
			sim->chips[i].powered = false;
	}
}

/* The pins in @mask have changed. @before has those that were driven high until @now. */
static void follow_pins(struct lcdsim *sim, unsigned long mask, unsigned long before, bool to_input,
			s64 now)
{
	const struct lcdsim_setup *setup = &sim->setup;
	struct lcdsim_port *port = &sim->ports[0];
	unsigned long high = lcdsim_high_pins();

	if ((high ^ before) & BIT(setup->power_pin))
		switch_power(sim, high & BIT(setup->power_pin), now);
	if (mask & BIT(setup->light_pin) && !lcdsim_has_expander(sim))
		lcdsim_set_light(sim, 0, (high >> setup->light_pin & 1) != setup->light_low, now);
	if (mask & BIT(setup->dimmer_pin))
		lcdsim_set_light(sim, 0, sim->switches & 1, now);

	if (is_parallel(sim)) {
		struct lcdsim_lines lines = port->lines;
		/* The controller pulls RS and R/W up, if they are wired to a pin. */
		unsigned long up = high | (~pin_outputs & GENMASK(LCDSIM_PINS - 1, 0));

		/* The time spent here counts as the driver's, so do no more than is needed. */
		if (mask != BIT(setup->e_pin[0])) {
			lines.data = data_lines(sim, high);
			lines.driven = data_lines(sim, pin_outputs);
			lines.rs = up & BIT(setup->rs_pin);
			lines.rw = up & BIT(setup->rw_pin);
			sim->stats.inputs += to_input && data_lines(sim, mask);
		}
		lines.e[0] = high & BIT(setup->e_pin[0]);
		lines.e[1] = high & BIT(setup->e_pin[1]);
		lcdsim_pins_set(sim, 0, lines, now);
	} else if (setup->bus == BUS_SPI && port->lines.rs != !!(high & BIT(setup->rs_pin))) {
		port->lines.rs = !port->lines.rs;
		port->address_changed = now;
	}
}

/* The pins in @mask get new levels and directions. */
static void change(unsigned long mask, unsigned long levels, unsigned long outputs)
{
	unsigned long flags, before;
	s64 now;

	spin_lock_irqsave(&lcdsim_lock, flags);
	now = post_write(ktime_get_ns());
	before = lcdsim_high_pins();
	pin_levels = (pin_levels & ~mask) | (levels & mask);
	pin_outputs = (pin_outputs & ~mask) | (outputs & mask);
	for (struct lcdsim *sim = lcdsim_modules; sim < lcdsim_end; sim++)
		follow_pins(sim, mask, before, !outputs, now);
	spin_unlock_irqrestore(&lcdsim_lock, flags);
}

static LCDSIM_SET_TYPE pins_set(struct gpio_chip *chip, unsigned int pin, int level)
{
	change(BIT(pin) & READ_ONCE(pin_outputs), level ? ~0UL : 0, ~0UL);

	return LCDSIM_SET_DONE;
}

static int pins_output(struct gpio_chip *chip, unsigned int pin, int level)
{
	change(BIT(pin), level ? ~0UL : 0, ~0UL);

	return 0;
}

static int pins_input(struct gpio_chip *chip, unsigned int pin)
{
	change(BIT(pin), 0, 0);

	return 0;
}

static int pins_request(struct gpio_chip *chip, unsigned int pin)
{
	spin_lock_irq(&lcdsim_lock);
	lcdsim_require(lcdsim_modules, !test_bit(pin, &lcdsim_muxed_pins), RULE_MUXED_PIN);
	spin_unlock_irq(&lcdsim_lock);

	return 0;
}

/* pinctrl-bcm2835 makes an input of a pin that is freed. That is not counted in "inputs". */
static void pins_free(struct gpio_chip *chip, unsigned int pin)
{
	change(BIT(pin), 0, ~BIT(pin));
}

static int pins_get_direction(struct gpio_chip *chip, unsigned int pin)
{
	return READ_ONCE(pin_outputs) & BIT(pin) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int pins_get(struct gpio_chip *chip, unsigned int pin)
{
	unsigned long flags;
	int level = 0;
	s64 now;

	spin_lock_irqsave(&lcdsim_lock, flags);
	now = flush_writes();
	if (pin_outputs & BIT(pin))
		level = !!(pin_levels & BIT(pin));
	else
		for (struct lcdsim *sim = lcdsim_modules; sim < lcdsim_end; sim++)
			if (is_parallel(sim) && data_lines(sim, BIT(pin)))
				level |= !!(lcdsim_pins_get(sim, now) & data_lines(sim, BIT(pin)));
	spin_unlock_irqrestore(&lcdsim_lock, flags);

	return level;
}

static int lcdsim_gpio_probe(struct platform_device *pdev)
{
	struct gpio_chip *chip = devm_kzalloc(&pdev->dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return -ENOMEM;

	chip->label = "lcdsim";
	chip->parent = &pdev->dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = LCDSIM_PINS;
	chip->request = pins_request;
	chip->free = pins_free;
	chip->get = pins_get;
	chip->set = pins_set;
	chip->get_direction = pins_get_direction;
	chip->direction_input = pins_input;
	chip->direction_output = pins_output;

	return lcdsim_pinctrl_add(&pdev->dev) ?: devm_gpiochip_add_data(&pdev->dev, chip, NULL);
}

/* This device is older than any display, so these two run after the display's. */
static void lcdsim_gpio_shutdown(struct platform_device *pdev)
{
	lcdsim_log_shutdown();
}

static int lcdsim_gpio_suspend_late(struct device *dev)
{
	spin_lock_irq(&lcdsim_lock);
	for (struct lcdsim *sim = lcdsim_modules; sim < lcdsim_end; sim++)
		sim->dark_in_suspend = !sim->lights && !lcdsim_rgb_is_lit(sim) &&
				       !lcdsim_is_on(&sim->chips[0]);
	spin_unlock_irq(&lcdsim_lock);

	return 0;
}

static int lcdsim_gpio_resume_early(struct device *dev)
{
	spin_lock_irq(&lcdsim_lock);
	for (struct lcdsim *sim = lcdsim_modules; sim < lcdsim_end; sim++)
		if (sim->setup.cut_in_suspend)
			switch_power(sim, true, ktime_get_ns());
	spin_unlock_irq(&lcdsim_lock);

	return 0;
}

static const struct dev_pm_ops lcdsim_gpio_pm = {
	.suspend_late = lcdsim_gpio_suspend_late,
	.resume_early = lcdsim_gpio_resume_early,
};

static const struct of_device_id lcdsim_gpio_ids[] = {
	{ .compatible = "lcdsim,gpio" },
	{ }
};

struct platform_driver lcdsim_gpio_driver = {
	.driver = {
		.name = "lcdsim-gpio",
		.of_match_table = lcdsim_gpio_ids,
		.pm = &lcdsim_gpio_pm,
	},
	.probe = lcdsim_gpio_probe,
	.shutdown = lcdsim_gpio_shutdown,
};
