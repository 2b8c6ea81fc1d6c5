// SPDX-License-Identifier: GPL-2.0
/*
 * Packs ops into I2C messages. This file does no I/O.
 *
 * The controller cannot be asked whether it is busy, and does not stretch the
 * clock, so the framing itself has to keep the ops apart. At 400 kHz a byte takes
 * 22.5 us, which is less than even a fast controller may need.
 */
#include <linux/minmax.h>

#include "i2c-frame.h"

/* The control byte's Co bit, which promises another control byte after one op, and its A0 bit. */
#define CONTROL_MORE	0x80
#define CONTROL_DATA	0x40

#define PAIR_CLOCKS	(2 * RW1063_I2C_BYTE_CLOCKS)
/* A START, the address, a control byte, an op and a STOP. */
#define TRANSFER_CLOCKS	(3 * RW1063_I2C_BYTE_CLOCKS + 2)

/*
 * From a transfer's last clock to the next one's first, the I2C specification's fast mode
 * has at least a low clock, a STOP's set-up, a free bus and a START's hold.
 */
#define STOP_TO_START_NS	(1300 + 600 + 1300 + 600)

/* A run of this length is shorter with one control byte, even though that ends the message. */
#define MIN_BURST	3

void rw1063_i2c_frame_init(struct rw1063_i2c_frame *frame, const struct rw1063_i2c_limits *limits,
			   const struct rw1063_timing *timing)
{
	u32 busy_ns = max(timing->instruction_ns, timing->data_ns);
	u32 clock_ns = limits->clock_ns;

	frame->timing = timing;
	frame->max_len = limits->max_len;
	frame->lead_ns = 3 * RW1063_I2C_BYTE_CLOCKS * clock_ns + STOP_TO_START_NS;

	if (busy_ns <= RW1063_I2C_BYTE_CLOCKS * clock_ns) {
		frame->spacing = RW1063_I2C_BURST;
		frame->data_ns = RW1063_I2C_BYTE_CLOCKS * clock_ns;
	} else if (busy_ns <= PAIR_CLOCKS * clock_ns) {
		frame->spacing = RW1063_I2C_PAIR;
		frame->data_ns = PAIR_CLOCKS * clock_ns;
	} else {
		frame->spacing = RW1063_I2C_TRANSFER;
		frame->data_ns = max(TRANSFER_CLOCKS * clock_ns, busy_ns);
	}

	/* Leaving a burst takes a new transfer, and starting the next takes a control byte. */
	frame->jump_ns = frame->data_ns;
	if (frame->spacing == RW1063_I2C_BURST)
		frame->jump_ns += TRANSFER_CLOCKS * clock_ns;
}

/* Whether @op keeps the controller busy for longer than the framing allows for. */
static bool rw1063_i2c_op_is_slow(const struct rw1063_i2c_frame *frame, u16 op)
{
	return frame->spacing == RW1063_I2C_TRANSFER ||
	       rw1063_busy_ns(frame->timing, op) == frame->timing->clear_ns;
}

/* How many of @ops, at least one and at most @count, are to follow one control byte. */
static unsigned int rw1063_i2c_run_length(const struct rw1063_i2c_frame *frame, const u16 *ops,
					  unsigned int count)
{
	unsigned int run = 1;

	if (frame->spacing != RW1063_I2C_BURST)
		return 1;

	while (run < count && !((ops[run] ^ ops[0]) & RW1063_DATA) &&
	       !rw1063_i2c_op_is_slow(frame, ops[run - 1]))
		run++;

	return run >= MIN_BURST || run == count ? run : 1;
}

/* Make the next message. Returns how many of @ops it holds, which is at least one. */
unsigned int rw1063_i2c_frame_fill(struct rw1063_i2c_frame *frame, const u16 *ops,
				   unsigned int count)
{
	unsigned int done = 0, run, i;
	u8 *control;

	frame->len = 0;
	for (;;) {
		control = &frame->bytes[frame->len++];
		*control = ops[done] & RW1063_DATA ? CONTROL_DATA : 0;

		run = rw1063_i2c_run_length(frame, ops + done,
					    min(count - done, frame->max_len - frame->len));
		for (i = 0; i < run; i++)
			frame->bytes[frame->len++] = ops[done++] & 0xff;

		/* No control byte can follow a burst. */
		if (run > 1 || done == count || frame->len + 2 > frame->max_len ||
		    rw1063_i2c_op_is_slow(frame, ops[done - 1]))
			return done;
		*control |= CONTROL_MORE;
	}
}
