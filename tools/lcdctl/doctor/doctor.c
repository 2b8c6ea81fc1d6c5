// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: follows the way from the kernel to the glass, to the first fault. */
#include <grp.h>
#include <stdarg.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor.h"

#define TAG_WIDTH	9

/* A message may have several lines, and all of them start in the same column. */
static void say(const char *tag, const char *format, va_list args)
{
	char text[1024], *rest = text;

	vsnprintf(text, sizeof(text), format, args);
	for (; rest; tag = "")
		printf("%-*s%s\n", TAG_WIDTH, tag, strsep(&rest, "\n"));
}

void ok(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say("ok", format, args);
	va_end(args);
}

int problem(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say("PROBLEM", format, args);
	va_end(args);

	return EXIT_FAULT_FOUND;
}

/* Print a parameter on the line so far, or on a new one where that would be cut. */
static void print_parameter(const char *parameter, int *length)
{
	if (*length + 1 + strlen(parameter) > MAX_CONFIG_LINE) {
		fputs("\n    ", stdout);
		*length = printf("dtparam=%s", parameter);
	} else {
		*length += printf(",%s", parameter);
	}
}

/* Print "dtoverlay=" with @name and the comma-separated @parameters, which are used up. */
static void print_overlay(const char *name, char *parameters)
{
	int length;

	fputs("\n    ", stdout);
	length = printf("dtoverlay=%s", name);
	while (parameters) {
		const char *parameter = strsep(&parameters, ",");

		if (*parameter)
			print_parameter(parameter, &length);
	}
	puts("\n");
}

static bool names_i2c_module(const char *name)
{
	return !strcmp(name, "mc21605c6w") || !strcmp(name, "mc22005a6w") ||
	       !strcmp(name, "wh1604a2");
}

/* The user's own line as far as it applies, for a display at @address on @bus. */
void print_config_line(const struct config *config, const char *overlay, int address, int bus)
{
	char line[sizeof(config->ours)], parameters[sizeof(line) + 32], *rest = line;
	const char *name;
	bool same_kind;
	int length;

	snprintf(line, sizeof(line), "%s", *config->ours ? config->ours : config->stock);
	name = strsep(&rest, ",:");
	same_kind = !strcmp(name, overlay) ||
		    (!strcmp(overlay, NATIVE_OVERLAY) && names_i2c_module(name));

	length = sprintf(parameters, "addr=0x%02x", address);
	if (bus != 1)
		length += sprintf(parameters + length, ",i2c%d", bus);
	while (rest) {
		const char *parameter = strsep(&rest, ",");

		if (!strncmp(parameter, "addr=", 5) || !strncmp(parameter, "i2c", 3))
			continue;
		if (same_kind || !strncmp(parameter, "display_", 8))
			length += sprintf(parameters + length, ",%s", parameter);
	}

	printf("Use this line in %s/config.txt, and reboot:\n", config->folder);
	print_overlay(same_kind ? name : overlay, parameters);
	if (!same_kind && !strstr(parameters, "display_"))
		puts("Unless the display is 16x2, add its display_width and display_height.");
}

static int check_software(void)
{
	if (!module_is_installed("charlcd"))
		return problem("this kernel has no charlcd module\n"
			       "Use Raspberry Pi OS's kernel, or build one with\n"
			       "CONFIG_AUXDISPLAY=y and CONFIG_HD44780=m");
	ok("the kernel has the charlcd core");

	if (!module_is_installed("rw1063"))
		return problem("the rw1063 modules are not built for this kernel\n"
			       "Install its headers package, and run sudo dkms autoinstall");
	ok("the rw1063 modules are installed");

	return EXIT_OK;
}

static int blame_length(struct config *config)
{
	char *parameters = config->ours;

	problem("the firmware reads only %d characters of a line in config.txt. Use:",
		MAX_CONFIG_LINE);
	strsep(&parameters, ",:");
	print_overlay(config->ours, parameters);

	return EXIT_FAULT_FOUND;
}

static int blame_mainline(const struct config *config)
{
	char line[sizeof(config->stock)], *parameters = line;
	const char *name;

	if (!path_matches("/sys/bus/platform/drivers/hd44780/*/of_node"))
		return problem(DEVICE " is taken: by another driver, or by a program\n"
			       "that has kept it open since the display was removed");

	problem("mainline's hd44780 driver is holding " DEVICE);
	snprintf(line, sizeof(line), "%s", config->stock);
	name = strsep(&parameters, ",:");
	printf("In %s/config.txt replace its dtoverlay=hd44780-... line with this, and reboot:\n",
	       config->folder);
	print_overlay(strstr(name, "i2c") ? BACKPACK_OVERLAY : "rw1063-gpio", parameters);

	return EXIT_FAULT_FOUND;
}

static int blame_overlay(const struct options *options, const struct config *config,
			 const struct found *found)
{
	if (*config->ours && !config->installed)
		return problem("%s/overlays has no %.*s.dtbo: check the name, or install again",
			       config->folder, (int)strcspn(config->ours, ",:"), config->ours);
	if (*config->ours)
		return problem("config.txt has dtoverlay=%s, but it is not in effect\n"
			       "Reboot; if that does not help, check the [section] that the line is in",
			       config->ours);

	problem("%s/config.txt has no overlay for the display", config->folder);
	if (examine_i2c(options, config, found) <= 0)
		puts("Add one of these, and reboot: dtoverlay=mc22005a6w, mc21605c6w, wh1604a2,\n"
		     "mc20805a12w, mc42005b6w, rw1063-i2c, rw1063-gpio, rw1063-spi or rw1063-pcf8574");

	return EXIT_FAULT_FOUND;
}

static int blame_binding(const struct options *options, const struct config *config,
			 const struct found *found)
{
	char complaint[512];

	if (!found->module)
		return problem("the display's bus is off. For I2C add dtparam=i2c_arm=on to\n"
			       "%s/config.txt (for another bus, its own overlay), and reboot",
			       config->folder);
	if (!module_is_loaded(found->module))
		return problem("%s is not loaded: run sudo modprobe %s",
			       found->module, found->module);

	if (found->backpack && !found->backpack_answers)
		problem("no backpack answers at 0x%02x on I2C bus %d", found->address, found->bus);
	else if (last_complaint(found->module, complaint, sizeof(complaint)))
		problem("the driver refused the display:\n%s", complaint);
	else
		problem("the driver has not taken the display: see sudo dmesg | grep rw1063");

	if (found->bus >= 0 && !examine_i2c(options, config, found))
		problem("no display answers on this bus\n"
			"Check that CSB (pin 12) is grounded, that SA0 and SA1 are tied\n"
			"high or low, and the power, SDA and SCL wires");

	return EXIT_FAULT_FOUND;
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

	if (find_holder(holder, sizeof(holder)))
		return problem("%s is holding " DEVICE ", and only one program can", holder);

	return EXIT_OK;
}

static int check_bound(const struct options *options, const struct found *found)
{
	struct display display;
	char state[16];

	display_open(&display, options);
	ok("the driver has the display: %dx%d, %s ROM", display.columns, display.rows, display.rom);
	if (check_access())
		return EXIT_FAULT_FOUND;

	read_text(state, sizeof(state), SYSFS "/state");
	if (strcmp(state, "ok"))
		return problem("the display has stopped answering\n"
			       "Check its power, SDA, SCL and CSB; it comes back by itself");
	ok("the bus reports no error");

	if (options->probe && found->bus >= 0)
		printf("Skipped  0x%02x, which the driver owns\n", found->address);

	puts("Run lcdctl test. If the glass is blank or all dark blocks, turn the contrast (V0).\n"
	     "Light characters on a dark ground cannot be read without the backlight.");
	if (found->bus >= 0 && !found->backpack)
		printf("A backpack can answer at this address too. If the module has a\n"
		       "PCF8574A on its back, use dtoverlay=" BACKPACK_OVERLAY ",addr=0x%02x\n",
		       found->address);

	return EXIT_OK;
}

int command_doctor(const struct options *options)
{
	struct config config;
	struct found found;

	if (check_software())
		return EXIT_FAULT_FOUND;

	read_config(&config);
	find_display(&found);

	if (config.too_long)
		return blame_length(&config);
	if (access(SYSFS, F_OK) && !access("/sys/class/misc/lcd", F_OK))
		return blame_mainline(&config);
	if (!found.in_tree)
		return blame_overlay(options, &config, &found);
	ok("the device tree describes a display");

	if (access(SYSFS, F_OK))
		return blame_binding(options, &config, &found);

	return check_bound(options, &found);
}
