// SPDX-License-Identifier: GPL-2.0
/* Changes the running system for a trial, and undoes that at exit unless it is kept. */
#include <glob.h>
#include <libgen.h>
#include <stdlib.h>
#include <unistd.h>

#include "setup.h"

/*
 * How long to wait for a bus or a display. udev has to load a module before a bus or a display
 * appears.
 */
#define APPEAR_MS	5000
#define POLL_MS		50

static struct trial_state {
	const struct setup *setup;
	bool has_ended, showed_pattern, switched_i2c_on, loaded_i2c_dev;
	/* The bus that has been searched; and its descriptor while it is open, else -1. */
	int bus, fd;
	/* The chip there that has been written to. */
	struct expander expander;
	/* The line that is in effect, the overlay on trial, and the one that was removed for it. */
	struct overlay_line running, applied, removed;
	/* The bus that the overlay on trial has switched on, or -1. */
	int applied_bus;
	/* A display from config.txt cannot be removed, so it is unbound from this driver. */
	char driver[PATH_MAX], device[NAME_MAX + 1];
	/* The contrast of the display that was there at the start, if that has been changed. */
	char contrast[16];
} trial = { .fd = -1 };

static void tell_driver(const char *file)
{
	char path[PATH_MAX + 8];

	snprintf(path, sizeof(path), "%s/%s", trial.driver, file);
	if (!write_text(path, trial.device))
		complain("cannot %s %s: %m", file, trial.device);
}

static void clear_pattern(void)
{
	struct message message;

	if (!trial.showed_pattern)
		return;

	fputc('\f', message_begin(&message));
	if (!message_write(&message))
		display_sync();
	message_free(&message);
}

static bool unload_applied(void)
{
	if (*trial.applied.name && !dtoverlay_remove(trial.applied.name, trial.applied_bus))
		return false;
	*trial.applied.name = '\0';

	return true;
}

void trial_close_bus(void)
{
	if (trial.fd >= 0)
		close(trial.fd);
	trial.fd = -1;
}

static void restore_expander(void)
{
	int fd = trial.expander.kind ? probe_open(trial.bus) : -1;

	if (trial.expander.kind && !probe_restore(fd, &trial.expander))
		complain("cannot put the chip at 0x%02x back as it was: %m",
			 trial.expander.address);
	trial.expander.kind = UNKNOWN;
	if (fd >= 0)
		close(fd);
}

/* Undo what was done to reach the I2C bus. There must be no overlay on trial. */
void trial_leave_i2c(void)
{
	restore_expander();
	if (trial.switched_i2c_on && dtoverlay_remove("dtparam", HEADER_BUS))
		trial.switched_i2c_on = false;
}

static void undo(void)
{
	trial_close_bus();
	if (!unload_applied())
		return;
	trial_leave_i2c();

	if (*trial.contrast && display_exists())
		write_sysfs("contrast", trial.contrast);
	if (*trial.removed.name)
		dtoverlay_load(&trial.removed);
	if (*trial.device)
		tell_driver("bind");
}

/* End the trial. Only a line that is running is kept. */
void trial_end(enum trial result)
{
	if (trial.has_ended || !trial.setup)
		return;
	trial.has_ended = true;

	clear_pattern();
	if (result != TRIAL_RUNNING)
		undo();
	/* If another program has come to use it, this fails, and that is as it should be. */
	if (trial.loaded_i2c_dev)
		RUN("modprobe", "-q", "-r", "i2c-dev");
}

static void give_up(void)
{
	if (trial.has_ended)
		return;
	trial_end(TRIAL_FAILED);
	puts("Nothing has been saved.");
}

void trial_begin(const struct setup *setup)
{
	const struct overlay_line *line = &setup->config.ours;
	struct description display;
	struct overlay_line loaded;
	bool is_last;

	if (!trial.setup)
		atexit(give_up);
	trial = (struct trial_state){ .setup = setup, .fd = -1 };

	if (dtoverlay_find_display(&loaded, &is_last))
		line = &loaded;
	if (describe(&setup->config, line, &display) && is_running_display(&setup->found, &display))
		trial.running = *line;
}

bool trial_show_pattern(void)
{
	trial.showed_pattern = true;

	return !show_pattern(trial.setup->options);
}

void trial_set_contrast(int contrast)
{
	char value[16];

	if (!*trial.applied.name && !*trial.contrast)
		read_sysfs(trial.contrast, sizeof(trial.contrast), "contrast");
	snprintf(value, sizeof(value), "%d", contrast);
	write_sysfs("contrast", value);
}

static void switch_i2c_on(void)
{
	int waited;

	if (config_has_software_bus(&trial.setup->config, HEADER_BUS))
		exit(problem("config.txt makes I2C bus %d in software, but it is not there. Reboot",
			     HEADER_BUS));
	if (check_bus_pins(NATIVE, HEADER_BUS))
		exit(EXIT_FAULT_FOUND);
	if (!program_is_installed("dtparam"))
		return;

	puts("Switching I2C on.");
	trial.switched_i2c_on = RUN("dtparam", "i2c_arm=on");
	for (waited = 0; trial.switched_i2c_on && !bus_exists(HEADER_BUS) && waited < APPEAR_MS;
	     waited += POLL_MS)
		sleep_ms(POLL_MS);
}

/* Returns -1, and says why, if the bus cannot be had. */
int trial_open_bus(int bus)
{
	bool had_i2c_dev = module_is_loaded("i2c-dev");

	trial_set_aside();
	restore_expander();
	if (!bus_exists(bus) && bus == HEADER_BUS)
		switch_i2c_on();
	if (!bus_exists(bus)) {
		note("I2C bus %d is off and cannot be switched on now, so it is not searched", bus);
		return -1;
	}

	trial.bus = bus;
	trial.fd = probe_open(bus);
	if (trial.fd < 0)
		note("cannot open /dev/i2c-%d (%m), so the bus is not searched", bus);
	trial.loaded_i2c_dev |= !had_i2c_dev && module_is_loaded("i2c-dev");

	return trial.fd;
}

/* The chip is put back as it was unless a display on it is kept. */
void trial_identify(int address, struct expander *expander)
{
	probe_identify(trial.fd, address, expander);
	trial.expander = *expander;
}

static void unbind_display(void)
{
	char device[PATH_MAX], link[PATH_MAX + 8];
	glob_t mainline;

	snprintf(device, sizeof(device), "%s", trial.setup->found.device);
	if (!glob(MAINLINE_NODES, 0, NULL, &mainline) && !unit.number)
		snprintf(device, sizeof(device), "%s", dirname(*mainline.gl_pathv));
	globfree(&mainline);

	snprintf(link, sizeof(link), "%s/driver", device);
	if (*device && realpath(link, trial.driver)) {
		snprintf(trial.device, sizeof(trial.device), "%s", basename(device));
		tell_driver("unbind");
	}
}

/* Free the number, and the address or the pins, of the display that has them. Says why it fails. */
bool trial_set_aside(void)
{
	struct overlay_line loaded;
	bool is_last;

	if (!trial.setup)
		return false;

	clear_pattern();
	if (!unload_applied())
		return false;

	if (!dtoverlay_find_display(&loaded, &is_last)) {
		if (!*trial.removed.name && !*trial.device)
			unbind_display();
	} else if (!is_last) {
		note("other overlays have been loaded after %s, and would go with it", loaded.name);
		return false;
	} else if (dtoverlay_remove(loaded.name, trial.setup->found.bus)) {
		trial.removed = loaded;
	} else {
		return false;
	}
	*trial.running.name = '\0';

	return true;
}

/* Whether a device from the boot has the address or the node that @display needs. */
static bool is_in_the_way(const struct description *display)
{
	enum kind kind = display->overlay->kind;
	char device[80];

	if (kind == SPI)
		snprintf(device, sizeof(device), "/sys/class/spi_master/spi0/of_node/display@%lld",
			 display->values[CS]);
	else if (kind == PARALLEL)
		snprintf(device, sizeof(device), TREE "/character-lcd%s", unit_suffix());
	else
		snprintf(device, sizeof(device), "/sys/bus/i2c/devices/%d-%04llx", display->bus,
			 display->values[ADDR]);

	return !access(device, F_OK);
}

/* Returns whether @display's line can be loaded now, and says why not. */
static bool make_room(const struct description *display)
{
	if (!program_is_installed("dtoverlay")) {
		note("the program dtoverlay is not installed, so the line cannot be tried now");
		return false;
	}
	if (!trial_set_aside())
		return false;
	if (display->overlay->kind < NATIVE)
		trial_leave_i2c();
	if (!is_in_the_way(display))
		return true;

	note("a device from the boot has its place, so the line cannot be tried now");

	return false;
}

static enum trial load(const struct overlay_line *line, const struct description *display)
{
	bool bus_was_on = display->overlay->kind < NATIVE || bus_exists(display->bus);
	char complaint[512];
	bool has_appeared;

	fputs("Trying ", stdout);
	line_write(stdout, line, " ");
	putchar('\n');
	if (!dtoverlay_load(line)) {
		problem("the overlay cannot be loaded. This has nothing to do with the wires");
		return TRIAL_FAILED;
	}

	has_appeared = await_display(APPEAR_MS);
	trial.applied = *line;
	trial.applied_bus = bus_was_on ? -1 : described(trial.setup)->bus;
	if (has_appeared) {
		trial.running = *line;
		return TRIAL_RUNNING;
	}

	last_complaint("rw1063", complaint, sizeof(complaint));
	problem("the driver has not taken the display%s%s", *complaint ? ":\n" : "", complaint);

	return TRIAL_FAILED;
}

/* Put @line in effect, in place of the last one that was tried. */
enum trial trial_apply(const struct overlay_line *line, const struct description *display)
{
	bool is_running = line_equals(line, &trial.running);
	bool has_room = !is_running && make_room(display);

	exit_if_interrupted();
	if (check_pins_are_free(&trial.setup->config, display))
		return TRIAL_FAILED;

	return is_running ? TRIAL_RUNNING : has_room ? load(line, display) : TRIAL_NEXT_BOOT;
}
