// SPDX-License-Identifier: GPL-2.0
/*
 * The LED triggers "lcd-backlight", "lcd1-backlight" and so on, for a backlight that is LEDs of
 * another driver's.
 * An LED with "red", "green" or "blue" in its name shows that part of the colour.
 */
#include <linux/device.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/string.h>

#include "../controller/limits.h"
#include "color.h"
#include "trigger.h"

/**
 * struct rw1063_trigger - the trigger for the display of one number
 * @trigger: the kernel's part
 * @name: its name, or empty until it is registered
 * @lock: guards the next two
 * @followers: the LEDs that have it
 * @values: what they are to show
 */
struct rw1063_trigger {
	struct led_trigger trigger;
	char name[sizeof("lcd7-backlight")];
	/* Taken after the display's lock. */
	struct mutex lock;
	struct list_head followers;
	u8 values[RW1063_CHANNELS];
};

/**
 * struct rw1063_follower - an LED that has the trigger
 * @trigger: that trigger
 * @node: its entry among the followers
 * @led: the LED
 * @channel: the part of the light that it shows
 * @brightness: what it was last set to from here
 *
 * It is a managed resource of the LED's device.
 */
struct rw1063_follower {
	struct rw1063_trigger *trigger;
	struct list_head node;
	struct led_classdev *led;
	enum rw1063_channel channel;
	unsigned int brightness;
};

/* They outlast their displays, so that an LED keeps its trigger while a display is bound anew. */
static struct rw1063_trigger rw1063_triggers[RW1063_UNITS];

struct led_hw_trigger_type rw1063_own_led;

/*
 * Set an LED, and wait for that. The LED core would leave the change to a work item, which a
 * power-off does not wait for.
 */
static int rw1063_follower_set(struct rw1063_follower *follower)
{
	struct led_classdev *led = follower->led;
	unsigned int value = follower->trigger->values[follower->channel];

	follower->brightness = DIV_ROUND_CLOSEST(value * led->max_brightness, U8_MAX);
	if (!led->brightness_set_blocking) {
		led_set_brightness(led, follower->brightness);
		return 0;
	}

	flush_work(&led->set_brightness_work);

	return led_set_brightness_sync(led, follower->brightness);
}

int rw1063_trigger_set(struct rw1063_trigger *trigger, const u8 *values)
{
	struct rw1063_follower *follower;
	int ret = 0;

	mutex_lock(&trigger->lock);
	memcpy(trigger->values, values, sizeof(trigger->values));
	list_for_each_entry(follower, &trigger->followers, node) {
		ret = rw1063_follower_set(follower);
		if (ret)
			break;
	}
	mutex_unlock(&trigger->lock);

	return ret;
}

/* Take what users have written to the LEDs' own files into @color. Returns whether they have. */
bool rw1063_trigger_read_back(struct rw1063_trigger *trigger, u8 *color)
{
	struct rw1063_follower *follower;
	bool any = false;

	mutex_lock(&trigger->lock);
	list_for_each_entry(follower, &trigger->followers, node) {
		unsigned int brightness = READ_ONCE(follower->led->brightness);

		if (brightness == follower->brightness)
			continue;
		follower->brightness = brightness;
		WRITE_ONCE(color[follower->channel],
			   brightness * U8_MAX / follower->led->max_brightness);
		any = true;
	}
	mutex_unlock(&trigger->lock);

	return any;
}

/* What the LEDs that have the trigger come to. */
struct rw1063_survey {
	u8 channels;
	bool can_dim;
	bool is_lit;
};

static struct rw1063_survey rw1063_trigger_survey(struct rw1063_trigger *trigger)
{
	struct rw1063_survey survey = { };
	struct rw1063_follower *follower;

	mutex_lock(&trigger->lock);
	list_for_each_entry(follower, &trigger->followers, node) {
		survey.channels |= BIT(follower->channel);
		survey.can_dim |= follower->led->max_brightness > 1;
		survey.is_lit |= READ_ONCE(follower->led->brightness) > 0;
	}
	mutex_unlock(&trigger->lock);

	return survey;
}

/* A bit for each enum rw1063_channel that has an LED. */
u8 rw1063_trigger_channels(struct rw1063_trigger *trigger)
{
	return rw1063_trigger_survey(trigger).channels;
}

bool rw1063_trigger_can_dim(struct rw1063_trigger *trigger)
{
	return rw1063_trigger_survey(trigger).can_dim;
}

bool rw1063_trigger_is_lit(struct rw1063_trigger *trigger)
{
	return rw1063_trigger_survey(trigger).is_lit;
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
	struct rw1063_trigger *trigger = container_of(led->trigger, struct rw1063_trigger, trigger);
	struct rw1063_follower *follower;

	follower = devres_alloc(rw1063_follower_release, sizeof(*follower), GFP_KERNEL);
	if (!follower)
		return -ENOMEM;

	INIT_LIST_HEAD(&follower->node);
	follower->trigger = trigger;
	follower->led = led;
	while (follower->channel < RW1063_COLORS &&
	       !strstr(dev_name(led->dev), rw1063_color_names[follower->channel]))
		follower->channel++;
	led_set_trigger_data(led, follower);
	devres_add(led->dev, follower);

	if (led->trigger_type == &rw1063_own_led)
		return 0;

	mutex_lock(&trigger->lock);
	list_add_tail(&follower->node, &trigger->followers);
	rw1063_follower_set(follower);
	mutex_unlock(&trigger->lock);

	return 0;
}

static void rw1063_trigger_deactivate(struct led_classdev *led)
{
	struct rw1063_follower *follower = led_get_trigger_data(led);
	struct rw1063_trigger *trigger = follower->trigger;

	mutex_lock(&trigger->lock);
	list_del(&follower->node);
	mutex_unlock(&trigger->lock);

	/* Under rw1063_follower_release() this finds nothing, and the driver core frees it. */
	devres_destroy(led->dev, rw1063_follower_release, NULL, NULL);
}

/*
 * The trigger for the display that has the number @unit, which is registered at its first use.
 * If another driver has taken its name, no LED can have it.
 */
struct rw1063_trigger *rw1063_trigger_get(unsigned int unit)
{
	struct rw1063_trigger *trigger = &rw1063_triggers[unit];
	char display[RW1063_NAME_SIZE];

	if (*trigger->name)
		return trigger;

	snprintf(trigger->name, sizeof(trigger->name), "%s-backlight",
		 rw1063_unit_name(display, unit));
	mutex_init(&trigger->lock);
	INIT_LIST_HEAD(&trigger->followers);
	trigger->trigger.name = trigger->name;
	trigger->trigger.activate = rw1063_trigger_activate;
	trigger->trigger.deactivate = rw1063_trigger_deactivate;
	if (led_trigger_register(&trigger->trigger)) {
		pr_warn("rw1063: the name of the LED trigger %s is taken\n", trigger->name);
		trigger->trigger.name = NULL;
	}

	return trigger;
}

void rw1063_trigger_exit(void)
{
	unsigned int unit;

	for (unit = 0; unit < RW1063_UNITS; unit++)
		if (rw1063_triggers[unit].trigger.name)
			led_trigger_unregister(&rw1063_triggers[unit].trigger);
}
