// SPDX-License-Identifier: GPL-2.0
/*
 * The five keys of Adafruit's plate, as an input device.
 *
 * The plate wires no interrupt, so they have to be polled, and Raspberry Pi OS's
 * kernels are built without gpio-keys-polled.
 */
#include <linux/gpio/consumer.h>
#include <linux/input.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

/*
 * The time between two polls of the keys. A read takes 0.4 ms at 100 kHz, which is under 1% of
 * this.
 */
#define POLL_MS		60

/*
 * How long a poll takes if the bus is stuck. A Raspberry Pi's I2C adapters hold a stuck bus for 1
 * s at each attempt, and the kernel's expander driver may not report that. So after a poll of
 * half that time the wait doubles, up to twice the longest between the display's own attempts.
 */
#define STUCK_MS	500
#define FIRST_WAIT_MS	2000
#define LONGEST_WAIT_MS	40000

/* In the order of key-gpios. */
static const unsigned int rw1063_key_codes[] = {
	KEY_SELECT, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT
};

#define KEYS		ARRAY_SIZE(rw1063_key_codes)
#define ALL_KEYS	(BIT(KEYS) - 1)

struct rw1063_keys {
	struct gpio_descs *lines;
	int pressed;
	/* The wait before the next poll while the bus is stuck; else 0. */
	unsigned int stuck_ms;
};

/* Returns the mask of the keys that are pressed, or a negative error. */
static int rw1063_keys_read(struct gpio_descs *lines)
{
	unsigned long pressed = 0;
	int ret;

	ret = gpiod_get_array_value_cansleep(KEYS, lines->desc, lines->info, &pressed);
	if (ret)
		return ret;

	/* An expander may fill in the bits of its other pins too. */
	pressed &= ALL_KEYS;

	return pressed == ALL_KEYS ? -EIO : pressed;
}

/*
 * In Linux 6.1, pinctrl-mcp23s08 reports a read that has failed as a low level, which is a
 * pressed key. So a change counts only if a second read agrees, and all five keys at once
 * are taken for a plate that does not answer.
 */
static void rw1063_keys_report(struct input_dev *input)
{
	struct rw1063_keys *keys = input_get_drvdata(input);
	int pressed = rw1063_keys_read(keys->lines);
	unsigned int i;

	if (pressed < 0 || pressed == keys->pressed || pressed != rw1063_keys_read(keys->lines))
		return;

	keys->pressed = pressed;
	for (i = 0; i < KEYS; i++)
		input_report_key(input, rw1063_key_codes[i], pressed & BIT(i));
	input_sync(input);
}

/*
 * Read the keys, and report their changes. A stuck bus is tried with one key, because in Linux
 * 6.1 each takes a read of its own.
 */
static void rw1063_keys_poll(struct input_dev *input)
{
	struct rw1063_keys *keys = input_get_drvdata(input);
	ktime_t start = ktime_get();

	if (keys->stuck_ms)
		gpiod_get_value_cansleep(keys->lines->desc[0]);
	else
		rw1063_keys_report(input);

	if (ktime_ms_delta(ktime_get(), start) < STUCK_MS)
		keys->stuck_ms = 0;
	else
		keys->stuck_ms = clamp_t(u32, 2 * keys->stuck_ms, FIRST_WAIT_MS, LONGEST_WAIT_MS);
	input_set_poll_interval(input, keys->stuck_ms ?: POLL_MS);
}

static int rw1063_keys_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct rw1063_keys *keys;
	struct input_dev *input;
	unsigned int i, unit;
	int ret;

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	if (!keys)
		return -ENOMEM;

	keys->lines = devm_gpiod_get_array(dev, "key", GPIOD_IN);
	if (IS_ERR(keys->lines))
		return dev_err_probe(dev, PTR_ERR(keys->lines),
				     "cannot get key-gpios: name pins that exist and are free\n");
	if (keys->lines->ndescs != KEYS)
		return dev_err_probe(dev, -EINVAL,
				     "key-gpios has %u lines: give select, right, down, up and left\n",
				     keys->lines->ndescs);

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	/* The keys of a further display's plate have a device called "lcd1-keys", or so. */
	input->name = sscanf(dev_name(dev), "lcd%u-", &unit) == 1 ? dev_name(dev) : "lcd-keys";
	input->id.bustype = BUS_HOST;
	input_set_drvdata(input, keys);
	for (i = 0; i < KEYS; i++)
		input_set_capability(input, EV_KEY, rw1063_key_codes[i]);

	ret = input_setup_polling(input, rw1063_keys_poll);
	if (ret)
		return ret;
	input_set_poll_interval(input, POLL_MS);

	return input_register_device(input);
}

static const struct of_device_id rw1063_keys_of_ids[] = {
	{ .compatible = "adafruit,lcd-plate-keys" },
	{ }
};
MODULE_DEVICE_TABLE(of, rw1063_keys_of_ids);

static struct platform_driver rw1063_keys_driver = {
	.driver = {
		.name = "rw1063-keys",
		.of_match_table = rw1063_keys_of_ids,
	},
	.probe = rw1063_keys_probe,
};
module_platform_driver(rw1063_keys_driver);

MODULE_DESCRIPTION("The keys of Adafruit's character LCD plate");
MODULE_LICENSE("GPL");
