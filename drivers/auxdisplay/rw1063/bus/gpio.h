/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_GPIO_H
#define RW1063_GPIO_H

#include <linux/gpio/consumer.h>

#include "bus.h"

/* A 40x4 module is two controllers that share every line but E. */
#define RW1063_GPIO_MAX_CONTROLLERS	2

/* Lines 0 to 7 are DB0 to DB7. */
enum rw1063_line {
	RW1063_LINE_DB7 = 7,
	RW1063_LINE_RS,
	RW1063_LINE_RW,
	RW1063_LINE_E,
	RW1063_LINES = RW1063_LINE_E + RW1063_GPIO_MAX_CONTROLLERS
};

/**
 * struct rw1063_gpio - a display on the parallel bus
 * @bus: the shared module's part
 * @lines: by enum rw1063_line; NULL where not wired
 * @data_mask: the data lines that are wired
 * @levels: what the lines are set to
 * @fallible: the lines may sleep, as they do behind a bus, where a change can fail
 * @slow: a change of a line takes about as long as an instruction, or longer
 * @readable: the controller may be read
 * @polling: the busy flag is being trusted
 * @warned: the log has been told of a stuck busy flag
 * @reading: the data lines are inputs
 * @poll_from: for each controller, when to start polling; 0 if it must not be
 */
struct rw1063_gpio {
	struct rw1063_bus bus;
	struct gpio_desc *lines[RW1063_LINES];
	u8 data_mask;
	unsigned long levels;
	bool fallible;
	bool slow;
	bool readable;
	bool polling;
	bool warned;
	bool reading;
	ktime_t poll_from[RW1063_GPIO_MAX_CONTROLLERS];
};

static inline struct rw1063_gpio *to_rw1063_gpio(struct rw1063_bus *bus)
{
	return container_of(bus, struct rw1063_gpio, bus);
}

/* gpio-cycle.c */
int rw1063_gpio_write_cycle(struct rw1063_gpio *gpio, unsigned int ctlr, bool rs, u8 value);
int rw1063_gpio_read_byte(struct rw1063_gpio *gpio, unsigned int ctlr, bool rs, u8 bits);
int rw1063_gpio_drive(struct rw1063_gpio *gpio, u8 value);

/* gpio-check.c */
int rw1063_gpio_check(struct rw1063_bus *bus, unsigned int ctlr);

#endif
