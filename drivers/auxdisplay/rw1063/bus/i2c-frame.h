/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_I2C_FRAME_H
#define RW1063_I2C_FRAME_H

#include <linux/i2c.h>

#include "../controller/instructions.h"

/* The fastest clock that the RW1063 datasheet allows. */
#define RW1063_I2C_MAX_HZ	I2C_MAX_FAST_MODE_FREQ

/* Enough for the longest transfer at that clock, and for a 16x2 page of messages. */
#define RW1063_I2C_MAX_BYTES	200
#define RW1063_I2C_MAX_MSGS	40

/**
 * enum rw1063_i2c_spacing - how bytes are kept far enough apart
 * @RW1063_I2C_BURST: they need not be: a run of them shares one control byte
 * @RW1063_I2C_PAIR: a control byte before each
 * @RW1063_I2C_MESSAGE: a repeated START, the address and a control byte
 * @RW1063_I2C_TRANSFER: a transfer for each, and a sleep
 */
enum rw1063_i2c_spacing {
	RW1063_I2C_BURST,
	RW1063_I2C_PAIR,
	RW1063_I2C_MESSAGE,
	RW1063_I2C_TRANSFER,
};

/**
 * struct rw1063_i2c_limits - what an adapter can do
 * @hz: its nominal clock, or 0 if that is unknown
 * @max_len: the longest message, at least 2
 * @max_msgs: the most messages in a transfer, at least 1
 */
struct rw1063_i2c_limits {
	u32 hz;
	unsigned int max_len;
	unsigned int max_msgs;
};

/**
 * struct rw1063_i2c_frame - one transfer, and the rules for making it
 * @limits: the adapter's
 * @timing: the controller's
 * @spacing: the shortest framing that loses no byte
 * @max_bytes: the most bytes on the wire in a transfer, addresses included
 * @lead_ns: the least time from the start of a transfer to its first op
 * @data_ns: as in struct rw1063_costs
 * @jump_ns: as in struct rw1063_costs
 * @msgs: the transfer
 * @count: the number of @msgs
 * @bytes: their contents
 */
struct rw1063_i2c_frame {
	struct rw1063_i2c_limits limits;
	const struct rw1063_timing *timing;
	enum rw1063_i2c_spacing spacing;
	unsigned int max_bytes;
	u32 lead_ns;
	u32 data_ns;
	u32 jump_ns;
	struct i2c_msg msgs[RW1063_I2C_MAX_MSGS];
	unsigned int count;
	u8 bytes[RW1063_I2C_MAX_BYTES];
};

void rw1063_i2c_frame_init(struct rw1063_i2c_frame *frame, const struct rw1063_i2c_limits *limits,
			   const struct rw1063_timing *timing);
unsigned int rw1063_i2c_frame_fill(struct rw1063_i2c_frame *frame, u16 address,
				   const u16 *ops, unsigned int count);

#endif
