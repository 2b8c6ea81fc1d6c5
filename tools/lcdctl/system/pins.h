/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_PINS_H
#define SYSTEM_PINS_H

#include "config.h"

/* The header has pins 1 to 40, and GPIO 0 to 27. */
#define HEADER_PINS	40
#define HEADER_GPIOS	28

/* The GPIOs of the Pi's own buses. Each SCL follows its SDA. */
enum { I2C0_SDA = 0, I2C1_SDA = 2, SPI_CE1 = 7, SPI_CE0 = 8, SPI_MOSI = 10, SPI_SCLK = 11 };

#define GPIOS(first, last)	((2u << (last)) - (1u << (first)))
#define I2C_GPIOS		GPIOS(I2C1_SDA, I2C1_SDA + 1)
#define SPI_GPIOS		GPIOS(SPI_CE1, SPI_SCLK)
#define I2S_GPIOS		GPIOS(18, 21)

/* One of a display's signals that a parameter puts on a GPIO. */
struct signal {
	const char *name, *parameter;
	/* A bit for each kind of overlay that has it on a GPIO. */
	unsigned int kinds;
	/* Its GPIO by default, or -1 for none; and the flag without which it is not used. */
	int gpio;
	const char *flag;
	/* Its place in a list of the node's. A negative one counts from the end. */
	const char *property;
	int index;
};

/* The last has no name. */
extern const struct signal signals[];

/* pins.c */
int header_pin_of(int gpio);
int gpio_at(int header_pin);
int line_gpio(const struct overlay_line *line, const struct signal *signal);

/* pin-users.c */
bool gpio_is_in_use(int gpio, char *user, size_t size);
bool gpio_is_configured(const struct config *config, int gpio, char *user, size_t size);

#endif
