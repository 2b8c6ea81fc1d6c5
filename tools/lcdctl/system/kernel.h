/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_KERNEL_H
#define SYSTEM_KERNEL_H

#include "tree.h"

/* These are there while mainline's driver has /dev/lcd. */
#define MAINLINE_NODES	"/sys/bus/platform/drivers/hd44780/*/of_node"

bool path_matches(const char *pattern);
bool module_is_loaded(const char *name);
bool module_is_installed(const char *name);
bool is_32_bit_on_64_bit_kernel(void);
bool is_running_system(void);

#endif
