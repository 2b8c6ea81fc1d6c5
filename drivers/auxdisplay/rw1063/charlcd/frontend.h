/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The front end: /dev/lcd, and the screen that programs edit through it.
 *
 * /dev/lcd belongs to the kernel's charlcd module, called "the core" throughout.
 * Everything that depends on the core's behaviour, or works around it, is in
 * this folder. The rest of the driver uses only the functions declared here.
 */
#ifndef RW1063_FRONTEND_H
#define RW1063_FRONTEND_H

#include "../text/decoder.h"

struct device;
struct rw1063_frontend;
struct work_struct;
struct workqueue_struct;

/* The core's reboot notifier writes a message over the screen, and has this priority. */
#define RW1063_SHUTDOWN_MESSAGE_PRIORITY	0

/* register.c */
struct rw1063_frontend *rw1063_frontend_add(struct device *dev, const struct rw1063_format *format);
void rw1063_frontend_remove(struct rw1063_frontend *frontend, struct rw1063_screen *last);

/* snapshot.c */
void rw1063_frontend_listen(struct rw1063_frontend *frontend, struct workqueue_struct *queue,
			    struct work_struct *listener);
void rw1063_frontend_stop_waiting(struct rw1063_frontend *frontend);
void rw1063_frontend_snapshot(struct rw1063_frontend *frontend, struct rw1063_screen *copy);
void rw1063_frontend_peek(struct rw1063_frontend *frontend, struct rw1063_screen *copy);
enum rw1063_encoding rw1063_frontend_encoding(struct rw1063_frontend *frontend);
void rw1063_frontend_set_encoding(struct rw1063_frontend *frontend, enum rw1063_encoding encoding);

/* light.c */
void rw1063_frontend_switch_light(struct rw1063_frontend *frontend, bool on);

#endif
