// SPDX-License-Identifier: GPL-2.0
/* Looks for displays on an I2C bus, and tells their chips apart. */
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "probe.h"
#include "programs.h"

#define LAST_MCP_ADDRESS	0x27

/* Two ports of the usual PCF8574 board, and three of its data lines. */
#define PCF_E		0x04
#define PCF_LIGHT	0x08
#define MARK		0x70

/*
 * The registers with which a probe starts. A PCF8574 puts every byte on its ports, and an
 * MCP230xx takes the first for a register's number. These two registers leave E and R/W low, and
 * the light on.
 */
#define START_REGISTER	0x08
#define MCP23008_GPIO	0x09

/* From the datasheets: their numbers of registers, and where IOCON is. */
#define MCP23008_SIZE	11
#define MCP23008_IOCON	0x05
#define MCP23017_IOCON	0x0a
/* The bits that an MCP23008's IOCON does not have. */
#define IOCON_ABSENT	0xc1
/* With this bit, each port of an MCP23017 has the registers of an MCP23008. */
#define IOCON_BANK	0x80
#define BANKED_PORT_B	0x10
/* The plate's keys, which are inputs in the MCP23017's first register. */
#define PLATE_KEYS	0x1f

/* Those of the PCF8574 and the MCP230xx, and those of the PCF8574A and the controllers. */
bool is_display_address(int address)
{
	return (address >= FIRST_ADDRESS && address <= LAST_MCP_ADDRESS) ||
	       (address >= 0x38 && address <= LAST_ADDRESS);
}

/*
 * Open a bus. Raspberry Pi OS does not load i2c-dev, so root does that here. Sets errno if it
 * fails.
 */
int probe_open(int bus)
{
	char path[32];

	snprintf(path, sizeof(path), "/dev/i2c-%d", bus);
	if (access(path, F_OK) && !geteuid())
		RUN("modprobe", "i2c-dev");

	return open(path, O_RDWR | O_CLOEXEC);
}

/* Returns the byte that was read, or 0, or -1 for a failure. */
static int transfer(int fd, int direction, int size, u8 first, u8 second)
{
	union i2c_smbus_data data = { .byte = second };
	struct i2c_smbus_ioctl_data request = {
		.read_write = direction, .command = first, .size = size, .data = &data,
	};

	if (ioctl(fd, I2C_SMBUS, &request) < 0)
		return -1;

	return direction == I2C_SMBUS_READ ? data.byte : 0;
}

static int read_byte(int fd)
{
	return transfer(fd, I2C_SMBUS_READ, I2C_SMBUS_BYTE, 0, 0);
}

static bool write_byte(int fd, u8 byte)
{
	return !transfer(fd, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE, byte, 0);
}

static int read_register(int fd, u8 number)
{
	return write_byte(fd, number) ? read_byte(fd) : -1;
}

static bool write_register(int fd, u8 number, u8 value)
{
	return !transfer(fd, I2C_SMBUS_WRITE, I2C_SMBUS_BYTE_DATA, number, value);
}

static enum answer answer_of_error(void)
{
	return errno == EBUSY ? OWNED : errno == ETIMEDOUT ? STUCK : NOTHING;
}

/* Try a read at an address. A backpack can be read, and so can some controllers. */
enum answer probe_read(int fd, int address)
{
	return ioctl(fd, I2C_SLAVE, address) >= 0 && read_byte(fd) >= 0 ? ANSWERS_READ :
									  answer_of_error();
}

/* Try a write at an address. A controller takes a zero as a control byte with nothing after it. */
enum answer probe_write(int fd, int address)
{
	return ioctl(fd, I2C_SLAVE, address) >= 0 && write_byte(fd, 0) ? ANSWERS_WRITE :
									 answer_of_error();
}

/* @bytes were read from START_REGISTER on, and the register's number wraps round. */
static enum kind identify_registers(const u8 *bytes)
{
	const u8 *iocon = &bytes[MCP23017_IOCON - START_REGISTER];

	if (!memcmp(bytes, bytes + MCP23008_SIZE, MCP23008_SIZE))
		return bytes[MCP23008_SIZE + MCP23008_IOCON - START_REGISTER] & IOCON_ABSENT ?
		       UNKNOWN : MCP23008;

	return iocon[0] == iocon[1] && !(~bytes[MCP23017_SIZE - START_REGISTER] & PLATE_KEYS) ?
	       PLATE : UNKNOWN;
}

/* @ports is what the first read gave. */
static enum kind identify(int fd, int address, u8 ports)
{
	u8 bytes[MCP23017_SIZE], high = 0;
	bool is_mcp;
	int before;
	size_t i;

	/* A PCF8574 starts with every port high, and E has to fall before the others. */
	if ((ports & PCF_E && !write_byte(fd, (ports | PCF_LIGHT) & ~PCF_E)) ||
	    !write_byte(fd, START_REGISTER))
		return UNKNOWN;

	for (i = 0; i < sizeof(bytes); i++) {
		bytes[i] = read_byte(fd);
		high |= bytes[i] & ~START_REGISTER;
	}

	/* A PCF8574's port that was written low reads low. */
	if (address > LAST_MCP_ADDRESS)
		return high ? UNKNOWN : PCF8574;
	if (high)
		return identify_registers(bytes);

	/* So does an MCP23008 that a driver has told to stay on one register. */
	before = read_register(fd, MCP23008_GPIO);
	if (before < 0 || !write_register(fd, MCP23008_GPIO, MARK | PCF_LIGHT))
		return UNKNOWN;
	is_mcp = read_register(fd, MCP23008_GPIO) & MARK;
	if (is_mcp)
		write_register(fd, MCP23008_GPIO, before);

	return is_mcp ? MCP23008 : PCF8574;
}

static int register_count(enum kind kind)
{
	return kind == PLATE ? MCP23017_SIZE : kind == MCP23008 ? MCP23008_SIZE : 0;
}

/* Returns whether the bit was set, as after a crash. The chip must not be a PCF8574. */
static bool clear_bank(int fd)
{
	int iocon = read_register(fd, MCP23008_IOCON);

	if (iocon < 0 || !(iocon & IOCON_BANK) ||
	    iocon != read_register(fd, BANKED_PORT_B + MCP23008_IOCON))
		return false;

	return write_register(fd, MCP23008_IOCON, iocon & ~IOCON_BANK);
}

/* Which expander a readable address has. This writes to it, and then puts its ports back. */
void probe_identify(int fd, int address, struct expander *expander)
{
	int ports = ioctl(fd, I2C_SLAVE, address) < 0 ? -1 : read_byte(fd), i;

	*expander = (struct expander){
		.kind = ports < 0 ? UNKNOWN : identify(fd, address, ports),
		.address = address, .registers = { ports },
	};
	expander->was_banked = expander->kind == MCP23008 && clear_bank(fd);
	if (expander->was_banked)
		expander->kind = PLATE;

	for (i = 0; i < register_count(expander->kind); i++)
		expander->registers[i] = read_register(fd, i);
	if (expander->kind == PCF8574 || expander->was_banked)
		probe_restore(fd, expander);
}

/*
 * Only the registers that differ are written, from the last to the first, so that the
 * outputs have their levels before their directions. GPIO is only another way to OLAT.
 */
bool probe_restore(int fd, const struct expander *expander)
{
	int i = register_count(expander->kind), ports = i / MCP23008_SIZE;
	const u8 *registers = expander->registers;
	bool done = ioctl(fd, I2C_SLAVE, expander->address) >= 0;

	/* On a backpack, E has to rise after the others. */
	if (expander->kind == PCF8574)
		return done && write_byte(fd, *registers & ~PCF_E) && write_byte(fd, *registers);

	if (done && expander->was_banked)
		clear_bank(fd);
	while (done && i--)
		if (i / ports != MCP23008_GPIO && read_register(fd, i) != registers[i])
			done = write_register(fd, i, registers[i]);
	if (done && expander->was_banked)
		done = write_register(fd, MCP23017_IOCON, registers[MCP23017_IOCON] | IOCON_BANK);

	return done;
}
