/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_I2C_FRAME_H
#define RW1063_I2C_FRAME_H

#include "../controller/instructions.h"

/* Eight bits and the acknowledge. */
#define RW1063_I2C_BYTE_CLOCKS	9

/* The longest message that a transfer's share of the bus allows, at 400 kHz. */
#define RW1063_I2C_MAX_LEN	200

/**
 * struct rw1063_i2c_limits - what an adapter can do
 * @clock_ns: the shortest that its clock's period can be
 * @max_len: the longest message, from 2 to RW1063_I2C_MAX_LEN
 * @single_bytes: it can also send a message of one byte
 */
struct rw1063_i2c_limits {
	u32 clock_ns;
	unsigned int max_len;
	bool single_bytes;
};

/**
 * enum rw1063_i2c_spacing - how ops are kept far enough apart
 * @RW1063_I2C_BURST: a byte takes long enough, so a run of ops shares one control byte
 * @RW1063_I2C_PAIR: each op has a control byte before it
 * @RW1063_I2C_TRANSFER: each op has a transfer of its own
 */
enum rw1063_i2c_spacing {
	RW1063_I2C_BURST,
	RW1063_I2C_PAIR,
	RW1063_I2C_TRANSFER,
};

/**
 * struct rw1063_i2c_frame - one message, and the rules for making it
 * @timing: the controller's execution times
 * @max_len: the longest message
 * @spacing: the shortest framing that loses no op
 * @lead_ns: the least time from a transfer's last op to the first op of the next
 * @data_ns: as in struct rw1063_bus
 * @jump_ns: as in struct rw1063_bus
 * @len: the length of the message
 * @bytes: the message
 */
struct rw1063_i2c_frame {
	const struct rw1063_timing *timing;
	unsigned int max_len;
	enum rw1063_i2c_spacing spacing;
	u32 lead_ns;
	u32 data_ns;
	u32 jump_ns;
	unsigned int len;
	u8 bytes[RW1063_I2C_MAX_LEN];
};

void rw1063_i2c_frame_init(struct rw1063_i2c_frame *frame, const struct rw1063_i2c_limits *limits,
			   const struct rw1063_timing *timing);
unsigned int rw1063_i2c_frame_fill(struct rw1063_i2c_frame *frame, const u16 *ops,
				   unsigned int count);

#endif
