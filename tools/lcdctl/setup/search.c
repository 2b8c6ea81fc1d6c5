// SPDX-License-Identifier: GPL-2.0
/* Finds the address of a display on I2C. The user says which device it is, before any write. */
#include <stdlib.h>

#include "setup.h"

struct search {
	struct setup *setup;
	const struct overlay *overlay;
	struct scan scan;
};

/* Returns the number of addresses that stay silent. */
static int look(struct search *search, int first, int last, unsigned int how)
{
	int silent = scan_bus(&search->scan, first, last, how);

	if (silent < 0)
		exit(EXIT_FAULT_FOUND);

	return silent;
}

/* Returns the user's choice among the addresses that have answered, or -1 for none. */
static int pick_address(const struct search *search)
{
	int addresses[LAST_ADDRESS + 1], count = 0, i;
	char names[LAST_ADDRESS + 1][8];
	const char *choices[LAST_ADDRESS + 2];

	for (i = FIRST_ADDRESS; i <= LAST_ADDRESS; i++) {
		snprintf(names[i], sizeof(names[i]), "0x%02x", i);
		choices[count] = names[i];
		addresses[count] = i;
		count += scan_has(&search->scan, i);
	}
	if (!count)
		return -1;
	choices[count] = "none of these";
	addresses[count] = -1;

	printf("These addresses answer. Setup will write to the one that you choose, which would\n"
	       "disturb another device, such as a relay board. Yours is usually at 0x%02x%s.\n",
	       search->overlay->address, search->overlay->kind == PCF8574 ? " or 0x3f" : "");

	return addresses[ask_choice("Which is the display?", choices, count + 1)];
}

/* Look for the display's expander on the bus. This also finds out which chip a backpack has. */
static int find_expander(struct search *search)
{
	bool is_plate = search->overlay->kind == PLATE;
	struct expander expander;
	int address;

	look(search, FIRST_ADDRESS, is_plate ? search->overlay->last : LAST_ADDRESS, SCAN_ALL);
	while ((address = pick_address(search)) >= 0) {
		if (search->scan.answers[address] == OWNED)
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
		search->scan.answers[address] = NOTHING;
	}

	return address;
}

/* Whether a controller can be read says nothing about it, and most cannot. */
static int find_controller(struct search *search)
{
	const struct overlay *overlay = search->overlay;
	int address;

	if (look(search, overlay->first, overlay->last, 0) &&
	    ask_yes("Such a display may answer only a write. Look for it by writing a\n"
		    "zero byte to the addresses from 0x%02x to 0x%02x that are silent?",
		    overlay->first, overlay->last))
		look(search, overlay->first, overlay->last, SCAN_WRITE);

	address = pick_address(search);
	if (address >= 0 || !overlay_fits(overlay, NATIVE, UNSAFE_TO_READ))
		return address;

	if (!ask_yes("It %s at 0x%02x, which only a write can check. That would disturb\n"
		     "any other device there. Write to it?",
		     overlay->first == overlay->last ? "is always" : "can also be", UNSAFE_TO_READ))
		return -1;

	look(search, UNSAFE_TO_READ, UNSAFE_TO_READ, SCAN_WRITE | SCAN_ALL);

	return scan_has(&search->scan, UNSAFE_TO_READ) ? UNSAFE_TO_READ : -1;
}

static void find_light(const struct search *search, struct overlay_line *line)
{
	int fd = search->scan.fd;
	int light = probe_read(fd, GROVE_LIGHT) == ANSWERS_READ ? GROVE_LIGHT :
		    probe_read(fd, WAVESHARE_LIGHT) == ANSWERS_READ ? WAVESHARE_LIGHT : 0;

	if (!light)
		return;

	line_remove_all(line, "rgb");
	if (!ask_yes("Something answers at 0x%02x too. Is the backlight an RGB one?", light))
		return;
	line_set(line, "rgb");
	if (light != GROVE_LIGHT)
		line_set(line, "rgb_addr=0x%02x", light);
}

/* Ask for the address, when the bus cannot be searched. */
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
	problem("the display was not found on I2C bus %d. For another bus, give --bus",
		search->scan.bus);
	print_what_to_check();
	exit(EXIT_NO_DISPLAY);
}

/* Give the line its bus and its address, and for a backpack the overlay of its chip. */
void choose_address(struct setup *setup)
{
	struct overlay_line *line = &setup->line;
	struct search search = { .setup = setup, .overlay = find_overlay(line->name) };
	int bus = setup->options->bus < 0 ? described(setup)->bus : setup->options->bus, address;
	bool keeps_bus = setup->options->bus < 0 && bus != HEADER_BUS;

	search.scan = (struct scan){
		.bus = bus, .fd = setup->live && bus >= 0 ? trial_open_bus(bus) : -1,
		/* A display from the boot may still have its expander. */
		.own_address = setup->found.bus == bus ? setup->found.address : 0,
	};
	if (search.scan.fd < 0) {
		address = ask_address(&search);
	} else {
		printf("Looking on I2C bus %d.\n", bus);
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
	if (!line_set_bus(&setup->config, line, bus))
		die(EXIT_BAD_INPUT,
		    "I2C bus %d is not in the device tree: see lcdctl doctor --probe", bus);
}
