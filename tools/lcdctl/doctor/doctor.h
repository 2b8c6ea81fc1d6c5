/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DOCTOR_H
#define DOCTOR_H

#include "../checks/checks.h"

int examine_i2c(const struct options *options, const struct config *config,
		const struct found *found);

#endif
