// SPDX-License-Identifier: GPL-2.0
/* The pins of the Raspberry Pi's header. */
#include "header.h"
#include "program.h"
#include "tree.h"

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

/* A GPIO's name for a message. The text lasts until the next call. */
const char *gpio_name(int gpio)
{
	static char name[32];

	if (header_pin_of(gpio) < 0)
		snprintf(name, sizeof(name), "GPIO %d", gpio);
	else
		snprintf(name, sizeof(name), "GPIO %d (pin %d)", gpio, header_pin_of(gpio));

	return name;
}

/* Whether this is a Compute Module, which has more GPIOs to offer than a header's. */
bool is_compute_module(void)
{
	char model[128];

	read_text(model, sizeof(model), TREE "/model");

	return strstr(model, "Compute Module");
}
