// SPDX-License-Identifier: GPL-2.0
/*
 * The pin controller of the header, and a device that has some of its pins muxed to
 * itself, as a sound card or a bus has. Like pinctrl-bcm2835 it is not "strict": the
 * GPIO device reports such a pin as free, and hands it out.
 */
#include <linux/mod_devicetable.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/pinctrl/pinctrl.h>
#include <linux/pinctrl/pinmux.h>
#include <linux/platform_device.h>

#include "lcdsim.h"

unsigned long lcdsim_muxed_pins;

static char names[LCDSIM_PINS][sizeof("gpio27")];
static const char *group_names[LCDSIM_PINS];
static struct pinctrl_pin_desc pins[LCDSIM_PINS];

/* Each pin is a group of its own. */
static int count_groups(struct pinctrl_dev *controller)
{
	return LCDSIM_PINS;
}

static const char *group_name(struct pinctrl_dev *controller, unsigned int group)
{
	return names[group];
}

static int group_pins(struct pinctrl_dev *controller, unsigned int group,
		      const unsigned int **numbers, unsigned int *count)
{
	*numbers = &pins[group].number;
	*count = 1;

	return 0;
}

static int count_functions(struct pinctrl_dev *controller)
{
	return 1;
}

static const char *function_name(struct pinctrl_dev *controller, unsigned int function)
{
	return "alt0";
}

static int function_groups(struct pinctrl_dev *controller, unsigned int function,
			   const char * const **groups, unsigned int *count)
{
	*groups = group_names;
	*count = LCDSIM_PINS;

	return 0;
}

static int set_mux(struct pinctrl_dev *controller, unsigned int function, unsigned int group)
{
	set_bit(group, &lcdsim_muxed_pins);

	return 0;
}

static int free_pin(struct pinctrl_dev *controller, unsigned int pin)
{
	clear_bit(pin, &lcdsim_muxed_pins);

	return 0;
}

static const struct pinctrl_ops group_ops = {
	.get_groups_count = count_groups,
	.get_group_name = group_name,
	.get_group_pins = group_pins,
	.dt_node_to_map = pinconf_generic_dt_node_to_map_group,
	.dt_free_map = pinconf_generic_dt_free_map,
};

static const struct pinmux_ops mux_ops = {
	.get_functions_count = count_functions,
	.get_function_name = function_name,
	.get_function_groups = function_groups,
	.set_mux = set_mux,
	.free = free_pin,
};

static struct pinctrl_desc description = {
	.name = "pinctrl-lcdsim",
	.pins = pins,
	.npins = LCDSIM_PINS,
	.pctlops = &group_ops,
	.pmxops = &mux_ops,
};

int lcdsim_pinctrl_add(struct device *dev)
{
	unsigned int i;

	for (i = 0; i < LCDSIM_PINS; i++) {
		snprintf(names[i], sizeof(names[i]), "gpio%u", i);
		group_names[i] = names[i];
		pins[i] = (struct pinctrl_pin_desc)PINCTRL_PIN(i, names[i]);
	}

	return PTR_ERR_OR_ZERO(devm_pinctrl_register(dev, &description, NULL));
}

static const struct of_device_id lcdsim_pin_user_ids[] = {
	{ .compatible = "lcdsim,pin-user" },
	{ }
};

/* The driver core applies a device's pinctrl-0 when it binds it. */
struct platform_driver lcdsim_pin_user_driver = {
	.driver = { .name = "lcdsim-pin-user", .of_match_table = lcdsim_pin_user_ids },
};
