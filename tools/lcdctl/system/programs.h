/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_PROGRAMS_H
#define SYSTEM_PROGRAMS_H

#include <stdbool.h>
#include <stddef.h>

#define RUN(...)	run((const char * const []){ __VA_ARGS__, NULL })

int run_with_input(const char * const *words, const char *input);
bool run(const char * const *words);
bool program_is_installed(const char *name);
bool find_holder(const char *device, char *description, size_t size);

#endif
