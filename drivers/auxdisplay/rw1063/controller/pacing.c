// SPDX-License-Identifier: GPL-2.0
/* Keeps bytes from reaching a controller while it is busy, when it would lose them. */
#include <linux/delay.h>
#include <linux/export.h>

#include "bus.h"

/* A shorter sleep costs more CPU time than it saves. fsleep() has the same limit. */
#define MIN_SLEEP_NS	(10 * NSEC_PER_USEC)

/*
 * Wait without regard to signals. This does not use fsleep(), which may take
 * twice as long as asked, because every byte would pay for that.
 */
void rw1063_wait_until(ktime_t deadline)
{
	s64 ns = ktime_sub(deadline, ktime_get());

	if (ns >= MIN_SLEEP_NS) {
		unsigned long us = ktime_to_us(ns);

		usleep_range(us, us + 1);
	}

	while (ns > 0 && ktime_before(ktime_get(), deadline))
		cpu_relax();
}
EXPORT_SYMBOL_GPL(rw1063_wait_until);

/* Allow a controller at least @ns, from now, before its next byte. */
void rw1063_hold_off(struct rw1063_bus *bus, unsigned int ctlr, u32 ns)
{
	bus->ready_at[ctlr] = max(bus->ready_at[ctlr], ktime_add_ns(ktime_get(), ns));
}
EXPORT_SYMBOL_GPL(rw1063_hold_off);
