// SPDX-License-Identifier: GPL-2.0
/*
 * The code under test. The driver does not export it, so a module of tests gets a copy
 * of its own. Tests that are built into the kernel are linked with the driver's.
 */
#include <linux/module.h>

#if defined(MODULE) || !IS_BUILTIN(CONFIG_RW1063_I2C)
#include "../bus/i2c-frame.c"
#endif

#ifdef MODULE
#include "../controller/layout.c"
#include "../controller/plan.c"
#include "../text/charset.c"
#include "../text/cluster.c"
#include "../text/decoder.c"
#include "../text/screen.c"
#include "../text/slots.c"
#include "../text/utf8.c"
#endif

MODULE_DESCRIPTION("KUnit tests for the RW1063 driver");
MODULE_LICENSE("GPL");
