// SPDX-License-Identifier: GPL-2.0
/* The doctor's look at the I2C bus. */
#include <unistd.h>

#include "../ask.h"
#include "doctor.h"

enum backpack { BACKPACK_UNKNOWN, BACKPACK, NO_BACKPACK };

/*
 * Ask whether the display has a backpack. Without an answer, only an overlay for a controller's
 * own I2C says that there is none.
 */
static enum backpack ask_for_backpack(const struct found *found, bool can_ask)
{
	if (!can_ask)
		return found->kind == NATIVE ? NO_BACKPACK : BACKPACK_UNKNOWN;

	return ask_yes("Is a small board, a backpack, soldered to the display's back?") ?
	       BACKPACK : NO_BACKPACK;
}

static void report(const struct config *config, const struct found *found, int bus, int address,
		   bool readable, enum backpack said, bool asked)
{
	bool expects_backpack = found->kind != NATIVE;
	/* Some controllers can be read too. */
	bool either = readable && overlay_fits(overlay_for(NATIVE), NATIVE, address);
	bool backpack = either ? said != NO_BACKPACK : readable;

	printf("Found    %s at 0x%02x on I2C bus %d\n",
	       backpack ? "what may be a backpack" : "what may be a display's controller", address,
	       bus);

	if (found->bus >= 0 && expects_backpack != backpack)
		problem(backpack ? "the overlay is for a controller's own I2C, not for a backpack" :
				   "the overlay is for a backpack, not for a controller's own I2C");
	else if (found->bus >= 0 && (found->address != address || found->bus != bus))
		problem("the overlay has the wrong address or bus");
	else if (found->bus >= 0)
		problem("it answers now but did not at boot: reboot, and look for a loose wire");

	print_lines_for(config, found, backpack, address, bus);
	if (either && !asked)
		print_lines_for(config, found, !backpack, address, bus);
}

/*
 * The overlays' README warns that i2c_vc can disturb a camera. Their overlay_map.dts allows
 * i2c3 to i2c6 on a Pi 4, and not on earlier models. Other numbers are given out at boot.
 */
static void report_bus(const struct config *config, int bus)
{
	if (config->machine != RASPBERRY_PI) {
		problem("there is no I2C bus %d. "
			"Give --bus with a number from /sys/bus/i2c/devices", bus);
		return;
	}
	if (bus > HEADER_BUS) {
		problem("there is no I2C bus %d. Load the overlay that makes it on your model\n"
			"(on a Pi 4, one of i2c3 to i2c6): see %sREADME", bus, config->overlays);
		return;
	}

	problem("I2C bus %d is off. Add this to %s/config.txt under [all], and reboot:",
		bus, config->folder);
	printf("\n    dtparam=i2c_%s=on\n\n", bus ? "arm" : "vc");
	if (!bus)
		puts("The firmware uses that bus too, so this can disturb a camera.");
}

static int open_bus(const struct config *config, int bus)
{
	int fd = bus_exists(bus) ? probe_open(bus) : -1;

	if (fd < 0 && !bus_exists(bus))
		report_bus(config, bus);
	else if (fd < 0)
		problem("cannot open /dev/i2c-%d (%m)%s", bus,
			geteuid() ? ": run sudo lcdctl doctor --probe" : "");

	return fd;
}

/* Returns the number of displays found, or -1 if the bus could not be looked at. */
int examine_i2c(const struct options *options, const struct config *config,
		const struct found *found)
{
	struct scan scan = { .bus = bus_to_probe(options->bus, found) };
	int address, count = 0;
	enum backpack said;
	bool asked, works;

	if (!options->probe) {
		puts("To look for the display on the I2C bus, run sudo lcdctl doctor --probe");
		return -1;
	}

	scan.fd = open_bus(config, scan.bus);
	if (scan.fd < 0)
		return -1;

	asked = ask_has_input();
	said = ask_for_backpack(found, asked);
	works = scan_bus(&scan, FIRST_ADDRESS, LAST_ADDRESS,
			 said == BACKPACK ? SCAN_ALL : 0) >= 0 &&
		scan_bus(&scan, FIRST_ADDRESS, LAST_ADDRESS,
			 SCAN_WRITE | (said ? SCAN_ALL : 0)) >= 0;
	close(scan.fd);
	if (!works)
		return -1;

	if (!said)
		printf("Skipped  0x%02x: to try it, run this on a terminal\n", UNSAFE_TO_READ);
	for (address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++) {
		if (!scan_has(&scan, address))
			continue;
		report(config, found, scan.bus, address, scan.answers[address] == ANSWERS_READ,
		       said, asked);
		count++;
	}

	return count;
}
