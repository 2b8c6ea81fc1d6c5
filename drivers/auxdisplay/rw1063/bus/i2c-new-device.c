// SPDX-License-Identifier: GPL-2.0
/* Describes a display that has no node, because it was added through an adapter's new_device. */
#include <linux/module.h>
#include <linux/property.h>

#include "i2c-clients.h"

static unsigned int columns;
module_param(columns, uint, 0444);
MODULE_PARM_DESC(columns, "Without a device tree: the display's width (default: the module's, or 16)");

static unsigned int rows;
module_param(rows, uint, 0444);
MODULE_PARM_DESC(rows, "Without a device tree: the display's height (default: the module's, or 2)");

static char *rom;
module_param(rom, charp, 0444);
MODULE_PARM_DESC(rom, "Without a device tree: the character ROM (default: the controller's usual)");

static char *controller;
module_param(controller, charp, 0444);
MODULE_PARM_DESC(controller, "Without a device tree: the controller on a backpack (default hd44780)");

static bool supply_5v;
module_param(supply_5v, bool, 0444);
MODULE_PARM_DESC(supply_5v, "Without a device tree: an ST7032 runs at 5 V");

static void rw1063_description_remove(void *node)
{
	fwnode_remove_software_node(node);
}

/*
 * Returns the node of @client, or else one with the properties that an overlay would give it.
 * That one is not attached, because delete_device would free it while the probe reads it.
 */
struct fwnode_handle *devm_rw1063_i2c_describe(struct i2c_client *client,
					       const struct rw1063_model *model)
{
	/* One for each parameter, and an empty one. */
	struct property_entry properties[6] = { }, *entry = properties;
	struct fwnode_handle *node = dev_fwnode(&client->dev);
	int ret;

	if (node)
		return node;

	*entry++ = PROPERTY_ENTRY_U32("display-width-chars", columns ?: model->columns ?: 16);
	*entry++ = PROPERTY_ENTRY_U32("display-height-chars", rows ?: model->rows ?: 2);
	if (rom)
		*entry++ = PROPERTY_ENTRY_STRING("rockworks,character-rom", rom);
	if (controller)
		*entry++ = PROPERTY_ENTRY_STRING("rockworks,controller", controller);
	if (supply_5v)
		*entry++ = PROPERTY_ENTRY_BOOL("rockworks,supply-5v");

	node = fwnode_create_software_node(properties, NULL);
	if (IS_ERR(node))
		return node;

	ret = devm_add_action_or_reset(&client->dev, rw1063_description_remove, node);

	return ret ? ERR_PTR(ret) : node;
}
