/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_SOFTWARE_H
#define SYSTEM_SOFTWARE_H

#include <stddef.h>

#include "tree.h"

/* This is there while any driver has /dev/lcd, and these while mainline's has. */
#define CORE_DEVICE	"/sys/class/misc/lcd"
#define MAINLINE_NODES	"/sys/bus/platform/drivers/hd44780/*/of_node"

#define RUN(...)	run((const char * const []){ __VA_ARGS__, NULL })

bool run(const char * const *words);
bool path_matches(const char *pattern);
bool module_is_loaded(const char *name);
bool module_is_installed(const char *name);
bool is_32_bit_on_64_bit_kernel(void);
bool is_running_system(void);
bool program_is_installed(const char *name);
bool find_holder(const char *device, char *description, size_t size);
bool log_has(const char *text);
bool last_complaint(const char *module, char *text, size_t size);

#endif
