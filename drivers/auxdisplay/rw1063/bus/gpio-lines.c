// SPDX-License-Identifier: GPL-2.0
/* Finds and claims the GPIOs of a parallel module, also on an expander that turns up late. */
#include <linux/device.h>
#include <linux/property.h>

#include "gpio-expander.h"
#include "gpio.h"

/* An address and a byte on I2C at 1 MHz, which is the least that such an expander takes. */
#define SLOW_ACCESS_NS		(20 * NSEC_PER_USEC)

/* The same at 10 kHz. This bounds the planner's costs, should the measurement be disturbed. */
#define MAX_ACCESS_NS		(2 * NSEC_PER_MSEC)

/* Check the lists of GPIOs, and learn the width of the bus and the number of controllers. */
int rw1063_gpio_count_lines(struct rw1063_gpio *gpio)
{
	struct device *dev = gpio->bus.dev;
	int width = gpiod_count(dev, "data");
	int controllers = gpiod_count(dev, "enable");

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL,
				     "data-gpios has %d lines: give 4 (DB4 to DB7) or 8 (DB0 to DB7)\n",
				     max(width, 0));
	if (controllers < 1 || controllers > RW1063_GPIO_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios has %d lines: give 1, or 2 for a 40x4 module\n",
				     max(controllers, 0));

	gpio->readable = device_property_read_bool(dev, "rockworks,readable");
	if (gpio->readable && gpiod_count(dev, "rw") <= 0)
		return dev_err_probe(dev, -EINVAL,
				     "rockworks,readable needs rw-gpios: wire R/W (overlay: pin_rw) or drop the property\n");

	gpio->bus.controllers = controllers;
	gpio->bus.four_bit = width == 4;
	gpio->data_mask = GENMASK(RW1063_LINE_DB7, BITS_PER_BYTE - width);

	return 0;
}

/* The lines are not managed by devres, because they can be claimed after the probe. */
void rw1063_gpio_release_lines(void *data)
{
	struct rw1063_gpio *gpio = data;
	unsigned int i;

	for (i = 0; i < RW1063_LINES; i++) {
		if (gpio->lines[i])
			gpiod_put(gpio->lines[i]);
		gpio->lines[i] = NULL;
	}
}

/* Adapters differ in the errors that they give, so this names those that are gpiolib's. */
static bool rw1063_gpio_is_bus_error(int error)
{
	return error && error != -EBUSY && error != -EINVAL && error != -ENOENT &&
	       error != -ENOMEM && error != -EPROBE_DEFER;
}

/*
 * A PCF8574 powers up with every line high, which is a read cycle in progress. So
 * E is lowered first and R/W next, before any data line is driven. The backlight
 * is left as it is, so that it does not blink.
 */
static int rw1063_gpio_get_lines(struct rw1063_gpio *gpio, bool explain, bool on_i2c)
{
	struct device *dev = gpio->bus.dev;
	unsigned int width = hweight8(gpio->data_mask), i, j;
	const struct {
		const char *name;
		unsigned int first, count;
		enum gpiod_flags flags;
	} groups[] = {
		{ "enable", RW1063_LINE_E, gpio->bus.controllers, GPIOD_OUT_LOW },
		{ "rw", RW1063_LINE_RW, gpiod_count(dev, "rw") > 0, GPIOD_OUT_LOW },
		{ "rs", RW1063_LINE_RS, 1, GPIOD_OUT_LOW },
		{ "data", BITS_PER_BYTE - width, width, GPIOD_OUT_LOW },
		{ "backlight", RW1063_LINE_BACKLIGHT, gpiod_count(dev, "backlight") > 0,
		  GPIOD_ASIS },
	};

	for (i = 0; i < ARRAY_SIZE(groups); i++) {
		for (j = 0; j < groups[i].count; j++) {
			struct gpio_desc *line = gpiod_get_index(dev, groups[i].name, j,
								 groups[i].flags);
			int ret = PTR_ERR_OR_ZERO(line);

			if (ret)
				rw1063_gpio_release_lines(gpio);
			if (on_i2c && rw1063_gpio_is_bus_error(ret))
				return ret == -ETIMEDOUT ? ret : -ENXIO;
			/* The probe records a deferral, if it comes to one. */
			if (ret && explain && ret != -EPROBE_DEFER)
				dev_err_probe(dev, ret,
					      "cannot get entry %u of %s-gpios: name a pin that exists and is free\n",
					      j, groups[i].name);
			if (ret)
				return ret;

			gpio->lines[groups[i].first + j] = line;
			__assign_bit(groups[i].first + j, &gpio->on_expander,
				     gpiod_cansleep(line));
		}
	}
	gpio->on_expander &= ~BIT(RW1063_LINE_BACKLIGHT);

	return 0;
}

/*
 * Nothing tells how fast an expander is, so take the best of four changes of a data
 * line. Setting a line to the level that it has already may never reach the bus.
 */
static void rw1063_gpio_measure_costs(struct rw1063_gpio *gpio)
{
	struct rw1063_bus *bus = &gpio->bus;
	/* Each pulse changes E twice, and on average half of the data lines, or all at once. */
	u32 accesses = (bus->four_bit ? 2 : 1) *
		       (2 + (gpio->shared_port ? 1 : hweight8(gpio->data_mask) / 2));
	u32 access_ns = gpio->on_expander & BIT(RW1063_LINE_DB7) ? MAX_ACCESS_NS : 0;
	unsigned int i;

	for (i = 0; i < 4 && access_ns; i++) {
		ktime_t start = ktime_get();

		gpiod_direction_output(gpio->lines[RW1063_LINE_DB7], !(i % 2));
		access_ns = clamp_t(s64, ktime_sub(ktime_get(), start), 1, access_ns);
	}

	gpio->slow = access_ns >= SLOW_ACCESS_NS;
	bus->data_ns = bus->config.timing.data_ns + accesses * access_ns;
	/* A jump also changes RS twice. */
	bus->jump_ns = bus->config.timing.instruction_ns + (accesses + 2) * access_ns;
}

/* Returns -ENXIO or -ETIMEDOUT if the lines are on an I2C expander that does not answer. */
int rw1063_gpio_claim_lines(struct rw1063_gpio *gpio, bool explain)
{
	struct device *dev = gpio->bus.dev;
	struct device *expander = rw1063_expander_find(dev);
	/* While the chip is absent, the kernel would log each attempt to get a line or a driver. */
	int answer = expander ? rw1063_expander_ping(expander) : 0;
	int ret = answer && answer != -EPROBE_DEFER ? answer :
		  rw1063_gpio_get_lines(gpio, explain, expander);

	if (expander)
		snprintf(gpio->bus.adapter, sizeof(gpio->bus.adapter), "i2c-%.*s",
			 (int)strcspn(dev_name(expander), "-"), dev_name(expander));
	if (expander && !answer && ret == -EPROBE_DEFER) {
		ret = rw1063_expander_revive(expander);
		if (!ret)
			ret = rw1063_gpio_get_lines(gpio, explain, true);
	}
	if (expander && !ret) {
		/* The display suspends, shuts down and unbinds first, and is bound again after. */
		device_link_add(dev, expander, DL_FLAG_AUTOPROBE_CONSUMER);
		gpio->shared_port = rw1063_expander_shares_port(expander, dev);
	}
	put_device(expander);
	if (ret)
		return ret;

	gpio->claimed = true;
	if (gpio->on_expander & BIT(RW1063_LINE_RS)) {
		/* These are what gpiolib returns for a chip that has only outputs. */
		ret = gpiod_direction_input(gpio->lines[RW1063_LINE_RS]);
		gpio->expander_has_inputs = ret != -EIO && ret != -EOPNOTSUPP;
	}
	rw1063_gpio_measure_costs(gpio);

	return 0;
}
