// SPDX-License-Identifier: GPL-2.0
/* Single cycles of the 6800-style parallel bus. */
#include <linux/delay.h>

#include "gpio.h"

/* The worst figures of all the modules' datasheets. */
#define E_CYCLE_NS		1200
/* This also covers the data set-up (195 ns) and the read access time (360 ns). */
#define E_HIGH_NS		450
#define ADDRESS_SETUP_NS	60
/* This also covers the data hold (10 ns). */
#define ADDRESS_HOLD_NS		20

#define ADDRESS_LINES		(BIT(RW1063_LINE_RS) | BIT(RW1063_LINE_RW))

/* Set the lines in @mask, in one access, leaving out those that do not change. */
static int set_lines(struct rw1063_gpio *gpio, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (gpio->levels ^ levels) & mask, values = 0;
	struct gpio_desc *lines[RW1063_LINES];
	unsigned int line, count = 0;

	for_each_set_bit(line, &changed, RW1063_LINES) {
		if (levels & BIT(line))
			values |= BIT(count);
		lines[count++] = gpio->lines[line];
	}
	gpio->levels ^= changed;

	if (count > 1)
		return gpiod_set_array_value_cansleep(count, lines, NULL, &values);

	/* Most often it is E alone, and this way is the quicker. */
	if (count)
		gpiod_set_value_cansleep(lines[0], values);

	return 0;
}

/*
 * Most kernels drop the error when a line is set, but not when it is made an
 * output. On an expander that is the same single transfer, and shows it is there.
 */
static int lower_e(struct rw1063_gpio *gpio, unsigned int ctlr)
{
	unsigned int e = RW1063_LINE_E + ctlr;
	int ret = 0;

	if (gpio->fallible)
		ret = gpiod_direction_output(gpio->lines[e], 0);
	else
		gpiod_set_value_cansleep(gpio->lines[e], 0);
	gpio->levels &= ~BIT(e);

	ndelay(ADDRESS_HOLD_NS);
	rw1063_hold_off(&gpio->bus, ctlr, E_CYCLE_NS - E_HIGH_NS);

	return ret;
}

/* Make the data lines outputs again, showing @value. */
int rw1063_gpio_drive(struct rw1063_gpio *gpio, u8 value)
{
	unsigned long mask = gpio->data_mask;
	unsigned int line;
	int ret;

	if (!gpio->reading)
		return 0;

	ret = set_lines(gpio, BIT(RW1063_LINE_RW), 0);
	for_each_set_bit(line, &mask, BITS_PER_BYTE)
		ret = ret ?: gpiod_direction_output(gpio->lines[line], !!(value & BIT(line)));
	if (ret)
		return ret;

	gpio->levels = (gpio->levels & ~mask) | (value & mask);
	gpio->reading = false;
	ndelay(ADDRESS_SETUP_NS);

	return 0;
}

/* Write the wired bits of @value, as soon as the controller is ready. */
int rw1063_gpio_write_cycle(struct rw1063_gpio *gpio, unsigned int ctlr, bool rs, u8 value)
{
	unsigned long levels = value | (rs ? BIT(RW1063_LINE_RS) : 0);
	unsigned long e = BIT(RW1063_LINE_E + ctlr);
	int ret;

	ret = rw1063_gpio_drive(gpio, value);
	if (ret)
		return ret;

	/*
	 * RS must be steady before E rises, but the data only before it falls. So
	 * on an expander the data goes with E's rise, and saves a transfer.
	 */
	if (!gpio->slow || (gpio->levels ^ levels) & ADDRESS_LINES) {
		ret = set_lines(gpio, gpio->data_mask | ADDRESS_LINES, levels);
		if (ret)
			return ret;
		rw1063_hold_off(&gpio->bus, ctlr, ADDRESS_SETUP_NS);
	}

	rw1063_wait_until(gpio->bus.ready_at[ctlr]);
	ret = set_lines(gpio, gpio->data_mask | e, levels | e);
	ndelay(E_HIGH_NS);

	return lower_e(gpio, ctlr) ?: ret;
}

/* Returns those of the data lines in @wanted, or an error. */
static int read_cycle(struct rw1063_gpio *gpio, unsigned int ctlr, unsigned long wanted)
{
	unsigned long e = BIT(RW1063_LINE_E + ctlr);
	unsigned int line;
	int ret;

	rw1063_wait_until(gpio->bus.ready_at[ctlr]);
	ret = set_lines(gpio, e, e);
	ndelay(E_HIGH_NS);

	for (line = 0; wanted >> line && ret >= 0; line++) {
		int level = wanted & BIT(line) ? gpiod_get_value_cansleep(gpio->lines[line]) : 0;

		ret = level < 0 ? level : ret | level << line;
	}

	return lower_e(gpio, ctlr) ?: ret;
}

/* Returns the @bits of a byte, or an error. Leaves the data lines as inputs. */
int rw1063_gpio_read_byte(struct rw1063_gpio *gpio, unsigned int ctlr, bool rs, u8 bits)
{
	unsigned long inputs = gpio->reading ? 0 : gpio->data_mask;
	int ret = 0, high, low;
	unsigned int line;

	/* The module drives 5 V. */
	if (WARN_ON_ONCE(!gpio->readable))
		return -EPERM;

	gpio->reading = true;
	for_each_set_bit(line, &inputs, BITS_PER_BYTE)
		ret = ret ?: gpiod_direction_input(gpio->lines[line]);
	ret = ret ?: set_lines(gpio, ADDRESS_LINES, rs ? ADDRESS_LINES : BIT(RW1063_LINE_RW));
	if (ret)
		return ret;
	rw1063_hold_off(&gpio->bus, ctlr, ADDRESS_SETUP_NS);

	high = read_cycle(gpio, ctlr, bits & gpio->data_mask);
	if (high < 0 || !gpio->bus.four_bit)
		return high;

	low = read_cycle(gpio, ctlr, bits << 4 & gpio->data_mask);

	return low < 0 ? low : high | low >> 4;
}
