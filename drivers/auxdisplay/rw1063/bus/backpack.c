// SPDX-License-Identifier: GPL-2.0
/* A parallel module behind an I2C backpack, up to four as one screen, or on Adafruit's plate. */
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>

#include "../compat.h"
#include "backpack.h"

/* The addresses of a PCF8574 and a PCF8574A as they are delivered. */
#define PCF8574_ADDRESS		0x27
#define PCF8574A_ADDRESS	0x3f

/*
 * A PCF8574 starts with every port high, and a failed transfer can also leave E
 * high. Lower E alone, because RS and R/W must not change at the same moment.
 * On an adapter that cannot read, the ports are taken to be all high.
 */
static int rw1063_backpack_lower_e(struct rw1063_backpack *backpack, unsigned int ctlr)
{
	unsigned int i, expander = ctlr / backpack->enables;
	const struct i2c_client *client = backpack->clients.list[expander];
	int ports = rw1063_backpack_can_read(client) ?
		    backpack->chip->read_ports(backpack, expander) : U8_MAX;
	u8 enables = backpack->enable[0] | backpack->enable[1];
	struct rw1063_bus *bus = &backpack->bus;
	int ret;

	if (ports < 0)
		return ports;

	backpack->ports[expander] = ports;
	if (!(ports & enables))
		return 0;

	/* E's fall may complete any instruction. */
	ret = rw1063_backpack_write(backpack, ctlr, ports & ~enables);
	for (i = 0; i < backpack->enables; i++)
		rw1063_hold_off(bus, expander * backpack->enables + i, bus->config.timing.clear_ns);

	return ret;
}

static int rw1063_backpack_prepare(struct rw1063_bus *bus, unsigned int ctlr)
{
	struct rw1063_backpack *backpack = to_rw1063_backpack(bus);
	int ret = rw1063_backpack_lower_e(backpack, ctlr);

	if (ret || !backpack->chip->drive)
		return ret;

	return backpack->chip->drive(backpack, ctlr / backpack->enables);
}

static int rw1063_backpack_detect(struct rw1063_bus *bus, unsigned int ctlr, bool explain)
{
	struct rw1063_backpack *backpack = to_rw1063_backpack(bus);
	const struct i2c_client *client = backpack->clients.list[ctlr / backpack->enables];
	const struct rw1063_chip *chip = backpack->chip;
	int ret = chip->identify_first ? 0 : rw1063_backpack_lower_e(backpack, ctlr);

	if (!ret && rw1063_backpack_can_read(client))
		ret = chip->identify(backpack, ctlr / backpack->enables);
	if (!ret || ret == -ETIMEDOUT || !explain || ctlr % backpack->enables)
		return ret;

	if (ret == BACKPACK_WRONG_CHIP)
		dev_err_probe(bus->dev, -ENODEV,
			      "the chip at 0x%02x is not %s: try the overlay %s\n",
			      client->addr, chip->name, chip->other_overlays);
	else if (chip == &rw1063_pcf8574)
		dev_err_probe(bus->dev, -ENXIO,
			      "no backpack answers at 0x%02x (%d): try addr=0x%02x or lcdctl doctor --probe, and check its power, SDA and SCL\n",
			      client->addr, ret,
			      client->addr == PCF8574_ADDRESS ? PCF8574A_ADDRESS : PCF8574_ADDRESS);
	else
		dev_err_probe(bus->dev, -ENXIO,
			      "no backpack answers at 0x%02x (%d): try lcdctl doctor --probe, and check its power, SDA and SCL\n",
			      client->addr, ret);

	return ret;
}

static void rw1063_backpack_init_ops(struct rw1063_backpack *backpack)
{
	backpack->ops = (struct rw1063_bus_ops){
		.interface = RW1063_ON_PARALLEL,
		.send = rw1063_parallel_send,
		.detect = rw1063_backpack_detect,
		.prepare = rw1063_backpack_prepare,
		.cycle = rw1063_backpack_cycle,
		.flush = rw1063_backpack_flush,
		.backlight = backpack->chip->backlight,
		.lit_leds = backpack->chip->lit_leds,
		.finish = backpack->chip->finish,
	};
	backpack->bus.ops = &backpack->ops;
}

/*
 * Turn a property's @count port numbers into masks. Without the property they are
 * those in @usual. @used collects the masks, to catch a port named twice.
 */
static int rw1063_backpack_read_ports(struct device *dev, const char *property, u8 *masks,
				      unsigned int count, const u8 *usual, u8 *used)
{
	bool is_given = device_property_present(dev, property);
	u32 ports[BACKPACK_DATA_LINES];
	unsigned int i;

	for (i = 0; i < count && !is_given; i++)
		ports[i] = usual[i];

	if (is_given &&
	    (device_property_count_u32(dev, property) != count ||
	     device_property_read_u32_array(dev, property, ports, count)))
		return dev_err_probe(dev, -EINVAL, "%s is not a list of %u: correct it\n",
				     property, count);

	for (i = 0; i < count; i++) {
		if (ports[i] >= RW1063_BACKPACK_PORTS || *used & BIT(ports[i]))
			return dev_err_probe(dev, -EINVAL,
					     "%s has port %u: name one from 0 to 7 that is free\n",
					     property, ports[i]);
		masks[i] = BIT(ports[i]);
		*used |= masks[i];
	}

	return 0;
}

static int rw1063_backpack_read_wiring(struct rw1063_backpack *backpack)
{
	const struct rw1063_chip *chip = backpack->chip;
	struct device *dev = backpack->bus.dev;
	unsigned int i, enables = clamp(device_property_count_u32(dev, "rockworks,enable-ports"),
					1, BACKPACK_MAX_ENABLES);
	/* With a second E there is no port left for R/W, which must then be grounded. */
	bool has_rw = enables == 1 && (chip->rw_port < RW1063_BACKPACK_PORTS ||
				       device_property_present(dev, "rockworks,rw-port"));
	const struct {
		const char *property;
		u8 *masks;
		unsigned int count;
		const u8 *usual;
	} groups[] = {
		{ "rockworks,rs-port", &backpack->rs, 1, &chip->rs_port },
		{ "rockworks,enable-ports", backpack->enable, enables, &chip->enable_port },
		{ "rockworks,backlight-port", &backpack->light, 1, &chip->light_port },
		{ "rockworks,data-ports", backpack->data, BACKPACK_DATA_LINES, chip->data_ports },
		{ "rockworks,rw-port", &backpack->rw, has_rw, &chip->rw_port },
	};
	u8 used = 0;
	int ret;

	backpack->enables = enables;
	backpack->light_is_low = device_property_read_bool(dev, "rockworks,backlight-active-low");

	for (i = 0; i < ARRAY_SIZE(groups) && groups[i].count; i++) {
		ret = rw1063_backpack_read_ports(dev, groups[i].property, groups[i].masks,
						 groups[i].count, groups[i].usual, &used);
		if (ret)
			return ret;
	}

	/* The usual backpack is lit from power-on, and the boot message is lit too. */
	backpack->light_level = backpack->light_is_low ? 0 : backpack->light;

	return 0;
}

static const struct of_device_id rw1063_backpack_of_ids[] = {
	{ .compatible = PCF8574_COMPATIBLE, .data = &rw1063_pcf8574 },
	{ .compatible = MCP23008_COMPATIBLE, .data = &rw1063_mcp23008 },
	{ .compatible = PLATE_COMPATIBLE, .data = &rw1063_plate_chip },
	{ }
};
MODULE_DEVICE_TABLE(of, rw1063_backpack_of_ids);

static const struct i2c_device_id rw1063_backpack_ids[] = {
	{ .name = "rw1063-pcf8574", .driver_data = (kernel_ulong_t)&rw1063_pcf8574 },
	{ .name = "rw1063-mcp23008", .driver_data = (kernel_ulong_t)&rw1063_mcp23008 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, rw1063_backpack_ids);

static const struct of_device_id rw1063_backpack_models[] __maybe_unused = {
	RW1063_MODELS(RW1063_OF_ID),
	{ }
};

/* Unless its node names another controller, a backpack has a plain HD44780. */
static const struct rw1063_model *rw1063_backpack_model(const struct device *dev)
{
	static const struct rw1063_model plain = { .controller = RW1063_HD44780 };
	const struct of_device_id *id = of_match_node(rw1063_backpack_models, dev->of_node);

	return id ? id->data : &plain;
}

static int rw1063_backpack_probe(struct i2c_client *client)
{
	struct rw1063_backpack *backpack;
	struct rw1063_bus *bus;
	int ret;

	backpack = devm_kzalloc(&client->dev, sizeof(*backpack), GFP_KERNEL);
	if (!backpack)
		return -ENOMEM;

	backpack->chip = rw1063_i2c_match_data(client, rw1063_backpack_ids);
	if (!backpack->chip)
		return -ENODEV;

	bus = &backpack->bus;
	bus->model = rw1063_backpack_model(&client->dev);
	ret = devm_rw1063_i2c_clients_init(&backpack->clients, bus, client);
	if (ret)
		return ret;

	mutex_init(&backpack->lock);
	rw1063_backpack_init_ops(backpack);
	bus->four_bit = true;

	ret = rw1063_backpack_read_wiring(backpack);
	if (!ret && backpack->chip->init)
		ret = backpack->chip->init(backpack);
	if (ret)
		return ret;

	bus->controllers = backpack->clients.count * backpack->enables;
	if (bus->controllers > RW1063_MAX_CONTROLLERS)
		return dev_err_probe(bus->dev, -EINVAL,
				     "%u backpacks with two controllers each are too many: give at most two\n",
				     backpack->clients.count);

	ret = rw1063_read_config(bus);
	if (ret)
		return ret;

	rw1063_backpack_init_bursts(backpack);

	ret = devm_rw1063_register(bus);
	if (ret || !backpack->chip->add_devices)
		return ret;

	return backpack->chip->add_devices(backpack);
}

static void rw1063_backpack_shutdown(struct i2c_client *client)
{
	struct rw1063_backpack *backpack = to_rw1063_backpack(rw1063_bus_of(&client->dev));

	rw1063_shutdown(&client->dev);
	if (backpack->chip->shutdown)
		backpack->chip->shutdown(backpack);
}

static struct i2c_driver rw1063_backpack_driver = {
	.driver = {
		.name = "rw1063-pcf8574",
		.of_match_table = rw1063_backpack_of_ids,
		.pm = pm_sleep_ptr(&rw1063_pm_ops),
		.probe_type = PROBE_PREFER_ASYNCHRONOUS,
	},
	.id_table = rw1063_backpack_ids,
	.rw1063_i2c_probe_member = rw1063_backpack_probe,
	.shutdown = rw1063_backpack_shutdown,
};
module_i2c_driver(rw1063_backpack_driver);

MODULE_DESCRIPTION("HD44780-family character LCDs on a PCF8574, MCP23008 or MCP23017");
MODULE_LICENSE("GPL");
