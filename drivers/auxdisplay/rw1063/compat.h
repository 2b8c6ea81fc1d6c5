/* SPDX-License-Identifier: GPL-2.0 */
/* Kernel interfaces that differ between the supported versions, 6.1 onwards. */
#ifndef RW1063_COMPAT_H
#define RW1063_COMPAT_H

#include <linux/version.h>

/* hex2bin() */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 4, 0)
#include <linux/kernel.h>
#else
#include <linux/hex.h>
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define rw1063_i2c_probe_member		probe_new
#else
#define rw1063_i2c_probe_member		probe
#endif

/* The data of the entry that an I2C device has matched, by its node or by its name in @ids. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 5, 0)
#define rw1063_i2c_match_data(client, ids)	({				\
	const struct i2c_client *__client = (client);				\
	const struct i2c_device_id *__id = i2c_match_id(ids, __client);		\
	device_get_match_data(&__client->dev) ?: __id ? (void *)__id->driver_data : NULL; })
#else
#define rw1063_i2c_match_data(client, ids)	((void)(ids), i2c_get_match_data(client))
#endif

/* The parameters of a class interface's add_dev(), whose device is "node". */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 4, 0)
#define RW1063_ADD_DEV_PARAMETERS	struct device *node, struct class_interface *interface
#else
#define RW1063_ADD_DEV_PARAMETERS	struct device *node
#endif

/* What a GPIO chip's set() returns. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define RW1063_GPIO_SET_RESULT		void
#else
#define RW1063_GPIO_SET_RESULT		int
#endif

/* Whether a driver has ever been tried on the device. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(7, 2, 0)
#define rw1063_was_probed(dev)		((dev)->can_match)
#else
#define rw1063_was_probed(dev)		dev_can_match(dev)
#endif

/* In a kernel tree the call has to match that tree's charlcd.h. See also charlcd/abi.h. */
#ifdef RW1063_IN_TREE
#define RW1063_STABLE_SINCE(major, minor, patch)		\
	(LINUX_VERSION_MAJOR == (major) &&			\
	 LINUX_VERSION_PATCHLEVEL == (minor) &&			\
	 LINUX_VERSION_SUBLEVEL >= (patch))

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 15, 0) || RW1063_STABLE_SINCE(6, 14, 9) || \
	RW1063_STABLE_SINCE(6, 12, 31) || RW1063_STABLE_SINCE(6, 6, 93) || \
	RW1063_STABLE_SINCE(6, 1, 141)
#define rw1063_charlcd_alloc()		charlcd_alloc(0)
#else
#define rw1063_charlcd_alloc()		charlcd_alloc()
#endif
#endif

#endif
