// SPDX-License-Identifier: GPL-2.0
/* How the controllers differ: their times, and the instructions that only some have. */
#include <linux/time64.h>

#include "lcdsim.h"

const struct lcdsim_times lcdsim_times[] = {
	/* From each datasheet's instruction table. */
	[PART_RW1063] = { 540000, 18500, 18500, 760000, 40 },
	[PART_RW1063_210K] = { 210000, 48000, 48000, 1980000, 40 },
	[PART_S6A0069] = { 270000, 39000, 43000, 1530000, 40 },
	[PART_ST7032] = { 540000, 18500, 18500, 760000, 40 },
	/* The slowest Clear that users have measured, 6.2 ms, at the slowest oscillator. */
	[PART_CLONE] = { 270000, 39000, 43000, 4362000, 40 },
	/* An HD44780's times, as Seeed's library assumes. */
	[PART_AIP31068] = { 270000, 39000, 43000, 1530000, 40 },
	/* The waits of luma.oled, and LCDproc's for Clear. */
	[PART_WS0010] = { 250000, 50000, 50000, 6200000, 500 },
};

/* The ST7032 drives the glass only through its follower, and at 3.3 V needs its booster. */
static void st7032_update(struct lcdsim *sim, struct lcdsim_chip *chip)
{
	chip->undriven = !chip->follower || !chip->bias_fifth || !chip->contrast ||
			 !(chip->booster || sim->setup.supply_5v);
	/* Twice 5 V is beyond the 7 V that the LCD supply is rated for. */
	lcdsim_require(sim, !(chip->booster && sim->setup.supply_5v), RULE_BOOSTER);
}

/* With the IS bit set, these codes mean something else than on an HD44780. */
static bool st7032_instruction(struct lcdsim *sim, struct lcdsim_chip *chip, u8 byte)
{
	if ((byte & 0xe0) == 0x20) {
		chip->second_table = byte & 1;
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

static bool ws0010_instruction(struct lcdsim_chip *chip, u8 *byte)
{
	/* Mode and power: the text shows in character mode with the internal supply on. */
	if ((*byte & 0xf3) == 0x13) {
		chip->undriven = (*byte & 0x0c) != 0x04;
		return true;
	}
	if ((*byte & 0xe0) != 0x20)
		return false;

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

	return false;
}

/* Returns true if the part has dealt with the instruction. It may also change it. */
bool lcdsim_part_instruction(struct lcdsim *sim, struct lcdsim_chip *chip, u8 *byte)
{
	if (chip->part == PART_ST7032)
		return st7032_instruction(sim, chip, *byte);

	return chip->part == PART_WS0010 && ws0010_instruction(chip, byte);
}

/*
 * A WS0010 restarts its interface after five pulses in a row with RS and DB4 to
 * DB7 low. Returns true if this pulse was the fifth.
 */
bool lcdsim_part_synchronises(struct lcdsim_chip *chip, bool rs, u8 data)
{
	chip->zeros = rs || data & 0xf0 ? 0 : min(chip->zeros + 1, 5);
	if (chip->part != PART_WS0010 || chip->zeros < 5)
		return false;

	chip->half = false;
	chip->eight_bit = true;
	chip->synchronised = true;

	return true;
}

/* A WS0010 has four ROMs. The second is not one that the simulator knows. */
enum lcdsim_rom lcdsim_rom_of(const struct lcdsim *sim, const struct lcdsim_chip *chip)
{
	static const u8 tables[] = { ROM_JAPANESE, ROM_UNKNOWN, ROM_CYRILLIC, ROM_EUROPEAN };

	return chip->part == PART_WS0010 ? tables[chip->font_table] : sim->setup.rom;
}
