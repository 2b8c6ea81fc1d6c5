// SPDX-License-Identifier: GPL-2.0
/* Describes a module in a software node, puts it on its fake bus, and takes it all away again. */
#include <linux/platform_device.h>

#include "rig.h"

const struct module_sheet rig_sheets[SHEETS] = {
	[MC22005A6W] = { "MC22005A6W", "mc22005a6w", ON_I2C, 20, 2,
			 { 0x00, 0x40 }, 18500, 18500, 760000 },
	[MC21605C6W] = { "MC21605C6W", "mc21605c6w", ON_I2C, 16, 2,
			 { 0x00, 0x40 }, 48000, 48000, 1980000 },
	[WH1604A2] = { "WH1604A2", "wh1604a2", ON_I2C, 16, 4,
		       { 0x00, 0x40, 0x10, 0x50 }, 18500, 18500, 760000 },
	[MC20805A12W] = { "MC20805A12W", "mc20805a12w", ON_EIGHT_LINES, 8, 2,
			  { 0x00, 0x40 }, 18500, 18500, 760000 },
	[MC42005B6W] = { "MC42005B6W", "mc42005b6w", ON_FOUR_LINES, 20, 4,
			 { 0x00, 0x40, 0x14, 0x54 }, 39000, 43000, 1530000 },
	[RW1063_SPI] = { "an RW1063 on SPI", "rw1063", ON_SPI, 16, 2,
			 { 0x00, 0x40 }, 18500, 18500, 760000 },
	[BACKPACK] = { "an S6A0069 on a PCF8574", "rw1063-pcf8574", ON_BACKPACK, 20, 4,
		       { 0x00, 0x40, 0x14, 0x54 }, 39000, 43000, 1530000 },
};

void rig_describe_sheet(const struct module_sheet *sheet, char *description)
{
	strscpy(description, sheet->title, KUNIT_PARAM_DESC_SIZE);
}

int rig_init(struct kunit *test)
{
	struct rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);

	if (!rig)
		return -ENOMEM;

	rig->test = test;
	rig->user = (char __user *)map_user_page(test);
	test->priv = rig;

	return 0;
}

/* Every test also fails if the module has lost a byte, or has had a malformed pulse. */
void rig_exit(struct kunit *test)
{
	struct rig *rig = test->priv;

	if (!rig)
		return;

	rig_close(rig, &rig->file);
	rig_remove(rig);
	KUNIT_EXPECT_EQ(test, rig->model.faults, 0);
}

void rig_power_on(struct rig *rig, const struct module_sheet *sheet)
{
	model_power_on(&rig->model, sheet);

	/* A PCF8574 starts with all its ports high. */
	if (sheet->bus == ON_BACKPACK) {
		rig->ports = 0xff;
		rig->model.lines = (struct model_lines){ true, true, true, 0xff };
		rig->model.lit = true;
	}
}

/* Power a module. The test may change the rig before rig_add() or rig_bind(). */
struct rig *rig_wire(struct kunit *test, const struct module_sheet *sheet)
{
	struct rig *rig = test->priv;

	rig_power_on(rig, sheet);
	rig->unit = 1;
	rig->missing = NULL;
	rig->hz = I2C_MAX_STANDARD_MODE_FREQ;
	rig->address = sheet->bus == ON_BACKPACK ? 0x27 : 0x3c;
	rig->levels = 0;
	memset(rig->properties, 0, sizeof(rig->properties));

	return rig;
}

/* Give the display a property, unless it has one of that name or is to lack it. */
static void rig_set(struct rig *rig, const char *name, u32 value)
{
	struct property_entry *entry = rig->properties;

	while (entry->name && strcmp(entry->name, name))
		entry++;
	if (!entry->name && strcmp(name, rig->missing ?: ""))
		*entry = PROPERTY_ENTRY_U32(name, value);
}

static struct device *rig_add_parallel(struct rig *rig)
{
	const struct platform_device_info info = {
		.name = rig->model.sheet->device,
		.id = PLATFORM_DEVID_NONE,
		.properties = rig->properties,
	};
	struct platform_device *device;

	rig_gpio_add(rig, info.name);
	device = platform_device_register_full(&info);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(rig->test, device);

	return &device->dev;
}

/* Add the display's device, and return whether the driver has taken it. */
bool rig_add(struct rig *rig)
{
	const struct module_sheet *sheet = rig->model.sheet;

	rig_set(rig, "display-width-chars", sheet->columns);
	rig_set(rig, "display-height-chars", sheet->rows);
	rig_set(rig, "rockworks,unit", rig->unit);
	rig->node = (struct software_node){ .properties = rig->properties };

	if (sheet->bus == ON_I2C || sheet->bus == ON_BACKPACK)
		rig->dev = rig_i2c_add(rig);
	else
		rig->dev = sheet->bus == ON_SPI ? rig_spi_add(rig) : rig_add_parallel(rig);
	wait_for_device_probe();

	return rig->dev->driver;
}

void rig_remove(struct rig *rig)
{
	if (rig->dev && dev_is_platform(rig->dev))
		platform_device_unregister(to_platform_device(rig->dev));
	rig_i2c_remove(rig);
	rig_spi_remove(rig);
	rig_gpio_remove(rig);
	rig->dev = NULL;
}

/* The display's character device, or NULL. Only a misc device of our own leads to their class. */
struct miscdevice *rig_find_misc(struct rig *rig)
{
	struct miscdevice own = { .minor = MISC_DYNAMIC_MINOR, .name = "rw1063-test" }, *misc;
	struct device *dev;

	KUNIT_ASSERT_EQ(rig->test, misc_register(&own), 0);
	dev = class_find_device_by_name(own.this_device->class, rig->unit ? "lcd1" : "lcd");
	misc_deregister(&own);
	misc = dev ? dev_get_drvdata(dev) : NULL;
	put_device(dev);

	return misc;
}

/*
 * Add the display and open it, with its screen blank and its light off. The refresh is off too,
 * because it would repair the very mistakes that a test is looking for.
 */
void rig_bind(struct rig *rig)
{
	if (!rig->unit && !IS_ENABLED(CONFIG_CHARLCD))
		kunit_skip(rig->test, "this kernel has no charlcd core");
	if (!rig->unit)
		rig_need_user_memory(rig);

	KUNIT_ASSERT_TRUE(rig->test, rig_add(rig));
	rig->misc = rig_find_misc(rig);
	KUNIT_ASSERT_NOT_NULL(rig->test, rig->misc);
	KUNIT_ASSERT_GT(rig->test, rig_store(rig, "refresh_interval", "0"), 0);
	KUNIT_ASSERT_EQ(rig->test, rig_open(rig, &rig->file, FMODE_WRITE), 0);

	rig_put(rig, "\f\e[L-\e[H");
	AWAIT(rig->test, !READ_ONCE(rig->model.lit));
}
