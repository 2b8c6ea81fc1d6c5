// SPDX-License-Identifier: GPL-2.0
/* The chips that modules carry besides the controller: port expanders, and an LED driver. */
#include <linux/bitrev.h>
#include <linux/string.h>

#include "lcdsim.h"

/* The usual PCF8574 backpack. Its outputs pull high only weakly, and so fight only when low. */
static struct lcdsim_lines pcf8574_lines(const struct lcdsim *sim, u8 pins)
{
	bool two_enables = sim->setup.enables == 2;

	return (struct lcdsim_lines){
		.rs = pins & 0x01,
		.rw = pins & 0x02 && !two_enables,
		.e = { pins & 0x04, pins & 0x02 && two_enables },
		.data = pins & 0xf0,
		.driven = (pins & 0xf0) != 0xf0,
	};
}

static void pcf8574_write(struct lcdsim *sim, unsigned int port, u8 byte, s64 now)
{
	u8 pins = sim->setup.mirrored ? bitrev8(byte) : byte;

	sim->ports[port].registers[0] = byte;
	lcdsim_set_light(sim, port, (!(pins & 0x08)) == sim->setup.light_low, now);
	lcdsim_pins_set(sim, port, pcf8574_lines(sim, pins), now);
}

/* The pin that feeds the base of the backlight's transistor never reads high. */
static u8 pcf8574_read(const struct lcdsim *sim, unsigned int port)
{
	u8 base = sim->setup.light_low ? 0 : sim->setup.mirrored ? 0x10 : 0x08;

	return sim->ports[port].registers[0] & ~base;
}

/* One byte of a message to the expander of @port. @first says that it follows the address. */
void lcdsim_expander_transfer(struct lcdsim *sim, unsigned int port, u8 *byte, bool first,
			      bool read, s64 now)
{
	if (sim->setup.bus != BUS_BACKPACK)
		lcdsim_mcp_transfer(sim, port, byte, first, read, now);
	else if (read)
		*byte = pcf8574_read(sim, port);
	else
		pcf8574_write(sim, port, *byte, now);
}

/* A PCF8574 starts with every pin high. */
void lcdsim_expander_power_on(struct lcdsim *sim, unsigned int port, s64 now)
{
	memset(&sim->ports[port], 0, sizeof(sim->ports[port]));

	if (sim->setup.bus != BUS_BACKPACK) {
		lcdsim_mcp_power_on(sim, port, now);
	} else {
		sim->ports[port].lines = pcf8574_lines(sim, 0xff);
		pcf8574_write(sim, port, 0xff, now);
	}
}

/* The PCA9633 of an RGB module starts asleep, with its LEDs off. */
void lcdsim_rgb_power_on(struct lcdsim *sim)
{
	memset(sim->rgb, 0, sizeof(sim->rgb));
	sim->rgb[0] = 0x11;
	sim->rgb[1] = 0x05;
	sim->rgb[6] = 0xff;
}

/* It is modelled without its auto-increment and its blinking. */
void lcdsim_rgb_transfer(struct lcdsim *sim, u8 *byte, bool first, bool read, s64 now)
{
	u8 at = sim->rgb_pointer;

	if (read) {
		*byte = sim->rgb[at];
	} else if (first) {
		sim->rgb_pointer = *byte % ARRAY_SIZE(sim->rgb);
	} else {
		if (!at && sim->rgb[0] & ~*byte & 0x10)
			sim->rgb_woken = now;
		/* The PWM registers must be left alone while the oscillator starts. */
		if (at >= 2 && at <= 7)
			lcdsim_require(sim, now - sim->rgb_woken >= 500000, RULE_LIGHT_WAKE);
		sim->rgb[at] = *byte;
	}
}

/* The level of LED 0 to 2, which are blue, green and red. Register 8 has two bits for each. */
u8 lcdsim_rgb_level(const struct lcdsim *sim, unsigned int led)
{
	u8 mode = sim->rgb[8] >> 2 * led & 3;

	if (sim->setup.bus == BUS_PLATE)
		return lcdsim_plate_level(sim, led);

	/* Bit 4 of register 0 puts the chip to sleep. */
	if (!mode || sim->rgb[0] & 0x10)
		return 0;

	return mode == 1 ? 255 : sim->rgb[2 + led];
}

bool lcdsim_rgb_is_lit(const struct lcdsim *sim)
{
	return lcdsim_rgb_level(sim, 0) || lcdsim_rgb_level(sim, 1) || lcdsim_rgb_level(sim, 2);
}
