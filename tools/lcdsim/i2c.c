// SPDX-License-Identifier: GPL-2.0
/*
 * I2C adapters like a Raspberry Pi's. They lead to the modules, with or without a backpack, to
 * a neighbour that accepts anything, and if it is asked for to a board of relays on a PCF8574.
 * A module is on all of them, unless it has been given one.
 */
#include <linux/i2c.h>
#include <linux/ktime.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "compat.h"
#include "lcdsim.h"

#define NEIGHBOUR_ADDRESS	0x48
#define FASTEST_HZ		400000

/* The I2C core's default, which i2c-bcm2835 and i2c-designware both wait out. */
#define TIMEOUT_MS		1000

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

static u8 answer_read(const struct lcdsim *sim, struct lcdsim_chip *chip)
{
	chip->hung = sim->setup.hangs_on_read;

	return chip->counter;
}

static bool is_rgb(const struct lcdsim *sim, const struct i2c_msg *msg)
{
	return sim->setup.rgb_address && msg->addr == sim->setup.rgb_address;
}

static bool is_relay_board(const struct lcdsim *sim, const struct i2c_msg *msg)
{
	return sim->setup.relays_address && msg->addr == sim->setup.relays_address;
}

static void relay_transfer(struct lcdsim *sim, u8 *byte, bool read)
{
	if (read)
		*byte = sim->setup.relays;
	else
		sim->setup.relays = *byte;
	sim->stats.relay_writes += !read;
}

static bool acknowledges(const struct lcdsim *sim, const struct i2c_msg *msg)
{
	unsigned int chip = msg->addr - sim->setup.address;

	if (msg->addr == NEIGHBOUR_ADDRESS || is_relay_board(sim, msg))
		return true;
	if (is_rgb(sim, msg))
		return sim->chips[0].powered;
	if (lcdsim_has_expander(sim))
		chip *= sim->setup.enables;
	if (chip >= sim->setup.chips || !sim->chips[chip].powered || sim->chips[chip].hung)
		return false;

	/* An RW1063 or an ST7032 does not acknowledge a read. */
	return lcdsim_has_expander(sim) ||
	       (sim->setup.bus == BUS_I2C &&
		(sim->setup.answers_reads || sim->setup.part == PART_AIP31068 ||
		 !(msg->flags & I2C_M_RD)));
}

/* Play one message, and advance @now by its time on the wire. Both adapters report a NAK so. */
static int play(struct lcdsim *sim, struct i2c_msg *msg, u32 clock_ns, s64 *now)
{
	unsigned int i, index = msg->addr - sim->setup.address;
	struct receiver receiver = { .expects_control = true };
	bool read = msg->flags & I2C_M_RD;

	*now += (1 + 9) * clock_ns;
	if (msg->addr == NEIGHBOUR_ADDRESS)
		return 0;
	if (!acknowledges(sim, msg) || lcdsim_refuses(sim))
		return -EREMOTEIO;

	for (i = 0; i < msg->len; i++) {
		*now += 9 * clock_ns;
		if (!read && lcdsim_refuses(sim))
			return -EREMOTEIO;

		if (is_relay_board(sim, msg))
			relay_transfer(sim, &msg->buf[i], read);
		else if (is_rgb(sim, msg))
			lcdsim_rgb_transfer(sim, &msg->buf[i], !i, read, *now);
		else if (lcdsim_has_expander(sim))
			lcdsim_expander_transfer(sim, index, &msg->buf[i], !i, read, *now);
		else if (read)
			msg->buf[i] = answer_read(sim, &sim->chips[index]);
		else
			receive(sim, &sim->chips[index], &receiver, msg->buf[i], *now);
	}

	return 0;
}

static bool is_on_bus(const struct lcdsim *sim, const struct i2c_adapter *adapter)
{
	return sim->setup.i2c_bus == LCDSIM_EVERY_BUS || sim->setup.i2c_bus == adapter->nr;
}

static bool is_stuck(const struct i2c_adapter *adapter)
{
	for (struct lcdsim *sim = lcdsim_modules; sim < lcdsim_end; sim++)
		if (is_on_bus(sim, adapter) && sim->setup.bus_stuck)
			return true;

	return false;
}

/* The module that answers @msg, or NULL. */
static struct lcdsim *addressee(const struct i2c_adapter *adapter, const struct i2c_msg *msg)
{
	for (struct lcdsim *sim = lcdsim_modules; sim < lcdsim_end; sim++)
		if (is_on_bus(sim, adapter) && acknowledges(sim, msg))
			return sim;

	return NULL;
}

static unsigned int count_clocks(const struct i2c_msg *msgs, int count)
{
	unsigned int clocks = 1;
	int i;

	for (i = 0; i < count; i++)
		clocks += 1 + 9 * (1 + msgs[i].len);

	return clocks;
}

/* As with a real adapter, the caller sleeps while the wire is busy. */
static int run_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	u32 hz = container_of(adapter, struct sim_adapter, adapter)->hz;
	u32 clock_ns = NSEC_PER_SEC / (hz / 100 * READ_ONCE(lcdsim_host->clock_percent));
	struct lcdsim_stats *stats;
	struct lcdsim *sim;
	s64 start, now;
	ktime_t end;
	int i, ret;

	spin_lock_irq(&lcdsim_lock);
	sim = addressee(adapter, msgs);
	ret = is_stuck(adapter) ? -ETIMEDOUT : sim ? 0 : -EREMOTEIO;
	spin_unlock_irq(&lcdsim_lock);

	/* A transfer whose first address is not acknowledged ends there. */
	start = ktime_get_ns();
	now = start;
	end = start + (s64)(sim ? count_clocks(msgs, count) : 1 + 9 + 1) * clock_ns;
	if (ret == -ETIMEDOUT)
		end = start + (s64)TIMEOUT_MS * NSEC_PER_MSEC;
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));

	/* The first module counts the transfers that none answers. */
	sim = sim ?: lcdsim_modules;
	stats = &sim->stats;
	spin_lock_irq(&lcdsim_lock);
	for (i = 0; i < count && !ret; i++)
		ret = play(sim, &msgs[i], clock_ns, &now);
	if (msgs[0].addr != NEIGHBOUR_ADDRESS) {
		lcdsim_require(sim, hz <= FASTEST_HZ, RULE_CLOCK);
		/*
		 * i2c-bcm2835 can miss a NAK in any message but the last. Reading a
		 * register takes two, and only the expanders' own drivers do that.
		 */
		lcdsim_require(sim, count == 1 || (count == 2 && msgs[1].flags & I2C_M_RD),
			       RULE_MESSAGES);
		stats->transfers++;
		stats->writes += !(msgs[0].flags & I2C_M_RD);
		stats->clock_ns = clock_ns;
		stats->wire_ns += end - start;
		stats->longest_transfer_ns = max_t(u64, stats->longest_transfer_ns, end - start);
	}
	spin_unlock_irq(&lcdsim_lock);

	return ret ?: count;
}

static int sim_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	return lcdsim_host->adapter == ADAPTER_I2C ? run_transfer(adapter, msgs, count) :
						     -EOPNOTSUPP;
}

/* -EOPNOTSUPP sends the I2C core on to sim_xfer(). */
static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int kind, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = address, .buf = bytes, .len = 1 };
	bool full = lcdsim_host->adapter == ADAPTER_SMBUS;

	if (lcdsim_host->adapter == ADAPTER_I2C)
		return -EOPNOTSUPP;

	if (direction == I2C_SMBUS_READ) {
		if (!full || kind != I2C_SMBUS_BYTE)
			return -EOPNOTSUPP;
		msg.flags = I2C_M_RD;
		msg.buf = &data->byte;
	} else if (kind == I2C_SMBUS_BYTE_DATA) {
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

	sim->quirks.max_write_len = lcdsim_host->max_len;

	switch (lcdsim_host->adapter) {
	case ADAPTER_SMBUS:
		return I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA |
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

static void remove_adapter(void *adapter)
{
	i2c_del_adapter(adapter);
}

/* Without "lcdsim,number" the bus has its alias's number. i2c-gpio gives its own, like this. */
static struct sim_adapter *add_adapter(struct device *dev, struct device *parent,
				       struct device_node *node, u32 hz)
{
	struct sim_adapter *sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	int ret;

	if (!sim)
		return ERR_PTR(-ENOMEM);

	sim->hz = hz;
	/* As i2c-designware says of itself. */
	sim->quirks.flags = I2C_AQ_NO_ZERO_LEN;
	sim->adapter.owner = THIS_MODULE;
	sim->adapter.algo = &sim_algorithm;
	sim->adapter.quirks = &sim->quirks;
	sim->adapter.dev.parent = parent;
	sim->adapter.dev.of_node = node;
	strscpy(sim->adapter.name, "lcdsim", sizeof(sim->adapter.name));
	sim->adapter.nr = -1;
	of_property_read_s32(node, "lcdsim,number", &sim->adapter.nr);
	ret = i2c_add_numbered_adapter(&sim->adapter) ?:
	      devm_add_action_or_reset(dev, remove_adapter, &sim->adapter);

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
