// SPDX-License-Identifier: GPL-2.0
/* Reads and checks the properties that are the same on every bus. */
#include <linux/device.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus/bus.h"

/* Wide enough for any part; meant to catch a value given in kHz or mistyped. */
#define MIN_OSCILLATOR_HZ	50000
#define MAX_OSCILLATOR_HZ	2000000

/* Nominal execution times at the given oscillator frequency. */
struct controller {
	u32 hz;
	u32 instruction_ns;
	u32 data_ns;
	u32 clear_ns;
};

/* The MC21605C6W datasheet's times, which scale to a little over those for 540 kHz. */
static const struct controller rw1063 = { 210000, 48000, 48000, 1980000 };

/*
 * The MC42005B6W datasheet's times, but for Clear: it gives 1.53 ms, and users
 * have measured 2.4 ms on the HD44780 clones that this entry also stands for.
 */
static const struct controller s6a0069 = { 270000, 39000, 43000, 2400000 };

/* The first match counts, so modules come before bare controllers. */
static const struct model {
	const char *compatible;
	const struct controller *controller;
	u32 oscillator_hz;
	enum rw1063_rom rom;
} models[] = {
	{ "midas,mc20805a12w", &rw1063, 540000, RW1063_ROM_JAPANESE },
	{ "midas,mc21605c6w", &rw1063, 210000, RW1063_ROM_JAPANESE },
	{ "midas,mc22005a6w", &rw1063, 540000, RW1063_ROM_JAPANESE },
	{ "midas,mc42005b6w", &s6a0069, 270000, RW1063_ROM_JAPANESE },
	{ "winstar,wh1604a2", &rw1063, 540000, RW1063_ROM_CYRILLIC },
	{ RW1063_COMPATIBLE, &rw1063, 540000, RW1063_ROM_JAPANESE },
	{ S6A0069_COMPATIBLE, &s6a0069, 270000, RW1063_ROM_JAPANESE },
};

/* A device that was bound by name gets the last entry, the slower controller. */
static const struct model *find_model(struct device *dev)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(models) - 1; i++)
		if (device_property_match_string(dev, "compatible", models[i].compatible) >= 0)
			break;

	return &models[i];
}

static int read_geometry(struct device *dev, unsigned int controllers, struct rw1063_geometry *geometry)
{
	u32 columns, rows, ctlr_rows, max_columns;

	if (device_property_read_u32(dev, "display-width-chars", &columns) ||
	    device_property_read_u32(dev, "display-height-chars", &rows) || !columns || !rows)
		return dev_err_probe(dev, -EINVAL,
				     "no size: set display-width-chars and display-height-chars (overlay: display_width, display_height)\n");

	if (rows % controllers)
		return dev_err_probe(dev, -EINVAL,
				     "%u rows cannot be shared equally by %u controllers: set display-height-chars to their total\n",
				     rows, controllers);

	ctlr_rows = rows / controllers;
	max_columns = RW1063_DDRAM_SIZE / (ctlr_rows > 2 ? RW1063_MAX_CTLR_ROWS : ctlr_rows);
	if (ctlr_rows > RW1063_MAX_CTLR_ROWS || columns > max_columns)
		return dev_err_probe(dev, -EINVAL,
				     "%ux%u is too much for one controller, which has 80 cells (80x1, 40x2 or 20x4): correct display-width-chars and display-height-chars, or add a controller\n",
				     columns, ctlr_rows);

	geometry->split_row = device_property_read_bool(dev, "rockworks,split-row");
	if (geometry->split_row && (ctlr_rows != 1 || columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "rockworks,split-row needs one row of even width, not %ux%u: correct the size or drop the property\n",
				     columns, ctlr_rows);

	geometry->columns = columns;
	geometry->rows = rows;
	geometry->ctlr_rows = ctlr_rows;

	return 0;
}

/* Scale a time from an oscillator of @from_hz to the slow corner of @to_hz. */
static u32 slow_corner(u32 ns, u32 from_hz, u32 to_hz)
{
	return DIV64_U64_ROUND_UP((u64)ns * from_hz * RW1063_OSC_NOMINAL_KHZ,
				  (u64)to_hz * RW1063_OSC_SLOW_KHZ);
}

static int read_timing(struct device *dev, const struct model *model, struct rw1063_timing *timing)
{
	const struct controller *controller = model->controller;
	u32 hz = model->oscillator_hz;

	device_property_read_u32(dev, "rockworks,oscillator-hz", &hz);
	if (hz < MIN_OSCILLATOR_HZ || hz > MAX_OSCILLATOR_HZ)
		return dev_err_probe(dev, -EINVAL,
				     "rockworks,oscillator-hz is %u: give it in Hz, from %u to %u\n",
				     hz, MIN_OSCILLATOR_HZ, MAX_OSCILLATOR_HZ);

	timing->instruction_ns = slow_corner(controller->instruction_ns, controller->hz, hz);
	timing->data_ns = slow_corner(controller->data_ns, controller->hz, hz);
	timing->clear_ns = slow_corner(controller->clear_ns, controller->hz, hz);
	timing->period_ns = slow_corner(NSEC_PER_SEC, 1, hz);

	return 0;
}

/* The index in @names of a string property's value, or @absent. */
static int read_choice(struct device *dev, const char *property, const char * const *names,
		       size_t count, int absent, const char *choices)
{
	const char *value = "";
	int index;

	if (!device_property_present(dev, property))
		return absent;

	device_property_read_string(dev, property, &value);
	index = match_string(names, count, value);
	if (index < 0)
		return dev_err_probe(dev, index, "%s is \"%s\": choose %s\n",
				     property, value, choices);

	return index;
}

int rw1063_read_config(struct rw1063_bus *bus)
{
	struct rw1063_config *config = &bus->config;
	struct device *dev = bus->dev;
	const struct model *model = find_model(dev);
	int ret;

	ret = read_geometry(dev, bus->controllers, &config->geometry);
	if (ret)
		return ret;

	ret = read_timing(dev, model, &config->timing);
	if (ret)
		return ret;

	ret = read_choice(dev, "rockworks,character-rom", rw1063_rom_names, RW1063_ROM_COUNT,
			  model->rom, "japanese, cyrillic, european or a02");
	if (ret < 0)
		return ret;
	config->rom = ret;

	ret = read_choice(dev, "rockworks,encoding", rw1063_encoding_names, RW1063_ENCODING_COUNT,
			  RW1063_ENCODING_UTF8, "utf-8 or raw");
	if (ret < 0)
		return ret;
	config->encoding = ret;

	device_property_read_u32(dev, "rockworks,blank-timeout-sec", &config->blank_timeout);
	if (config->blank_timeout > RW1063_MAX_SECONDS)
		return dev_err_probe(dev, -EINVAL,
				     "rockworks,blank-timeout-sec is %u: give at most %u\n",
				     config->blank_timeout, RW1063_MAX_SECONDS);

	return 0;
}
EXPORT_SYMBOL_GPL(rw1063_read_config);
