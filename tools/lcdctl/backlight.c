// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight. */
#include <errno.h>
#include <unistd.h>

#include "lcdctl.h"

#define COLOR_DIGITS	6

static const char *escape_for(const char *state)
{
	if (!strcmp(state, "on"))
		return "\033[L+";
	if (!strcmp(state, "off"))
		return "\033[L-";
	if (!strcmp(state, "flash"))
		return "\033[L*";

	die(EXIT_BAD_INPUT, "the backlight cannot be \"%s\": choose on, off or flash", state);
}

static const char *digits_of(const char *color)
{
	const char *digits = color + (*color == '#');

	if (strlen(digits) != COLOR_DIGITS || digits[strspn(digits, "0123456789abcdefABCDEF")])
		die(EXIT_BAD_INPUT, "--color is \"%s\": give six hex digits, such as ff8000",
		    color);

	return digits;
}

/*
 * Exit with @lack unless a sysfs file can be read. A file that the hardware has no use for cannot
 * be read.
 */
static void require(const char *name, const char *lack)
{
	char value[16];

	if (read_sysfs(value, sizeof(value), name))
		return;
	if (errno == ENOENT)
		die(EXIT_NO_DISPLAY, "the running driver is older than this program: reboot");
	die(EXIT_BAD_INPUT, "%s", lack);
}

static void require_a_switch(void)
{
	char state[16];

	read_sysfs(state, sizeof(state), "backlight_state");
	if (!strcmp(state, "unswitched"))
		die(EXIT_BAD_INPUT,
		    "this backlight is not switched; to switch it, wire it to a pin_bl");
}

/* Returns whether the light has got the value. If not, the driver keeps it for later. */
static bool set(const char *name, const char *value)
{
	const char *path = sysfs_path(name);

	if (write_text(path, value))
		return true;
	if (errno == EACCES)
		die(EXIT_NO_PERMISSION, "no permission for %s: join the group " GROUP, path);
	if (errno == EROFS)
		die(EXIT_NO_PERMISSION, "cannot write %s: sysfs is read-only here", path);

	return false;
}

/*
 * sysfs works while another program holds the device. The escape is for a flash, and for
 * where that file cannot be written: in a container, or until the reboot after an upgrade.
 */
static int switch_light(const struct options *options, const char *escape, bool *reached)
{
	const char *state = options->words[0];

	if (!strcmp(state, "flash") || access(sysfs_path("backlight"), W_OK))
		return send_fixed(options, escape);

	*reached = set("backlight", strcmp(state, "on") ? "0" : "1");

	return EXIT_OK;
}

int command_backlight(const struct options *options)
{
	const char *escape = options->word_count ? escape_for(options->words[0]) : NULL;
	const char *color = options->color ? digits_of(options->color) : NULL;
	struct display display;
	bool reached = true;
	char level[16];
	int status;

	if (!escape && !color && options->level < 0)
		die(EXIT_BAD_INPUT, "backlight needs on, off, flash, --color or --level");

	open_display(&display, options);
	if (color)
		require("backlight_color",
			"this backlight has one colour; an RGB module's overlay needs \"rgb\"");
	if (options->level >= 0)
		require("backlight_level",
			"this backlight is only on or off; to dim it, wire it to a pin_pwm");
	if (escape && !strcmp(options->words[0], "off"))
		require_a_switch();

	snprintf(level, sizeof(level), "%d", options->level);
	if (color)
		reached = set("backlight_color", color);
	if (options->level >= 0)
		reached = set("backlight_level", level);

	status = escape ? switch_light(options, escape, &reached) : EXIT_OK;
	if (!reached)
		die(EXIT_OFFLINE, "the light does not answer, and will get this when it is back");

	return status;
}
