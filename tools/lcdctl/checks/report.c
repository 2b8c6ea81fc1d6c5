// SPDX-License-Identifier: GPL-2.0
/* The lines of the doctor's report. */
#include <stdarg.h>
#include <stdio.h>

#include "checks.h"

#define TAG_WIDTH	9

/*
 * Print a message after its label. A message may have several lines, and all of them start in the
 * same column.
 */
static void say(const char *tag, const char *format, va_list args)
{
	char text[1024], *rest = text;

	vsnprintf(text, sizeof(text), format, args);
	for (; rest; tag = "")
		printf("%-*s%s\n", TAG_WIDTH, tag, strsep(&rest, "\n"));
}

void ok(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say("ok", format, args);
	va_end(args);
}

void note(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say("Note", format, args);
	va_end(args);
}

int problem(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	say("PROBLEM", format, args);
	va_end(args);

	return EXIT_FAULT_FOUND;
}

/* For a message: where @line is, @cause, and its text. This lasts until the next call. */
const char *quote_line(const struct config_line *line, const char *cause)
{
	const char *start = line->comment - strlen(line->setting);
	static char text[512];

	snprintf(text, sizeof(text), "line %d of %.200s %s:\n%.*s", line->number, line->file->path,
		 cause, (int)strcspn(start, "\r\n"), start);

	return text;
}
