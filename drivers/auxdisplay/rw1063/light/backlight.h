/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_BACKLIGHT_H
#define RW1063_BACKLIGHT_H

#include "color.h"
#include "pca9633.h"

#define RW1063_MAX_LEVEL	100

struct rw1063_bus;

/* What is known of the light. */
enum rw1063_backlight_state {
	RW1063_BACKLIGHT_OFF,
	RW1063_BACKLIGHT_ON,
	/* Nothing is wired that could switch it. */
	RW1063_BACKLIGHT_UNSWITCHED,
	/* What switches it does not answer. */
	RW1063_BACKLIGHT_UNKNOWN,
	RW1063_BACKLIGHT_STATES
};

/**
 * struct rw1063_backlight - a display's light: what can switch it, and what is lit
 * @bus: the display's bus, which may have a switch or LEDs on its own wires
 * @gpio: its switch, or NULL
 * @device: its dimmer, or NULL
 * @rgb: its PCA9633, or NULL
 * @trigger: its trigger, for LEDs of another driver's
 * @color: the user's colour; may be read and written without the display's lock
 * @level: the user's level for LEDs, in percent
 * @on: what all of them were last switched to
 * @known: @gpio and @device have been set since they last may have lost power
 * @shown: what @rgb and the LEDs with our trigger were set to
 * @leds_known: the same as @known, for those
 * @error: why the last attempt to set it failed, or 0
 *
 * The colour and the level are kept apart from on and off, so that they outlast a switch.
 * Changes need the display's lock, and the functions that only read do not.
 */
struct rw1063_backlight {
	struct rw1063_bus *bus;
	struct gpio_desc *gpio;
	struct backlight_device *device;
	struct i2c_client *rgb;
	struct rw1063_trigger *trigger;
	u8 color[RW1063_CHANNELS];
	u8 level;
	bool on;
	bool known;
	u8 shown[RW1063_CHANNELS];
	bool leds_known;
	int error;
};

int rw1063_backlight_get(struct rw1063_backlight *backlight, struct rw1063_bus *bus);
void rw1063_backlight_add_trigger(struct rw1063_backlight *backlight);
void rw1063_backlight_put(struct rw1063_backlight *backlight);
void rw1063_backlight_forget(struct rw1063_backlight *backlight);
int rw1063_backlight_set(struct rw1063_backlight *backlight, bool on);
int rw1063_backlight_error(const struct rw1063_backlight *backlight);
enum rw1063_backlight_state rw1063_backlight_state(const struct rw1063_backlight *backlight);

/* These return -EOPNOTSUPP if the hardware has no such setting. */
int rw1063_backlight_color(const struct rw1063_backlight *backlight, u8 *color);
int rw1063_backlight_level(const struct rw1063_backlight *backlight);
int rw1063_backlight_set_color(struct rw1063_backlight *backlight, const u8 *color);
int rw1063_backlight_set_level(struct rw1063_backlight *backlight, unsigned int percent);

#endif
