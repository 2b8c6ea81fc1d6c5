// SPDX-License-Identifier: GPL-2.0
/* What follows "dtoverlay=": taking it apart, changing it, and writing it for config.txt. */
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "line.h"
#include "program.h"

bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

/* Whether two parameters have the same name. Either may have a value, which is ignored. */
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

/*
 * The index of a parameter. Of a parameter that is repeated, the last counts. Returns line->count
 * if there is none.
 */
static int find(const struct overlay_line *line, const char *name)
{
	int i = line->count - 1;

	while (i >= 0 && !parameter_is(line->parameters[i], name))
		i--;

	return i < 0 ? line->count : i;
}

static void store(struct overlay_line *line, int at, const char *parameter)
{
	line->is_too_long |= at == MAX_PARAMETERS;
	if (!*parameter || at == MAX_PARAMETERS)
		return;

	strcpy(line->parameters[at], parameter);
	line->count += at == line->count;
}

/* Add a parameter, or change its value. */
void line_set(struct overlay_line *line, const char *format, ...)
{
	char parameter[PARAMETER_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(parameter, sizeof(parameter), format, args);
	va_end(args);

	store(line, find(line, parameter), parameter);
}

void line_remove(struct overlay_line *line, const char *name)
{
	char copy[PARAMETER_SIZE];
	int at;

	/* @name may be in the line itself. */
	snprintf(copy, sizeof(copy), "%s", name);
	while ((at = find(line, copy)) < line->count)
		memmove(line->parameters + at, line->parameters + at + 1,
			(--line->count - at) * sizeof(*line->parameters));
}

void line_remove_all(struct overlay_line *line, const char *prefix)
{
	int i;

	for (i = line->count - 1; i >= 0; i--)
		if (i < line->count && starts_with(line->parameters[i], prefix))
			line_remove(line, line->parameters[i]);
}

/*
 * Commas part the parameters in config.txt, and spaces in what dtoverlay prints.
 * One that is repeated is kept twice, as dtoverlay fails at any value that it cannot read.
 */
void line_add_parameters(struct overlay_line *line, const char *text)
{
	char parameter[PARAMETER_SIZE];
	size_t length;

	for (; *text; text += length + !!text[length]) {
		length = strcspn(text, "\n, \t");
		snprintf(parameter, sizeof(parameter), "%.*s", (int)length, text);
		store(line, line->count, parameter);
	}
}

void line_parse(struct overlay_line *line, const char *text)
{
	size_t length = strcspn(text, "\n,: \t");

	memset(line, 0, sizeof(*line));
	snprintf(line->name, sizeof(line->name), "%.*s", (int)length, text);
	line_add_parameters(line, text + length + !!text[length]);
}

/* Parse a line from the command line. A user may give the line with its "dtoverlay=". */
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

/* The value of a parameter. Without a value, a parameter is "true", as it is to dtoverlay. */
const char *parameter_value(const char *parameter)
{
	const char *sign = strchr(parameter, '=');

	return sign ? sign + 1 : "true";
}

/*
 * Read a number or a switch as dtoverlay.c in raspberrypi/utils does: 0x27 is hex, 027 octal,
 * and the words are in lower case. Returns false for any other text.
 */
bool read_value(const char *text, unsigned long long *value)
{
	static const struct {
		const char *word;
		int value;
	} words[] = {
		{ "n", 0 }, { "no", 0 }, { "off", 0 }, { "false", 0 }, { "y", 1 }, { "yes", 1 },
		{ "on", 1 }, { "true", 1 }, { "down", 1 }, { "up", 2 },
	};
	char *end;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(words); i++) {
		*value = words[i].value;
		if (!strcmp(words[i].word, text))
			return true;
	}
	*value = strtoull(text, &end, 0);

	return !*end;
}

/* The value of a parameter, or NULL if the line lacks it. */
const char *line_value(const struct overlay_line *line, const char *name)
{
	int at = find(line, name);

	return at < line->count ? parameter_value(line->parameters[at]) : NULL;
}

/* A parameter of another overlay's line, as a number. One of ours is read by describe(). */
int line_number(const struct overlay_line *line, const char *name, int absent)
{
	const char *text = line_value(line, name);
	unsigned long long value;

	return text && read_value(text, &value) ? (int)value : absent;
}

static bool has_values_of(const struct overlay_line *line, const struct overlay_line *other)
{
	int i;

	for (i = 0; i < other->count; i++) {
		const char *name = other->parameters[i], *value = line_value(line, name);

		if (!value || strcmp(value, line_value(other, name)))
			return false;
	}

	return true;
}

/* The order of the parameters does not count. */
bool line_equals(const struct overlay_line *a, const struct overlay_line *b)
{
	return a->count == b->count && !strcmp(a->name, b->name) && has_values_of(a, b) &&
	       has_values_of(b, a);
}

/*
 * Write a line for config.txt. What the firmware would cut off goes on "dtparam=" lines. The last
 * line gets no end.
 */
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
