// SPDX-License-Identifier: GPL-2.0
/* A GPIO chip with the module's lines on it: the parallel bus, RS for SPI, and the backlight. */
#include <linux/gpio/machine.h>

#include "rig.h"

#define LABEL	"rw1063-test"

static int fake_gpio_output(struct gpio_chip *chip, unsigned int pin, int level)
{
	struct rig *rig = gpiochip_get_data(chip);
	enum model_bus bus = rig->model.sheet->bus;
	struct model_lines lines = { };

	assign_bit(pin, &rig->levels, level);
	lines.rs = rig->levels & BIT(PIN_RS);
	lines.e = rig->levels & BIT(PIN_E);
	lines.data = rig->levels | (bus == ON_FOUR_LINES ? 0x0f : 0);

	if (pin == PIN_LIGHT)
		WRITE_ONCE(rig->model.lit, level);
	else if (bus != ON_SPI)
		model_set_lines(&rig->model, lines, ktime_get());

	return 0;
}

static RW1063_GPIO_SET_RESULT fake_gpio_set(struct gpio_chip *chip, unsigned int pin, int level)
{
	return (RW1063_GPIO_SET_RESULT)fake_gpio_output(chip, pin, level);
}

static int fake_gpio_get(struct gpio_chip *chip, unsigned int pin)
{
	return test_bit(pin, &((struct rig *)gpiochip_get_data(chip))->levels);
}

static int fake_gpio_direction(struct gpio_chip *chip, unsigned int pin)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int fake_gpio_request(struct gpio_chip *chip, unsigned int pin)
{
	set_bit(pin, &((struct rig *)gpiochip_get_data(chip))->requested);

	return 0;
}

static void fake_gpio_free(struct gpio_chip *chip, unsigned int pin)
{
	clear_bit(pin, &((struct rig *)gpiochip_get_data(chip))->requested);
}

/* Add the pins from @first to @last to the table, as the list @name. */
static void fake_gpio_wire(struct rig *rig, const char *name, unsigned int first, unsigned int last)
{
	struct gpiod_lookup *entry = rig->lookup->table;
	unsigned int i;

	while (entry->key)
		entry++;
	for (i = 0; first + i <= last && strcmp(name, rig->missing ?: ""); i++)
		entry[i] = (struct gpiod_lookup)GPIO_LOOKUP_IDX(LABEL, first + i, name, i, 0);
}

/* Linux 6.1 finds no GPIOs in a software node, so they are in a table for the device @consumer. */
void rig_gpio_add(struct rig *rig, const char *consumer)
{
	enum model_bus bus = rig->model.sheet->bus;
	struct gpiod_lookup_table *lookup;

	rig->chip = (struct gpio_chip){
		.label = LABEL, .owner = THIS_MODULE, .base = -1, .ngpio = RIG_PINS,
		.request = fake_gpio_request, .free = fake_gpio_free,
		.get_direction = fake_gpio_direction, .direction_output = fake_gpio_output,
		.set = fake_gpio_set, .get = fake_gpio_get,
	};
	lookup = kunit_kzalloc(rig->test, struct_size(lookup, table, RIG_PINS + 1), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(rig->test, lookup);
	KUNIT_ASSERT_EQ(rig->test, gpiochip_add_data(&rig->chip, rig), 0);

	rig->lookup = lookup;
	lookup->dev_id = consumer;
	if (bus != ON_BACKPACK)
		fake_gpio_wire(rig, "backlight", PIN_LIGHT, PIN_LIGHT);
	if (bus != ON_BACKPACK && bus != ON_I2C)
		fake_gpio_wire(rig, "rs", PIN_RS, PIN_RS);
	if (bus == ON_FOUR_LINES || bus == ON_EIGHT_LINES) {
		fake_gpio_wire(rig, "enable", PIN_E, PIN_E);
		fake_gpio_wire(rig, "data", bus == ON_FOUR_LINES ? 4 : 0, 7);
	}
	gpiod_add_lookup_table(lookup);
}

void rig_gpio_remove(struct rig *rig)
{
	if (!rig->lookup)
		return;

	KUNIT_EXPECT_EQ(rig->test, rig->requested, 0);
	gpiod_remove_lookup_table(rig->lookup);
	gpiochip_remove(&rig->chip);
	rig->lookup = NULL;
}
