// SPDX-License-Identifier: GPL-2.0
/* Collects what is wrong with a line, while describe() goes through it. */
#include <stdarg.h>

#include "description.h"

/*
 * Record why the line is refused. Only the first fault is kept. @culprit is the parameter that is
 * wrong by itself, or NULL.
 */
void refuse_line(struct description *display, const char *culprit, const char *format, ...)
{
	va_list args;

	if (*display->fault)
		return;

	snprintf(display->culprit, sizeof(display->culprit), "%s", culprit ?: "");
	va_start(args, format);
	vsnprintf(display->fault, sizeof(display->fault), format, args);
	va_end(args);
}

/* Record a warning. A warning for which there is no more room is left out. */
void warn_of(struct description *display, const char *format, ...)
{
	char text[256], *end = display->warnings;
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	while (*end)
		end += strlen(end) + 1;
	if (end + strlen(text) + 1 < display->warnings + sizeof(display->warnings))
		strcpy(end, text);
}

/* In the line that was meant, put other parameters in the place of @wrong. */
void correct(struct description *display, const char *wrong, const char *format, ...)
{
	char right[2 * PARAMETER_SIZE];
	va_list args;

	va_start(args, format);
	vsnprintf(right, sizeof(right), format, args);
	va_end(args);

	line_remove(&display->meant, wrong);
	line_add_parameters(&display->meant, right);
}
