// SPDX-License-Identifier: GPL-2.0
/* Describes a display that has no node, because it was added through an adapter's new_device. */
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../controller/variant.h"
#include "i2c-link.h"

static unsigned int columns = 16;
module_param(columns, uint, 0444);
MODULE_PARM_DESC(columns, "Without a device tree: the display's width (default 16)");

static unsigned int rows = 2;
module_param(rows, uint, 0444);
MODULE_PARM_DESC(rows, "Without a device tree: the display's height (default 2)");

static char *rom;
module_param(rom, charp, 0444);
MODULE_PARM_DESC(rom, "Without a device tree: the character ROM (default: the controller's usual)");

static char *controller;
module_param(controller, charp, 0444);
MODULE_PARM_DESC(controller, "Without a device tree: the controller on a backpack (default hd44780)");

static bool supply_5v;
module_param(supply_5v, bool, 0444);
MODULE_PARM_DESC(supply_5v, "Without a device tree: an ST7032 or US2066 runs at 5 V");

struct rw1063_description {
	struct software_node node;
	/* One for each parameter, the compatible, and an empty one. */
	struct property_entry properties[7];
};

/* A name is a compatible, with or without its vendor. */
static bool rw1063_names(const char *name, const char *compatible)
{
	return !strcmp(name, compatible) || !strcmp(name, strchr(compatible, ',') + 1);
}

static const char *rw1063_compatible_of(const char *name)
{
	const struct rw1063_model *model;

	if (rw1063_names(name, PCF8574_COMPATIBLE))
		return PCF8574_COMPATIBLE;
	if (rw1063_names(name, MCP23008_COMPATIBLE))
		return MCP23008_COMPATIBLE;

	for (model = rw1063_models; model->compatible; model++)
		if (rw1063_names(name, model->compatible))
			return model->compatible;

	return RW1063_COMPATIBLE;
}

static void rw1063_description_remove(void *dev)
{
	device_remove_software_node(dev);
}

/* Give @client the properties that an overlay would, unless it has a node. */
int devm_rw1063_i2c_describe(struct i2c_client *client)
{
	struct rw1063_description *description;
	struct device *dev = &client->dev;
	struct property_entry *entry;
	int ret;

	if (dev_fwnode(dev))
		return 0;

	description = devm_kzalloc(dev, sizeof(*description), GFP_KERNEL);
	if (!description)
		return -ENOMEM;

	entry = description->properties;
	description->node.properties = entry;
	*entry++ = PROPERTY_ENTRY_STRING("compatible", rw1063_compatible_of(client->name));
	*entry++ = PROPERTY_ENTRY_U32("display-width-chars", columns);
	*entry++ = PROPERTY_ENTRY_U32("display-height-chars", rows);
	if (rom)
		*entry++ = PROPERTY_ENTRY_STRING("rockworks,character-rom", rom);
	if (controller)
		*entry++ = PROPERTY_ENTRY_STRING("rockworks,controller", controller);
	if (supply_5v)
		*entry++ = PROPERTY_ENTRY_BOOL("rockworks,supply-5v");

	ret = device_add_software_node(dev, &description->node);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, rw1063_description_remove, dev);
}
