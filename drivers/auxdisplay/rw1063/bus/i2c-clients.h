/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_I2C_CLIENTS_H
#define RW1063_I2C_CLIENTS_H

#include <linux/i2c.h>

#include "../controller/bus.h"
#include "i2c-frame.h"

/**
 * struct rw1063_i2c_clients - the I2C addresses of a display, and what their adapter can do
 * @list: one for each address in "reg", from the top of the screen to the bottom
 * @count: their number
 * @hz: the adapter's nominal clock, or 0 if that is unknown
 * @limits: what follows from that clock and the adapter's quirks
 */
struct rw1063_i2c_clients {
	struct i2c_client *list[RW1063_MAX_CONTROLLERS];
	unsigned int count;
	u32 hz;
	struct rw1063_i2c_limits limits;
};

struct fwnode_handle *devm_rw1063_i2c_describe(struct i2c_client *client,
					       const struct rw1063_model *model);
int devm_rw1063_i2c_clients_init(struct rw1063_i2c_clients *clients, struct rw1063_bus *bus,
				 struct i2c_client *client);
int rw1063_i2c_write(const struct i2c_client *client, const u8 *bytes, unsigned int len);

#endif
