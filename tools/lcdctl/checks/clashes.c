// SPDX-License-Identifier: GPL-2.0
/* Whether the GPIOs and the addresses of a display are free. */
#include "../system/header.h"
#include "checks.h"

#define USER_SIZE	160

static int report_clash(const char *signal, int gpio, const char *user)
{
	return problem("%s needs %s, which is taken by %s", signal, gpio_name(gpio), user);
}

/*
 * Check that a bus's pins are free. Switching a bus on takes its pins from whoever has them. One
 * that is on has them already.
 */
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

static bool share_a_bus(const struct description *a, const struct description *b)
{
	if (a->overlay->kind < NATIVE || b->overlay->kind < NATIVE)
		return a->overlay->kind == SPI && b->overlay->kind == SPI;

	return a->bus == b->bus && (a->bus >= 0 || !strcmp(a->bus_path, b->bus_path));
}

static bool has_address(const struct description *display, int address)
{
	enum parameter_id id;

	for (id = ADDR; id <= ADDR4; id++)
		if (display->values[id] == address)
			return true;

	return display->values[RGB_ADDR] == address;
}

/* What the display has on @gpio, or NULL. Its bus counts only @with_bus. */
static const char *signal_on(const struct description *display, int gpio, bool with_bus)
{
	enum parameter_id id;

	for (id = PIN_RS; id <= PIN_PWM; id++)
		if (display->values[id] == gpio)
			return parameters[id].signal;

	return with_bus && display->taken_by_bus >> gpio & 1 ? "its bus" : NULL;
}

/* A bit for each GPIO that @a and @b both need. */
static u64 shared_gpios(const struct description *a, const struct description *b)
{
	bool with_bus = !share_a_bus(a, b);
	u64 shared = 0;
	int gpio;

	for (gpio = 0; gpio < 64; gpio++)
		if (signal_on(a, gpio, with_bus) && signal_on(b, gpio, with_bus))
			shared |= 1ULL << gpio;

	return shared;
}

static bool share_a_chip_select(const struct description *a, const struct description *b)
{
	return a->values[CS] != NONE && a->values[CS] == b->values[CS];
}

/* An address that both need, or 0. */
static int shared_address(const struct description *a, const struct description *b)
{
	int address;

	for (address = 1; share_a_bus(a, b) && address <= LAST_I2C_ADDRESS; address++)
		if (has_address(a, address) && has_address(b, address))
			return address;

	return 0;
}

/* Whether both can be there at once. */
bool displays_can_coexist(const struct description *a, const struct description *b)
{
	return !shared_gpios(a, b) && !share_a_chip_select(a, b) && !shared_address(a, b);
}

/* Describe the display of @line, as far as that can be done. Returns whether it is right. */
bool describe_config_line(const struct config *config, const struct config_line *line,
			  struct description *display)
{
	struct overlay_line read, ours;

	read_display_line(config, line, &read);
	ours = read;
	if (!find_overlay(read.name))
		line_from_stock(&ours, &read);

	return describe(config, &ours, display);
}

/* @line is another display's. With @pins_only, the addresses are left out. */
static int check_against(const struct config *config, const struct description *display,
			 const struct config_line *line, bool pins_only)
{
	char user[USER_SIZE], name[RW1063_NAME_SIZE];
	int status = EXIT_OK, address, gpio;
	struct description other;
	u64 gpios;

	describe_config_line(config, line, &other);
	snprintf(user, sizeof(user), "/dev/%s (line %d, %s)", rw1063_unit_name(name, line->unit),
		 line->number, line->overlay);

	gpios = shared_gpios(display, &other);
	for (gpio = 0; gpio < 64; gpio++)
		if (gpios >> gpio & 1)
			status = report_clash(signal_on(display, gpio, true), gpio, user);
	if (share_a_chip_select(display, &other))
		status = problem("SPI's chip select %lld is taken by %s\n"
				 "SPI has room for two displays: one with cs=0, and one with cs=1",
				 display->values[CS], user);

	address = pins_only ? 0 : shared_address(display, &other);
	if (address)
		return problem("the address 0x%02x is taken by %s\n"
			       "Give one of the modules another address, or put it on another bus",
			       address, user);

	return status;
}

/* Reports every GPIO and address of @display that another display of config.txt has. */
int check_other_displays(const struct config *config, const struct description *display,
			 bool pins_only)
{
	const struct config_line *line;
	int status = EXIT_OK;

	for (line = config->lines; line < config_end(config); line++)
		if (line->applies && is_display_overlay(line->overlay) && line->unit != unit.number)
			status |= check_against(config, display, line, pins_only);

	return status;
}

/* Reports every GPIO of @display that something else uses. */
int check_pins_are_free(const struct config *config, const struct description *display)
{
	int status = check_other_displays(config, display, true), id;
	char user[USER_SIZE];

	if (status)
		return status;

	status = check_bus_pins(display->overlay->kind, display->bus);
	for (id = PIN_RS; id <= PIN_PWM; id++) {
		int gpio = display->values[id];

		if (gpio != NONE && (gpio_is_in_use(gpio, user, sizeof(user)) ||
				     gpio_is_configured(config, gpio, user, sizeof(user))))
			status = report_clash(parameters[id].signal, gpio, user);
	}

	return status;
}
