// SPDX-License-Identifier: GPL-2.0
/* Deals with an I2C expander, on another driver, that is absent at boot or goes and comes. */
#include <linux/i2c.h>
#include <linux/of.h>

#include "../compat.h"
#include "gpio-expander.h"

/* A probe that a refused byte has spoilt looks the same as a driver that is not loaded yet. */
#define ATTACH_TRIES	3

/* The I2C expander that E is on, or NULL. The caller has to put the device. */
struct device *rw1063_expander_find(struct device *dev)
{
	struct of_phandle_args args;
	struct i2c_client *client;

	if (of_parse_phandle_with_args_map(dev->of_node, "enable-gpios", "gpio", 0, &args))
		return NULL;

	client = of_find_i2c_device_by_node(args.np);
	of_node_put(args.np);

	return client ? &client->dev : NULL;
}

/* Whether all the GPIOs in the list @property are on @expander. */
static bool rw1063_expander_has_all(struct device *expander, struct device *dev,
				    const char *property)
{
	const struct device_node *node = dev->of_node;
	struct of_phandle_args args;
	bool all = true;
	int i;

	for (i = 0; !of_parse_phandle_with_args_map(node, property, "gpio", i, &args); i++) {
		all &= args.np == expander->of_node;
		of_node_put(args.np);
	}

	return all;
}

/*
 * Whether each change of E sends the data lines again. gpio-pcf857x writes the whole port
 * from its own copy, which it keeps even if a write fails. A driver that uses regmap may
 * drop its copy after a failure.
 */
bool rw1063_expander_shares_port(struct device *expander, struct device *dev)
{
	return !strcmp(dev_driver_string(expander), "pcf857x") &&
	       rw1063_expander_has_all(expander, dev, "enable-gpios") &&
	       rw1063_expander_has_all(expander, dev, "data-gpios");
}

/* Returns 0, -ENXIO, -ETIMEDOUT, or -EPROBE_DEFER if there is no way to tell. */
int rw1063_expander_ping(struct device *expander)
{
	struct device_node *node = of_get_parent(expander->of_node);
	struct i2c_adapter *adapter = of_get_i2c_adapter_by_node(node);
	union i2c_smbus_data data;
	int ret;

	of_node_put(node);
	if (!adapter)
		return -EPROBE_DEFER;

	ret = i2c_smbus_xfer(adapter, to_i2c_client(expander)->addr, 0, I2C_SMBUS_READ, 0,
			     I2C_SMBUS_BYTE, &data);
	i2c_put_adapter(adapter);

	return ret == -EOPNOTSUPP ? -EPROBE_DEFER : !ret || ret == -ETIMEDOUT ? ret : -ENXIO;
}

/* An expander's driver gives up if the chip is absent at boot. Have it try again. */
int rw1063_expander_revive(struct device *expander)
{
	unsigned int i;

	/* Until its driver has had a first try, it may still be in the middle of being added. */
	for (i = 0; i < ATTACH_TRIES && rw1063_was_probed(expander); i++)
		if (device_attach(expander) > 0)
			return 0;

	return -EPROBE_DEFER;
}

static struct device_driver *rw1063_watching_driver;

static int rw1063_expander_event(struct notifier_block *notifier, unsigned long event, void *data)
{
	struct device *dev = data;

	if (event == BUS_NOTIFY_REMOVED_DEVICE &&
	    of_property_read_bool(dev->of_node, "gpio-controller") &&
	    driver_attach(rw1063_watching_driver))
		dev_warn(dev, "a display on this expander may not come back with it\n");

	return NOTIFY_DONE;
}

static struct notifier_block rw1063_expander_notifier = { .notifier_call = rw1063_expander_event };

/*
 * A display is unbound along with its expander. If their adapter went, the expander
 * comes back as a new device, which the kernel does not connect with the display. So
 * when an expander goes, have @driver probe the displays that are unbound. That defers
 * them, and the kernel tries them again once the adapter is back.
 */
int rw1063_expander_watch(struct device_driver *driver)
{
	rw1063_watching_driver = driver;

	return bus_register_notifier(&i2c_bus_type, &rw1063_expander_notifier);
}

void rw1063_expander_unwatch(void)
{
	bus_unregister_notifier(&i2c_bus_type, &rw1063_expander_notifier);
}
