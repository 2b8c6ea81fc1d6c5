/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_BACKPACK_H
#define RW1063_BACKPACK_H

#include <linux/mutex.h>

#include "../controller/bus.h"
#include "i2c-clients.h"

#define BACKPACK_DATA_LINES	4
/*
 * The most controllers on one backpack. A 40x4 module is two controllers that share every line
 * but E.
 */
#define BACKPACK_MAX_ENABLES	2

/* The error of a backpack whose chip is not the one that its node names. */
#define BACKPACK_WRONG_CHIP	(-EMEDIUMTYPE)

/* The MCP23008's registers, from its datasheet. */
#define MCP_IODIR		0x00
#define MCP_IPOL		0x01
#define MCP_IOCON		0x05
#define MCP_GPPU		0x06
#define MCP_GPIO		0x09
#define MCP_OLAT		0x0a

/* With this bit of IOCON, all the bytes of a message go to one register. */
#define MCP_IOCON_SEQOP		0x20

struct rw1063_backpack;

/**
 * struct rw1063_chip - one kind of port expander
 * @name: the part's name, for messages
 * @other_overlays: the overlays for the other chips that can be at its addresses, for messages
 * @rs_port: the port for RS on the usual board, as the next four are for their lines
 * @rw_port: RW1063_BACKPACK_PORTS if R/W is grounded
 * @enable_port: for E
 * @light_port: for the backlight
 * @data_ports: for DB4 to DB7
 * @head: the bytes that start each burst
 * @head_len: their number
 * @read_ports: Returns the levels that the ports are set to, or an error.
 * @drive: Optional. Makes the ports outputs.
 * @identify: Returns 0, BACKPACK_WRONG_CHIP or the bus's error. It needs an adapter that
 *	can read, and E low unless @identify_first is set.
 * @identify_first: @read_ports would disturb another chip, and @identify does not
 * @init: Optional. Sets up what the board has besides the display, before that is registered.
 * @add_devices: Optional. Adds the devices for that, once the display is registered.
 * @shutdown: Optional. Follows the display's last update before a shutdown.
 * @backlight: as in struct rw1063_bus_ops
 * @lit_leds: as in struct rw1063_bus_ops
 * @finish: as in struct rw1063_bus_ops
 */
struct rw1063_chip {
	const char *name;
	const char *other_overlays;
	u8 rs_port, rw_port, enable_port, light_port, data_ports[BACKPACK_DATA_LINES];
	u8 head[1];
	u8 head_len;
	int (*read_ports)(struct rw1063_backpack *backpack, unsigned int expander);
	int (*drive)(struct rw1063_backpack *backpack, unsigned int expander);
	int (*identify)(struct rw1063_backpack *backpack, unsigned int expander);
	bool identify_first;
	int (*init)(struct rw1063_backpack *backpack);
	int (*add_devices)(struct rw1063_backpack *backpack);
	void (*shutdown)(struct rw1063_backpack *backpack);
	int (*backlight)(struct rw1063_bus *bus, unsigned int ctlr, bool on);
	u8 (*lit_leds)(struct rw1063_bus *bus);
	int (*finish)(struct rw1063_bus *bus);
};

/**
 * struct rw1063_backpack - a display on one or more backpacks, all wired alike
 * @bus: the part that the module rw1063 knows
 * @ops: its operations, some of which are the chip's
 * @chip: the kind of expander
 * @clients: the expanders
 * @chip_data: what the chip's init() has set up, or NULL
 * @lock: keeps other users of the chip out of a burst
 * @rs: the mask of the port for RS
 * @rw: the mask of the port for R/W, or 0 if that is grounded
 * @light: the mask of the port for the backlight
 * @enable: for each of a backpack's controllers, the mask of the port for E
 * @enables: the number of those controllers
 * @data: the masks of the ports for DB4 to DB7
 * @light_is_low: the backlight is on when its port is low
 * @light_level: @light if that port is to be high in every byte, else 0
 * @ports: for each expander, the levels after the bytes that have been queued
 * @busy_ns: how long the controller is busy after the last of those bytes
 * @len: their number
 * @burst: the chip's head, and those bytes
 */
struct rw1063_backpack {
	struct rw1063_bus bus;
	struct rw1063_bus_ops ops;
	const struct rw1063_chip *chip;
	struct rw1063_i2c_clients clients;
	void *chip_data;
	/* Taken after the display's lock. */
	struct mutex lock;
	u8 rs;
	u8 rw;
	u8 light;
	u8 enable[BACKPACK_MAX_ENABLES];
	unsigned int enables;
	u8 data[BACKPACK_DATA_LINES];
	bool light_is_low;
	u8 light_level;
	u8 ports[RW1063_MAX_CONTROLLERS];
	u32 busy_ns;
	unsigned int len;
	u8 burst[RW1063_I2C_MAX_LEN];
};

static inline struct rw1063_backpack *to_rw1063_backpack(struct rw1063_bus *bus)
{
	return container_of(bus, struct rw1063_backpack, bus);
}

static inline bool rw1063_backpack_can_read(const struct i2c_client *client)
{
	return i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_BYTE);
}

/* backpack-chips.c */
extern const struct rw1063_chip rw1063_pcf8574, rw1063_mcp23008;
int rw1063_mcp_write(const struct i2c_client *client, u8 reg, u8 value);
int rw1063_mcp_read(const struct i2c_client *client, u8 reg);
int rw1063_read_back_mark(const struct i2c_client *client, u8 reg);

/* plate.c */
extern const struct rw1063_chip rw1063_plate_chip;

/* backpack-burst.c */
void rw1063_backpack_init_bursts(struct rw1063_backpack *backpack);
int rw1063_backpack_write(struct rw1063_backpack *backpack, unsigned int ctlr, u8 ports);
int rw1063_backpack_cycle(struct rw1063_bus *bus, unsigned int ctlr, bool rs, u8 value,
			  u32 busy_ns);
int rw1063_backpack_flush(struct rw1063_bus *bus, unsigned int ctlr);

#endif
