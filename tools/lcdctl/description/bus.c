// SPDX-License-Identifier: GPL-2.0
/* The bus that a line selects, and the GPIOs that config.txt gives it. */
#include <stdlib.h>

#include "../system/devices.h"
#include "../system/header.h"
#include "description.h"

/* The defaults of the Pi's overlay i2c-gpio. */
#define SOFTWARE_SDA	23
#define SOFTWARE_SCL	24

static void take_gpio(struct description *display, enum bus_wire wire, int gpio)
{
	if (wire < BUS_WIRES)
		display->bus_gpios[wire] = gpio;
	if (gpio >= 0 && gpio < 64)
		display->taken_by_bus |= 1ULL << gpio;
}

/* The Pi's overlays spi0-1cs and spi0-2cs move the chip selects, and can do without MISO. */
static void describe_spi(const struct config *config, struct description *display)
{
	struct overlay_line spi = { 0 };
	const struct config_line *line;

	for (line = config->lines; line < config_end(config); line++)
		if (line->applies && starts_with(line->overlay, "spi0-"))
			read_overlay(config, line, &spi);

	take_gpio(display, BUS_DATA, SPI_MOSI);
	take_gpio(display, BUS_CLOCK, SPI_SCLK);
	if (strcmp(spi.name, "spi0-0cs"))
		take_gpio(display, is_on(display, CS) ? BUS_WIRES : BUS_SELECT,
			  line_number(&spi, "cs0_pin", SPI_CE0));
	if (!*spi.name || !strcmp(spi.name, "spi0-2cs"))
		take_gpio(display, is_on(display, CS) ? BUS_SELECT : BUS_WIRES,
			  line_number(&spi, "cs1_pin", SPI_CE1));
	if (!line_number(&spi, "no_miso", 0))
		take_gpio(display, BUS_WIRES, SPI_MISO);
}

/* The last path that the line gives, by i2c-path or as an alias such as i2c3; or NULL. */
static const char *find_path(const struct overlay_line *line, struct description *display)
{
	const char *path = NULL;
	unsigned long long on;
	int i;

	for (i = 0; i < line->count; i++) {
		const char *text = line->parameters[i], *value = parameter_value(text);
		const struct parameter *parameter = find_parameter(display->overlay, text);

		if (parameter == &parameters[I2C_PATH] && (!*value || !strchr(text, '=')))
			refuse_line(display, text, "i2c-path needs a path, such as /i2c@3");
		else if (parameter == &parameters[I2C_PATH])
			path = value;
		else if (parameter >= &parameters[I2C0] && parameter <= &parameters[I2C6])
			path = parameter->name;

		if (parameter && parameter->type == TYPE_BUS && read_value(value, &on) && !on)
			warn_of(display, "%s selects that bus all the same", text);
	}

	return path;
}

/*
 * Describe a bus of software I2C. i2c-gpio names its node after the number of its bus, in hex,
 * and gives it no alias.
 */
static void describe_software_bus(const struct config *config, struct description *display,
				  const char *path)
{
	struct overlay_line software;
	unsigned int bus;
	char more;

	if (sscanf(path, "/i2c@%x%c", &bus, &more) != 1)
		return;

	if (find_software_bus(config, bus, &software)) {
		take_gpio(display, BUS_DATA, line_number(&software, "i2c_gpio_sda", SOFTWARE_SDA));
		take_gpio(display, BUS_CLOCK, line_number(&software, "i2c_gpio_scl", SOFTWARE_SCL));
	} else if (sscanf(path, "/i2c@%u%c", &bus, &more) == 1 &&
		   config_has_software_bus(config, bus)) {
		refuse_line(display, NULL, "the node of software I2C bus %u is /i2c@%x, in hex",
			    bus, bus);
		line_set(&display->meant, "i2c-path=/i2c@%x", bus);
	}
}

static void describe_i2c(const struct config *config, const struct overlay_line *line,
			 struct description *display)
{
	const char *path = find_path(line, display);
	char more;
	int bus;

	snprintf(display->bus_path, sizeof(display->bus_path), "%s", path ?: "");
	if (!path && is_on(display, I2C_CSI_DSI)) {
		display->bus = camera_bus();
	} else if (path && (sscanf(path, "i2c%d%c", &bus, &more) != 1 || bus < 0)) {
		display->bus = bus_at(path);
		describe_software_bus(config, display, path);
	} else {
		display->bus = path ? bus : HEADER_BUS;
		if (display->bus <= HEADER_BUS) {
			take_gpio(display, BUS_DATA, display->bus ? I2C1_SDA : I2C0_SDA);
			take_gpio(display, BUS_CLOCK, display->bus_gpios[BUS_DATA] + 1);
		}
	}
}

void describe_bus(const struct config *config, const struct overlay_line *line,
		  struct description *display)
{
	int wire;

	display->bus = -1;
	for (wire = 0; wire < BUS_WIRES; wire++)
		display->bus_gpios[wire] = NONE;

	if (display->overlay->kind == SPI)
		describe_spi(config, display);
	else if (display->overlay->kind >= NATIVE)
		describe_i2c(config, line, display);
}

/* Refuse @name if it is like i2c3, for a bus that has no such parameter. */
void refuse_bus_name(const struct config *config, struct description *display, const char *name)
{
	struct overlay_line path = { 0 };
	int bus, length = 0;

	if (display->overlay->kind < NATIVE || sscanf(name, "i2c%d%n", &bus, &length) != 1 ||
	    (name[length] && name[length] != '='))
		return;

	if (line_set_bus(config, &path, bus) && path.count)
		correct(display, name, "%s", *path.parameters);
	refuse_line(display, NULL, "%s has no parameter i2c%d: that bus needs %s",
		    display->overlay->name, bus, path.count ? *path.parameters : "an i2c-path");
}
