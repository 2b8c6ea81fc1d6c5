// SPDX-License-Identifier: GPL-2.0
/* The wiring test, for a parallel module that can be read. */
#include <linux/device.h>
#include <linux/hash.h>
#include <linux/kernel.h>

#include "gpio.h"

/* The upper three bits of CGRAM need not exist. */
#define CGRAM_BITS	GENMASK(RW1063_GLYPH_COLUMNS - 1, 0)

#define UPPER_LINES	GENMASK(7, 4)

/* Each line is high and low in turn, with its neighbours at the same level and at the other. */
static const u8 rw1063_pattern[] = { 0x00, 0xff, 0x55, 0xaa, 0x33, 0xcc, 0x0f, 0xf0 };

static int rw1063_check_send(struct rw1063_bus *bus, unsigned int ctlr, u16 op)
{
	return bus->ops->send(bus, ctlr, &op, 1);
}

static int rw1063_check_read(struct rw1063_bus *bus, unsigned int ctlr)
{
	int ret = rw1063_gpio_read_byte(to_rw1063_gpio(bus), ctlr, true, 0xff);

	rw1063_hold_off(bus, ctlr, bus->config.timing.data_ns);

	return ret;
}

/* Returns -EILSEQ unless the memory at @address holds what is written to it. */
static int rw1063_check_memory(struct rw1063_bus *bus, unsigned int ctlr, u8 address, u8 bits)
{
	unsigned int i;
	int ret;

	ret = rw1063_check_send(bus, ctlr, address);
	for (i = 0; i < ARRAY_SIZE(rw1063_pattern); i++)
		ret = ret ?: rw1063_check_send(bus, ctlr, RW1063_DATA | rw1063_pattern[i]);
	ret = ret ?: rw1063_check_send(bus, ctlr, address);

	for (i = 0; i < ARRAY_SIZE(rw1063_pattern) && !ret; i++) {
		int value = rw1063_check_read(bus, ctlr);

		if (value < 0)
			return value;
		if ((value ^ rw1063_pattern[i]) & bits)
			return -EILSEQ;
	}

	return ret;
}

/*
 * A bad line garbles instructions too, so no address can be relied on. Instead
 * fill the memory with noise, wherever the counter is, and see which lines never
 * change when it is read. Returns their mask, or an error.
 */
static int rw1063_check_stuck_lines(struct rw1063_bus *bus, unsigned int ctlr)
{
	u8 high = 0, low = 0;
	unsigned int i;
	int ret;

	/*
	 * DDRAM has all eight bits. One bad line cannot spoil both of these ways to it. Each
	 * nibble of the address selects DDRAM too, should the controller be in 8-bit mode.
	 */
	ret = rw1063_check_send(bus, ctlr, RW1063_HOME) ?:
	      rw1063_check_send(bus, ctlr, RW1063_SET_DDRAM | RW1063_SET_DDRAM >> 4);
	rw1063_hold_off(bus, ctlr, bus->config.timing.clear_ns);
	/* Fill it twice, because the controller may be taking two cycles for a byte. */
	for (i = 0; i < 2 * RW1063_DDRAM_SIZE; i++)
		ret = ret ?: rw1063_check_send(bus, ctlr, RW1063_DATA | hash_32(i, BITS_PER_BYTE));
	if (ret)
		return ret;

	for (i = 0; i < RW1063_LINE_SIZE; i++) {
		ret = rw1063_check_read(bus, ctlr);
		if (ret < 0)
			return ret;
		high |= ret;
		low |= ~ret;
	}

	if (bus->four_bit) {
		high |= high << 4;
		low |= low << 4;
	}

	return to_rw1063_gpio(bus)->data_mask & ~(high & low);
}

static int rw1063_check_explain(struct rw1063_bus *bus, unsigned int ctlr)
{
	int stuck = rw1063_check_stuck_lines(bus, ctlr);
	unsigned long lines = stuck;

	if (stuck < 0)
		return dev_err_probe(bus->dev, stuck, "cannot read the data lines\n");

	if (stuck == to_rw1063_gpio(bus)->data_mask)
		return dev_err_probe(bus->dev, -ENXIO,
				     "no module answers as controller %u: check its power and the E, RS and R/W wires\n",
				     ctlr + 1);

	/* A bad upper line can cause 4-bit mode, in which DB0 to DB3 seem stuck too. */
	if (lines & UPPER_LINES)
		lines &= UPPER_LINES;

	if (stuck)
		return dev_err_probe(bus->dev, -ENXIO,
				     "data line DB%*pbl is stuck: check that wire and its level shifter\n",
				     BITS_PER_BYTE, &lines);

	return dev_err_probe(bus->dev, -ENXIO,
			     "controller %u does not read back what was written: check the order of data-gpios\n",
			     ctlr + 1);
}

/* This uses fixed waits, because the busy flag cannot be trusted until its line has passed. */
int rw1063_gpio_check_wiring(struct rw1063_bus *bus, unsigned int ctlr, bool explain)
{
	u8 function = RW1063_FUNCTION | (bus->four_bit ? 0 : RW1063_FUNCTION_8BIT);
	struct rw1063_gpio *gpio = to_rw1063_gpio(bus);
	int ret;

	gpio->polling = false;
	ret = rw1063_parallel_pulses(bus, ctlr, bus->config.variant->wake, function);
	ret = ret ?: rw1063_check_send(bus, ctlr, function);
	ret = ret ?: rw1063_check_send(bus, ctlr, RW1063_CONTROL);
	ret = ret ?: rw1063_check_send(bus, ctlr, RW1063_ENTRY_INCREMENT);
	ret = ret ?: rw1063_check_memory(bus, ctlr, RW1063_SET_CGRAM, CGRAM_BITS);
	ret = ret ?: rw1063_check_memory(bus, ctlr, RW1063_SET_DDRAM, 0xff);

	if (ret == -EILSEQ)
		ret = explain ? rw1063_check_explain(bus, ctlr) : -ENXIO;
	else if (ret && explain)
		dev_err_probe(bus->dev, ret, "cannot test the data lines\n");

	return rw1063_gpio_drive(gpio, 0) ?: ret;
}
