// SPDX-License-Identifier: GPL-2.0
/*
 * The overlays: what each is for, and its module's pins and parts, from the datasheet. The
 * manual's lists of wires and its diagrams come from here: run "make wiring" after a change.
 *
 * A resistor is (5 V - the LEDs' voltage) / their current, rounded up to a common value.
 */
#include <strings.h>

#include "overlays.h"
#include "program.h"
#include "spelling.h"

#define ON_GPIOS	(HAS_PARALLEL | HAS_LIGHT)
#define RW1063_ON_I2C	(HAS_I2C | HAS_ADDRESSES | HAS_LIGHT)
#define ANY_CONTROLLER	(HAS_CONTROLLER | HAS_ST7032)
#define ON_A_BACKPACK	(HAS_I2C | HAS_ADDRESSES | HAS_PORTS | ANY_CONTROLLER)

#define RW1063_PINS	"VSS VDD V0 NC NC NC SA0 SA1 NC NC NC CSB SDA SCL A K"
#define DATA_PINS	"RS R/W E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7"

/* The resistor for a backlight of which nothing is known. It passes at most 15 mA. */
#define ANY_RESISTOR	"220 Ω, or as its datasheet says"

#define TAKES_3V3	"This is for a module whose datasheet takes 3.3 V for a high."
#define NEEDS_LIGHT	"It cannot be read without its backlight."
#define HAS_ITS_PARTS	"The contrast screw and the backlight's resistor are on the backpack."

/* The first of each kind is the one for any such display. */
const struct overlay overlays[] = {
	{
		"rw1063-gpio", PARALLEL, ON_GPIOS | ANY_CONTROLLER, "samsung,s6a0069",
		"any LCD module",
		.module = { "Any LCD module with 14 or 16 pins", "VSS VDD V0 " DATA_PINS " A K",
			    true, LEVELS_5V_DIRECT, ANY_RESISTOR,
			    .condition = TAKES_3V3 },
	}, {
		"ws0010", PARALLEL, ON_GPIOS, "winstar,ws0010", "a Winstar OLED",
		.module = { "Winstar OLED with a WS0010", "VSS VDD NC " DATA_PINS " NC NC", true,
			    .levels = LEVELS_5V_SHIFTED },
	}, {
		"mc20805a12w", PARALLEL, ON_GPIOS, "midas,mc20805a12w", "the Midas MC20805A12W",
		8, 2,
		/* 48 mA at 2.5 V */
		.module = { "Midas MC20805A12W", "VSS VDD NC " DATA_PINS " A K", true,
			    LEVELS_5V_DIRECT, "56 Ω", .remark = NEEDS_LIGHT },
	}, {
		"mc42005b6w", PARALLEL, ON_GPIOS, "midas,mc42005b6w", "the Midas MC42005B6W", 20, 4,
		.module = { "Midas MC42005B6W", "VSS VDD V0 " DATA_PINS " LED+ LED-", true,
			    LEVELS_5V_SHIFTED, .remark = "This model has no backlight." },
	}, {
		"rw1063-spi", SPI, HAS_SPI | HAS_LIGHT | ANY_CONTROLLER, "rockworks,rw1063",
		"an RW1063 module that was made for SPI",
		.module = { "A module with an RW1063 on SPI", "VSS VDD V0 RS CSB SCLK SID A K",
			    false, LEVELS_5V_DIRECT, ANY_RESISTOR,
			    .remark = "CSB, SCLK and SID are also called DB5, DB6 and DB7." },
	}, {
		"rw1063-i2c", NATIVE, RW1063_ON_I2C, "rockworks,rw1063",
		"any module with an RW1063", .first = 0x3c, .last = 0x3f, .address = 0x3c,
		.module = { "Any module with an RW1063 on I2C",
			    "VSS VDD V0 SA0 SA1 CSB SDA SCL A K", false, LEVELS_5V_DIRECT,
			    ANY_RESISTOR, .condition = TAKES_3V3 },
	}, {
		"st7032", NATIVE, HAS_I2C | HAS_LIGHT | HAS_ST7032, "sitronix,st7032",
		"an AQM0802, AQM1602 or Midas MCCOG", .first = 0x3e, .last = 0x3e, .address = 0x3e,
		.module = { "A module with an ST7032", "VSS VDD RST SDA SCL", false, LEVELS_3V3,
			    .condition = "This is for a board that has the booster's capacitors.\n"
					 "It leaves out any backlight." },
	}, {
		"aip31068", NATIVE, HAS_I2C | HAS_LIGHT | HAS_RGB, "icore,aip31068",
		"a Grove LCD or a Waveshare LCD1602", .first = 0x3e, .last = 0x3e, .address = 0x3e,
		.module = { "Grove LCD or Waveshare LCD1602", "GND VCC SDA SCL", false, LEVELS_3V3,
			    .condition = "This is for a module that runs at 3.3 V.\n"
					 "For a Grove RGB LCD before version 5, add rgb." },
	}, {
		"us2066", NATIVE, HAS_I2C | HAS_US2066, "wisechip,us2066",
		"a Newhaven or Raystar character OLED",
		.first = 0x3c, .last = 0x3d, .address = 0x3c,
		.module = { "OLED with a US2066",
			    "VSS VDD REGVDD SA0 R/W E D0 D1 D2 D3 D4 D5 D6 D7 CS RES BS0 BS1 BS2",
			    false, LEVELS_3V3, .remark = "SA0 is also called D/C." },
	}, {
		"mc22005a6w", NATIVE, RW1063_ON_I2C, "midas,mc22005a6w", "the Midas MC22005A6W",
		20, 2, .first = 0x3c, .last = 0x3f, .address = 0x3c,
		/* 32 mA at 3.5 V */
		.module = { "Midas MC22005A6W", RW1063_PINS, true, LEVELS_5V_DIRECT,
			    .resistor = "47 Ω" },
	}, {
		"mc21605c6w", NATIVE, RW1063_ON_I2C, "midas,mc21605c6w", "the Midas MC21605C6W",
		16, 2, .first = 0x3c, .last = 0x3f, .address = 0x3c,
		/* 30 mA at 4.1 V */
		.module = { "Midas MC21605C6W", "LED+ LED- VSS VDD SDA SCL V0 NC NC NC", true,
			    LEVELS_5V_SHIFTED, "33 Ω", .remark = NEEDS_LIGHT },
	}, {
		"wh1604a2", NATIVE, RW1063_ON_I2C, "winstar,wh1604a2", "the Winstar WH1604A2",
		16, 4, .first = 0x3c, .last = 0x3f, .address = 0x3c,
		/* 220 mA, and never over 264 mA, at as little as 4.0 V */
		.module = { "Winstar WH1604A2", RW1063_PINS, true, LEVELS_5V_DIRECT,
			    .resistor = "4.7 Ω and 0.5 W" },
	}, {
		"rw1063-pcf8574", PCF8574, ON_A_BACKPACK, "rockworks,rw1063-pcf8574",
		"the usual backpack, a PCF8574", .first = 0x20, .last = 0x3f, .address = 0x27,
		.module = { "The usual backpack, with a PCF8574", "GND VCC SDA SCL", false,
			    LEVELS_5V_SHIFTED, .remark = HAS_ITS_PARTS },
	}, {
		"rw1063-mcp23008", MCP23008, ON_A_BACKPACK, "rockworks,rw1063-mcp23008",
		"Adafruit's backpack, an MCP23008", .first = 0x20, .last = 0x27, .address = 0x20,
		.module = { "Adafruit's backpack, with an MCP23008", "GND VCC DAT CLK", false,
			    LEVELS_5V_SHIFTED, .remark = HAS_ITS_PARTS },
	}, {
		"adafruit-lcd-plate", PLATE, HAS_I2C, "adafruit,lcd-plate",
		"Adafruit's plate with five keys", 16, 2,
		.first = 0x20, .last = 0x27, .address = 0x20,
		.module = {
			"Adafruit's plate with five keys", "",
			.remark = "It plugs onto the header from pin 1 on, and needs no wires.",
		},
	},
	{ 0 }
};

const struct overlay *find_overlay(const char *name)
{
	const struct overlay *overlay = overlays;

	while (overlay->name && strcmp(overlay->name, name))
		overlay++;

	return overlay->name ? overlay : NULL;
}

const struct overlay *overlay_for(enum kind kind)
{
	const struct overlay *overlay = overlays;

	while (overlay->name && overlay->kind != kind)
		overlay++;

	return overlay->name ? overlay : NULL;
}

/* The one overlay of which @name is the start, or else the nearest that it is a slip for. */
const struct overlay *overlay_like(const char *name)
{
	const struct overlay *overlay, *nearest = overlays, *longer = NULL;
	int starts = 0;

	for (overlay = overlays; overlay->name; overlay++) {
		if (strlen(name) > MAX_SLIPS && !strncasecmp(overlay->name, name, strlen(name))) {
			longer = overlay;
			starts++;
		}
		if (slips(overlay->name, name) < slips(nearest->name, name))
			nearest = overlay;
	}

	return starts == 1 ? longer : slips(nearest->name, name) <= MAX_SLIPS ? nearest : NULL;
}

bool overlay_fits(const struct overlay *overlay, enum kind kind, int address)
{
	return overlay->kind == kind &&
	       (kind < NATIVE || (address >= overlay->first && address <= overlay->last));
}
