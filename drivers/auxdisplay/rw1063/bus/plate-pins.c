// SPDX-License-Identifier: GPL-2.0
/*
 * Offers the plate's keys and lights as GPIOs, and adds devices for their nodes. So
 * leds-gpio and rw1063-keys drive them, and come and go with the plate.
 */
#include <linux/gpio/driver.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>

#include "../compat.h"
#include "plate.h"

/* Their nodes are "lcd-" and this, and their devices start with the display's name instead. */
static const char * const rw1063_child_names[] = { "leds", "keys" };

struct rw1063_pins {
	struct gpio_chip chip;
	char label[sizeof("lcd7-plate")];
	struct platform_device *children[ARRAY_SIZE(rw1063_child_names)];
};

static int rw1063_pin_get_direction(struct gpio_chip *chip, unsigned int pin)
{
	return pin < PLATE_KEY_PINS ? GPIO_LINE_DIRECTION_IN : GPIO_LINE_DIRECTION_OUT;
}

static int rw1063_pin_direction_input(struct gpio_chip *chip, unsigned int pin)
{
	return pin < PLATE_KEY_PINS ? 0 : -EINVAL;
}

/*
 * Ask for a pin's level. The display's worker sends the level, and sends it again after any
 * fault.
 */
static int rw1063_pin_direction_output(struct gpio_chip *chip, unsigned int pin, int level)
{
	struct rw1063_plate *plate = gpiochip_get_data(chip);

	if (pin < PLATE_KEY_PINS)
		return -EINVAL;

	assign_bit(pin, &plate->outputs, level);
	rw1063_request_update(&plate->backpack->bus);

	return 0;
}

static RW1063_GPIO_SET_RESULT rw1063_pin_set(struct gpio_chip *chip, unsigned int pin, int level)
{
	return (RW1063_GPIO_SET_RESULT)rw1063_pin_direction_output(chip, pin, level);
}

static int rw1063_pin_get_multiple(struct gpio_chip *chip, unsigned long *mask,
				   unsigned long *levels)
{
	struct rw1063_plate *plate = gpiochip_get_data(chip);
	unsigned long keys = *mask & (BIT(PLATE_KEY_PINS) - 1);
	int port = keys ? rw1063_plate_read_keys(plate) : 0;

	*levels = (port & keys) | (READ_ONCE(plate->outputs) & *mask & ~keys);

	return min(port, 0);
}

static int rw1063_pin_get(struct gpio_chip *chip, unsigned int pin)
{
	unsigned long mask = BIT(pin), level;

	return rw1063_pin_get_multiple(chip, &mask, &level) ?: !!level;
}

/*
 * Remove the devices of the keys and the lights. If the overlay is being removed, the kernel has
 * destroyed them already.
 */
static void rw1063_remove_children(void *data)
{
	struct rw1063_pins *pins = data;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pins->children); i++) {
		if (pins->children[i])
			of_platform_device_destroy(&pins->children[i]->dev, NULL);
		platform_device_put(pins->children[i]);
	}
}

/*
 * Add the devices of the keys and the lights. Programs find the keys at
 * /sys/devices/platform/lcd-keys, so the devices have no parent.
 */
static void rw1063_add_children(const struct rw1063_bus *bus, struct rw1063_pins *pins)
{
	char name[sizeof("lcd7-leds")];
	struct device *dev = bus->dev;
	struct device_node *node;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pins->children); i++) {
		snprintf(name, sizeof(name), "lcd-%s", rw1063_child_names[i]);
		node = of_get_child_by_name(dev->of_node, name);
		if (!of_device_is_available(node)) {
			of_node_put(node);
			continue;
		}

		snprintf(name, sizeof(name), "%s-%s", bus->name, rw1063_child_names[i]);
		pins->children[i] = of_platform_device_create(node, name, NULL);
		if (pins->children[i])
			get_device(&pins->children[i]->dev);
		else
			dev_warn(dev, "cannot add %s: is that name taken?\n", name);
		of_node_put(node);
	}
}

/* Offer the plate's pins as GPIOs. Call this after the display has been registered. */
int devm_rw1063_plate_add_pins(struct rw1063_backpack *backpack)
{
	const struct rw1063_bus *bus = &backpack->bus;
	struct device *dev = bus->dev;
	struct rw1063_pins *pins = devm_kzalloc(dev, sizeof(*pins), GFP_KERNEL);
	int ret;

	if (!pins)
		return -ENOMEM;

	if (bus->unit && !bus->config.has_unit)
		dev_warn(dev, "its lights still follow /dev/lcd: give the overlay unit=%u\n",
			 bus->unit);

	snprintf(pins->label, sizeof(pins->label), "%s-plate", bus->name);
	pins->chip = (struct gpio_chip){
		.label = pins->label, .parent = dev, .owner = THIS_MODULE,
		.base = -1, .ngpio = PLATE_PINS, .can_sleep = true,
		.get_direction = rw1063_pin_get_direction,
		.direction_input = rw1063_pin_direction_input,
		.direction_output = rw1063_pin_direction_output,
		.get = rw1063_pin_get,
		.get_multiple = rw1063_pin_get_multiple,
		.set = rw1063_pin_set,
	};

	/* Without their GPIOs they defer until this probe has ended, as fw_devlink expects. */
	rw1063_add_children(bus, pins);
	ret = devm_gpiochip_add_data(dev, &pins->chip, backpack->chip_data);
	if (ret) {
		rw1063_remove_children(pins);
		return dev_err_probe(dev, ret, "cannot offer the plate's pins\n");
	}

	return devm_add_action_or_reset(dev, rw1063_remove_children, pins);
}
