// SPDX-License-Identifier: GPL-2.0
/*
 * The two expanders that backpacks have, and how to tell one from the other.
 *
 * An MCP23008 takes a message's first byte as a register's number, and a PCF8574 puts every
 * byte on its ports. So until the chip is known, every byte has bits 1 and 2 clear, which
 * are R/W and E on the usual PCF8574 board.
 */
#include "backpack.h"

#define MCP_FIRST_ADDRESS	0x20
#define MCP_ADDRESSES		8

/* The bits that are written to tell the chips apart: three data lines on either board. */
#define MARK			0x70

int rw1063_mcp_write(const struct i2c_client *client, u8 reg, u8 value)
{
	const u8 bytes[] = { reg, value };

	return rw1063_i2c_write(client, bytes, sizeof(bytes));
}

/* Read a register. This takes two transfers, for the reason that rw1063_i2c_write() gives. */
int rw1063_mcp_read(const struct i2c_client *client, u8 reg)
{
	int ret = rw1063_i2c_write(client, &reg, sizeof(reg));

	if (ret)
		return ret;

	return i2c_smbus_read_byte(client);
}

/*
 * Write MARK to a register, and read it back. Returns MARK from an MCP230xx. A PCF8574 returns 0,
 * because a port that is low reads low.
 */
int rw1063_read_back_mark(const struct i2c_client *client, u8 reg)
{
	int ret = rw1063_mcp_write(client, reg, reg | MARK);

	if (ret)
		return ret;

	ret = rw1063_mcp_read(client, reg);

	return ret < 0 ? ret : ret & MARK;
}

static int rw1063_backpack_backlight(struct rw1063_bus *bus, unsigned int ctlr, bool on)
{
	struct rw1063_backpack *backpack = to_rw1063_backpack(bus);

	backpack->light_level = on != backpack->light_is_low ? backpack->light : 0;

	return rw1063_backpack_write(backpack, ctlr, backpack->ports[ctlr / backpack->enables]);
}

static int rw1063_pcf8574_identify(struct rw1063_backpack *backpack, unsigned int expander)
{
	const struct i2c_client *client = backpack->clients.list[expander];
	u8 control = backpack->enable[0] | backpack->enable[1] | backpack->rw;
	/* These two differ in the usual board's backlight, which is not to blink. */
	u8 reg = backpack->light_level ? MCP_GPIO : MCP_IPOL;
	int ret;

	if (client->addr < MCP_FIRST_ADDRESS || client->addr >= MCP_FIRST_ADDRESS + MCP_ADDRESSES ||
	    control & (MCP_GPIO | MARK))
		return 0;

	ret = rw1063_read_back_mark(client, reg);
	backpack->ports[expander] = reg;

	return ret > 0 ? BACKPACK_WRONG_CHIP : ret;
}

static int rw1063_pcf8574_read_ports(struct rw1063_backpack *backpack, unsigned int expander)
{
	return i2c_smbus_read_byte(backpack->clients.list[expander]);
}

const struct rw1063_chip rw1063_pcf8574 = {
	.name = "a PCF8574",
	.other_overlays = "rw1063-mcp23008 or adafruit-lcd-plate",
	.rs_port = 0, .rw_port = 1, .enable_port = 2, .light_port = 3,
	.data_ports = { 4, 5, 6, 7 },
	.read_ports = rw1063_pcf8574_read_ports,
	.identify = rw1063_pcf8574_identify,
	.backlight = rw1063_backpack_backlight,
};

/*
 * Make the ports outputs. A loss of power resets the registers, so every start-up and refresh
 * sets them.
 */
static int rw1063_mcp23008_drive(struct rw1063_backpack *backpack, unsigned int expander)
{
	const struct i2c_client *client = backpack->clients.list[expander];
	int ret = rw1063_mcp_write(client, MCP_IOCON, MCP_IOCON_SEQOP);

	if (ret)
		return ret;

	return rw1063_mcp_write(client, MCP_IODIR, 0);
}

static int rw1063_mcp23008_read_ports(struct rw1063_backpack *backpack, unsigned int expander)
{
	return rw1063_mcp_read(backpack->clients.list[expander], MCP_OLAT);
}

/*
 * An MCP23017 passes the first test too. Its IOCON is elsewhere, so it fails the second. If it
 * has its BANK bit set, the write to IOCON clears that.
 */
static int rw1063_mcp23008_identify(struct rw1063_backpack *backpack, unsigned int expander)
{
	const struct i2c_client *client = backpack->clients.list[expander];
	int ret = rw1063_read_back_mark(client, MCP_IPOL);

	if (ret != MARK)
		return ret < 0 ? ret : BACKPACK_WRONG_CHIP;

	ret = rw1063_mcp_write(client, MCP_IOCON, MCP_IOCON_SEQOP);
	if (ret)
		return ret;

	ret = rw1063_mcp_read(client, MCP_IPOL);
	if (ret < 0)
		return ret;

	ret = i2c_smbus_read_byte(client);
	if (ret != (MCP_IPOL | MARK))
		return ret < 0 ? ret : BACKPACK_WRONG_CHIP;

	return rw1063_mcp_write(client, MCP_IPOL, 0);
}

const struct rw1063_chip rw1063_mcp23008 = {
	.name = "an MCP23008",
	.other_overlays = "rw1063-pcf8574 or adafruit-lcd-plate",
	.rs_port = 1, .rw_port = RW1063_BACKPACK_PORTS, .enable_port = 2, .light_port = 7,
	.data_ports = { 3, 4, 5, 6 },
	.head = { MCP_OLAT }, .head_len = 1,
	.read_ports = rw1063_mcp23008_read_ports,
	.drive = rw1063_mcp23008_drive,
	.identify = rw1063_mcp23008_identify,
	.backlight = rw1063_backpack_backlight,
};
