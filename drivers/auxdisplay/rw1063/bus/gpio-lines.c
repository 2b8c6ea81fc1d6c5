// SPDX-License-Identifier: GPL-2.0
/* Finds and claims the GPIOs of a parallel module, also on an expander that turns up late. */
#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/property.h>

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

/*
 * A PCF8574 powers up with every line high, which is a read cycle in progress. So
 * E is lowered first and R/W next, before any data line is driven. The backlight
 * is left as it is, so that it does not blink.
 */
static int rw1063_gpio_get_lines(struct rw1063_gpio *gpio, bool explain)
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

			if (IS_ERR(line)) {
				rw1063_gpio_release_lines(gpio);
				/* The probe records a deferral, if it comes to one. */
				if (explain && line != ERR_PTR(-EPROBE_DEFER))
					dev_err_probe(dev, PTR_ERR(line),
						      "cannot get entry %u of %s-gpios: name a pin that exists and is free\n",
						      j, groups[i].name);
				return PTR_ERR(line);
			}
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
	/* Each pulse changes E twice, and on average half of the data lines. */
	u32 accesses = bus->four_bit ? 2 * (2 + 2) : 2 + 4;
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

/* The I2C expander that E is on, or NULL. The caller has to put the device. */
static struct i2c_client *rw1063_gpio_find_expander(struct device *dev)
{
	struct of_phandle_args args;
	struct i2c_client *client;

	if (!IS_REACHABLE(CONFIG_I2C) ||
	    of_parse_phandle_with_args_map(dev->of_node, "enable-gpios", "gpio", 0, &args))
		return NULL;

	client = of_find_i2c_device_by_node(args.np);
	of_node_put(args.np);

	return client;
}

/*
 * An expander's driver gives up if the chip is absent at boot. Have it try again,
 * but only once the chip answers, because each failed probe is logged.
 */
static int rw1063_gpio_revive_expander(struct i2c_client *expander)
{
	struct device_node *node = of_get_parent(expander->dev.of_node);
	struct i2c_adapter *adapter = of_get_i2c_adapter_by_node(node);
	union i2c_smbus_data data;
	int ret;

	of_node_put(node);
	if (!adapter)
		return -EPROBE_DEFER;

	ret = i2c_smbus_xfer(adapter, expander->addr, 0, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data);
	i2c_put_adapter(adapter);
	if (ret)
		return ret == -EOPNOTSUPP ? -EPROBE_DEFER : ret == -ETIMEDOUT ? ret : -ENXIO;

	return device_attach(&expander->dev) > 0 ? 0 : -EPROBE_DEFER;
}

/* Returns -ENXIO or -ETIMEDOUT if the lines are on an I2C expander that does not answer. */
int rw1063_gpio_claim_lines(struct rw1063_gpio *gpio, bool explain)
{
	struct device *dev = gpio->bus.dev;
	struct i2c_client *expander = rw1063_gpio_find_expander(dev);
	int ret = rw1063_gpio_get_lines(gpio, explain);

	if (IS_REACHABLE(CONFIG_I2C) && expander) {
		if (ret == -EPROBE_DEFER) {
			ret = rw1063_gpio_revive_expander(expander);
			if (!ret)
				ret = rw1063_gpio_get_lines(gpio, explain);
		}
		/* The display has to suspend, shut down and unbind before its expander. */
		if (!ret)
			device_link_add(dev, &expander->dev, DL_FLAG_AUTOREMOVE_CONSUMER);
		put_device(&expander->dev);
	}
	if (ret)
		return ret;

	gpio->claimed = true;
	if (gpio->on_expander & BIT(RW1063_LINE_RS))
		gpio->expander_has_inputs = !gpiod_direction_input(gpio->lines[RW1063_LINE_RS]);
	rw1063_gpio_measure_costs(gpio);

	return 0;
}
