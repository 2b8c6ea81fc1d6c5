/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_PINS_H
#define SYSTEM_PINS_H

#include <stdbool.h>
#include <stddef.h>

/* The header has GPIO 0 to 27. */
#define HEADER_GPIOS	28

int header_pin_of(int gpio);
int gpio_at(int header_pin);
bool gpio_is_taken(int gpio, char *user, size_t size);

#endif
