// SPDX-License-Identifier: GPL-2.0
/* Finds the address of a display on I2C. The user says which device it is, before any write. */
#include <stdlib.h>

#include "setup.h"

struct search {
	struct setup *setup;
	const struct overlay *overlay;
	int bus, fd;
	/* The addresses that answer. */
	int addresses[LAST_ADDRESS + 1], count;
};

/* A display from the boot may still have its expander. */
static bool is_old_display(const struct search *search, int address)
{
	return search->setup->found.bus == search->bus && search->setup->found.address == address;
}

/* Returns whether the address is silent. */
static bool read_address(struct search *search, int address)
{
	enum answer answer = probe_read(search->fd, address);

	if (answer == STUCK)
		exit(report_stuck_bus(search->bus));
	if (answer == ANSWERS || (answer == OWNED && is_old_display(search, address)))
		search->addresses[search->count++] = address;
	else if (answer == OWNED)
		printf("Skipped  0x%02x, which a driver owns\n", address);

	return answer == NOTHING;
}

/* Takes the user's choice off the list, and returns it; or -1 for none. */
static int pick_address(struct search *search)
{
	char names[LAST_ADDRESS + 1][8];
	const char *choices[LAST_ADDRESS + 2];
	int i, address;

	if (!search->count)
		return -1;

	for (i = 0; i < search->count; i++) {
		snprintf(names[i], sizeof(names[i]), "0x%02x", search->addresses[i]);
		choices[i] = names[i];
	}
	choices[i] = "none of these";

	printf("These addresses answer. Setup will write to the one that you choose, which would\n"
	       "disturb another device, such as a relay board. Yours is usually at 0x%02x%s.\n",
	       search->overlay->address, search->overlay->kind == PCF8574 ? " or 0x3f" : "");
	i = ask_choice("Which is the display?", choices, search->count + 1);
	if (i == search->count)
		return -1;

	address = search->addresses[i];
	memmove(search->addresses + i, search->addresses + i + 1,
		(--search->count - i) * sizeof(*search->addresses));

	return address;
}

/* This also finds out which chip a backpack has. */
static int find_expander(struct search *search)
{
	bool is_plate = search->overlay->kind == PLATE;
	struct expander expander;
	int address;

	for (address = FIRST_ADDRESS; address <= (is_plate ? search->overlay->last : LAST_ADDRESS);
	     address++)
		if (is_display_address(address))
			read_address(search, address);

	while ((address = pick_address(search)) >= 0) {
		if (probe_read(search->fd, address) == OWNED)
			expander.kind = search->setup->found.kind;
		else
			trial_identify(address, &expander);

		if (expander.kind > NATIVE && (is_plate ? expander.kind == PLATE :
							  expander.kind != PLATE)) {
			search->overlay = overlay_for(expander.kind);
			printf("Found %s.\n", search->overlay->use);
			break;
		}
		printf("The chip at 0x%02x is not a %s's.\n", address,
		       is_plate ? "plate" : "backpack");
	}

	return address;
}

/* Whether a controller can be read says nothing about it, and most cannot. */
static int find_controller(struct search *search)
{
	const struct overlay *overlay = search->overlay;
	int silent[LAST_ADDRESS + 1], count = 0, address, i;

	for (address = overlay->first; address <= overlay->last; address++)
		if (address != UNSAFE_TO_READ && read_address(search, address))
			silent[count++] = address;

	if (count && ask_yes("Such a display may answer only a write. Look for it by writing a\n"
			     "zero byte to the addresses from 0x%02x to 0x%02x that are silent?",
			     overlay->first, overlay->last))
		for (i = 0; i < count; i++)
			if (probe_write(search->fd, silent[i]))
				search->addresses[search->count++] = silent[i];

	address = pick_address(search);
	if (address >= 0 || !overlay_fits(overlay, NATIVE, UNSAFE_TO_READ))
		return address;

	if (!ask_yes("It %s at 0x%02x, which only a write can check. That would disturb\n"
		     "any other device there. Write to it?",
		     overlay->first == overlay->last ? "is always" : "can also be", UNSAFE_TO_READ))
		return -1;

	return probe_write(search->fd, UNSAFE_TO_READ) || is_old_display(search, UNSAFE_TO_READ) ?
	       UNSAFE_TO_READ : -1;
}

static void find_light(const struct search *search, struct overlay_line *line)
{
	int light = probe_read(search->fd, GROVE_LIGHT) == ANSWERS ? GROVE_LIGHT :
		    probe_read(search->fd, WAVESHARE_LIGHT) == ANSWERS ? WAVESHARE_LIGHT : 0;

	if (!light)
		return;

	line_remove_all(line, "rgb");
	if (!ask_yes("Something answers at 0x%02x too. Is the backlight an RGB one?", light))
		return;
	line_set(line, "rgb");
	if (light != GROVE_LIGHT)
		line_set(line, "rgb_addr=0x%02x", light);
}

/* For when the bus cannot be searched. */
static int ask_address(struct search *search)
{
	const char *answer, *chips[] = { overlay_for(PCF8574)->use, overlay_for(MCP23008)->use };
	const struct overlay *overlay = search->overlay;
	long address = overlay->first;
	char *end;

	if (overlay->kind == PCF8574 || overlay->kind == MCP23008)
		overlay = overlay_for(PCF8574 + ask_choice("Which backpack is it?", chips, 2));
	search->overlay = overlay;

	while (overlay->first != overlay->last) {
		answer = ask_text("What is its address, from 0x%02x to 0x%02x? Enter gives 0x%02x.",
				  overlay->first, overlay->last, overlay->address);
		address = strtol(answer, &end, 16);
		if (!*answer)
			return overlay->address;
		if (!*end && overlay_fits(overlay, overlay->kind, address))
			break;
	}

	return address;
}

static noreturn void report_absent(const struct search *search)
{
	print_wiring(described(search->setup));
	fflush(stdout);
	die(EXIT_NO_DISPLAY, "the display was not found on I2C bus %d. Check those wires, or for\n"
	    "another bus give --bus", search->bus);
}

/* Give the line its bus and its address, and for a backpack the overlay of its chip. */
void choose_address(struct setup *setup)
{
	struct overlay_line *line = &setup->line;
	struct search search = {
		.setup = setup, .overlay = find_overlay(line->name), .bus = setup->options->bus,
	};
	bool keeps_bus = search.bus < 0 && described(setup)->bus != HEADER_BUS;
	int address;

	if (search.bus < 0)
		search.bus = described(setup)->bus;
	search.fd = setup->live && search.bus >= 0 ? trial_open_bus(search.bus) : -1;

	if (search.fd < 0) {
		address = ask_address(&search);
	} else {
		printf("Looking on I2C bus %d.\n", search.bus);
		address = search.overlay->kind == NATIVE ? find_controller(&search) :
							   find_expander(&search);
		if (address < 0)
			report_absent(&search);
		if (search.overlay->groups & HAS_RGB)
			find_light(&search, line);
		trial_close_bus();
	}

	snprintf(line->name, sizeof(line->name), "%s", search.overlay->name);
	if (address == search.overlay->address)
		line_remove(line, "addr");
	else
		line_set(line, "addr=0x%02x", address);

	if (keeps_bus)
		return;
	line_remove_all(line, "i2c");
	if (!line_set_bus(&setup->config, line, search.bus))
		die(EXIT_BAD_INPUT,
		    "I2C bus %d is not in the device tree: see lcdctl doctor --probe", search.bus);
}
