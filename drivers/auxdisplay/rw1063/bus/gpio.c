// SPDX-License-Identifier: GPL-2.0
/* The parallel interface on GPIOs: 4 or 8 bits, one or two controllers. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "gpio.h"

/* The waits of the datasheets' "initialising by instruction". */
#define WAKE_FIRST_NS		(4100 * NSEC_PER_USEC)
#define WAKE_NEXT_NS		(100 * NSEC_PER_USEC)

/* An address and a byte on I2C at 1 MHz: the least that such an expander takes. */
#define SLOW_ACCESS_NS		(20 * NSEC_PER_USEC)

/* The same at 10 kHz. Bounds the planner's costs, should the measurement be disturbed. */
#define MAX_ACCESS_NS		(2 * NSEC_PER_MSEC)

#define BUSY_FLAG		BIT(7)

/*
 * Bring bus->ready_at forward to when the busy flag drops. The flag is given up
 * on, until the next refresh, if it is high for twice the slow corner's time.
 */
static int poll_busy_flag(struct rw1063_gpio *gpio, unsigned int ctlr)
{
	struct rw1063_bus *bus = &gpio->bus;
	ktime_t from = gpio->poll_from[ctlr], latest = bus->ready_at[ctlr];
	ktime_t timeout = ktime_add(latest, 2 * ktime_sub(latest, from));
	bool late;
	int status;

	gpio->poll_from[ctlr] = 0;
	if (!from || ktime_after(ktime_get(), timeout))
		return 0;

	bus->ready_at[ctlr] = from;
	do {
		late = ktime_after(ktime_get(), timeout);
		status = rw1063_gpio_read_byte(gpio, ctlr, false, BUSY_FLAG);
		if (status < 0)
			return status;
	} while (status && !late);

	if (status) {
		gpio->polling = false;
		if (!gpio->warned)
			dev_warn(bus->dev, "the busy flag stays high, so fixed waits are used: check DB7\n");
		gpio->warned = true;
	}

	/* The datasheet asks for half a period of the oscillator. */
	rw1063_hold_off(bus, ctlr, bus->config.timing.period_ns / 2);

	return 0;
}

static int send_op(struct rw1063_gpio *gpio, unsigned int ctlr, u16 op)
{
	u32 busy_ns = rw1063_busy_ns(&gpio->bus.config.timing, op);
	bool rs = op & RW1063_DATA;
	int ret;

	ret = poll_busy_flag(gpio, ctlr) ?: rw1063_gpio_write_cycle(gpio, ctlr, rs, op & 0xff);
	if (!ret && gpio->bus.four_bit)
		ret = rw1063_gpio_write_cycle(gpio, ctlr, rs, op << 4 & 0xff);
	if (ret)
		return ret;

	/* Sleep for as long as the fastest part is busy. */
	if (gpio->polling)
		gpio->poll_from[ctlr] = ktime_add_ns(ktime_get(), busy_ns / RW1063_OSC_FAST_KHZ *
								  RW1063_OSC_SLOW_KHZ);
	rw1063_hold_off(&gpio->bus, ctlr, busy_ns);

	return 0;
}

static int rw1063_gpio_send(struct rw1063_bus *bus, unsigned int ctlr, const u16 *ops,
			    unsigned int count)
{
	struct rw1063_gpio *gpio = to_rw1063_gpio(bus);
	int ret = 0;

	while (count-- && !ret)
		ret = send_op(gpio, ctlr, *ops++);

	return ret;
}

/* One pulse of E, which the controller may take as an instruction or as half of one. */
static int pulse(struct rw1063_gpio *gpio, unsigned int ctlr, u8 value, u32 wait_ns)
{
	int ret = rw1063_gpio_write_cycle(gpio, ctlr, false, value);

	gpio->poll_from[ctlr] = 0;
	gpio->polling = gpio->readable && !gpio->slow;
	rw1063_hold_off(&gpio->bus, ctlr, max(wait_ns, gpio->bus.config.timing.data_ns));

	return ret;
}

static int rw1063_gpio_wake(struct rw1063_bus *bus, unsigned int ctlr)
{
	const u8 eight_bit = RW1063_FUNCTION | RW1063_FUNCTION_8BIT;
	struct rw1063_gpio *gpio = to_rw1063_gpio(bus);
	/* The first pulse may complete a pending half byte, making it a Home. */
	u32 first_ns = max_t(u32, WAKE_FIRST_NS, bus->config.timing.clear_ns);
	int ret;

	ret = pulse(gpio, ctlr, eight_bit, first_ns);
	ret = ret ?: pulse(gpio, ctlr, eight_bit, WAKE_NEXT_NS);
	ret = ret ?: pulse(gpio, ctlr, eight_bit, WAKE_NEXT_NS);
	if (ret || !bus->four_bit)
		return ret;

	return pulse(gpio, ctlr, RW1063_FUNCTION, WAKE_NEXT_NS);
}

/*
 * The datasheets' start-up passes through one-line mode, which shows. These
 * four pulses do not. On four lines they are the nibbles 8, 3, 8, 2:
 *
 *   in step:       83 82       two harmless addresses
 *   half a byte:   x8 38 2x    to 8-bit mode and back
 *   in 8-bit mode: 8x 3x 8x 2x to 4-bit mode
 *
 * On eight lines they are an address and three times the right Function Set,
 * two of which make a 33 for a controller that has fallen into 4-bit mode.
 * Either way x8 is never Clear or Home, so no wait is long.
 */
static int rw1063_gpio_resync(struct rw1063_bus *bus, unsigned int ctlr, u8 function)
{
	const u8 four[] = { 0x80, 0x30, 0x80, 0x20 };
	const u8 eight[] = { 0x80, function, function, function };
	const u8 *values = bus->four_bit ? four : eight;
	unsigned int i;
	int ret = 0;

	for (i = 0; i < ARRAY_SIZE(four) && !ret; i++)
		ret = pulse(to_rw1063_gpio(bus), ctlr, values[i], 0);

	return ret;
}

static int rw1063_gpio_ping(struct rw1063_bus *bus, unsigned int ctlr)
{
	return gpiod_direction_output(to_rw1063_gpio(bus)->lines[RW1063_LINE_E + ctlr], 0);
}

static const struct rw1063_bus_ops rw1063_gpio_ops = {
	.send = rw1063_gpio_send,
	.check = rw1063_gpio_check,
	.ping = rw1063_gpio_ping,
	.wake = rw1063_gpio_wake,
	.resync = rw1063_gpio_resync,
};

static int get_lines(struct rw1063_gpio *gpio, const char *name, unsigned int first,
		     unsigned int count)
{
	struct device *dev = gpio->bus.dev;
	unsigned int i;

	for (i = 0; i < count; i++) {
		struct gpio_desc *line = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);

		if (IS_ERR(line))
			return dev_err_probe(dev, PTR_ERR(line),
					     "cannot get entry %u of %s-gpios: name a pin that exists and is free\n",
					     i, name);
		gpio->lines[first + i] = line;
		gpio->fallible |= gpiod_cansleep(line);
	}

	return 0;
}

/*
 * A PCF8574 powers up with every line high, which is a read cycle in progress.
 * So E is lowered first and R/W next, before any data line is driven.
 */
static int get_all_lines(struct rw1063_gpio *gpio)
{
	struct device *dev = gpio->bus.dev;
	int width = gpiod_count(dev, "data");
	int controllers = gpiod_count(dev, "enable");
	bool has_rw = gpiod_count(dev, "rw") > 0;
	int ret;

	if (width != 4 && width != 8)
		return dev_err_probe(dev, -EINVAL,
				     "data-gpios has %d lines: give 4 (DB4 to DB7) or 8 (DB0 to DB7)\n",
				     max(width, 0));
	if (controllers < 1 || controllers > RW1063_GPIO_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios has %d lines: give 1, or 2 for a 40x4 module\n",
				     max(controllers, 0));

	gpio->readable = device_property_read_bool(dev, "rockworks,readable");
	if (gpio->readable && !has_rw)
		return dev_err_probe(dev, -EINVAL,
				     "rockworks,readable needs rw-gpios: wire R/W (overlay: pin_rw) or drop the property\n");

	gpio->bus.controllers = controllers;
	gpio->bus.four_bit = width == 4;
	gpio->data_mask = GENMASK(RW1063_LINE_DB7, BITS_PER_BYTE - width);

	ret = get_lines(gpio, "enable", RW1063_LINE_E, controllers);
	ret = ret ?: get_lines(gpio, "rw", RW1063_LINE_RW, has_rw);
	ret = ret ?: get_lines(gpio, "rs", RW1063_LINE_RS, 1);

	return ret ?: get_lines(gpio, "data", BITS_PER_BYTE - width, width);
}

/* Nothing tells how fast an expander is, so take the best of three harmless accesses. */
static void measure_costs(struct rw1063_gpio *gpio)
{
	struct rw1063_bus *bus = &gpio->bus;
	/* Two accesses for each pulse of E; a jump also changes RS twice. */
	u32 accesses = bus->four_bit ? 4 : 2;
	u32 access_ns = gpio->fallible ? MAX_ACCESS_NS : 0;
	unsigned int i;

	for (i = 0; i < 3 && access_ns; i++) {
		ktime_t start = ktime_get();

		rw1063_gpio_ping(bus, 0);
		access_ns = min_t(s64, access_ns, ktime_sub(ktime_get(), start));
	}

	gpio->slow = access_ns >= SLOW_ACCESS_NS;
	bus->data_ns = bus->config.timing.data_ns + accesses * access_ns;
	bus->jump_ns = bus->config.timing.instruction_ns + (accesses + 2) * access_ns;
}

static int rw1063_gpio_probe(struct platform_device *pdev)
{
	struct rw1063_gpio *gpio;
	struct rw1063_bus *bus;
	int ret;

	gpio = devm_kzalloc(&pdev->dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	bus = &gpio->bus;
	bus->dev = &pdev->dev;
	bus->ops = &rw1063_gpio_ops;

	ret = get_all_lines(gpio) ?: rw1063_read_config(bus);
	if (ret)
		return ret;

	measure_costs(gpio);

	return devm_rw1063_register(bus);
}

static void rw1063_gpio_shutdown(struct platform_device *pdev)
{
	rw1063_shutdown(&pdev->dev);
}

static const struct of_device_id rw1063_gpio_of_ids[] = {
	{ .compatible = RW1063_COMPATIBLE },
	{ .compatible = S6A0069_COMPATIBLE },
	{ }
};
MODULE_DEVICE_TABLE(of, rw1063_gpio_of_ids);

static struct platform_driver rw1063_gpio_driver = {
	.driver = {
		.name = "rw1063-gpio",
		.of_match_table = rw1063_gpio_of_ids,
		.pm = pm_sleep_ptr(&rw1063_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
	.probe = rw1063_gpio_probe,
	.shutdown = rw1063_gpio_shutdown,
};
module_platform_driver(rw1063_gpio_driver);

MODULE_DESCRIPTION("RW1063 and HD44780-family character LCDs on GPIOs");
MODULE_LICENSE("GPL");
