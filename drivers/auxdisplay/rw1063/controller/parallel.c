// SPDX-License-Identifier: GPL-2.0
/* The protocol of the parallel bus, for any bus driver that can pulse E. */
#include <linux/export.h>

#include "bus.h"

static int rw1063_parallel_flush(struct rw1063_bus *bus, unsigned int ctlr)
{
	return bus->ops->flush ? bus->ops->flush(bus, ctlr) : 0;
}

/* On four data lines an op is two cycles, and the controller starts after the second. */
int rw1063_parallel_send(struct rw1063_bus *bus, unsigned int ctlr, const u16 *ops,
			 unsigned int count)
{
	int ret;

	for (; count--; ops++) {
		u32 busy_ns = rw1063_busy_ns(&bus->config.timing, *ops);
		bool rs = *ops & RW1063_DATA;
		u8 value = *ops & 0xff;

		if (bus->four_bit) {
			ret = bus->ops->cycle(bus, ctlr, rs, value, 0);
			if (ret)
				return ret;
			value <<= 4;
		}

		ret = bus->ops->cycle(bus, ctlr, rs, value, busy_ns);
		if (ret)
			return ret;
	}

	return rw1063_parallel_flush(bus, ctlr);
}
EXPORT_SYMBOL_GPL(rw1063_parallel_send);

/* Send a variant's wake or resync. Any pulse may complete an instruction, so each has a wait. */
int rw1063_parallel_pulses(struct rw1063_bus *bus, unsigned int ctlr,
			   const struct rw1063_pulse *pulses, u8 function)
{
	const struct rw1063_timing *timing = &bus->config.timing;
	int ret;

	for (; pulses->four_bit != RW1063_PULSE_NONE; pulses++) {
		u16 value = bus->four_bit ? pulses->four_bit : pulses->eight_bit;
		u32 busy_ns = max_t(u32, pulses->wait_us * NSEC_PER_USEC,
				    pulses->may_clear ? timing->clear_ns : timing->data_ns);

		if (value == RW1063_PULSE_FUNCTION)
			value = function;
		if (value == RW1063_PULSE_NONE)
			continue;

		ret = bus->ops->cycle(bus, ctlr, false, value, busy_ns);
		if (ret)
			return ret;
	}

	return rw1063_parallel_flush(bus, ctlr);
}
EXPORT_SYMBOL_GPL(rw1063_parallel_pulses);
