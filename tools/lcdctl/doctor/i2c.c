// SPDX-License-Identifier: GPL-2.0
/* The doctor's look at the I2C bus. */
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "i2c.h"
#include "report.h"

/* The bus on the header's pins 3 and 5. */
#define HEADER_BUS	1

enum answer { NOTHING, OWNED, CONTROLLER, BACKPACK };

static bool is_native_address(int address)
{
	return address >= 0x3c && address <= 0x3f;
}

/* Those of the PCF8574 and the MCP23008, and those of the PCF8574A. */
static bool is_backpack_address(int address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

static bool exchange_byte(int fd, int direction)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data request = {
		.read_write = direction, .size = I2C_SMBUS_BYTE, .data = &data,
	};

	return ioctl(fd, I2C_SMBUS, &request) >= 0;
}

/*
 * A backpack can be read, and a write would change its pins. A controller cannot
 * be read, and takes a zero as a control byte with nothing after it.
 */
static enum answer ask(int fd, int address)
{
	if (ioctl(fd, I2C_SLAVE, address) < 0)
		return errno == EBUSY ? OWNED : NOTHING;
	if (exchange_byte(fd, I2C_SMBUS_READ))
		return BACKPACK;

	if (is_native_address(address) && exchange_byte(fd, I2C_SMBUS_WRITE))
		return CONTROLLER;

	return NOTHING;
}

static void report(const struct config *config, const struct found *found, int bus, int address,
		   enum answer answer)
{
	bool backpack = answer == BACKPACK, expects_backpack = found->kind != NATIVE;

	printf("Found    %s at 0x%02x on I2C bus %d\n",
	       backpack ? "what may be a backpack" :
	       address == 0x3e ? "an RW1063, ST7032 or AiP31068" : "an RW1063", address, bus);

	if (found->bus >= 0 && expects_backpack != backpack)
		problem(backpack ? "the overlay is for a controller's own I2C, not for a backpack" :
				   "the overlay is for a backpack, not for a controller's own I2C");
	else if (found->bus >= 0 && (found->address != address || found->bus != bus))
		problem("the overlay has the wrong address or bus");
	else if (found->bus >= 0)
		problem("it answers now but did not at boot: reboot, and look for a loose wire");

	print_config_lines(config, backpack ? PCF8574 : NATIVE, address, bus);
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
	char path[64];
	int fd;

	snprintf(path, sizeof(path), "/sys/bus/i2c/devices/i2c-%d", bus);
	if (access(path, F_OK)) {
		blame_bus(config, bus);
		return -1;
	}

	snprintf(path, sizeof(path), "/dev/i2c-%d", bus);
	fd = open(path, O_RDWR);
	if (fd < 0 && errno == ENOENT)
		problem("there is no %s to probe with: run sudo modprobe i2c-dev", path);
	else if (fd < 0)
		problem("cannot open %s (%m): run sudo lcdctl doctor --probe", path);

	return fd;
}

/* Returns the number of displays found, or -1 if the bus could not be looked at. */
int examine_i2c(const struct options *options, const struct config *config,
		const struct found *found)
{
	int bus = options->bus >= 0 ? options->bus : found->bus >= 0 ? found->bus : HEADER_BUS;
	int fd, address, count = 0;

	if (!options->probe) {
		puts("To look for the display on the I2C bus, run sudo lcdctl doctor --probe");
		return -1;
	}

	fd = open_bus(config, bus);
	if (fd < 0)
		return -1;

	for (address = 0; address < 0x80; address++) {
		enum answer answer = is_backpack_address(address) ? ask(fd, address) : NOTHING;

		if (answer == OWNED) {
			printf("Skipped  0x%02x, which a driver owns\n", address);
		} else if (answer != NOTHING) {
			report(config, found, bus, address, answer);
			count++;
		}
	}
	close(fd);

	return count;
}
