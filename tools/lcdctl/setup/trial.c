// SPDX-License-Identifier: GPL-2.0
/*
 * Changes the running system for a trial, and undoes that at exit unless it is kept.
 *
 * dtoverlay and dtparam are those of raspberrypi/utils. They exit with 0 or 1, and say why
 * they fail. "dtoverlay -l" has a line such as "0: st7032  contrast=30" for each overlay that
 * they have loaded, and "dtoverlay -r" takes a name from it.
 */
#include <glob.h>
#include <libgen.h>
#include <stdlib.h>
#include <unistd.h>

#include "../system/probe.h"
#include "setup.h"

/* udev has to load a module before a bus or a display appears. */
#define APPEAR_MS	5000
#define POLL_MS		50

static struct {
	bool switched_i2c_on, loaded_i2c_dev, showed_pattern;
	/* The I2C bus's descriptor while it is open, else -1. */
	int bus;
	/* The overlay on trial, and the one that was removed for it. */
	struct overlay_line applied, removed;
	/* A display from config.txt cannot be removed, so it is unbound from this driver. */
	char driver[PATH_MAX], device[NAME_MAX + 1];
	/* The contrast of the display that was there at the start, if that has been changed. */
	char contrast[16];
} trial = { .bus = -1 };

static bool load(const struct overlay_line *line)
{
	const char *words[MAX_PARAMETERS + 3] = { "dtoverlay", line->name };
	int i;

	for (i = 0; i < line->count; i++)
		words[2 + i] = line->parameters[i];

	return run(words);
}

static void unload_applied(void)
{
	if (*trial.applied.name)
		RUN("dtoverlay", "-r", trial.applied.name);
	*trial.applied.name = '\0';
}

static void tell_driver(const char *file)
{
	char path[PATH_MAX + 8];

	snprintf(path, sizeof(path), "%s/%s", trial.driver, file);
	if (!write_text(path, trial.device))
		complain("cannot %s %s: %m", file, trial.device);
}

void trial_close_bus(void)
{
	if (trial.bus >= 0)
		close(trial.bus);
	trial.bus = -1;
}

/* This comes before an overlay is loaded, because dtoverlay would remove and reload that. */
void trial_undo_i2c(void)
{
	if (trial.switched_i2c_on)
		RUN("dtoverlay", "-r", "dtparam");
	trial.switched_i2c_on = false;
}

bool trial_show_pattern(const struct options *options)
{
	trial.showed_pattern = true;

	return !show_pattern(options);
}

static void clear_pattern(void)
{
	struct message message;

	fputc('\f', message_begin(&message));
	if (!message_write(&message))
		write_text(SYSFS "/sync", "1");
	message_free(&message);
}

static void undo(void)
{
	if (trial.showed_pattern)
		clear_pattern();
	/* The kernel would wait for ever to switch off a bus that is open. */
	trial_close_bus();
	unload_applied();
	trial_undo_i2c();
	if (*trial.contrast && !access(SYSFS, F_OK))
		write_text(SYSFS "/contrast", trial.contrast);
	if (*trial.removed.name)
		load(&trial.removed);
	if (*trial.device)
		tell_driver("bind");
	if (trial.loaded_i2c_dev)
		RUN("modprobe", "-r", "i2c-dev");
}

void trial_begin(void)
{
	atexit(undo);
}

void trial_set_contrast(int contrast)
{
	char value[16];

	if (!*trial.applied.name && !*trial.contrast)
		read_text(trial.contrast, sizeof(trial.contrast), SYSFS "/contrast");
	snprintf(value, sizeof(value), "%d", contrast);
	write_text(SYSFS "/contrast", value);
}

/* Leave the display that is on trial, and its bus. */
void trial_keep(void)
{
	*trial.contrast = '\0';
	if (!*trial.applied.name)
		return;

	*trial.applied.name = '\0';
	*trial.removed.name = '\0';
	*trial.device = '\0';
	trial.switched_i2c_on = false;
}

/* The display's overlay, if dtoverlay has loaded it since the boot. */
bool trial_loaded_line(struct overlay_line *line)
{
	FILE *list = popen("dtoverlay -l 2>/dev/null", "r");
	struct overlay_line loaded;
	char text[1024];

	memset(line, 0, sizeof(*line));
	while (list && fgets(text, sizeof(text), list)) {
		line_parse(&loaded, text + strspn(text, "0123456789: "));
		if (is_our_overlay(loaded.name) || is_stock_overlay(loaded.name))
			*line = loaded;
	}
	if (list)
		pclose(list);

	return *line->name;
}

/* Returns -1, and says why, if the bus cannot be had. */
int trial_open_bus(int bus)
{
	bool had_i2c_dev = module_is_loaded("i2c-dev");
	int waited;

	if (!bus_exists(bus) && bus == HEADER_BUS) {
		puts("Switching I2C on.");
		trial.switched_i2c_on = RUN("dtparam", "i2c_arm=on");
	}
	for (waited = 0; trial.switched_i2c_on && !bus_exists(bus) && waited < APPEAR_MS;
	     waited += POLL_MS)
		sleep_ms(POLL_MS);

	trial.bus = probe_open(bus);
	if (trial.bus < 0)
		complain("cannot open /dev/i2c-%d: %m", bus);
	trial.loaded_i2c_dev = !had_i2c_dev && module_is_loaded("i2c-dev");

	return trial.bus;
}

/* Free /dev/lcd, and the address or the pins, of the display that has them. */
void trial_set_aside(const struct found *found)
{
	char device[PATH_MAX], link[PATH_MAX + 8];
	glob_t mainline;

	if (trial_loaded_line(&trial.removed)) {
		if (!RUN("dtoverlay", "-r", trial.removed.name))
			*trial.removed.name = '\0';
		return;
	}

	snprintf(device, sizeof(device), "%s", found->device);
	if (!glob("/sys/bus/platform/drivers/hd44780/*/of_node", 0, NULL, &mainline))
		snprintf(device, sizeof(device), "%s", dirname(*mainline.gl_pathv));
	globfree(&mainline);

	snprintf(link, sizeof(link), "%s/driver", device);
	if (*device && realpath(link, trial.driver)) {
		snprintf(trial.device, sizeof(trial.device), "%s", basename(device));
		tell_driver("unbind");
	}
}

/* Whether a device from config.txt has the address or the node that @line needs. */
static bool is_in_the_way(const struct overlay_line *line, const struct found *found)
{
	const struct overlay *overlay = find_overlay(line->name);
	char pattern[64];

	if (overlay->kind == SPI)
		return found->kind == SPI && !access(found->device, F_OK);
	if ((overlay->kind == PARALLEL || overlay->kind == PLATE) &&
	    !access(TREE "/character-lcd", F_OK))
		return true;

	snprintf(pattern, sizeof(pattern), "/sys/bus/i2c/devices/*-%04x",
		 line_number(line, "addr", overlay->address));

	return overlay->kind >= NATIVE && path_matches(pattern) &&
	       (*trial.device || found->bus >= 0) && !*trial.removed.name;
}

/* In place of the last one that was tried. */
enum trial trial_apply(const struct overlay_line *line, const struct found *found)
{
	char complaint[512];
	int waited;

	unload_applied();
	exit_if_interrupted();
	if (is_in_the_way(line, found))
		return TRIAL_NEEDS_REBOOT;
	if (!load(line))
		return TRIAL_REFUSED;
	trial.applied = *line;

	for (waited = 0; access(SYSFS "/sync", F_OK) && waited < APPEAR_MS; waited += POLL_MS)
		sleep_ms(POLL_MS);
	if (!access(SYSFS "/sync", F_OK))
		return TRIAL_SHOWN;

	last_complaint("rw1063", complaint, sizeof(complaint));
	problem("the driver has not taken the display\n%s", complaint);

	return TRIAL_REFUSED;
}
