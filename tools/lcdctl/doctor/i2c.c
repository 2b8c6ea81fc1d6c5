// SPDX-License-Identifier: GPL-2.0
/* The doctor's look at the I2C bus. */
#include <unistd.h>

#include "doctor.h"
#include "../system/probe.h"

static void report(const struct config *config, const struct found *found, int bus, int address,
		   bool readable)
{
	bool expects_backpack = found->kind != NATIVE;
	/* Of the controllers, only a US2066 may answer a read. */
	bool either = readable && overlay_fits(find_overlay("us2066"), NATIVE, address);
	bool backpack = either && found->bus >= 0 ? expects_backpack : readable;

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
	if (either)
		print_lines_for(config, found, !backpack, address, bus);
}

/*
 * The overlays' README warns that i2c_vc can disturb a camera. Their overlay_map.dts allows
 * i2c3 to i2c6 on a Pi 4, and not on earlier models. Other numbers are given out at boot.
 */
static void blame_bus(const struct config *config, int bus)
{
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
		blame_bus(config, bus);
	else if (fd < 0)
		problem("cannot open /dev/i2c-%d (%m)%s", bus,
			geteuid() ? ": run sudo lcdctl doctor --probe" : "");

	return fd;
}

/* Returns the number of displays found, or -1 if the bus could not be looked at. */
int examine_i2c(const struct options *options, const struct config *config,
		const struct found *found)
{
	int bus = bus_to_probe(options->bus, found), fd, address, count = 0;

	if (!options->probe) {
		puts("To look for the display on the I2C bus, run sudo lcdctl doctor --probe");
		return -1;
	}

	fd = open_bus(config, bus);
	if (fd < 0)
		return -1;

	for (address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++) {
		enum answer answer = NOTHING;

		if (is_display_address(address))
			answer = probe_read(fd, address);

		if (answer == STUCK) {
			report_stuck_bus(bus);
			count = -1;
			break;
		}

		if (answer == OWNED) {
			printf("Skipped  0x%02x, which a driver owns\n", address);
		} else if (answer == READABLE || probe_write(fd, address)) {
			report(config, found, bus, address, answer == READABLE);
			count++;
		}
	}
	close(fd);

	return count;
}
