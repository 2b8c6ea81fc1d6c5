// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: follows the way from the kernel to the glass, to the first fault. */
#include <errno.h>
#include <grp.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor.h"

static int report_mainline(const struct config *config)
{
	struct overlay_line line;

	if (unit.number || !path_matches(MAINLINE_NODES))
		return problem("%s is taken: by another driver, or by a program\n"
			       "that has kept it open since the display was removed", unit.device);

	problem("mainline's hd44780 driver is holding /dev/lcd");
	if (config->machine != RASPBERRY_PI) {
		puts("In this board's device tree, change its compatible from \"hit,hd44780\" to\n"
		     "\"samsung,s6a0069\", and reboot. See the manual's page \"Moving from hd44780-lcd\".");
		return EXIT_FAULT_FOUND;
	}
	if (!*config->stock.name) {
		puts(config->our_line ? "config.txt has our overlay in its place now, so reboot." :
					"config.txt does not load it. To replace it, run sudo lcdctl setup");
		return EXIT_FAULT_FOUND;
	}

	line_from_stock(&line, &config->stock);
	printf("In %s/config.txt replace the line for %s with this, and reboot:\n",
	       config->folder, config->stock.name);
	line_print(&line);

	return EXIT_FAULT_FOUND;
}

static int report_overlay(const struct options *options, const struct config *config,
			  const struct found *found)
{
	const struct config_line *line = config->our_line;

	if (config->machine != RASPBERRY_PI) {
		report_other_machine(config);
		if (options->probe)
			examine_i2c(options, config, found);
		return EXIT_FAULT_FOUND;
	}

	if (line && line->applies == APPLIES)
		return problem("config.txt has dtoverlay=%s, but it is not in effect. Reboot",
			       line->overlay);
	if (line)
		return problem("config.txt has dtoverlay=%s, but it is not in effect\n"
			       "Reboot; if that does not help, check that its section, %s, is for this Pi",
			       line->overlay, line->section);

	if (check_near_misses(config))
		return EXIT_FAULT_FOUND;
	for (line = config->lines; line < config_end(config); line++)
		if (find_overlay(line->overlay) && line->unit == unit.number)
			note("config.txt has dtoverlay=%s under %s, which this Pi does not read",
			     line->overlay, line->section);
	problem("%s/config.txt has no overlay for the display: run sudo lcdctl setup%s",
		config->folder, unit_option());
	if (examine_i2c(options, config, found) <= 0) {
		printf("Or under [all], add dtoverlay= with one of these%s%s, and reboot:",
		       unit.number ? " and unit=" : "", unit_suffix());
		print_overlay_names();
	}

	return EXIT_FAULT_FOUND;
}

/* The driver has refused the display, or has it offline. */
static int report_hardware(const struct options *options, const struct config *config,
			   const struct found *found, const char *what)
{
	char complaint[512];

	if (found->expander_missing)
		problem("no backpack answers at 0x%02x on I2C bus %d", found->address, found->bus);
	else if (found->module && last_complaint(found->module, complaint, sizeof(complaint)))
		problem("%s:\n%s", what, complaint);
	else
		problem("%s: see sudo dmesg | grep rw1063", what);

	if (found->bus >= 0 && !examine_i2c(options, config, found)) {
		problem("no display answers on this bus");
		print_what_to_check();
	}

	return EXIT_FAULT_FOUND;
}

static int report_binding(const struct options *options, const struct config *config,
			  const struct found *found)
{
	if (!found->module && config->machine != RASPBERRY_PI)
		return problem("the display's bus is off. Enable it in the device tree");
	if (!found->module)
		return problem("the display's bus is off. For I2C add dtparam=i2c_arm=on to\n"
			       "%s/config.txt under [all] (for another bus, its own overlay),\n"
			       "and reboot",
			       config->folder);
	if (!module_is_loaded(found->module))
		return problem("%s is not loaded: run sudo modprobe %s",
			       found->module, found->module);

	return report_hardware(options, config, found, "the driver has not taken the display");
}

static int check_access(void)
{
	const struct group *group = getgrnam(GROUP);
	struct stat device;
	char holder[64];

	if (stat(unit.device, &device) || !S_ISCHR(device.st_mode))
		return problem("%s is not the device: remove it, and reboot\n"
			       "A redirection makes a plain file there if there is no display",
			       unit.device);

	if (access(unit.device, W_OK) && group && group->gr_gid == device.st_gid)
		return problem("you are not in the group " GROUP ". Run sudo adduser $USER " GROUP
			       ", and log in again");
	if (access(unit.device, W_OK))
		return problem("%s does not belong to the group " GROUP "\n"
			       "The udev rule has not run: install again, and reboot", unit.device);
	ok("you may write to %s", unit.device);

	if (find_holder(unit.device, holder, sizeof(holder)))
		return problem("%s is holding %s, and only one program can", holder, unit.device);
	if (!is_open_to_group(unit.terminal))
		return problem("%s has been taken from the group " GROUP ", as a unit's\n"
			       "TTYPath= does. It returns when no program has it open any more.\n"
			       "In that unit, use StandardOutput=file:%s instead",
			       unit.terminal, unit.terminal);

	return EXIT_OK;
}

static int check_running(const struct config *config, const struct found *found,
			 const struct description *described)
{
	if (!described->overlay || config->our_line->applies != APPLIES || found->has_no_node ||
	    is_running_display(found, described))
		return EXIT_OK;

	return problem("%s\nIt has changed since the display was started. Reboot",
		       quote_line(config->our_line, "is not what is in effect"));
}

static int check_bound(const struct options *options, const struct config *config,
		       const struct found *found)
{
	struct display display;
	bool online;
	int error;

	display_open(&display, NULL, NULL);
	ok("the driver has the display: %dx%d, %s ROM", display.columns, display.rows,
	   rw1063_rom_names[display.rom]);
	if (check_access())
		return EXIT_FAULT_FOUND;
	if (*found->second)
		return problem("the kernel has refused a second display, %s, as %s is taken\n"
			       "Remove its overlay, or give it another unit", found->second,
			       unit.device);
	if (!unit.number && log_has("duplicate filename '/devices/platform/auxdisplay'"))
		note("an overlay with a node /auxdisplay, such as hd44780-lcd, has failed with a\n"
		     "stack trace. It cannot be loaded while this driver has a display");

	online = display_is_online();
	error = online || display_sync() ? 0 : errno;
	if (error == ETIMEDOUT && found->bus >= 0)
		return report_stuck_bus(found->bus);
	if (error == EMEDIUMTYPE) {
		problem("the chip at 0x%02x is not the one that the overlay is for",
			found->address);
		print_other_backpacks(config, found);
		return EXIT_FAULT_FOUND;
	}
	if (!online)
		return report_hardware(options, config, found,
				      "the display has stopped answering, or never did");
	if (found->kind >= NATIVE ||
	    !access(sysfs_path("device/of_node/rockworks,readable"), F_OK))
		ok("the bus reports no error");
	else
		note("this display cannot be read, so nothing tells whether it is there\n"
		     "Check every wire against lcdctl wiring%s", unit_option());

	if (options->probe && found->bus >= 0)
		printf("Skipped  0x%02x, which the driver owns\n", found->address);

	printf("Run lcdctl test%s. If the display is blank or all dark blocks, turn the contrast.\n"
	       "Light characters on a dark ground cannot be read without the backlight.\n",
	       unit_option());
	if (found->kind == NATIVE && !found->has_no_node && config->machine == RASPBERRY_PI)
		printf("A backpack can answer at this address too. If the module has a\n"
		       "PCF8574A on its back, use dtoverlay=rw1063-pcf8574,addr=0x%02x%s%s\n",
		       found->address, unit.number ? ",unit=" : "", unit_suffix());

	return EXIT_OK;
}

static int examine_display(const struct options *options)
{
	struct description described;
	struct config config;
	struct found found;

	read_config(&config);
	find_display(&found);
	if (!display_exists() && !access(unit.device, F_OK) && !display_has_its_node())
		note("%s is a plain file, which a redirection has made while there was no\n"
		     "display. It shows nothing, and gives way when a display appears",
		     unit.device);

	if (check_config(&config, &described))
		return EXIT_FAULT_FOUND;
	if (!display_exists() && has_any_driver())
		return report_mainline(&config);
	if (!found.in_tree)
		return report_overlay(options, &config, &found);
	if (!found.has_no_node)
		ok("the device tree describes a display");

	if (!display_exists())
		return report_binding(options, &config, &found);

	if (!*found.second && check_running(&config, &found, &described))
		return EXIT_FAULT_FOUND;

	return check_bound(options, &config, &found);
}

/* A bit for each display that config.txt or the running system has. With none, for /dev/lcd. */
static unsigned int find_units(const struct config *config)
{
	unsigned int units = units_in_tree();
	const struct config_line *line;
	int number;

	for (line = config->lines; line < config_end(config); line++)
		if (line->applies && is_display_overlay(line->overlay))
			units |= BIT(line->unit);
	for (number = 0; number < RW1063_UNITS; number++) {
		select_unit(number);
		if (display_exists() || has_any_driver())
			units |= BIT(number);
	}

	return units ?: BIT(0);
}

int command_doctor(const struct options *options)
{
	int status = EXIT_OK, number;
	struct config config;
	unsigned int units;

	await_display(time_to_wait_ms(options, 0));
	read_config(&config);
	if (check_software(&config))
		return EXIT_FAULT_FOUND;

	units = options->unit < 0 ? find_units(&config) : BIT(options->unit);
	for (number = 0; number < RW1063_UNITS; number++) {
		if (!(units & BIT(number)))
			continue;
		select_unit(number);
		if (units != BIT(0))
			printf("\n%s\n", unit.device);
		status |= examine_display(options);
	}

	return status;
}
