// SPDX-License-Identifier: GPL-2.0
/* What follows "dtoverlay=": taking it apart, changing it, and writing it for config.txt. */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "line.h"

bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

/* Either may have a value, which is ignored. */
bool parameter_is(const char *parameter, const char *name)
{
	size_t length = strcspn(name, "=");

	return strcspn(parameter, "=") == length && !strncmp(parameter, name, length);
}

bool is_bus_parameter(const char *parameter)
{
	return starts_with(parameter, "i2c");
}

/* The base tree has parameters of the same names, such as "i2c0", which switch that bus on. */
bool is_also_base_parameter(const char *parameter)
{
	return is_bus_parameter(parameter) && !parameter_is(parameter, "i2c-path");
}

static int find(const struct overlay_line *line, const char *name)
{
	int i = 0;

	while (i < line->count && !parameter_is(line->parameters[i], name))
		i++;

	return i;
}

/* Add a parameter, or change its value. */
void line_set(struct overlay_line *line, const char *format, ...)
{
	char parameter[PARAMETER_SIZE];
	va_list args;
	int at;

	va_start(args, format);
	vsnprintf(parameter, sizeof(parameter), format, args);
	va_end(args);

	at = find(line, parameter);
	if (!*parameter || at == MAX_PARAMETERS)
		return;
	memcpy(line->parameters[at], parameter, sizeof(parameter));
	line->count += at == line->count;
}

void line_remove(struct overlay_line *line, const char *name)
{
	int at = find(line, name);

	if (at < line->count)
		memmove(line->parameters + at, line->parameters + at + 1,
			(--line->count - at) * sizeof(*line->parameters));
}

void line_remove_all(struct overlay_line *line, const char *prefix)
{
	int i;

	for (i = line->count - 1; i >= 0; i--)
		if (starts_with(line->parameters[i], prefix))
			line_remove(line, line->parameters[i]);
}

/* Commas part the parameters in config.txt, and spaces in what dtoverlay prints. */
void line_add_parameters(struct overlay_line *line, const char *text)
{
	size_t length;

	for (; *text; text += length + !!text[length]) {
		length = strcspn(text, "\n, ");
		line_set(line, "%.*s", (int)length, text);
	}
}

void line_parse(struct overlay_line *line, const char *text)
{
	size_t length = strcspn(text, "\n,: ");

	memset(line, 0, sizeof(*line));
	snprintf(line->name, sizeof(line->name), "%.*s", (int)length, text);
	line_add_parameters(line, text + length + !!text[length]);
}

/* A user may give the line with its "dtoverlay=". */
void line_parse_argument(struct overlay_line *line, const char *text)
{
	line_parse(line, starts_with(text, "dtoverlay=") ? strchr(text, '=') + 1 : text);
}

/* Copy the parameters that start with @prefix. */
void line_copy(struct overlay_line *to, const struct overlay_line *from, const char *prefix)
{
	int i;

	for (i = 0; i < from->count; i++)
		if (starts_with(from->parameters[i], prefix))
			line_set(to, "%s", from->parameters[i]);
}

/* NULL if the line lacks it. Without a value, a parameter is "true", as it is to dtoverlay. */
const char *line_value(const struct overlay_line *line, const char *name)
{
	int at = find(line, name);
	const char *sign = at < line->count ? strchr(line->parameters[at], '=') : NULL;

	return at == line->count ? NULL : sign ? sign + 1 : "true";
}

int line_number(const struct overlay_line *line, const char *name, int absent)
{
	const char *value = line_value(line, name);

	return value ? strtol(value, NULL, 0) : absent;
}

/* Whether a boolean parameter is on. The words are those of dtoverlay.c in raspberrypi/utils. */
bool line_flag(const struct overlay_line *line, const char *name)
{
	const char *value = line_value(line, name);

	return value && (!strcmp(value, "true") || !strcmp(value, "on") || !strcmp(value, "yes") ||
			 !strcmp(value, "y") || strtol(value, NULL, 0));
}

/* The order of the parameters does not count. */
bool line_equals(const struct overlay_line *a, const struct overlay_line *b)
{
	bool equal = a->count == b->count && !strcmp(a->name, b->name);
	int i;

	for (i = 0; equal && i < a->count; i++) {
		const char *name = a->parameters[i], *value = line_value(b, name);

		equal = value && !strcmp(value, line_value(a, name));
	}

	return equal;
}

/* What the firmware would cut off goes on "dtparam=" lines. The last line gets no end. */
void line_write(FILE *out, const struct overlay_line *line, const char *line_break)
{
	int length = fprintf(out, "dtoverlay=%s", line->name), i;

	for (i = 0; i < line->count; i++) {
		if (length + 1 + strlen(line->parameters[i]) > MAX_CONFIG_LINE) {
			fputs(line_break, out);
			length = fprintf(out, "dtparam=%s", line->parameters[i]);
		} else {
			length += fprintf(out, ",%s", line->parameters[i]);
		}
	}
}

void line_print(const struct overlay_line *line)
{
	fputs("\n    ", stdout);
	line_write(stdout, line, "\n    ");
	puts("\n");
}
