// SPDX-License-Identifier: GPL-2.0
/* The pins of the Raspberry Pi's header, and which of them a line uses. */
#include "pins.h"
#include "program.h"

const struct signal signals[] = {
	{ "RS", "pin_rs", BIT(PARALLEL) | BIT(SPI), 20, NULL, "rs-gpios", 0 },
	{ "R/W", "pin_rw", BIT(PARALLEL), -1, NULL, "rw-gpios", 0 },
	{ "E", "pin_en", BIT(PARALLEL), 21, NULL, "enable-gpios", 0 },
	{ "E2", "pin_en2", BIT(PARALLEL), -1, NULL, "enable-gpios", 1 },
	{ "DB0", "pin_d0", BIT(PARALLEL), 17, "bus8", "data-gpios", -8 },
	{ "DB1", "pin_d1", BIT(PARALLEL), 27, "bus8", "data-gpios", -7 },
	{ "DB2", "pin_d2", BIT(PARALLEL), 22, "bus8", "data-gpios", -6 },
	{ "DB3", "pin_d3", BIT(PARALLEL), 5, "bus8", "data-gpios", -5 },
	{ "DB4", "pin_d4", BIT(PARALLEL), 6, NULL, "data-gpios", -4 },
	{ "DB5", "pin_d5", BIT(PARALLEL), 13, NULL, "data-gpios", -3 },
	{ "DB6", "pin_d6", BIT(PARALLEL), 19, NULL, "data-gpios", -2 },
	{ "DB7", "pin_d7", BIT(PARALLEL), 26, NULL, "data-gpios", -1 },
	{ "the backlight", "pin_bl", BIT(PARALLEL) | BIT(SPI) | BIT(NATIVE), -1, NULL,
	  "backlight-gpios", 0 },
	{ "the dimmer", "pin_pwm", ~0u, -1, NULL, "gpios", 0 },
	{ 0 }
};

static const u8 header_pins[HEADER_GPIOS] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

/* Both return -1 for what is not a GPIO on the header. */
int header_pin_of(int gpio)
{
	return gpio >= 0 && gpio < HEADER_GPIOS ? header_pins[gpio] : -1;
}

int gpio_at(int header_pin)
{
	int gpio = HEADER_GPIOS - 1;

	while (gpio >= 0 && header_pins[gpio] != header_pin)
		gpio--;

	return gpio;
}

/* The GPIO that @signal is on, or -1. @line has to be for one of our overlays. */
int line_gpio(const struct overlay_line *line, const struct signal *signal)
{
	if (!(signal->kinds & BIT(find_overlay(line->name)->kind)) ||
	    (signal->flag && !line_flag(line, signal->flag)))
		return -1;

	return line_number(line, signal->parameter, signal->gpio);
}
