// SPDX-License-Identifier: GPL-2.0
/*
 * Whether the backlight has been asked for. A parser has a flag for that, which only a program
 * that holds the device can change, and the core ignores an escape that agrees with the flag. So
 * sysfs overrides the parser, and we watch for the escapes that end the override.
 */
#include "device.h"

/* Put the wish into the published screen. Needs the lock. */
void rw1063_light_publish(struct rw1063_frontend *frontend)
{
	if (frontend->light == RW1063_LIGHT_BY_PARSER)
		frontend->latest.backlight = frontend->parser_lit;
	else
		frontend->latest.backlight = frontend->light != RW1063_LIGHT_OFF;
	frontend->latest.light_requests = frontend->light_requests;
}

/*
 * Note the parser's wish for light. A timer calls this too, so it must not disturb the text in
 * progress.
 */
void rw1063_light_follow_parser(struct rw1063_frontend *frontend, bool lit)
{
	spin_lock(&frontend->lock);
	frontend->parser_lit = lit;
	if (frontend->writer != current)
		rw1063_frontend_publish(frontend, false);
	spin_unlock(&frontend->lock);
}

/* Call this for "\e[L" and @command, before the parser gets it. The write's end publishes it. */
void rw1063_light_note_escape(struct rw1063_frontend *frontend, char command)
{
	spin_lock(&frontend->lock);
	if (command == '+' || (command == '-' && frontend->light == RW1063_LIGHT_ON)) {
		frontend->light = RW1063_LIGHT_BY_PARSER;
	} else if (command == '*' && frontend->light >= RW1063_LIGHT_OFF) {
		frontend->light = RW1063_LIGHT_FLASH;
		mod_delayed_work(system_freezable_wq, &frontend->flash_work, RW1063_FLASH_JIFFIES);
	}
	frontend->light_requests += command == '+' || command == '*';
	spin_unlock(&frontend->lock);
}

void rw1063_light_end_flash(struct work_struct *work)
{
	struct rw1063_frontend *frontend = container_of(work, struct rw1063_frontend,
							flash_work.work);

	spin_lock(&frontend->lock);
	if (frontend->light == RW1063_LIGHT_FLASH)
		frontend->light = RW1063_LIGHT_OFF;
	rw1063_frontend_publish(frontend, false);
	spin_unlock(&frontend->lock);
}

/*
 * Switch the light, for a caller that cannot open the device. It holds until an escape says
 * otherwise.
 */
void rw1063_frontend_switch_light(struct rw1063_frontend *frontend, bool on)
{
	spin_lock(&frontend->lock);
	frontend->light = on ? RW1063_LIGHT_ON : RW1063_LIGHT_OFF;
	frontend->light_requests += on;
	rw1063_frontend_publish(frontend, false);
	spin_unlock(&frontend->lock);
}
