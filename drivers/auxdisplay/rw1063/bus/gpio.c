// SPDX-License-Identifier: GPL-2.0
/* The parallel interface on GPIOs: 4 or 8 data lines, and one or two controllers. */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "gpio-expander.h"
#include "gpio.h"

#define BUSY_FLAG		BIT(7)

/*
 * A poll that finds the controller busy delays the next by a whole read cycle, so it is
 * best to poll once, just after it has finished. The time for that is learnt: it grows
 * by about a percent when a first poll is too early, and shrinks slowly otherwise. It
 * stays between those of the fastest and the slowest oscillator that are allowed.
 */
#define PACE_ONE		8192
#define PACE_MIN		(PACE_ONE * RW1063_OSC_SLOW_KHZ / RW1063_OSC_FAST_KHZ)
#define PACE_STEP		64

static void rw1063_gpio_learn_pace(struct rw1063_gpio *gpio, bool too_early)
{
	gpio->pace = clamp_t(int, too_early ? gpio->pace + PACE_STEP : gpio->pace - 1,
			     PACE_MIN, PACE_ONE);
}

/*
 * Bring bus->ready_at forward to when the busy flag drops. If the flag stays high
 * for twice as long as the slowest part takes, it is ignored until the next refresh.
 */
static int rw1063_gpio_poll(struct rw1063_gpio *gpio, unsigned int ctlr)
{
	struct rw1063_bus *bus = &gpio->bus;
	ktime_t from = gpio->poll_from[ctlr], latest = bus->ready_at[ctlr];
	ktime_t timeout = ktime_add(latest, 2 * ktime_sub(latest, from));
	unsigned int polls = 0;
	u32 pulses_ns;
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
		polls++;
	} while (status && !late);
	rw1063_gpio_learn_pace(gpio, polls > 1);

	if (status) {
		gpio->polling = false;
		if (!gpio->warned)
			dev_warn(bus->dev, "the busy flag stays high, so fixed waits are used: check DB7\n");
		gpio->warned = true;
	}

	/*
	 * The datasheet asks for half a period of the oscillator from the flag's drop to the
	 * next write's fall of E. That pulse is a part of it, and so is a second nibble's.
	 */
	pulses_ns = (1 + bus->four_bit) * E_HIGH_NS;
	rw1063_hold_off(bus, ctlr, max(bus->config.timing.period_ns / 2, pulses_ns) - pulses_ns);

	return 0;
}

static int rw1063_gpio_send(struct rw1063_bus *bus, unsigned int ctlr, const u16 *ops,
			    unsigned int count)
{
	struct rw1063_gpio *gpio = to_rw1063_gpio(bus);
	int ret;

	for (; count--; ops++) {
		u64 slowest_ns = rw1063_busy_ns(&bus->config.timing, *ops);

		ret = rw1063_gpio_poll(gpio, ctlr);
		if (ret)
			return ret;

		ret = rw1063_parallel_send(bus, ctlr, ops, 1);
		if (ret)
			return ret;

		if (gpio->polling)
			gpio->poll_from[ctlr] = ktime_add_ns(ktime_get(),
							     slowest_ns * gpio->pace / PACE_ONE);
	}

	return 0;
}

/*
 * Bring the lines to rest, and forget any poll that is due. Pulses come next, and the busy flag
 * cannot be read until they have set the width.
 */
static int rw1063_gpio_prepare(struct rw1063_bus *bus, unsigned int ctlr)
{
	struct rw1063_gpio *gpio = to_rw1063_gpio(bus);

	gpio->poll_from[ctlr] = 0;
	gpio->polling = gpio->readable && !gpio->slow;

	return rw1063_gpio_restore_expander(gpio);
}

static int rw1063_gpio_detect(struct rw1063_bus *bus, unsigned int ctlr, bool explain)
{
	struct rw1063_gpio *gpio = to_rw1063_gpio(bus);
	int ret = gpio->claimed ? 0 : rw1063_gpio_claim_lines(gpio, false);

	if (!ret)
		ret = rw1063_gpio_prepare(bus, ctlr);
	if (ret && ret != -ETIMEDOUT && explain && !ctlr)
		dev_err_probe(bus->dev, -ENXIO,
			      "no backpack answers (%d): try lcdctl doctor --probe, and check its power, SDA and SCL\n",
			      ret);
	if (ret)
		return ret == -EPROBE_DEFER ? -ENXIO : ret;

	return gpio->readable ? rw1063_gpio_check_wiring(bus, ctlr, explain) : 0;
}

static int rw1063_gpio_backlight(struct rw1063_bus *bus, unsigned int ctlr, bool on)
{
	return gpiod_direction_output(to_rw1063_gpio(bus)->lines[RW1063_LINE_BACKLIGHT], on);
}

#define GPIO_DISPLAY_OPS			\
	.interface = RW1063_ON_PARALLEL,	\
	.send = rw1063_gpio_send,		\
	.detect = rw1063_gpio_detect,		\
	.prepare = rw1063_gpio_prepare,		\
	.cycle = rw1063_gpio_write_cycle

static const struct rw1063_bus_ops rw1063_gpio_ops = { GPIO_DISPLAY_OPS };

/* For a display that has backlight-gpios. */
static const struct rw1063_bus_ops rw1063_gpio_light_ops = {
	GPIO_DISPLAY_OPS,
	.backlight = rw1063_gpio_backlight,
};

static const struct rw1063_model *rw1063_gpio_model(struct platform_device *pdev)
{
	const struct platform_device_id *id = platform_get_device_id(pdev);

	return id ? (const void *)id->driver_data : device_get_match_data(&pdev->dev);
}

static int rw1063_gpio_probe(struct platform_device *pdev)
{
	struct rw1063_gpio *gpio;
	int ret;

	gpio = devm_kzalloc(&pdev->dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return -ENOMEM;

	gpio->bus.dev = &pdev->dev;
	gpio->bus.node = dev_fwnode(&pdev->dev);
	gpio->bus.model = rw1063_gpio_model(pdev);
	gpio->bus.ops = gpiod_count(&pdev->dev, "backlight") > 0 ? &rw1063_gpio_light_ops :
								   &rw1063_gpio_ops;
	gpio->pace = PACE_MIN;
	if (!gpio->bus.model)
		return -ENODEV;

	ret = rw1063_gpio_count_lines(gpio);
	if (ret)
		return ret;

	ret = rw1063_read_config(&gpio->bus);
	if (ret)
		return ret;

	ret = devm_add_action(&pdev->dev, rw1063_gpio_release_lines, gpio);
	if (ret)
		return ret;

	/* With its expander absent the display starts offline, and the lines are claimed later. */
	ret = rw1063_gpio_claim_lines(gpio, true);
	if (ret == -EPROBE_DEFER)
		return dev_err_probe(&pdev->dev, ret, "the GPIOs' controller is not there yet\n");
	if (ret && ret != -ENXIO && ret != -ETIMEDOUT)
		return ret;

	return devm_rw1063_register(&gpio->bus);
}

static void rw1063_gpio_shutdown(struct platform_device *pdev)
{
	rw1063_shutdown(&pdev->dev);
}

static const struct of_device_id rw1063_gpio_of_ids[] = {
	RW1063_MODELS(RW1063_OF_ID),
	{ }
};
MODULE_DEVICE_TABLE(of, rw1063_gpio_of_ids);

/*
 * The names that it binds to. A software node has no compatible, so a device that has one goes by
 * its name.
 */
static const struct platform_device_id rw1063_gpio_ids[] = {
	RW1063_MODELS(RW1063_NAME_ID),
	{ }
};

static struct platform_driver rw1063_gpio_driver = {
	.driver = {
		.name = "rw1063-gpio",
		.of_match_table = rw1063_gpio_of_ids,
		.pm = pm_sleep_ptr(&rw1063_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
	.id_table = rw1063_gpio_ids,
	.probe = rw1063_gpio_probe,
	.shutdown = rw1063_gpio_shutdown,
};

static int __init rw1063_gpio_init(void)
{
	int ret = platform_driver_register(&rw1063_gpio_driver);

	if (ret)
		return ret;

	ret = rw1063_expander_watch(&rw1063_gpio_driver.driver);
	if (ret)
		platform_driver_unregister(&rw1063_gpio_driver);

	return ret;
}
module_init(rw1063_gpio_init);

static void __exit rw1063_gpio_exit(void)
{
	rw1063_expander_unwatch();
	platform_driver_unregister(&rw1063_gpio_driver);
}
module_exit(rw1063_gpio_exit);

MODULE_DESCRIPTION("RW1063 and HD44780-family character LCDs on GPIOs");
MODULE_LICENSE("GPL");
