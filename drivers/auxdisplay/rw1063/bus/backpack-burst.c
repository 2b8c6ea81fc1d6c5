// SPDX-License-Identifier: GPL-2.0
/*
 * The parallel bus on a backpack's ports. Each byte of a message sets all eight of
 * them. A pulse of E is therefore two bytes, and a whole page is a few long bursts.
 */
#include "backpack.h"

#define PULSE_BYTES	2

/* A wait that would take more bytes of padding than this ends the transfer, and is a sleep. */
#define MAX_PADDING	4

static u32 rw1063_backpack_byte_ns(const struct rw1063_backpack *backpack)
{
	return RW1063_I2C_BYTE_CLOCKS * backpack->clients.limits.clock_ns;
}

/* The bytes that have to pass before a pulse, so that E falls no sooner than @busy_ns from now. */
static unsigned int rw1063_backpack_padding(const struct rw1063_backpack *backpack, u32 busy_ns)
{
	unsigned int bytes = DIV_ROUND_UP(busy_ns, rw1063_backpack_byte_ns(backpack));

	return bytes > PULSE_BYTES ? bytes - PULSE_BYTES : 0;
}

/* Work out what an op costs on this backpack. Needs the config. */
void rw1063_backpack_init_bursts(struct rw1063_backpack *backpack)
{
	struct rw1063_bus *bus = &backpack->bus;
	u32 bytes = 2 * PULSE_BYTES + rw1063_backpack_padding(backpack, bus->config.timing.data_ns);

	memcpy(backpack->burst, backpack->chip->head, backpack->chip->head_len);
	bus->data_ns = bytes * rw1063_backpack_byte_ns(backpack);
	/* A jump is one more op, and two changes of RS. */
	bus->jump_ns = (bytes + 2) * rw1063_backpack_byte_ns(backpack);
}

static int rw1063_backpack_transmit(struct rw1063_backpack *backpack, unsigned int ctlr)
{
	unsigned int len = backpack->chip->head_len + backpack->len;
	int ret;

	if (!backpack->len)
		return 0;
	backpack->len = 0;

	/* Sending a byte twice changes nothing. */
	if (len == 1 && !backpack->clients.limits.single_bytes)
		backpack->burst[len++] = backpack->burst[0];

	rw1063_wait_until(backpack->bus.ready_at[ctlr]);

	mutex_lock(&backpack->lock);
	ret = rw1063_i2c_write(backpack->clients.list[ctlr / backpack->enables], backpack->burst,
			       len);
	mutex_unlock(&backpack->lock);

	return ret;
}

/*
 * Queue a byte, with the backlight's port as it should be. A burst can be cut
 * anywhere, because the ports keep their levels between transfers.
 */
static int rw1063_backpack_queue(struct rw1063_backpack *backpack, unsigned int ctlr, u8 ports)
{
	unsigned int at = backpack->chip->head_len + backpack->len++;

	ports = (ports & ~backpack->light) | backpack->light_level;
	backpack->ports[ctlr / backpack->enables] = ports;
	backpack->burst[at] = ports;

	return at + 1 == backpack->clients.limits.max_len ?
	       rw1063_backpack_transmit(backpack, ctlr) : 0;
}

int rw1063_backpack_write(struct rw1063_backpack *backpack, unsigned int ctlr, u8 ports)
{
	int ret = rw1063_backpack_queue(backpack, ctlr, ports);

	if (ret)
		return ret;

	return rw1063_backpack_transmit(backpack, ctlr);
}

int rw1063_backpack_flush(struct rw1063_bus *bus, unsigned int ctlr)
{
	struct rw1063_backpack *backpack = to_rw1063_backpack(bus);
	int ret = rw1063_backpack_transmit(backpack, ctlr);

	rw1063_hold_off(bus, ctlr, backpack->busy_ns);
	backpack->busy_ns = 0;

	return ret;
}

/*
 * RS and R/W have to be steady before E rises, so a change of them takes a byte
 * of its own. The data only has to be steady before E falls, and goes with E's rise.
 */
int rw1063_backpack_cycle(struct rw1063_bus *bus, unsigned int ctlr, bool rs, u8 value,
			  u32 busy_ns)
{
	struct rw1063_backpack *backpack = to_rw1063_backpack(bus);
	unsigned int i, padding = rw1063_backpack_padding(backpack, backpack->busy_ns);
	u8 enable = backpack->enable[ctlr % backpack->enables];
	u8 ports = rs ? backpack->rs : 0;
	int ret;

	for (i = 0; i < BACKPACK_DATA_LINES; i++)
		if (value & BIT(BACKPACK_DATA_LINES + i))
			ports |= backpack->data[i];

	if ((backpack->ports[ctlr / backpack->enables] ^ ports) & (backpack->rs | backpack->rw))
		padding = max(padding, 1U);

	backpack->busy_ns = 0;
	for (i = 0; i < padding + PULSE_BYTES; i++) {
		ret = rw1063_backpack_queue(backpack, ctlr, i == padding ? ports | enable : ports);
		if (ret)
			return ret;
	}

	backpack->busy_ns = busy_ns;

	return rw1063_backpack_padding(backpack, busy_ns) > MAX_PADDING ?
	       rw1063_backpack_flush(bus, ctlr) : 0;
}
