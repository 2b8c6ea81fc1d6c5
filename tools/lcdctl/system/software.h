/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_SOFTWARE_H
#define SYSTEM_SOFTWARE_H

#include <stdbool.h>
#include <stddef.h>

#define TREE		"/sys/firmware/devicetree/base"
/* This is there while any driver has /dev/lcd, and these while mainline's has. */
#define CORE_DEVICE	"/sys/class/misc/lcd"
#define MAINLINE_NODES	"/sys/bus/platform/drivers/hd44780/*/of_node"

#define RUN(...)	run((const char * const []){ __VA_ARGS__, NULL })

/* The property "compatible" of a node of the device tree. */
struct compatibles {
	char text[256];
};

bool run(const char * const *words);
bool path_matches(const char *pattern);
bool find_device_of(const char *node, const char *pattern, char *device);
bool module_is_loaded(const char *name);
bool module_is_installed(const char *name);
bool is_32_bit_on_64_bit_kernel(void);
bool is_running_system(void);
struct compatibles compatibles_of(const char *node);
bool compatibles_have(const struct compatibles *list, const char *name);
bool node_is_compatible(const char *node, const char *name);
bool program_is_installed(const char *name);
bool find_holder(const char *device, char *description, size_t size);
bool log_has(const char *text);
bool last_complaint(const char *module, char *text, size_t size);

#endif
