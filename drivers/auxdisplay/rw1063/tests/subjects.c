// SPDX-License-Identifier: GPL-2.0
/* The code under test, compiled again here so that the driver need not export it. */
#include <linux/module.h>

#include "../bus/i2c-frame.c"
#include "../charlcd/line-feed.c"
#include "../controller/layout.c"
#include "../controller/plan.c"
#include "../text/charset.c"
#include "../text/decoder.c"
#include "../text/screen.c"
#include "../text/slots.c"
#include "../text/utf8.c"

MODULE_DESCRIPTION("KUnit tests for the RW1063 driver");
MODULE_LICENSE("GPL");
