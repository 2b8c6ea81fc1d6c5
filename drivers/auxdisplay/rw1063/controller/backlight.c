// SPDX-License-Identifier: GPL-2.0
/* Switches a backlight that is a GPIO, a backlight device, or LEDs. */
#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/leds.h>

#include "backlight.h"

#ifdef CONFIG_LEDS_TRIGGERS
static bool rw1063_leds_lit;

static int rw1063_led_activate(struct led_classdev *led)
{
	led_set_brightness(led, READ_ONCE(rw1063_leds_lit) ? led->max_brightness : LED_OFF);

	return 0;
}

/* LEDs with this trigger follow the backlight. The light of an RGB module is three LEDs. */
static struct led_trigger rw1063_led_trigger = {
	.name = "lcd-backlight",
	.activate = rw1063_led_activate,
};

static void rw1063_leds_set(bool on)
{
	WRITE_ONCE(rw1063_leds_lit, on);
	led_trigger_event(&rw1063_led_trigger, on ? LED_FULL : LED_OFF);
}

int rw1063_led_trigger_init(void)
{
	return led_trigger_register(&rw1063_led_trigger);
}

void rw1063_led_trigger_exit(void)
{
	led_trigger_unregister(&rw1063_led_trigger);
}
#else
static void rw1063_leds_set(bool on) { }
int rw1063_led_trigger_init(void) { return 0; }
void rw1063_led_trigger_exit(void) { }
#endif

/* Without @with_gpio, backlight-gpios is left to the bus driver. */
int devm_rw1063_backlight_get(struct rw1063_backlight *backlight, struct device *dev,
			      bool with_gpio)
{
	if (with_gpio)
		backlight->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_ASIS);
	if (IS_ERR(backlight->gpio))
		return dev_err_probe(dev, PTR_ERR(backlight->gpio),
				     "cannot get backlight-gpios: is the pin in use?\n");

	backlight->device = devm_of_find_backlight(dev);
	if (IS_ERR(backlight->device))
		return dev_err_probe(dev, PTR_ERR(backlight->device),
				     "cannot get the backlight device\n");

	return 0;
}

/* After a failure, the next call tries again. */
int rw1063_backlight_set(struct rw1063_backlight *backlight, bool on)
{
	int ret = 0;

	if (backlight->known && backlight->lit == on)
		return 0;

	rw1063_leds_set(on);
	/* Unlike gpiod_set_value_cansleep(), this returns the error of an expander. */
	if (backlight->gpio)
		ret = gpiod_direction_output(backlight->gpio, on);
	if (!ret)
		ret = on ? backlight_enable(backlight->device) :
			   backlight_disable(backlight->device);

	backlight->known = !ret;
	backlight->lit = on;

	return ret;
}
