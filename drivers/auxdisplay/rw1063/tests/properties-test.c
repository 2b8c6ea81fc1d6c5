// SPDX-License-Identifier: GPL-2.0
/* A description that is wrong is refused with its cause, and leaves nothing behind. */
#include <linux/console.h>

#include "rig.h"

#define NUMBER(name, value)	PROPERTY_ENTRY_U32(name, value)
#define WORD(name, value)	PROPERTY_ENTRY_STRING(name, value)
#define FLAG(name)		PROPERTY_ENTRY_BOOL(name)
#define LIST(name, values)	PROPERTY_ENTRY_U32_ARRAY(name, values)

static const u32 two_addresses[] = { 0x3c, 0x3d }, one_address_twice[] = { 0x3c, 0x3c };
static const u32 five_addresses[] = { 0x3c, 0x3d, 0x3e, 0x3f, 0x40 };
static const u32 three_backpacks[] = { 0x27, 0x26, 0x25 }, two_enables[] = { 2, 1 };
static const u32 three_ports[] = { 4, 5, 6 }, ports_beyond[] = { 4, 5, 6, 8 };

/* @cause is a part of the message. The rest is as in struct rig, where it is not 0. */
static const struct refusal {
	const char *name, *cause;
	unsigned int sheet;
	struct property_entry properties[2];
	const char *missing;
	u32 hz;
	u8 address;
} refusals[] = {
	{ "no width", "no size", MC22005A6W, .missing = "display-width-chars" },
	{ "no height", "no size", MC42005B6W, .missing = "display-height-chars" },
	{ "a height of 0", "no size", RW1063_SPI, { NUMBER("display-height-chars", 0) } },
	{ "too wide", "41x2 is too much", MC22005A6W, { NUMBER("display-width-chars", 41) } },
	{ "too high", "8x5 is too much", MC20805A12W, { NUMBER("display-height-chars", 5) } },
	{ "a width that overflows", "is too much", BACKPACK,
	  { NUMBER("display-width-chars", 0x80000000) } },
	{ "unequal controllers", "3 rows cannot", MC22005A6W,
	  { LIST("reg", two_addresses), NUMBER("display-height-chars", 3) } },
	{ "two split rows", "split-row needs", MC21605C6W, { FLAG("rockworks,split-row") } },
	{ "an oscillator in kHz", "is 540", WH1604A2, { NUMBER("rockworks,oscillator-hz", 540) } },
	{ "too fast an oscillator", "is 2000001", BACKPACK,
	  { NUMBER("rockworks,oscillator-hz", 2000001) } },
	{ "an unknown ROM", "\"latin\"", WH1604A2, { WORD("rockworks,character-rom", "latin") } },
	{ "a ROM that the controller lacks", "no ROM \"a02\"", MC42005B6W,
	  { WORD("rockworks,controller", "ws0010"), WORD("rockworks,character-rom", "a02") } },
	{ "an unknown controller", "\"oled\"", BACKPACK, { WORD("rockworks,controller", "oled") } },
	{ "a controller for another bus", "cannot be driven on", RW1063_SPI,
	  { WORD("rockworks,controller", "us2066") } },
	{ "an unknown encoding", "\"utf8\"", MC22005A6W, { WORD("rockworks,encoding", "utf8") } },
	{ "an unknown ending", "\"off\"", MC22005A6W, { WORD("rockworks,on-shutdown", "off") } },
	{ "a needless contrast", "at most 0", MC42005B6W, { NUMBER("rockworks,contrast", 1) } },
	{ "too much contrast", "at most 63", RW1063_SPI,
	  { WORD("rockworks,controller", "st7032"), NUMBER("rockworks,contrast", 64) } },
	{ "nine slots", "glyph-slots is 9", MC22005A6W, { NUMBER("rockworks,glyph-slots", 9) } },
	{ "too long a blank timeout", "is 86401", BACKPACK,
	  { NUMBER("rockworks,blank-timeout-sec", 86401) } },
	{ "too long a light timeout", "is 86401", BACKPACK,
	  { NUMBER("rockworks,light-timeout-sec", 86401) } },
	{ "unit 8", "from 0 to 7", MC20805A12W, { NUMBER("rockworks,unit", 8) } },
	{ "an address twice", "cannot claim 0x3c", MC22005A6W, { LIST("reg", one_address_twice) } },
	{ "five addresses", "reg has 5", MC22005A6W, { LIST("reg", five_addresses) } },
	{ "a backpack's address", "0x27 is not", MC22005A6W, .address = 0x27 },
	{ "too fast a bus", "1000000 Hz", MC21605C6W, .hz = I2C_MAX_FAST_MODE_PLUS_FREQ },
	{ "an RGB light at the display's address", "for the RGB light", MC22005A6W,
	  { NUMBER("rockworks,rgb-address", 0x3c) } },
	{ "no data lines", "data-gpios has 0", MC42005B6W, .missing = "data" },
	{ "no E", "enable-gpios has 0", MC20805A12W, .missing = "enable" },
	{ "no RS", "of rs-gpios", MC42005B6W, .missing = "rs" },
	{ "no RS on SPI", "cannot get rs-gpios", RW1063_SPI, .missing = "rs" },
	{ "readable without R/W", "needs rw-gpios", MC42005B6W, { FLAG("rockworks,readable") } },
	{ "a port twice", "backlight-port has port 2", BACKPACK,
	  { NUMBER("rockworks,backlight-port", 2) } },
	{ "port 8", "data-ports has port 8", BACKPACK,
	  { LIST("rockworks,data-ports", ports_beyond) } },
	{ "three data ports", "not a list of 4", BACKPACK,
	  { LIST("rockworks,data-ports", three_ports) } },
	{ "six controllers", "too many", BACKPACK,
	  { LIST("reg", three_backpacks), LIST("rockworks,enable-ports", two_enables) } },
};

static void describe(const struct refusal *refusal, char *description)
{
	strscpy(description, refusal->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(refusal, refusals, describe);

static char messages[1024];

static void record_message(struct console *console, const char *text, unsigned int len)
{
	size_t used = strlen(messages);

	scnprintf(messages + used, sizeof(messages) - used, "%.*s", (int)len, text);
}

static struct console recorder = { .name = "rw1063", .write = record_message };

/* During each test, what the kernel logs also goes to messages[]. */
static int start_recording(struct kunit *test)
{
	messages[0] = '\0';
	recorder.flags = CON_ENABLED;
	register_console(&recorder);

	return rig_init(test);
}

static void stop_recording(struct kunit *test)
{
	rig_exit(test);
	unregister_console(&recorder);
}

/* Whoever unlocks the consoles prints what is pending. */
static bool has_logged(const char *text)
{
	console_lock();
	console_unlock();

	return strstr(messages, text);
}

static int count_client(struct device *dev, void *count)
{
	*(unsigned int *)count += !!i2c_verify_client(dev);

	return 0;
}

static void is_refused_and_leaks_nothing(struct kunit *test)
{
	const struct refusal *refusal = test->param_value;
	struct rig *rig = rig_wire(test, &rig_sheets[refusal->sheet]);
	unsigned int clients = 0;

	memcpy(rig->properties, refusal->properties, sizeof(refusal->properties));
	rig->missing = refusal->missing;
	rig->hz = refusal->hz ?: rig->hz;
	rig->address = refusal->address ?: rig->address;

	KUNIT_ASSERT_FALSE(test, rig_add(rig));
	KUNIT_EXPECT_TRUE(test, has_logged(refusal->cause));
	KUNIT_EXPECT_TRUE(test, list_empty(&rig->dev->devres_head));
	KUNIT_EXPECT_EQ(test, rig->requested, 0);
	KUNIT_EXPECT_NULL(test, rig_find_misc(rig));
	KUNIT_EXPECT_EQ(test, rig->model.ops, 0);
	if (rig->has_adapter) {
		device_for_each_child(&rig->adapter.dev, &clients, count_client);
		KUNIT_EXPECT_EQ(test, clients, 1);
	}

	/* The number is still free, and the same module works when it is described rightly. */
	rig_remove(rig);
	KUNIT_EXPECT_TRUE(test, rig_add(rig_wire(test, &rig_sheets[refusal->sheet])));
}

static void a_bad_number_in_sysfs_changes_nothing(struct kunit *test)
{
	static const char * const names[] = {
		"refresh_interval", "blank_timeout", "light_timeout"
	};
	struct rig *rig = rig_wire(test, &rig_sheets[MC22005A6W]);
	unsigned int i;

	rig_bind(rig);
	for (i = 0; i < ARRAY_SIZE(names); i++) {
		KUNIT_EXPECT_STREQ(test, rig_show(rig, names[i]), "0");
		KUNIT_EXPECT_GT(test, rig_store(rig, names[i], "86400\n"), 0);
		KUNIT_EXPECT_EQ(test, rig_store(rig, names[i], "86401"), -ERANGE);
		KUNIT_EXPECT_EQ(test, rig_store(rig, names[i], "1.5"), -EINVAL);
		KUNIT_EXPECT_STREQ(test, rig_show(rig, names[i]), "86400");
	}
}

static struct kunit_case properties_cases[] = {
	KUNIT_CASE_PARAM(is_refused_and_leaks_nothing, refusal_gen_params),
	KUNIT_CASE(a_bad_number_in_sysfs_changes_nothing),
	{ }
};

static struct kunit_suite properties_suite = {
	.name = "rw1063-properties", .init = start_recording, .exit = stop_recording,
	.test_cases = properties_cases,
};

kunit_test_suite(properties_suite);
