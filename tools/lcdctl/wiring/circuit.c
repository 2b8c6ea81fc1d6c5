// SPDX-License-Identifier: GPL-2.0
/* Prints the parts of a display's circuit, and a row for each wire. tools/diagrams draws that. */
#include <stdarg.h>

#include "../system/header.h"
#include "circuit.h"

#define GROUND		"pin 6 (ground)"
#define SUPPLY_5V	"pin 2 (5 V)"
#define SUPPLY_3V3	"pin 1 (3.3 V)"
#define NOTHING		"nothing"

/* A 74AHCT245 has A1 to A8 on its pins 2 to 9, and B1 to B8 on 18 to 11. */
#define BUFFER_CHANNELS	8
#define BUFFER_A1	2
#define BUFFER_B1	18

/* The most signals are those of a 40x4 on eight data lines. */
#define MAX_CHANNELS	(2 * BUFFER_CHANNELS)

struct text {
	char text[64];
};

struct circuit {
	const struct description *display;
	const struct module *module;
	bool is_i2c;
	/* The GPIO that switches the backlight, or NONE. */
	int light;
	/* The module that is being printed, and the word that starts the names of its parts. */
	int number;
	const char *nth;
	/* Where on the Pi each of the level shifters' channels leads. */
	struct text channels[MAX_CHANNELS];
	int channel_count;
};

static const char * const ordinals[RW1063_MAX_CONTROLLERS] = { "", "second ", "third ", "fourth " };

static struct text text_of(const char *format, ...)
{
	struct text result;
	va_list args;

	va_start(args, format);
	vsnprintf(result.text, sizeof(result.text), format, args);
	va_end(args);

	return result;
}

static bool is_one_of(const char *name, const char *names)
{
	char all[128];

	snprintf(all, sizeof(all), " %s ", names);

	return strstr(all, text_of(" %s ", name).text);
}

bool has_pin(const struct module *module, const char *name)
{
	return is_one_of(name, module->pins);
}

static void print_wire(const char *nth, const char *from, const char *to)
{
	printf("  %-22s  %s\n", text_of("%s%s", nth, from).text, to);
}

static struct text gpio_pin(int gpio)
{
	return header_pin_of(gpio) < 0 ? text_of("GPIO %d", gpio) :
					 text_of("pin %d (GPIO %d)", header_pin_of(gpio), gpio);
}

static struct text bus_pin(const struct circuit *circuit, enum bus_wire wire)
{
	int gpio = circuit->display->bus_gpios[wire];

	return gpio == NONE ? text_of("%s of its bus", wire == BUS_DATA ? "SDA" : "SCL") :
			      gpio_pin(gpio);
}

/* Where on the Pi the module's pin of that name leads; or nowhere, if it carries no signal. */
static struct text signal_pin(const struct circuit *circuit, const char *name)
{
	const long long *values = circuit->display->values;
	int id;

	if (is_one_of(name, circuit->is_i2c ? "SDA DAT D1" : "SID"))
		return bus_pin(circuit, BUS_DATA);
	if (is_one_of(name, circuit->is_i2c ? "SCL CLK D0" : "SCLK"))
		return bus_pin(circuit, BUS_CLOCK);
	if (!circuit->is_i2c && !strcmp(name, "CSB"))
		return bus_pin(circuit, BUS_SELECT);

	for (id = PIN_RS; id <= PIN_D7; id++)
		if (values[id] != NONE && !strcmp(parameters[id].signal, name))
			return gpio_pin(values[id]);

	return (struct text){ "" };
}

/* Lead a signal through a level shifter. Modules on one I2C bus share their channels. */
static struct text through_shifter(struct circuit *circuit, struct text pin)
{
	int channel = 0, place;

	while (channel < circuit->channel_count &&
	       strcmp(circuit->channels[channel].text, pin.text))
		channel++;
	if (channel == circuit->channel_count)
		circuit->channels[circuit->channel_count++] = pin;

	place = channel % BUFFER_CHANNELS;
	if (circuit->is_i2c)
		return text_of("shifter HV%d", channel + 1);

	return text_of("%sshifter %d B%d", ordinals[channel / BUFFER_CHANNELS], BUFFER_B1 - place,
		       place + 1);
}

/* The supply or the ground that a pin is tied to, or NULL. */
static const char *rail_of(const struct circuit *circuit, const char *name)
{
	bool is_3v3 = circuit->module->levels == LEVELS_3V3;
	const char *supply = is_3v3 ? SUPPLY_3V3 : SUPPLY_5V;

	if (is_one_of(name, "VDD VCC RST RES BS1"))
		return supply;
	if (is_one_of(name, "VSS GND CSB CS R/W E BS0 BS2 D3 D4 D5 D6 D7"))
		return GROUND;
	if (is_one_of(name, "SA0 SA1"))
		return circuit->display->values[ADDR + circuit->number] & BIT(name[2] - '0') ?
		       supply : GROUND;
	if (is_one_of(name, "REGVDD"))
		return is_3v3 ? GROUND : supply;

	return NULL;
}

static struct text destination(struct circuit *circuit, const char *name)
{
	const struct module *module = circuit->module;
	struct text pin = signal_pin(circuit, name);
	const char *nth = circuit->nth;

	if (*pin.text)
		return module->levels == LEVELS_5V_SHIFTED ? through_shifter(circuit, pin) : pin;
	if (is_one_of(name, "D2"))
		return text_of("module D1");
	if (is_one_of(name, "V0"))
		return text_of("%spotentiometer middle", nth);
	if (is_one_of(name, "A LED+") && module->resistor)
		return text_of("%sresistor end 1", nth);
	if (is_one_of(name, "K LED-") && module->resistor)
		return circuit->light == NONE ? text_of(GROUND) :
						text_of("%stransistor collector", nth);

	return text_of("%s", rail_of(circuit, name) ?: NOTHING);
}

static void print_module_pin(struct circuit *circuit, int number, const char *name)
{
	struct text from = number ? text_of("module %d %s", number, name) :
				    text_of("module %s", name);

	print_wire(circuit->nth, from.text, destination(circuit, name).text);
}

/*
 * Print the wires that switch the backlight. A backpack's jumper may be on the 5 V side, where
 * only an optocoupler keeps that from the Pi.
 */
static void print_light_switch(const struct circuit *circuit)
{
	const char *nth = circuit->nth;

	if (circuit->module->resistor) {
		print_wire(nth, "transistor emitter", GROUND);
		print_wire(nth, "transistor base", text_of("%sbase resistor end 1", nth).text);
		print_wire(nth, "base resistor end 2", gpio_pin(circuit->light).text);
		return;
	}

	print_wire(nth, "module JUMPER+", text_of("%soptocoupler collector", nth).text);
	print_wire(nth, "module JUMPER-", text_of("%soptocoupler emitter", nth).text);
	print_wire(nth, "optocoupler cathode", GROUND);
	print_wire(nth, "optocoupler anode", text_of("%sLED resistor end 1", nth).text);
	print_wire(nth, "LED resistor end 2", gpio_pin(circuit->light).text);
}

static void print_module(struct circuit *circuit)
{
	/* A 40x4 module numbers its pins in another way. */
	bool has_e2 = circuit->display->values[PIN_EN2] != NONE;
	const struct module *module = circuit->module;
	const char *rest = module->pins;
	int number, length;
	char name[16];

	for (number = 1; sscanf(rest, "%15s%n", name, &length) == 1; number++, rest += length) {
		print_module_pin(circuit, module->is_numbered && !has_e2 ? number : 0, name);
		if (has_e2 && !strcmp(name, "E"))
			print_module_pin(circuit, 0, "E2");
	}

	if (has_pin(module, "V0")) {
		print_wire(circuit->nth, "potentiometer left", SUPPLY_5V);
		print_wire(circuit->nth, "potentiometer right", GROUND);
	}
	if (module->resistor)
		print_wire(circuit->nth, "resistor end 2", SUPPLY_5V);
	if (circuit->light != NONE)
		print_light_switch(circuit);
}

static void print_i2c_shifter(const struct circuit *circuit)
{
	print_wire("", "shifter LV1", circuit->channels[0].text);
	print_wire("", "shifter LV2", circuit->channels[1].text);
	print_wire("", "shifter LV", SUPPLY_3V3);
	print_wire("", "shifter HV", SUPPLY_5V);
	print_wire("", "shifter GND", GROUND);
}

/*
 * Print the wires of a 74AHCT245. An input that is not used must not be left open. DIR high
 * drives B from A.
 */
static void print_buffer(const struct circuit *circuit, int first)
{
	const char *nth = ordinals[first / BUFFER_CHANNELS];
	int used = circuit->channel_count - first, i;

	for (i = 0; i < BUFFER_CHANNELS; i++)
		print_wire(nth, text_of("shifter %d A%d", BUFFER_A1 + i, i + 1).text,
			   i < used ? circuit->channels[first + i].text : GROUND);
	for (i = used; i < BUFFER_CHANNELS; i++)
		print_wire(nth, text_of("shifter %d B%d", BUFFER_B1 - i, i + 1).text, NOTHING);
	print_wire(nth, "shifter 1 DIR", SUPPLY_5V);
	print_wire(nth, "shifter 20 VCC", SUPPLY_5V);
	print_wire(nth, "shifter 19 OE", GROUND);
	print_wire(nth, "shifter 10 GND", GROUND);
}

/* Whether a line of I2C needs a pull-up. Only GPIO 2 and 3 have pull-ups on the Pi's board. */
static bool needs_pull_up(const struct circuit *circuit, enum bus_wire wire)
{
	int gpio = circuit->display->bus_gpios[wire];

	return circuit->is_i2c && gpio != I2C1_SDA && gpio != I2C1_SDA + 1;
}

static void print_pull_up(const struct circuit *circuit, enum bus_wire wire, const char *name)
{
	if (!needs_pull_up(circuit, wire))
		return;

	print_wire(name, " pull-up end 1", bus_pin(circuit, wire).text);
	print_wire(name, " pull-up end 2", SUPPLY_3V3);
}

static void print_module_parts(const struct circuit *circuit, int number)
{
	const struct module *module = circuit->module;
	const long long *values = circuit->display->values;
	const char *nth = ordinals[number];

	printf("  %smodule: the display, %lldx%lld", nth, values[DISPLAY_WIDTH],
	       values[DISPLAY_HEIGHT] / circuit->display->modules);
	if (circuit->is_i2c)
		printf(", at 0x%02llx", values[ADDR + number]);
	putchar('\n');
	if (has_pin(module, "V0"))
		printf("  %spotentiometer: 10 kΩ, for the contrast\n", nth);
	if (module->resistor)
		printf("  %sresistor: %s, for the backlight\n", nth, module->resistor);

	if (circuit->light != NONE && module->resistor)
		printf("  %stransistor: an NPN such as the BC337\n  %sbase resistor: 1 kΩ\n", nth,
		       nth);
	else if (circuit->light != NONE)
		printf("  %soptocoupler: one that can pass the backlight's current\n"
		       "  %sLED resistor: 330 Ω\n", nth, nth);
}

/* The signals of a parallel module or an SPI one. */
static int count_signals(const struct circuit *circuit)
{
	int count = circuit->display->overlay->kind == SPI ? BUS_WIRES : 0, id;

	for (id = PIN_RS; id <= PIN_D7; id++)
		count += circuit->display->values[id] != NONE;

	return count;
}

static void print_parts(const struct circuit *circuit)
{
	bool is_shifted = circuit->module->levels == LEVELS_5V_SHIFTED;
	int i;

	puts("Parts:\n  breadboard: for the wires that share a pin");
	for (i = 0; i < circuit->display->modules; i++)
		print_module_parts(circuit, i);

	if (is_shifted && circuit->is_i2c)
		puts("  shifter: a level shifter for I2C, with BSS138s and its own pull-ups");
	for (i = 0; is_shifted && i * BUFFER_CHANNELS < count_signals(circuit); i++)
		printf("  %sshifter: a 74AHCT245\n", ordinals[i]);

	/* This is weak enough for an ST7032 to pull down. */
	if (needs_pull_up(circuit, BUS_DATA))
		puts("  SDA pull-up: 10 kΩ");
	if (needs_pull_up(circuit, BUS_CLOCK))
		puts("  SCL pull-up: 10 kΩ");
}

/*
 * Print every wire and part. If the display has a GPIO for its light, @module has a backlight or
 * is a backpack.
 */
void print_circuit(const struct description *display, const struct module *module)
{
	struct circuit circuit = {
		.display = display, .module = module, .is_i2c = display->overlay->kind >= NATIVE,
		.light = display->values[display->values[PIN_PWM] == NONE ? PIN_BL : PIN_PWM],
	};
	int first;

	print_parts(&circuit);
	puts("Wires, where a \"pin\" is one of the Pi's header:");
	for (; circuit.number < display->modules; circuit.number++) {
		circuit.nth = ordinals[circuit.number];
		print_module(&circuit);
	}

	if (circuit.is_i2c && circuit.channel_count)
		print_i2c_shifter(&circuit);
	for (first = 0; !circuit.is_i2c && first < circuit.channel_count; first += BUFFER_CHANNELS)
		print_buffer(&circuit, first);
	print_pull_up(&circuit, BUS_DATA, "SDA");
	print_pull_up(&circuit, BUS_CLOCK, "SCL");
}
