/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DESCRIPTION_LINE_H
#define DESCRIPTION_LINE_H

#include <stdbool.h>
#include <stdio.h>

/* The Raspberry Pi's firmware ignores the rest of a longer line of config.txt. */
#define MAX_CONFIG_LINE		98

#define OVERLAY_NAME_SIZE	64
#define PARAMETER_SIZE		128

/* The most parameters on a line, which is more than any of our overlays has. */
#define MAX_PARAMETERS		64

/* An overlay and its parameters, each as "name" or "name=value". The name is empty for none. */
struct overlay_line {
	char name[OVERLAY_NAME_SIZE];
	char parameters[MAX_PARAMETERS][PARAMETER_SIZE];
	int count;
	/* More parameters have been given than there is room for. */
	bool is_too_long;
};

bool starts_with(const char *text, const char *prefix);
bool parameter_is(const char *parameter, const char *name);
bool is_bus_parameter(const char *parameter);
bool is_also_base_parameter(const char *parameter);

void line_parse(struct overlay_line *line, const char *text);
void line_parse_argument(struct overlay_line *line, const char *text);
void line_add_parameters(struct overlay_line *line, const char *text);
void line_set(struct overlay_line *line, const char *format, ...);
void line_remove(struct overlay_line *line, const char *name);
void line_remove_all(struct overlay_line *line, const char *prefix);
void line_copy(struct overlay_line *to, const struct overlay_line *from, const char *prefix);
const char *parameter_value(const char *parameter);
bool read_value(const char *text, unsigned long long *value);
const char *line_value(const struct overlay_line *line, const char *name);
int line_number(const struct overlay_line *line, const char *name, int absent);
bool line_equals(const struct overlay_line *a, const struct overlay_line *b);
void line_write(FILE *out, const struct overlay_line *line, const char *line_break);
void line_print(const struct overlay_line *line);

#endif
