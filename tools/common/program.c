// SPDX-License-Identifier: GPL-2.0
/* Small helpers for both programs. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "program.h"

static void print_message(const char *format, va_list args)
{
	int error = errno;

	fprintf(stderr, "%s: ", program_invocation_short_name);
	errno = error;
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
}

void complain(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print_message(format, args);
	va_end(args);
}

void die(enum exit_code code, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print_message(format, args);
	va_end(args);
	exit(code);
}

void print_version(void)
{
	printf("%s (rw1063) %s\n", program_invocation_short_name, VERSION);
	exit(EXIT_OK);
}

/* Returns @memory, or exits if that is NULL. */
void *allocated(void *memory)
{
	if (!memory)
		die(EXIT_BAD_INPUT, "out of memory");

	return memory;
}

int parse_number(const char *what, const char *text, int low, int high)
{
	char *end;
	long value = strtol(text, &end, 10);

	if (end == text || *end || value < low || value > high)
		die(EXIT_BAD_INPUT, "%s is \"%s\": give a whole number from %d to %d",
		    what, text, low, high);

	return value;
}

/* Read a small file, without its last line end. Sets errno if it fails. */
bool read_text(char *text, size_t size, const char *path_format, ...)
{
	char path[PATH_MAX];
	va_list args;
	ssize_t length;
	int fd;

	va_start(args, path_format);
	vsnprintf(path, sizeof(path), path_format, args);
	va_end(args);

	memset(text, 0, size);
	fd = open(path, O_RDONLY);
	if (fd < 0)
		return false;
	length = read(fd, text, size - 1);
	close(fd);
	if (length > 0 && text[length - 1] == '\n')
		text[length - 1] = '\0';

	return length >= 0;
}

/* Write a value to a sysfs file. Sets errno if it fails. */
bool write_text(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	ssize_t length;

	if (fd < 0)
		return false;
	length = write(fd, text, strlen(text));
	close(fd);

	return length >= 0;
}

long long now_ms(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec * 1000LL + time.tv_nsec / 1000000;
}

void sleep_ms(int ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * 1000000L };

	nanosleep(&time, NULL);
}
