/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_DISPLAY_H
#define RW1063_DISPLAY_H

#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "../bus/bus.h"
#include "../charlcd/frontend.h"

/**
 * struct rw1063_controller - one controller
 * @wanted: its part of the latest snapshot
 * @shadow: what it holds, if @started
 * @started: it has been through the start-up since it last may have lost power
 * @error: why it is offline, or 0
 */
struct rw1063_controller {
	struct rw1063_layout wanted;
	struct rw1063_shadow shadow;
	bool started;
	int error;
};

/**
 * struct rw1063_display - the hardware's side of a display
 * @bus: the way to the controllers
 * @frontend: the writers' side
 * @supply: the module's supply, or NULL
 * @backlight_gpio: the backlight's switch, or NULL
 * @backlight: a dimmable backlight, or NULL
 * @update_work: shows a change
 * @retry_work: looks for the controllers that are offline
 * @refresh_work: rewrites everything
 * @blank_work: starts the screen saver
 * @lock: held for all use of the hardware, and guards all that follows
 * @class_dev: /sys/class/rw1063/lcd, or NULL
 * @running: false before the start, while suspended and after the end
 * @powered: @supply is enabled
 * @errors: the number of bus errors
 * @refresh_interval: in seconds; 0 is never
 * @blank_timeout: in seconds; 0 is never
 * @content_changed: when the screen saver's countdown began
 * @light_wanted: the backlight in the latest snapshot
 * @lit: the state of the backlight
 * @snapshot: a copy of the screen
 * @controllers: the controllers
 * @plan: the ops for one of them
 */
struct rw1063_display {
	struct rw1063_bus *bus;
	struct rw1063_frontend *frontend;
	struct regulator *supply;
	struct gpio_desc *backlight_gpio;
	struct backlight_device *backlight;

	struct work_struct update_work;
	struct delayed_work retry_work;
	struct delayed_work refresh_work;
	struct delayed_work blank_work;

	/* Taken before the input's lock. */
	struct mutex lock;
	struct device *class_dev;
	bool running;
	bool powered;
	unsigned long errors;
	unsigned int refresh_interval;
	unsigned int blank_timeout;
	ktime_t content_changed;
	bool light_wanted;
	bool lit;
	struct rw1063_screen snapshot;
	struct rw1063_controller *controllers;
	struct rw1063_plan *plan;
};

/**
 * enum rw1063_update - options for bringing the hardware up to date
 * @RW1063_UPDATE_RETRY: try the controllers that are offline too
 * @RW1063_UPDATE_REFRESH: trust nothing that was sent before
 * @RW1063_UPDATE_DARK: with the display and the backlight off
 */
enum rw1063_update {
	RW1063_UPDATE_RETRY = BIT(0),
	RW1063_UPDATE_REFRESH = BIT(1),
	RW1063_UPDATE_DARK = BIT(2),
};

/* paint.c; all need the lock */
void rw1063_update_init(struct rw1063_display *display);
void rw1063_update_powered_on(struct rw1063_display *display);
void rw1063_update(struct rw1063_display *display, unsigned int options);
int rw1063_update_finish(struct rw1063_display *display);
int rw1063_update_error(const struct rw1063_display *display);

/* worker.c */
extern struct workqueue_struct *rw1063_workqueue;
void rw1063_worker_init(struct rw1063_display *display);
void rw1063_worker_start(struct rw1063_display *display);
void rw1063_worker_stop(struct rw1063_display *display);
void rw1063_worker_show_last(struct rw1063_display *display, unsigned int options);
int rw1063_worker_sync(struct rw1063_display *display);
void rw1063_worker_set_refresh_interval(struct rw1063_display *display, unsigned int seconds);
void rw1063_worker_set_blank_timeout(struct rw1063_display *display, unsigned int seconds);

/* sysfs.c */
extern struct class rw1063_class;
int devm_rw1063_sysfs_add(struct rw1063_display *display);

#endif
