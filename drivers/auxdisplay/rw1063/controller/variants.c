// SPDX-License-Identifier: GPL-2.0
/* The kinds of controller. Nothing outside this file depends on which one a display has. */
#include <linux/string.h>

#include "variant.h"

/* The HD44780 datasheet's "initializing by instruction". */
static const struct rw1063_pulse rw1063_hd44780_wake[] = {
	{ 0x30, 0x30, 4100, .may_clear = true },
	{ 0x30, 0x30, 100 },
	{ 0x30, 0x30, 100 },
	{ 0x20, RW1063_PULSE_NONE, 100 },
	{ RW1063_PULSE_NONE }
};

/*
 * That sequence passes through one-line mode, which shows on the glass. These
 * four pulses do not. On four lines they are the nibbles 8, 3, 8 and 2, which
 * the controller reads as follows ("x" is a nibble that was pending or is open):
 *
 *   in step:            83 82        two harmless addresses
 *   half a byte ahead:  x8 38 2x     to 8-bit mode, and back to 4-bit mode
 *   in 8-bit mode:      8x 3x 8x 2x  to 4-bit mode
 *
 * On eight lines they are an address and three times the right Function Set. A
 * controller that has fallen into 4-bit mode reads two of those as 33, which
 * selects 8-bit mode. "x8" is never Clear or Home, so no wait is long.
 */
static const struct rw1063_pulse rw1063_hd44780_resync[] = {
	{ 0x80, 0x80 },
	{ 0x30, RW1063_PULSE_FUNCTION },
	{ 0x80, RW1063_PULSE_FUNCTION },
	{ 0x20, RW1063_PULSE_FUNCTION },
	{ RW1063_PULSE_NONE }
};

static const struct rw1063_variant rw1063_rw1063 = {
	.name = "RW1063",
	.interfaces = BIT(RW1063_ON_PARALLEL) | BIT(RW1063_ON_I2C) | BIT(RW1063_ON_SPI),
	/* The MC21605C6W datasheet's times, which scale to a little over those for 540 kHz. */
	.hz = 210000, .instruction_ns = 48000, .data_ns = 48000, .clear_ns = 1980000,
	.power_on_ms = 40,
	.wake = rw1063_hd44780_wake,
	.resync = rw1063_hd44780_resync,
	.absent_hint = "check that CSB is grounded",
};

static const struct rw1063_variant rw1063_s6a0069 = {
	.name = "S6A0069",
	.interfaces = BIT(RW1063_ON_PARALLEL),
	/* The MC42005B6W datasheet's times. */
	.hz = 270000, .instruction_ns = 39000, .data_ns = 43000, .clear_ns = 1530000,
	.power_on_ms = 40,
	.wake = rw1063_hd44780_wake,
	.resync = rw1063_hd44780_resync,
};

/* Whatever is sold as an HD44780. */
static const struct rw1063_variant rw1063_hd44780 = {
	.name = "HD44780",
	.interfaces = BIT(RW1063_ON_PARALLEL),
	/*
	 * The S6A0069's times, but for Clear. Users have measured up to 6.2 ms for
	 * that on clones, which is what this becomes with the slowest oscillator.
	 */
	.hz = 270000, .instruction_ns = 39000, .data_ns = 43000, .clear_ns = 4363000,
	.power_on_ms = 40,
	.wake = rw1063_hd44780_wake,
	.resync = rw1063_hd44780_resync,
};

static const struct rw1063_variant rw1063_aip31068 = {
	.name = "AiP31068",
	.interfaces = BIT(RW1063_ON_I2C),
	/* An HD44780's times. Seeed's library for the Grove LCD waits 50 ms after power-on. */
	.hz = 270000, .instruction_ns = 39000, .data_ns = 43000, .clear_ns = 1530000,
	.power_on_ms = 50,
	.absent_hint = "check its power, SDA and SCL",
};

/* With this bit of Function Set, an ST7032 takes the instructions that follow here. */
#define ST7032_SECOND_TABLE	0x01
/* A bias of 1/5, and a frame rate of 183 Hz. */
#define ST7032_BIAS		0x14
/* The two lowest bits are the two highest of the contrast. */
#define ST7032_POWER		0x50
#define ST7032_POWER_BOOSTER	0x04
/* The voltage follower on, with a gain of 2. */
#define ST7032_FOLLOWER		0x6c
#define ST7032_CONTRAST		0x70

/* The booster doubles the supply for the glass. At 5 V that would be too much. */
static unsigned int rw1063_st7032_setup(const struct rw1063_settings *settings, u16 *ops)
{
	const u16 setup[] = {
		settings->function | ST7032_SECOND_TABLE,
		ST7032_BIAS,
		ST7032_CONTRAST | (settings->contrast & 0x0f),
		ST7032_POWER | (settings->supply_5v ? 0 : ST7032_POWER_BOOSTER) |
			settings->contrast >> 4,
		ST7032_FOLLOWER,
		settings->function,
	};

	static_assert(ARRAY_SIZE(setup) <= RW1063_MAX_SETUP_OPS);
	memcpy(ops, setup, sizeof(setup));

	return ARRAY_SIZE(setup);
}

static const struct rw1063_variant rw1063_st7032 = {
	.name = "ST7032",
	.interfaces = BIT(RW1063_ON_I2C) | BIT(RW1063_ON_SPI),
	/* The times in the datasheet of the ST7036, its sibling. */
	.hz = 540000, .instruction_ns = 18500, .data_ns = 18500, .clear_ns = 760000,
	/* The waits of the arduino_ST7032 library. The second is for the follower to settle. */
	.power_on_ms = 40,
	.setup = rw1063_st7032_setup,
	.setup_ms = 200,
	/* The font bit of its Function Set doubles the height instead. */
	.no_tall_font = true,
	/* Public drivers start from values between 32 and 48 at 3.3 V, and from 24 at 5 V. */
	.max_contrast = 63, .contrast_3v3 = 40, .contrast_5v = 24,
	.absent_hint = "check that its reset pin is high",
};

/*
 * No Function Set takes a WS0010 out of 4-bit mode. Five zero nibbles restart its
 * interface, and the next pulse sets the width. A controller that was in step
 * reads the zeros as the instruction 00, which does nothing.
 */
static const struct rw1063_pulse rw1063_ws0010_sync[] = {
	{ 0 }, { 0 }, { 0 }, { 0 }, { 0 },
	{ 0x20, RW1063_PULSE_FUNCTION },
	{ RW1063_PULSE_NONE }
};

/* Character mode, with the panel's internal supply on. */
#define WS0010_TEXT_POWER_ON	0x17

static unsigned int rw1063_ws0010_setup(const struct rw1063_settings *settings, u16 *ops)
{
	ops[0] = settings->function;
	ops[1] = WS0010_TEXT_POWER_ON;

	return 2;
}

/* Its font tables English/Japanese, English/Russian and Western European II. */
static const int rw1063_ws0010_rom_bits[RW1063_ROM_COUNT] = {
	[RW1063_ROM_JAPANESE] = 0,
	[RW1063_ROM_CYRILLIC] = 2,
	[RW1063_ROM_EUROPEAN] = 3,
	[RW1063_ROM_A02] = -1,
	[RW1063_ROM_ST7032] = -1,
};

static const struct rw1063_variant rw1063_ws0010 = {
	.name = "WS0010",
	.interfaces = BIT(RW1063_ON_PARALLEL),
	/* The waits of luma.oled, and for Clear that of LCDproc. */
	.hz = 250000, .instruction_ns = 50000, .data_ns = 50000, .clear_ns = 6200000,
	.power_on_ms = 500,
	.wake = rw1063_ws0010_sync,
	.resync = rw1063_ws0010_sync,
	.setup = rw1063_ws0010_setup,
	.rom_bits = rw1063_ws0010_rom_bits,
};

const struct rw1063_model rw1063_models[] = {
	{ "midas,mc20805a12w", &rw1063_rw1063, 540000, RW1063_ROM_JAPANESE },
	{ "midas,mc21605c6w", &rw1063_rw1063, 210000, RW1063_ROM_JAPANESE },
	{ "midas,mc22005a6w", &rw1063_rw1063, 540000, RW1063_ROM_JAPANESE },
	{ "midas,mc42005b6w", &rw1063_s6a0069, 270000, RW1063_ROM_JAPANESE },
	{ "winstar,wh1604a2", &rw1063_rw1063, 540000, RW1063_ROM_CYRILLIC },
	{ RW1063_COMPATIBLE, &rw1063_rw1063, 540000, RW1063_ROM_JAPANESE },
	{ ST7032_COMPATIBLE, &rw1063_st7032, 540000, RW1063_ROM_ST7032 },
	{ AIP31068_COMPATIBLE, &rw1063_aip31068, 270000, RW1063_ROM_JAPANESE },
	{ WS0010_COMPATIBLE, &rw1063_ws0010, 250000, RW1063_ROM_JAPANESE },
	/* The manual gives this compatible to any plain HD44780. */
	{ S6A0069_COMPATIBLE, &rw1063_hd44780, 270000, RW1063_ROM_JAPANESE },
	/* A backpack, and a device that was bound by name. */
	{ NULL, &rw1063_hd44780, 270000, RW1063_ROM_JAPANESE },
};
