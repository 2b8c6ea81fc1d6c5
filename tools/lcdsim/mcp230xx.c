// SPDX-License-Identifier: GPL-2.0
/* Adafruit's two boards: the backpack with an MCP23008, and the plate with an MCP23017. */
#include <linux/bitrev.h>
#include <linux/string.h>

#include "lcdsim.h"

/* The MCP23008's registers. The MCP23017 has a pair for each, of which the first is port A's. */
#define IODIR		0x00
#define IPOL		0x01
#define IOCON		0x05
#define GPPU		0x06
#define INTF		0x07
#define INTCAP		0x08
#define GPIO		0x09
#define OLAT		0x0a
#define REGISTERS	11

#define IOCON_SEQOP	0x20
/* With this bit, an MCP23017 has port A's registers from 0 on, and port B's from BANK_B on. */
#define IOCON_BANK	0x80
#define BANK_B		0x10

/* The number of ports on the chip. */
static unsigned int width(const struct lcdsim *sim)
{
	return sim->setup.bus == BUS_PLATE ? 2 : 1;
}

static u16 value_of(const struct lcdsim *sim, const struct lcdsim_port *port, unsigned int reg)
{
	const u8 *bytes = &port->registers[reg * width(sim)];

	return width(sim) == 2 ? bytes[0] | bytes[1] << 8 : bytes[0];
}

/*
 * On a pin that is an input, the module pulls RS, R/W and the data lines up, and so does an
 * LED of the plate's. A key pulls its pin low, and nothing but the chip pulls that up.
 */
static u16 pins_of(const struct lcdsim *sim, const struct lcdsim_port *port)
{
	u16 inputs = value_of(sim, port, IODIR);
	u16 high = value_of(sim, port, GPPU) | (width(sim) == 2 ? 0xdfe0 : 0x7a);

	return (value_of(sim, port, OLAT) & ~inputs) | (inputs & high & ~sim->setup.keys);
}

static void update(struct lcdsim *sim, unsigned int index, s64 now)
{
	const struct lcdsim_port *port = &sim->ports[index];
	u16 pins = pins_of(sim, port);
	struct lcdsim_lines lines;

	if (sim->setup.bus == BUS_PLATE) {
		lines = (struct lcdsim_lines){
			.rs = pins & 0x8000, .rw = pins & 0x4000, .e = { pins & 0x2000 },
			.data = bitrev8(pins >> 9 & 0x0f),
			.driven = ~value_of(sim, port, IODIR) & 0x1e00,
		};
		if (sim->setup.plate_clone)
			lcdsim_set_light(sim, index, !(pins & 0x20), now);
	} else {
		lines = (struct lcdsim_lines){
			.rs = pins & 0x02, .e = { pins & 0x04, pins & 0x01 },
			.data = pins << 1 & 0xf0,
		};
		lcdsim_set_light(sim, index, (!(pins & 0x80)) == sim->setup.light_low, now);
	}
	lcdsim_pins_set(sim, index, lines, now);
}

/* Every pin starts as an input. */
void lcdsim_mcp_power_on(struct lcdsim *sim, unsigned int port, s64 now)
{
	sim->ports[port].registers[0] = 0xff;
	sim->ports[port].registers[width(sim) - 1] = 0xff;
	update(sim, port, now);
}

static void advance(struct lcdsim_port *port, unsigned int ports)
{
	u8 iocon = port->registers[IOCON * ports], at = port->pointer;

	if (iocon & IOCON_BANK && !(iocon & IOCON_SEQOP))
		port->pointer = at % BANK_B < OLAT ? at + 1 : ~at & BANK_B;
	else if (!(iocon & IOCON_SEQOP))
		port->pointer = (at + 1) % (REGISTERS * ports);
	else if (!(iocon & IOCON_BANK))
		port->pointer = at ^ (ports - 1);
}

/* The datasheets do not say what a number beyond the last register does. Here it wraps round. */
void lcdsim_mcp_transfer(struct lcdsim *sim, unsigned int index, u8 *byte, bool first, bool read,
			 s64 now)
{
	struct lcdsim_port *port = &sim->ports[index];
	unsigned int ports = width(sim), at = port->pointer;
	bool banked = port->registers[IOCON * ports] & IOCON_BANK;
	unsigned int reg = (banked ? at % BANK_B : at / ports) % REGISTERS;
	unsigned int half = (banked ? at / BANK_B : at) % ports;

	if (first && !read) {
		port->pointer = *byte;
		return;
	}

	if (read && reg == GPIO) {
		*byte = (pins_of(sim, port) ^
			 (value_of(sim, port, IPOL) & value_of(sim, port, IODIR))) >> 8 * half;
	} else if (read) {
		*byte = port->registers[reg * ports + half];
	} else if (reg == IOCON) {
		/* An MCP23017 has only one, at both addresses. */
		memset(&port->registers[IOCON * ports], *byte & (ports == 2 ? 0xfe : 0x7e), ports);
	} else if (reg != INTF && reg != INTCAP) {
		port->registers[(reg == GPIO ? OLAT : reg) * ports + half] = *byte;
		update(sim, index, now);
	}
	advance(port, ports);
}

/* The plate's blue, green and red are on pins 8, 7 and 6, and are lit when those are low. */
u8 lcdsim_plate_level(const struct lcdsim *sim, unsigned int led)
{
	return sim->chips[0].powered && !(pins_of(sim, &sim->ports[0]) & 0x100 >> led) ? 255 : 0;
}

u8 lcdsim_plate_iocon(const struct lcdsim *sim)
{
	return value_of(sim, &sim->ports[0], IOCON) & 0xff;
}
