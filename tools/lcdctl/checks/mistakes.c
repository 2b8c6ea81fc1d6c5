// SPDX-License-Identifier: GPL-2.0
/* Mistakes in a line of config.txt that the firmware and the kernel take in silence. */
#include "checks.h"

static int report_missing(const struct config *config, const char *overlay)
{
	return problem("%s has no %s.dtbo of ours: check the name, or install again",
		       config->overlays, overlay);
}

static int report_parameter(const struct names *names, const struct overlay_line *line,
			    const char *unknown)
{
	struct overlay_line fixed_line = *line;
	int i;

	problem("%s has no parameter \"%.*s\", and the firmware ignores it. Did you mean %s?",
		line->name, (int)strcspn(unknown, "="), unknown, nearest_name(names, unknown));

	for (i = fixed_line.count - 1; i >= 0; i--) {
		char wrong[PARAMETER_SIZE];

		memcpy(wrong, fixed_line.parameters[i], sizeof(wrong));
		if (names_have(names, wrong))
			continue;
		line_remove(&fixed_line, wrong);
		line_set(&fixed_line, "%s%s", nearest_name(names, wrong),
			 wrong + strcspn(wrong, "="));
	}
	line_print(&fixed_line);

	return EXIT_FAULT_FOUND;
}

int check_parameter_names(const struct names *names, const struct overlay_line *line)
{
	int i;

	for (i = 0; i < line->count; i++)
		if (!names_have(names, line->parameters[i]))
			return report_parameter(names, line, line->parameters[i]);

	return EXIT_OK;
}

/* Software I2C has no alias, and i2c-gpio names its node after the number of its bus. */
static int check_software_bus(const struct config *config, const struct overlay_line *line)
{
	struct overlay_line fixed = *line;
	int bus = line_bus(line);

	if (find_overlay(line->name)->kind < NATIVE || line_value(line, "i2c-path") ||
	    line_value(line, "i2c_csi_dsi"))
		return EXIT_OK;

	line_remove_all(&fixed, "i2c");
	if (config_has_software_bus(config, bus))
		line_set(&fixed, "i2c-path=/i2c@%d", bus);
	else if (is_running_system())
		line_set_bus(&fixed, bus);
	if (!line_value(&fixed, "i2c-path"))
		return EXIT_OK;

	problem("the line is for the hardware's I2C bus %d, but software I2C has that number\n"
		"For a display on that one, put this after the line for i2c-gpio:", bus);
	line_print(&fixed);

	return EXIT_FAULT_FOUND;
}

int check_line(const struct config *config, const struct overlay_line *line)
{
	struct names names;
	int i;

	if (!find_overlay(line->name) ||
	    !read_parameter_names(&names, config->overlays, line->name))
		return report_missing(config, line->name);
	if (check_parameter_names(&names, line))
		return EXIT_FAULT_FOUND;

	for (i = 0; i < line->count; i++)
		if (strlen("dtparam=") + strlen(line->parameters[i]) > MAX_CONFIG_LINE)
			return problem("%.*s is too long for config.txt's %d characters a line",
				       (int)strcspn(line->parameters[i], "="), line->parameters[i],
				       MAX_CONFIG_LINE);

	if (line_value(line, "pin_pwm") && is_running_system() && !module_is_installed("pwm-gpio"))
		return problem("pin_pwm needs the driver pwm-gpio, which this kernel lacks\n"
			       "Upgrade the kernel, or switch the backlight with pin_bl instead");

	return check_pin_numbers(line) ? EXIT_FAULT_FOUND : check_software_bus(config, line);
}

/* A "dtparam=" can be on the wrong side of the "dtoverlay=" that ends the display's scope. */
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

int check_config(const struct config *config)
{
	const struct config_line *line;
	struct names names;

	for (line = config->lines; line < config_end(config); line++)
		if (!config->our_line && line->applies && starts_with(line->overlay, "rw1063") &&
		    !read_parameter_names(&names, config->overlays, line->overlay))
			return report_missing(config, line->overlay);
	if (!config->our_line)
		return EXIT_OK;

	if (config->too_long) {
		problem("the firmware reads only %d characters of a line in config.txt",
			MAX_CONFIG_LINE);
		print_fixed_line(config, &config->ours);
		return EXIT_FAULT_FOUND;
	}
	if (check_line(config, &config->ours))
		return EXIT_FAULT_FOUND;
	check_scope(config);
	if (!check_pins_are_free(config, &config->ours))
		return EXIT_OK;

	puts("Move those wires to free pins, and run sudo lcdctl setup.");

	return EXIT_FAULT_FOUND;
}
