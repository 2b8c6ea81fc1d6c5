// SPDX-License-Identifier: GPL-2.0
/* The backlight's state, and the hardware that shows it: a GPIO, a dimmer, LEDs or a backpack. */
#include <linux/backlight.h>
#include <linux/gpio/consumer.h>
#include <linux/string.h>

#include "../controller/bus.h"
#include "backlight.h"
#include "trigger.h"

const char * const rw1063_color_names[RW1063_COLORS] = { "red", "green", "blue" };

/*
 * A bus that switches the light itself has backlight-gpios too. The GPIO has to be freed
 * with rw1063_backlight_put(), also after a failure. The rest is device-managed.
 */
int rw1063_backlight_get(struct rw1063_backlight *backlight, struct rw1063_bus *bus)
{
	struct device *dev = bus->dev;

	backlight->bus = bus;
	memset(backlight->color, U8_MAX, sizeof(backlight->color));
	backlight->level = RW1063_MAX_LEVEL;

	if (!bus->ops->backlight)
		backlight->gpio = gpiod_get_optional(dev, "backlight", GPIOD_ASIS);
	if (IS_ERR(backlight->gpio))
		return dev_err_probe(dev, PTR_ERR(backlight->gpio),
				     "cannot get backlight-gpios: is the pin in use?\n");

	backlight->device = devm_of_find_backlight(dev);
	if (IS_ERR(backlight->device))
		return dev_err_probe(dev, PTR_ERR(backlight->device),
				     "cannot get the backlight device\n");

	backlight->rgb = devm_rw1063_pca9633_get(dev);

	return PTR_ERR_OR_ZERO(backlight->rgb);
}

/*
 * Join the display's LED trigger. Call this once the display has its number, and before the light
 * is used.
 */
void rw1063_backlight_add_trigger(struct rw1063_backlight *backlight)
{
	backlight->trigger = rw1063_trigger_get(backlight->bus->unit);
}

void rw1063_backlight_put(struct rw1063_backlight *backlight)
{
	if (!IS_ERR_OR_NULL(backlight->gpio))
		gpiod_put(backlight->gpio);
}

/* Forget what the light was set to, as it may have lost power. */
void rw1063_backlight_forget(struct rw1063_backlight *backlight)
{
	backlight->known = false;
	backlight->leds_known = false;
}

static int rw1063_backlight_switch(struct rw1063_backlight *backlight, bool on)
{
	/* Others switch a dimmer too, as the framebuffer does when its console is blanked. */
	bool overruled = backlight->device && backlight_is_blank(backlight->device) == on;
	int ret = 0;

	if (backlight->known && backlight->on == on && !overruled)
		return 0;

	/* Unlike gpiod_set_value_cansleep(), this returns the error of an expander. */
	if (backlight->gpio)
		ret = gpiod_direction_output(backlight->gpio, on);
	if (!ret)
		ret = on ? backlight_enable(backlight->device) :
			   backlight_disable(backlight->device);

	backlight->known = !ret;
	WRITE_ONCE(backlight->on, on);

	return ret;
}

static int rw1063_backlight_set_leds(struct rw1063_backlight *backlight, bool on)
{
	bool overwritten = rw1063_trigger_read_back(backlight->trigger, backlight->color);
	unsigned int i, level = on ? backlight->level : 0;
	u8 values[RW1063_CHANNELS];
	int ret;

	for (i = 0; i < RW1063_CHANNELS; i++)
		values[i] = DIV_ROUND_UP(READ_ONCE(backlight->color[i]) * level, RW1063_MAX_LEVEL);

	if (backlight->leds_known && !overwritten &&
	    !memcmp(values, backlight->shown, sizeof(values)))
		return 0;

	ret = rw1063_pca9633_set(backlight->rgb, values);
	if (!ret)
		ret = rw1063_trigger_set(backlight->trigger, values);

	memcpy(backlight->shown, values, sizeof(values));
	backlight->leds_known = !ret;

	return ret;
}

/*
 * Returns when the hardware has been set. After a failure, the next call tries again.
 * LEDs are usually on the display's bus, and are left alone while that is stuck.
 */
int rw1063_backlight_set(struct rw1063_backlight *backlight, bool on)
{
	int ret = rw1063_backlight_switch(backlight, on);

	if (!ret && rw1063_bus_error(backlight->bus) != -ETIMEDOUT)
		ret = rw1063_backlight_set_leds(backlight, on);
	WRITE_ONCE(backlight->error, ret);

	return ret;
}

static bool rw1063_backlight_has_leds(const struct rw1063_backlight *backlight)
{
	return backlight->rgb || backlight->bus->ops->lit_leds ||
	       rw1063_trigger_channels(backlight->trigger);
}

/* Why the light has yet to get its colour and its level, or 0. */
int rw1063_backlight_error(const struct rw1063_backlight *backlight)
{
	int error = READ_ONCE(backlight->error), bus_error = rw1063_bus_error(backlight->bus);

	if (error)
		return error;
	if (bus_error == -ETIMEDOUT && rw1063_backlight_has_leds(backlight))
		return bus_error;

	return backlight->bus->ops->lit_leds ? bus_error : 0;
}

/*
 * The plate's pins tell what is lit, whether or not its LEDs have the trigger. Only its clones
 * have the white LED, and nothing tells them apart. So that counts only if a user has lit it.
 */
static bool rw1063_backlight_leds_are_lit(const struct rw1063_backlight *backlight)
{
	struct rw1063_bus *bus = backlight->bus;

	if (bus->ops->lit_leds)
		return bus->ops->lit_leds(bus) &
		       ~(rw1063_trigger_channels(backlight->trigger) & BIT(RW1063_WHITE));
	if (backlight->rgb)
		return memchr_inv(backlight->shown, 0, RW1063_COLORS);

	return rw1063_trigger_is_lit(backlight->trigger);
}

/*
 * What is known of the light. A switch, a dimmer and the LEDs are in series, so each of them can
 * put the light out.
 */
enum rw1063_backlight_state rw1063_backlight_state(const struct rw1063_backlight *backlight)
{
	bool on_bus = backlight->bus->ops->backlight, has_switch = on_bus || backlight->gpio;
	bool has_leds = rw1063_backlight_has_leds(backlight);

	if (!has_switch && !backlight->device && !has_leds)
		return RW1063_BACKLIGHT_UNSWITCHED;
	if (READ_ONCE(backlight->error) ||
	    ((on_bus || has_leds) && rw1063_bus_error(backlight->bus)))
		return RW1063_BACKLIGHT_UNKNOWN;

	if ((has_switch && !READ_ONCE(backlight->on)) ||
	    (backlight->device && !backlight_get_brightness(backlight->device)) ||
	    (has_leds && !rw1063_backlight_leds_are_lit(backlight)))
		return RW1063_BACKLIGHT_OFF;

	return RW1063_BACKLIGHT_ON;
}

static bool rw1063_backlight_has_color(const struct rw1063_backlight *backlight)
{
	return backlight->rgb || rw1063_trigger_channels(backlight->trigger) & ~BIT(RW1063_WHITE);
}

int rw1063_backlight_color(const struct rw1063_backlight *backlight, u8 *color)
{
	unsigned int i;

	for (i = 0; i < RW1063_COLORS; i++)
		color[i] = READ_ONCE(backlight->color[i]);

	return rw1063_backlight_has_color(backlight) ? 0 : -EOPNOTSUPP;
}

int rw1063_backlight_set_color(struct rw1063_backlight *backlight, const u8 *color)
{
	unsigned int i;

	if (!rw1063_backlight_has_color(backlight))
		return -EOPNOTSUPP;

	/* What was written to an LED's own file is older than this colour. */
	if (rw1063_trigger_read_back(backlight->trigger, backlight->color))
		backlight->leds_known = false;
	for (i = 0; i < RW1063_COLORS; i++)
		WRITE_ONCE(backlight->color[i], color[i]);

	return 0;
}

/*
 * The backlight device if it can dim, or NULL. A dimmer keeps its own level, which is also in
 * /sys/class/backlight.
 */
static struct backlight_device *rw1063_backlight_dimmer(const struct rw1063_backlight *backlight)
{
	struct backlight_device *device = backlight->device;

	return device && device->props.max_brightness > 1 ? device : NULL;
}

int rw1063_backlight_level(const struct rw1063_backlight *backlight)
{
	const struct backlight_device *dimmer = rw1063_backlight_dimmer(backlight);

	if (dimmer)
		return DIV_ROUND_CLOSEST(dimmer->props.brightness * RW1063_MAX_LEVEL,
					 dimmer->props.max_brightness);

	if (backlight->rgb || rw1063_trigger_can_dim(backlight->trigger))
		return READ_ONCE(backlight->level);

	return -EOPNOTSUPP;
}

int rw1063_backlight_set_level(struct rw1063_backlight *backlight, unsigned int percent)
{
	struct backlight_device *dimmer = rw1063_backlight_dimmer(backlight);
	unsigned long brightness;

	if (rw1063_backlight_level(backlight) < 0)
		return -EOPNOTSUPP;

	WRITE_ONCE(backlight->level, percent);
	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE) || !dimmer)
		return 0;

	brightness = DIV_ROUND_UP(percent * dimmer->props.max_brightness, RW1063_MAX_LEVEL);

	return backlight_device_set_brightness(dimmer, brightness);
}
