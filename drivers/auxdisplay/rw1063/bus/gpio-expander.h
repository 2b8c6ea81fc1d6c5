/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_GPIO_EXPANDER_H
#define RW1063_GPIO_EXPANDER_H

#include <linux/device.h>

#if IS_REACHABLE(CONFIG_I2C)
struct device *rw1063_expander_find(struct device *dev);
int rw1063_expander_ping(struct device *expander);
int rw1063_expander_revive(struct device *expander);
bool rw1063_expander_shares_port(struct device *expander, struct device *dev);
int rw1063_expander_watch(struct device_driver *driver);
void rw1063_expander_unwatch(void);
#else
static inline struct device *rw1063_expander_find(struct device *dev) { return NULL; }
static inline int rw1063_expander_ping(struct device *expander) { return -ENODEV; }
static inline int rw1063_expander_revive(struct device *expander) { return -ENODEV; }
static inline int rw1063_expander_watch(struct device_driver *driver) { return 0; }
static inline void rw1063_expander_unwatch(void) { }
static inline bool rw1063_expander_shares_port(struct device *expander, struct device *dev)
{
	return false;
}
#endif

#endif
