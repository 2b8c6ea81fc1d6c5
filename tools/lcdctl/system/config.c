// SPDX-License-Identifier: GPL-2.0
/* What the firmware makes of config.txt on this Pi, as far as that concerns the display. */
#include <unistd.h>

#include "config.h"
#include "kernel.h"
#include "program.h"

#define STOCK_PARALLEL	"hd44780-lcd"
#define STOCK_BACKPACK	"hd44780-i2c-lcd"

/* One of ours, or one of the two that come with the Pi's kernel. */
bool is_display_overlay(const char *name)
{
	return find_overlay(name) || !strcmp(name, STOCK_PARALLEL) || !strcmp(name, STOCK_BACKPACK);
}

/* Our overlays take the stock ones' parameters. */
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

/* Until the next overlay, a "dtparam=" goes to this one if that has a parameter of the name. */
static void read_display(struct config *config, const struct config_line *line)
{
	bool is_ours = find_overlay(line->overlay);
	bool too_long = strlen(line->setting) > MAX_CONFIG_LINE;
	struct overlay_line *display = is_ours ? &config->ours : &config->stock;
	struct overlay_line list, added = { 0 };
	const struct config_line *next;
	struct names names;
	int i;

	line_parse(display, line->value);
	read_parameter_names(&names, config->overlays, line->overlay);

	for (next = line; (next = next_in_scope(config, next));) {
		parameters_of(next, &list);
		for (i = 0; i < list.count; i++) {
			if (!names_have(&names, list.parameters[i]))
				continue;
			line_set(&added, "%s", list.parameters[i]);
			too_long |= strlen(next->setting) > MAX_CONFIG_LINE;
		}
	}
	line_copy(display, &added, "");

	if (is_ours) {
		config->our_line = line;
		config->added = added;
		config->too_long = too_long;
	}
}

/* In the chroot of a Pi's image, there is a config.txt and perhaps another machine's tree. */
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

	for (line = config->lines; line < config_end(config); line++)
		if (line->applies && is_display_overlay(line->overlay))
			read_display(config, line);
}
