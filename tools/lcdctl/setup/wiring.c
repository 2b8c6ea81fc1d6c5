// SPDX-License-Identifier: GPL-2.0
/* Tells how to wire a display that is on the Pi's own pins, and sees that they are free. */
#include <stdlib.h>

#include "../system/pins.h"
#include "setup.h"

struct wire {
	/* The module's pin. */
	const char *name;
	/* The overlay's parameter for it, or NULL if it is fixed; and its GPIO, or -1 for none. */
	const char *parameter;
	int gpio;
};

static const struct wire parallel_wires[] = {
	{ "4  RS", "pin_rs", 20 }, { "6  E", "pin_en", 21 }, { "   E2", "pin_en2", -1 },
	{ "11 DB4", "pin_d4", 6 }, { "12 DB5", "pin_d5", 13 }, { "13 DB6", "pin_d6", 19 },
	{ "14 DB7", "pin_d7", 26 }, { 0 }
};

static const struct wire spi_wires[] = {
	{ "CSB", NULL, 8 }, { "SCLK", NULL, 11 }, { "SID", NULL, 10 }, { "RS", "pin_rs", 20 }, { 0 }
};

static int gpio_of(const struct wire *wire, const struct overlay_line *line)
{
	return wire->parameter ? line_number(line, wire->parameter, wire->gpio) : wire->gpio;
}

/* Whether the GPIO of @wire, which is one of @wires, has another use. */
static bool warn_if_taken(const struct wire *wires, const struct wire *wire,
			  const struct overlay_line *line)
{
	int gpio = gpio_of(wire, line);
	char user[64];
	bool taken;

	if (gpio < 0)
		return false;

	/* The SPI bus has its own pins if it is on already. */
	taken = gpio_is_taken(gpio, user, sizeof(user)) &&
		(wire->parameter || !starts_with(user, "spi"));
	for (; wires < wire && !taken; wires++) {
		taken = gpio_of(wires, line) == gpio;
		snprintf(user, sizeof(user), "the wire %s", wires->name);
	}
	if (taken)
		printf("Warning: GPIO %d (pin %d) is taken, by %s.\n", gpio, header_pin_of(gpio),
		       user);

	return taken;
}

static void choose_gpio(const struct wire *wire, struct overlay_line *line)
{
	const char *answer;
	char *end;
	long gpio;

	do {
		answer = ask_text("Which GPIO, from 2 to 27, shall %s be?", wire->parameter);
		gpio = strtol(answer, &end, 10);
	} while (end == answer || *end || gpio < 2 || gpio >= HEADER_GPIOS);

	line_set(line, "%s=%ld", wire->parameter, gpio);
}

/* This may move a wire to another GPIO in @line. */
void explain_wiring(struct overlay_line *line)
{
	bool is_spi = find_overlay(line->name)->kind == SPI;
	const struct wire *wires = is_spi ? spi_wires : parallel_wires, *wire;

	for (wire = wires; wire->name; wire++)
		while (warn_if_taken(wires, wire, line) && wire->parameter)
			choose_gpio(wire, line);

	puts("Wire it like this, with the Pi switched off. 5 V on a GPIO can destroy the Pi.\n"
	     "  Module   Header");
	if (is_spi)
		puts("  VSS      pin 6 (ground)\n"
		     "  VDD      pin 2 (5 V)");
	else
		puts("  1  VSS   pin 6 (ground)\n"
		     "  2  VDD   pin 2 (5 V)\n"
		     "  3  V0    the wiper of a 10 kΩ potentiometer between those two\n"
		     "  5  R/W   pin 9 (ground)");

	for (wire = wires; wire->name; wire++)
		if (gpio_of(wire, line) >= 0)
			printf("  %-8s pin %d (GPIO %d)\n", wire->name,
			       header_pin_of(gpio_of(wire, line)), gpio_of(wire, line));
	puts("A module that needs 3.5 V for a high, as the MC42005B6W does, needs a level\n"
	     "shifter.");
}
