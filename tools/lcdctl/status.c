// SPDX-License-Identifier: GPL-2.0
/* lcdctl status, for people and for programs. */
#include <errno.h>

#include "lcdctl.h"

/* What each value of the file backlight_state means, for people and in JSON. */
static const struct light {
	const char *state, *words, *json;
} lights[] = {
	{ "on", "on", "true" },
	{ "off", "off", "false" },
	{ "unswitched", "not switched", "null" },
	{ "unknown", "unknown, as it does not answer", "null" },
};

struct status {
	struct display display;
	char state[16], errors[24];
	/* NULL until the reboot after an upgrade. */
	const struct light *light;
	/* NULL if the user may not read it. */
	char *text;
};

static const char *encoding_of(const struct display *display)
{
	return display->raw ? "raw" : "utf-8";
}

static const struct light *read_light(void)
{
	char state[16];
	size_t i;

	read_sysfs(state, sizeof(state), "backlight_state");
	for (i = 0; i < ARRAY_SIZE(lights); i++)
		if (!strcmp(state, lights[i].state))
			return &lights[i];

	return NULL;
}

/* The clones of Adafruit's plate have their backlight on a pin that the original does not use. */
static bool is_lit_on_a_clone(const struct status *status)
{
	char brightness[8];

	read_text(brightness, sizeof(brightness), "/sys/class/leds/lcd-white/brightness");

	return !strcmp(status->light->state, "off") && !strcmp(brightness, "1");
}

static void print_for_people(struct status *status)
{
	const struct display *display = &status->display;

	printf("size      %dx%d\nrom       %s\nencoding  %s\nstate     %s\nerrors    %s\n",
	       display->columns, display->rows, rw1063_rom_names[display->rom],
	       encoding_of(display), status->state, status->errors);
	if (status->light)
		printf("backlight %s%s\n", status->light->words,
		       is_lit_on_a_clone(status) ? ", unless the plate is a clone" : "");
	if (!status->text)
		return;

	print_rule(display->columns);
	while (status->text)
		printf("|%s|\n", strsep(&status->text, "\n"));
	print_rule(display->columns);
}

/* The screen never has a control character, so only two characters need an escape. */
static void print_json(const struct status *status)
{
	const struct display *display = &status->display;
	const char *at;

	printf("{\"columns\": %d, \"rows\": %d, \"rom\": \"%s\", \"encoding\": \"%s\", "
	       "\"state\": \"%s\", \"errors\": %s, \"backlight\": %s, \"text\": %s",
	       display->columns, display->rows, rw1063_rom_names[display->rom],
	       encoding_of(display), status->state, status->errors,
	       status->light ? status->light->json : "null", status->text ? "[\"" : "null");

	for (at = status->text; at && *at; at++) {
		if (*at == '\n')
			fputs("\", \"", stdout);
		else
			printf(*at == '"' || *at == '\\' ? "\\%c" : "%c", *at);
	}
	puts(status->text ? "\"]}" : "}");
}

int command_status(const struct options *options)
{
	struct status status;
	char text[4096];
	int error;

	open_display(&status.display, options);
	if (!read_sysfs(status.state, sizeof(status.state), "state") ||
	    !read_sysfs(status.errors, sizeof(status.errors), "errors"))
		die(EXIT_NO_DISPLAY, "the display has just been removed");
	status.light = read_light();
	error = read_sysfs(text, sizeof(text), "text") ? 0 : errno;
	status.text = error ? NULL : text;

	if (options->json)
		print_json(&status);
	else
		print_for_people(&status);
	fflush(stdout);

	if (error)
		die(error == EACCES ? EXIT_NO_PERMISSION : EXIT_NO_DISPLAY,
		    "cannot read the screen (%s): that is for the group " GROUP, strerror(error));

	return strcmp(status.state, "ok") ? EXIT_OFFLINE : EXIT_OK;
}
