/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DOCTOR_I2C_H
#define DOCTOR_I2C_H

#include "../lcdctl.h"
#include "system.h"

int examine_i2c(const struct options *options, const struct config *config,
		const struct found *found);

#endif
