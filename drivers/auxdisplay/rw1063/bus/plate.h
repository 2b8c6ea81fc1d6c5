/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_PLATE_H
#define RW1063_PLATE_H

#include "backpack.h"

/* Pins 0 to 4 are the keys, and 5 to 8 the lights. Pin 8 is on port B, as the display is. */
#define PLATE_KEY_PINS	5
#define PLATE_WHITE_PIN	5
#define PLATE_RED_PIN	6
#define PLATE_GREEN_PIN	7
#define PLATE_BLUE_PIN	8
#define PLATE_PINS	9

/**
 * struct rw1063_plate - the pins of Adafruit's plate that are not the display's
 * @backpack: the display
 * @outputs: a bit for each pin, with the level that it should have
 * @port_a: what port A's outputs were last set to
 * @error: what a read of the keys has found, for the next update to report
 * @banked: the chip is an MCP23017, and may have its BANK bit set
 * @ready: its registers are set up, as far as is known
 * @inputs: what the last good read of port A gave, or -1
 *
 * The last three need the backpack's lock.
 */
struct rw1063_plate {
	struct rw1063_backpack *backpack;
	unsigned long outputs;
	u8 port_a;
	int error;
	bool banked;
	bool ready;
	int inputs;
};

/* plate.c */
int rw1063_plate_read_keys(struct rw1063_plate *plate);

/* plate-pins.c */
#if IS_ENABLED(CONFIG_GPIOLIB) && IS_ENABLED(CONFIG_OF_ADDRESS)
int devm_rw1063_plate_add_pins(struct rw1063_backpack *backpack);
#else
static inline int devm_rw1063_plate_add_pins(struct rw1063_backpack *backpack) { return 0; }
#endif

#endif
