// SPDX-License-Identifier: GPL-2.0
/*
 * The code that is tested without a display. The driver does not export it, so a module of tests
 * gets a copy of its own. Tests that are built into the kernel are linked with the driver's.
 */
#include <linux/module.h>

#ifdef MODULE
#include "../bus/i2c-frame.c"
#include "../controller/layout.c"
#include "../controller/plan.c"
#include "../text/charset.c"
#include "../text/cluster.c"
#include "../text/decoder.c"
#include "../text/screen.c"
#include "../text/slots.c"
#include "../text/utf8.c"
#endif

MODULE_SOFTDEP("pre: rw1063-gpio rw1063-i2c rw1063-pcf8574 rw1063-spi");
MODULE_DESCRIPTION("KUnit tests for the RW1063 driver");
MODULE_LICENSE("GPL");
