/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_HEADER_H
#define SYSTEM_HEADER_H

#include "config.h"

/* The header has pins 1 to 40, and GPIO 0 to 27. The first two GPIOs are for a HAT's EEPROM. */
#define HEADER_PINS	40
#define HEADER_GPIOS	28
#define FIRST_FREE_GPIO	2

/* The GPIOs of the Pi's own buses. Each SCL follows its SDA. */
enum { I2C0_SDA = 0, I2C1_SDA = 2, SPI_CE1 = 7, SPI_CE0, SPI_MISO, SPI_MOSI, SPI_SCLK };

#define GPIOS(first, last)	((2u << (last)) - (1u << (first)))
#define I2C_GPIOS		GPIOS(I2C1_SDA, I2C1_SDA + 1)
#define SPI_GPIOS		GPIOS(SPI_CE1, SPI_SCLK)
#define I2S_GPIOS		GPIOS(18, 21)

/* header.c */
int header_pin_of(int gpio);
int gpio_at(int header_pin);
const char *gpio_name(int gpio);
bool is_compute_module(void);

/* pin-users.c */
bool gpio_is_in_use(int gpio, char *user, size_t size);
bool gpio_is_configured(const struct config *config, int gpio, char *user, size_t size);

#endif
