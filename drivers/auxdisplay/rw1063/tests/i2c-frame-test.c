// SPDX-License-Identifier: GPL-2.0
/* I2C framing and pacing. */
#include <kunit/test.h>
#include <linux/prandom.h>

#include "../bus/i2c-frame.h"

#define D(byte)	(0x100 | (byte))

static const struct rw1063_timing fast_part = { 26300, 26300, 1080000 };
static const struct rw1063_timing slow_part = { 68200, 68200, 2810000 };
static const struct rw1063_timing slower_part = { 100000, 100000, 4000000 };

static struct rw1063_i2c_frame *new_frame(struct kunit *test)
{
	struct rw1063_i2c_frame *frame = kunit_kzalloc(test, sizeof(*frame), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, frame);

	return frame;
}

/* The clock's period in nanoseconds. */
#define KHZ_100	10000
#define KHZ_400	2500

/* Messages in hex, with "," after each. */
static const struct frame_case {
	const char *name;
	struct rw1063_i2c_limits limits;
	const struct rw1063_timing *timing;
	u16 ops[8];
	const char *wire;
} frame_cases[] = {
	{ "a burst at 100 kHz", { KHZ_100, 99 }, &slow_part,
	  { 0x80, D(1), D(2), D(3), 0xc0, D(4) }, "808040010203,80c04004," },
	{ "short runs do not end the message", { KHZ_100, 99 }, &fast_part,
	  { D(1), D(2), 0xc0, D(4), D(5) }, "c001c00280c0400405," },
	{ "pairs at 400 kHz", { KHZ_400, 99 }, &fast_part,
	  { 0x80, D(1), D(2), D(3) }, "8080c001c0024003," },
	{ "transfers at 400 kHz for 210 kHz", { KHZ_400, 99 }, &slow_part,
	  { 0x80, D(1), D(2) }, "0080,4001,4002," },
	{ "Clear and Home end a message", { KHZ_100, 99 }, &fast_part,
	  { 0x38, 0x06, 0x02, 0x01, D(1) }, "00380602,0001,4001," },
	{ "the adapter's limit holds", { KHZ_100, 3 }, &fast_part,
	  { D(1), D(2), D(3), D(4), D(5) }, "400102,400304,4005," },
};

static void describe(const struct frame_case *param, char *description)
{
	strscpy(description, param->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(frame, frame_cases, describe);

static void ops_become_messages(struct kunit *test)
{
	const struct frame_case *param = test->param_value;
	struct rw1063_i2c_frame *frame = new_frame(test);
	unsigned int count = 0, done = 0;
	char wire[128], *at = wire;

	while (param->ops[count])
		count++;

	rw1063_i2c_frame_init(frame, &param->limits, param->timing);
	while (done < count) {
		done += rw1063_i2c_frame_fill(frame, param->ops + done, count - done);
		at += sprintf(at, "%*phN,", frame->len, frame->bytes);
	}
	KUNIT_EXPECT_STREQ(test, (char *)wire, param->wire);
}

/* Receive a message as the controller would. Returns how many ops were right and in time. */
static unsigned int receive(const struct rw1063_i2c_frame *frame, u32 clock_ns, const u16 *ops)
{
	unsigned int at, taken = 0;
	bool want_control = true;
	u32 now = 0, ready = 0;
	u8 control = 0;

	for (at = 0; at < frame->len; at++) {
		now += 9 * clock_ns;
		if (want_control) {
			control = frame->bytes[at];
			want_control = false;
			continue;
		}
		if (now < ready || ops[taken] != ((control & 0x40) << 2 | frame->bytes[at]))
			break;
		ready = now + (ops[taken++] == 1 ? frame->timing->clear_ns :
						   frame->timing->data_ns);
		want_control = control & 0x80;
	}

	return taken;
}

static void any_ops_arrive_whole_and_in_time(struct kunit *test)
{
	static const u32 clocks[] = { 10000, 100000, 130000, 263000, 342000, 400000 };
	const struct rw1063_timing *parts[] = { &fast_part, &slow_part, &slower_part };
	struct rw1063_i2c_frame *frame = new_frame(test);
	unsigned int round, i, taken;
	struct rnd_state random;
	u16 ops[200];

	prandom_seed_state(&random, 1);
	for (round = 0; round < 180; round++) {
		struct rw1063_i2c_limits limits = {
			.clock_ns = 1000000000 / clocks[round % 6],
			.max_len = 2 + prandom_u32_state(&random) % (round % 5 ? 199 : 5),
		};

		for (i = 0; i < ARRAY_SIZE(ops); i++) {
			u32 dice = prandom_u32_state(&random) % 400;

			ops[i] = !dice ? 1 : dice < round ? 0x80 + i % 40 : D(i);
		}

		rw1063_i2c_frame_init(frame, &limits, parts[round / 6 % 3]);
		for (i = 0; i < ARRAY_SIZE(ops); i += taken) {
			taken = rw1063_i2c_frame_fill(frame, ops + i, ARRAY_SIZE(ops) - i);
			KUNIT_ASSERT_GT(test, taken, 0);
			KUNIT_ASSERT_LE(test, frame->len, limits.max_len);
			KUNIT_ASSERT_EQ(test, receive(frame, limits.clock_ns, ops + i), taken);
		}
	}
}

static struct kunit_case i2c_frame_cases[] = {
	KUNIT_CASE_PARAM(ops_become_messages, frame_gen_params),
	KUNIT_CASE(any_ops_arrive_whole_and_in_time),
	{ }
};

static struct kunit_suite i2c_suite = { .name = "rw1063-i2c-frame", .test_cases = i2c_frame_cases };
kunit_test_suite(i2c_suite);
