// SPDX-License-Identifier: GPL-2.0
/* Either kind of device: who may open it, what outlasts its display, its timeouts and its light. */
#include "rig.h"

static const unsigned int units[] = { 0, 1 };

static void describe(const unsigned int *unit, char *description)
{
	strscpy(description, *unit ? "/dev/lcd1" : "/dev/lcd", KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(unit, units, describe);

static struct rig *bind_unit(struct kunit *test, unsigned int sheet)
{
	struct rig *rig = rig_wire(test, &rig_sheets[sheet]);

	rig->unit = *(const unsigned int *)test->param_value;
	rig_bind(rig);

	return rig;
}

static bool is_lit(struct rig *rig)
{
	return READ_ONCE(rig->model.lit);
}

static void one_program_at_a_time_may_write(struct kunit *test)
{
	struct file *other = kunit_kzalloc(test, sizeof(*other), GFP_KERNEL);
	struct rig *rig = bind_unit(test, MC22005A6W);

	KUNIT_ASSERT_NOT_NULL(test, other);
	rig_put(rig, "stays");
	KUNIT_EXPECT_EQ(test, rig_open(rig, other, FMODE_WRITE), -EBUSY);
	rig_close(rig, other);
	rig_close(rig, &rig->file);

	KUNIT_EXPECT_EQ(test, rig_open(rig, other, FMODE_READ | FMODE_WRITE), -EPERM);
	rig_close(rig, other);
	KUNIT_ASSERT_EQ(test, rig_open(rig, &rig->file, FMODE_WRITE), 0);
	rig_put(rig, "!");
	expect_glass(rig, "stays!||");
}

static void an_open_device_outlasts_its_display(struct kunit *test)
{
	struct rig *rig = bind_unit(test, MC22005A6W);

	rig_put(rig, "before");
	rig_remove(rig);
	KUNIT_EXPECT_PTR_EQ(test, rig_find_misc(rig), rig->misc);

	rig_power_on(rig, rig->model.sheet);
	KUNIT_ASSERT_TRUE(test, rig_add(rig));
	rig_put(rig, " after");
	expect_glass(rig, "before after||");

	rig_remove(rig);
	rig_close(rig, &rig->file);
	KUNIT_EXPECT_NULL(test, rig_find_misc(rig));
}

static void a_flash_lasts_four_seconds(struct kunit *test)
{
	struct rig *rig = bind_unit(test, BACKPACK);
	ktime_t start = ktime_get();

	rig_put(rig, "\e[L*");
	KUNIT_EXPECT_TRUE(test, is_lit(rig));
	AWAIT(test, !is_lit(rig));
	KUNIT_EXPECT_GE(test, ktime_ms_delta(ktime_get(), start), 3900);
}

/* The core ignores an escape that agrees with its own idea of the light. */
static void the_last_command_for_the_light_wins(struct kunit *test)
{
	static const char * const commands[] = {
		"1", "\e[L-", "1", "0", "\e[L+", "0", "\e[L+", "1", "\e[LI", "\e[L+", "0", "\e[L*",
	};
	struct rig *rig;
	unsigned int i;

	rig_need_user_memory(test->priv);
	rig = bind_unit(test, MC42005B6W);
	for (i = 0; i < ARRAY_SIZE(commands); i++) {
		bool wanted = strpbrk(commands[i], "1+*");

		if (*commands[i] == '\e')
			rig_put(rig, commands[i]);
		else
			KUNIT_ASSERT_GT(test, rig_store(rig, "backlight", commands[i]), 0);
		KUNIT_EXPECT_EQ_MSG(test, is_lit(rig), wanted, "command %u", i);
		KUNIT_EXPECT_STREQ(test, rig_show(rig, "backlight_state"), wanted ? "on" : "off");
	}

	/* After the flash it is off, as the last command before that had it. */
	AWAIT(test, !is_lit(rig));
}

static void each_timeout_keeps_its_time_until_a_change(struct kunit *test)
{
	struct rig *rig = bind_unit(test, BACKPACK);
	ktime_t start = ktime_get();

	rig_put(rig, "\e[L+\ftext");
	rig_store(rig, "light_timeout", "1");
	rig_store(rig, "blank_timeout", "2");
	AWAIT(test, !is_lit(rig));
	KUNIT_EXPECT_GE(test, ktime_ms_delta(ktime_get(), start), 1000);
	AWAIT(test, !strcmp(rig_modes(rig), "off 2-line"));
	KUNIT_EXPECT_GE(test, ktime_ms_delta(ktime_get(), start), 2000);

	rig_put(rig, "\ftext");
	expect_modes(rig, "off 2-line");
	rig_put(rig, "!");
	expect_glass(rig, "text!||");
	KUNIT_EXPECT_TRUE(test, is_lit(rig));

	rig_store(rig, "blank_timeout", "0");
	AWAIT(test, !is_lit(rig));
	expect_glass(rig, "text!||");
	rig_store(rig, "light_timeout", "0");
	KUNIT_EXPECT_TRUE(test, is_lit(rig));
}

static struct kunit_case device_cases[] = {
	KUNIT_CASE_PARAM(one_program_at_a_time_may_write, unit_gen_params),
	KUNIT_CASE_PARAM(an_open_device_outlasts_its_display, unit_gen_params),
	KUNIT_CASE_PARAM(a_flash_lasts_four_seconds, unit_gen_params),
	KUNIT_CASE_PARAM(the_last_command_for_the_light_wins, unit_gen_params),
	KUNIT_CASE_PARAM(each_timeout_keeps_its_time_until_a_change, unit_gen_params),
	{ }
};

static struct kunit_suite device_suite = {
	.name = "rw1063-device", .init = rig_init, .exit = rig_exit, .test_cases = device_cases,
};

kunit_test_suite(device_suite);
