// SPDX-License-Identifier: GPL-2.0
/*
 * Packs ops into I2C transfers. No I/O.
 *
 * The controller cannot be asked if it is busy and does not stretch the clock,
 * so the framing itself has to keep the bytes apart.
 */
#include <linux/minmax.h>
#include <linux/time64.h>

#include "i2c-frame.h"

/* The control byte's Co (another control byte follows the next byte) and A0. */
#define CONTROL_MORE	0x80
#define CONTROL_DATA	0x40

/* Eight bits and the acknowledge. A START takes at least one clock more. */
#define BYTE_CLOCKS	9
#define PAIR_CLOCKS	(2 * BYTE_CLOCKS)
#define MESSAGE_CLOCKS	(3 * BYTE_CLOCKS + 1)

/* An address, a control byte and an op. */
#define MESSAGE_BYTES	3

/* Other devices are to get the bus every 5 ms; the rest is for the adapter's overhead. */
#define MAX_TRANSFER_NS	(4500 * NSEC_PER_USEC)

/* From this length a run is shorter with one control byte, though it ends the message. */
#define MIN_BURST	3

void rw1063_i2c_frame_init(struct rw1063_i2c_frame *frame, const struct rw1063_i2c_limits *limits,
			   const struct rw1063_timing *timing)
{
	/* An unknown clock is taken as fast for pacing, and as slow for sharing the bus. */
	u32 clock_ns = NSEC_PER_SEC / (limits->hz ?: RW1063_I2C_MAX_HZ);
	u32 slow_clock_ns = NSEC_PER_SEC / (limits->hz ?: I2C_MAX_STANDARD_MODE_FREQ);
	u32 busy_ns = max(timing->instruction_ns, timing->data_ns);
	u32 clocks = DIV_ROUND_UP(busy_ns, clock_ns);

	frame->limits = *limits;
	frame->limits.max_msgs = min_t(unsigned int, limits->max_msgs, RW1063_I2C_MAX_MSGS);
	frame->timing = timing;
	frame->max_bytes = clamp_t(u32, MAX_TRANSFER_NS / BYTE_CLOCKS / slow_clock_ns,
				   MESSAGE_BYTES, RW1063_I2C_MAX_BYTES);
	/* The op may be taken at its last bit, before the acknowledge. */
	frame->lead_ns = (MESSAGE_BYTES * BYTE_CLOCKS - 1) * clock_ns;

	if (clocks <= BYTE_CLOCKS) {
		frame->spacing = RW1063_I2C_BURST;
		frame->data_ns = BYTE_CLOCKS * clock_ns;
	} else if (clocks <= PAIR_CLOCKS) {
		frame->spacing = RW1063_I2C_PAIR;
		frame->data_ns = PAIR_CLOCKS * clock_ns;
	} else {
		frame->spacing = clocks <= MESSAGE_CLOCKS ? RW1063_I2C_MESSAGE :
							    RW1063_I2C_TRANSFER;
		frame->data_ns = max(MESSAGE_CLOCKS * clock_ns, busy_ns);
	}

	/* To leave a burst takes a new message, and to start the next a control byte. */
	frame->jump_ns = frame->data_ns;
	if (frame->spacing == RW1063_I2C_BURST)
		frame->jump_ns += MESSAGE_CLOCKS * clock_ns;
}

/* Whether a sleep has to follow @op, and so the transfer has to end. */
static bool needs_sleep(const struct rw1063_i2c_frame *frame, u16 op)
{
	return frame->spacing == RW1063_I2C_TRANSFER ||
	       rw1063_busy_ns(frame->timing, op) == frame->timing->clear_ns;
}

/* How many of @ops, at least one and at most @count, are to follow one control byte. */
static unsigned int run_length(const struct rw1063_i2c_frame *frame, const u16 *ops,
			       unsigned int count)
{
	unsigned int run = 1;

	if (frame->spacing != RW1063_I2C_BURST)
		return 1;

	while (run < count && !((ops[run] ^ ops[0]) & RW1063_DATA) &&
	       !needs_sleep(frame, ops[run - 1]))
		run++;

	return run >= MIN_BURST || run == count ? run : 1;
}

/* Make the next transfer. Returns how many of @ops it takes: at least one. */
unsigned int rw1063_i2c_frame_fill(struct rw1063_i2c_frame *frame, u16 address,
				   const u16 *ops, unsigned int count)
{
	unsigned int wire = frame->max_bytes, done = 0;
	/* The message that can take more, and its last control byte. */
	struct i2c_msg *msg = NULL;
	u8 *control = NULL;
	u8 *out = frame->bytes;

	frame->count = 0;
	while (done < count) {
		unsigned int room = msg ? min(wire, frame->limits.max_len - msg->len) : 0;
		unsigned int run;

		if (room >= 2) {
			*control |= CONTROL_MORE;
		} else if (wire >= MESSAGE_BYTES && frame->count < frame->limits.max_msgs) {
			msg = &frame->msgs[frame->count++];
			*msg = (struct i2c_msg){ .addr = address, .buf = out };
			wire--;
			room = min(wire, frame->limits.max_len);
		} else {
			break;
		}

		run = run_length(frame, ops + done, min(count - done, room - 1));
		msg->len += 1 + run;
		wire -= 1 + run;
		if (run > 1 || frame->spacing == RW1063_I2C_MESSAGE)
			msg = NULL;

		control = out++;
		*control = ops[done] & RW1063_DATA ? CONTROL_DATA : 0;
		while (run--)
			*out++ = ops[done++] & 0xff;

		if (needs_sleep(frame, ops[done - 1]))
			break;
	}

	return done;
}
