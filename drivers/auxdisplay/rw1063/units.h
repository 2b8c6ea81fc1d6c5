/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_UNITS_H
#define RW1063_UNITS_H

#include "controller/bus.h"

struct file;
struct inode;
struct rw1063_frontend;

/* The two kinds of character device, from charlcd/ and parser/. */
extern const struct rw1063_device_ops rw1063_core_device, rw1063_own_device;

struct rw1063_frontend *rw1063_unit_add(struct rw1063_bus *bus);
void rw1063_unit_remove(struct rw1063_bus *bus, struct rw1063_screen *last);
int rw1063_unit_release(struct inode *inode, struct file *file);

#endif
