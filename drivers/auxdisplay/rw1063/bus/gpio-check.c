// SPDX-License-Identifier: GPL-2.0
/* The wiring test at probe, for a parallel module that can be read. */
#include <linux/device.h>
#include <linux/hash.h>
#include <linux/kernel.h>

#include "gpio.h"

/* The upper three bits of CGRAM need not exist. */
#define CGRAM_BITS	GENMASK(RW1063_GLYPH_COLUMNS - 1, 0)

#define UPPER_LINES	GENMASK(7, 4)

/* Each line is high and low, with its neighbours the same and opposite. */
static const u8 pattern[] = { 0x00, 0xff, 0x55, 0xaa, 0x33, 0xcc, 0x0f, 0xf0 };

static int send(struct rw1063_bus *bus, unsigned int ctlr, u16 op)
{
	return bus->ops->send(bus, ctlr, &op, 1);
}

static int read_data(struct rw1063_bus *bus, unsigned int ctlr)
{
	int ret = rw1063_gpio_read_byte(to_rw1063_gpio(bus), ctlr, true, 0xff);

	rw1063_hold_off(bus, ctlr, bus->config.timing.data_ns);

	return ret;
}

/* Returns -EILSEQ unless the memory at @address holds what is written to it. */
static int test_memory(struct rw1063_bus *bus, unsigned int ctlr, u8 address, u8 bits)
{
	unsigned int i;
	int ret;

	ret = send(bus, ctlr, address);
	for (i = 0; i < ARRAY_SIZE(pattern); i++)
		ret = ret ?: send(bus, ctlr, RW1063_DATA | pattern[i]);
	ret = ret ?: send(bus, ctlr, address);

	for (i = 0; i < ARRAY_SIZE(pattern) && !ret; i++) {
		int value = read_data(bus, ctlr);

		if (value < 0)
			return value;
		if ((value ^ pattern[i]) & bits)
			return -EILSEQ;
	}

	return ret;
}

/*
 * A bad line garbles instructions too, so no address can be relied on. Instead
 * fill the memory with noise, wherever the counter is, and see which lines never
 * move when it is read. Returns their mask, or an error.
 */
static int find_still_lines(struct rw1063_bus *bus, unsigned int ctlr)
{
	u8 high = 0, low = 0;
	unsigned int i;
	int ret;

	/* DDRAM has all eight bits. One bad line cannot spoil both ways there. */
	ret = send(bus, ctlr, RW1063_HOME) ?: send(bus, ctlr, RW1063_SET_DDRAM);
	rw1063_hold_off(bus, ctlr, bus->config.timing.clear_ns);
	/* Twice over, as the controller may be taking two cycles for a byte. */
	for (i = 0; i < 2 * RW1063_DDRAM_SIZE; i++)
		ret = ret ?: send(bus, ctlr, RW1063_DATA | hash_32(i, BITS_PER_BYTE));
	if (ret)
		return ret;

	for (i = 0; i < RW1063_LINE_SIZE; i++) {
		ret = read_data(bus, ctlr);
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

static int explain(struct rw1063_bus *bus, unsigned int ctlr)
{
	int still = find_still_lines(bus, ctlr);
	unsigned long lines = still;

	if (still < 0)
		return dev_err_probe(bus->dev, still, "cannot read the data lines\n");

	if (still == to_rw1063_gpio(bus)->data_mask)
		return dev_err_probe(bus->dev, -ENXIO,
				     "no module answers as controller %u: check its power and the E, RS and R/W wires\n",
				     ctlr + 1);

	/* A bad upper line can cause 4-bit mode, in which DB0 to DB3 are still too. */
	if (lines & UPPER_LINES)
		lines &= UPPER_LINES;

	if (still)
		return dev_err_probe(bus->dev, -ENXIO,
				     "data line DB%*pbl is stuck: check that wire and its level shifter\n",
				     BITS_PER_BYTE, &lines);

	return dev_err_probe(bus->dev, -ENXIO,
			     "controller %u does not read back what was written: check the order of data-gpios\n",
			     ctlr + 1);
}

/* Runs on fixed waits: the busy flag is not trusted until its line has passed. */
int rw1063_gpio_check(struct rw1063_bus *bus, unsigned int ctlr)
{
	u8 function = RW1063_FUNCTION | (bus->four_bit ? 0 : RW1063_FUNCTION_8BIT);
	struct rw1063_gpio *gpio = to_rw1063_gpio(bus);
	int ret;

	if (!gpio->readable)
		return 0;

	ret = bus->ops->wake(bus, ctlr);
	gpio->polling = false;
	ret = ret ?: send(bus, ctlr, function);
	ret = ret ?: send(bus, ctlr, RW1063_CONTROL);
	ret = ret ?: send(bus, ctlr, RW1063_ENTRY_INCREMENT);
	ret = ret ?: test_memory(bus, ctlr, RW1063_SET_CGRAM, CGRAM_BITS);
	ret = ret ?: test_memory(bus, ctlr, RW1063_SET_DDRAM, 0xff);

	if (ret == -EILSEQ)
		ret = explain(bus, ctlr);
	else if (ret)
		dev_err_probe(bus->dev, ret, "cannot test the data lines\n");

	return rw1063_gpio_drive(gpio, 0) ?: ret;
}
