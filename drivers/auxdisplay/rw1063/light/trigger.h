/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_TRIGGER_H
#define RW1063_TRIGGER_H

#include <linux/leds.h>

/* The LEDs of led-files.c have this type. They are the backlight, and ignore the trigger. */
extern struct led_hw_trigger_type rw1063_own_led;

struct rw1063_trigger;

#ifdef CONFIG_LEDS_TRIGGERS
struct rw1063_trigger *rw1063_trigger_get(unsigned int unit);
void rw1063_trigger_exit(void);
int rw1063_trigger_set(struct rw1063_trigger *trigger, const u8 *values);
bool rw1063_trigger_read_back(struct rw1063_trigger *trigger, u8 *color);
u8 rw1063_trigger_channels(struct rw1063_trigger *trigger);
bool rw1063_trigger_is_lit(struct rw1063_trigger *trigger);
bool rw1063_trigger_can_dim(struct rw1063_trigger *trigger);
#else
static inline struct rw1063_trigger *rw1063_trigger_get(unsigned int unit) { return NULL; }
static inline void rw1063_trigger_exit(void) { }
static inline int rw1063_trigger_set(struct rw1063_trigger *trigger, const u8 *values) { return 0; }
static inline bool rw1063_trigger_read_back(struct rw1063_trigger *trigger, u8 *c) { return false; }
static inline u8 rw1063_trigger_channels(struct rw1063_trigger *trigger) { return 0; }
static inline bool rw1063_trigger_is_lit(struct rw1063_trigger *trigger) { return false; }
static inline bool rw1063_trigger_can_dim(struct rw1063_trigger *trigger) { return false; }
#endif

#endif
