// SPDX-License-Identifier: GPL-2.0
/* The RW1063's own I2C interface, with up to four controllers as one screen. */
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../compat.h"
#include "i2c-frame.h"
#include "bus.h"

/* SA1 and SA0 choose among the four addresses from here. */
#define FIRST_ADDRESS	0x3c

/* Far below any real bus; keeps the times within 32 bits. */
#define MIN_HZ		1000

struct rw1063_i2c {
	struct rw1063_bus bus;
	struct i2c_client *clients[RW1063_MAX_CONTROLLERS];
	struct rw1063_i2c_frame *frame;
};

static struct rw1063_i2c *to_i2c(struct rw1063_bus *bus)
{
	return container_of(bus, struct rw1063_i2c, bus);
}

/* On SMBus the first control byte takes the place of the command. */
static int transfer(const struct i2c_client *client, struct i2c_msg *msgs, int count)
{
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_transfer(client->adapter, msgs, count);
		if (ret < 0)
			return ret;

		return ret == count ? 0 : -EIO;
	}

	if (msgs->len == 1)
		return i2c_smbus_write_byte(client, msgs->buf[0]);
	if (msgs->len == 2 &&
	    i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(client, msgs->buf[0], msgs->buf[1]);

	return i2c_smbus_write_i2c_block_data(client, msgs->buf[0], msgs->len - 1, msgs->buf + 1);
}

static int rw1063_i2c_send(struct rw1063_bus *bus, unsigned int ctlr, const u16 *ops,
			   unsigned int count)
{
	const struct i2c_client *client = to_i2c(bus)->clients[ctlr];
	struct rw1063_i2c_frame *frame = to_i2c(bus)->frame;

	while (count) {
		unsigned int taken = rw1063_i2c_frame_fill(frame, client->addr, ops, count);
		int ret;

		rw1063_wait_until(ktime_sub_ns(bus->ready_at[ctlr], frame->lead_ns));
		ret = transfer(client, frame->msgs, frame->count);
		if (ret)
			return ret;
		rw1063_hold_off(bus, ctlr, rw1063_busy_ns(frame->timing, ops[taken - 1]));

		ops += taken;
		count -= taken;
	}

	return 0;
}

/*
 * The controller cannot be read, so write a control byte with nothing after it.
 * An adapter that cannot send so little gets an instruction that changes nothing.
 */
static int rw1063_i2c_ping(struct rw1063_bus *bus, unsigned int ctlr)
{
	const struct i2c_client *client = to_i2c(bus)->clients[ctlr];
	const u16 op = RW1063_ENTRY_INCREMENT;
	u8 control = 0;
	struct i2c_msg msg = { .addr = client->addr, .len = 1, .buf = &control };

	if (i2c_get_functionality(client->adapter) & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_BYTE))
		return transfer(client, &msg, 1);

	return rw1063_i2c_send(bus, ctlr, &op, 1);
}

static int rw1063_i2c_check(struct rw1063_bus *bus, unsigned int ctlr)
{
	unsigned int address = to_i2c(bus)->clients[ctlr]->addr;
	unsigned int others[RW1063_MAX_CONTROLLERS - 1], i;
	int ret = rw1063_i2c_ping(bus, ctlr);

	if (!ret)
		return 0;

	for (i = 0; i < ARRAY_SIZE(others); i++)
		others[i] = FIRST_ADDRESS + i + (FIRST_ADDRESS + i >= address);

	/* The driver core adds a line of its own to any error but this one. */
	return dev_err_probe(bus->dev, -ENXIO,
			     "nothing answers at 0x%02x (%d): try addr=0x%02x, 0x%02x or 0x%02x, and check that CSB is grounded\n",
			     address, ret, others[0], others[1], others[2]);
}

static const struct rw1063_bus_ops rw1063_i2c_ops = {
	.send = rw1063_i2c_send,
	.check = rw1063_i2c_check,
	.ping = rw1063_i2c_ping,
};

/* Behind a mux the clock is a parent's. Returns 0 if no adapter states it. */
static u32 nominal_hz(struct i2c_adapter *adapter)
{
	struct device *dev;
	u32 hz, fastest = 0;

	for (dev = &adapter->dev; dev; dev = dev->parent)
		if (i2c_verify_adapter(dev) &&
		    !device_property_read_u32(dev, "clock-frequency", &hz))
			fastest = max(fastest, hz);

	return fastest < MIN_HZ ? 0 : fastest;
}

static int read_limits(struct i2c_client *client, struct rw1063_i2c_limits *limits)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	u32 functionality = i2c_get_functionality(client->adapter);

	limits->hz = nominal_hz(client->adapter);
	limits->max_msgs = 1;
	limits->max_len = 0;

	if (functionality & I2C_FUNC_I2C) {
		limits->max_msgs = RW1063_I2C_MAX_MSGS;
		limits->max_len = RW1063_I2C_MAX_BYTES;
	} else if (functionality & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		limits->max_len = 1 + I2C_SMBUS_BLOCK_MAX;
	} else if (functionality & I2C_FUNC_SMBUS_WRITE_BYTE_DATA) {
		limits->max_len = 2;
	}

	if (quirks) {
		limits->max_len = min_t(u32, limits->max_len, quirks->max_write_len ?: U16_MAX);
		limits->max_msgs = min_t(u32, limits->max_msgs, quirks->max_num_msgs ?: U16_MAX);
		if (quirks->flags & (I2C_AQ_COMB | I2C_AQ_NO_REP_START))
			limits->max_msgs = 1;
	}

	if (limits->max_len < 2)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "this adapter cannot write two bytes at a time: use another I2C bus\n");
	if (limits->hz > RW1063_I2C_MAX_HZ)
		return dev_err_probe(&client->dev, -EINVAL,
				     "the bus runs at %u Hz: lower its clock-frequency to %u or less\n",
				     limits->hz, RW1063_I2C_MAX_HZ);

	return 0;
}

/* "reg" lists the controllers from top to bottom; the I2C core took the first. */
static int get_clients(struct i2c_client *client, struct rw1063_i2c *i2c)
{
	u32 addresses[RW1063_MAX_CONTROLLERS] = { client->addr };
	struct device *dev = &client->dev;
	int i, count;

	count = max(device_property_count_u32(dev, "reg"), 1);
	if (count > RW1063_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL, "reg has %d addresses: give at most %d\n",
				     count, RW1063_MAX_CONTROLLERS);
	device_property_read_u32_array(dev, "reg", addresses, count);

	for (i = 0; i < count; i++) {
		if (addresses[i] - FIRST_ADDRESS >= RW1063_MAX_CONTROLLERS)
			return dev_err_probe(dev, -EINVAL,
					     "0x%02x is not an RW1063's address: use 0x3c to 0x3f, or for a backpack the rw1063-pcf8574 overlay\n",
					     addresses[i]);

		if (i)
			client = devm_i2c_new_dummy_device(dev, client->adapter, addresses[i]);
		if (IS_ERR(client))
			return dev_err_probe(dev, PTR_ERR(client),
					     "cannot claim 0x%02x: give each controller an address of its own\n",
					     addresses[i]);
		i2c->clients[i] = client;
	}
	i2c->bus.controllers = count;

	return 0;
}

static int rw1063_i2c_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct rw1063_i2c_limits limits;
	struct rw1063_i2c *i2c;
	int ret;

	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;

	i2c->frame = devm_kzalloc(dev, sizeof(*i2c->frame), GFP_KERNEL);
	if (!i2c->frame)
		return -ENOMEM;

	i2c->bus.dev = dev;
	i2c->bus.ops = &rw1063_i2c_ops;

	ret = get_clients(client, i2c);
	if (ret)
		return ret;

	ret = read_limits(client, &limits);
	if (ret)
		return ret;

	ret = rw1063_read_config(&i2c->bus);
	if (ret)
		return ret;

	rw1063_i2c_frame_init(i2c->frame, &limits, &i2c->bus.config.timing);
	i2c->bus.data_ns = i2c->frame->data_ns;
	i2c->bus.jump_ns = i2c->frame->jump_ns;

	return devm_rw1063_register(&i2c->bus);
}

static void rw1063_i2c_shutdown(struct i2c_client *client)
{
	rw1063_shutdown(&client->dev);
}

static const struct of_device_id rw1063_i2c_of_ids[] = {
	{ .compatible = RW1063_COMPATIBLE },
	{ }
};
MODULE_DEVICE_TABLE(of, rw1063_i2c_of_ids);

static struct i2c_driver rw1063_i2c_driver = {
	.driver = {
		.name = "rw1063-i2c",
		.of_match_table = rw1063_i2c_of_ids,
		.pm = pm_sleep_ptr(&rw1063_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
	.rw1063_i2c_probe_member = rw1063_i2c_probe,
	.shutdown = rw1063_i2c_shutdown,
};
module_i2c_driver(rw1063_i2c_driver);

MODULE_DESCRIPTION("RW1063 character LCDs on I2C");
MODULE_LICENSE("GPL");
