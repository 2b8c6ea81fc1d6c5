// SPDX-License-Identifier: GPL-2.0
/* What puts the display or its light out after a time: the screen saver, light_timeout, a blink. */
#include "display.h"

/* How long a blink lasts: twice the time that the glass takes to respond. */
#define BLINK_MS		300

/* Whether @ms have passed since @start. If not, @wait_ms is cut down to the time that is left. */
static bool rw1063_have_passed(ktime_t start, u32 ms, u32 *wait_ms)
{
	s64 left_ms = ms - ktime_ms_delta(ktime_get(), start);

	if (left_ms > 0)
		*wait_ms = min_t(s64, *wait_ms, left_ms);

	return left_ms <= 0;
}

/* Whether a timeout has run out. A timeout of 0 never expires. */
static bool rw1063_has_expired(ktime_t start, unsigned int timeout_s, u32 *wait_ms)
{
	return timeout_s && rw1063_have_passed(start, timeout_s * MSEC_PER_SEC, wait_ms);
}

/* These two return options for rw1063_display_update(), and cut @wait_ms to the next timeout. */
unsigned int rw1063_apply_light_timeout(struct rw1063_display *display, u32 *wait_ms)
{
	if (display->snapshot.backlight &&
	    rw1063_has_expired(display->light_changed, display->light_timeout, wait_ms))
		return RW1063_UPDATE_UNLIT;

	return 0;
}

unsigned int rw1063_apply_timeouts(struct rw1063_display *display, u32 *wait_ms)
{
	if (xchg(&display->blink_asked, 0))
		display->blink_began = ktime_get();
	if (display->blink_began && rw1063_have_passed(display->blink_began, BLINK_MS, wait_ms))
		display->blink_began = 0;

	if (rw1063_has_expired(display->content_changed, display->blank_timeout, wait_ms) ||
	    display->blink_began)
		return RW1063_UPDATE_DARK;

	return rw1063_apply_light_timeout(display, wait_ms);
}

void rw1063_restart_timeouts(struct rw1063_display *display)
{
	display->content_changed = ktime_get();
	display->light_changed = display->content_changed;
}
