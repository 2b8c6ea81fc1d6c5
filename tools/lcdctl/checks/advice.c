// SPDX-License-Identifier: GPL-2.0
/* Prints the lines for config.txt that would mend a fault. */
#include "checks.h"

/* A format for the command that adds a display to @bus, by its name and its address. */
#define NEW_DEVICE(bus)	"echo %s 0x%02x | sudo tee /sys/bus/i2c/devices/i2c-" bus "/new_device"

void print_overlay_names(void)
{
	size_t i;

	for (i = 0; overlays[i].name; i++)
		printf("%s%s", i % 5 ? "  " : "\n    ", overlays[i].name);
	putchar('\n');
}

/* Take out of @line each parameter that is wrong by itself, or does not suit its controller. */
void drop_refused(const struct config *config, struct overlay_line *line, bool say)
{
	struct description display;

	while (!describe(config, line, &display) && line_value(line, display.culprit)) {
		if (say)
			note("%s\n%.*s is left out", display.fault,
			     (int)strcspn(display.culprit, "="), display.culprit);
		line_remove(line, display.culprit);
	}
}

/*
 * Say where a corrected line goes. A "dtparam=" line comes later than the fixed line, and would
 * override it.
 */
static void print_where(const struct config *config, const char *what)
{
	int i;

	if (config->machine != RASPBERRY_PI) {
		printf("Run %s.\n", what);
		return;
	}

	printf("Use %s in %s/config.txt, under [all], and reboot.\n", what, config->folder);
	for (i = 0; i < config->added.count; i++)
		if (!is_also_base_parameter(config->added.parameters[i]))
			printf("Also remove dtparam=%s, which would override it.\n",
			       config->added.parameters[i]);
}

void print_fixed_line(const struct config *config, const struct overlay_line *line)
{
	print_where(config, "this line");
	line_print(line);
}

/* The user's own line as far as it applies, for @overlay at @address on @bus. */
static void print_line_for(const struct config *config, const struct found *found,
			   const struct overlay *overlay, int address, int bus)
{
	const struct overlay_line *old = *config->ours.name ? &config->ours : &config->stock;
	bool same_overlay = !strcmp(old->name, overlay->name);
	struct overlay_line line;
	int i;

	line_parse(&line, overlay->name);
	line_set(&line, "addr=0x%02x", address);
	if (bus == found->bus)
		line_copy(&line, old, "i2c");
	if (config->machine != RASPBERRY_PI ||
	    (line.count == 1 && !line_set_bus(config, &line, bus))) {
		printf("\n    " NEW_DEVICE("%d") "\n\n", overlay->name, address, bus);
		return;
	}

	for (i = 0; i < old->count; i++) {
		const char *parameter = old->parameters[i];

		if (!parameter_is(parameter, "addr") && !is_bus_parameter(parameter) &&
		    (same_overlay || starts_with(parameter, "display_")))
			line_set(&line, "%s", parameter);
	}
	if (unit.number || line_value(old, "unit"))
		line_set(&line, "unit=%d", unit.number);
	line_print(&line);
}

/* Print a line for each overlay that may fit a backpack or a controller, the user's own first. */
void print_lines_for(const struct config *config, const struct found *found, bool is_backpack,
		     int address, int bus)
{
	const struct overlay *overlay, *own = find_overlay(config->ours.name);

	if (own && (is_backpack ? own->kind <= NATIVE : own->kind != NATIVE))
		own = NULL;

	print_where(config, "one of these lines");
	if (own) {
		puts("For the display that you have named:");
		print_line_for(config, found, own, address, bus);
	}

	for (overlay = overlays; overlay->name; overlay++) {
		if (overlay == own || (overlay->kind == NATIVE && overlay->columns) ||
		    (is_backpack ? overlay->kind <= NATIVE : overlay->kind != NATIVE) ||
		    !overlay_fits(overlay, overlay->kind, address))
			continue;
		printf("For %s:\n", overlay->use);
		print_line_for(config, found, overlay, address, bus);
	}

	if (config->machine != RASPBERRY_PI)
		puts("Unless the display is 16x2, first load rw1063 with its columns and rows.");
	else if (!own && !line_value(&config->ours, "display_width"))
		puts("Unless the display is 16x2, add its display_width and display_height.");
}

/* The chip that answers is not the one that the overlay is for. */
void print_other_backpacks(const struct config *config, const struct found *found)
{
	enum kind kind;

	print_where(config, "one of these lines");
	for (kind = PCF8574; kind <= PLATE; kind++) {
		if (kind == found->kind)
			continue;
		printf("For %s:\n", overlay_for(kind)->use);
		print_line_for(config, found, overlay_for(kind), found->address, found->bus);
	}
}

/* Print the lines for the other controllers that can be on the display's bus. */
void print_other_controllers(const struct config *config, const struct found *found)
{
	struct overlay_line line;

	if (!found->kind || found->kind == PLATE || found->has_no_node ||
	    config->machine != RASPBERRY_PI)
		return;

	if (found->kind == NATIVE) {
		puts("If it is blank or wrong, the controller may be another.");
		print_lines_for(config, found, false, found->address, found->bus);
		return;
	}

	puts(found->kind == SPI ? "If it is blank and has no contrast screw, try an ST7032:" :
				  "If it is an OLED, and blank or garbled, it may have a WS0010:");
	line_parse(&line, overlay_for(found->kind)->name);
	line_set(&line, "controller");
	line_copy(&line, &config->ours, "");
	line_set(&line, "controller=%s", found->kind == SPI ? "st7032" : "ws0010");
	line_remove(&line, "rom");
	drop_refused(config, &line, false);
	line_print(&line);
}

/* How a display is added on a machine that has no config.txt. */
int report_other_machine(const struct config *config)
{
	const struct overlay *usual = overlay_for(PCF8574);

	if (config->machine == NO_TREE)
		problem("this machine has no device tree, so a display has to be added by hand");
	else
		problem("this is no Raspberry Pi, so a display needs a node in this "
			"board's own device\n"
			"tree: see the binding rockworks,rw1063.yaml. One on I2C can also be added by hand");
	printf("For the usual backpack on I2C bus N, this is the command:\n\n"
	       "    " NEW_DEVICE("N") "\n\n"
	       "The manual's section \"Without a device tree\" has the other displays and sizes.\n",
	       usual->name, usual->address);

	return EXIT_FAULT_FOUND;
}

int report_stuck_bus(int bus)
{
	return problem("I2C bus %d is stuck: every transfer on it times out, at any address\n"
		       "Look for a short on SDA or SCL, or a device on the bus without power", bus);
}

/* Print what to check for an I2C display that does not answer. */
void print_what_to_check(void)
{
	puts("Check its power, SDA and SCL against lcdctl wiring. On an RW1063 module, check that\n"
	     "CSB (pin 12) is grounded and that SA0 and SA1 are tied high or low. An ST7032 or\n"
	     "AiP31068 may be too weak for the Pi's pull-ups: use a repeater such as a PCA9515,\n"
	     "or software I2C on other pins.");
}
