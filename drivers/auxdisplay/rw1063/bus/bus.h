/* SPDX-License-Identifier: GPL-2.0 */
/* What the shared module offers to the bus drivers, and asks of them. */
#ifndef RW1063_H
#define RW1063_H

#include <linux/ktime.h>
#include <linux/pm.h>

#include "../controller/plan.h"
#include "../text/decoder.h"

struct device;
struct rw1063_bus;

/* For the bus drivers' tables. A module's own compatible comes before one of these. */
#define RW1063_COMPATIBLE	"rockworks,rw1063"
#define S6A0069_COMPATIBLE	"samsung,s6a0069"

/* The longest that the refresh or the screen saver may be set to: a day. */
#define RW1063_MAX_SECONDS	86400

/* What the device tree says that holds for any bus. */
struct rw1063_config {
	struct rw1063_geometry geometry;
	struct rw1063_timing timing;
	enum rw1063_rom rom;
	enum rw1063_encoding encoding;
	u32 blank_timeout;
};

/**
 * struct rw1063_bus_ops - how to reach controller number @ctlr
 * @send: Deliver ops, none before the controller is ready for it.
 * @check: Optional. Find out at probe whether it is there; say why if not.
 * @ping: Optional. Find out whether it answers, harmlessly and in silence.
 * @wake: Optional. Take its interface from any state to the wired width, the
 *	datasheets' way. The glass may show this.
 * @resync: Optional. The same, such that the glass of a controller that was in
 *	order shows nothing. @function is the Function Set that should be in force.
 *
 * They may sleep, are never called concurrently, and return 0 or an error.
 */
struct rw1063_bus_ops {
	int (*send)(struct rw1063_bus *bus, unsigned int ctlr, const u16 *ops, unsigned int count);
	int (*check)(struct rw1063_bus *bus, unsigned int ctlr);
	int (*ping)(struct rw1063_bus *bus, unsigned int ctlr);
	int (*wake)(struct rw1063_bus *bus, unsigned int ctlr);
	int (*resync)(struct rw1063_bus *bus, unsigned int ctlr, u8 function);
};

/**
 * struct rw1063_bus - a bus driver's view of a display
 * @dev: the device
 * @ops: its operations
 * @controllers: the number of controllers
 * @four_bit: only DB4 to DB7 are wired
 * @data_ns: as in struct rw1063_costs
 * @jump_ns: as in struct rw1063_costs
 * @config: filled by rw1063_read_config()
 * @ready_at: for each controller, when it will take its next byte
 */
struct rw1063_bus {
	struct device *dev;
	const struct rw1063_bus_ops *ops;
	unsigned int controllers;
	bool four_bit;
	u32 data_ns;
	u32 jump_ns;
	struct rw1063_config config;
	ktime_t ready_at[RW1063_MAX_CONTROLLERS];
};

/* A probe sets dev and controllers, reads the config, sets the rest, and registers. */
int rw1063_read_config(struct rw1063_bus *bus);
int devm_rw1063_register(struct rw1063_bus *bus);
void rw1063_shutdown(struct device *dev);
extern const struct dev_pm_ops rw1063_pm_ops;

void rw1063_wait_until(ktime_t deadline);

/* Allow a controller at least @ns, from now, before its next byte. */
static inline void rw1063_hold_off(struct rw1063_bus *bus, unsigned int ctlr, u32 ns)
{
	ktime_t until = ktime_add_ns(ktime_get(), ns);

	if (ktime_after(until, bus->ready_at[ctlr]))
		bus->ready_at[ctlr] = until;
}

#endif
