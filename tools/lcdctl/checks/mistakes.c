// SPDX-License-Identifier: GPL-2.0
/* Mistakes in a line of config.txt that the firmware and the kernel take in silence. */
#include "../description/spelling.h"
#include "checks.h"

/*
 * Print each of a line's warnings once. Setup checks a line each time that it tries it, and need
 * not repeat itself.
 */
static void print_warnings(const struct description *display)
{
	static char printed[sizeof(display->warnings)];
	const char *warning = display->warnings;

	if (!memcmp(printed, warning, sizeof(printed)))
		return;
	memcpy(printed, warning, sizeof(printed));
	for (; *warning; warning += strlen(warning) + 1)
		note("%s", warning);
}

/* Say why describe() has refused a line, or what is odd about it. */
int check_description(const struct description *display)
{
	if (!*display->fault) {
		print_warnings(display);
		return EXIT_OK;
	}

	problem("%s", display->fault);
	if (*display->meant.name) {
		puts("This may be the line that was meant:");
		line_print(&display->meant);
	} else if (!display->overlay) {
		fputs("These are ours:", stdout);
		print_overlay_names();
	}

	return EXIT_FAULT_FOUND;
}

/*
 * Report a line that is meant for software I2C, and names another bus. Software I2C has no alias,
 * so a parameter such as i2c3 does not select it.
 */
static int check_software_bus(const struct config *config, const struct overlay_line *line,
			      const struct description *display)
{
	struct overlay_line fixed = *line;

	if (display->overlay->kind < NATIVE || is_on(display, I2C_PATH) ||
	    is_on(display, I2C_CSI_DSI))
		return EXIT_OK;

	line_remove_all(&fixed, "i2c");
	if (config_has_software_bus(config, display->bus) || is_running_system())
		line_set_bus(config, &fixed, display->bus);
	if (!line_value(&fixed, "i2c-path"))
		return EXIT_OK;

	problem("the line is for the hardware's I2C bus %d, but software I2C has that number\n"
		"For a display on that one, put this after the line for i2c-gpio:", display->bus);
	line_print(&fixed);

	return EXIT_FAULT_FOUND;
}

/* Describe @line in @display, and check that this system has what it needs. */
int check_line(const struct config *config, const struct overlay_line *line,
	       struct description *display)
{
	struct names names;

	describe(config, line, display);
	if (check_description(display))
		return EXIT_FAULT_FOUND;
	if (!read_parameter_names(&names, config->overlays, line->name))
		return problem("%s has no %s.dtbo of ours: install again", config->overlays,
			       line->name);

	if (display->values[PIN_PWM] != NONE && is_running_system() &&
	    !module_is_installed("pwm-gpio"))
		return problem("pin_pwm needs the driver pwm-gpio, which this kernel lacks\n"
			       "Upgrade the kernel, or switch the backlight with pin_bl instead");

	return check_software_bus(config, line, display);
}

/*
 * Note parameters that go to the wrong overlay. A "dtparam=" can be on the wrong side of the
 * "dtoverlay=" that ends the display's scope.
 */
static void check_scope(const struct config *config)
{
	const struct config_line *line = config->our_line;
	struct overlay_line list;
	bool closed = false;
	struct names names;
	int i;

	read_parameter_names(&names, config->overlays, line->overlay);
	while (++line < config_end(config) && !(line->applies && *line->overlay)) {
		closed |= line->applies && line->statement == DTOVERLAY;
		if (!line->applies || line->statement != DTPARAM)
			continue;

		parameters_of(line, &list);
		for (i = 0; i < list.count; i++) {
			const char *name = list.parameters[i];

			if (!names_have(&names, name) || closed == is_also_base_parameter(name))
				continue;
			note(closed ? "dtparam=%s does not reach the display, as it follows\n"
				      "the line dtoverlay= that ends its parameters" :
				      "dtparam=%s goes to the display, and chooses its bus. If it is\n"
				      "meant for the Pi, put a line dtoverlay= before it", name);
		}
	}
}

/*
 * Report a misspelt line, which the firmware passes over, when config.txt has none for a display.
 */
int check_near_misses(const struct config *config)
{
	const struct config_line *line;
	const struct overlay *overlay;
	struct overlay_line meant;
	struct names names;

	for (line = config->lines; line < config_end(config); line++) {
		line_parse(&meant, line->value);
		overlay = overlay_like(meant.name);
		if (!line->applies || !overlay)
			continue;
		/* An overlay that is installed is another device's. */
		if (line->statement == DTOVERLAY ?
		    read_parameter_names(&names, config->overlays, line->overlay) :
		    slips("dtoverlay", line->setting) > MAX_SLIPS)
			continue;

		problem("%s", quote_line(line, line->statement ?
					 "names no overlay that is installed" :
					 "does not start with dtoverlay="));
		strcpy(meant.name, overlay->name);
		puts("This may be the line that was meant:");
		line_print(&meant);

		return EXIT_FAULT_FOUND;
	}

	return EXIT_OK;
}

/*
 * Report a line of which it is unknown how the firmware reads it. A doubt about another line may
 * explain a later fault, so that is noted.
 */
static int check_doubt(const struct config *config)
{
	const struct config_line *line = find_doubt(config, false);

	if (!line)
		return EXIT_OK;
	if (!line->is_for_a_display) {
		note("%s\nThe firmware may read that otherwise than was meant",
		     quote_line(line, line->doubt));
		return EXIT_OK;
	}

	problem("%s\nThe firmware may not read that as was meant. Correct it, and reboot",
		quote_line(line, line->doubt));
	if (line == config->our_line)
		line_print(&config->ours);

	return EXIT_FAULT_FOUND;
}

/*
 * Report two lines for one number. The driver refuses one, or without "unit" numbers them by
 * chance.
 */
static int check_numbers(const struct config *config)
{
	const struct config_line *line = config->lines;

	while (line < config->our_line && !(is_read_for_unit(line) && find_overlay(line->overlay) &&
					    line->applies == APPLIES))
		line++;
	if (line == config->our_line || config->our_line->applies != APPLIES)
		return EXIT_OK;

	return problem("%s\n"
		       "So is line %d. Remove one, or give it a number of its own, as in unit=%d",
		       quote_line(line, "is for this display"), config->our_line->number,
		       free_unit(config));
}

/* @display gets the description of config.txt's line, or no overlay if there is none. */
int check_config(const struct config *config, struct description *display)
{
	display->overlay = NULL;
	if (check_doubt(config))
		return EXIT_FAULT_FOUND;
	if (!config->our_line)
		return EXIT_OK;

	if (config->too_long) {
		problem("the firmware reads only %d characters of a line in config.txt",
			MAX_CONFIG_LINE);
		print_fixed_line(config, &config->ours);
		return EXIT_FAULT_FOUND;
	}
	if (check_line(config, &config->ours, display))
		return EXIT_FAULT_FOUND;
	check_scope(config);
	if (check_pins_are_free(config, display)) {
		printf("Move those wires to free pins, and run sudo lcdctl setup%s.\n",
		       unit_option());
		return EXIT_FAULT_FOUND;
	}

	return check_other_displays(config, display, false) ?: check_numbers(config);
}
