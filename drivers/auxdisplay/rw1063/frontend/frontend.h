/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The front end: the screen that programs edit through a display's device. This is what the
 * hardware's side of the driver sees of it.
 */
#ifndef RW1063_FRONTEND_H
#define RW1063_FRONTEND_H

#include "../text/decoder.h"

struct rw1063_frontend;
struct work_struct;
struct workqueue_struct;

/* The priority of the reboot notifier that writes the shutdown message. It is the core's. */
#define RW1063_SHUTDOWN_MESSAGE_PRIORITY	0

/* snapshot.c */
void rw1063_frontend_listen(struct rw1063_frontend *frontend, struct workqueue_struct *queue,
			    struct work_struct *listener);
void rw1063_frontend_stop_waiting(struct rw1063_frontend *frontend);
void rw1063_frontend_snapshot(struct rw1063_frontend *frontend, struct rw1063_screen *copy);
void rw1063_frontend_peek(struct rw1063_frontend *frontend, struct rw1063_screen *copy);

/* frontend.c */
enum rw1063_encoding rw1063_frontend_encoding(struct rw1063_frontend *frontend);
void rw1063_frontend_set_encoding(struct rw1063_frontend *frontend, enum rw1063_encoding encoding);

/* write.c */
void rw1063_frontend_end_writes(struct rw1063_frontend *frontend);

/* light.c */
void rw1063_frontend_switch_light(struct rw1063_frontend *frontend, bool on);

#endif
