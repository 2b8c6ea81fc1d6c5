/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_GPIO_H
#define RW1063_GPIO_H

#include <linux/gpio/consumer.h>

#include "../controller/bus.h"

/* A 40x4 module is two controllers that share every line but E. */
#define RW1063_GPIO_MAX_CONTROLLERS	2

/*
 * The datasheets ask for at most 60 ns of set-up and 450 ns of E high. These two
 * leave room for a slow level shifter. The set-up time is for RS and R/W. The data only
 * has to be steady before E falls (195 ns), so E high covers that, and also the read
 * access time (500 ns).
 */
#define SETUP_NS		1000
#define E_HIGH_NS		1000
/* The longest cycle of E in the modules' datasheets. */
#define E_CYCLE_NS		1200
/* The longest that any line has to be held after E falls, which is an ST7032's data. */
#define HOLD_NS			40

/* Lines 0 to 7 are DB0 to DB7. */
enum rw1063_line {
	RW1063_LINE_DB7 = 7,
	RW1063_LINE_RS,
	RW1063_LINE_RW,
	RW1063_LINE_BACKLIGHT,
	RW1063_LINE_E,
	RW1063_LINES = RW1063_LINE_E + RW1063_GPIO_MAX_CONTROLLERS
};

/**
 * struct rw1063_gpio - a display on the parallel bus
 * @bus: the part that the module rw1063 knows
 * @lines: indexed by enum rw1063_line; NULL where a line is not wired
 * @claimed: @lines has been filled. It has not while their expander is absent.
 * @data_mask: the data lines that are wired
 * @levels: what the lines are set to
 * @on_expander: the mask of the lines that are on an expander, where a change can fail
 * @expander_has_inputs: that expander can make RS an input
 * @shared_port: E and the data lines are on an expander that is written as a whole
 * @slow: a change of a line takes about as long as an instruction, or longer
 * @readable: the controller may be read
 * @polling: the busy flag is being trusted
 * @warned: a stuck busy flag has been logged
 * @reading: the data lines are inputs
 * @pace: the share of the slowest execution time after which polling starts, of PACE_ONE
 * @poll_from: for each controller, when to start polling, or 0 if it must not be polled
 */
struct rw1063_gpio {
	struct rw1063_bus bus;
	struct gpio_desc *lines[RW1063_LINES];
	bool claimed;
	u8 data_mask;
	unsigned long levels;
	unsigned long on_expander;
	bool expander_has_inputs;
	bool shared_port;
	bool slow;
	bool readable;
	bool polling;
	bool warned;
	bool reading;
	unsigned int pace;
	ktime_t poll_from[RW1063_GPIO_MAX_CONTROLLERS];
};

static inline struct rw1063_gpio *to_rw1063_gpio(struct rw1063_bus *bus)
{
	return container_of(bus, struct rw1063_gpio, bus);
}

/* gpio-lines.c */
int rw1063_gpio_count_lines(struct rw1063_gpio *gpio);
int rw1063_gpio_claim_lines(struct rw1063_gpio *gpio, bool explain);
void rw1063_gpio_release_lines(void *gpio);

/* gpio-cycle.c */
int rw1063_gpio_write_cycle(struct rw1063_bus *bus, unsigned int ctlr, bool rs, u8 value,
			    u32 busy_ns);
int rw1063_gpio_read_byte(struct rw1063_gpio *gpio, unsigned int ctlr, bool rs, u8 bits);
int rw1063_gpio_drive(struct rw1063_gpio *gpio, u8 value);
int rw1063_gpio_restore_expander(struct rw1063_gpio *gpio);

/* gpio-check.c */
int rw1063_gpio_check_wiring(struct rw1063_bus *bus, unsigned int ctlr, bool explain);

#endif
