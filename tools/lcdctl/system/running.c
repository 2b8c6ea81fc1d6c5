// SPDX-License-Identifier: GPL-2.0
/* Compares the running display's node with a line, as config.txt may be newer than the boot. */
#include "devices.h"
#include "display.h"
#include "tree.h"

/* The cells that a GPIO takes in a list, and which of them are its number and its flags. */
#define GPIO_CELLS	3
#define GPIO_NUMBER	1
#define GPIO_FLAGS	2

static bool has_value(const char *node, const struct parameter *parameter, int value)
{
	int index = parameter->index;
	char text[64];
	bool present = read_text(text, sizeof(text), "%s/%s", node, parameter->property);

	if (parameter->type == TYPE_FLAG || parameter->type == TYPE_SWITCH)
		return present == value;
	if (parameter->type == TYPE_CHOICE)
		return !strcmp(text, value == NONE ? "" : parameter->choices[value]);
	if (parameter->type == TYPE_GPIO)
		index = index * GPIO_CELLS + GPIO_NUMBER;

	return read_cell(node, parameter->property, index) == value;
}

/* The dimmer has nodes of its own. It has the light's polarity too, except on a backpack. */
static bool has_light(const char *node, const long long *values)
{
	bool has_dimmer = values[PIN_PWM] != NONE;
	const char *name = values[UNIT] == NONE ? "lcd" : unit.name;
	char pwm[64], dimmer[64];

	snprintf(pwm, sizeof(pwm), TREE "/%s-pwm", name);
	snprintf(dimmer, sizeof(dimmer), TREE "/%s-backlight", name);

	return read_cell(pwm, "gpios", GPIO_NUMBER) == values[PIN_PWM] &&
	       read_cell(dimmer, "default-brightness-level", 0) == (int)values[BRIGHTNESS] &&
	       (values[BL_ACTIVE_LOW] == NONE ||
		read_cell(has_dimmer ? pwm : node, has_dimmer ? "gpios" : "backlight-gpios",
			  GPIO_FLAGS) == values[BL_ACTIVE_LOW]);
}

bool is_running_display(const struct found *found, const struct description *display)
{
	const struct overlay *overlay = display->overlay;
	const char *node = sysfs_path("device/of_node");
	char compatible[64];
	int id;

	if (!read_text(compatible, sizeof(compatible), "%s/compatible", node) ||
	    strcmp(compatible, overlay->compatible) || found->kind != overlay->kind ||
	    found->bus != display->bus)
		return false;

	for (id = 0; id < PARAMETERS; id++)
		if (parameters[id].property && overlay_has(overlay, &parameters[id]) &&
		    !has_value(node, &parameters[id], display->values[id]))
			return false;

	return has_light(node, display->values);
}
