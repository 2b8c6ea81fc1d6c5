/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_DISPLAY_H
#define RW1063_DISPLAY_H

#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/ratelimit.h>
#include <linux/workqueue.h>

#include "../frontend/frontend.h"
#include "../light/backlight.h"
#include "bus.h"
#include "plan.h"

/**
 * struct rw1063_controller - one controller of a display
 * @wanted: its part of the latest snapshot
 * @shadow: what it holds, if it is @started
 * @started: it has been through the start-up since it last may have lost power
 * @contrast: the contrast that it was last sent
 * @logged: the log has a message for the last time that it went offline
 * @error: why it is offline, or 0; may be read without the lock
 */
struct rw1063_controller {
	struct rw1063_layout wanted;
	struct rw1063_shadow shadow;
	bool started;
	u8 contrast;
	bool logged;
	int error;
};

/**
 * struct rw1063_display - the hardware behind one device, such as /dev/lcd
 * @bus: the way to the controllers
 * @frontend: the screen that programs edit
 * @supply: the module's supply, or NULL
 * @update_work: shows a change
 * @retry_work: looks for the controllers that are offline
 * @refresh_work: writes everything again
 * @timeout_work: starts the screen saver, puts the light out, and ends a blink
 * @reboot_notifier: carries out @on_shutdown
 * @on_shutdown: what to show after a shutdown
 * @shutdown_shown: what @on_shutdown asks for has been shown, and nothing may replace it
 * @blink_asked: a blink is to start
 * @lock: held for all use of the hardware; guards all that follows
 * @class_dev: its folder in /sys/class/rw1063, or NULL
 * @running: false before the start, while suspended and after the end
 * @powered: @supply is enabled
 * @errors: the number of bus errors
 * @log_limit: for the messages that say that a controller is offline
 * @retry_ms: the wait before the last attempt to reach an offline controller
 * @refresh_interval: in seconds; 0 means never
 * @blank_timeout: in seconds; 0 means never
 * @light_timeout: the same, for the backlight alone
 * @contrast: for a controller that has a setting for it
 * @content_changed: when the screen saver's countdown began
 * @light_changed: when that of @light_timeout began
 * @light_requests: as in the snapshot that last restarted them
 * @blink_began: since when the display has been dark for a blink, or 0
 * @backlight: the light
 * @snapshot: a copy of the screen
 * @slots: who has the CGRAM slots for it
 * @controllers: the controllers, from top to bottom
 * @plan: the ops for one of them
 */
struct rw1063_display {
	struct rw1063_bus *bus;
	struct rw1063_frontend *frontend;
	struct regulator *supply;

	struct work_struct update_work;
	struct delayed_work retry_work;
	struct delayed_work refresh_work;
	struct delayed_work timeout_work;

	struct notifier_block reboot_notifier;
	enum rw1063_on_shutdown on_shutdown;
	bool shutdown_shown;
	int blink_asked;

	/* Taken before the front end's lock. */
	struct mutex lock;
	struct device *class_dev;
	bool running;
	bool powered;
	unsigned long errors;
	struct ratelimit_state log_limit;
	unsigned int retry_ms;
	unsigned int refresh_interval;
	unsigned int blank_timeout;
	unsigned int light_timeout;
	unsigned int contrast;
	ktime_t content_changed;
	ktime_t light_changed;
	unsigned int light_requests;
	ktime_t blink_began;
	struct rw1063_backlight backlight;
	struct rw1063_screen snapshot;
	struct rw1063_slots slots;
	struct rw1063_controller *controllers;
	struct rw1063_plan *plan;
};

/**
 * enum rw1063_update - options for bringing the hardware up to date
 * @RW1063_UPDATE_RETRY: also try the controllers that are offline
 * @RW1063_UPDATE_REFRESH: write everything, not only what has changed
 * @RW1063_UPDATE_DARK: switch the display and the backlight off
 * @RW1063_UPDATE_UNLIT: switch the backlight off
 */
enum rw1063_update {
	RW1063_UPDATE_RETRY = BIT(0),
	RW1063_UPDATE_REFRESH = BIT(1),
	RW1063_UPDATE_DARK = BIT(2),
	RW1063_UPDATE_UNLIT = BIT(3),
};

/* startup.c; all need the lock */
void rw1063_controller_powered_on(struct rw1063_display *display, unsigned int ctlr);
int rw1063_controller_start(struct rw1063_display *display, unsigned int ctlr);
int rw1063_controller_resync(struct rw1063_display *display, unsigned int ctlr, u8 control);
int rw1063_controller_set_contrast(struct rw1063_display *display, unsigned int ctlr);

/* update.c; all but rw1063_display_error() need the lock */
void rw1063_display_lay_out(struct rw1063_display *display);
void rw1063_display_detect(struct rw1063_display *display);
void rw1063_display_update(struct rw1063_display *display, unsigned int options);
int rw1063_display_drain(struct rw1063_display *display);
int rw1063_display_error(const struct rw1063_display *display);

/* timeouts.c; all need the lock */
void rw1063_restart_timeouts(struct rw1063_display *display);
unsigned int rw1063_apply_timeouts(struct rw1063_display *display, u32 *wait_ms);
unsigned int rw1063_apply_light_timeout(struct rw1063_display *display, u32 *wait_ms);

/* worker.c */
int rw1063_workqueue_init(void);
void rw1063_workqueue_exit(void);
void rw1063_worker_init(struct rw1063_display *display);
void rw1063_worker_start(struct rw1063_display *display);
void rw1063_worker_stop(struct rw1063_display *display);
void rw1063_worker_show_last(struct rw1063_display *display, unsigned int options);
int rw1063_worker_sync(struct rw1063_display *display);
void rw1063_worker_update(struct rw1063_display *display);
void rw1063_worker_schedule_refresh(struct rw1063_display *display);
void rw1063_worker_blink(struct rw1063_display *display);
void rw1063_worker_wake(struct rw1063_display *display);

#endif
