/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_CALLBACKS_H
#define RW1063_CALLBACKS_H

#include "abi.h"

/* These expect a struct rw1063_frontend in the device's drvdata. */
extern const struct charlcd_ops rw1063_charlcd_ops;

#endif
