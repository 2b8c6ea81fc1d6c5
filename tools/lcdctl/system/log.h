/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_LOG_H
#define SYSTEM_LOG_H

#include <stdbool.h>
#include <stddef.h>

bool log_has(const char *text);
bool last_complaint(const char *module, char *text, size_t size);

#endif
