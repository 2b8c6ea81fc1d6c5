// SPDX-License-Identifier: GPL-2.0
/*
 * A parallel module behind a PCF8574 I2C backpack, up to four as one screen.
 *
 * Each byte of a message sets all eight of the expander's ports. A pulse of E is
 * therefore two bytes, and a whole page is a few long bursts.
 */
#include <linux/module.h>
#include <linux/property.h>

#include "../compat.h"
#include "../controller/bus.h"
#include "i2c-link.h"

#define PORTS		8
#define DATA_LINES	4
/* A 40x4 module is two controllers that share every line but E. */
#define MAX_ENABLES	2

#define PULSE_BYTES	2

/* A wait that would take more bytes of padding than this ends the transfer, and is a sleep. */
#define MAX_PADDING	4

/**
 * struct rw1063_pcf8574 - a display on one or more backpacks, all wired alike
 * @bus: the part that the module rw1063 knows
 * @link: the expanders
 * @rs: the mask of the port for RS
 * @rw: the mask of the port for R/W, or 0 if that is grounded
 * @light: the mask of the port for the backlight
 * @enable: for each of a backpack's controllers, the mask of the port for E
 * @enables: the number of those controllers
 * @data: the masks of the ports for DB4 to DB7
 * @light_is_low: the backlight is on when its port is low
 * @lit: the backlight should be on
 * @ports: for each expander, the levels after the bytes that have been queued
 * @busy_ns: how long the controller is busy after the last of those bytes
 * @len: their number
 * @burst: the bytes
 */
struct rw1063_pcf8574 {
	struct rw1063_bus bus;
	struct rw1063_i2c_link link;
	u8 rs;
	u8 rw;
	u8 light;
	u8 enable[MAX_ENABLES];
	unsigned int enables;
	u8 data[DATA_LINES];
	bool light_is_low;
	bool lit;
	u8 ports[RW1063_MAX_CONTROLLERS];
	u32 busy_ns;
	unsigned int len;
	u8 burst[RW1063_I2C_MAX_LEN];
};

static struct rw1063_pcf8574 *to_rw1063_pcf8574(struct rw1063_bus *bus)
{
	return container_of(bus, struct rw1063_pcf8574, bus);
}

static u32 rw1063_pcf8574_byte_ns(const struct rw1063_pcf8574 *pcf)
{
	return RW1063_I2C_BYTE_CLOCKS * pcf->link.limits.clock_ns;
}

/* The bytes that have to pass before a pulse, so that E falls no sooner than @busy_ns from now. */
static unsigned int rw1063_pcf8574_padding(const struct rw1063_pcf8574 *pcf, u32 busy_ns)
{
	return max_t(int, DIV_ROUND_UP(busy_ns, rw1063_pcf8574_byte_ns(pcf)) - PULSE_BYTES, 0);
}

static int rw1063_pcf8574_transmit(struct rw1063_pcf8574 *pcf, unsigned int ctlr)
{
	unsigned int len = pcf->len;

	pcf->len = 0;
	if (!len)
		return 0;

	/* Sending a byte twice changes nothing. */
	if (len == 1 && !pcf->link.limits.single_bytes)
		pcf->burst[len++] = pcf->burst[0];

	rw1063_wait_until(pcf->bus.ready_at[ctlr]);

	return rw1063_i2c_write(pcf->link.clients[ctlr / pcf->enables], pcf->burst, len);
}

/*
 * Queue a byte, with the backlight's port as it should be. A burst can be cut
 * anywhere, because the ports keep their levels between transfers.
 */
static int rw1063_pcf8574_queue(struct rw1063_pcf8574 *pcf, unsigned int ctlr, u8 ports)
{
	ports = (ports & ~pcf->light) | (pcf->lit != pcf->light_is_low ? pcf->light : 0);
	pcf->ports[ctlr / pcf->enables] = ports;
	pcf->burst[pcf->len++] = ports;

	return pcf->len == pcf->link.limits.max_len ? rw1063_pcf8574_transmit(pcf, ctlr) : 0;
}

static int rw1063_pcf8574_flush(struct rw1063_bus *bus, unsigned int ctlr)
{
	struct rw1063_pcf8574 *pcf = to_rw1063_pcf8574(bus);
	int ret = rw1063_pcf8574_transmit(pcf, ctlr);

	rw1063_hold_off(bus, ctlr, pcf->busy_ns);
	pcf->busy_ns = 0;

	return ret;
}

/*
 * RS and R/W have to be steady before E rises, so a change of them takes a byte
 * of its own. The data only has to be steady before E falls, and goes with E's rise.
 */
static int rw1063_pcf8574_cycle(struct rw1063_bus *bus, unsigned int ctlr, bool rs, u8 value,
				u32 busy_ns)
{
	struct rw1063_pcf8574 *pcf = to_rw1063_pcf8574(bus);
	unsigned int i, padding = rw1063_pcf8574_padding(pcf, pcf->busy_ns);
	u8 enable = pcf->enable[ctlr % pcf->enables];
	u8 ports = rs ? pcf->rs : 0;
	int ret;

	for (i = 0; i < DATA_LINES; i++)
		if (value & BIT(DATA_LINES + i))
			ports |= pcf->data[i];

	if ((pcf->ports[ctlr / pcf->enables] ^ ports) & (pcf->rs | pcf->rw))
		padding = max(padding, 1U);

	pcf->busy_ns = 0;
	for (i = 0; i < padding + PULSE_BYTES; i++) {
		ret = rw1063_pcf8574_queue(pcf, ctlr, i == padding ? ports | enable : ports);
		if (ret)
			return ret;
	}

	pcf->busy_ns = busy_ns;

	return rw1063_pcf8574_padding(pcf, busy_ns) > MAX_PADDING ?
	       rw1063_pcf8574_flush(bus, ctlr) : 0;
}

static int rw1063_pcf8574_write(struct rw1063_pcf8574 *pcf, unsigned int ctlr, u8 ports)
{
	int ret = rw1063_pcf8574_queue(pcf, ctlr, ports);

	if (ret)
		return ret;

	return rw1063_pcf8574_transmit(pcf, ctlr);
}

static int rw1063_pcf8574_backlight(struct rw1063_bus *bus, unsigned int ctlr, bool on)
{
	struct rw1063_pcf8574 *pcf = to_rw1063_pcf8574(bus);

	pcf->lit = on;

	return rw1063_pcf8574_write(pcf, ctlr, pcf->ports[ctlr / pcf->enables]);
}

static bool rw1063_pcf8574_can_read(const struct i2c_client *client)
{
	return i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE);
}

/*
 * A PCF8574 starts with every port high, and a failed transfer can also leave E
 * high. Lower E alone, because RS and R/W must not change at the same moment.
 * On an adapter that cannot read, the ports are taken to be all high.
 */
static int rw1063_pcf8574_prepare(struct rw1063_bus *bus, unsigned int ctlr)
{
	struct rw1063_pcf8574 *pcf = to_rw1063_pcf8574(bus);
	unsigned int i, expander = ctlr / pcf->enables;
	const struct i2c_client *client = pcf->link.clients[expander];
	int ports = rw1063_pcf8574_can_read(client) ? i2c_smbus_read_byte(client) : U8_MAX;
	u8 enables = pcf->enable[0] | pcf->enable[1];
	int ret;

	if (ports < 0)
		return ports;

	pcf->ports[expander] = ports;
	if (!(ports & enables))
		return 0;

	/* E's fall may complete any instruction. */
	ret = rw1063_pcf8574_write(pcf, ctlr, ports & ~enables);
	for (i = 0; i < pcf->enables; i++)
		rw1063_hold_off(bus, expander * pcf->enables + i, bus->config.timing.clear_ns);

	return ret;
}

static int rw1063_pcf8574_detect(struct rw1063_bus *bus, unsigned int ctlr, bool explain)
{
	struct rw1063_pcf8574 *pcf = to_rw1063_pcf8574(bus);
	const struct i2c_client *client = pcf->link.clients[ctlr / pcf->enables];
	int ret;

	if (rw1063_pcf8574_can_read(client))
		ret = min(i2c_smbus_read_byte(client), 0);
	else
		ret = rw1063_pcf8574_prepare(bus, ctlr);

	if (ret && explain && !(ctlr % pcf->enables))
		dev_err_probe(bus->dev, -ENXIO,
			      "no backpack answers at 0x%02x (%d): try addr=0x%02x or lcdctl doctor --probe, and check its power, SDA and SCL\n",
			      client->addr, ret, client->addr == 0x27 ? 0x3f : 0x27);

	return ret;
}

static const struct rw1063_bus_ops rw1063_pcf8574_ops = {
	.interface = RW1063_ON_PARALLEL,
	.send = rw1063_parallel_send,
	.detect = rw1063_pcf8574_detect,
	.prepare = rw1063_pcf8574_prepare,
	.cycle = rw1063_pcf8574_cycle,
	.flush = rw1063_pcf8574_flush,
	.backlight = rw1063_pcf8574_backlight,
};

/*
 * Turn a property's @count port numbers into masks. Without the property they are
 * the ports from @first on. @used collects the masks, to catch a port named twice.
 */
static int rw1063_pcf8574_read_ports(struct device *dev, const char *property, u8 *masks,
				     unsigned int count, unsigned int first, u8 *used)
{
	u32 ports[DATA_LINES];
	unsigned int i;

	for (i = 0; i < count; i++)
		ports[i] = first + i;

	if (device_property_present(dev, property) &&
	    (device_property_count_u32(dev, property) != count ||
	     device_property_read_u32_array(dev, property, ports, count)))
		return dev_err_probe(dev, -EINVAL, "%s is not a list of %u: correct it\n",
				     property, count);

	for (i = 0; i < count; i++) {
		if (ports[i] >= PORTS || *used & BIT(ports[i]))
			return dev_err_probe(dev, -EINVAL,
					     "%s has port %u: name one from 0 to 7 that is free\n",
					     property, ports[i]);
		masks[i] = BIT(ports[i]);
		*used |= masks[i];
	}

	return 0;
}

/* The defaults are those of the usual backpack. */
static int rw1063_pcf8574_read_wiring(struct rw1063_pcf8574 *pcf)
{
	struct device *dev = pcf->bus.dev;
	unsigned int i, enables = clamp(device_property_count_u32(dev, "rockworks,enable-ports"),
					1, MAX_ENABLES);
	const struct {
		const char *property;
		u8 *masks;
		unsigned int count, first;
	} groups[] = {
		{ "rockworks,rs-port", &pcf->rs, 1, 0 },
		{ "rockworks,enable-ports", pcf->enable, enables, 2 },
		{ "rockworks,backlight-port", &pcf->light, 1, 3 },
		{ "rockworks,data-ports", pcf->data, DATA_LINES, 4 },
		/* With a second E there is no port left for R/W, which must then be grounded. */
		{ "rockworks,rw-port", &pcf->rw, enables == 1, 1 },
	};
	u8 used = 0;
	int ret;

	pcf->enables = enables;
	pcf->light_is_low = device_property_read_bool(dev, "rockworks,backlight-active-low");

	for (i = 0; i < ARRAY_SIZE(groups) && groups[i].count; i++) {
		ret = rw1063_pcf8574_read_ports(dev, groups[i].property, groups[i].masks,
						groups[i].count, groups[i].first, &used);
		if (ret)
			return ret;
	}

	return 0;
}

static int rw1063_pcf8574_probe(struct i2c_client *client)
{
	struct rw1063_pcf8574 *pcf;
	struct rw1063_bus *bus;
	u32 op_bytes;
	int ret;

	pcf = devm_kzalloc(&client->dev, sizeof(*pcf), GFP_KERNEL);
	if (!pcf)
		return -ENOMEM;

	bus = &pcf->bus;
	bus->dev = &client->dev;
	bus->ops = &rw1063_pcf8574_ops;
	bus->four_bit = true;
	/* The usual backpack is lit from power-on, and the boot message is lit too. */
	pcf->lit = true;

	ret = devm_rw1063_i2c_link_init(&pcf->link, client);
	if (ret)
		return ret;

	ret = rw1063_pcf8574_read_wiring(pcf);
	if (ret)
		return ret;

	bus->controllers = pcf->link.count * pcf->enables;
	if (bus->controllers > RW1063_MAX_CONTROLLERS)
		return dev_err_probe(bus->dev, -EINVAL,
				     "%u backpacks with two controllers each are too many: give at most two\n",
				     pcf->link.count);

	ret = rw1063_read_config(bus);
	if (ret)
		return ret;

	/* A jump is one more op, and two changes of RS. */
	op_bytes = 2 * PULSE_BYTES + rw1063_pcf8574_padding(pcf, bus->config.timing.data_ns);
	bus->data_ns = op_bytes * rw1063_pcf8574_byte_ns(pcf);
	bus->jump_ns = (op_bytes + 2) * rw1063_pcf8574_byte_ns(pcf);

	return devm_rw1063_register(bus);
}

static void rw1063_pcf8574_shutdown(struct i2c_client *client)
{
	rw1063_shutdown(&client->dev);
}

static const struct of_device_id rw1063_pcf8574_of_ids[] = {
	{ .compatible = PCF8574_COMPATIBLE },
	{ }
};
MODULE_DEVICE_TABLE(of, rw1063_pcf8574_of_ids);

static struct i2c_driver rw1063_pcf8574_driver = {
	.driver = {
		.name = "rw1063-pcf8574",
		.of_match_table = rw1063_pcf8574_of_ids,
		.pm = pm_sleep_ptr(&rw1063_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
	.rw1063_i2c_probe_member = rw1063_pcf8574_probe,
	.shutdown = rw1063_pcf8574_shutdown,
};
module_i2c_driver(rw1063_pcf8574_driver);

MODULE_DESCRIPTION("HD44780-family character LCDs on a PCF8574 I2C backpack");
MODULE_LICENSE("GPL");
