// SPDX-License-Identifier: GPL-2.0
/* The overlays: what each is for, and which parameters the installed file has. */
#include <arpa/inet.h>
#include <limits.h>
#include <sys/param.h>

#include "overlays.h"
#include "program.h"

/* The first of each kind is the one for any such display. */
const struct overlay overlays[] = {
	{ "rw1063-gpio", PARALLEL, .use = "any module with a row of 14 or 16 pins" },
	{ "ws0010", PARALLEL, .use = "a Winstar OLED with such a row" },
	{ "mc20805a12w", PARALLEL, .use = "the Midas MC20805A12W", .sized = true },
	{ "mc42005b6w", PARALLEL, .use = "the Midas MC42005B6W", .sized = true },
	{ "rw1063-spi", SPI, .use = "an RW1063 module that was made for SPI" },
	{ "rw1063-i2c", NATIVE, 0x3c, 0x3f, 0x3c, .use = "a module with an RW1063" },
	{ "st7032", NATIVE, 0x3e, 0x3e, 0x3e, .use = "an AQM0802, AQM1602 or Midas MCCOG" },
	{ "aip31068", NATIVE, 0x3e, 0x3e, 0x3e, .use = "a Grove LCD or a Waveshare LCD1602" },
	{ "us2066", NATIVE, 0x3c, 0x3d, 0x3c, .use = "a Newhaven or Raystar OLED" },
	{ "mc22005a6w", NATIVE, 0x3c, 0x3f, 0x3c, "the Midas MC22005A6W", true },
	{ "mc21605c6w", NATIVE, 0x3c, 0x3f, 0x3c, "the Midas MC21605C6W", true },
	{ "wh1604a2", NATIVE, 0x3c, 0x3f, 0x3c, "the Winstar WH1604A2", true },
	{ "rw1063-pcf8574", PCF8574, 0x20, 0x3f, 0x27, .use = "the usual backpack, a PCF8574" },
	{ "rw1063-mcp23008", MCP23008, 0x20, 0x27, 0x20,
	  .use = "Adafruit's backpack, an MCP23008" },
	{ "adafruit-lcd-plate", PLATE, 0x20, 0x27, 0x20, "Adafruit's plate with five keys", true },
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

/* From the Devicetree Specification, chapter 5: two cells of the header, and the tokens. */
enum { STRUCTURE_OFFSET = 2, STRINGS_OFFSET = 3 };
enum { BEGIN_NODE = 1, END_NODE, PROPERTY, NOP };

/* Returns false if the overlay is not installed in @folder. */
bool read_names(struct names *names, const char *folder, const char *overlay)
{
	/* Far more than any overlay of ours takes. What is not read is zero, which ends a name. */
	static u32 cells[16384];
	const size_t count = ARRAY_SIZE(cells) - 4;
	const char *bytes = (const char *)cells;
	char *end = names->text;
	bool inside = false;
	size_t at, name;

	memset(names, 0, sizeof(*names));
	if (!read_text((char *)cells, 4 * count, "%s%s.dtbo", folder, overlay))
		return false;

	for (at = ntohl(cells[STRUCTURE_OFFSET]) / 4; at < count; at++) {
		u32 token = ntohl(cells[at]);

		if (token == BEGIN_NODE) {
			inside = !strcmp(bytes + 4 * (at + 1), "__overrides__");
			at += strlen(bytes + 4 * (at + 1)) / 4 + 1;
		} else if (token == PROPERTY) {
			name = (size_t)ntohl(cells[STRINGS_OFFSET]) + ntohl(cells[at + 2]);
			if (inside && name < 4 * count &&
			    end - names->text + strlen(bytes + name) + 2 <= sizeof(names->text))
				end = stpcpy(end, bytes + name) + 1;
			at += 2 + (MIN(ntohl(cells[at + 1]), 4 * count) + 3) / 4;
		} else if (token == END_NODE) {
			inside = false;
		} else if (token != NOP) {
			break;
		}
	}

	return true;
}

bool names_have(const struct names *names, const char *parameter)
{
	const char *name = names->text;

	while (*name && !parameter_is(parameter, name))
		name += strlen(name) + 1;

	return *name;
}

/* The number of letters to add, drop or change to turn @name into the parameter's name. */
static int distance(const char *name, const char *parameter)
{
	int costs[PARAMETER_SIZE], length = strcspn(parameter, "=") % PARAMETER_SIZE, i;

	for (i = 0; i <= length; i++)
		costs[i] = i;

	for (; *name; name++) {
		int diagonal = costs[0]++;

		for (i = 1; i <= length; i++) {
			int changed = diagonal + (*name != parameter[i - 1]);

			diagonal = costs[i];
			costs[i] = MIN(changed, MIN(costs[i], costs[i - 1]) + 1);
		}
	}

	return costs[length];
}

/* The name that was probably meant. */
const char *nearest_name(const struct names *names, const char *parameter)
{
	/* What other drivers and libraries call things. */
	static const char * const synonyms[][2] = {
		{ "col", "display_width" }, { "width", "display_width" },
		{ "row", "display_height" }, { "lines", "display_height" },
		{ "height", "display_height" }, { "address", "addr" }, { "i2c_addr", "addr" },
		{ "backlight", "pin_bl" }, { "charmap", "rom" },
	};
	const char *name, *best = names->text;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (starts_with(parameter, synonyms[i][0]) && names_have(names, synonyms[i][1]))
			return synonyms[i][1];

	for (name = names->text; *name; name += strlen(name) + 1)
		if (distance(name, parameter) < distance(best, parameter))
			best = name;

	return best;
}
