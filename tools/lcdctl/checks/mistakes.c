// SPDX-License-Identifier: GPL-2.0
/* Mistakes in a line of config.txt that the firmware and the kernel take in silence. */
#include "checks.h"
#include "../system/pins.h"

static int blame_parameter(const struct config *config, const struct overlay_line *line,
			   const char *unknown)
{
	struct overlay_line cure = *line;
	struct names names;
	int i;

	read_names(&names, config->overlays, line->name);
	problem("%s has no parameter \"%.*s\", and the firmware ignores it. Did you mean %s?",
		line->name, (int)strcspn(unknown, "="), unknown, nearest_name(&names, unknown));

	line_set(&cure, "%s", unknown);
	for (i = cure.count - 1; i >= 0; i--) {
		char wrong[PARAMETER_SIZE];

		memcpy(wrong, cure.parameters[i], sizeof(wrong));
		if (names_have(&names, wrong))
			continue;
		line_remove(&cure, wrong);
		line_set(&cure, "%s%s", nearest_name(&names, wrong), wrong + strcspn(wrong, "="));
	}
	line_print(&cure);

	return EXIT_FAULT_FOUND;
}

/* On a backpack, all but pin_pwm are the expander's ports. */
static bool is_gpio(const struct overlay *overlay, const char *parameter)
{
	return starts_with(parameter, "pin_") &&
	       (overlay->kind <= NATIVE || parameter_is(parameter, "pin_pwm"));
}

/* A Pi has GPIOs beyond its header's, so the kernel may well accept such a number. */
static int check_pins(const struct overlay *overlay, const struct overlay_line *line)
{
	struct overlay_line cure = *line;
	const char *beyond = NULL;
	bool all_are_pins = true;
	char model[128];
	int i;

	for (i = 0; i < line->count; i++) {
		const char *parameter = line->parameters[i];
		int number = line_number(line, parameter, 0);

		if (!is_gpio(overlay, parameter))
			continue;
		if (number >= HEADER_GPIOS)
			beyond = parameter;
		all_are_pins &= gpio_at(number) >= 0;
		line_set(&cure, "%.*s=%d", (int)strcspn(parameter, "="), parameter,
			 gpio_at(number));
	}

	/* A Compute Module has more GPIOs to offer. */
	read_text(model, sizeof(model), TREE "/model");
	if (!beyond || strstr(model, "Compute Module"))
		return EXIT_OK;

	problem("%s is not one of the header's GPIOs, which are 0 to %d\n"
		"The parameters take GPIO numbers, and not the numbers of the header's pins",
		beyond, HEADER_GPIOS - 1);
	if (all_are_pins) {
		puts("If those are the header's pins, this is the line:");
		line_print(&cure);
	}

	return EXIT_FAULT_FOUND;
}

/* The overlay i2c-gpio makes no alias for its bus, and names its node after the number. */
static int check_software_bus(const struct config *config, const struct overlay_line *line)
{
	struct overlay_line cure = *line;
	char name[16];
	int bus;

	for (bus = 0; bus <= LAST_NAMED_BUS; bus++) {
		snprintf(name, sizeof(name), "i2c%d", bus);
		if (!(config->software_buses & BIT(bus)) || !line_value(line, name))
			continue;

		problem("%s is the hardware's bus %d, and not the one of i2c-gpio,bus=%d\n"
			"Put this line after the one for i2c-gpio:", name, bus, bus);
		line_remove(&cure, name);
		line_set(&cure, "i2c-path=/i2c@%d", bus);
		line_print(&cure);

		return EXIT_FAULT_FOUND;
	}

	return EXIT_OK;
}

int check_line(const struct config *config, const struct overlay_line *line)
{
	const struct overlay *overlay = find_overlay(line->name);
	struct names names;
	int i;

	if (!overlay || !read_names(&names, config->overlays, line->name))
		return problem("%s has no %s.dtbo of ours: check the name, or install again",
			       config->overlays, line->name);

	for (i = 0; i < line->count; i++)
		if (!names_have(&names, line->parameters[i]))
			return blame_parameter(config, line, line->parameters[i]);

	if (check_pins(overlay, line))
		return EXIT_FAULT_FOUND;

	return check_software_bus(config, line);
}

int check_config(const struct config *config)
{
	if (!*config->ours.name)
		return EXIT_OK;

	if (config->too_long) {
		problem("the firmware reads only %d characters of a line in config.txt",
			MAX_CONFIG_LINE);
		print_cure(config, &config->ours);
		return EXIT_FAULT_FOUND;
	}
	if (*config->unknown)
		return blame_parameter(config, &config->ours, config->unknown);

	return check_line(config, &config->ours);
}
