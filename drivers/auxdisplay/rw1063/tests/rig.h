/* SPDX-License-Identifier: GPL-2.0 */
/* A module on a fake bus, with the real driver bound to it. Each test's rig is its test->priv. */
#ifndef RW1063_TESTS_RIG_H
#define RW1063_TESTS_RIG_H

#include <linux/delay.h>
#include <linux/fs.h>
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/miscdevice.h>
#include <linux/property.h>

#include "compat.h"
#include "model.h"

#define RIG_MAX_PROPERTIES	8

/* The lines of the fake GPIO chip. DB0 to DB7 come first. */
enum rig_pin { PIN_RS = 8, PIN_E, PIN_LIGHT, RIG_PINS };

struct rig {
	struct kunit *test;
	struct model model;

	/* The display's number: 0 has the kernel's parser, and 1 has ours. */
	unsigned int unit;
	/* Its properties, to which rig_add() adds its size and its number. */
	struct property_entry properties[RIG_MAX_PROPERTIES];
	/* The name of a property or of a list of GPIOs that it is not to have, or NULL. */
	const char *missing;

	/* The I2C bus: its clock, and the module's address. */
	u32 hz;
	u8 address;
	/* Faults there: refuse the nth byte from now, or every byte. */
	unsigned int nak_at;
	bool absent;
	/* The transfers so far, their bytes without the addresses, and the time of the longest. */
	unsigned int transfers, bytes;
	s64 longest_ns;
	/* A backpack's ports. */
	u8 ports;

	/* For each GPIO, a bit with its level, and a bit that says that it is in use. */
	unsigned long levels, requested;

	/* The display's device, and its character device. That is open if it has private data. */
	struct device *dev;
	struct miscdevice *misc;
	struct file file;
	/* A page of user memory, or NULL. */
	char __user *user;

	/* What the fake buses have registered. */
	struct software_node node;
	struct gpiod_lookup_table *lookup;
	struct gpio_chip chip;
	struct i2c_adapter adapter;
	bool has_adapter;
	struct device *spi_parent;
	struct spi_controller *spi;
};

/* The five modules come first. */
enum { MC22005A6W, MC21605C6W, WH1604A2, MC20805A12W, MC42005B6W, RW1063_SPI, BACKPACK, SHEETS };
extern const struct module_sheet rig_sheets[SHEETS];

/* rig.c */
void rig_describe_sheet(const struct module_sheet *sheet, char *description);
int rig_init(struct kunit *test);
void rig_exit(struct kunit *test);
void rig_power_on(struct rig *rig, const struct module_sheet *sheet);
struct rig *rig_wire(struct kunit *test, const struct module_sheet *sheet);
bool rig_add(struct rig *rig);
void rig_remove(struct rig *rig);
struct miscdevice *rig_find_misc(struct rig *rig);
void rig_bind(struct rig *rig);

/* user.c */
int rig_open(struct rig *rig, struct file *file, fmode_t mode);
void rig_close(struct rig *rig, struct file *file);
void rig_need_user_memory(struct rig *rig);
void rig_send(struct rig *rig, const char *bytes);
ssize_t rig_store(struct rig *rig, const char *name, const char *value);
const char *rig_show(struct rig *rig, const char *name);
void rig_put(struct rig *rig, const char *bytes);
const char *rig_glass(struct rig *rig, unsigned int rows);
const char *rig_modes(struct rig *rig);

/* The fake buses. Those that return a device have added it for the module. */
void rig_gpio_add(struct rig *rig, const char *consumer);
void rig_gpio_remove(struct rig *rig);
struct device *rig_i2c_add(struct rig *rig);
void rig_i2c_remove(struct rig *rig);
struct device *rig_spi_add(struct rig *rig);
void rig_spi_remove(struct rig *rig);

/* The first two rows, which every module has. */
static inline void expect_glass(struct rig *rig, const char *expected)
{
	KUNIT_EXPECT_STREQ(rig->test, rig_glass(rig, 2), expected);
}

static inline void expect_modes(struct rig *rig, const char *expected)
{
	KUNIT_EXPECT_STREQ(rig->test, rig_modes(rig), expected);
}

/* How long the driver may take over what it does by itself. A loaded host can be that slow. */
#define AWAIT_MS	15000

/* Wait until @condition holds, and end the test if it never does. */
#define AWAIT(test, condition) do {						\
	ktime_t end_ = ktime_add_ms(ktime_get(), AWAIT_MS);			\
	unsigned int polls_ = 0;						\
	bool holds_;								\
										\
	while (!(holds_ = (condition)) && ktime_before(ktime_get(), end_))	\
		msleep(++polls_ < 5 ? 20 : 200);				\
	KUNIT_ASSERT_TRUE(test, holds_);					\
} while (0)

#endif
