// SPDX-License-Identifier: GPL-2.0
/* The simulator against the datasheets: a judge has to be able to say no. */
#include <kunit/test.h>

#include "lcdsim.h"

#define US	1000LL
#define MS	(1000 * US)

struct setup {
	struct lcdsim sim;
	struct lcdsim_lines lines;
	s64 now;
};

static struct lcdsim_chip *chip_of(struct setup *setup)
{
	return &setup->sim.chips[0];
}

/* Send bytes with all the time in the world. 0x100 marks data. */
#define SEND(setup, ...) \
	send_all(setup, (const u16[]){ __VA_ARGS__ }, sizeof((u16[]){ __VA_ARGS__ }) / sizeof(u16))

static void send_all(struct setup *setup, const u16 *bytes, size_t count)
{
	for (; count--; bytes++) {
		setup->now += 10 * MS;
		lcdsim_chip_write(&setup->sim, chip_of(setup), *bytes >> 8, *bytes, setup->now);
	}
}

static int setup_init(struct kunit *test)
{
	struct setup *setup = kunit_kzalloc(test, sizeof(*setup), GFP_KERNEL);

	if (!setup)
		return -ENOMEM;

	setup->sim.setup = (struct lcdsim_setup){
		.bus = BUS_PARALLEL8, .chips = 1, .columns = 16, .rows = 4,
	};
	lcdsim_chip_power_on(&setup->sim, chip_of(setup), 0);
	setup->now = 40 * MS;
	test->priv = setup;

	return 0;
}

static void is_deaf_for_40_ms_after_power_on(struct kunit *test)
{
	struct setup *setup = test->priv;

	lcdsim_chip_write(&setup->sim, chip_of(setup), true, 'A', 40 * MS - 1);
	lcdsim_chip_write(&setup->sim, chip_of(setup), true, 'B', 40 * MS);
	KUNIT_EXPECT_EQ(test, chip_of(setup)->ddram[0], 'B');
	KUNIT_EXPECT_EQ(test, setup->sim.broken[RULE_BUSY], 1);
	KUNIT_EXPECT_TRUE(test, lcdsim_is_blank(&setup->sim, chip_of(setup)));
}

static void a_burst_at_400_khz_loses_every_other_byte(struct kunit *test)
{
	struct setup *setup = test->priv;
	int i;

	for (i = 0; i < 6; i++)
		lcdsim_chip_write(&setup->sim, chip_of(setup), true, 'A' + i,
				  setup->now + i * 22500);
	KUNIT_EXPECT_EQ(test, memcmp(chip_of(setup)->ddram, "ACE   ", 6), 0);
}

static void execution_times_are_the_datasheets(struct kunit *test)
{
	static const struct {
		u32 part, osc_hz, byte, tenths_of_us;
	} cases[] = {
		{ PART_RW1063, 540000, 0x80, 185 },
		{ PART_RW1063, 0, 0x141, 263 },
		{ PART_RW1063, 0, 0x01, 10800 },
		{ PART_RW1063_210K, 0, 0x80, 682 },
		{ PART_RW1063_210K, 0, 0x02, 28137 },
		{ PART_S6A0069, 0, 0x80, 554 },
		{ PART_S6A0069, 0, 0x141, 611 },
		{ PART_S6A0069, 0, 0x03, 21742 },
		{ PART_CLONE, 0, 0x01, 61986 },
		{ PART_WS0010, 250000, 0x01, 62000 },
		{ PART_ST7032, 0, 0x141, 285 },
	};
	struct setup *setup = test->priv;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		setup->sim.setup.part = cases[i].part;
		setup->sim.setup.osc_hz = cases[i].osc_hz;
		SEND(setup, cases[i].byte);
		KUNIT_EXPECT_EQ(test, ((u32)(chip_of(setup)->busy_until - setup->now) + 50) / 100,
				cases[i].tenths_of_us);
	}
}

static void the_counter_wraps_between_the_lines(struct kunit *test)
{
	struct setup *setup = test->priv;

	SEND(setup, 0x38, 0xa7, 0x141);
	KUNIT_EXPECT_EQ(test, chip_of(setup)->counter, 0x40);
	SEND(setup, 0x10);
	KUNIT_EXPECT_EQ(test, chip_of(setup)->counter, 0x27);
	SEND(setup, 0xe7, 0x14);
	KUNIT_EXPECT_EQ(test, chip_of(setup)->counter, 0);
	SEND(setup, 0x30, 0x04, 0x141);
	KUNIT_EXPECT_EQ(test, chip_of(setup)->counter, 0x4f);
	KUNIT_EXPECT_EQ(test, setup->sim.broken[RULE_ADDRESS], 0);
	SEND(setup, 0xd0, 0x38, 0xa8);
	KUNIT_EXPECT_EQ(test, setup->sim.broken[RULE_ADDRESS], 2);
}

static void rows_and_shifts_have_the_datasheets_addresses(struct kunit *test)
{
	struct setup *setup = test->priv;
	struct lcdsim_chip *chip = chip_of(setup);

	SEND(setup, 0x38, 0x0c);
	KUNIT_EXPECT_EQ(test, lcdsim_address_at(&setup->sim, chip, 2, 0), 0x10);
	KUNIT_EXPECT_EQ(test, lcdsim_address_at(&setup->sim, chip, 3, 15), 0x5f);
	KUNIT_EXPECT_FALSE(test, lcdsim_shows_address(&setup->sim, chip, 0x67));
	SEND(setup, 0x1c);
	KUNIT_EXPECT_EQ(test, lcdsim_address_at(&setup->sim, chip, 1, 0), 0x67);
	KUNIT_EXPECT_TRUE(test, lcdsim_shows_address(&setup->sim, chip, 0x67));
	SEND(setup, 0x02, 0x07, 0x141);
	KUNIT_EXPECT_EQ(test, lcdsim_address_at(&setup->sim, chip, 0, 0), 0x01);
	SEND(setup, 0x30, 0x01, 0x1c);
	KUNIT_EXPECT_EQ(test, lcdsim_address_at(&setup->sim, chip, 0, 0), 0x4f);
	KUNIT_EXPECT_EQ(test, lcdsim_address_at(&setup->sim, chip, 1, 0), -1);
}

static void cgram_has_two_layouts(struct kunit *test)
{
	struct setup *setup = test->priv;
	const u8 *rows;

	SEND(setup, 0x38, 0x0c, 0x10b, 0x58, 0x11f, 0x100);
	KUNIT_EXPECT_GT(test, setup->sim.stats.redrawn, 0);
	KUNIT_ASSERT_EQ(test, lcdsim_glyph(chip_of(setup), 0x0b, &rows), 8);
	KUNIT_EXPECT_EQ(test, rows[0], 0x1f);
	SEND(setup, 0x34);
	KUNIT_ASSERT_EQ(test, lcdsim_glyph(chip_of(setup), 0x03, &rows), 11);
	KUNIT_EXPECT_EQ(test, rows[8], 0x1f);
}

static void set_after(struct setup *setup, s64 ns)
{
	setup->now += ns;
	lcdsim_pins_set(&setup->sim, 0, setup->lines, setup->now);
}

static void strobe(struct setup *setup, bool rs, u8 data)
{
	setup->lines.rs = rs;
	setup->lines.data = data;
	set_after(setup, MS);
	setup->lines.e[0] = true;
	set_after(setup, US);
	setup->lines.e[0] = false;
	set_after(setup, US);
}

static void four_bits_come_high_nibble_first(struct kunit *test)
{
	struct setup *setup = test->priv;

	setup->sim.setup.bus = BUS_PARALLEL4;
	strobe(setup, false, 0x20);
	/* The open lines were read as ones. */
	KUNIT_EXPECT_TRUE(test, chip_of(setup)->two_lines);
	strobe(setup, true, 0x40);
	KUNIT_EXPECT_EQ(test, chip_of(setup)->ddram[0], ' ');
	strobe(setup, true, 0xb0);
	KUNIT_EXPECT_EQ(test, chip_of(setup)->ddram[0], 'K');
}

/* A cycle with each time at its limit, but for the one that is a nanosecond short. */
static void tight_cycle(struct setup *setup, enum lcdsim_rule shorted)
{
	int data_setup = 195 - (shorted == RULE_DATA_SETUP);

	setup->lines.rs = !setup->lines.rs;
	set_after(setup, 10 * MS);
	setup->lines.e[0] = true;
	set_after(setup, 60 - (shorted == RULE_RS_SETUP));
	setup->lines.data = 0x41;
	set_after(setup, 450 - data_setup - (shorted == RULE_E_HIGH));
	setup->lines.e[0] = false;
	set_after(setup, data_setup);
	setup->lines.data = 0;
	set_after(setup, 10 - (shorted == RULE_DATA_HOLD));
	setup->lines.rs = !setup->lines.rs;
	set_after(setup, 10 + (shorted == RULE_DATA_HOLD) - (shorted == RULE_RS_HOLD));
	setup->lines.e[0] = true;
	set_after(setup, 730 + (shorted == RULE_E_HIGH) + (shorted == RULE_RS_HOLD) -
			 (shorted == RULE_E_CYCLE));
	setup->lines.e[0] = false;
	set_after(setup, MS);
}

static void each_pin_time_is_enforced_to_the_nanosecond(struct kunit *test)
{
	struct setup *setup = test->priv;
	int shorted, rule;

	for (shorted = RULE_E_CYCLE; shorted <= RULE_DATA_HOLD; shorted++) {
		memset(setup->sim.broken, 0, sizeof(setup->sim.broken));
		tight_cycle(setup, shorted);
		KUNIT_EXPECT_GT(test, setup->sim.broken[RULE_SHIFTER], 0);
		for (rule = 0; rule < RULE_SHIFTER; rule++)
			KUNIT_EXPECT_EQ_MSG(test, setup->sim.broken[rule], rule == shorted,
					    "rule %d, with rule %d short", rule, shorted);
	}
}

static void reads_have_their_own_rules(struct kunit *test)
{
	struct setup *setup = test->priv;
	u64 *broken = setup->sim.broken;

	SEND(setup, 0x141);
	setup->lines.rw = true;
	set_after(setup, US);
	setup->lines.e[0] = true;
	set_after(setup, US);
	KUNIT_EXPECT_EQ(test, lcdsim_pins_get(&setup->sim, setup->now + 360), 0x81);
	KUNIT_EXPECT_EQ(test, broken[RULE_READ_ACCESS], 0);
	lcdsim_pins_get(&setup->sim, setup->now + 359);
	KUNIT_EXPECT_EQ(test, broken[RULE_READ_ACCESS], 1);

	setup->lines.driven = true;
	set_after(setup, US);
	KUNIT_EXPECT_EQ(test, broken[RULE_CONTENTION], 1);

	lcdsim_chip_write(&setup->sim, chip_of(setup), true, 'B', chip_of(setup)->busy_until + US);
	KUNIT_EXPECT_EQ(test, broken[RULE_AFTER_FLAG], 1);

	lcdsim_chip_peek(&setup->sim, chip_of(setup), true, setup->now + MS);
	KUNIT_EXPECT_EQ(test, broken[RULE_UNADDRESSED_READ], 1);
	SEND(setup, 0x81);
	KUNIT_EXPECT_EQ(test, lcdsim_chip_peek(&setup->sim, chip_of(setup), true, setup->now + MS),
			'B');
}

static void a_serial_bus_must_stay_eight_bit(struct kunit *test)
{
	struct setup *setup = test->priv;

	setup->sim.setup.bus = BUS_I2C;
	SEND(setup, 0x38, 0x28);
	KUNIT_EXPECT_EQ(test, setup->sim.broken[RULE_SERIAL_WIDTH], 1);
}

static void fit(struct setup *setup, enum lcdsim_part part)
{
	setup->sim.setup.part = part;
	lcdsim_chip_power_on(&setup->sim, chip_of(setup), 0);
	setup->now = 500 * MS;
}

static void an_st7032_is_blank_until_its_second_table_is_set(struct kunit *test)
{
	struct setup *setup = test->priv;

	fit(setup, PART_ST7032);
	SEND(setup, 0x38, 0x0c, 0x14, 0x70, 0x56, 0x6c);
	KUNIT_EXPECT_FALSE(test, lcdsim_is_on(chip_of(setup)));
	SEND(setup, 0x39, 0x14, 0x73, 0x52, 0x6c);
	KUNIT_EXPECT_FALSE(test, lcdsim_is_on(chip_of(setup)));
	SEND(setup, 0x56);
	KUNIT_EXPECT_TRUE(test, lcdsim_is_on(chip_of(setup)));
	KUNIT_EXPECT_EQ(test, lcdsim_st7032_millivolts(&setup->sim, chip_of(setup)), 4686);

	setup->sim.setup.supply_5v = true;
	SEND(setup, 0x50, 0x7d);
	KUNIT_EXPECT_EQ(test, lcdsim_st7032_millivolts(&setup->sim, chip_of(setup)), 4900);
	SEND(setup, 0x53);
	KUNIT_EXPECT_EQ(test, lcdsim_st7032_millivolts(&setup->sim, chip_of(setup)), 5000);
	SEND(setup, 0x56);
	KUNIT_EXPECT_EQ(test, setup->sim.broken[RULE_BOOSTER], 1);
}

/* Pulses with these upper nibbles, in hex. */
static void strobe_all(struct setup *setup, const char *nibbles)
{
	for (; *nibbles; nibbles++) {
		setup->now += 10 * MS;
		strobe(setup, false, (*nibbles <= '9' ? *nibbles - '0' : *nibbles - 'a' + 10) << 4);
	}
}

static void only_five_zeros_bring_a_ws0010_into_step(struct kunit *test)
{
	struct setup *setup = test->priv;

	setup->sim.setup.bus = BUS_PARALLEL4;
	fit(setup, PART_WS0010);
	/* One stray nibble, and the HD44780's start-up. */
	strobe_all(setup, "0000022883332280c17");
	KUNIT_EXPECT_FALSE(test, lcdsim_is_on(chip_of(setup)));
	strobe_all(setup, "0000022a0c17");
	KUNIT_EXPECT_TRUE(test, lcdsim_is_on(chip_of(setup)));
	KUNIT_EXPECT_EQ(test, (int)lcdsim_rom_of(&setup->sim, chip_of(setup)),
			(int)ROM_WS0010_RUSSIAN);
}

static void a_ws0010_has_rules_of_its_own(struct kunit *test)
{
	struct setup *setup = test->priv;
	u64 *broken = setup->sim.broken;

	setup->sim.setup.long_lines = true;
	fit(setup, PART_WS0010);
	SEND(setup, 0x3b, 0x06, 0x0c, 0xa7, 0x141);
	KUNIT_EXPECT_EQ(test, chip_of(setup)->counter, 0x28);
	KUNIT_EXPECT_EQ(test, broken[RULE_FUNCTION_WHILE_ON] + broken[RULE_FONT_TABLE], 0);
	SEND(setup, 0x2b);
	KUNIT_EXPECT_EQ(test, broken[RULE_FUNCTION_WHILE_ON], 1);
	KUNIT_EXPECT_EQ(test, broken[RULE_FONT_TABLE], 1);
}

static void a_us2066_has_three_instruction_sets(struct kunit *test)
{
	struct setup *setup = test->priv;
	struct lcdsim_chip *chip = chip_of(setup);

	fit(setup, PART_US2066);
	SEND(setup, 0x28, 0x0c);
	KUNIT_EXPECT_FALSE(test, lcdsim_is_on(chip));
	SEND(setup, 0x2a, 0x09, 0x06, 0x72, 0x108, 0x79, 0x81, 0x78, 0x28, 0x78, 0x28, 0x93, 0x141);
	KUNIT_EXPECT_TRUE(test, lcdsim_is_on(chip));
	KUNIT_EXPECT_EQ(test, chip->contrast, 0x78);
	KUNIT_EXPECT_EQ(test, chip->ddram[0], ' ');
	KUNIT_EXPECT_EQ(test, chip->counter, 0x20);
	KUNIT_EXPECT_EQ(test, lcdsim_address_at(&setup->sim, chip, 3, 1), 0x61);

	KUNIT_EXPECT_TRUE(test, chip->unwritten[0x12]);
	KUNIT_EXPECT_FALSE(test, chip->unwritten[0x13]);
}

static struct kunit_case model_cases[] = {
	KUNIT_CASE(is_deaf_for_40_ms_after_power_on),
	KUNIT_CASE(a_burst_at_400_khz_loses_every_other_byte),
	KUNIT_CASE(execution_times_are_the_datasheets),
	KUNIT_CASE(the_counter_wraps_between_the_lines),
	KUNIT_CASE(rows_and_shifts_have_the_datasheets_addresses),
	KUNIT_CASE(cgram_has_two_layouts),
	KUNIT_CASE(four_bits_come_high_nibble_first),
	KUNIT_CASE(each_pin_time_is_enforced_to_the_nanosecond),
	KUNIT_CASE(reads_have_their_own_rules),
	KUNIT_CASE(a_serial_bus_must_stay_eight_bit),
	KUNIT_CASE(an_st7032_is_blank_until_its_second_table_is_set),
	KUNIT_CASE(only_five_zeros_bring_a_ws0010_into_step),
	KUNIT_CASE(a_ws0010_has_rules_of_its_own),
	KUNIT_CASE(a_us2066_has_three_instruction_sets),
	{ }
};

static struct kunit_suite model_suite = {
	.name = "lcdsim-model",
	.init = setup_init,
	.test_cases = model_cases,
};

kunit_test_suite(model_suite);
