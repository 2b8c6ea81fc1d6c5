/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_SYSFS_H
#define RW1063_SYSFS_H

#include "../controller/display.h"

/* folder.c */
extern struct class rw1063_class;
int devm_rw1063_sysfs_add(struct rw1063_display *display);

/* settings.c */
extern const struct attribute_group rw1063_settings_group;
int rw1063_parse_number(const char *buf, unsigned int highest, unsigned int *value);

/* light-files.c */
extern const struct attribute_group rw1063_light_group;

/* led-files.c */
#if IS_REACHABLE(CONFIG_LEDS_CLASS)
int devm_rw1063_led_files_add(struct rw1063_display *display);
#else
static inline int devm_rw1063_led_files_add(struct rw1063_display *display) { return 0; }
#endif

#endif
