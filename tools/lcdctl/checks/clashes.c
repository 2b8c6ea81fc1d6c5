// SPDX-License-Identifier: GPL-2.0
/* Whether the GPIOs of a display are free. */
#include "../system/header.h"
#include "checks.h"

#define USER_SIZE	160

static int report_clash(const char *signal, int gpio, const char *user)
{
	return problem("%s needs %s, which is taken by %s", signal, gpio_name(gpio), user);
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

/* Reports every GPIO of @display that something else uses. */
int check_pins_are_free(const struct config *config, const struct description *display)
{
	int status = check_bus_pins(display->overlay->kind, display->bus), id;
	char user[USER_SIZE];

	for (id = PIN_RS; id <= PIN_PWM; id++) {
		int gpio = display->values[id];

		if (gpio != NONE && (gpio_is_in_use(gpio, user, sizeof(user)) ||
				     gpio_is_configured(config, gpio, user, sizeof(user))))
			status = report_clash(parameters[id].signal, gpio, user);
	}

	return status;
}
