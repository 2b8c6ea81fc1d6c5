// SPDX-License-Identifier: GPL-2.0
/* Decides when to paint: on a change, to recover, to refresh, to blank. */
#include <linux/string.h>

#include "display.h"

/* A module that returns is to be showing within a second; its start-up takes 60 ms. */
#define RETRY_MS		250

/* Allowed for a refresh, so that it has ended within the interval. */
#define REFRESH_MARGIN_MS	150

/*
 * A kernel timer may fire an eighth of its delay late (kernel/time/timer.c),
 * which lets it share a wake-up with others. Ask for one that is in time even so.
 */
static void queue_within(struct delayed_work *work, u32 ms)
{
	mod_delayed_work(rw1063_workqueue, work, msecs_to_jiffies(ms - ms / 8));
}

static void schedule_refresh(struct rw1063_display *display)
{
	if (display->running && display->refresh_interval)
		queue_within(&display->refresh_work,
			     display->refresh_interval * MSEC_PER_SEC - REFRESH_MARGIN_MS);
	else
		cancel_delayed_work(&display->refresh_work);
}

/* Whether the screen saver is on. If its time is yet to come, come back then. */
static bool screen_saver(struct rw1063_display *display)
{
	s64 left_ms;

	if (!display->blank_timeout)
		return false;

	left_ms = display->blank_timeout * MSEC_PER_SEC -
		  ktime_ms_delta(ktime_get(), display->content_changed);
	if (left_ms > 0)
		queue_within(&display->blank_work, left_ms);

	return left_ms <= 0;
}

/* Lay the snapshot out for the controllers, and note if it is any different. */
static void render(struct rw1063_display *display)
{
	const struct rw1063_screen *screen = &display->snapshot;
	bool changed = screen->backlight && !display->light_wanted;
	unsigned int i;

	for (i = 0; i < display->bus->controllers; i++) {
		struct rw1063_layout layout, *wanted = &display->controllers[i].wanted;

		rw1063_lay_out(&layout, screen, i);
		changed |= memcmp(wanted, &layout, sizeof(layout)) != 0;
		memcpy(wanted, &layout, sizeof(layout));
	}

	display->light_wanted = screen->backlight;
	if (changed)
		display->content_changed = ktime_get();
}

static void update_locked(struct rw1063_display *display, unsigned int options)
{
	if (!display->running)
		return;

	rw1063_frontend_snapshot(display->frontend, &display->snapshot);
	render(display);
	rw1063_update(display, screen_saver(display) ? options | RW1063_UPDATE_DARK : options);

	if (rw1063_update_error(display))
		queue_delayed_work(rw1063_workqueue, &display->retry_work,
				   msecs_to_jiffies(RETRY_MS));
}

static void update(struct rw1063_display *display, unsigned int options)
{
	mutex_lock(&display->lock);
	if (options & RW1063_UPDATE_REFRESH)
		schedule_refresh(display);
	update_locked(display, options);
	mutex_unlock(&display->lock);
}

static void update_fn(struct work_struct *work)
{
	update(container_of(work, struct rw1063_display, update_work), 0);
}

static void retry_fn(struct work_struct *work)
{
	update(container_of(work, struct rw1063_display, retry_work.work), RW1063_UPDATE_RETRY);
}

static void refresh_fn(struct work_struct *work)
{
	update(container_of(work, struct rw1063_display, refresh_work.work), RW1063_UPDATE_REFRESH);
}

static void blank_fn(struct work_struct *work)
{
	update(container_of(work, struct rw1063_display, blank_work.work), 0);
}

void rw1063_worker_init(struct rw1063_display *display)
{
	mutex_init(&display->lock);
	INIT_WORK(&display->update_work, update_fn);
	INIT_DELAYED_WORK(&display->retry_work, retry_fn);
	INIT_DELAYED_WORK(&display->refresh_work, refresh_fn);
	INIT_DELAYED_WORK(&display->blank_work, blank_fn);
}

/* The start-up itself happens in the background. */
void rw1063_worker_start(struct rw1063_display *display)
{
	mutex_lock(&display->lock);
	display->running = true;
	display->content_changed = ktime_get();
	schedule_refresh(display);
	rw1063_frontend_listen(display->frontend, rw1063_workqueue, &display->update_work);
	queue_work(rw1063_workqueue, &display->update_work);
	mutex_unlock(&display->lock);
}

/* After this nothing is queued or running, and writes only edit the screen. */
void rw1063_worker_stop(struct rw1063_display *display)
{
	rw1063_frontend_listen(display->frontend, NULL, NULL);
	rw1063_frontend_hurry(display->frontend);

	mutex_lock(&display->lock);
	display->running = false;
	mutex_unlock(&display->lock);

	cancel_work_sync(&display->update_work);
	cancel_delayed_work_sync(&display->retry_work);
	cancel_delayed_work_sync(&display->refresh_work);
	cancel_delayed_work_sync(&display->blank_work);
}

/* Show display->snapshot when the worker has stopped. Needs the lock. */
void rw1063_worker_show_last(struct rw1063_display *display, unsigned int options)
{
	render(display);
	rw1063_update(display, options | RW1063_UPDATE_RETRY);
	rw1063_update_finish(display);
}

int rw1063_worker_sync(struct rw1063_display *display)
{
	int ret;

	rw1063_frontend_hurry(display->frontend);

	mutex_lock(&display->lock);
	update_locked(display, RW1063_UPDATE_RETRY);
	ret = display->running ? rw1063_update_finish(display) : -ESHUTDOWN;
	mutex_unlock(&display->lock);

	return ret;
}

void rw1063_worker_set_refresh_interval(struct rw1063_display *display, unsigned int seconds)
{
	mutex_lock(&display->lock);
	display->refresh_interval = seconds;
	schedule_refresh(display);
	mutex_unlock(&display->lock);
}

/* The countdown starts afresh, so a display that was blanked comes back. */
void rw1063_worker_set_blank_timeout(struct rw1063_display *display, unsigned int seconds)
{
	mutex_lock(&display->lock);
	display->blank_timeout = seconds;
	display->content_changed = ktime_get();
	cancel_delayed_work(&display->blank_work);
	update_locked(display, 0);
	mutex_unlock(&display->lock);
}
