// SPDX-License-Identifier: GPL-2.0
/* Faults on the bus and in the controller, and how much of the bus an update takes. */
#include "rig.h"

/* A page with a glyph, a shift and a cursor, so that every kind of instruction is needed. */
#define SCENE		"\f\e[LRab€\ncd\e[LC"
#define SCENE_GLASS	" ab{07081e081e080700}| cd|"
#define SCENE_MODES	"on 2-line cursor@42"

KUNIT_ARRAY_PARAM(sheet, rig_sheets, rig_describe_sheet);

/* Only I2C can refuse a byte. Each of these has a framing of its own. */
static const struct i2c_case {
	unsigned int sheet;
	u32 hz;
} i2c_cases[] = {
	{ MC22005A6W, 100000 }, { WH1604A2, 400000 }, { MC21605C6W, 400000 }, { BACKPACK, 100000 },
};

static void describe(const struct i2c_case *param, char *description)
{
	snprintf(description, KUNIT_PARAM_DESC_SIZE, "%s at %u kHz", rig_sheets[param->sheet].title,
		 param->hz / 1000);
}

KUNIT_ARRAY_PARAM(i2c, i2c_cases, describe);

static struct rig *bind_i2c(struct kunit *test)
{
	const struct i2c_case *param = test->param_value;
	struct rig *rig = rig_wire(test, &rig_sheets[param->sheet]);

	rig->hz = param->hz;
	rig_bind(rig);

	return rig;
}

static bool shows_the_scene(struct rig *rig)
{
	return !strcmp(rig_glass(rig, 2), SCENE_GLASS) && !strcmp(rig_modes(rig), SCENE_MODES);
}

static void a_nak_at_any_byte_is_made_good(struct kunit *test)
{
	struct rig *rig = bind_i2c(test);
	unsigned int byte;
	char errors[12];

	for (byte = 1; ; byte++) {
		/* Other glyphs take all the slots, so that the scene has to load its own again. */
		rig_put(rig, "\fíîïòóôõù\e[Lc");
		rig->nak_at = byte;
		rig_send(rig, SCENE);
		if (rig_store(rig, "sync", "1") < 0)
			KUNIT_ASSERT_GT(test, rig_store(rig, "sync", "1"), 0);
		KUNIT_ASSERT_TRUE_MSG(test, shows_the_scene(rig), "byte %u: %s", byte,
				      rig_glass(rig, 2));
		if (rig->nak_at)
			break;

		snprintf(errors, sizeof(errors), "%u", byte);
		KUNIT_ASSERT_STREQ(test, rig_show(rig, "errors"), errors);
	}
	rig->nak_at = 0;
	KUNIT_EXPECT_GT(test, byte, 20);
}

static void a_module_that_comes_back_shows_the_latest_screen(struct kunit *test)
{
	struct rig *rig = bind_i2c(test);

	WRITE_ONCE(rig->absent, true);
	rig_send(rig, "old");
	KUNIT_EXPECT_LT(test, rig_store(rig, "sync", "1"), 0);
	KUNIT_EXPECT_STREQ(test, rig_show(rig, "state"), "offline");
	rig_send(rig, SCENE);
	msleep(100);

	/* It has been without power. The driver has to find it by itself. */
	i2c_lock_bus(&rig->adapter, I2C_LOCK_ROOT_ADAPTER);
	rig_power_on(rig, rig->model.sheet);
	WRITE_ONCE(rig->absent, false);
	i2c_unlock_bus(&rig->adapter, I2C_LOCK_ROOT_ADAPTER);
	AWAIT(test, shows_the_scene(rig) && !strcmp(rig_show(rig, "state"), "ok"));
}

static void the_refresh_repairs_a_scrambled_controller(struct kunit *test)
{
	struct rig *rig = rig_wire(test, test->param_value);
	unsigned int ops, round;
	u32 seed;

	rig_bind(rig);
	rig_put(rig, SCENE);
	for (seed = 0; seed < 3; seed++) {
		model_scramble(&rig->model, seed);
		KUNIT_ASSERT_FALSE(test, shows_the_scene(rig));
		rig_store(rig, "refresh_interval", "1");
		AWAIT(test, shows_the_scene(rig));
		rig_store(rig, "refresh_interval", "0");
	}
	KUNIT_EXPECT_STREQ(test, rig_show(rig, "errors"), "0");

	/* Only a parallel controller that is out of step may be busy at the wrong times. */
	if (rig->model.sheet->bus != ON_I2C && rig->model.sheet->bus != ON_SPI)
		rig->model.faults = 0;

	/* The refresh goes on by itself. A sync waits for the end of one that has begun. */
	rig_store(rig, "refresh_interval", "1");
	for (round = 0; round < 2; round++) {
		ops = READ_ONCE(rig->model.ops);
		AWAIT(test, READ_ONCE(rig->model.ops) != ops);
		rig_store(rig, "sync", "1");
	}
	rig_store(rig, "refresh_interval", "0");
	KUNIT_EXPECT_TRUE(test, shows_the_scene(rig));
}

/* A pulse of E is two bytes, and a character is two pulses. */
static void a_backpack_takes_a_run_of_text_in_one_burst(struct kunit *test)
{
	struct rig *rig = rig_wire(test, &rig_sheets[BACKPACK]);

	rig_bind(rig);
	rig_put(rig, "x");
	rig->transfers = 0;
	rig->bytes = 0;
	rig_put(rig, "ABCDEFGHIJ");
	expect_glass(rig, "xABCDEFGHIJ||");
	KUNIT_EXPECT_EQ(test, rig->transfers, 1);
	KUNIT_EXPECT_EQ(test, rig->bytes, 40);
}

/* Other devices are to get the bus every 5 ms, and shorter bursts would waste it. */
static void a_backpacks_bursts_are_just_under_5_ms(struct kunit *test)
{
	struct rig *rig = rig_wire(test, &rig_sheets[BACKPACK]);

	rig_bind(rig);
	rig_put(rig, "abcdefghijklmnopqrst\nABCDEFGHIJKLMNOPQRST\n0123456789\nàáâãèéêë");
	expect_glass(rig, "abcdefghijklmnopqrst|ABCDEFGHIJKLMNOPQRST|");
	KUNIT_EXPECT_GT(test, rig->longest_ns, 4 * NSEC_PER_MSEC);
	KUNIT_EXPECT_LT(test, rig->longest_ns, 5 * NSEC_PER_MSEC);
}

static struct kunit_case recovery_cases[] = {
	KUNIT_CASE_PARAM(a_nak_at_any_byte_is_made_good, i2c_gen_params),
	KUNIT_CASE_PARAM(a_module_that_comes_back_shows_the_latest_screen, i2c_gen_params),
	KUNIT_CASE_PARAM(the_refresh_repairs_a_scrambled_controller, sheet_gen_params),
	KUNIT_CASE(a_backpack_takes_a_run_of_text_in_one_burst),
	KUNIT_CASE(a_backpacks_bursts_are_just_under_5_ms),
	{ }
};

static struct kunit_suite recovery_suite = {
	.name = "rw1063-recovery", .init = rig_init, .exit = rig_exit, .test_cases = recovery_cases,
};

kunit_test_suite(recovery_suite);
