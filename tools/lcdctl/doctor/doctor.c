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

	if (!path_matches(MAINLINE_NODES))
		return problem(DEVICE " is taken: by another driver, or by a program\n"
			       "that has kept it open since the display was removed");

	problem("mainline's hd44780 driver is holding " DEVICE);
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
		if (find_overlay(line->overlay))
			note("config.txt has dtoverlay=%s under %s, which this Pi does not read",
			     line->overlay, line->section);
	problem("%s/config.txt has no overlay for the display: run sudo lcdctl setup",
		config->folder);
	if (examine_i2c(options, config, found) <= 0) {
		fputs("Or under [all], add dtoverlay= with one of these, and reboot:", stdout);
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

	if (stat(DEVICE, &device) || !S_ISCHR(device.st_mode))
		return problem(DEVICE " is not the device: remove it, and reboot\n"
			       "A redirection makes a plain file there if there is no display");

	if (access(DEVICE, W_OK) && group && group->gr_gid == device.st_gid)
		return problem("you are not in the group " GROUP ". Run sudo adduser $USER " GROUP
			       ", and log in again");
	if (access(DEVICE, W_OK))
		return problem(DEVICE " does not belong to the group " GROUP "\n"
			       "The udev rule has not run: install again, and reboot");
	ok("you may write to " DEVICE);

	if (find_holder(DEVICE, holder, sizeof(holder)))
		return problem("%s is holding " DEVICE ", and only one program can", holder);
	if (!is_open_to_group(TERMINAL))
		return problem(TERMINAL " has been taken from the group " GROUP ", as a unit's\n"
			       "TTYPath= does. It returns when no program has it open any more.\n"
			       "In that unit, use StandardOutput=file:" TERMINAL " instead");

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
		return problem("the kernel has refused a second display, %s, as there is only one\n"
			       DEVICE ". Remove its overlay, or make both one screen with addr2=",
			       found->second);
	if (log_has("duplicate filename '/devices/platform/auxdisplay'"))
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
	if (found->kind >= NATIVE || !access(SYSFS "/device/of_node/rockworks,readable", F_OK))
		ok("the bus reports no error");
	else
		note("this display cannot be read, so nothing tells whether it is there\n"
		     "Check every wire against lcdctl wiring");

	if (options->probe && found->bus >= 0)
		printf("Skipped  0x%02x, which the driver owns\n", found->address);

	puts("Run lcdctl test. If the display is blank or all dark blocks, turn the contrast.\n"
	     "Light characters on a dark ground cannot be read without the backlight.");
	if (found->kind == NATIVE && !found->has_no_node && config->machine == RASPBERRY_PI)
		printf("A backpack can answer at this address too. If the module has a\n"
		       "PCF8574A on its back, use dtoverlay=rw1063-pcf8574,addr=0x%02x\n",
		       found->address);

	return EXIT_OK;
}

int command_doctor(const struct options *options)
{
	struct description described;
	struct config config;
	struct found found;

	await_display(time_to_wait_ms(options, 0));
	read_config(&config);
	if (check_software(&config))
		return EXIT_FAULT_FOUND;

	find_display(&found);
	if (access(SYSFS, F_OK) && !access(DEVICE, F_OK) && !display_has_its_node())
		note(DEVICE " is a plain file, which a redirection has made while there was no\n"
		     "display. It shows nothing, and gives way when a display appears");

	if (check_config(&config, &described))
		return EXIT_FAULT_FOUND;
	if (access(SYSFS, F_OK) && !access(CORE_DEVICE, F_OK))
		return report_mainline(&config);
	if (!found.in_tree)
		return report_overlay(options, &config, &found);
	if (!found.has_no_node)
		ok("the device tree describes a display");

	if (access(SYSFS, F_OK))
		return report_binding(options, &config, &found);

	if (!*found.second && check_running(&config, &found, &described))
		return EXIT_FAULT_FOUND;

	return check_bound(options, &config, &found);
}
