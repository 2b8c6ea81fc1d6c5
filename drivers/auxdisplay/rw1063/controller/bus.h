/* SPDX-License-Identifier: GPL-2.0 */
/* The interface between the bus drivers and the module rw1063, which does everything else. */
#ifndef RW1063_BUS_H
#define RW1063_BUS_H

#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/pm.h>
#include <linux/property.h>

#include "../text/decoder.h"
#include "limits.h"
#include "models.h"

struct device;
struct rw1063_bus;

/* The properties in the device tree that are the same on every bus. */
struct rw1063_config {
	const struct rw1063_variant *variant;
	const struct rw1063_memory_map *map;
	struct rw1063_format format;
	struct rw1063_timing timing;
	enum rw1063_on_shutdown on_shutdown;
	u32 blank_timeout;
	u32 light_timeout;
	u32 contrast;
	/* The number that it asks for, if it does. */
	u32 unit;
	bool has_unit;
	/* The bits of Function Set that select the ROM. */
	u8 rom_bits;
	bool supply_5v;
	bool sequential_segments;
};

/**
 * struct rw1063_bus_ops - how to reach controller number @ctlr
 * @interface: The controller's interface that they use.
 * @send: Deliver ops, none of them before the controller is ready for it.
 * @detect: Optional. Find out whether the controller is there. A start-up always
 *	follows, so this may disturb it. With @explain, log the cause of any failure
 *	but a timeout.
 * @prepare: Optional. Bring the wires to rest before a start-up or a refresh,
 *	whatever a loss of power or a failed transfer has left on them.
 * @cycle: On a parallel bus only. Pulse E once, with RS as @rs says and the wired
 *	bits of @value, after which the controller is busy for @busy_ns.
 * @flush: Optional. Send the cycles that @cycle has only queued.
 * @backlight: Optional. Switch a backlight that is wired to the bus's own wires.
 * @lit_leds: Optional. For a bus with LEDs on its own wires: a bit for each enum rw1063_channel
 *	that they light. Unlike the others it does no I/O, and is called at any time.
 * @finish: Optional. Ends each update, if the first controller is online. A bus that has
 *	other pins to set does so here, after asking for it with rw1063_request_update().
 *
 * They may sleep, are never called concurrently, and return 0 or an error.
 */
struct rw1063_bus_ops {
	enum rw1063_interface interface;
	int (*send)(struct rw1063_bus *bus, unsigned int ctlr, const u16 *ops, unsigned int count);
	int (*detect)(struct rw1063_bus *bus, unsigned int ctlr, bool explain);
	int (*prepare)(struct rw1063_bus *bus, unsigned int ctlr);
	int (*cycle)(struct rw1063_bus *bus, unsigned int ctlr, bool rs, u8 value, u32 busy_ns);
	int (*flush)(struct rw1063_bus *bus, unsigned int ctlr);
	int (*backlight)(struct rw1063_bus *bus, unsigned int ctlr, bool on);
	u8 (*lit_leds)(struct rw1063_bus *bus);
	int (*finish)(struct rw1063_bus *bus);
};

/**
 * struct rw1063_bus - a bus driver's view of a display
 * @dev: the device
 * @node: its properties
 * @model: what its compatible or its name stands for
 * @ops: its operations
 * @controllers: the number of controllers
 * @four_bit: only DB4 to DB7 are wired
 * @data_ns: the time that one more byte in a run of data takes
 * @jump_ns: the time that it takes to break such a run and set the address
 * @adapter: the name of the I2C bus that it is on or behind, for the log; else empty
 * @config: filled by rw1063_read_config()
 * @unit: its number, once it is registered
 * @name: its name from then on, such as "lcd1"
 * @ready_at: for each controller, when it will take its next byte
 */
struct rw1063_bus {
	struct device *dev;
	struct fwnode_handle *node;
	const struct rw1063_model *model;
	const struct rw1063_bus_ops *ops;
	unsigned int controllers;
	bool four_bit;
	u32 data_ns;
	u32 jump_ns;
	char adapter[16];
	struct rw1063_config config;
	u8 unit;
	char name[RW1063_NAME_SIZE];
	ktime_t ready_at[RW1063_MAX_CONTROLLERS];
};

/* A bus driver's probe sets the first six, reads the config, sets the rest, and registers. */
int rw1063_read_config(struct rw1063_bus *bus);
int devm_rw1063_register(struct rw1063_bus *bus);
struct rw1063_bus *rw1063_bus_of(struct device *dev);
void rw1063_shutdown(struct device *dev);
extern const struct dev_pm_ops rw1063_pm_ops;

/* worker.c and update.c; for a bus that has been registered. Neither sleeps. */
void rw1063_request_update(struct rw1063_bus *bus);
int rw1063_bus_error(const struct rw1063_bus *bus);

/* pacing.c */
void rw1063_wait_until(ktime_t deadline);
void rw1063_hold_off(struct rw1063_bus *bus, unsigned int ctlr, u32 ns);

/* parallel.c */
int rw1063_parallel_send(struct rw1063_bus *bus, unsigned int ctlr, const u16 *ops,
			 unsigned int count);
int rw1063_parallel_pulses(struct rw1063_bus *bus, unsigned int ctlr,
			   const struct rw1063_pulse *pulses, u8 function);

#endif
