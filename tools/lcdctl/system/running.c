// SPDX-License-Identifier: GPL-2.0
/* Compares the running display's node with a line, as config.txt may be newer than the boot. */
#include "devices.h"
#include "display.h"
#include "pins.h"
#include "tree.h"

/* The cells that a GPIO takes in a list, and which of them are its number and its flags. */
#define GPIO_CELLS	3
#define GPIO_NUMBER	1
#define GPIO_FLAGS	2

#define PWM_NODE	TREE "/lcd-pwm"
#define DIMMER_NODE	TREE "/lcd-backlight"
#define FULL_BRIGHTNESS	100

enum comparison { FLAG, TEXT, NUMBER, NUMBER_IF_GIVEN, PORT };

/* What the overlays make of their parameters. */
static const struct {
	const char *parameter, *property;
	enum comparison how;
	int index;
	const char *otherwise;
} properties[] = {
	{ "split_row", "rockworks,split-row", .how = FLAG },
	{ "screensaver", "rockworks,blank-timeout-sec", .how = FLAG },
	{ "supply_5v", "rockworks,supply-5v", .how = FLAG },
	{ "sequential", "rockworks,sequential-segments", .how = FLAG },
	{ "readable", "rockworks,readable", .how = FLAG },
	{ "rgb", "rockworks,rgb-address", .how = FLAG },
	{ "rom", "rockworks,character-rom", TEXT, .otherwise = "" },
	{ "controller", "rockworks,controller", TEXT, .otherwise = "" },
	{ "encoding", "rockworks,encoding", TEXT, .otherwise = "utf-8" },
	{ "on_shutdown", "rockworks,on-shutdown", TEXT, .otherwise = "message" },
	{ "light_timeout", "rockworks,light-timeout-sec", .how = NUMBER },
	{ "osc_hz", "rockworks,oscillator-hz", .how = NUMBER },
	{ "contrast", "rockworks,contrast", .how = NUMBER },
	{ "glyph_slots", "rockworks,glyph-slots", .how = NUMBER },
	{ "addr2", "reg", NUMBER_IF_GIVEN, .index = 1 },
	{ "addr3", "reg", NUMBER_IF_GIVEN, .index = 2 },
	{ "addr4", "reg", NUMBER_IF_GIVEN, .index = 3 },
	{ "rgb_addr", "rockworks,rgb-address", .how = NUMBER_IF_GIVEN },
	{ "speed", "spi-max-frequency", .how = NUMBER_IF_GIVEN },
	{ "pin_rs", "rockworks,rs-port", .how = PORT },
	{ "pin_rw", "rockworks,rw-port", .how = PORT },
	{ "pin_en", "rockworks,enable-ports", .how = PORT },
	{ "pin_en2", "rockworks,enable-ports", PORT, .index = 1 },
	{ "pin_bl", "rockworks,backlight-port", .how = PORT },
	{ "pin_d4", "rockworks,data-ports", PORT, .index = 0 },
	{ "pin_d5", "rockworks,data-ports", PORT, .index = 1 },
	{ "pin_d6", "rockworks,data-ports", PORT, .index = 2 },
	{ "pin_d7", "rockworks,data-ports", PORT, .index = 3 },
};

static bool has_property(const char *node, const struct overlay_line *line, size_t i)
{
	const char *parameter = properties[i].parameter, *value = line_value(line, parameter);
	enum comparison how = properties[i].how;
	char text[64];
	bool present = read_text(text, sizeof(text), "%s/%s", node, properties[i].property);

	if (how == FLAG)
		return present == line_flag(line, parameter);
	if (how == TEXT)
		return !strcmp(text, value ? value : properties[i].otherwise);
	if ((how != NUMBER && !value) || (how == PORT && find_overlay(line->name)->kind <= NATIVE))
		return true;

	return read_cell(node, properties[i].property, properties[i].index) ==
	       line_number(line, parameter, -1);
}

static bool has_gpios(const char *node, const struct overlay_line *line)
{
	bool on_gpios = find_overlay(line->name)->kind <= NATIVE;
	const struct signal *signal;

	for (signal = signals; signal->name; signal++) {
		bool is_dimmer = !strcmp(signal->parameter, "pin_pwm");

		if ((on_gpios || is_dimmer) && line_gpio(line, signal) !=
		    read_cell(is_dimmer ? PWM_NODE : node, signal->property,
			      signal->index * GPIO_CELLS + GPIO_NUMBER))
			return false;
	}

	return true;
}

/* These settings of the backlight are in another place for each way of wiring it. */
static bool has_light(const char *node, const struct overlay_line *line)
{
	bool has_dimmer = line_value(line, "pin_pwm"), is_low;
	char text[8];

	if (has_dimmer && read_cell(DIMMER_NODE, "default-brightness-level", 0) !=
	    line_number(line, "brightness", FULL_BRIGHTNESS))
		return false;

	if (find_overlay(line->name)->kind > NATIVE)
		is_low = read_text(text, sizeof(text), "%s/rockworks,backlight-active-low", node);
	else if (has_dimmer)
		is_low = read_cell(PWM_NODE, "gpios", GPIO_FLAGS);
	else if (line_value(line, "pin_bl"))
		is_low = read_cell(node, "backlight-gpios", GPIO_FLAGS);
	else
		return true;

	return is_low == line_flag(line, "bl_active_low");
}

/* @line has to be for one of our overlays. */
bool is_running_display(const struct found *found, const struct overlay_line *line)
{
	const struct overlay *overlay = find_overlay(line->name);
	const char *node = SYSFS "/device/of_node";
	char compatible[64];
	size_t i;

	if (!read_text(compatible, sizeof(compatible), "%s/compatible", node) ||
	    strcmp(compatible, overlay->compatible) || found->kind != overlay->kind ||
	    read_cell(node, "display-width-chars", 0) != line_columns(line) ||
	    read_cell(node, "display-height-chars", 0) != line_rows(line))
		return false;
	if (overlay->kind >= NATIVE &&
	    (found->address != line_address(line) || found->bus != line_bus(line)))
		return false;

	for (i = 0; i < ARRAY_SIZE(properties); i++)
		if (!has_property(node, line, i))
			return false;

	return has_gpios(node, line) && has_light(node, line);
}
