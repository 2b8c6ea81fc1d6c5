// SPDX-License-Identifier: GPL-2.0
/* The US2066's extended and OLED instruction sets. */
#include <linux/string.h>

#include "lcdsim.h"

/* The text is readable only if the scan suits the panel, and nothing distorts it. */
static void update(const struct lcdsim *sim, struct lcdsim_chip *chip)
{
	chip->undriven = chip->direction != 2 ||
			 chip->segments != (sim->setup.sequential ? 0x00 : 0x10) ||
			 chip->reversed || chip->scroll || chip->fade & 0x20 ||
			 (sim->setup.supply_5v && !chip->regulator);
}

/* The scan direction after a reset depends on two pins. These are strapped the wrong way. */
void lcdsim_us2066_power_on(const struct lcdsim *sim, struct lcdsim_chip *chip)
{
	chip->contrast = 0x7f;
	chip->segments = 0x10;
	chip->regulator = true;
	update(sim, chip);
}

void lcdsim_us2066_scramble(struct lcdsim_chip *chip)
{
	chip->extended = true;
	chip->oled_set = true;
	chip->awaiting = 0xda;
	chip->four_lines = !chip->four_lines;
	chip->reversed = true;
	chip->direction = 1;
	chip->scroll = 3;
	chip->fade = 0x20;
	chip->rom_select = 0x03;
	chip->slots = 0;
	chip->undriven = true;
}

static void oled_instruction(struct lcdsim_chip *chip, u8 byte)
{
	u8 first = chip->awaiting;

	chip->awaiting = 0;
	if (first == 0x81)
		chip->contrast = byte;
	else if (first == 0xda)
		chip->segments = byte & 0x30;
	else if (first == 0x23)
		chip->fade = byte;
	else if (!first && byte == 0x78)
		chip->oled_set = false;
	else if (!first && (byte == 0x23 || byte == 0x81 || byte == 0xd5 ||
			    (byte >= 0xd9 && byte <= 0xdc)))
		chip->awaiting = byte;
}

static void extended_instruction(struct lcdsim_chip *chip, u8 byte)
{
	if (byte >= 0x80)
		chip->scroll = byte & 0x3f;
	else if (byte == 0x71 || byte == 0x72)
		chip->awaiting = byte;
	else if (byte == 0x79)
		chip->oled_set = true;
	else if ((byte & 0xf8) == 0x08)
		chip->four_lines = byte & 1;
	else if ((byte & 0xfc) == 0x04)
		chip->direction = byte & 3;
}

/*
 * The SSD1311 is the same part. Its datasheet (pp. 40, 52) recommends Clear after a choice of ROM,
 * so a change of ROM spoils each cell until that has been written.
 */
static void take_parameter(struct lcdsim_chip *chip, u8 byte)
{
	static const u8 slots[] = { 16, 8, 6, 0 };

	if (chip->awaiting == 0x71) {
		chip->regulator = byte == 0x5c;
	} else if (chip->awaiting == 0x72) {
		if (chip->rom_select != (byte & 0x0f))
			memset(chip->unwritten, true, sizeof(chip->unwritten));
		chip->rom_select = byte & 0x0f;
		chip->slots = slots[byte & 3];
	}
	chip->awaiting = 0;
}

/* Returns false if the byte means what it does to an HD44780. */
bool lcdsim_us2066_takes(struct lcdsim *sim, struct lcdsim_chip *chip, bool rs, u8 byte)
{
	if (chip->oled_set) {
		if (!rs)
			oled_instruction(chip, byte);
	} else if (rs) {
		if (!chip->awaiting)
			return false;
		take_parameter(chip, byte);
	} else if ((byte & 0xe0) == 0x20) {
		chip->awaiting = 0;
		chip->extended = byte & 2;
		chip->two_lines = byte & 8;
		chip->tall = false;
		if (chip->extended)
			chip->reversed = byte & 1;
		else
			lcdsim_require(sim, !(byte & 4), RULE_DOUBLE_HEIGHT);
	} else {
		chip->awaiting = 0;
		if (!chip->extended || byte == 0x01)
			return false;
		extended_instruction(chip, byte);
	}
	update(sim, chip);

	return true;
}
