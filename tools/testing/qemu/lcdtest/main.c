// SPDX-License-Identifier: GPL-2.0
/* lcdtest: the parts of the guest's tests that a shell cannot do. */
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "lcdtest.h"

void die(const char *format, ...)
{
	va_list args;

	fputs("lcdtest: ", stderr);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
	exit(1);
}

int must_open(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		die("cannot open %s: %m", path);

	return fd;
}

void must_write(int fd, const void *bytes, size_t size)
{
	if (write(fd, bytes, size) != (ssize_t)size)
		die("a write failed: %m");
}

bool try_store(const char *path, const char *format, ...)
{
	int fd = must_open(path, O_WRONLY), ret;
	va_list args;

	va_start(args, format);
	ret = vdprintf(fd, format, args);
	va_end(args);
	close(fd);

	return ret > 0;
}

void load(const char *path, char *text, size_t size)
{
	int fd = must_open(path, O_RDONLY);
	size_t length = 0;
	ssize_t got;

	while ((got = read(fd, text + length, size - 1 - length)) > 0)
		length += got;
	if (got < 0)
		die("cannot read %s: %m", path);
	text[length] = '\0';
	close(fd);
}

int64_t now_ns(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec * SECOND + time.tv_nsec;
}

void sleep_ns(int64_t ns)
{
	struct timespec time = { ns / SECOND, ns % SECOND };

	while (nanosleep(&time, &time))
		;
}

/* Knuth's 64-bit linear congruential generator: the same on every machine. */
unsigned int pick(uint64_t *seed, unsigned int choices)
{
	*seed = *seed * 6364136223846793005ULL + 1442695040888963407ULL;

	return (unsigned int)(*seed >> 33) % choices;
}

static const struct {
	const char *name;
	int (*run)(const long *numbers, char **words);
	int count;
	const char *arguments;
} commands[] = {
	{ "as", run_as, 3, "UID GID COMMAND..." },
	{ "bench", run_bench, 4, "WORKLOAD COLUMNS ROWS BYTES [I2C-DEVICE CLEAR-US [backpack]]" },
	{ "compete", run_compete, 2, "COMPETITORS BURSTS [long]" },
	{ "crowd", run_crowd, 1, "ROUNDS" },
	{ "differential", run_differential, 4, "SEED STEPS COLUMNS ROWS" },
	{ "early", run_early, 2, "NODE TEXT" },
	{ "endless", run_endless, 1, "MEGABYTES" },
	{ "flood", run_flood, 1, "MILLISECONDS [sync|same]" },
	{ "fuzz", run_fuzz, 3, "SEED BYTES FAULTS [i2c|parallel]" },
	{ "line", run_line, 1, "TERMINAL" },
	{ "neighbour", run_neighbour, 2, "I2C-DEVICE MILLISECONDS" },
	{ "opens", run_opens, 2, "DEVICE MILLISECONDS [nonblock|ring]" },
	{ "poll", run_poll, 2, "FILE MILLISECONDS" },
	{ "pour", run_pour, 2, "TERMINAL BYTES [colour]" },
	{ "refuse", run_refuse, 1, "STEP [short [resent]]" },
	{ "signals", run_signals, 1, "PAGES" },
	{ "slack", run_slack, 0, "" },
	{ "split", run_split, 2, "SEED ROUNDS" },
	{ "spoil", run_spoil, 1, "exclusive|stop|discipline|hangup" },
	{ "stall", run_stall, 1, "TEXT" },
	{ "together", run_together, 6, "frame|tick COLUMNS ROWS RUN WRITTEN TIMED" },
	{ "trickle", run_trickle, 2, "TEXT MICROSECONDS" },
	{ "turns", run_turns, 3, "THREADS WRITES HOLD-MICROSECONDS" },
	{ "twins", run_twins, 2, "SEED STEPS" },
	{ "vt100", run_vt100, 4, "SEED STEPS COLUMNS ROWS" },
};

int main(int argc, char **argv)
{
	long numbers[8] = { 0 };
	size_t i;

	for (i = 0; i < COUNT(numbers) && (int)i + 2 < argc; i++)
		numbers[i] = atol(argv[i + 2]);

	for (i = 0; i < COUNT(commands); i++)
		if (argc >= 2 + commands[i].count && !strcmp(argv[1], commands[i].name))
			return commands[i].run(numbers, argv + 2);

	for (i = 0; i < COUNT(commands); i++)
		fprintf(stderr, "usage: lcdtest %s %s\n", commands[i].name, commands[i].arguments);

	return 1;
}
