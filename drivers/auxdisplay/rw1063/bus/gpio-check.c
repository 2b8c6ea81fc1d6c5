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

static int rw1063_check_read(struct rw1063_bus *bus, unsigned int ctlr)
{
	int ret = rw1063_gpio_read_byte(to_rw1063_gpio(bus), ctlr, true, 0xff);

	rw1063_hold_off(bus, ctlr, bus->config.timing.data_ns);

	return ret;
}

/* Returns -EILSEQ unless the memory at @address holds what is written to it. */
static int rw1063_check_memory(struct rw1063_bus *bus, unsigned int ctlr, u8 address, u8 bits)
{
	u16 ops[1 + ARRAY_SIZE(rw1063_pattern) + 1];
	unsigned int i;
	int ret;

	ops[0] = address;
	for (i = 0; i < ARRAY_SIZE(rw1063_pattern); i++)
		ops[1 + i] = RW1063_DATA | rw1063_pattern[i];
	ops[1 + i] = address;

	ret = rw1063_parallel_send(bus, ctlr, ops, ARRAY_SIZE(ops));
	if (ret)
		return ret;

	for (i = 0; i < ARRAY_SIZE(rw1063_pattern); i++) {
		ret = rw1063_check_read(bus, ctlr);
		if (ret < 0)
			return ret;
		if ((ret ^ rw1063_pattern[i]) & bits)
			return -EILSEQ;
	}

	return 0;
}

/*
 * A bad line garbles instructions too, so no address can be relied on. Instead
 * fill the memory with noise, wherever the counter is, and see which lines never
 * change when it is read. Returns their mask, or an error.
 */
static int rw1063_check_stuck_lines(struct rw1063_bus *bus, unsigned int ctlr)
{
	/*
	 * DDRAM has all eight bits. One bad line cannot spoil both of these ways to it. Each
	 * nibble of the address selects DDRAM too, should the controller be in 8-bit mode.
	 */
	static const u16 to_ddram[] = { RW1063_HOME, RW1063_SET_DDRAM | RW1063_SET_DDRAM >> 4 };
	u8 high = 0, low = 0;
	unsigned int i;
	int ret;

	ret = rw1063_parallel_send(bus, ctlr, to_ddram, ARRAY_SIZE(to_ddram));
	if (ret)
		return ret;
	rw1063_hold_off(bus, ctlr, bus->config.timing.clear_ns);

	/* Fill it twice, because the controller may be taking two cycles for a byte. */
	for (i = 0; i < 2 * RW1063_DDRAM_SIZE; i++) {
		u16 noise = RW1063_DATA | hash_32(i, BITS_PER_BYTE);

		ret = rw1063_parallel_send(bus, ctlr, &noise, 1);
		if (ret)
			return ret;
	}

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

static int rw1063_check_memories(struct rw1063_bus *bus, unsigned int ctlr)
{
	u8 function = RW1063_FUNCTION | (bus->four_bit ? 0 : RW1063_FUNCTION_8BIT);
	const u16 start[] = { function, RW1063_CONTROL, RW1063_ENTRY_INCREMENT };
	int ret;

	ret = rw1063_parallel_pulses(bus, ctlr, bus->config.variant->wake, function);
	if (ret)
		return ret;

	ret = rw1063_parallel_send(bus, ctlr, start, ARRAY_SIZE(start));
	if (ret)
		return ret;

	ret = rw1063_check_memory(bus, ctlr, RW1063_SET_CGRAM, CGRAM_BITS);
	if (ret)
		return ret;

	return rw1063_check_memory(bus, ctlr, RW1063_SET_DDRAM, 0xff);
}

/* This uses fixed waits, because the busy flag cannot be trusted until its line has passed. */
int rw1063_gpio_check_wiring(struct rw1063_bus *bus, unsigned int ctlr, bool explain)
{
	int fault = rw1063_check_memories(bus, ctlr);
	int ret;

	if (fault == -EILSEQ)
		fault = explain ? rw1063_check_explain(bus, ctlr) : -ENXIO;
	else if (fault && explain)
		dev_err_probe(bus->dev, fault, "cannot test the data lines\n");

	ret = rw1063_gpio_drive(to_rw1063_gpio(bus), 0);
	if (ret)
		return ret;

	return fault;
}
