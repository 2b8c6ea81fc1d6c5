// SPDX-License-Identifier: GPL-2.0
/* How the controllers differ: their times, and the instructions that only some have. */
#include <linux/time64.h>

#include "lcdsim.h"

/* Where a datasheet gives no slowest oscillator, it is the RW1063's share of the nominal one. */
const struct lcdsim_times lcdsim_times[] = {
	/* From each datasheet's instruction table. */
	[PART_RW1063] = { 540000, 18500, 18500, 760000, 40, 380000 },
	[PART_RW1063_210K] = { 210000, 48000, 48000, 1980000, 40, 147778 },
	[PART_S6A0069] = { 270000, 39000, 43000, 1530000, 40, 190000 },
	[PART_ST7032] = { 540000, 18500, 18500, 760000, 40, 350000 },
	[PART_AIP31068] = { 270000, 39000, 43000, 1530000, 15, 190000 },
	/* The slowest Clear that users have measured, 6.2 ms, at the slowest oscillator. */
	[PART_CLONE] = { 270000, 39000, 43000, 4362000, 40, 190000 },
	/* Its table has 0 for all but Clear. The 50 us are the model's own. */
	[PART_WS0010] = { 250000, 50000, 50000, 6200000, 500, 175926 },
	/* Its datasheet has no times. These are a byte at 400 kHz, and the maker's own waits. */
	[PART_US2066] = { 505000, 22500, 22500, 2000000, 20, 454000 },
};

/* Where a part's state after power-on is not an HD44780's. */
void lcdsim_part_power_on(const struct lcdsim *sim, struct lcdsim_chip *chip)
{
	if (chip->part == PART_ST7032) {
		chip->undriven = true;
		chip->contrast = 32;
		chip->gain = 2;
		/* Its ROM starts where its slots end. */
		chip->slots = 8 - sim->setup.lost_slots;
	} else if (chip->part == PART_WS0010) {
		chip->undriven = true;
		chip->increment = false;
		/* Pages 4, 5 and 19 of its datasheet say 64, and pages 30 and 32 say 40. */
		chip->line = sim->setup.long_lines ? 64 : 40;
	} else if (chip->part == PART_US2066) {
		lcdsim_us2066_power_on(sim, chip);
	}
}

/* The voltage on an ST7032's glass, V0. It cannot exceed Vout, which the booster doubles. */
unsigned int lcdsim_st7032_millivolts(const struct lcdsim *sim, const struct lcdsim_chip *chip)
{
	static const u16 gain_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	unsigned int supply = sim->setup.supply_5v ? 5000 : 3300;
	unsigned int asked = gain_percent[chip->gain] * supply * (chip->contrast + 36) / 10000;

	return chip->follower ? min(asked, chip->booster ? 2 * supply : supply) : 0;
}

static void st7032_update(struct lcdsim *sim, struct lcdsim_chip *chip)
{
	/* The datasheet rates the LCD supply from 3 V to 7 V. Twice 5 V is beyond that. */
	chip->undriven = !chip->bias_fifth || lcdsim_st7032_millivolts(sim, chip) < 3000 ||
			 !(chip->booster || sim->setup.supply_5v);
	lcdsim_require(sim, !(chip->booster && sim->setup.supply_5v), RULE_BOOSTER);
}

/* With the IS bit set, these codes mean something else than on an HD44780. */
static bool st7032_instruction(struct lcdsim *sim, struct lcdsim_chip *chip, u8 byte)
{
	if ((byte & 0xe0) == 0x20) {
		chip->second_table = byte & 1;
		/* The datasheet's own start-up on four lines leaves these two bits open. */
		if (!chip->eight_bit || !lcdsim_has_four_lines(sim))
			lcdsim_require(sim, (byte & 0x0c) != 0x0c, RULE_DOUBLE_HEIGHT);
		return false;
	}
	if (!chip->second_table)
		return false;

	switch (byte) {
	case 0x10 ... 0x1f:
		chip->bias_fifth = !(byte & 8);
		break;
	case 0x40 ... 0x4f:
		/* The address of an icon, which these modules do not have. */
		break;
	case 0x50 ... 0x5f:
		chip->booster = byte & 4;
		chip->contrast = (chip->contrast & 0x0f) | (byte & 3) << 4;
		break;
	case 0x60 ... 0x6f:
		chip->follower = byte & 8;
		chip->gain = byte & 7;
		break;
	case 0x70 ... 0x7f:
		chip->contrast = (chip->contrast & 0x30) | (byte & 0x0f);
		break;
	default:
		return false;
	}
	st7032_update(sim, chip);

	return true;
}

static bool ws0010_instruction(struct lcdsim *sim, struct lcdsim_chip *chip, u8 *byte)
{
	/* Mode and power: the text shows in character mode with the internal supply on. */
	if ((*byte & 0xf3) == 0x13) {
		chip->undriven = (*byte & 0x0c) != 0x04;
		return true;
	}
	if ((*byte & 0xe0) != 0x20)
		return false;

	lcdsim_require(sim, !chip->on, RULE_FUNCTION_WHILE_ON);

	/* The first Function Set after the five zeros sets only the width. */
	if (chip->synchronised) {
		chip->synchronised = false;
		chip->eight_bit = *byte & 0x10;
		return true;
	}

	/* No Function Set leads out of 4-bit mode. */
	if (!chip->eight_bit)
		*byte &= ~0x10;
	chip->font_table = *byte & 3;
	lcdsim_require(sim, *byte & 0x10 || !(chip->font_table & 1), RULE_FONT_TABLE);

	return false;
}

/* Returns true if the part has dealt with the instruction. It may also change it. */
bool lcdsim_part_instruction(struct lcdsim *sim, struct lcdsim_chip *chip, u8 *byte)
{
	if (chip->part == PART_ST7032)
		return st7032_instruction(sim, chip, *byte);

	return chip->part == PART_WS0010 && ws0010_instruction(sim, chip, byte);
}

/*
 * A WS0010 restarts its interface after five pulses in a row with RS and DB4 to
 * DB7 low, whatever DB0 to DB3 are. Returns true if it has dealt with this pulse.
 */
bool lcdsim_part_synchronises(struct lcdsim *sim, struct lcdsim_chip *chip, bool rs, u8 data)
{
	chip->zeros = rs || data & 0xf0 ? 0 : min(chip->zeros + 1, 5);
	if (chip->part != PART_WS0010)
		return false;
	/* So what open lines add to a zero is not an instruction. */
	if (chip->zeros < 5)
		return chip->zeros && chip->eight_bit && lcdsim_has_four_lines(sim);

	chip->half = false;
	chip->eight_bit = true;
	chip->synchronised = true;

	return true;
}

/* A WS0010 has four ROMs. The simulator knows three, and one of a US2066's three. */
enum lcdsim_rom lcdsim_rom_of(const struct lcdsim *sim, const struct lcdsim_chip *chip)
{
	static const u8 tables[] = { ROM_JAPANESE, ROM_UNKNOWN, ROM_WS0010_RUSSIAN, ROM_EUROPEAN };

	if (chip->part == PART_US2066)
		return chip->rom_select >> 2 == 2 ? ROM_US2066_C : ROM_UNKNOWN;

	return chip->part == PART_WS0010 ? tables[chip->font_table] : sim->setup.rom;
}
