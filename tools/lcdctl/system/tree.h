/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_TREE_H
#define SYSTEM_TREE_H

#include <stdbool.h>

#define TREE	"/sys/firmware/devicetree/base"

/* The property "compatible" of a node. */
struct compatibles {
	char text[256];
};

int read_cell(const char *node, const char *property, int index);
struct compatibles compatibles_of(const char *node);
bool compatibles_have(const struct compatibles *list, const char *name);
bool node_is_compatible(const char *node, const char *name);
bool find_device_of(const char *node, const char *pattern, char *device);

#endif
