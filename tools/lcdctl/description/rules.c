// SPDX-License-Identifier: GPL-2.0
/* The rules that tie a display's parameters to each other. Each value is in its range by now. */
#include "../system/header.h"
#include "../system/probe.h"
#include "description.h"
#include "text/choices.h"

static enum rw1063_interface interface_of(enum kind kind)
{
	return kind == SPI ? RW1063_ON_SPI : kind == NATIVE ? RW1063_ON_I2C : RW1063_ON_PARALLEL;
}

static bool suits_the_bus(const struct description *display, unsigned int controller)
{
	return rw1063_variants[controller]->interfaces & BIT(interface_of(display->overlay->kind));
}

static bool suits_the_controller(const struct description *display, unsigned int number)
{
	const struct rw1063_variant *variant = rw1063_variants[display->controller];
	enum rw1063_rom rom = number;

	return !variant->select_rom || variant->select_rom(&rom, !is_on(display, BUS8)) >= 0;
}

/* Refuse the choice @id unless it @suits, and list those that do. */
static void check_choice(struct description *display, enum parameter_id id, const char *what,
			 bool (*suits)(const struct description *display, unsigned int number))
{
	const struct parameter *parameter = &parameters[id];
	const char *allowed[RW1063_CONTROLLER_IDS + RW1063_ROM_COUNT];
	char choices[RW1063_CHOICES_SIZE];
	unsigned int i, count = 0;

	if (display->values[id] == NONE || suits(display, display->values[id]))
		return;

	for (i = 0; i <= parameter->high; i++)
		if (suits(display, i))
			allowed[count++] = parameter->choices[i];
	refuse_line(display, parameter->name, "%s=%s does not suit the %s, which takes %s",
		    parameter->name, parameter->choices[display->values[id]], what,
		    rw1063_choices(choices, allowed, count));
}

static void check_controller(struct description *display)
{
	const struct rw1063_variant *variant = rw1063_variants[display->controller];
	const long long *values = display->values;

	check_choice(display, CONTROLLER, "overlay", suits_the_bus);
	check_choice(display, ROM, variant->name, suits_the_controller);
	if (values[CONTRAST] > variant->max_contrast && variant->max_contrast)
		refuse_line(display, "contrast",
			    "contrast=%lld does not suit the %s, which takes 0 to %d",
			    values[CONTRAST], variant->name, variant->max_contrast);
	else if (values[CONTRAST] > variant->max_contrast)
		refuse_line(display, "contrast",
			    "contrast=%lld does not suit the %s, which has no such setting",
			    values[CONTRAST], variant->name);

	if (is_on(display, READABLE) && values[PIN_RW] == NONE)
		refuse_line(display, "readable", "readable needs pin_rw");
	if (values[BRIGHTNESS] > FULL_LEVEL)
		warn_of(display, "brightness is in percent, so %lld counts as %d",
			values[BRIGHTNESS], FULL_LEVEL);
}

static void check_size(struct description *display)
{
	const long long *values = display->values;
	int controllers = display->modules, columns = values[DISPLAY_WIDTH];
	int rows = values[DISPLAY_HEIGHT];
	enum rw1063_size_fault fault;

	if (values[PIN_EN2] != NONE || values[PORT_EN2] != NONE)
		controllers *= 2;
	fault = rw1063_check_size(columns, rows, controllers, is_on(display, SPLIT_ROW));

	if (controllers > RW1063_MAX_CONTROLLERS)
		refuse_line(display, NULL, "%d modules with pin_en2 are too many: give at most %d",
			    display->modules, RW1063_MAX_CONTROLLERS / 2);
	else if (fault == RW1063_SIZE_UNEQUAL)
		refuse_line(display, NULL, "%d rows cannot be shared equally by %d controllers\n"
			    "display_height is their total", rows, controllers);
	else if (fault == RW1063_SIZE_UNSPLITTABLE)
		refuse_line(display, "split_row",
			    "split_row needs one row of even width, not %dx%d",
			    columns, rows / controllers);
	else if (fault)
		refuse_line(display, NULL,
			    "%dx%d is too much for one controller, which has at most\n"
			    "80x1, 40x2 or 20x4. A 40x4 module has two, and needs pin_en2",
			    columns, rows / controllers);
}

/* The first parameter from @first on that has the same value as @id. */
static enum parameter_id first_with_value(const struct description *display,
					  enum parameter_id first, enum parameter_id id)
{
	while (display->values[first] != display->values[id])
		first++;

	return first;
}

/* The driver takes any address for a backpack, as one may be behind a translator. */
static void check_addresses(struct description *display)
{
	const struct overlay *overlay = display->overlay;
	enum parameter_id id, other;

	for (id = ADDR; id <= ADDR4 && display->values[id] != NONE; id++) {
		int address = display->values[id], as_hex = address / 10 * 16 + address % 10;

		other = address == display->values[RGB_ADDR] ? RGB_ADDR :
							       first_with_value(display, ADDR, id);
		if (other != id)
			refuse_line(display, NULL, "%s and %s are both 0x%02x: each needs its own",
				    parameters[id].name, parameters[other].name, address);
		else if (overlay_fits(overlay, overlay->kind, address) &&
			 is_display_address(address))
			continue;
		else if (overlay_fits(overlay, overlay->kind, as_hex) && is_display_address(as_hex))
			warn_of(display, "%s is %d, which is 0x%02x: did you mean %s=0x%02x?",
				parameters[id].name, address, address, parameters[id].name, as_hex);
		else
			warn_of(display, "0x%02x is an unusual address for %s", address,
				overlay->use);
	}
}

/*
 * Refuse a backpack's port that has two jobs. With a second E, the driver leaves R/W's port to
 * whatever else names it.
 */
static void check_ports(struct description *display)
{
	long long *values = display->values, rw = values[PORT_RW];
	enum parameter_id id, other;

	if (values[PORT_EN2] != NONE)
		values[PORT_RW] = NONE;
	for (id = PORT_RS; id <= PORT_D7; id++) {
		other = first_with_value(display, PORT_RS, id);
		if (values[id] != NONE && other != id)
			refuse_line(display, NULL,
				    "%s and %s are both on port %lld: each needs its own",
				    parameters[other].name, parameters[id].name, values[id]);
	}
	values[PORT_RW] = rw;
}

/*
 * Check that each GPIO is on the header. A Pi has GPIOs beyond its header's, so the kernel may
 * well accept such a number.
 */
static void check_header(const struct overlay_line *line, struct description *display)
{
	const long long *values = display->values;
	enum parameter_id id = PIN_RS;

	while (id <= PIN_PWM && values[id] < HEADER_GPIOS)
		id++;
	if (id > PIN_PWM || is_compute_module())
		return;

	refuse_line(display, NULL, "%s=%lld is not one of the header's GPIOs, which are 0 to %d\n"
		    "The parameters take GPIO numbers, and not the numbers of the header's pins",
		    parameters[id].name, values[id], HEADER_GPIOS - 1);
	for (id = PIN_RS; id <= PIN_PWM; id++)
		if (values[id] != NONE && line_value(line, parameters[id].name))
			line_set(&display->meant, "%s=%d", parameters[id].name,
				 gpio_at(values[id]));
}

static void check_gpios(const struct overlay_line *line, struct description *display)
{
	bool was_right = !*display->fault, has_eeprom_pin = false;
	enum parameter_id id, other;

	check_header(line, display);
	for (id = PIN_RS; id <= PIN_PWM; id++) {
		int gpio = display->values[id];

		if (gpio == NONE)
			continue;

		other = first_with_value(display, PIN_RS, id);
		if (other != id || display->taken_by_bus >> gpio & 1)
			refuse_line(display, NULL, "%s needs %s, which is taken by %s",
				    parameters[id].signal, gpio_name(gpio),
				    other != id ? parameters[other].signal :
				    display->overlay->kind == SPI ? "the display's SPI bus" :
								    "the display's I2C bus");
		has_eeprom_pin |= gpio < FIRST_FREE_GPIO;
	}
	display->pins_are_wrong = was_right && *display->fault;

	if (has_eeprom_pin)
		warn_of(display,
			"GPIO 0 and 1 are the header's pins 27 and 28, which are for a HAT's EEPROM\n"
			"wiringPi's numbers are others: its 0 and 1 are GPIO 17 and 18");
}

void apply_rules(const struct overlay_line *line, struct description *display)
{
	check_controller(display);
	check_size(display);
	check_addresses(display);
	check_ports(display);
	check_gpios(line, display);
}
