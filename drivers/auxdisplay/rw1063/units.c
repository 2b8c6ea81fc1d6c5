// SPDX-License-Identifier: GPL-2.0
/*
 * Gives each display its number, and creates and removes the device of that number.
 *
 * If a program has the device open when its display goes, the front end stays behind as an
 * "orphan" until it is closed or a new display takes it over.
 */
#include <linux/device.h>
#include <linux/module.h>
#include <linux/of.h>

#include "frontend/device.h"
#include "units.h"

/* The room for a device's name. That of a node or of an address on a bus is far shorter. */
#define OWNER_SIZE	64

/**
 * struct rw1063_unit - a number, and who has it
 * @frontend: its screen, or NULL if the number is free
 * @owner: the device name of the display that has it, or last had it. A reference to the device
 *	would keep its node, which an overlay that is removed has to free.
 * @owner_bus: the bus on which that is its name
 * @orphaned: that display has gone. An orphan holds a reference to the module.
 */
struct rw1063_unit {
	struct rw1063_frontend *frontend;
	char owner[OWNER_SIZE];
	const struct bus_type *owner_bus;
	bool orphaned;
};

static DEFINE_MUTEX(rw1063_units_lock);
static struct rw1063_unit rw1063_units[RW1063_UNITS];

static int rw1063_unit_create(unsigned int number, const struct rw1063_format *format)
{
	struct rw1063_frontend *frontend = rw1063_frontend_alloc(format);
	int ret;

	if (!frontend)
		return -ENOMEM;

	frontend->unit = number;
	frontend->ops = IS_REACHABLE(CONFIG_CHARLCD) && !number ? &rw1063_core_device :
								  &rw1063_own_device;
	ret = frontend->ops->add(frontend);
	if (ret)
		rw1063_frontend_free(frontend);
	else
		rw1063_units[number].frontend = frontend;

	return ret;
}

/* Remove an orphan's device, unless a program has it open. @last, if given, gets its screen. */
static void rw1063_orphan_reap(struct rw1063_unit *unit, struct rw1063_screen *last)
{
	struct rw1063_frontend *frontend = unit->frontend;

	if (!unit->orphaned || rw1063_frontend_admit(frontend, false))
		return;

	frontend->ops->remove(frontend);
	if (last)
		rw1063_frontend_peek(frontend, last);
	rw1063_frontend_free(frontend);
	*unit = (struct rw1063_unit){ };
	module_put(THIS_MODULE);
}

/*
 * Give an orphan to a new display. The program that holds the device goes on writing, and its
 * screen appears on the new display.
 */
static int rw1063_orphan_adopt(struct rw1063_unit *unit, const struct rw1063_bus *bus)
{
	const struct rw1063_geometry *size = rw1063_frontend_size(unit->frontend);
	const struct rw1063_format *format = &bus->config.format;

	if (size->columns != format->geometry.columns || size->rows != format->geometry.rows)
		return dev_err_probe(bus->dev, -EBUSY,
				     "/dev/%s is still open from a display of another size: close it (see fuser /dev/%s) and bind again\n",
				     bus->name, bus->name);

	rw1063_frontend_refit(unit->frontend, format);
	unit->orphaned = false;
	module_put(THIS_MODULE);

	return 0;
}

/*
 * Give the display a number. Returns -EADDRINUSE, and logs nothing, if another display or driver
 * has @number.
 */
static int rw1063_unit_take(struct rw1063_bus *bus, unsigned int number)
{
	struct rw1063_unit *unit = &rw1063_units[number];
	int ret;

	bus->unit = number;
	rw1063_unit_name(bus->name, number);

	if (unit->orphaned) {
		ret = rw1063_orphan_adopt(unit, bus);
	} else {
		ret = unit->frontend ? -EBUSY : rw1063_unit_create(number, &bus->config.format);
		if (ret == -EBUSY)
			return -EADDRINUSE;
	}
	if (ret)
		return ret;

	strscpy(unit->owner, dev_name(bus->dev), sizeof(unit->owner));
	unit->owner_bus = bus->dev->bus;
	rw1063_frontend_admit(unit->frontend, true);

	return 0;
}

static int rw1063_unit_take_fixed(struct rw1063_bus *bus)
{
	int ret = rw1063_unit_take(bus, bus->config.unit);
	const char *owner = rw1063_units[bus->config.unit].owner;

	if (ret != -EADDRINUSE)
		return ret;

	return dev_err_probe(bus->dev, -EBUSY,
			     "/dev/%s is taken by %s: give this display another rockworks,unit (overlay: unit)\n",
			     bus->name, *owner ? owner : "another driver");
}

/* A bit for each number that the device tree gives to a display, which may be probed later. */
static unsigned long rw1063_reserved_units(void)
{
	unsigned long reserved = 0;
	struct device_node *node;
	u32 number;

	for_each_node_with_property(node, "rockworks,unit")
		if (of_device_is_available(node) &&
		    !of_property_read_u32(node, "rockworks,unit", &number) && number < RW1063_UNITS)
			reserved |= BIT(number);

	return reserved;
}

/* The device that an orphan's display had, or NULL if that has gone too. The caller puts it. */
static struct device *rw1063_orphan_owner(const struct rw1063_unit *unit)
{
	/* Older kernels do not take the bus as const. */
	return bus_find_device_by_name((void *)unit->owner_bus, NULL, unit->owner);
}

/*
 * Give the display the lowest free number. An orphan is kept for its own display, as long as that
 * can be bound again.
 */
static int rw1063_unit_take_lowest(struct rw1063_bus *bus)
{
	unsigned long reserved = rw1063_reserved_units();
	unsigned int number;
	int ret;

	for (number = 0; number < RW1063_UNITS; number++) {
		const struct rw1063_unit *unit = &rw1063_units[number];
		struct device *owner = unit->orphaned ? rw1063_orphan_owner(unit) : NULL;

		put_device(owner);
		if (owner == bus->dev)
			return rw1063_unit_take(bus, number);
		if (owner)
			reserved |= BIT(number);
	}

	for_each_clear_bit(number, &reserved, RW1063_UNITS) {
		ret = rw1063_unit_take(bus, number);
		if (!ret && number)
			dev_info(bus->dev,
				 "this display is /dev/%s, as the lower numbers are taken. To be sure of that number, set rockworks,unit (overlay: unit=%u)\n",
				 bus->name, number);
		if (ret != -EADDRINUSE)
			return ret;
	}

	return dev_err_probe(bus->dev, -EBUSY, "all %d numbers are taken: remove a display\n",
			     RW1063_UNITS);
}

/* Offer a screen for @bus until rw1063_unit_remove(), and fill in its number and its name. */
struct rw1063_frontend *rw1063_unit_add(struct rw1063_bus *bus)
{
	struct rw1063_frontend *frontend;
	unsigned int i;
	int ret;

	mutex_lock(&rw1063_units_lock);
	for (i = 0; i < RW1063_UNITS; i++)
		rw1063_orphan_reap(&rw1063_units[i], NULL);

	ret = bus->config.has_unit ? rw1063_unit_take_fixed(bus) : rw1063_unit_take_lowest(bus);
	frontend = ret ? ERR_PTR(ret) : rw1063_units[bus->unit].frontend;
	mutex_unlock(&rw1063_units_lock);

	return frontend;
}

/* Give up the screen without waiting for a close, and copy the last one to show into @last. */
void rw1063_unit_remove(struct rw1063_bus *bus, struct rw1063_screen *last)
{
	struct rw1063_unit *unit = &rw1063_units[bus->unit];

	mutex_lock(&rw1063_units_lock);
	rw1063_frontend_peek(unit->frontend, last);
	__module_get(THIS_MODULE);
	unit->orphaned = true;
	rw1063_orphan_reap(unit, last);
	mutex_unlock(&rw1063_units_lock);
	last->backlight = false;
}

/* The release() of either kind of device. */
int rw1063_unit_release(struct inode *inode, struct file *file)
{
	const struct rw1063_frontend *frontend = file->private_data;
	struct rw1063_unit *unit = &rw1063_units[frontend->unit];

	rw1063_frontend_release(inode, file);

	mutex_lock(&rw1063_units_lock);
	rw1063_orphan_reap(unit, NULL);
	mutex_unlock(&rw1063_units_lock);

	return 0;
}
