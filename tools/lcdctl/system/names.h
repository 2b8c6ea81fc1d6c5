/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_NAMES_H
#define SYSTEM_NAMES_H

#include <stdbool.h>

/* Some names, each followed by a NUL, and then an empty one. */
struct names {
	char text[1024];
};

bool read_parameter_names(struct names *names, const char *folder, const char *overlay);
bool read_label_names(struct names *names, const char *folder, const char *overlay);
bool names_have(const struct names *names, const char *parameter);

#endif
