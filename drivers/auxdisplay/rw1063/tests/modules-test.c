// SPDX-License-Identifier: GPL-2.0
/* Each module on its own bus: its start-up, its rows, and every escape up to the wires. */
#include "rig.h"

KUNIT_ARRAY_PARAM(sheet, rig_sheets, rig_describe_sheet);

/* An instruction of a start-up, and the least time until the next. */
struct start_step {
	u8 byte;
	u32 wait_us;
};

/* The RW1063 datasheet's start-up for its serial interfaces. */
static const struct start_step serial[] = {
	{ 0x38, 100 }, { 0x08, 100 }, { 0x01, 10000 }, { 0x06, 100 }, { }
};

/* The start-up by instruction. Data lines that are not wired read as ones. */
static const struct start_step eight_lines[] = {
	{ 0x30, 4100 }, { 0x30, 100 }, { 0x30 }, { 0x38 }, { 0x08 }, { 0x01 }, { 0x06 }, { }
};

static const struct start_step four_lines[] = {
	{ 0x3f, 4100 }, { 0x3f, 100 }, { 0x3f }, { 0x2f },
	{ 0x28 }, { 0x08 }, { 0x01 }, { 0x06 }, { }
};

static void starts_as_its_datasheet_says(struct kunit *test)
{
	static const struct start_step * const starts[] = {
		[ON_I2C] = serial, [ON_SPI] = serial, [ON_EIGHT_LINES] = eight_lines,
		[ON_FOUR_LINES] = four_lines, [ON_BACKPACK] = four_lines,
	};
	struct rig *rig = rig_wire(test, test->param_value);
	const struct start_step *steps = starts[rig->model.sheet->bus];
	const struct model *model = &rig->model;
	unsigned int i;

	rig_bind(rig);
	KUNIT_EXPECT_GE(test, ktime_ms_delta(model->log[0].time, model->powered_at), 40);
	for (i = 0; steps[i].byte; i++) {
		s64 waited_us = ktime_us_delta(model->log[i + 1].time, model->log[i].time);

		KUNIT_EXPECT_EQ_MSG(test, model->log[i].byte, steps[i].byte, "step %u", i);
		KUNIT_EXPECT_GE_MSG(test, waited_us, steps[i].wait_us, "step %u", i);
	}
	expect_modes(rig, "on 2-line");
}

/* As after a reboot, which leaves the module its power. */
static void starts_from_any_state(struct kunit *test)
{
	u32 seed;

	for (seed = 0; seed < 6; seed++) {
		struct rig *rig = rig_wire(test, test->param_value);

		rig->model.busy_until = 0;
		model_scramble(&rig->model, seed);
		KUNIT_ASSERT_TRUE(test, rig_add(rig));
		KUNIT_ASSERT_GT(test, rig_store(rig, "sync", "1"), 0);
		expect_modes(rig, "on 2-line");
		rig_remove(rig);
		KUNIT_EXPECT_EQ(test, strncmp(rig_glass(rig, 2), "LCD driv", 8), 0);
	}
}

static char letter_at(unsigned int row, unsigned int column)
{
	return '0' + 8 * row + column % 10;
}

/* The fastest clock leaves an I2C module less time for a byte than it needs. */
static void rows_are_at_the_datasheets_addresses(struct kunit *test)
{
	struct rig *rig = rig_wire(test, test->param_value);
	const struct module_sheet *sheet = rig->model.sheet;
	unsigned int row, column, len = 0;
	char page[96] = { };

	rig->hz = I2C_MAX_FAST_MODE_FREQ;
	rig_bind(rig);
	for (row = 0; row < sheet->rows; row++) {
		for (column = 0; column < sheet->columns; column++)
			page[len++] = letter_at(row, column);
		page[len++] = row + 1 < sheet->rows ? '\n' : '\0';
	}
	rig_put(rig, page);

	for (row = 0; row < sheet->rows; row++)
		for (column = 0; column < sheet->columns; column++)
			KUNIT_EXPECT_EQ(test, rig->model.ddram[sheet->row_addresses[row] + column],
					letter_at(row, column));
}

/* A write, and then the first two rows, the modes if they are not the usual, and the light. */
struct step {
	const char *bytes, *glass, *modes;
	bool lit;
};

static const struct step escapes[] = {
	{ "one\ntwo", "one|two|" },
	{ "\b\bO\tx\rT", "one|TO x|" },
	{ "\e[Hab\r\n1", "ab|1O x|" },
	{ "\e[Lx3y0;c\e[Lx6;d\e[Ly1;e", "ab c  d|1O x   e|" },
	{ "\e[H\e[Lr\e[Lrx\e[Ll\e[Ll\e[Lly\e[Lk", "y|1O x   e|" },
	{ "\f\e[Ly1;a", "|a|" },
	{ "\e[2Jab\e[LC", "ab||", "on 2-line cursor@02" },
	{ "\e[LB\e[Lc\n", "ab||", "on 2-line blink@40" },
	{ "\e[Lbcd\e[Ld", "||", "off 2-line" },
	{ "\e[LD\e[LR\e[LR", "  ab|  cd|" },
	{ "\e[LL\e[LL\e[LL", "b|d|" },
	{ "\e[LR\e[Ln", "ab||", "on 1-line" },
	{ "\e[LF", "ab||", "on tall" },
	{ "\e[Lf\e[LN", "ab|cd|" },
	{ "\e[LG11f11111111111f00;\1", "ab|cd{1f11111111111f00}|" },
	{ "\e[LG10a0a;", "ab|cd{0a0a111111111f00}|" },
	{ "\f\e[LG70102040810000000;\7", "{0102040810000000}||" },
	{ "\fa\xe2\x99", "a\xe2\x99||" },
	{ "\xa5!", "a{000a1f1f0e040000}!||" },
	{ "\e[L+\fx", "x||", .lit = true },
	{ "\e[L-", "x||" },
	{ "\e[L+\e[LL\e[LIy", "y||", "on 2-line cursor blink@01" },
	{ "\e[Lc\e[Lb\e[L*", "y||", .lit = true },
	{ }
};

/* The front end takes these out of a write() before any parser sees them. */
static const struct step terminal_codes[] = {
	{ "\e[1;31mabcd\e[0m\e]0;title\a\nefgh", "abcd|efgh|" },
	{ "\e[1;2HX\e[BY\e[3DZ\e[A\e[2CW", "aXcW|ZfYh|" },
	{ "\e[2;2f\e[1K\e[1;3H\e[K", "aX|  Yh|" },
	{ "\e[2;4H\e[J!", "aX|  Y!|" },
	{ "\e[H\e[J", "||" },
	{ }
};

static void take_steps(struct kunit *test, unsigned int unit, const struct step *step)
{
	struct rig *rig = rig_wire(test, test->param_value);

	rig->unit = unit;
	rig_bind(rig);
	for (; step->bytes; step++) {
		rig_put(rig, step->bytes);
		KUNIT_ASSERT_STREQ_MSG(test, rig_glass(rig, 2), step->glass, "after %*pE",
				       (int)strlen(step->bytes), step->bytes);
		expect_modes(rig, step->modes ?: "on 2-line");
		KUNIT_EXPECT_EQ_MSG(test, rig->model.lit, step->lit, "with %s", step->glass);
	}
}

static void escapes_through_the_core(struct kunit *test)
{
	take_steps(test, 0, escapes);
}

static void escapes_through_our_parser(struct kunit *test)
{
	take_steps(test, 1, escapes);
}

static void terminal_codes_before_the_core(struct kunit *test)
{
	take_steps(test, 0, terminal_codes);
}

static void terminal_codes_before_our_parser(struct kunit *test)
{
	rig_need_user_memory(test->priv);
	take_steps(test, 1, terminal_codes);
}

/* Only the WH1604A2 has the Cyrillic ROM, which has these two letters but no degree sign. */
static void text_suits_its_rom(struct kunit *test)
{
	struct rig *rig = rig_wire(test, test->param_value);

	rig_bind(rig);
	rig_put(rig, "Жé°");
	if (rig->model.sheet == &rig_sheets[WH1604A2])
		expect_glass(rig, "\xa3\xea{0c12120c00000000}||");
	else
		expect_glass(rig, "{15150e040e151500}{02040e111f100f00}\xdf||");
}

static void a_tick_is_two_operations(struct kunit *test)
{
	struct rig *rig = rig_wire(test, test->param_value);
	unsigned int ops;

	rig_bind(rig);
	rig_put(rig, "\f12:00:00\nTue €");
	ops = rig->model.ops;
	rig_put(rig, "\f12:00:00\nTue €");
	KUNIT_EXPECT_EQ(test, rig->model.ops, ops);
	rig_put(rig, "\f12:00:01\nTue €");
	KUNIT_EXPECT_EQ(test, rig->model.ops, ops + 2);
	KUNIT_EXPECT_STREQ(test, rig_glass(rig, 1), "12:00:01|");
}

static struct kunit_case modules_cases[] = {
	KUNIT_CASE_PARAM(starts_as_its_datasheet_says, sheet_gen_params),
	KUNIT_CASE_PARAM(starts_from_any_state, sheet_gen_params),
	KUNIT_CASE_PARAM(rows_are_at_the_datasheets_addresses, sheet_gen_params),
	KUNIT_CASE_PARAM(escapes_through_the_core, sheet_gen_params),
	KUNIT_CASE_PARAM(escapes_through_our_parser, sheet_gen_params),
	KUNIT_CASE_PARAM(terminal_codes_before_the_core, sheet_gen_params),
	KUNIT_CASE_PARAM(terminal_codes_before_our_parser, sheet_gen_params),
	KUNIT_CASE_PARAM(text_suits_its_rom, sheet_gen_params),
	KUNIT_CASE_PARAM(a_tick_is_two_operations, sheet_gen_params),
	{ }
};

static struct kunit_suite modules_suite = {
	.name = "rw1063-modules", .init = rig_init, .exit = rig_exit, .test_cases = modules_cases,
};

kunit_test_suite(modules_suite);
