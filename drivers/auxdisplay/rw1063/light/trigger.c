// SPDX-License-Identifier: GPL-2.0
/*
 * The LED trigger "lcd-backlight", for a backlight that is LEDs of another driver's.
 * An LED with "red", "green" or "blue" in its name shows that part of the colour.
 */
#include <linux/device.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/string.h>

#include "color.h"
#include "trigger.h"

/**
 * struct rw1063_follower - an LED that has the trigger
 * @node: its entry in rw1063_followers
 * @led: the LED
 * @channel: the part of the light that it shows
 * @brightness: what it was last set to from here
 *
 * It is a managed resource of the LED's device.
 */
struct rw1063_follower {
	struct list_head node;
	struct led_classdev *led;
	enum rw1063_channel channel;
	unsigned int brightness;
};

/* Guards the next two, and is taken after a display's lock. */
static DEFINE_MUTEX(rw1063_trigger_lock);
static LIST_HEAD(rw1063_followers);
static u8 rw1063_trigger_values[RW1063_CHANNELS];

struct led_hw_trigger_type rw1063_own_led;

/* The LED core would leave the change to a work item, which a power-off does not wait for. */
static int rw1063_follower_set(struct rw1063_follower *follower)
{
	struct led_classdev *led = follower->led;
	unsigned int value = rw1063_trigger_values[follower->channel];

	follower->brightness = DIV_ROUND_CLOSEST(value * led->max_brightness, U8_MAX);
	if (!led->brightness_set_blocking) {
		led_set_brightness(led, follower->brightness);
		return 0;
	}

	flush_work(&led->set_brightness_work);

	return led_set_brightness_sync(led, follower->brightness);
}

int rw1063_trigger_set(const u8 *values)
{
	struct rw1063_follower *follower;
	int ret = 0;

	mutex_lock(&rw1063_trigger_lock);
	memcpy(rw1063_trigger_values, values, sizeof(rw1063_trigger_values));
	list_for_each_entry(follower, &rw1063_followers, node) {
		ret = rw1063_follower_set(follower);
		if (ret)
			break;
	}
	mutex_unlock(&rw1063_trigger_lock);

	return ret;
}

/* Take what users have written to the LEDs' own files into @color. Returns whether they have. */
bool rw1063_trigger_read_back(u8 *color)
{
	struct rw1063_follower *follower;
	bool any = false;

	mutex_lock(&rw1063_trigger_lock);
	list_for_each_entry(follower, &rw1063_followers, node) {
		unsigned int brightness = READ_ONCE(follower->led->brightness);

		if (brightness == follower->brightness)
			continue;
		follower->brightness = brightness;
		WRITE_ONCE(color[follower->channel],
			   brightness * U8_MAX / follower->led->max_brightness);
		any = true;
	}
	mutex_unlock(&rw1063_trigger_lock);

	return any;
}

/* What the LEDs that have the trigger come to. */
struct rw1063_survey {
	u8 channels;
	bool can_dim;
	bool is_lit;
};

static struct rw1063_survey rw1063_trigger_survey(void)
{
	struct rw1063_survey survey = { };
	struct rw1063_follower *follower;

	mutex_lock(&rw1063_trigger_lock);
	list_for_each_entry(follower, &rw1063_followers, node) {
		survey.channels |= BIT(follower->channel);
		survey.can_dim |= follower->led->max_brightness > 1;
		survey.is_lit |= READ_ONCE(follower->led->brightness) > 0;
	}
	mutex_unlock(&rw1063_trigger_lock);

	return survey;
}

/* A bit for each enum rw1063_channel that has an LED. */
u8 rw1063_trigger_channels(void)
{
	return rw1063_trigger_survey().channels;
}

bool rw1063_trigger_can_dim(void)
{
	return rw1063_trigger_survey().can_dim;
}

bool rw1063_trigger_is_lit(void)
{
	return rw1063_trigger_survey().is_lit;
}

/*
 * The LED core takes an LED's trigger away before it removes the file "trigger", so a write in
 * between gives the trigger to an LED that is about to be freed. This runs once that file is gone.
 * Refusing such an LED would not do: the core marks it too late, and queues work for it on a
 * refusal.
 */
static void rw1063_follower_release(struct device *dev, void *data)
{
	struct led_classdev *led = ((struct rw1063_follower *)data)->led;

	led_trigger_remove(led);
	flush_work(&led->set_brightness_work);
}

static int rw1063_trigger_activate(struct led_classdev *led)
{
	static const char * const colors[RW1063_COLORS] = { "red", "green", "blue" };
	struct rw1063_follower *follower;

	follower = devres_alloc(rw1063_follower_release, sizeof(*follower), GFP_KERNEL);
	if (!follower)
		return -ENOMEM;

	INIT_LIST_HEAD(&follower->node);
	follower->led = led;
	while (follower->channel < RW1063_COLORS &&
	       !strstr(dev_name(led->dev), colors[follower->channel]))
		follower->channel++;
	led_set_trigger_data(led, follower);
	devres_add(led->dev, follower);

	if (led->trigger_type == &rw1063_own_led)
		return 0;

	mutex_lock(&rw1063_trigger_lock);
	list_add_tail(&follower->node, &rw1063_followers);
	rw1063_follower_set(follower);
	mutex_unlock(&rw1063_trigger_lock);

	return 0;
}

static void rw1063_trigger_deactivate(struct led_classdev *led)
{
	struct rw1063_follower *follower = led_get_trigger_data(led);

	mutex_lock(&rw1063_trigger_lock);
	list_del(&follower->node);
	mutex_unlock(&rw1063_trigger_lock);

	/* Under rw1063_follower_release() this finds nothing, and the driver core frees it. */
	devres_destroy(led->dev, rw1063_follower_release, NULL, NULL);
}

static struct led_trigger rw1063_trigger = {
	.name = "lcd-backlight",
	.activate = rw1063_trigger_activate,
	.deactivate = rw1063_trigger_deactivate,
};

int rw1063_trigger_init(void)
{
	return led_trigger_register(&rw1063_trigger);
}

void rw1063_trigger_exit(void)
{
	led_trigger_unregister(&rw1063_trigger);
}
