// SPDX-License-Identifier: GPL-2.0
/* The code under test, compiled again here so that the driver need not export it. */
#include <linux/module.h>

#include "../charset.c"
#include "../i2c-frame.c"
#include "../image.c"
#include "../plan.c"
#include "../screen.c"
#include "../slots.c"
#include "../term.c"
#include "../utf8.c"

MODULE_DESCRIPTION("KUnit tests for the RW1063 driver");
MODULE_LICENSE("GPL");
