// SPDX-License-Identifier: GPL-2.0
/* lcdctl wiring: every wire and part for a line. tools/diagrams draws what this prints. */
#include "../checks/checks.h"
#include "../system/pins.h"
#include "modules.h"

#define GROUND		"pin 6 (ground)"
#define SUPPLY_5V	"pin 2 (5 V)"
#define SUPPLY_3V3	"pin 1 (3.3 V)"
#define NOTHING		"nothing"

#define TEXT_SIZE	64

/* A 74AHCT245 has A1 to A8 on its pins 2 to 9, and B1 to B8 on 18 to 11. */
#define BUFFER_CHANNELS	8
#define BUFFER_A1	2
#define BUFFER_B1	18

/* The most signals are those of a 40x4 on eight data lines, with R/W. */
#define MAX_CHANNELS	(2 * BUFFER_CHANNELS)

/* The GPIO that i2c-gpio has by default. Its SCL is the next. */
#define SOFTWARE_SDA	23

struct wiring {
	const struct config *config;
	const struct overlay_line *line;
	const struct module *module;
	enum kind kind;
	enum levels levels;
	/* Where on the Pi each of the level shifter's channels leads. */
	char channels[MAX_CHANNELS][TEXT_SIZE];
	int channel_count;
};

static bool is_one_of(const char *name, const char *names)
{
	char all[128], one[TEXT_SIZE];

	snprintf(all, sizeof(all), " %s ", names);
	snprintf(one, sizeof(one), " %s ", name);

	return strstr(all, one);
}

static const char *gpio_text(int gpio)
{
	static char text[TEXT_SIZE];

	if (header_pin_of(gpio) < 0)
		snprintf(text, sizeof(text), "GPIO %d", gpio);
	else
		snprintf(text, sizeof(text), "pin %d (GPIO %d)", header_pin_of(gpio), gpio);

	return text;
}

/* The GPIO of the signal of that name, or -1. */
static int signal_gpio(const struct wiring *wiring, const char *name)
{
	const struct signal *signal = signals;

	while (signal->name && strcmp(signal->name, name))
		signal++;

	return signal->name ? line_gpio(wiring->line, signal) : -1;
}

static int light_gpio(const struct wiring *wiring)
{
	int dimmer = signal_gpio(wiring, "the dimmer");

	return dimmer >= 0 ? dimmer : signal_gpio(wiring, "the backlight");
}

static const char *i2c_pin(const struct wiring *wiring, bool is_scl)
{
	const char *path = line_value(wiring->line, "i2c-path");
	struct overlay_line software;
	int bus = line_bus(wiring->line);

	if (path && sscanf(path, "/i2c@%d", &bus) == 1 &&
	    find_software_bus(wiring->config, bus, &software))
		return gpio_text(line_number(&software, is_scl ? "i2c_gpio_scl" : "i2c_gpio_sda",
					     SOFTWARE_SDA + is_scl));
	if (!path && (bus == 0 || bus == HEADER_BUS) && !line_value(wiring->line, "i2c_csi_dsi"))
		return gpio_text((bus ? I2C1_SDA : I2C0_SDA) + is_scl);

	return is_scl ? "SCL of its bus" : "SDA of its bus";
}

/* Where on the Pi the module's pin of that name leads, or NULL if it carries no signal. */
static const char *signal_pin(const struct wiring *wiring, const char *name)
{
	if (wiring->kind >= NATIVE && is_one_of(name, "SDA DAT D1 SCL CLK D0"))
		return i2c_pin(wiring, is_one_of(name, "SCL CLK D0"));
	if (wiring->kind == SPI && is_one_of(name, "CSB SCLK SID"))
		return gpio_text(*name == 'C' ? SPI_CE0 : name[1] == 'C' ? SPI_SCLK : SPI_MOSI);

	return signal_gpio(wiring, name) < 0 ? NULL : gpio_text(signal_gpio(wiring, name));
}

static const char *shifter_name(int channel)
{
	return channel < BUFFER_CHANNELS ? "shifter" : "second shifter";
}

static const char *through_shifter(struct wiring *wiring, const char *pin)
{
	int channel = wiring->channel_count++, place = channel % BUFFER_CHANNELS;
	static char text[TEXT_SIZE];

	snprintf(wiring->channels[channel], TEXT_SIZE, "%s", pin);
	if (wiring->kind >= NATIVE)
		snprintf(text, sizeof(text), "shifter HV%d", channel + 1);
	else
		snprintf(text, sizeof(text), "%s %d B%d", shifter_name(channel), BUFFER_B1 - place,
			 place + 1);

	return text;
}

static const char *destination(struct wiring *wiring, const char *name)
{
	const char *supply = wiring->levels == LEVELS_3V3 ? SUPPLY_3V3 : SUPPLY_5V;
	const char *pin = signal_pin(wiring, name);

	if (pin)
		return wiring->levels == LEVELS_5V_SHIFTED ? through_shifter(wiring, pin) : pin;
	if (is_one_of(name, "VDD VCC RST RES BS1"))
		return supply;
	if (is_one_of(name, "VSS GND CSB CS R/W E BS0 BS2 D3 D4 D5 D6 D7"))
		return GROUND;
	if (is_one_of(name, "SA0 SA1"))
		return line_address(wiring->line) & BIT(name[2] - '0') ? supply : GROUND;
	if (is_one_of(name, "REGVDD"))
		return wiring->levels == LEVELS_3V3 ? GROUND : supply;
	if (is_one_of(name, "D2"))
		return "module D1";
	if (is_one_of(name, "V0"))
		return "potentiometer middle";
	if (is_one_of(name, "A LED+") && wiring->module->resistor)
		return "resistor end 1";
	if (is_one_of(name, "K LED-") && wiring->module->resistor)
		return light_gpio(wiring) < 0 ? GROUND : "transistor collector";

	return NOTHING;
}

static void print_wire(const char *part, int number, const char *pin, const char *to)
{
	char from[2 * TEXT_SIZE];

	if (number)
		snprintf(from, sizeof(from), "%s %d %s", part, number, pin);
	else
		snprintf(from, sizeof(from), "%s %s", part, pin);
	printf("  %-22s  %s\n", from, to);
}

static void print_module_wires(struct wiring *wiring)
{
	/* A 40x4 module numbers its pins in another way. */
	bool has_e2 = signal_gpio(wiring, "E2") >= 0, is_numbered = wiring->module->is_numbered;
	const char *rest = wiring->module->pins;
	int number, length;
	char name[16];

	for (number = 1; sscanf(rest, "%15s%n", name, &length) == 1; number++, rest += length) {
		print_wire("module", is_numbered && !has_e2 ? number : 0, name,
			   destination(wiring, name));
		if (has_e2 && !strcmp(name, "E"))
			print_wire("module", 0, "E2", destination(wiring, "E2"));
	}
}

static void print_i2c_shifter(const struct wiring *wiring)
{
	print_wire("shifter", 0, "LV1", wiring->channels[0]);
	print_wire("shifter", 0, "LV2", wiring->channels[1]);
	print_wire("shifter", 0, "LV", SUPPLY_3V3);
	print_wire("shifter", 0, "HV", SUPPLY_5V);
	print_wire("shifter", 0, "GND", GROUND);
}

/* An input that is not used must not be left open. DIR high drives B from A. */
static void print_buffer(const struct wiring *wiring, int first)
{
	const char *part = shifter_name(first);
	char name[16];
	int i;

	for (i = 0; i < BUFFER_CHANNELS; i++) {
		snprintf(name, sizeof(name), "A%d", i + 1);
		print_wire(part, BUFFER_A1 + i, name,
			   first + i < wiring->channel_count ?
			   wiring->channels[first + i] : GROUND);
	}
	print_wire(part, 1, "DIR", SUPPLY_5V);
	print_wire(part, 20, "VCC", SUPPLY_5V);
	print_wire(part, 19, "OE", GROUND);
	print_wire(part, 10, "GND", GROUND);
}

static void print_part_wires(const struct wiring *wiring)
{
	int first, light = light_gpio(wiring);

	if (is_one_of("V0", wiring->module->pins)) {
		print_wire("potentiometer", 0, "left", SUPPLY_5V);
		print_wire("potentiometer", 0, "right", GROUND);
	}
	if (wiring->module->resistor)
		print_wire("resistor", 0, "end 2", SUPPLY_5V);
	if (light >= 0 && wiring->module->resistor) {
		print_wire("transistor", 0, "base", gpio_text(light));
		print_wire("transistor", 0, "emitter", GROUND);
	} else if (light >= 0) {
		print_wire("backlight's", 0, "switch", gpio_text(light));
	}

	if (wiring->kind >= NATIVE && wiring->channel_count)
		print_i2c_shifter(wiring);
	for (first = 0; wiring->kind < NATIVE && first < wiring->channel_count;
	     first += BUFFER_CHANNELS)
		print_buffer(wiring, first);
}

static void print_parts(const struct wiring *wiring)
{
	const struct module *module = wiring->module;

	puts("Parts:\n  breadboard: for the wires that share a pin");
	if (is_one_of("V0", module->pins))
		puts("  potentiometer: 10 kΩ, for the contrast");
	if (module->resistor)
		printf("  resistor: %s, for the backlight\n", module->resistor);
	if (module->resistor && light_gpio(wiring) >= 0)
		puts("  transistor: an NPN such as the BC337, with 1 kΩ in its base's wire");
	else if (light_gpio(wiring) >= 0)
		puts("  backlight's switch: an optocoupler or a transistor; see the manual");
	if (wiring->levels == LEVELS_5V_SHIFTED)
		puts(wiring->kind >= NATIVE ? "  shifter: a level shifter for I2C, with BSS138s" :
					      "  shifter: a 74AHCT245");
}

static void print_remarks(const struct wiring *wiring)
{
	static const char * const jumpers[] = {
		"J8 and J10", "J8 and J9", "J7 and J10", "J7 and J9",
	};
	const struct overlay_line *line = wiring->line;

	if (wiring->module->remark)
		puts(wiring->module->remark);
	if (!strcmp(line->name, "mc21605c6w"))
		printf("For the address 0x%02x, its jumpers %s are shorted.\n", line_address(line),
		       jumpers[line_address(line) & 3]);
	if (line_value(line, "addr2"))
		puts("Wire each further module in the same way, but for its address.");
	if (signal_gpio(wiring, "R/W") >= 0)
		puts("With R/W on a GPIO, DB0 to DB7 must go through a 74LVC4245 whose direction\n"
		     "follows R/W, in place of the wires above. Else the module drives 5 V into the Pi.");
	if (signal_gpio(wiring, "E2") >= 0)
		puts("A 40x4 module's datasheet has the numbers of its pins.");
	if (light_gpio(wiring) >= 0 && line_flag(line, "bl_active_low"))
		puts("With bl_active_low, the backlight's switch has to be one that inverts.");
}

/* @line has to be for one of our overlays. */
void print_wiring(const struct config *config, const struct overlay_line *line)
{
	const char *controller = line_value(line, "controller");
	struct wiring wiring = {
		.config = config, .line = line, .module = find_module(line->name),
		.kind = find_overlay(line->name)->kind,
	};

	/* These controllers come on modules that are not like the overlay's usual ones. */
	if (wiring.kind == PARALLEL && controller && !strcmp(controller, "ws0010"))
		wiring.module = find_module(controller);
	if (wiring.kind < NATIVE && controller && !strcmp(controller, "st7032"))
		wiring.module = find_module(wiring.kind == SPI ? "st7032 on SPI" :
								 "parallel st7032");
	wiring.levels = wiring.module->levels;
	/* An RGB light at the usual address is the Grove's, which runs at 5 V. */
	if (wiring.levels == LEVELS_3V3 &&
	    (line_flag(line, "supply_5v") ||
	     (line_flag(line, "rgb") && !line_value(line, "rgb_addr"))))
		wiring.levels = LEVELS_5V_SHIFTED;

	printf("%s\nSwitch the Pi off first. 5 V on a GPIO can destroy it.\n",
	       wiring.module->title);
	if (*wiring.module->pins) {
		print_parts(&wiring);
		puts("Wires, where a \"pin\" is one of the Pi's header:");
		print_module_wires(&wiring);
		print_part_wires(&wiring);
	}
	print_remarks(&wiring);
}

int command_wiring(const struct options *options)
{
	struct overlay_line line, given;
	struct config config;
	struct names names;

	read_config(&config);
	given = config.our_line ? config.ours : config.stock;
	if (options->word_count)
		line_parse_argument(&given, *options->words);
	else if (!*given.name)
		die(EXIT_NO_DISPLAY, "config.txt has no line for a display, so give one, as in:\n"
		    "lcdctl wiring rw1063-pcf8574");

	if (!is_display_overlay(given.name)) {
		printf("There is no overlay \"%s\". These are ours:", given.name);
		print_overlay_names();
		return EXIT_BAD_INPUT;
	}
	line = given;
	if (!find_overlay(given.name))
		line_from_stock(&line, &given);

	if ((read_parameter_names(&names, config.overlays, line.name) &&
	     check_parameter_names(&names, &line)) || check_pin_numbers(&line))
		return EXIT_BAD_INPUT;
	print_wiring(&config, &line);

	return EXIT_OK;
}
