// SPDX-License-Identifier: GPL-2.0
/* Reads and checks the properties that are the same on every bus. */
#include <linux/device.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/units.h>

#include "controller/bus.h"
#include "text/choices.h"

static const char * const rw1063_interface_names[] = {
	[RW1063_ON_PARALLEL] = "a parallel bus or a backpack",
	[RW1063_ON_I2C] = "I2C without a backpack",
	[RW1063_ON_SPI] = "4-line SPI",
};

static int rw1063_read_geometry(const struct rw1063_bus *bus, unsigned int controllers,
				struct rw1063_geometry *geometry)
{
	u32 columns = 0, rows = 0;

	fwnode_property_read_u32(bus->node, "display-width-chars", &columns);
	fwnode_property_read_u32(bus->node, "display-height-chars", &rows);
	geometry->split_row = fwnode_property_read_bool(bus->node, "rockworks,split-row");

	switch (rw1063_check_size(columns, rows, controllers, geometry->split_row)) {
	case RW1063_SIZE_EMPTY:
		return dev_err_probe(bus->dev, -EINVAL,
				     "no size: set display-width-chars and display-height-chars (overlay: display_width, display_height)\n");
	case RW1063_SIZE_UNEQUAL:
		return dev_err_probe(bus->dev, -EINVAL,
				     "%u rows cannot be shared equally by %u controllers: set display-height-chars to their total\n",
				     rows, controllers);
	case RW1063_SIZE_TOO_LARGE:
		return dev_err_probe(bus->dev, -EINVAL,
				     "%ux%u is too much for one controller, which has 80 cells (80x1, 40x2 or 20x4): correct display-width-chars and display-height-chars, or add a controller\n",
				     columns, rows / controllers);
	case RW1063_SIZE_UNSPLITTABLE:
		return dev_err_probe(bus->dev, -EINVAL,
				     "rockworks,split-row needs one row of even width, not %ux%u: correct the size or drop the property\n",
				     columns, rows / controllers);
	case RW1063_SIZE_FITS:
		break;
	}

	geometry->columns = columns;
	geometry->rows = rows;
	geometry->ctlr_rows = rows / controllers;

	return 0;
}

/* Scale a time for an oscillator of @from_hz to the slowest that a nominal @to_hz allows. */
static u32 rw1063_slowest(const struct rw1063_variant *variant, u32 ns, u32 from_hz, u32 to_hz)
{
	u32 nominal_khz = variant->slowest_hz ? variant->hz / HZ_PER_KHZ : RW1063_OSC_NOMINAL_KHZ;
	u32 slow_khz = variant->slowest_hz / HZ_PER_KHZ ?: RW1063_OSC_SLOW_KHZ;

	return DIV64_U64_ROUND_UP((u64)ns * from_hz * nominal_khz, (u64)to_hz * slow_khz);
}

static int rw1063_read_timing(const struct rw1063_bus *bus, const struct rw1063_model *model,
			      struct rw1063_timing *timing)
{
	const struct rw1063_variant *variant = bus->config.variant;
	u32 hz = model->oscillator_hz;

	fwnode_property_read_u32(bus->node, "rockworks,oscillator-hz", &hz);
	if (hz < RW1063_MIN_OSCILLATOR_HZ || hz > RW1063_MAX_OSCILLATOR_HZ)
		return dev_err_probe(bus->dev, -EINVAL,
				     "rockworks,oscillator-hz is %u: give it in Hz, from %u to %u\n",
				     hz, RW1063_MIN_OSCILLATOR_HZ, RW1063_MAX_OSCILLATOR_HZ);

	timing->instruction_ns = rw1063_slowest(variant, variant->instruction_ns, variant->hz, hz);
	timing->data_ns = rw1063_slowest(variant, variant->data_ns, variant->hz, hz);
	timing->clear_ns = rw1063_slowest(variant, variant->clear_ns, variant->hz, hz);
	timing->period_ns = rw1063_slowest(variant, NSEC_PER_SEC, 1, hz);

	return 0;
}

/* The index in @names of a string property's value, or @absent. */
static int rw1063_read_choice(const struct rw1063_bus *bus, const char *property,
			      const char * const *names, size_t count, int absent)
{
	char choices[RW1063_CHOICES_SIZE];
	const char *value = "";
	int index;

	if (!fwnode_property_present(bus->node, property))
		return absent;

	fwnode_property_read_string(bus->node, property, &value);
	index = match_string(names, count, value);
	if (index < 0)
		return dev_err_probe(bus->dev, index, "%s is \"%s\": choose %s\n",
				     property, value, rw1063_choices(choices, names, count));

	return index;
}

/* Fill in @model from the bus's, or from rockworks,controller, with the controller's defaults. */
static int rw1063_read_model(struct rw1063_bus *bus, struct rw1063_model *model)
{
	int id = rw1063_read_choice(bus, "rockworks,controller", rw1063_controller_names,
				    RW1063_CONTROLLER_IDS, RW1063_CONTROLLER_IDS);
	const struct rw1063_variant *variant;

	if (id < 0)
		return id;

	*model = id < RW1063_CONTROLLER_IDS ? *RW1063_MODEL(id) : *bus->model;
	variant = rw1063_variants[model->controller];
	if (!(variant->interfaces & BIT(bus->ops->interface)))
		return dev_err_probe(bus->dev, -EINVAL,
				     "the %s cannot be driven on %s: name another controller, or use another bus\n",
				     variant->name, rw1063_interface_names[bus->ops->interface]);

	model->oscillator_hz = model->oscillator_hz ?: variant->usual_hz ?: variant->hz;
	model->rom = model->rom ?: variant->rom;
	bus->config.variant = variant;

	return 0;
}

static int rw1063_read_rom(struct rw1063_bus *bus, const struct rw1063_model *model)
{
	const struct rw1063_variant *variant = bus->config.variant;
	enum rw1063_rom *rom = &bus->config.format.rom;
	int bits, asked = rw1063_read_choice(bus, "rockworks,character-rom", rw1063_rom_names,
					     RW1063_ROM_COUNT, model->rom);

	if (asked < 0)
		return asked;

	*rom = asked;
	bits = variant->select_rom ? variant->select_rom(rom, bus->four_bit) : 0;
	if (bits < 0)
		return dev_err_probe(bus->dev, -EINVAL,
				     "the %s has no ROM \"%s\": choose another rockworks,character-rom\n",
				     variant->name, rw1063_rom_names[asked]);
	bus->config.rom_bits = bits;

	if (strcmp(rw1063_rom_names[*rom], rw1063_rom_names[asked]))
		dev_info(bus->dev,
			 "the %s's ROM \"%s\" needs eight data lines, so \"%s\" and drawn letters stand in\n",
			 variant->name, rw1063_rom_names[asked], rw1063_rom_names[*rom]);

	return 0;
}

static int rw1063_read_seconds(struct rw1063_bus *bus, const char *name, u32 *seconds)
{
	fwnode_property_read_u32(bus->node, name, seconds);
	if (*seconds > RW1063_MAX_SECONDS)
		return dev_err_probe(bus->dev, -EINVAL, "%s is %u: give at most %u\n", name,
				     *seconds, RW1063_MAX_SECONDS);

	return 0;
}

static int rw1063_read_slots(const struct rw1063_bus *bus, struct rw1063_config *config)
{
	struct rw1063_geometry *geometry = &config->format.geometry;
	u32 slots;

	if (fwnode_property_read_u32(bus->node, "rockworks,glyph-slots", &slots))
		geometry->maybe_absent_slots = config->variant->maybe_absent_slots;
	else if (slots <= RW1063_SLOTS)
		geometry->missing_slots = U8_MAX << slots;
	else
		return dev_err_probe(bus->dev, -EINVAL,
				     "rockworks,glyph-slots is %u: give at most %d\n",
				     slots, RW1063_SLOTS);

	return 0;
}

static int rw1063_read_contrast(const struct rw1063_bus *bus, struct rw1063_config *config)
{
	const struct rw1063_variant *variant = config->variant;

	config->supply_5v = fwnode_property_read_bool(bus->node, "rockworks,supply-5v");
	config->contrast = config->supply_5v ? variant->contrast_5v : variant->contrast_3v3;
	fwnode_property_read_u32(bus->node, "rockworks,contrast", &config->contrast);
	if (config->contrast > variant->max_contrast)
		return dev_err_probe(bus->dev, -EINVAL,
				     "rockworks,contrast is %u: the %s takes at most %u\n",
				     config->contrast, variant->name, variant->max_contrast);

	return 0;
}

static int rw1063_read_unit(const struct rw1063_bus *bus, struct rw1063_config *config)
{
	config->has_unit = fwnode_property_present(bus->node, "rockworks,unit");
	if (config->has_unit &&
	    (fwnode_property_read_u32(bus->node, "rockworks,unit", &config->unit) ||
	     config->unit >= RW1063_UNITS))
		return dev_err_probe(bus->dev, -EINVAL,
				     "rockworks,unit is not a number from 0 to %d: correct it\n",
				     RW1063_UNITS - 1);

	return 0;
}

int rw1063_read_config(struct rw1063_bus *bus)
{
	struct rw1063_config *config = &bus->config;
	struct rw1063_model model;
	int ret;

	ret = rw1063_read_model(bus, &model);
	if (ret)
		return ret;

	config->format.geometry.no_tall_font = config->variant->no_tall_font;

	ret = rw1063_read_geometry(bus, bus->controllers, &config->format.geometry);
	if (ret)
		return ret;

	config->map = &config->variant->map;
	if (config->variant->four_row_map && config->format.geometry.ctlr_rows > 2)
		config->map = config->variant->four_row_map;
	config->format.geometry.fixed_lines = config->map->four_lines;
	config->sequential_segments =
		fwnode_property_read_bool(bus->node, "rockworks,sequential-segments");

	ret = rw1063_read_timing(bus, &model, &config->timing);
	if (ret)
		return ret;

	ret = rw1063_read_contrast(bus, config);
	if (ret)
		return ret;

	ret = rw1063_read_rom(bus, &model);
	if (ret)
		return ret;

	ret = rw1063_read_slots(bus, config);
	if (ret)
		return ret;

	ret = rw1063_read_unit(bus, config);
	if (ret)
		return ret;

	ret = rw1063_read_choice(bus, "rockworks,encoding", rw1063_encoding_names,
				 RW1063_ENCODING_COUNT, RW1063_ENCODING_UTF8);
	if (ret < 0)
		return ret;
	config->format.encoding = ret;

	ret = rw1063_read_choice(bus, "rockworks,on-shutdown", rw1063_shutdown_names,
				 RW1063_SHUTDOWN_COUNT, RW1063_SHUTDOWN_MESSAGE);
	if (ret < 0)
		return ret;
	config->on_shutdown = ret;

	return rw1063_read_seconds(bus, "rockworks,blank-timeout-sec", &config->blank_timeout) ?:
	       rw1063_read_seconds(bus, "rockworks,light-timeout-sec", &config->light_timeout);
}
EXPORT_SYMBOL_GPL(rw1063_read_config);
