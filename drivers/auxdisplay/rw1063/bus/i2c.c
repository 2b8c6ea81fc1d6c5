// SPDX-License-Identifier: GPL-2.0
/* Controllers with an I2C interface of their own, up to four of them as one screen. */
#include <linux/module.h>

#include "../compat.h"
#include "../controller/bus.h"
#include "i2c-clients.h"

/* The fastest clock that the RW1063 datasheet allows. */
#define MAX_HZ		I2C_MAX_FAST_MODE_FREQ

struct rw1063_i2c {
	struct rw1063_bus bus;
	struct rw1063_i2c_clients clients;
	struct rw1063_i2c_frame frame;
};

static struct rw1063_i2c *to_rw1063_i2c(struct rw1063_bus *bus)
{
	return container_of(bus, struct rw1063_i2c, bus);
}

static int rw1063_i2c_send(struct rw1063_bus *bus, unsigned int ctlr, const u16 *ops,
			   unsigned int count)
{
	const struct i2c_client *client = to_rw1063_i2c(bus)->clients.list[ctlr];
	struct rw1063_i2c_frame *frame = &to_rw1063_i2c(bus)->frame;

	while (count) {
		unsigned int taken = rw1063_i2c_frame_fill(frame, ops, count);
		int ret;

		rw1063_wait_until(ktime_sub_ns(bus->ready_at[ctlr], frame->lead_ns));
		ret = rw1063_i2c_write(client, frame->bytes, frame->len);
		if (ret)
			return ret;
		rw1063_hold_off(bus, ctlr, rw1063_busy_ns(frame->timing, ops[taken - 1]));

		ops += taken;
		count -= taken;
	}

	return 0;
}

static void rw1063_i2c_explain(struct rw1063_bus *bus, unsigned int address, int error)
{
	const struct rw1063_variant *variant = bus->config.variant;
	char others[RW1063_MAX_CONTROLLERS * sizeof(" or 0x3c")] = "";
	unsigned int i, len = 0;

	for (i = variant->first_address; i < variant->first_address + variant->addresses; i++)
		if (i != address)
			len += scnprintf(others + len, sizeof(others) - len, "%s0x%02x",
					 len ? " or " : "", i);

	dev_err_probe(bus->dev, -ENXIO, "nothing answers at 0x%02x (%d): %s%s%s%s\n",
		      address, error, len ? "try addr=" : "", others, len ? ", and " : "",
		      variant->absent_hint ?: "check the wiring");
}

/*
 * The controller cannot be read, so write a control byte with no op after it. An
 * adapter that cannot send so little sends an instruction that changes nothing.
 */
static int rw1063_i2c_detect(struct rw1063_bus *bus, unsigned int ctlr, bool explain)
{
	const struct rw1063_i2c_clients *clients = &to_rw1063_i2c(bus)->clients;
	const u16 op = RW1063_ENTRY_INCREMENT;
	u8 control = 0;
	int ret;

	if (clients->limits.single_bytes)
		ret = rw1063_i2c_write(clients->list[ctlr], &control, 1);
	else
		ret = rw1063_i2c_send(bus, ctlr, &op, 1);
	if (ret && ret != -ETIMEDOUT && explain)
		rw1063_i2c_explain(bus, clients->list[ctlr]->addr, ret);

	return ret;
}

static const struct rw1063_bus_ops rw1063_i2c_ops = {
	.interface = RW1063_ON_I2C,
	.send = rw1063_i2c_send,
	.detect = rw1063_i2c_detect,
};

static int rw1063_i2c_check_clients(struct rw1063_i2c *i2c)
{
	const struct rw1063_i2c_clients *clients = &i2c->clients;
	unsigned int i, address;

	for (i = 0; i < clients->count; i++) {
		address = clients->list[i]->addr;
		if (address < RW1063_FIRST_ADDRESS || address > RW1063_LAST_ADDRESS)
			return dev_err_probe(i2c->bus.dev, -EINVAL,
					     "0x%02x is not an %s's address: use 0x3c to 0x3f, or for a backpack the rw1063-pcf8574 overlay\n",
					     address, i2c->bus.config.variant->name);
	}

	if (clients->hz > MAX_HZ)
		return dev_err_probe(i2c->bus.dev, -EINVAL,
				     "the bus runs at %u Hz: lower its clock-frequency to %u or less\n",
				     clients->hz, MAX_HZ);

	return 0;
}

static const struct of_device_id rw1063_i2c_of_ids[] = {
	RW1063_MODELS(RW1063_OF_ID),
	{ }
};
MODULE_DEVICE_TABLE(of, rw1063_i2c_of_ids);

/* new_device takes an overlay's name, and a compatible with or without its vendor. */
#define FULL_NAME_ID(vendor, part, ...)	RW1063_NAME_ID("", vendor "," part, __VA_ARGS__)

static const struct i2c_device_id rw1063_i2c_ids[] = {
	RW1063_NAME_ID("", "rw1063-i2c", RW1063_RW1063),
	RW1063_MODELS(RW1063_NAME_ID),
	RW1063_MODELS(FULL_NAME_ID),
	{ }
};
MODULE_DEVICE_TABLE(i2c, rw1063_i2c_ids);

static int rw1063_i2c_probe(struct i2c_client *client)
{
	struct rw1063_i2c *i2c;
	int ret;

	/* A backpack's node may also name the controller that is behind it. */
	if (device_property_match_string(&client->dev, "compatible", PCF8574_COMPATIBLE) >= 0 ||
	    device_property_match_string(&client->dev, "compatible", MCP23008_COMPATIBLE) >= 0)
		return -ENODEV;

	i2c = devm_kzalloc(&client->dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->bus.model = rw1063_i2c_match_data(client, rw1063_i2c_ids);
	if (!i2c->bus.model)
		return -ENODEV;

	ret = devm_rw1063_i2c_clients_init(&i2c->clients, &i2c->bus, client);
	if (ret)
		return ret;

	i2c->bus.ops = &rw1063_i2c_ops;
	i2c->bus.controllers = i2c->clients.count;

	ret = rw1063_read_config(&i2c->bus);
	if (ret)
		return ret;

	ret = rw1063_i2c_check_clients(i2c);
	if (ret)
		return ret;

	rw1063_i2c_frame_init(&i2c->frame, &i2c->clients.limits, &i2c->bus.config.timing);
	i2c->bus.data_ns = i2c->frame.data_ns;
	i2c->bus.jump_ns = i2c->frame.jump_ns;

	return devm_rw1063_register(&i2c->bus);
}

static void rw1063_i2c_shutdown(struct i2c_client *client)
{
	rw1063_shutdown(&client->dev);
}

static struct i2c_driver rw1063_i2c_driver = {
	.driver = {
		.name = "rw1063-i2c",
		.of_match_table = rw1063_i2c_of_ids,
		.pm = pm_sleep_ptr(&rw1063_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
	.id_table = rw1063_i2c_ids,
	.rw1063_i2c_probe_member = rw1063_i2c_probe,
	.shutdown = rw1063_i2c_shutdown,
};
module_i2c_driver(rw1063_i2c_driver);

MODULE_DESCRIPTION("RW1063, ST7032, AiP31068 and US2066 character displays on I2C");
MODULE_LICENSE("GPL");
