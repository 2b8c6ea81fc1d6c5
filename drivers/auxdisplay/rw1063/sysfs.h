/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_SYSFS_H
#define RW1063_SYSFS_H

#include "controller/display.h"

extern struct class rw1063_class;
int devm_rw1063_sysfs_add(struct rw1063_display *display);

#if IS_REACHABLE(CONFIG_LEDS_CLASS)
int devm_rw1063_led_files_add(struct rw1063_display *display);
#else
static inline int devm_rw1063_led_files_add(struct rw1063_display *display) { return 0; }
#endif

#endif
