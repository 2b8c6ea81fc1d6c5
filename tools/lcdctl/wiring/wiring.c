// SPDX-License-Identifier: GPL-2.0
/* lcdctl wiring: a circuit that can be built as its rows say, or else the reason for none. */
#include "../checks/checks.h"
#include "../system/header.h"
#include "circuit.h"

/*
 * The module that a description stands for. Some controllers come on modules that are not like
 * the overlay's usual ones.
 */
static struct module module_of(const struct description *display)
{
	struct module module = display->overlay->module;
	enum kind kind = display->overlay->kind;

	if (kind == PARALLEL && display->controller == RW1063_WS0010)
		module = find_overlay("ws0010")->module;
	if (kind < NATIVE && display->controller == RW1063_ST7032) {
		module = find_overlay("st7032")->module;
		module.pins = kind == SPI ? "VSS VDD RST RS CSB SCLK SID" :
			      "VSS VDD RST RS R/W E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7";
	}

	/* An S6A0069 needs 3.5 V for a high. The Grove with a light at its address runs at 5 V. */
	if (display->controller == RW1063_S6A0069 || display->values[RGB_ADDR] == GROVE_LIGHT) {
		module.levels = LEVELS_5V_SHIFTED;
		module.condition = NULL;
	}
	if (module.levels == LEVELS_3V3 && is_on(display, SUPPLY_5V))
		module.levels = LEVELS_5V_SHIFTED;

	return module;
}

static const char *why_no_light(const struct description *display, const struct module *module)
{
	const long long *values = display->values;

	if (values[PIN_BL] == NONE && values[PIN_PWM] == NONE)
		return NULL;
	if (values[PIN_BL] != NONE && values[PIN_PWM] != NONE)
		return "the backlight needs only one of pin_bl and pin_pwm";
	if (is_on(display, BL_ACTIVE_LOW))
		return "the transistor that would be listed lights the backlight on a high.\n"
		       "Leave bl_active_low out for that, or keep it for a switch of your own";
	if (!module->resistor && display->overlay->kind != PCF8574)
		return "no backlight of this module is known that a GPIO could switch.\n"
		       "Without pin_bl and pin_pwm, the rest can be listed";

	return NULL;
}

/* Why no circuit can be printed, or NULL. */
static const char *why_no_wires(const struct description *display, const struct module *module)
{
	enum kind kind = display->overlay->kind;

	if (display->values[PIN_RW] != NONE)
		return "with R/W on a GPIO, the module can drive 5 V into the Pi.\n"
		       "The manual's page on wiring has the shifter that this needs, under\n"
		       "\"Reading the module\". Or tie R/W to ground, and leave pin_rw out";
	if (kind == SPI && display->bus_gpios[BUS_SELECT] == NONE)
		return "config.txt leaves SPI0 without that chip select";
	if (kind == PLATE && display->bus_gpios[BUS_DATA] != I2C1_SDA)
		return "the plate plugs onto the header, and so is on the bus of pins 3 and 5";
	if (has_pin(module, "SA0") && !overlay_fits(display->overlay, kind, display->values[ADDR]))
		return "its pins cannot give it that address";

	return why_no_light(display, module);
}

static void print_remarks(const struct description *display, const struct module *module)
{
	static const char * const jumpers[] = {
		"J8 and J10", "J8 and J9", "J7 and J10", "J7 and J9",
	};
	const long long *addresses = &display->values[ADDR];
	int i;

	if (module->remark)
		puts(module->remark);
	for (i = 0; !strcmp(display->overlay->name, "mc21605c6w") && i < display->modules; i++)
		printf("For the address 0x%02llx, its jumpers %s are shorted.\n", addresses[i],
		       jumpers[addresses[i] & 3]);
	if (display->overlay->kind == PCF8574 && display->values[PIN_PWM] != NONE)
		puts("JUMPER+ and JUMPER- are the pins of the backlight's jumper, "
		     "which is pulled.\n"
		     "JUMPER+ is the one with the higher voltage.");
	if (display->values[PIN_EN2] != NONE)
		puts("A 40x4 module's datasheet has the numbers of its pins.");
}

/* Returns false if it has no wires to print. */
bool print_wiring(const struct description *display)
{
	struct module module = module_of(display);
	const char *reason = why_no_wires(display, &module);

	printf("%s\nSwitch the Pi off first. 5 V on a GPIO can destroy it.\n", module.title);
	if (reason) {
		printf("No wires are listed: %s.\n", reason);
		return false;
	}

	if (module.condition)
		puts(module.condition);
	if (*module.pins)
		print_circuit(display, &module);
	print_remarks(display, &module);

	return true;
}

int command_wiring(const struct options *options)
{
	struct overlay_line line, given;
	struct description display;
	struct config config;

	read_config(&config);
	given = config.our_line ? config.ours : config.stock;
	if (options->word_count)
		line_parse_argument(&given, *options->words);
	else if (!*given.name)
		die(EXIT_NO_DISPLAY, "config.txt has no line for %s, so give one, as in:\n"
		    "lcdctl wiring rw1063-pcf8574", unit.number ? unit.device : "a display");

	line = given;
	if (is_display_overlay(given.name) && !find_overlay(given.name))
		line_from_stock(&line, &given);

	describe(&config, &line, &display);
	if (check_description(&display))
		return EXIT_BAD_INPUT;
	print_wiring(&display);

	return EXIT_OK;
}
