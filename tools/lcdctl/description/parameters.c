// SPDX-License-Identifier: GPL-2.0
/* The overlays' parameters: the type, the range and the default of each. */
#include <stdint.h>

#include "controller/limits.h"
#include "controller/variant.h"
#include "parameters.h"
#include "text/decoder.h"

/*
 * The highest GPIO of any Pi. A BCM2711 has the most GPIOs. Only a Compute Module offers those
 * beyond the header's.
 */
#define LAST_GPIO	57

#define NUMBER(from, to, value)		.type = TYPE_NUMBER, .low = from, .high = to, .usual = value
#define DIGIT(to, value)		.type = TYPE_DIGIT, .high = to, .usual = value
#define ADDRESS(value)			.type = TYPE_ADDRESS, .low = 1, .high = LAST_I2C_ADDRESS, \
					.usual = value
#define FLAG				.type = TYPE_FLAG, .high = 1
#define SWITCH				.type = TYPE_SWITCH, .high = 1
#define BUS				.type = TYPE_BUS, .high = 1
#define CHOICE(names, count, value)	.type = TYPE_CHOICE, .choices = names, \
					.high = (count) - 1, .usual = value
#define GPIO(name, value)		.type = TYPE_GPIO, .signal = name, .high = LAST_GPIO, \
					.usual = value
#define PORT(name, value)		.type = TYPE_PORT, .signal = name, \
					.high = RW1063_BACKPACK_PORTS - 1, .usual = value
#define SETS(name, place)		.property = name, .index = place

const struct parameter parameters[PARAMETERS] = {
	[DISPLAY_WIDTH] = { "display_width", 0, NUMBER(1, RW1063_DDRAM_SIZE, DEFAULT_COLUMNS),
			    SETS("display-width-chars", 0) },
	[DISPLAY_HEIGHT] = { "display_height", 0,
			     NUMBER(1, RW1063_MAX_CONTROLLERS * RW1063_MAX_CTLR_ROWS, DEFAULT_ROWS),
			     SETS("display-height-chars", 0) },
	[SPLIT_ROW] = { "split_row", 0, FLAG, SETS("rockworks,split-row", 0) },
	[ROM] = { "rom", 0, CHOICE(rw1063_rom_names, RW1063_ROM_COUNT, NONE),
		  SETS("rockworks,character-rom", 0) },
	[OSC_HZ] = { "osc_hz", 0, NUMBER(RW1063_MIN_OSCILLATOR_HZ, RW1063_MAX_OSCILLATOR_HZ, NONE),
		     SETS("rockworks,oscillator-hz", 0) },
	[ENCODING] = { "encoding", 0,
		       CHOICE(rw1063_encoding_names, RW1063_ENCODING_COUNT, RW1063_ENCODING_UTF8),
		       SETS("rockworks,encoding", 0) },
	[ON_SHUTDOWN] = { "on_shutdown", 0,
			  CHOICE(rw1063_shutdown_names, RW1063_SHUTDOWN_COUNT,
				 RW1063_SHUTDOWN_MESSAGE),
			  SETS("rockworks,on-shutdown", 0) },
	[SCREENSAVER] = { "screensaver", 0, SWITCH, SETS("rockworks,blank-timeout-sec", 0) },
	[LIGHT_TIMEOUT] = { "light_timeout", 0, NUMBER(0, RW1063_MAX_SECONDS, NONE),
			    SETS("rockworks,light-timeout-sec", 0) },

	[UNIT] = { "unit", 0, DIGIT(RW1063_UNITS - 1, NONE), SETS("rockworks,unit", 0) },
	[CONTROLLER] = { "controller", HAS_CONTROLLER,
			 CHOICE(rw1063_controller_names, RW1063_CONTROLLER_IDS, NONE),
			 SETS("rockworks,controller", 0) },
	/* Its limit is the controller's. */
	[CONTRAST] = { "contrast", HAS_ST7032 | HAS_US2066, NUMBER(0, UINT32_MAX, NONE),
		       SETS("rockworks,contrast", 0) },
	[SUPPLY_5V] = { "supply_5v", HAS_ST7032 | HAS_US2066, FLAG,
			SETS("rockworks,supply-5v", 0) },
	[GLYPH_SLOTS] = { "glyph_slots", HAS_ST7032, NUMBER(0, RW1063_SLOTS, NONE),
			  SETS("rockworks,glyph-slots", 0) },
	[SEQUENTIAL] = { "sequential", HAS_US2066, FLAG, SETS("rockworks,sequential-segments", 0) },
	[RGB] = { "rgb", HAS_RGB, SWITCH, SETS("rockworks,rgb-address", 0) },
	[RGB_ADDR] = { "rgb_addr", HAS_RGB, ADDRESS(GROVE_LIGHT),
		       SETS("rockworks,rgb-address", 0) },
	[CS] = { "cs", HAS_SPI, DIGIT(1, 0), SETS("reg", 0) },
	[SPEED] = { "speed", HAS_SPI, NUMBER(0, UINT32_MAX, 1562500),
		    SETS("spi-max-frequency", 0) },
	[BUS8] = { "bus8", HAS_PARALLEL, SWITCH },
	[READABLE] = { "readable", HAS_PARALLEL, FLAG, SETS("rockworks,readable", 0) },

	[ADDR] = { "addr", HAS_I2C, ADDRESS(NONE), SETS("reg", 0) },
	[ADDR2] = { "addr2", HAS_ADDRESSES, ADDRESS(NONE), SETS("reg", 1) },
	[ADDR3] = { "addr3", HAS_ADDRESSES, ADDRESS(NONE), SETS("reg", 2) },
	[ADDR4] = { "addr4", HAS_ADDRESSES, ADDRESS(NONE), SETS("reg", 3) },
	[I2C0] = { "i2c0", HAS_I2C, BUS },
	[I2C1] = { "i2c1", HAS_I2C, BUS },
	[I2C2] = { "i2c2", HAS_I2C, BUS },
	[I2C3] = { "i2c3", HAS_I2C, BUS },
	[I2C4] = { "i2c4", HAS_I2C, BUS },
	[I2C5] = { "i2c5", HAS_I2C, BUS },
	[I2C6] = { "i2c6", HAS_I2C, BUS },
	[I2C_CSI_DSI] = { "i2c_csi_dsi", HAS_I2C, BUS },
	[I2C_PATH] = { "i2c-path", HAS_I2C, .type = TYPE_PATH, .high = 1 },

	[PIN_RS] = { "pin_rs", HAS_PARALLEL | HAS_SPI, GPIO("RS", 20), SETS("rs-gpios", 0) },
	[PIN_RW] = { "pin_rw", HAS_PARALLEL, GPIO("R/W", NONE), SETS("rw-gpios", 0) },
	[PIN_EN] = { "pin_en", HAS_PARALLEL, GPIO("E", 21), SETS("enable-gpios", 0) },
	[PIN_EN2] = { "pin_en2", HAS_PARALLEL, GPIO("E2", NONE), SETS("enable-gpios", 1) },
	[PIN_D0] = { "pin_d0", HAS_PARALLEL, GPIO("DB0", 17), SETS("data-gpios", -8) },
	[PIN_D1] = { "pin_d1", HAS_PARALLEL, GPIO("DB1", 27), SETS("data-gpios", -7) },
	[PIN_D2] = { "pin_d2", HAS_PARALLEL, GPIO("DB2", 22), SETS("data-gpios", -6) },
	[PIN_D3] = { "pin_d3", HAS_PARALLEL, GPIO("DB3", 5), SETS("data-gpios", -5) },
	[PIN_D4] = { "pin_d4", HAS_PARALLEL, GPIO("DB4", 6), SETS("data-gpios", -4) },
	[PIN_D5] = { "pin_d5", HAS_PARALLEL, GPIO("DB5", 13), SETS("data-gpios", -3) },
	[PIN_D6] = { "pin_d6", HAS_PARALLEL, GPIO("DB6", 19), SETS("data-gpios", -2) },
	[PIN_D7] = { "pin_d7", HAS_PARALLEL, GPIO("DB7", 26), SETS("data-gpios", -1) },
	[PIN_BL] = { "pin_bl", HAS_LIGHT, GPIO("the backlight", NONE), SETS("backlight-gpios", 0) },
	/* These three set properties of other nodes, or of several. */
	[PIN_PWM] = { "pin_pwm", HAS_LIGHT | HAS_PORTS, GPIO("the dimmer", NONE) },
	[BL_ACTIVE_LOW] = { "bl_active_low", HAS_LIGHT, NUMBER(0, 1, 0) },
	[BRIGHTNESS] = { "brightness", HAS_LIGHT | HAS_PORTS, NUMBER(0, UINT32_MAX, FULL_LEVEL) },

	[PORT_RS] = { "pin_rs", HAS_PORTS, PORT("RS", 0), SETS("rockworks,rs-port", 0) },
	[PORT_RW] = { "pin_rw", HAS_PORTS, PORT("R/W", 1), SETS("rockworks,rw-port", 0) },
	[PORT_EN] = { "pin_en", HAS_PORTS, PORT("E", 2), SETS("rockworks,enable-ports", 0) },
	[PORT_EN2] = { "pin_en2", HAS_PORTS, PORT("E2", NONE), SETS("rockworks,enable-ports", 1) },
	[PORT_BL] = { "pin_bl", HAS_PORTS, PORT("the backlight", 3),
		      SETS("rockworks,backlight-port", 0) },
	[PORT_D4] = { "pin_d4", HAS_PORTS, PORT("DB4", 4), SETS("rockworks,data-ports", 0) },
	[PORT_D5] = { "pin_d5", HAS_PORTS, PORT("DB5", 5), SETS("rockworks,data-ports", 1) },
	[PORT_D6] = { "pin_d6", HAS_PORTS, PORT("DB6", 6), SETS("rockworks,data-ports", 2) },
	[PORT_D7] = { "pin_d7", HAS_PORTS, PORT("DB7", 7), SETS("rockworks,data-ports", 3) },
	[PORT_ACTIVE_LOW] = { "bl_active_low", HAS_PORTS, FLAG,
			      SETS("rockworks,backlight-active-low", 0) },
};

bool overlay_has(const struct overlay *overlay, const struct parameter *parameter)
{
	return !parameter->groups || parameter->groups & overlay->groups;
}

/* Read the value of a TYPE_DIGIT. Returns NONE if the overlay would not find it. */
int read_digit(const struct parameter *parameter, const char *value)
{
	if (!value || *value < '0' || *value > '0' + (int)parameter->high || value[1])
		return NONE;

	return *value - '0';
}

int read_unit(const char *value)
{
	return read_digit(&parameters[UNIT], value);
}

/* @name may have a value. Returns NULL if the overlay has no such parameter. */
const struct parameter *find_parameter(const struct overlay *overlay, const char *name)
{
	const struct parameter *parameter;

	for (parameter = parameters; parameter < parameters + PARAMETERS; parameter++)
		if (overlay_has(overlay, parameter) && parameter_is(name, parameter->name))
			return parameter;

	return NULL;
}
