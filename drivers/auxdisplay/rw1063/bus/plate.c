// SPDX-License-Identifier: GPL-2.0
/*
 * The MCP23017 of Adafruit's plate, from Microchip's datasheet DS20001952C.
 *
 * The display is on port B. A burst stays on one port only with the BANK bit set, which gives
 * each port the registers of an MCP23008. The bit outlasts a reboot, and other drivers expect
 * it to be clear. So we set it from either state, and clear it when we leave.
 */
#include "../light/color.h"
#include "plate.h"

/* With BANK set, port B's registers are this far after port A's. */
#define PORT_B		0x10
/* With BANK clear, IOCON is here, and MCP_IOCON is a register that is 0 after a reset. */
#define UNBANKED_IOCON	0x0a

#define IOCON_BANK	0x80
/*
 * This affects only the interrupt pins, which are not wired. After a brown-out our bursts may
 * land in any register. They never have this bit, which is R/W, so they cannot pass for IOCON.
 */
#define IOCON_MIRROR	0x40
#define OUR_IOCON	(IOCON_BANK | IOCON_MIRROR | MCP_IOCON_SEQOP)

#define KEY_MASK	(BIT(PLATE_KEY_PINS) - 1)

static const struct i2c_client *rw1063_plate_client(const struct rw1063_plate *plate)
{
	return plate->backpack->clients.list[0];
}

/*
 * Set the BANK bit, from either state. Needs the lock. The keys cannot be read from now until
 * rw1063_plate_drive().
 */
static int rw1063_plate_set_bank(struct rw1063_plate *plate)
{
	const struct i2c_client *client = rw1063_plate_client(plate);

	plate->ready = false;

	return rw1063_mcp_write(client, MCP_IOCON, 0) ?:
	       rw1063_mcp_write(client, UNBANKED_IOCON, OUR_IOCON);
}

/* Find out whether the chip is an MCP23017. Needs the lock. */
static int rw1063_plate_check_chip(struct rw1063_plate *plate)
{
	const struct i2c_client *client = rw1063_plate_client(plate);
	int ret = rw1063_mcp_read(client, MCP_IODIR) ?: rw1063_read_back_mark(client, MCP_IODIR);

	/* IODIR is the same register in either state, and a PCF8574 has none. */
	if (ret <= 0)
		return ret ?: BACKPACK_WRONG_CHIP;

	plate->banked = true;
	ret = rw1063_plate_set_bank(plate) ?: rw1063_mcp_read(client, MCP_IOCON);

	/* On an MCP23008, that has written the outputs and not IOCON. */
	return ret < 0 ? ret : ret == OUR_IOCON ? 0 : BACKPACK_WRONG_CHIP;
}

static int rw1063_plate_identify(struct rw1063_backpack *backpack, unsigned int expander)
{
	int ret;

	mutex_lock(&backpack->lock);
	ret = rw1063_plate_check_chip(backpack->chip_data);
	mutex_unlock(&backpack->lock);

	return ret;
}

/*
 * Set the BANK bit, and read the display's port. A loss of power resets the registers, so every
 * start-up and refresh sets them.
 */
static int rw1063_plate_read_ports(struct rw1063_backpack *backpack, unsigned int expander)
{
	int ret;

	mutex_lock(&backpack->lock);
	ret = rw1063_plate_set_bank(backpack->chip_data) ?:
	      rw1063_mcp_read(backpack->clients.list[0], PORT_B + MCP_OLAT);
	mutex_unlock(&backpack->lock);

	return ret;
}

/*
 * Set both ports up. The outputs get their levels before their directions, so that no light
 * blinks.
 */
static int rw1063_plate_drive(struct rw1063_backpack *backpack, unsigned int expander)
{
	struct rw1063_plate *plate = backpack->chip_data;
	const struct i2c_client *client = rw1063_plate_client(plate);
	int ret = rw1063_backpack_write(backpack, 0, backpack->ports[0]);

	if (ret)
		return ret;

	mutex_lock(&backpack->lock);
	ret = rw1063_mcp_write(client, MCP_OLAT, plate->port_a) ?:
	      rw1063_mcp_write(client, MCP_IPOL, 0) ?:
	      rw1063_mcp_write(client, MCP_GPPU, KEY_MASK) ?:
	      rw1063_mcp_write(client, MCP_IODIR, KEY_MASK) ?:
	      rw1063_mcp_write(client, PORT_B + MCP_IODIR, 0);
	plate->ready = !ret;
	WRITE_ONCE(plate->error, 0);
	mutex_unlock(&backpack->lock);

	return ret;
}

/* A bit for each channel that is lit. An LED is lit while its pin is low. */
static u8 rw1063_plate_lit_leds(struct rw1063_bus *bus)
{
	static const u8 pins[RW1063_CHANNELS] = {
		[RW1063_RED] = PLATE_RED_PIN, [RW1063_GREEN] = PLATE_GREEN_PIN,
		[RW1063_BLUE] = PLATE_BLUE_PIN, [RW1063_WHITE] = PLATE_WHITE_PIN,
	};
	const struct rw1063_plate *plate = to_rw1063_backpack(bus)->chip_data;
	unsigned long outputs = READ_ONCE(plate->outputs);
	unsigned int channel;
	u8 lit = 0;

	for (channel = 0; channel < RW1063_CHANNELS; channel++)
		if (!(outputs & BIT(pins[channel])))
			lit |= BIT(channel);

	return lit;
}

/* Send the lights that have changed. */
static int rw1063_plate_finish(struct rw1063_bus *bus)
{
	struct rw1063_backpack *backpack = to_rw1063_backpack(bus);
	struct rw1063_plate *plate = backpack->chip_data;
	unsigned long outputs = READ_ONCE(plate->outputs);
	u8 blue = outputs & BIT(PLATE_BLUE_PIN) ? backpack->light : 0;
	int ret = xchg(&plate->error, 0);

	if (!ret && plate->port_a != (u8)outputs) {
		plate->port_a = outputs;
		mutex_lock(&backpack->lock);
		ret = rw1063_mcp_write(rw1063_plate_client(plate), MCP_OLAT, plate->port_a);
		mutex_unlock(&backpack->lock);
	}
	if (ret || backpack->light_level == blue)
		return ret;

	backpack->light_level = blue;

	return rw1063_backpack_write(backpack, 0, backpack->ports[0]);
}

/* Read port A. Needs the lock. A change counts only if the chip still has our settings. */
static int rw1063_plate_read_inputs(struct rw1063_plate *plate)
{
	int inputs = rw1063_mcp_read(rw1063_plate_client(plate), MCP_GPIO), iocon;

	if (inputs < 0 || inputs == plate->inputs)
		return inputs;

	iocon = rw1063_mcp_read(rw1063_plate_client(plate), MCP_IOCON);
	if (iocon != OUR_IOCON)
		return iocon < 0 ? iocon : -ECONNRESET;
	plate->inputs = inputs;

	return inputs;
}

/*
 * Returns the levels of port A, or at once an error while the display is offline. A stuck bus
 * or a chip that has been reset takes the display offline, whose retries then set all up again.
 */
int rw1063_plate_read_keys(struct rw1063_plate *plate)
{
	struct rw1063_backpack *backpack = plate->backpack;
	int ret = -EAGAIN;

	if (rw1063_bus_error(&backpack->bus))
		return ret;

	mutex_lock(&backpack->lock);
	if (plate->ready)
		ret = rw1063_plate_read_inputs(plate);
	if (ret == -ETIMEDOUT || ret == -ECONNRESET) {
		plate->ready = false;
		WRITE_ONCE(plate->error, ret);
		rw1063_request_update(&backpack->bus);
	}
	mutex_unlock(&backpack->lock);

	return ret;
}

/* Clear the BANK bit, when nothing more will be sent. The pins keep their levels. */
static void rw1063_plate_leave(void *data)
{
	struct rw1063_plate *plate = data;

	mutex_lock(&plate->backpack->lock);
	if (plate->banked)
		rw1063_mcp_write(rw1063_plate_client(plate), MCP_IOCON, 0);
	plate->banked = false;
	plate->ready = false;
	mutex_unlock(&plate->backpack->lock);
}

static void rw1063_plate_shutdown(struct rw1063_backpack *backpack)
{
	rw1063_plate_leave(backpack->chip_data);
}

/* Set up the plate's own state. All the lights are off until their LEDs are there. */
static int devm_rw1063_plate_init(struct rw1063_backpack *backpack)
{
	struct device *dev = backpack->bus.dev;
	struct rw1063_plate *plate;

	if (backpack->clients.count != 1)
		return dev_err_probe(dev, -EINVAL, "reg has %u addresses: a plate has one\n",
				     backpack->clients.count);
	if (!rw1063_backpack_can_read(backpack->clients.list[0]))
		return dev_err_probe(dev, -EOPNOTSUPP,
				     "this adapter cannot read the plate: use another I2C bus\n");

	plate = devm_kzalloc(dev, sizeof(*plate), GFP_KERNEL);
	if (!plate)
		return -ENOMEM;

	*plate = (struct rw1063_plate){
		.backpack = backpack, .outputs = ~0UL, .port_a = U8_MAX, .inputs = -1,
	};
	backpack->chip_data = plate;
	backpack->light_level = backpack->light;

	return devm_add_action(dev, rw1063_plate_leave, plate);
}

/* The wiring is that of Adafruit's library. Its blue light takes the backlight's place. */
const struct rw1063_chip rw1063_plate_chip = {
	.name = "an MCP23017",
	.other_overlays = "rw1063-pcf8574 or rw1063-mcp23008",
	.rs_port = 7, .rw_port = 6, .enable_port = 5, .light_port = 0,
	.data_ports = { 4, 3, 2, 1 },
	.head = { PORT_B + MCP_OLAT }, .head_len = 1,
	.read_ports = rw1063_plate_read_ports,
	.drive = rw1063_plate_drive,
	.identify = rw1063_plate_identify,
	.identify_first = true,
	.init = devm_rw1063_plate_init,
	.add_devices = devm_rw1063_plate_add_pins,
	.shutdown = rw1063_plate_shutdown,
	/* Its lights are LEDs, which follow the backlight through a trigger. */
	.lit_leds = rw1063_plate_lit_leds,
	.finish = rw1063_plate_finish,
};
