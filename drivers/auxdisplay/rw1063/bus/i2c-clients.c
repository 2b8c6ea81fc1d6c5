// SPDX-License-Identifier: GPL-2.0
/* What the drivers for native I2C modules and for backpacks share: addresses, clock and limits. */
#include <linux/export.h>
#include <linux/property.h>

#include "i2c-clients.h"

/* Far below any real bus. It keeps the times within 32 bits. */
#define MIN_HZ			1000

/* A Raspberry Pi 5 can clock about 2% faster than nominal, so bytes are paced for 3%. */
#define FASTEST_PERCENT		103

/* Other devices are to get the bus every 5 ms. The rest is for the adapter's overhead. */
#define MAX_TRANSFER_NS		(4500 * NSEC_PER_USEC)

/*
 * Write one message, in a transfer of its own. i2c-bcm2835 can miss a NAK in any
 * message but the last of a transfer, or wait out its timeout after one.
 *
 * On SMBus the first byte takes the place of the command. A single byte needs
 * an adapter that has I2C_FUNC_I2C or I2C_FUNC_SMBUS_WRITE_BYTE.
 */
int rw1063_i2c_write(const struct i2c_client *client, const u8 *bytes, unsigned int len)
{
	int ret;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(client, bytes, len);
		if (ret < 0)
			return ret;

		return ret == len ? 0 : -EIO;
	}

	if (len == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (len == 2 && i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);

	return i2c_smbus_write_i2c_block_data(client, bytes[0], len - 1, bytes + 1);
}
EXPORT_SYMBOL_GPL(rw1063_i2c_write);

/* Behind a mux the clock is that of a parent adapter. Returns 0 if no adapter states it. */
static u32 rw1063_i2c_nominal_hz(struct i2c_adapter *adapter)
{
	struct device *dev;
	u32 hz, fastest = 0;

	for (dev = &adapter->dev; dev; dev = dev->parent)
		if (i2c_verify_adapter(dev) &&
		    !device_property_read_u32(dev, "clock-frequency", &hz))
			fastest = max(fastest, hz);

	return fastest < MIN_HZ ? 0 : fastest;
}

static int rw1063_i2c_read_limits(struct rw1063_i2c_clients *clients, struct i2c_client *client)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	u32 functionality = i2c_get_functionality(client->adapter);
	u32 max_len = 0, slow_byte_ns;

	if (functionality & I2C_FUNC_I2C)
		max_len = RW1063_I2C_MAX_LEN;
	else if (functionality & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		max_len = 1 + I2C_SMBUS_BLOCK_MAX;
	else if (functionality & I2C_FUNC_SMBUS_WRITE_BYTE_DATA)
		max_len = 2;
	if (quirks && quirks->max_write_len)
		max_len = min_t(u32, max_len, quirks->max_write_len);
	if (max_len < 2)
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "this adapter cannot write two bytes at a time: use another I2C bus\n");

	/* An unknown clock is taken as fast for pacing, and as slow for sharing the bus. */
	clients->hz = rw1063_i2c_nominal_hz(client->adapter);
	clients->limits.clock_ns = NSEC_PER_SEC / (clients->hz ?: I2C_MAX_FAST_MODE_FREQ) *
				100 / FASTEST_PERCENT ?: 1;
	slow_byte_ns = RW1063_I2C_BYTE_CLOCKS *
		       DIV_ROUND_UP(NSEC_PER_SEC, clients->hz ?: I2C_MAX_STANDARD_MODE_FREQ);
	/* The address takes one byte of the transfer. */
	clients->limits.max_len = clamp_t(u32, MAX_TRANSFER_NS / slow_byte_ns, 3, max_len + 1) - 1;
	clients->limits.single_bytes = functionality & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_BYTE);

	return 0;
}

/*
 * @client has the first address in "reg". This claims the others, and gives @bus its device
 * and its node. @bus must have its model.
 */
int devm_rw1063_i2c_clients_init(struct rw1063_i2c_clients *clients, struct rw1063_bus *bus,
				 struct i2c_client *client)
{
	u32 addresses[RW1063_MAX_CONTROLLERS];
	struct device *dev = &client->dev;
	unsigned int i;

	strscpy(bus->adapter, dev_name(&client->adapter->dev), sizeof(bus->adapter));
	bus->dev = dev;
	bus->node = devm_rw1063_i2c_describe(client, bus->model);
	if (IS_ERR(bus->node))
		return PTR_ERR(bus->node);

	clients->count = max(device_property_count_u32(dev, "reg"), 1);
	if (clients->count > RW1063_MAX_CONTROLLERS)
		return dev_err_probe(dev, -EINVAL, "reg has %u addresses: give at most %d\n",
				     clients->count, RW1063_MAX_CONTROLLERS);
	device_property_read_u32_array(dev, "reg", addresses, clients->count);

	clients->list[0] = client;
	for (i = 1; i < clients->count; i++) {
		clients->list[i] = addresses[i] > U8_MAX ? ERR_PTR(-EINVAL) :
				   devm_i2c_new_dummy_device(dev, client->adapter, addresses[i]);
		if (IS_ERR(clients->list[i]))
			return dev_err_probe(dev, PTR_ERR(clients->list[i]),
					     "cannot claim 0x%02x: give each controller an address of its own\n",
					     addresses[i]);
	}

	return rw1063_i2c_read_limits(clients, client);
}
EXPORT_SYMBOL_GPL(devm_rw1063_i2c_clients_init);
