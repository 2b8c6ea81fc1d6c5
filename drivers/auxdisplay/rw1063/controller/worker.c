// SPDX-License-Identifier: GPL-2.0
/* Decides when to update the hardware: after a change, to recover, to refresh, and to blank. */
#include <linux/device.h>

#include "display.h"

/*
 * The time between two attempts to reach a module that is offline. A module that returns is to be
 * showing within a second, and most start in 60 ms.
 */
#define RETRY_MS		250

/*
 * The first and the longest wait between attempts on a stuck bus. A Raspberry Pi's I2C adapters
 * hold a stuck bus for 1 s at each attempt, and all its other devices wait meanwhile. So after
 * each timeout the wait before the next attempt doubles. At MAX_RETRY_MS the bus is free for
 * those devices 95% of the time.
 */
#define TIMEOUT_RETRY_MS	1000
#define MAX_RETRY_MS		20000

/* The time that is allowed for a refresh, so that it has ended within the interval. */
#define REFRESH_MARGIN_MS	110

/* At most this many losses of a controller are logged in this time. */
#define LOG_BURST		3
#define LOG_INTERVAL		(60 * HZ)

static struct workqueue_struct *rw1063_workqueue;

/*
 * High priority, because the worker sleeps between bytes and must not then wait its turn.
 * Freezable, because a retry can bind an expander, which must not happen in a suspend.
 * Not ordered, so that no display waits for another. Its lock keeps each one's work apart.
 */
int rw1063_workqueue_init(void)
{
	rw1063_workqueue = alloc_workqueue("rw1063", WQ_UNBOUND | WQ_HIGHPRI | WQ_FREEZABLE, 0);

	return rw1063_workqueue ? 0 : -ENOMEM;
}

void rw1063_workqueue_exit(void)
{
	destroy_workqueue(rw1063_workqueue);
}

/*
 * A kernel timer may fire an eighth of its delay late (kernel/time/timer.c), which
 * lets it share a wake-up with others. Ask for one that is in time even so.
 */
static void rw1063_queue_within(struct delayed_work *work, u32 ms)
{
	mod_delayed_work(rw1063_workqueue, work, msecs_to_jiffies(ms - ms / 8));
}

/*
 * Set the time of the next refresh. Needs the lock.
 *
 * After a brown-out a controller ignores the bus for its power-on time, and a refresh in
 * that time is lost. The next refresh comes that much sooner, to be within the interval.
 */
void rw1063_worker_schedule_refresh(struct rw1063_display *display)
{
	u32 margin_ms = REFRESH_MARGIN_MS + display->bus->config.variant->power_on_ms;

	if (display->running && display->refresh_interval)
		rw1063_queue_within(&display->refresh_work,
				    display->refresh_interval * MSEC_PER_SEC - margin_ms);
	else
		cancel_delayed_work(&display->refresh_work);
}

static void rw1063_schedule_retry(struct rw1063_display *display)
{
	int error = rw1063_display_error(display) ?: display->backlight.error;

	if (!error) {
		display->retry_ms = 0;
		return;
	}
	if (delayed_work_pending(&display->retry_work))
		return;

	if (error == -ETIMEDOUT)
		display->retry_ms = clamp_t(u32, 2 * display->retry_ms, TIMEOUT_RETRY_MS,
					    MAX_RETRY_MS);
	else
		display->retry_ms = RETRY_MS;
	queue_delayed_work(rw1063_workqueue, &display->retry_work,
			   msecs_to_jiffies(display->retry_ms));
}

static void rw1063_worker_run_locked(struct rw1063_display *display, unsigned int options)
{
	u32 wait_ms = U32_MAX;

	if (!display->running)
		return;

	rw1063_frontend_snapshot(display->frontend, &display->snapshot);
	rw1063_display_lay_out(display);
	options |= rw1063_apply_timeouts(display, &wait_ms);
	if (wait_ms != U32_MAX)
		rw1063_queue_within(&display->timeout_work, wait_ms);
	else
		cancel_delayed_work(&display->timeout_work);

	rw1063_display_update(display, options);
	rw1063_schedule_retry(display);
}

/* Bring the hardware up to date at once. Needs the lock. */
void rw1063_worker_update(struct rw1063_display *display)
{
	rw1063_worker_run_locked(display, 0);
}

static void rw1063_worker_run(struct rw1063_display *display, unsigned int options)
{
	mutex_lock(&display->lock);
	if (options & RW1063_UPDATE_REFRESH)
		rw1063_worker_schedule_refresh(display);
	rw1063_worker_run_locked(display, options);
	mutex_unlock(&display->lock);
}

static void rw1063_update_work(struct work_struct *work)
{
	rw1063_worker_run(container_of(work, struct rw1063_display, update_work), 0);
}

static void rw1063_retry_work(struct work_struct *work)
{
	rw1063_worker_run(container_of(work, struct rw1063_display, retry_work.work),
			  RW1063_UPDATE_RETRY);
}

static void rw1063_refresh_work(struct work_struct *work)
{
	rw1063_worker_run(container_of(work, struct rw1063_display, refresh_work.work),
			  RW1063_UPDATE_REFRESH);
}

static void rw1063_timeout_work(struct work_struct *work)
{
	rw1063_worker_run(container_of(work, struct rw1063_display, timeout_work.work), 0);
}

void rw1063_worker_init(struct rw1063_display *display)
{
	mutex_init(&display->lock);
	ratelimit_state_init(&display->log_limit, LOG_INTERVAL, LOG_BURST);
	INIT_WORK(&display->update_work, rw1063_update_work);
	INIT_DELAYED_WORK(&display->retry_work, rw1063_retry_work);
	INIT_DELAYED_WORK(&display->refresh_work, rw1063_refresh_work);
	INIT_DELAYED_WORK(&display->timeout_work, rw1063_timeout_work);
}

/* Start showing the screen. The controllers' start-up happens in the background. */
void rw1063_worker_start(struct rw1063_display *display)
{
	mutex_lock(&display->lock);
	display->running = true;
	rw1063_restart_timeouts(display);
	rw1063_worker_schedule_refresh(display);
	rw1063_frontend_listen(display->frontend, rw1063_workqueue, &display->update_work);
	queue_work(rw1063_workqueue, &display->update_work);
	mutex_unlock(&display->lock);
}

/* Stop the worker. After this nothing is queued or running, and writes only edit the screen. */
void rw1063_worker_stop(struct rw1063_display *display)
{
	rw1063_frontend_listen(display->frontend, NULL, NULL);
	rw1063_frontend_stop_waiting(display->frontend);

	mutex_lock(&display->lock);
	display->running = false;
	mutex_unlock(&display->lock);

	cancel_work_sync(&display->update_work);
	cancel_delayed_work_sync(&display->retry_work);
	cancel_delayed_work_sync(&display->refresh_work);
	cancel_delayed_work_sync(&display->timeout_work);
}

/* Show display->snapshot when the worker has stopped. Needs the lock. */
void rw1063_worker_show_last(struct rw1063_display *display, unsigned int options)
{
	u32 unused_ms = 0;

	rw1063_display_lay_out(display);
	rw1063_display_update(display, options | rw1063_apply_light_timeout(display, &unused_ms));
	rw1063_display_drain(display);
}

/*
 * Show what has been written, and wait for that. Programs sync after every page, so a bus that
 * times out is left to the worker's retries.
 */
int rw1063_worker_sync(struct rw1063_display *display)
{
	int ret;

	if (rw1063_display_error(display) == -ETIMEDOUT)
		return -ETIMEDOUT;

	rw1063_frontend_stop_waiting(display->frontend);

	mutex_lock(&display->lock);
	rw1063_worker_run_locked(display, rw1063_display_error(display) == -ETIMEDOUT ?
					  0 : RW1063_UPDATE_RETRY);
	ret = display->running ? rw1063_display_drain(display) : -ESHUTDOWN;
	mutex_unlock(&display->lock);

	return ret;
}

/*
 * Darken the display for a moment. This does not take the lock, so that a terminal's bell never
 * waits for the bus.
 */
void rw1063_worker_blink(struct rw1063_display *display)
{
	WRITE_ONCE(display->blink_asked, 1);
	rw1063_worker_wake(display);
}

/* Have the worker run, after a change that is made without the lock. This does not sleep. */
void rw1063_worker_wake(struct rw1063_display *display)
{
	queue_work(rw1063_workqueue, &display->update_work);
}

void rw1063_request_update(struct rw1063_bus *bus)
{
	rw1063_worker_wake(dev_get_drvdata(bus->dev));
}
EXPORT_SYMBOL_GPL(rw1063_request_update);
