/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DESCRIPTION_PARAMETERS_H
#define DESCRIPTION_PARAMETERS_H

#include "overlays.h"
#include "program.h"

/* The value of a parameter that puts nothing in the display's node. */
#define NONE			(-1)

#define DEFAULT_COLUMNS		16
#define DEFAULT_ROWS		2
#define FULL_LEVEL		100
#define LAST_I2C_ADDRESS	0x7f

/* Where the light of the Grove's RGB module is, and that of Waveshare's. */
#define GROVE_LIGHT		0x62
#define WAVESHARE_LIGHT		0x60

/* A name has two of these where it is a GPIO in some overlays, and a backpack's port in others. */
enum parameter_id {
	DISPLAY_WIDTH, DISPLAY_HEIGHT, SPLIT_ROW, ROM, OSC_HZ, ENCODING, ON_SHUTDOWN, SCREENSAVER,
	LIGHT_TIMEOUT, UNIT, CONTROLLER, CONTRAST, SUPPLY_5V, GLYPH_SLOTS, SEQUENTIAL, RGB,
	RGB_ADDR, CS, SPEED, BUS8, READABLE, ADDR, ADDR2, ADDR3, ADDR4,
	I2C0, I2C1, I2C2, I2C3, I2C4, I2C5, I2C6, I2C_CSI_DSI, I2C_PATH,
	PIN_RS, PIN_RW, PIN_EN, PIN_EN2, PIN_D0, PIN_D1, PIN_D2, PIN_D3, PIN_D4, PIN_D5, PIN_D6,
	PIN_D7, PIN_BL, PIN_PWM, BL_ACTIVE_LOW, BRIGHTNESS,
	PORT_RS, PORT_RW, PORT_EN, PORT_EN2, PORT_BL, PORT_D4, PORT_D5, PORT_D6, PORT_D7,
	PORT_ACTIVE_LOW,
	PARAMETERS
};

enum type {
	TYPE_NUMBER,
	/* The overlay looks it up by its very text, so it has no other spelling. */
	TYPE_DIGIT,
	TYPE_ADDRESS,
	TYPE_GPIO,
	TYPE_PORT,
	/* Both are on or off. For a switch, the firmware takes any unknown word to mean on. */
	TYPE_FLAG,
	TYPE_SWITCH,
	/* Its value is an index of its choices. */
	TYPE_CHOICE,
	/* It selects an I2C bus: by being there, whatever its value; or by its value. */
	TYPE_BUS,
	TYPE_PATH,
};

struct parameter {
	const char *name;
	/* An overlay has it if it has any of these groups. With 0, every overlay has it. */
	unsigned int groups;
	enum type type;
	u32 low, high;
	/* Its default. For the size and the addresses, and an MCP23008's ports, see describe(). */
	long long usual;
	/* The property that it sets, and its place there. A negative one counts from the end. */
	const char *property;
	int index;
	/* For a GPIO or a port: what is on it. */
	const char *signal;
	const char * const *choices;
};

extern const struct parameter parameters[PARAMETERS];

bool overlay_has(const struct overlay *overlay, const struct parameter *parameter);
int read_digit(const struct parameter *parameter, const char *value);
int read_unit(const char *value);
const struct parameter *find_parameter(const struct overlay *overlay, const char *name);

#endif
