// SPDX-License-Identifier: GPL-2.0
/* Single read and write cycles of the 6800-style parallel bus, on GPIOs. */
#include <linux/delay.h>

#include "gpio.h"

/*
 * Wake up this long before the controller is ready. That hides the time that it
 * takes to leave a sleep, wake a Pi 5's PCIe link (2 us) and set the lines up.
 */
#define HEAD_START_NS		6000

#define ADDRESS_LINES		(BIT(RW1063_LINE_RS) | BIT(RW1063_LINE_RW))

/*
 * Set the data lines in one transfer. Its error may be lost, but then no harm is done:
 * E's rise sends the same levels again, and that reports.
 */
static int rw1063_gpio_set_port(struct rw1063_gpio *gpio)
{
	unsigned int first = __ffs(gpio->data_mask);
	unsigned long levels = gpio->levels >> first;

	return gpiod_set_array_value_cansleep(BITS_PER_BYTE - first, gpio->lines + first, NULL,
					      &levels);
}

/*
 * Set those lines in @mask that change, from DB0 to E, and return once the pins have changed.
 *
 * On a Raspberry Pi 4 or 5 a write is posted: it can reach the pin after the delay
 * that follows it (raspberrypi/linux#5554, #6279). Reading a line back waits for it.
 *
 * On an expander, gpiod_set_value_cansleep() and its array form drop the bus's
 * error in most kernels. gpiod_direction_output() returns it, so that is used
 * there, although it costs a transfer for each line.
 */
static int rw1063_gpio_set_lines(struct rw1063_gpio *gpio, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (gpio->levels ^ levels) & mask;
	struct gpio_desc *posted = NULL;
	int ret = 0;

	gpio->levels ^= changed;
	if (gpio->shared_port && hweight8(changed) > 1) {
		ret = rw1063_gpio_set_port(gpio);
		changed &= ~(unsigned long)U8_MAX;
	}

	for (; changed && !ret; changed &= changed - 1) {
		unsigned int line = __ffs(changed);
		bool level = levels & BIT(line);

		if (gpio->on_expander & BIT(line)) {
			ret = gpiod_direction_output(gpio->lines[line], level);
		} else {
			posted = gpio->lines[line];
			gpiod_set_value(posted, level);
		}
	}

	if (posted)
		gpiod_get_value(posted);

	return ret;
}

/* Set RS and R/W, and keep E from rising until they have settled. */
static int rw1063_gpio_address(struct rw1063_gpio *gpio, unsigned long levels)
{
	unsigned int ctlr;
	int ret;

	if (!((gpio->levels ^ levels) & ADDRESS_LINES))
		return 0;

	ret = rw1063_gpio_set_lines(gpio, ADDRESS_LINES, levels);
	for (ctlr = 0; ctlr < gpio->bus.controllers; ctlr++)
		rw1063_hold_off(&gpio->bus, ctlr, SETUP_NS);

	return ret;
}

/* The data lines in @mask get @value at the same time. */
static int rw1063_gpio_raise_e(struct rw1063_gpio *gpio, unsigned int ctlr, u8 mask, u8 value)
{
	unsigned long enable = BIT(RW1063_LINE_E + ctlr);
	int ret;

	rw1063_wait_until(gpio->bus.ready_at[ctlr]);
	ret = rw1063_gpio_set_lines(gpio, mask | enable, value | enable);
	ndelay(E_HIGH_NS);

	return ret;
}

static int rw1063_gpio_lower_e(struct rw1063_gpio *gpio, unsigned int ctlr)
{
	int ret = rw1063_gpio_set_lines(gpio, BIT(RW1063_LINE_E + ctlr), 0);

	ndelay(HOLD_NS);
	rw1063_hold_off(&gpio->bus, ctlr, E_CYCLE_NS - E_HIGH_NS);

	return ret;
}

/* After a read, make the data lines outputs again, showing @value. */
int rw1063_gpio_drive(struct rw1063_gpio *gpio, u8 value)
{
	unsigned long mask = gpio->data_mask;
	unsigned int line;
	int ret;

	if (!gpio->reading)
		return 0;

	ret = rw1063_gpio_address(gpio, gpio->levels & ~BIT(RW1063_LINE_RW));
	if (ret)
		return ret;

	for_each_set_bit(line, &mask, BITS_PER_BYTE) {
		ret = gpiod_direction_output(gpio->lines[line], !!(value & BIT(line)));
		if (ret)
			return ret;
	}

	gpio->levels = (gpio->levels & ~mask) | (value & mask);
	gpio->reading = false;

	return 0;
}

/* Write the wired bits of @value as soon as the controller is ready. This is the op "cycle". */
int rw1063_gpio_write_cycle(struct rw1063_bus *bus, unsigned int ctlr, bool rs, u8 value,
			    u32 busy_ns)
{
	ktime_t wake = ktime_sub_ns(bus->ready_at[ctlr], HEAD_START_NS);
	struct rw1063_gpio *gpio = to_rw1063_gpio(bus);
	int ret;

	ret = rw1063_gpio_address(gpio, rs ? BIT(RW1063_LINE_RS) : 0);
	if (ret)
		return ret;

	ret = rw1063_gpio_drive(gpio, value);
	if (ret)
		return ret;

	/* If there is time to spare, set the data while the controller is still busy. */
	if (ktime_before(ktime_get(), wake)) {
		if (!gpio->slow)
			rw1063_wait_until(wake);
		ret = rw1063_gpio_set_lines(gpio, gpio->data_mask, value);
		if (ret)
			return ret;
	}

	ret = rw1063_gpio_raise_e(gpio, ctlr, gpio->data_mask, value);
	if (ret)
		return ret;

	ret = rw1063_gpio_lower_e(gpio, ctlr);
	if (busy_ns)
		rw1063_hold_off(bus, ctlr, busy_ns);

	return ret;
}

/* Returns the levels of the data lines in @wanted, or an error. */
static int rw1063_gpio_read_cycle(struct rw1063_gpio *gpio, unsigned int ctlr, unsigned long wanted)
{
	u8 levels = 0;
	int ret;

	ret = rw1063_gpio_raise_e(gpio, ctlr, 0, 0);
	if (ret)
		return ret;

	for (; wanted; wanted &= wanted - 1) {
		ret = gpiod_get_value_cansleep(gpio->lines[__ffs(wanted)]);
		if (ret < 0)
			return ret;
		levels |= ret << __ffs(wanted);
	}

	ret = rw1063_gpio_lower_e(gpio, ctlr);

	return ret ?: levels;
}

/* Returns the @bits of a byte, or an error. Leaves the data lines as inputs. */
int rw1063_gpio_read_byte(struct rw1063_gpio *gpio, unsigned int ctlr, bool rs, u8 bits)
{
	unsigned long address = rs ? ADDRESS_LINES : BIT(RW1063_LINE_RW);
	unsigned long inputs = gpio->reading ? 0 : gpio->data_mask;
	int ret, high, low;
	unsigned int line;

	/* The module drives 5 V, which would destroy a pin that has no level shifter. */
	if (WARN_ON_ONCE(!gpio->readable))
		return -EPERM;

	gpio->reading = true;
	for_each_set_bit(line, &inputs, BITS_PER_BYTE) {
		ret = gpiod_direction_input(gpio->lines[line]);
		if (ret)
			return ret;
	}

	ret = rw1063_gpio_address(gpio, address);
	if (ret)
		return ret;

	high = rw1063_gpio_read_cycle(gpio, ctlr, bits & gpio->data_mask);
	if (high < 0 || !gpio->bus.four_bit)
		return high;

	low = rw1063_gpio_read_cycle(gpio, ctlr, bits << 4 & gpio->data_mask);

	return low < 0 ? low : high | low >> 4;
}

/*
 * Set every line of an expander low, whatever it is believed to be. A loss of power
 * resets an expander, but drivers that use regmap, such as the MCP23008's, write a
 * register only when their copy of it changes. Changing one level and one
 * direction there and back makes them write both registers.
 */
int rw1063_gpio_restore_expander(struct rw1063_gpio *gpio)
{
	unsigned long enables = GENMASK(gpio->bus.controllers - 1, 0) << RW1063_LINE_E;
	unsigned long others = gpio->data_mask | BIT(RW1063_LINE_RS);
	int ret;

	if (!gpio->on_expander)
		return 0;

	if (gpio->lines[RW1063_LINE_RW])
		others |= BIT(RW1063_LINE_RW);

	/* E goes first, and R/W next, so that the module has stopped driving the data lines. */
	gpio->levels |= enables;
	ret = rw1063_gpio_set_lines(gpio, enables, 0);
	if (ret)
		return ret;

	ret = rw1063_gpio_drive(gpio, 0);
	if (ret)
		return ret;

	ret = gpiod_direction_output(gpio->lines[RW1063_LINE_DB7], 1);
	if (ret)
		return ret;

	ret = gpiod_direction_output(gpio->lines[RW1063_LINE_DB7], 0);
	if (ret)
		return ret;

	if (gpio->expander_has_inputs) {
		ret = gpiod_direction_input(gpio->lines[RW1063_LINE_RS]);
		if (ret)
			return ret;
	}

	gpio->levels |= others;
	ret = rw1063_gpio_set_lines(gpio, others & ~ADDRESS_LINES, 0);
	if (ret)
		return ret;

	return rw1063_gpio_address(gpio, 0);
}
