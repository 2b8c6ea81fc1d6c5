// SPDX-License-Identifier: GPL-2.0
/* The questions about the display itself. Each puts its answer in the line, and leaves the rest. */
#include <ctype.h>

#include "setup.h"

#define MAX_CHOICES	16

/* What the line says now, even if it is refused. This lasts until the next call. */
const struct description *described(const struct setup *setup)
{
	static struct description display;

	describe(&setup->config, &setup->line, &display);

	return &display;
}

static enum kind choose_kind(void)
{
	static const enum kind kinds[] = { PCF8574, NATIVE, PARALLEL, PLATE, SPI };
	static const char * const choices[] = {
		"by four wires, to a small board that is soldered to its back (a backpack)",
		"by pins called SDA and SCL, or a Grove socket, with no such board",
		"by a dozen wires, from its row of 14 or 16 pins straight to the Pi",
		"it is Adafruit's plate with five keys",
		"by SPI",
	};

	return kinds[ask_choice("How is the display connected?", choices, ARRAY_SIZE(choices))];
}

static const struct overlay *choose_overlay(enum kind kind)
{
	const struct overlay *overlay, *fitting[MAX_CHOICES];
	const char *choices[MAX_CHOICES + 1];
	int count = 0, choice;

	for (overlay = overlays; overlay->name && count < MAX_CHOICES; overlay++) {
		if (overlay->kind == kind) {
			choices[count] = overlay->use;
			fitting[count++] = overlay;
		}
	}
	if (count == 1)
		return *fitting;

	choices[count] = "none of these";
	choice = ask_choice("Which module is it?", choices, count + 1);
	if (choice == count)
		die(EXIT_NO_DISPLAY, "this driver is for character displays, not graphic ones.\n"
		    "The manual's page on overlays lists those that it knows");

	return fitting[choice];
}

/*
 * Give the line another overlay. What does not depend on the module outlasts a change of it. So
 * does its bus, or its pins.
 */
static void change_overlay(struct setup *setup, const struct overlay *overlay)
{
	static const char * const lasting[] = {
		"screensaver", "on_shutdown", "encoding", "i2c", "pin_pwm", "brightness",
		"light_timeout", "unit",
	};
	static const char * const wiring[] = { "pin_", "bus8", "bl_active_low" };
	const struct overlay *old = find_overlay(setup->line.name);
	struct overlay_line kept = { 0 };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(lasting); i++)
		line_copy(&kept, &setup->line, lasting[i]);
	for (i = 0; old && old->kind == overlay->kind && i < ARRAY_SIZE(wiring); i++)
		line_copy(&kept, &setup->line, wiring[i]);

	line_parse(&setup->line, overlay->name);
	line_copy(&setup->line, &kept, "");
	drop_refused(&setup->config, &setup->line, false);
}

void choose_display(struct setup *setup)
{
	const struct overlay *overlay = choose_overlay(choose_kind());

	if (strcmp(overlay->name, setup->line.name))
		change_overlay(setup, overlay);

	if (overlay->kind >= NATIVE)
		choose_address(setup);
	if (!overlay->columns)
		choose_size(setup);
	if (overlay->kind < NATIVE)
		choose_pins(setup);
	if (described(setup)->controller == RW1063_ST7032)
		choose_supply(setup);
}

/*
 * Parse a size. It may be as in "16x2", "16*2" or "16×2", or as in a module's name: "1602",
 * "2004A".
 */
static bool parse_size(const char *text, int *columns, int *rows)
{
	char more;

	if (strspn(text, "0123456789") == 4)
		return sscanf(text, "%2d%2d", columns, rows) == 2 && !ispunct(text[4]);

	return sscanf(text, "%3d%*[ xX*×]%3d %c", columns, rows, &more) == 2;
}

static bool size_is_possible(int columns, int rows, enum kind kind)
{
	if (columns == 40 && rows == 4)
		return kind != NATIVE && kind != SPI;

	return rw1063_fits_controller(columns, rows);
}

static void set_unless(struct overlay_line *line, const char *name, int value, int usual)
{
	if (value == usual)
		line_remove(line, name);
	else
		line_set(line, "%s=%d", name, value);
}

void choose_size(struct setup *setup)
{
	/* Where the second E of a 40x4 is by default. */
	static const int second_e[] = { [PARALLEL] = 23, [PCF8574] = 1, [MCP23008] = 0 };
	struct overlay_line *line = &setup->line;
	enum kind kind = find_overlay(line->name)->kind;
	/* Several modules are one screen. */
	int modules = described(setup)->modules;
	int columns, rows;

	while (!parse_size(ask_text("How many columns and rows does %s have, such as 16x2 or 20x4?",
				    modules > 1 ? "each module" : "it"), &columns, &rows) ||
	       !size_is_possible(columns, rows, kind))
		puts("Give the columns first. A controller has at most 80x1, 40x2 or 20x4.");

	set_unless(line, "display_width", columns, DEFAULT_COLUMNS);
	set_unless(line, "display_height", modules * rows, DEFAULT_ROWS);
	if (columns != 40 || rows != 4)
		line_remove(line, "pin_en2");
	else if (!line_value(line, "pin_en2"))
		line_set(line, "pin_en2=%d", second_e[kind]);

	/* Most 16x1 modules are wired as 8x2. */
	line_remove(line, "split_row");
	if (columns == 16 && rows == 1)
		line_set(line, "split_row");
}

/*
 * Ask for the module's supply. This has to be known before the first try, because an ST7032 would
 * double 5 V.
 */
void choose_supply(struct setup *setup)
{
	static const char * const choices[] = { "3.3 V, as on pin 1", "5 V, as on pin 2" };
	bool is_5v = ask_choice("Which supply is it wired to?", choices, ARRAY_SIZE(choices));

	if (is_5v == is_on(described(setup), SUPPLY_5V))
		return;

	/* A contrast suits only one supply. */
	line_remove(&setup->line, "contrast");
	line_remove(&setup->line, "supply_5v");
	if (is_5v)
		line_set(&setup->line, "supply_5v");
}

/* The other controllers' ROMs are known. A WH1604A2's is unconfirmed. */
bool has_choice_of_rom(const struct description *display)
{
	const struct overlay *overlay = display->overlay;

	return ((overlay == overlay_for(overlay->kind) && !overlay->columns) ||
		!strcmp(overlay->name, "wh1604a2")) &&
	       display->values[CONTROLLER] == NONE;
}

/* The pattern has to be on the display. */
void choose_rom(struct setup *setup)
{
	int rom = ask_choice("Which is the second character of each row?", rom_test_signs,
			     RW1063_ROM_A02 + 1);

	if (rom == (int)described(setup)->usual_rom)
		line_remove(&setup->line, "rom");
	else
		line_set(&setup->line, "rom=%s", rw1063_rom_names[rom]);
}
