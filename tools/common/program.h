/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PROGRAM_H
#define PROGRAM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdnoreturn.h>

#include "text/portable.h"

enum exit_code {
	EXIT_OK,
	EXIT_FAULT_FOUND,
	EXIT_BAD_INPUT,
	EXIT_NO_DISPLAY,
	EXIT_BUSY,
	EXIT_NO_PERMISSION,
	EXIT_OFFLINE,
};

void complain(const char *format, ...);
noreturn void die(enum exit_code code, const char *format, ...);
noreturn void print_version(void);
void *allocated(void *memory);
int parse_number(const char *what, const char *text, int low, int high);
bool read_text(char *text, size_t size, const char *path_format, ...);
bool write_text(const char *path, const char *text);
long long now_ms(void);
void sleep_ms(int ms);

#endif
