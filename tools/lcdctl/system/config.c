// SPDX-License-Identifier: GPL-2.0
/* What the firmware makes of config.txt on this Pi, as far as that concerns the display. */
#include <unistd.h>

#include "../description/parameters.h"
#include "config.h"
#include "kernel.h"
#include "unit.h"

#define STOCK_PARALLEL	"hd44780-lcd"
#define STOCK_BACKPACK	"hd44780-i2c-lcd"

/* One of ours, or one of the two that come with the Pi's kernel. */
bool is_display_overlay(const char *name)
{
	return find_overlay(name) || !strcmp(name, STOCK_PARALLEL) || !strcmp(name, STOCK_BACKPACK);
}

/* Whether this Pi reads, or may read, @line as the selected display's. */
bool is_read_for_unit(const struct config_line *line)
{
	return line->applies && is_display_overlay(line->overlay) && line->unit == unit.number;
}

/* The lowest number that none of this Pi's lines has, or RW1063_UNITS. */
int free_unit(const struct config *config)
{
	const struct config_line *line;
	unsigned int taken = 0;

	for (line = config->lines; line < config_end(config); line++)
		if (line->applies && is_display_overlay(line->overlay))
			taken |= BIT(line->unit);

	return __builtin_ctz(~taken);
}

/* Turn a stock overlay's line into one of ours. Our overlays take the stock ones' parameters. */
void line_from_stock(struct overlay_line *line, const struct overlay_line *stock)
{
	line_parse(line,
		   overlay_for(strcmp(stock->name, STOCK_BACKPACK) ? PARALLEL : PCF8574)->name);
	line_copy(line, stock, "");
}

/* @line is a DTPARAM. */
void parameters_of(const struct config_line *line, struct overlay_line *list)
{
	line_parse(list, "");
	line_add_parameters(list, line->value);
}

/* After @line, the next "dtparam=" that this Pi reads before another overlay; or NULL. */
static const struct config_line *next_in_scope(const struct config *config,
					       const struct config_line *line)
{
	while (++line < config_end(config))
		if (line->applies && line->statement)
			return line->statement == DTPARAM ? line : NULL;

	return NULL;
}

/* The overlay of @line with every "dtparam=" in its scope, whether or not it has that name. */
void read_overlay(const struct config *config, const struct config_line *line,
		  struct overlay_line *overlay)
{
	line_parse(overlay, line->value);
	while ((line = next_in_scope(config, line)))
		line_add_parameters(overlay, line->value);
}

/* Whether the overlay i2c-gpio makes a node of that @number, which without "bus" is 0. */
bool find_software_bus(const struct config *config, int number, struct overlay_line *overlay)
{
	const struct config_line *line;

	for (line = config->lines; line < config_end(config); line++) {
		if (!line->applies || strcmp(line->overlay, "i2c-gpio"))
			continue;
		read_overlay(config, line, overlay);
		if (line_number(overlay, "bus", 0) == number)
			return true;
	}

	return false;
}

/* Whether the overlay i2c-gpio gives that number to a bus. */
bool config_has_software_bus(const struct config *config, int bus)
{
	struct overlay_line overlay;

	return find_software_bus(config, bus, &overlay) && line_value(&overlay, "bus");
}

/* The firmware applies os_prefix to the overlays only if it finds a README there. */
static void find_overlay_folder(struct config *config)
{
	const char *os_prefix = "", *overlay_prefix = "overlays/";
	const struct config_line *line;
	char readme[PATH_MAX];

	for (line = config->lines; line < config_end(config); line++) {
		if (line->applies && parameter_is(line->setting, "os_prefix"))
			os_prefix = line->value;
		if (line->applies && parameter_is(line->setting, "overlay_prefix"))
			overlay_prefix = line->value;
	}

	snprintf(readme, sizeof(readme), "%s/%s%sREADME", config->folder, os_prefix,
		 overlay_prefix);
	snprintf(config->overlays, sizeof(config->overlays), "%s/%s%s", config->folder,
		 access(readme, F_OK) ? "" : os_prefix, overlay_prefix);
}

/*
 * Until the next overlay, a "dtparam=" goes to that of @line if that has a parameter of the name.
 * Those go into @added. Returns whether the firmware cuts any of these lines short.
 */
static bool read_added(const struct config *config, const struct config_line *line,
		       struct overlay_line *added)
{
	bool too_long = strlen(line->setting) > MAX_CONFIG_LINE;
	struct overlay_line list;
	struct names names;
	int i;

	line_parse(added, "");
	read_parameter_names(&names, config->overlays, line->overlay);
	while ((line = next_in_scope(config, line))) {
		parameters_of(line, &list);
		for (i = 0; i < list.count; i++) {
			if (!names_have(&names, list.parameters[i]))
				continue;
			line_set(added, "%s", list.parameters[i]);
			too_long |= strlen(line->setting) > MAX_CONFIG_LINE;
		}
	}

	return too_long;
}

/* A display's overlay with all its parameters. */
void read_display_line(const struct config *config, const struct config_line *line,
		       struct overlay_line *display)
{
	struct overlay_line added = { 0 };

	line_parse(display, line->value);
	if (line->applies)
		read_added(config, line, &added);
	line_copy(display, &added, "");
}

/*
 * Give each display's line its number. A stock overlay always has /dev/lcd. One of ours that
 * gives no number gets the lowest free.
 */
static void number_displays(struct config *config)
{
	struct overlay_line display;
	struct config_line *line;
	unsigned int given = 0;

	for (line = config->lines; line < config_end(config); line++) {
		if (!find_overlay(line->overlay))
			continue;
		read_display_line(config, line, &display);
		line->unit = read_unit(line_value(&display, "unit"));
		line->gives_unit = line->unit != NONE;
		if (line->gives_unit && line->applies)
			given |= BIT(line->unit);
	}

	while (config->default_unit < RW1063_UNITS - 1 && given & BIT(config->default_unit))
		config->default_unit++;
	for (line = config->lines; line < config_end(config); line++)
		if (line->unit == NONE)
			line->unit = line->applies ? config->default_unit : 0;
}

/*
 * Find out what kind of machine this is. In the chroot of a Pi's image, there is a config.txt and
 * perhaps another machine's tree.
 */
static enum machine find_machine(const struct config *config)
{
	struct compatibles board = compatibles_of(TREE);

	if (!config->files->error && !is_running_system())
		return RASPBERRY_PI;
	if (access(TREE, F_OK))
		return NO_TREE;

	return memmem(board.text, sizeof(board.text), "brcm,bcm2", strlen("brcm,bcm2")) ?
	       RASPBERRY_PI : OTHER_BOARD;
}

void read_config(struct config *config)
{
	const struct config_line *line;

	memset(config, 0, sizeof(*config));
	config->folder = access("/boot/firmware/config.txt", F_OK) &&
			 !access("/boot/config.txt", F_OK) ? "/boot" : "/boot/firmware";
	read_config_lines(config);
	config->machine = find_machine(config);
	find_overlay_folder(config);
	number_displays(config);

	for (line = config->lines; line < config_end(config); line++) {
		if (!is_read_for_unit(line))
			continue;
		if (!find_overlay(line->overlay)) {
			read_display_line(config, line, &config->stock);
			continue;
		}
		config->our_line = line;
		config->too_long = read_added(config, line, &config->added);
		read_display_line(config, line, &config->ours);
	}
}
