/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_TRIGGER_H
#define RW1063_TRIGGER_H

#include <linux/leds.h>

/* The LEDs of led-files.c have this type. They are the backlight, and ignore the trigger. */
extern struct led_hw_trigger_type rw1063_own_led;

#ifdef CONFIG_LEDS_TRIGGERS
int rw1063_trigger_init(void);
void rw1063_trigger_exit(void);
int rw1063_trigger_set(const u8 *values);
bool rw1063_trigger_read_back(u8 *color);
u8 rw1063_trigger_channels(void);
bool rw1063_trigger_is_lit(void);
bool rw1063_trigger_can_dim(void);
#else
static inline int rw1063_trigger_init(void) { return 0; }
static inline void rw1063_trigger_exit(void) { }
static inline int rw1063_trigger_set(const u8 *values) { return 0; }
static inline bool rw1063_trigger_read_back(u8 *color) { return false; }
static inline u8 rw1063_trigger_channels(void) { return 0; }
static inline bool rw1063_trigger_is_lit(void) { return false; }
static inline bool rw1063_trigger_can_dim(void) { return false; }
#endif

#endif
