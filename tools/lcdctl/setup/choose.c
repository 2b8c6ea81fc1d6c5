// SPDX-License-Identifier: GPL-2.0
/* Works out which lines may describe the display, from the bus and from the user's answers. */
#include <stdlib.h>

#include "../system/probe.h"
#include "setup.h"

#define MAX_CHOICES	8

/* Where the light of the Grove's RGB module is, and that of Waveshare's. */
#define GROVE_LIGHT	0x62
#define WAVESHARE_LIGHT	0x60

/* What has been found on I2C. */
struct sighting {
	enum kind kind;
	int bus, address, light;
};

static bool identify(struct sighting *seen, int fd, int address)
{
	if (!ask_permission("Something answers at 0x%02x. It may be a display, or another\n"
			    "device such as a relay board, which a write would disturb.\n"
			    "Write to it to find out?",
			    address))
		return false;

	seen->address = address;
	seen->kind = probe_identify(fd, address);
	/* A US2066 may answer a read, and its answer can look like a PCF8574A's. */
	if (overlay_fits(find_overlay("us2066"), NATIVE, address) &&
	    (seen->kind != PCF8574 || !ask_yes("Is a small board soldered to the display's back?")))
		seen->kind = NATIVE;
	if (!seen->kind)
		printf("That is not a display's backpack.\n");

	return seen->kind;
}

static bool find_readable(struct sighting *seen, int fd, const struct options *options)
{
	int addresses[LAST_ADDRESS + 1], count = 0, address, i;

	for (address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++)
		if (is_display_address(address) && probe_read(fd, address) == READABLE)
			addresses[count++] = address;

	if (count > 1 && options->yes)
		ask_text("Which of the %d devices that answer is the display?", count);

	for (i = 0; i < count; i++)
		if (identify(seen, fd, addresses[i]))
			return true;

	return false;
}

static bool find_controller(struct sighting *seen, int fd)
{
	const struct overlay *any = overlay_for(NATIVE);
	int address;

	if (!ask_permission("A display with I2C of its own cannot be read. Look for one by\n"
			    "writing a zero byte to the silent addresses from 0x%02x to 0x%02x?",
			    any->first, any->last))
		return false;

	for (address = any->first; address <= any->last; address++) {
		if (probe_read(fd, address) == NOTHING && probe_write(fd, address)) {
			seen->kind = NATIVE;
			seen->address = address;
			return true;
		}
	}

	return false;
}

static void look_on_i2c(struct sighting *seen, const struct setup *setup)
{
	int fd = trial_open_bus(seen->bus);

	if (fd < 0)
		return;

	printf("Looking on I2C bus %d.\n", seen->bus);
	if (probe_read(fd, FIRST_ADDRESS) == STUCK)
		exit(report_stuck_bus(seen->bus));
	if (setup->found.bus == seen->bus && probe_read(fd, setup->found.address) == OWNED) {
		/* An expander stays with its own driver. */
		seen->kind = setup->found.kind;
		seen->address = setup->found.address;
	} else if (!find_readable(seen, fd, setup->options)) {
		find_controller(seen, fd);
	}

	seen->light = probe_read(fd, GROVE_LIGHT) == READABLE ? GROVE_LIGHT :
		      probe_read(fd, WAVESHARE_LIGHT) == READABLE ? WAVESHARE_LIGHT : 0;
	trial_close_bus();
}

/* Ask, if more than one overlay fits. UNKNOWN is whatever is not on I2C, or in a dry run any. */
static const struct overlay *choose_overlay(const struct sighting *seen, bool any)
{
	const struct overlay *overlay, *fitting[2 * MAX_CHOICES];
	const char *choices[2 * MAX_CHOICES + 1];
	int count = 0, choice;

	for (overlay = overlays; overlay->name && count < 2 * MAX_CHOICES; overlay++) {
		if (seen->kind ? overlay_fits(overlay, seen->kind, seen->address) :
				 any || overlay->kind < NATIVE) {
			choices[count] = overlay->use;
			fitting[count++] = overlay;
		}
	}

	if (seen->kind)
		printf("Found %s at 0x%02x.\n", count == 1 ? *choices : "a display", seen->address);
	else if (!any)
		puts("No display was found on I2C.");
	if (count == 1)
		return *fitting;

	choices[count] = "none of these: it has pins called SDA and SCL";
	choice = ask_choice("Which is the display?", choices, count + (!seen->kind && !any));
	if (choice == count)
		die(EXIT_NO_DISPLAY,
		    "check its power, SDA on pin 3 and SCL on pin 5. An RW1063 needs\n"
		    "CSB grounded, and an ST7032 its reset pin high. For another bus, give --bus");

	return fitting[choice];
}

static bool size_is_possible(int columns, int rows, enum kind kind)
{
	if (columns == 40 && rows == 4)
		return kind != NATIVE && kind != SPI;

	return columns > 0 && rows > 0 && rows <= RW1063_MAX_CTLR_ROWS &&
	       columns * (rows > 2 ? RW1063_MAX_CTLR_ROWS : rows) <= RW1063_DDRAM_SIZE;
}

static void choose_size(const struct setup *setup, struct overlay_line *line, enum kind kind)
{
	/* Where the second E of a 40x4 is by default. */
	static const int second_e[] = { [PARALLEL] = 23, [PCF8574] = 1, [MCP23008] = 0 };
	const struct overlay *old = find_overlay(setup->config.ours.name);
	int columns = 0, rows = 0;
	char more;

	/* An earlier line has said what the size is. */
	if (setup->options->yes && old && !old->sized) {
		line_copy(line, &setup->config.ours, "display_");
		return;
	}

	while (sscanf(ask_text("How many columns and rows does it have, such as 16x2 or 20x4?"),
		      "%3d%*[ xX]%3d %c", &columns, &rows, &more) != 2 ||
	       !size_is_possible(columns, rows, kind))
		puts("Give the columns first. A controller has at most 80x1, 40x2 or 20x4.");

	if (columns != 16)
		line_set(line, "display_width=%d", columns);
	if (rows != 2)
		line_set(line, "display_height=%d", rows);
	if (columns == 40 && rows == 4)
		line_set(line, "pin_en2=%d", second_e[kind]);
	/* Most 16x1 modules are wired as 8x2. */
	if (columns == 16 && rows == 1)
		line_set(line, "split_row");
}

/* Add a copy of the first candidate, for @overlay, and return it. */
static struct overlay_line *add_candidate(struct setup *setup, const char *overlay)
{
	struct overlay_line *line = &setup->candidates[setup->count++];

	*line = setup->candidates[0];
	snprintf(line->name, sizeof(line->name), "%s", overlay);

	return line;
}

/* What to try if the user cannot read the first. */
static void add_alternatives(struct setup *setup, const struct sighting *seen)
{
	const struct overlay *overlay, *first = find_overlay(setup->candidates->name);

	if (line_value(setup->candidates, "split_row"))
		line_remove(add_candidate(setup, first->name), "split_row");

	if (!strcmp(first->name, "us2066"))
		line_set(add_candidate(setup, first->name), "sequential");
	else if (first->kind == SPI)
		line_set(add_candidate(setup, first->name), "controller=st7032");
	else if (first->kind != NATIVE && first->kind != PLATE && first == overlay_for(first->kind))
		line_set(add_candidate(setup, first->name), "controller=ws0010");

	for (overlay = overlays; overlay->name && !first->sized; overlay++)
		if (overlay != first && !overlay->sized && first->kind == NATIVE &&
		    overlay_fits(overlay, NATIVE, seen->address))
			line_set(add_candidate(setup, overlay->name), "addr=0x%02x", seen->address);
}

void choose_candidates(struct setup *setup)
{
	struct sighting seen = { .bus = bus_to_probe(setup->options->bus, &setup->found) };
	struct overlay_line *line = setup->candidates;
	const struct overlay *overlay;

	if (setup->options->dry_run)
		puts("A dry run leaves the bus alone, so it has to ask.");
	else
		look_on_i2c(&seen, setup);
	overlay = choose_overlay(&seen, setup->options->dry_run);

	setup->count = 1;
	line_parse(line, overlay->name);
	if (seen.kind && seen.address != overlay->address)
		line_set(line, "addr=0x%02x", seen.address);
	if (overlay->kind >= NATIVE && seen.bus == setup->found.bus)
		line_copy(line, &setup->config.ours, "i2c");
	if (overlay->kind >= NATIVE && line->count == !!line_value(line, "addr") &&
	    !line_set_bus(line, seen.bus))
		die(EXIT_BAD_INPUT,
		    "I2C bus %d is not in the device tree: see lcdctl doctor --probe", seen.bus);

	if (!overlay->sized)
		choose_size(setup, line, overlay->kind);
	if (overlay->kind < NATIVE) {
		trial_undo_i2c();
		explain_wiring(line);
		if (!setup->options->dry_run && !ask_yes("Is it wired like that?"))
			die(EXIT_FAULT_FOUND, "switch the Pi off, wire it, and run this again");
	}
	add_alternatives(setup, &seen);

	if (!strcmp(overlay->name, "aip31068") && seen.light &&
	    ask_yes("Something answers at 0x%02x too. Is the backlight an RGB one?", seen.light)) {
		line_set(line, "rgb");
		if (seen.light != GROVE_LIGHT)
			line_set(line, "rgb_addr=0x%02x", seen.light);
	}
}

/* This has to be known before the first try, because an ST7032 would double 5 V. */
void choose_supply(struct setup *setup, struct overlay_line *line)
{
	static const char * const choices[] = { "3.3 V, as on pin 1", "5 V, as on pin 2" };
	const char *controller = line_value(line, "controller");

	if (!controller)
		controller = line->name;
	if (strcmp(controller, "st7032") && strcmp(controller, "us2066"))
		return;

	if (!setup->volts)
		setup->volts = ask_choice("Which supply is it wired to?", choices, 2) ? 5 : 3;
	if (setup->volts == 5)
		line_set(line, "supply_5v");
}

/* With the pattern on the glass. Returns whether @line has changed. */
bool choose_rom(struct overlay_line *line)
{
	const struct overlay *overlay = find_overlay(line->name);
	int rom;

	/* The other controllers' ROMs are known. */
	if (overlay != overlay_for(overlay->kind) || overlay->sized ||
	    line_value(line, "controller"))
		return false;

	rom = ask_choice("Which is the second character of each row?", telltales,
			 RW1063_ROM_A02 + 1);
	if (rom != RW1063_ROM_JAPANESE)
		line_set(line, "rom=%s", rw1063_rom_names[rom]);

	return rom != RW1063_ROM_JAPANESE;
}
