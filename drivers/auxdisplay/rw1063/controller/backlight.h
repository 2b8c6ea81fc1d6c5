/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_BACKLIGHT_H
#define RW1063_BACKLIGHT_H

#include <linux/types.h>

struct device;

/**
 * struct rw1063_backlight - a backlight that is wired apart from the bus
 * @gpio: its switch, or NULL
 * @device: its dimmer, or NULL
 * @known: it has been set since it last may have lost power
 * @lit: what it was set to
 */
struct rw1063_backlight {
	struct gpio_desc *gpio;
	struct backlight_device *device;
	bool known;
	bool lit;
};

int devm_rw1063_backlight_get(struct rw1063_backlight *backlight, struct device *dev,
			      bool with_gpio);
int rw1063_backlight_set(struct rw1063_backlight *backlight, bool on);
int rw1063_led_trigger_init(void);
void rw1063_led_trigger_exit(void);

#endif
