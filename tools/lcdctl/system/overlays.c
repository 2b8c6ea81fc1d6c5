// SPDX-License-Identifier: GPL-2.0
/* The overlays: what each is for, and its defaults. */
#include "overlays.h"
#include "program.h"

/* The first of each kind is the one for any such display. */
const struct overlay overlays[] = {
	{ "rw1063-gpio", PARALLEL, "samsung,s6a0069", .use = "any LCD module" },
	{ "ws0010", PARALLEL, "winstar,ws0010", .use = "a Winstar OLED" },
	{ "mc20805a12w", PARALLEL, "midas,mc20805a12w", "the Midas MC20805A12W",
	  .columns = 8, .rows = 2 },
	{ "mc42005b6w", PARALLEL, "midas,mc42005b6w", "the Midas MC42005B6W",
	  .columns = 20, .rows = 4 },
	{ "rw1063-spi", SPI, "rockworks,rw1063",
	  .use = "an RW1063 module that was made for SPI" },
	{ "rw1063-i2c", NATIVE, "rockworks,rw1063", "any module with an RW1063",
	  .first = 0x3c, .last = 0x3f, .address = 0x3c },
	{ "st7032", NATIVE, "sitronix,st7032", "an AQM0802, AQM1602 or Midas MCCOG",
	  .first = 0x3e, .last = 0x3e, .address = 0x3e },
	{ "aip31068", NATIVE, "icore,aip31068", "a Grove LCD or a Waveshare LCD1602",
	  .first = 0x3e, .last = 0x3e, .address = 0x3e },
	{ "us2066", NATIVE, "wisechip,us2066", "a Newhaven or Raystar character OLED",
	  .first = 0x3c, .last = 0x3d, .address = 0x3c },
	{ "mc22005a6w", NATIVE, "midas,mc22005a6w", "the Midas MC22005A6W", 20, 2,
	  .first = 0x3c, .last = 0x3f, .address = 0x3c },
	{ "mc21605c6w", NATIVE, "midas,mc21605c6w", "the Midas MC21605C6W", 16, 2,
	  .first = 0x3c, .last = 0x3f, .address = 0x3c },
	{ "wh1604a2", NATIVE, "winstar,wh1604a2", "the Winstar WH1604A2", 16, 4,
	  .first = 0x3c, .last = 0x3f, .address = 0x3c },
	{ "rw1063-pcf8574", PCF8574, "rockworks,rw1063-pcf8574", "the usual backpack, a PCF8574",
	  .first = 0x20, .last = 0x3f, .address = 0x27 },
	{ "rw1063-mcp23008", MCP23008, "rockworks,rw1063-mcp23008",
	  "Adafruit's backpack, an MCP23008", .first = 0x20, .last = 0x27, .address = 0x20 },
	{ "adafruit-lcd-plate", PLATE, "adafruit,lcd-plate", "Adafruit's plate with five keys",
	  16, 2, .first = 0x20, .last = 0x27, .address = 0x20 },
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

bool overlay_fits(const struct overlay *overlay, enum kind kind, int address)
{
	return overlay->kind == kind &&
	       (kind < NATIVE || (address >= overlay->first && address <= overlay->last));
}

/* These three take a line for one of our overlays, and know its defaults. */
int line_columns(const struct overlay_line *line)
{
	int columns = find_overlay(line->name)->columns;

	return line_number(line, "display_width", columns ? columns : DEFAULT_COLUMNS);
}

int line_rows(const struct overlay_line *line)
{
	int rows = find_overlay(line->name)->rows;

	return line_number(line, "display_height", rows ? rows : DEFAULT_ROWS);
}

int line_address(const struct overlay_line *line)
{
	return line_number(line, "addr", find_overlay(line->name)->address);
}
