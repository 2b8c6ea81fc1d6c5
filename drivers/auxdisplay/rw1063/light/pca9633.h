/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_PCA9633_H
#define RW1063_PCA9633_H

#include <linux/types.h>

struct device;
struct i2c_client;

/* The first returns NULL if there is no such chip, and the others then do nothing. */
#if IS_REACHABLE(CONFIG_I2C)
struct i2c_client *devm_rw1063_pca9633_get(struct device *dev);
void rw1063_pca9633_detect(const struct i2c_client *client);
int rw1063_pca9633_set(const struct i2c_client *client, const u8 *values);
#else
static inline struct i2c_client *devm_rw1063_pca9633_get(struct device *dev) { return NULL; }
static inline void rw1063_pca9633_detect(const struct i2c_client *client) { }
static inline int rw1063_pca9633_set(const struct i2c_client *client, const u8 *values)
{
	return 0;
}
#endif

#endif
