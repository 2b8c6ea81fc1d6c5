/* SPDX-License-Identifier: GPL-2.0 */
#ifndef WIRING_CIRCUIT_H
#define WIRING_CIRCUIT_H

#include "../description/description.h"

void print_circuit(const struct description *display, const struct module *module);
bool has_pin(const struct module *module, const char *name);

#endif
