// SPDX-License-Identifier: GPL-2.0
/* An RGB module's colour in /sys/class/leds, under the names that leds-pca963x would give. */
#include <linux/device.h>

#include "../light/trigger.h"
#include "sysfs.h"

struct rw1063_led {
	struct led_classdev cdev;
	struct rw1063_display *display;
	u8 *value;
	char name[sizeof("pca963x:lcd7-green")];
};

static void rw1063_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct rw1063_led *led = container_of(cdev, struct rw1063_led, cdev);

	WRITE_ONCE(*led->value, brightness);
	rw1063_worker_wake(led->display);
}

static enum led_brightness rw1063_led_get(struct led_classdev *cdev)
{
	return READ_ONCE(*container_of(cdev, struct rw1063_led, cdev)->value);
}

int devm_rw1063_led_files_add(struct rw1063_display *display)
{
	struct device *dev = display->bus->dev;
	struct rw1063_led *led;
	unsigned int i;
	int ret;

	for (i = 0; display->backlight.rgb && i < RW1063_COLORS; i++) {
		led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
		if (!led)
			return -ENOMEM;

		snprintf(led->name, sizeof(led->name), "pca963x:%s-%s", display->bus->name,
			 rw1063_color_names[i]);
		led->display = display;
		led->value = &display->backlight.color[i];
		led->cdev.name = led->name;
		led->cdev.max_brightness = U8_MAX;
		led->cdev.brightness_set = rw1063_led_set;
		led->cdev.brightness_get = rw1063_led_get;
		/* Else removing the files would make the colour black. */
		led->cdev.flags = LED_RETAIN_AT_SHUTDOWN;
#ifdef CONFIG_LEDS_TRIGGERS
		led->cdev.trigger_type = &rw1063_own_led;
#endif

		ret = devm_led_classdev_register(dev, &led->cdev);
		if (ret)
			return dev_err_probe(dev, ret, "cannot add the LED %s\n", led->name);
	}

	return 0;
}
