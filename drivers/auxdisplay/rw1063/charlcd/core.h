/* SPDX-License-Identifier: GPL-2.0 */
/* /dev/lcd on the kernel's charlcd core. */
#ifndef RW1063_CHARLCD_CORE_H
#define RW1063_CHARLCD_CORE_H

#include "../frontend/device.h"
#include "abi.h"

/**
 * struct rw1063_core - what we keep about the core
 * @frontend: the screen
 * @lcd: the core's device, whose drvdata points here
 * @misc: its misc device
 * @fops: its own file operations
 * @piece_start: the first byte of the piece that the front end's writer is giving to it
 */
struct rw1063_core {
	struct rw1063_frontend *frontend;
	struct charlcd *lcd;
	struct miscdevice *misc;
	const struct file_operations *fops;
	u8 piece_start;
};

/* callbacks.c */
extern const struct charlcd_ops rw1063_charlcd_ops;
void rw1063_charlcd_follow_cursor(struct rw1063_frontend *frontend);

#endif
