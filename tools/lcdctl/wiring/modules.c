// SPDX-License-Identifier: GPL-2.0
/*
 * Each module's pins and parts, from its datasheet. "lcdctl wiring", setup, and the manual's
 * tables and diagrams all come from here: run "make wiring" after a change.
 *
 * A resistor is (5 V - the LEDs' voltage) / their current, rounded up to a common value.
 */
#include "modules.h"
#include "program.h"

#define RW1063_I2C	"VSS VDD V0 NC NC NC SA0 SA1 NC NC NC CSB SDA SCL A K"
#define DATA_LINES	"RS R/W E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7"
#define BACKPACK	"GND VCC SDA SCL"

/* For a backlight of which nothing is known. It passes at most 15 mA. */
#define ANY_RESISTOR	"220 Ω, or as its datasheet says"

#define ST7032_REMARK \
	"A bare panel also needs its booster's capacitors, and a backlight its resistor."
#define MAY_NEED_SHIFTER \
	"If its datasheet asks for more than 3.3 V for a high, add a level shifter."

static const struct module modules[] = {
	/* 32 mA at 3.5 V */
	{ "mc22005a6w", "Midas MC22005A6W", RW1063_I2C, true, LEVELS_5V_DIRECT, "47 Ω", NULL },
	/* 220 mA at 4.2 V */
	{ "wh1604a2", "Winstar WH1604A2", RW1063_I2C, true, LEVELS_5V_DIRECT,
	  "3.9 Ω and 0.5 W", NULL },
	/* 30 mA at 4.1 V */
	{ "mc21605c6w", "Midas MC21605C6W", "LED+ LED- VSS VDD SDA SCL V0 NC NC NC", true,
	  LEVELS_5V_SHIFTED, "33 Ω", "It cannot be read without its backlight." },
	/* 48 mA at 2.5 V */
	{ "mc20805a12w", "Midas MC20805A12W", "VSS VDD NC " DATA_LINES " A K", true,
	  LEVELS_5V_DIRECT, "56 Ω", "It cannot be read without its backlight." },
	{ "mc42005b6w", "Midas MC42005B6W", "VSS VDD V0 " DATA_LINES " LED+ LED-", true,
	  LEVELS_5V_SHIFTED, NULL, "This model has no backlight." },
	{ "rw1063-gpio", "Any LCD module with 14 or 16 pins", "VSS VDD V0 " DATA_LINES " A K", true,
	  LEVELS_5V_DIRECT, ANY_RESISTOR, MAY_NEED_SHIFTER },
	{ "ws0010", "Winstar OLED with a WS0010", "VSS VDD NC " DATA_LINES " NC NC", true,
	  LEVELS_5V_SHIFTED, NULL, NULL },
	{ "rw1063-pcf8574", "The usual backpack, with a PCF8574", BACKPACK, false,
	  LEVELS_5V_SHIFTED, NULL,
	  "The contrast screw and the backlight's resistor are on the backpack." },
	{ "rw1063-mcp23008", "Adafruit's backpack, with an MCP23008", "GND VCC DAT CLK", false,
	  LEVELS_5V_SHIFTED, NULL,
	  "The contrast screw and the backlight's resistor are on the backpack." },
	{ "rw1063-i2c", "Any module with an RW1063 on I2C", "VSS VDD V0 SA0 SA1 CSB SDA SCL A K",
	  false, LEVELS_5V_DIRECT, ANY_RESISTOR, MAY_NEED_SHIFTER },
	{ "rw1063-spi", "A module with an RW1063 on SPI", "VSS VDD V0 RS CSB SCLK SID A K", false,
	  LEVELS_5V_DIRECT, ANY_RESISTOR, "CSB, SCLK and SID are also called DB5, DB6 and DB7." },
	{ "st7032", "A module with an ST7032", "VSS VDD RST SDA SCL", false, LEVELS_3V3, NULL,
	  ST7032_REMARK },
	{ "st7032 on SPI", "A module with an ST7032 on SPI", "VSS VDD RST RS CSB SCLK SID", false,
	  LEVELS_3V3, NULL, ST7032_REMARK },
	{ "parallel st7032", "A parallel module with an ST7032", "VSS VDD RST " DATA_LINES, false,
	  LEVELS_3V3, NULL, ST7032_REMARK },
	{ "aip31068", "Grove LCD or Waveshare LCD1602", BACKPACK, false, LEVELS_3V3, NULL,
	  "A Grove RGB LCD before version 5 needs 5 V: add rgb to the line for its wiring." },
	{ "us2066", "OLED with a US2066",
	  "VSS VDD REGVDD SA0 R/W E D0 D1 D2 D3 D4 D5 D6 D7 CS RES BS0 BS1 BS2", false, LEVELS_3V3,
	  NULL, "SA0 is also called D/C." },
	{ "adafruit-lcd-plate", "Adafruit's plate with five keys", "", false, LEVELS_5V_DIRECT,
	  NULL, "It plugs onto the header from pin 1 on, and needs no wires." },
};

/* Returns NULL if the table does not have @overlay. */
const struct module *find_module(const char *overlay)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(modules); i++)
		if (!strcmp(modules[i].overlay, overlay))
			return &modules[i];

	return NULL;
}
