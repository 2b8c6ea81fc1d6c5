// SPDX-License-Identifier: GPL-2.0
/*
 * The kinds of controller. No other code of the driver asks which one a display has.
 * This is also compiled into lcdctl.
 */
#include "variant.h"

#define HD44780_MAP	{ .line_step = RW1063_LINE2_ADDRESS, .ring = true }

#define WEAK_SDA_HINT \
	"It may also be too weak for the Pi's pull-ups: use a repeater such as a PCA9515, or software I2C"

/* The HD44780 datasheet's "initializing by instruction". */
static const struct rw1063_pulse rw1063_hd44780_wake[] = {
	{ .four_bit = 0x30, .eight_bit = 0x30, .wait_us = 4100, .may_clear = true },
	{ .four_bit = 0x30, .eight_bit = 0x30, .wait_us = 100 },
	{ .four_bit = 0x30, .eight_bit = 0x30, .wait_us = 100 },
	{ .four_bit = 0x20, .eight_bit = RW1063_PULSE_NONE, .wait_us = 100 },
	{ .four_bit = RW1063_PULSE_NONE }
};

/*
 * That sequence passes through one-line mode, which shows on the glass. These
 * four pulses do not. On four data lines they are the nibbles 8, 3, 8 and 2, which
 * the controller reads as follows ("x" is a nibble that was pending or is open):
 *
 *   in step:            83 82        two harmless addresses
 *   half a byte ahead:  x8 38 2x     to 8-bit mode, and back to 4-bit mode
 *   in 8-bit mode:      8x 3x 8x 2x  to 4-bit mode
 *
 * On eight data lines they are an address and three times the right Function Set. A
 * controller that has fallen into 4-bit mode reads two of those as 33, which
 * selects 8-bit mode. "x8" is never Clear or Home, so no wait is long.
 */
static const struct rw1063_pulse rw1063_hd44780_resync[] = {
	{ .four_bit = 0x80, .eight_bit = 0x80 },
	{ .four_bit = 0x30, .eight_bit = RW1063_PULSE_FUNCTION },
	{ .four_bit = 0x80, .eight_bit = RW1063_PULSE_FUNCTION },
	{ .four_bit = 0x20, .eight_bit = RW1063_PULSE_FUNCTION },
	{ .four_bit = RW1063_PULSE_NONE }
};

/* From RockWorks's datasheet "RW1063-0A-001", revision 0.4. */
static const struct rw1063_variant rw1063_rw1063 = {
	.name = "RW1063",
	.interfaces = BIT(RW1063_ON_PARALLEL) | BIT(RW1063_ON_I2C) | BIT(RW1063_ON_SPI),
	.map = HD44780_MAP,
	.usual_hz = 540000,
	/* The MC21605C6W datasheet's times, which scale to a little over those for 540 kHz. */
	.hz = 210000, .instruction_ns = 48000, .data_ns = 48000, .clear_ns = 1980000,
	.power_on_ms = 40,
	.wake = rw1063_hd44780_wake,
	.resync = rw1063_hd44780_resync,
	.first_address = 0x3c, .addresses = 4,
	.absent_hint = "check that CSB is grounded",
};

/*
 * From Samsung's "S6A0069: 40 SEG / 16 COM Driver & Controller for Dot Matrix LCD",
 * version 0.0.
 */
static const struct rw1063_variant rw1063_s6a0069 = {
	.name = "S6A0069",
	.interfaces = BIT(RW1063_ON_PARALLEL),
	.map = HD44780_MAP,
	/* The MC42005B6W datasheet's times. */
	.hz = 270000, .instruction_ns = 39000, .data_ns = 43000, .clear_ns = 1530000,
	.power_on_ms = 40,
	.wake = rw1063_hd44780_wake,
	.resync = rw1063_hd44780_resync,
};

/* Whatever is sold as an HD44780. From Hitachi's "HD44780U (LCD-II)", ADE-207-272(Z), rev. 0.0. */
static const struct rw1063_variant rw1063_hd44780 = {
	.name = "HD44780",
	.interfaces = BIT(RW1063_ON_PARALLEL),
	.map = HD44780_MAP,
	/*
	 * The S6A0069's times, but for Clear. Users have measured up to 6.2 ms for
	 * that on clones, which is what this becomes with the slowest oscillator.
	 */
	.hz = 270000, .instruction_ns = 39000, .data_ns = 43000, .clear_ns = 4363000,
	.power_on_ms = 40,
	.wake = rw1063_hd44780_wake,
	.resync = rw1063_hd44780_resync,
};

/* From I-CORE's "AiP31068 Product Specification", version 2013-03-A3. */
static const struct rw1063_variant rw1063_aip31068 = {
	.name = "AiP31068",
	.interfaces = BIT(RW1063_ON_I2C),
	.map = HD44780_MAP,
	/* The datasheet's times. It asks for 15 ms after power-on, and Seeed's library waits 50. */
	.hz = 270000, .instruction_ns = 39000, .data_ns = 43000, .clear_ns = 1530000,
	.power_on_ms = 50,
	.first_address = 0x3e, .addresses = 1,
	/* Its SDA is only sure to sink 1.2 mA at 5 V, and 0.1 mA at 3 V. */
	.absent_hint = "check its power, SDA and SCL. " WEAK_SDA_HINT,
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

/*
 * Set an ST7032's bias, contrast and supply. The booster doubles the supply for the glass. At 5 V
 * that would be too much.
 */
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

/* From Sitronix's "ST7032 Dot Matrix LCD Controller/Driver", version 1.4. */
static const struct rw1063_variant rw1063_st7032 = {
	.name = "ST7032",
	.interfaces = BIT(RW1063_ON_PARALLEL) | BIT(RW1063_ON_I2C) | BIT(RW1063_ON_SPI),
	.map = HD44780_MAP,
	.rom = RW1063_ROM_ST7032,
	/* All these times are the datasheet's. The last is for the follower to settle. */
	.hz = 540000, .instruction_ns = 18500, .data_ns = 18500, .clear_ns = 760000,
	.slowest_hz = 350000,
	.power_on_ms = 40,
	.wake = rw1063_hd44780_wake,
	.resync = rw1063_hd44780_resync,
	.setup = rw1063_st7032_setup,
	.setup_ms = 200,
	/* The font bit of its Function Set doubles the height instead. */
	.no_tall_font = true,
	.maybe_absent_slots = BIT(6) | BIT(7),
	/*
	 * The glass gets 2 x VDD x (contrast + 36) / 100, which has to stay 0.5 V below Vout.
	 * That makes these 5.0 V of the booster's 6.6 V, and 4.4 V of 5 V.
	 */
	.max_contrast = 63, .contrast_3v3 = 40, .contrast_5v = 8,
	.first_address = 0x3e, .addresses = 1,
	/* Its SDA is only sure to sink 1 mA, and a Pi's pull-ups take 1.4 mA. */
	.absent_hint = "check that its reset pin is high. " WEAK_SDA_HINT,
};

/*
 * No Function Set takes a WS0010 out of 4-bit mode. Five zero nibbles restart its
 * interface, and the next pulse sets the width. The display has to be off by then. On
 * four data lines, the first five pulses hold "display off" in either phase:
 *
 *   in step:            08 00 8x
 *   half a byte ahead:  x0 80 08
 */
static const struct rw1063_pulse rw1063_ws0010_sync[] = {
	{ .four_bit = 0x00, .eight_bit = RW1063_CONTROL },
	{ .four_bit = 0x80, .eight_bit = RW1063_PULSE_NONE },
	{ .four_bit = 0x00, .eight_bit = RW1063_PULSE_NONE },
	{ .four_bit = 0x00, .eight_bit = RW1063_PULSE_NONE },
	{ .four_bit = 0x80, .eight_bit = RW1063_PULSE_NONE },
	{ 0 }, { 0 }, { 0 }, { 0 }, { 0 },
	{ .four_bit = 0x20, .eight_bit = RW1063_PULSE_FUNCTION },
	{ .four_bit = RW1063_PULSE_NONE }
};

/* Character mode, with the panel's internal supply on. */
#define WS0010_TEXT_POWER_ON	0x17

static unsigned int rw1063_ws0010_setup(const struct rw1063_settings *settings, u16 *ops)
{
	ops[0] = settings->function;
	ops[1] = WS0010_TEXT_POWER_ON;

	return 2;
}

#define WS0010_JAPANESE		0
#define WS0010_RUSSIAN		2
#define WS0010_EUROPEAN_II	3

/*
 * Choose a WS0010's table. The European table is forbidden on four data lines. The Russian one
 * has many of its letters.
 */
static int rw1063_ws0010_select_rom(enum rw1063_rom *rom, bool four_bit)
{
	if (*rom == RW1063_ROM_JAPANESE)
		return WS0010_JAPANESE;
	if (*rom == RW1063_ROM_EUROPEAN && !four_bit)
		return WS0010_EUROPEAN_II;
	if (*rom != RW1063_ROM_EUROPEAN && *rom != RW1063_ROM_CYRILLIC)
		return -1;

	*rom = RW1063_ROM_CYRILLIC_LATIN;

	return WS0010_RUSSIAN;
}

/* From Winstar's "WS0010 IC Specification", version A of 2011-05-30. */
static const struct rw1063_variant rw1063_ws0010 = {
	.name = "WS0010",
	.interfaces = BIT(RW1063_ON_PARALLEL),
	/* Three pages of its datasheet make a line of DDRAM 64 cells long, and two make it 40. */
	.map = { .line_step = RW1063_LINE2_ADDRESS },
	/* The datasheet gives a time for Clear alone. For the rest, luma.oled waits 50 us. */
	.hz = 250000, .instruction_ns = 50000, .data_ns = 50000, .clear_ns = 6200000,
	.power_on_ms = 500,
	.wake = rw1063_ws0010_sync,
	.resync = rw1063_ws0010_sync,
	.setup = rw1063_ws0010_setup,
	/* Its users report shifted text without this. */
	.home_after_clear = true,
	.function_needs_display_off = true,
	.select_rom = rw1063_ws0010_select_rom,
};

/* With this bit of Function Set, a US2066 takes its extended instructions. */
#define US2066_EXTENDED		0x02
#define US2066_SCAN_DIRECTION	0x06
#define US2066_LINES		0x08
#define US2066_NO_SCROLL	0x80
/* These two take their parameter as data. */
#define US2066_REGULATOR	0x71
#define US2066_ROM		0x72
#define US2066_OLED_OFF		0x78
/* After this one it takes those that follow here, each with a second byte. */
#define US2066_OLED_ON		0x79
#define US2066_FADE		0x23
#define US2066_CONTRAST		0x81
#define US2066_CLOCK		0xd5
#define US2066_PHASES		0xd9
#define US2066_SEGMENTS		0xda
#define US2066_VCOMH		0xdb
#define US2066_VSL		0xdc

/* The value after a reset. A module at 5 V needs it, and at 3.3 V it has no effect. */
#define US2066_REGULATOR_ON	0x5c

/*
 * The values that depend on the panel are those of Newhaven's code. The SSD1311's datasheet
 * recommends selecting the ROM with the display off (pp. 40 and 52), as it is at start-up. A
 * refresh leaves it on, because the panel may take 200 ms to light again (US2066, pp. 17 and 18).
 */
static unsigned int rw1063_us2066_setup(const struct rw1063_settings *settings, u16 *ops)
{
	const u16 setup[] = {
		/* If the last setup was cut short, the first may be taken for a second byte. */
		US2066_OLED_OFF,
		US2066_OLED_OFF,
		settings->function,
		RW1063_CONTROL | settings->control,
		settings->function | US2066_EXTENDED,
		/* ROM C, and eight slots. */
		US2066_ROM, RW1063_DATA | 0x08,
		US2066_REGULATOR, RW1063_DATA | US2066_REGULATOR_ON,
		US2066_LINES | settings->four_lines,
		US2066_SCAN_DIRECTION,
		US2066_NO_SCROLL,
		US2066_OLED_ON,
		US2066_CLOCK, 0x70,
		US2066_SEGMENTS, settings->sequential_segments ? 0x00 : 0x10,
		US2066_VSL, 0x00,
		US2066_CONTRAST, settings->contrast,
		US2066_PHASES, 0xf1,
		US2066_VCOMH, 0x40,
		US2066_FADE, 0x00,
		US2066_OLED_OFF,
		settings->function,
	};

	static_assert(ARRAY_SIZE(setup) <= RW1063_MAX_SETUP_OPS);
	memcpy(ops, setup, sizeof(setup));

	return ARRAY_SIZE(setup);
}

static unsigned int rw1063_us2066_set_contrast(const struct rw1063_settings *settings, u16 *ops)
{
	const u16 contrast[] = {
		settings->function | US2066_EXTENDED,
		US2066_OLED_ON,
		US2066_CONTRAST, settings->contrast,
		US2066_OLED_OFF,
		settings->function,
	};

	memcpy(ops, contrast, sizeof(contrast));

	return ARRAY_SIZE(contrast);
}

static int rw1063_us2066_select_rom(enum rw1063_rom *rom, bool four_bit)
{
	return *rom == RW1063_ROM_US2066 ? 0 : -1;
}

static const struct rw1063_memory_map rw1063_us2066_four_rows = {
	.line_step = 0x20, .four_lines = true,
};

/*
 * From WiseChip's "US2066: 100 x 32 OLED/PLED Segment/Common Driver with Controller", which
 * names no revision, and Solomon Systech's "SSD1311 Advance Information", revision 1.0.
 */
static const struct rw1063_variant rw1063_us2066 = {
	.name = "US2066",
	.interfaces = BIT(RW1063_ON_I2C),
	/* Its shift depends on two more registers, and with four rows it is not an HD44780's. */
	.map = { .line_step = RW1063_LINE2_ADDRESS },
	.four_row_map = &rw1063_us2066_four_rows,
	.rom = RW1063_ROM_US2066,
	/*
	 * The datasheet gives no times, but shows unbroken runs of bytes at 400 kHz. The waits
	 * for Clear and after power-on are those of Newhaven's code.
	 */
	.hz = 505000, .instruction_ns = 22500, .data_ns = 22500, .clear_ns = 2000000,
	.slowest_hz = 454000,
	.power_on_ms = 20,
	.setup = rw1063_us2066_setup,
	/* It may be in another set of instructions, and Clear has to follow the choice of ROM. */
	.setup_first = true,
	.set_contrast = rw1063_us2066_set_contrast,
	.home_after_clear = true,
	.select_rom = rw1063_us2066_select_rom,
	/* The font bit of its Function Set doubles the height instead. */
	.no_tall_font = true,
	/* The default is its value after a reset. */
	.max_contrast = 255, .contrast_3v3 = 127, .contrast_5v = 127,
	.first_address = 0x3c, .addresses = 2,
	.absent_hint =
		"check that BS0 to BS2 select I2C, that RES is high, and that D1 and D2 are both SDA",
};

const struct rw1063_variant * const rw1063_variants[RW1063_CONTROLLER_IDS] = {
	[RW1063_HD44780] = &rw1063_hd44780,
	[RW1063_RW1063] = &rw1063_rw1063,
	[RW1063_S6A0069] = &rw1063_s6a0069,
	[RW1063_ST7032] = &rw1063_st7032,
	[RW1063_AIP31068] = &rw1063_aip31068,
	[RW1063_WS0010] = &rw1063_ws0010,
	[RW1063_US2066] = &rw1063_us2066,
};

const char * const rw1063_controller_names[RW1063_CONTROLLER_IDS] = {
	[RW1063_HD44780] = "hd44780",
	[RW1063_RW1063] = "rw1063",
	[RW1063_S6A0069] = "s6a0069",
	[RW1063_ST7032] = "st7032",
	[RW1063_AIP31068] = "aip31068",
	[RW1063_WS0010] = "ws0010",
	[RW1063_US2066] = "us2066",
};
