// SPDX-License-Identifier: GPL-2.0
/*
 * I2C adapters. All of them lead to the same three things: the RW1063's own
 * interface, a PCF8574 backpack, and a neighbour that accepts anything.
 */
#include <linux/bitrev.h>
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "compat.h"
#include "lcdsim.h"

#define NEIGHBOUR_ADDRESS	0x48
#define FASTEST_HZ		400000

struct sim_adapter {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 hz;
};

/* The RW1063's receiver, from one START to the next. */
struct receiver {
	bool expects_control, last_control, data;
};

static void receive(struct lcdsim *sim, struct lcdsim_chip *chip, struct receiver *receiver,
		    u8 byte, s64 now)
{
	if (receiver->expects_control) {
		receiver->last_control = !(byte & 0x80);
		receiver->data = byte & 0x40;
		receiver->expects_control = false;
	} else {
		lcdsim_chip_write(sim, chip, receiver->data, byte, now);
		receiver->expects_control = !receiver->last_control;
	}
}

/* The usual backpack. Its outputs pull high only weakly, and so fight only when low. */
static struct lcdsim_lines backpack_lines(u8 port)
{
	return (struct lcdsim_lines){
		.rs = port & 0x01,
		.rw = port & 0x02,
		.e = { port & 0x04 },
		.data = port & 0xf0,
		.driven = (port & 0xf0) != 0xf0,
	};
}

static void backpack_write(struct lcdsim *sim, u8 port, s64 now)
{
	sim->backpack = port;
	if (sim->setup.mirrored)
		port = bitrev8(port);
	lcdsim_set_light(sim, port & 0x08, now);
	lcdsim_pins_set(sim, backpack_lines(port), now);
}

void lcdsim_backpack_power_on(struct lcdsim *sim, s64 now)
{
	sim->lines = backpack_lines(0xff);
	backpack_write(sim, 0xff, now);
}

static struct lcdsim_chip *addressed_chip(struct lcdsim *sim, const struct i2c_msg *msg)
{
	unsigned int index = msg->addr - sim->setup.address;

	if (index >= sim->setup.chips || !sim->chips[index].powered)
		return NULL;

	/* The RW1063 does not acknowledge a read. */
	if (sim->setup.bus == BUS_BACKPACK ||
	    (sim->setup.bus == BUS_I2C && !(msg->flags & I2C_M_RD)))
		return &sim->chips[index];

	return NULL;
}

static bool injected_nak(struct lcdsim *sim)
{
	return sim->setup.nak_at && !--sim->setup.nak_at;
}

/* Play one message, and advance @now by its time on the wire. */
static int play(struct lcdsim *sim, struct i2c_msg *msg, u32 hz, s64 *now)
{
	struct lcdsim_chip *chip = addressed_chip(sim, msg);
	struct receiver receiver = { .expects_control = true };
	u32 clock_ns = NSEC_PER_SEC / hz;
	unsigned int i;

	*now += (1 + 9) * clock_ns;
	if (msg->addr == NEIGHBOUR_ADDRESS) {
		*now += 9 * msg->len * clock_ns;
		return 0;
	}
	if (!chip || injected_nak(sim))
		return -ENXIO;
	lcdsim_require(sim, hz <= FASTEST_HZ, RULE_CLOCK);

	for (i = 0; i < msg->len; i++) {
		*now += 9 * clock_ns;
		if (injected_nak(sim))
			return -EREMOTEIO;

		if (msg->flags & I2C_M_RD)
			msg->buf[i] = sim->backpack;
		else if (sim->setup.bus == BUS_BACKPACK)
			backpack_write(sim, msg->buf[i], *now);
		else
			receive(sim, chip, &receiver, msg->buf[i], *now);
	}

	return 0;
}

/* As with a real adapter, the caller sleeps while the wire is busy. */
static int run_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	u32 hz = container_of(adapter, struct sim_adapter, adapter)->hz;
	struct lcdsim_stats *stats = &lcdsim.stats;
	s64 start = ktime_get_ns(), now = start;
	u32 clock_ns = NSEC_PER_SEC / hz;
	unsigned int clocks = 1;
	ktime_t end;
	int i, ret = 0;

	for (i = 0; i < count; i++)
		clocks += 1 + 9 * (1 + msgs[i].len);
	end = start + (s64)clocks * clock_ns;
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));

	spin_lock_irq(&lcdsim_lock);
	for (i = 0; i < count && !ret; i++)
		ret = play(&lcdsim, &msgs[i], hz, &now);
	if (msgs[0].addr != NEIGHBOUR_ADDRESS) {
		stats->transfers++;
		stats->clock_ns = clock_ns;
		stats->wire_ns += end - start;
		stats->longest_transfer_ns = max_t(u64, stats->longest_transfer_ns, end - start);
	}
	spin_unlock_irq(&lcdsim_lock);

	return ret ?: count;
}

static int sim_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	return lcdsim.setup.adapter == ADAPTER_I2C ? run_transfer(adapter, msgs, count) :
						     -EOPNOTSUPP;
}

/* -EOPNOTSUPP sends the I2C core on to sim_xfer(). */
static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int kind, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = address, .buf = bytes, .len = 1 };
	bool full = lcdsim.setup.adapter == ADAPTER_SMBUS;

	if (lcdsim.setup.adapter == ADAPTER_I2C || direction != I2C_SMBUS_WRITE)
		return -EOPNOTSUPP;

	if (kind == I2C_SMBUS_BYTE_DATA) {
		bytes[msg.len++] = data->byte;
	} else if (full && kind == I2C_SMBUS_I2C_BLOCK_DATA) {
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msg.len += data->block[0];
	} else if (!full || kind != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}

	return min(run_transfer(adapter, &msg, 1), 0);
}

/* A driver asks this before it looks at the quirks, so they are brought up to date here. */
static u32 sim_functionality(struct i2c_adapter *adapter)
{
	struct sim_adapter *sim = container_of(adapter, struct sim_adapter, adapter);

	sim->quirks.max_write_len = lcdsim.setup.max_len;
	sim->quirks.max_num_msgs = lcdsim.setup.max_msgs;

	switch (lcdsim.setup.adapter) {
	case ADAPTER_SMBUS:
		return I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA |
		       I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
	case ADAPTER_SMBUS_BYTE:
		return I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
	default:
		return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	}
}

static const struct i2c_algorithm sim_algorithm = {
	.lcdsim_xfer_member = sim_xfer,
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_functionality,
};

static struct sim_adapter *add_adapter(struct device *dev, struct device *parent,
				       struct device_node *node, u32 hz)
{
	struct sim_adapter *sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	int ret;

	if (!sim)
		return ERR_PTR(-ENOMEM);

	sim->hz = hz;
	sim->adapter.owner = THIS_MODULE;
	sim->adapter.algo = &sim_algorithm;
	sim->adapter.quirks = &sim->quirks;
	sim->adapter.dev.parent = parent;
	sim->adapter.dev.of_node = node;
	strscpy(sim->adapter.name, "lcdsim", sizeof(sim->adapter.name));
	ret = devm_i2c_add_adapter(dev, &sim->adapter);

	return ret ? ERR_PTR(ret) : sim;
}

/* "lcdsim,channel" names a second adapter that is a child of this one, as a mux's is. */
static int lcdsim_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct device_node *channel;
	struct sim_adapter *sim;
	u32 hz = FASTEST_HZ;

	of_property_read_u32(dev->of_node, "clock-frequency", &hz);
	sim = add_adapter(dev, dev, dev->of_node, hz);

	channel = of_parse_phandle(dev->of_node, "lcdsim,channel", 0);
	if (channel && !IS_ERR(sim))
		sim = add_adapter(dev, &sim->adapter.dev, channel, hz);
	of_node_put(channel);

	return PTR_ERR_OR_ZERO(sim);
}

static const struct of_device_id lcdsim_i2c_ids[] = {
	{ .compatible = "lcdsim,i2c" },
	{ }
};

struct platform_driver lcdsim_i2c_driver = {
	.driver = { .name = "lcdsim-i2c", .of_match_table = lcdsim_i2c_ids },
	.probe = lcdsim_i2c_probe,
};
