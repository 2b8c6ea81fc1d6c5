// SPDX-License-Identifier: GPL-2.0
/* Whether the GPIOs of a line are on the header, and free. */
#include <stdlib.h>

#include "../system/pins.h"
#include "checks.h"

#define USER_SIZE	160

static bool is_number(const char *text)
{
	char *end;

	return strtoul(text, &end, 0) <= UCHAR_MAX && end != text && !*end;
}

/* A Pi has GPIOs beyond its header's, so the kernel may well accept such a number. */
int check_pin_numbers(const struct overlay_line *line)
{
	const struct signal *signal, *beyond = NULL;
	struct overlay_line fixed = *line;
	bool all_are_pins = true;
	char model[128];

	for (signal = signals; signal->name; signal++) {
		const char *value = line_value(line, signal->parameter);
		int number = line_gpio(line, signal);

		if (value && !is_number(value))
			return problem("%s is \"%s\": give a number", signal->parameter, value);
		if (!value || number < 0)
			continue;
		if (number >= HEADER_GPIOS)
			beyond = signal;
		all_are_pins &= gpio_at(number) >= 0;
		line_set(&fixed, "%s=%d", signal->parameter, gpio_at(number));
	}

	/* A Compute Module has more GPIOs to offer. */
	read_text(model, sizeof(model), TREE "/model");
	if (!beyond || strstr(model, "Compute Module"))
		return EXIT_OK;

	problem("%s=%d is not one of the header's GPIOs, which are 0 to %d\n"
		"The parameters take GPIO numbers, and not the numbers of the header's pins",
		beyond->parameter, line_gpio(line, beyond), HEADER_GPIOS - 1);
	if (all_are_pins) {
		puts("If those are the header's pins, this is the line:");
		line_print(&fixed);
	}

	return EXIT_FAULT_FOUND;
}

static int report_clash(const char *signal, int gpio, const char *user)
{
	return problem("%s needs GPIO %d (pin %d), which is taken by %s", signal, gpio,
		       header_pin_of(gpio), user);
}

/* Switching a bus on takes its pins from whoever has them. One that is on has them already. */
int check_bus_pins(enum kind kind, int bus)
{
	unsigned int gpios = kind == SPI ? SPI_GPIOS : I2C_GPIOS;
	int status = EXIT_OK, gpio;
	char user[USER_SIZE];

	if (kind == SPI ? path_matches("/sys/class/spi_master/spi0") :
			  kind < NATIVE || bus != HEADER_BUS || bus_exists(bus))
		return EXIT_OK;

	for (gpio = 0; gpio < HEADER_GPIOS; gpio++)
		if (gpios & BIT(gpio) && gpio_is_in_use(gpio, user, sizeof(user)))
			status = report_clash(kind == SPI ? "SPI" : "I2C", gpio, user);

	return status;
}

/* Reports every GPIO of @line that has another use. */
int check_pins_are_free(const struct config *config, const struct overlay_line *line)
{
	int status = check_bus_pins(find_overlay(line->name)->kind, line_bus(line));
	const struct signal *signal, *earlier;
	char user[USER_SIZE];

	for (signal = signals; signal->name; signal++) {
		int gpio = line_gpio(line, signal);

		if (gpio < 0)
			continue;

		for (earlier = signals; line_gpio(line, earlier) != gpio; earlier++)
			;
		if (earlier != signal)
			status = report_clash(signal->name, gpio, earlier->name);
		else if (gpio_is_in_use(gpio, user, sizeof(user)) ||
			 gpio_is_configured(config, gpio, user, sizeof(user)))
			status = report_clash(signal->name, gpio, user);
	}

	return status;
}
