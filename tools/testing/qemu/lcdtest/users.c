// SPDX-License-Identifier: GPL-2.0
/* Small programs that stand for the display's users and neighbours. */
#include <fcntl.h>
#include <grp.h>
#include <linux/i2c-dev.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcdtest.h"

#define MAX_COMPETITORS		8
#define NEIGHBOUR_ADDRESS	0x48

/* The neighbour's own transfer at 100 kHz: START, two bytes, STOP. */
#define NEIGHBOUR_WIRE_NS	(200 * US)

/* Four rows of 20, all of one letter; narrower and shorter displays show their part. */
static void write_page(int fd, const char *start, unsigned int number)
{
	char page[128], row[21] = { 0 };

	memset(row, 'A' + number % 26, sizeof(row) - 1);
	must_write(fd, page, sprintf(page, "%s%s\n%s\n%s\n%s", start, row, row, row, row));
}

/* One write of 4 KiB, in which a letter is B until the very end. */
static void write_long_page(int fd)
{
	char page[4096];

	memset(page, 'A', sizeof(page));
	memcpy(page, "\033[HB", 4);
	memcpy(page + sizeof(page) - 4, "\033[HA", 4);
	must_write(fd, page, sizeof(page));
}

/*
 * Write new pages without a pause, and at least one. With "sync", each as soon as the last is
 * shown; with "same", one page over and over, with a clear before it.
 */
int run_flood(const long *numbers, char **words)
{
	int64_t end = now_ns() + numbers[0] * MS;
	int fd = open_display();
	const char *mode = words[1] ? words[1] : "";
	unsigned int page = 0;

	do {
		if (!strcmp(mode, "same"))
			write_page(fd, "\f", 0);
		else
			write_page(fd, "\033[H", page++);
		if (!strcmp(mode, "sync"))
			await_glass();
	} while (now_ns() < end);

	return 0;
}

/* Use the bus over and over, and print the longest wait for it in microseconds. */
int run_neighbour(const long *numbers, char **words)
{
	int64_t end = now_ns() + numbers[1] * MS, longest = 0, start;
	int fd = must_open(words[0], O_RDWR);

	if (ioctl(fd, I2C_SLAVE, NEIGHBOUR_ADDRESS))
		die("cannot address the neighbour: %m");

	while ((start = now_ns()) < end) {
		int64_t waited;

		must_write(fd, "x", 1);
		waited = now_ns() - start - NEIGHBOUR_WIRE_NS;
		longest = waited > longest ? waited : longest;
		sleep_ns(50 * US);
	}
	printf("%lld\n", longest / US);

	return 0;
}

/* Wait for a sysfs file to announce a change, and print it. */
int run_poll(const long *numbers, char **words)
{
	struct pollfd file = { .fd = must_open(words[0], O_RDONLY), .events = POLLPRI };
	char text[64];

	if (read(file.fd, text, sizeof(text)) < 0 || poll(&file, 1, numbers[1]) != 1)
		die("%s announced nothing", words[0]);

	load(words[0], text, sizeof(text));
	fputs(text, stdout);

	return 0;
}

static void ignore(int signal)
{
}

/* Clear, write and sync, with a signal pending nearly all the time. */
int run_signals(const long *numbers, char **words)
{
	struct itimerval often = { .it_interval.tv_usec = 1000, .it_value.tv_usec = 1000 };
	struct sigaction action = { .sa_handler = ignore, .sa_flags = SA_RESTART };
	int fd = open_display();
	long page;

	sigaction(SIGALRM, &action, NULL);
	setitimer(ITIMER_REAL, &often, NULL);

	for (page = 0; page < numbers[0]; page++) {
		must_write(fd, "\f", 1);
		await_glass();
		write_page(fd, "", page);
		await_glass();
	}

	return 0;
}

/* Write the same page again and again, with pauses, while other processes want the CPU. */
int run_compete(const long *numbers, char **words)
{
	int fd = open_display();
	pid_t competitors[MAX_COMPETITORS];
	long i, count = numbers[0];
	uint64_t seed = 1;

	if (count > MAX_COMPETITORS)
		die("there can be at most %d competitors", MAX_COMPETITORS);

	for (i = 0; i < count; i++) {
		competitors[i] = fork();
		if (competitors[i] < 0)
			die("cannot fork: %m");
		while (!competitors[i])
			;
	}

	for (i = 0; i < numbers[1]; i++) {
		int64_t end = now_ns() + pick(&seed, 8000) * US;

		/* A burst is long enough for the writer to lose its CPU in the middle of a page. */
		do {
			if (words[2])
				write_long_page(fd);
			else
				write_page(fd, "\f", 0);
		} while (now_ns() < end);
		sleep_ns(pick(&seed, 8000) * US);
	}

	for (i = 0; i < count; i++) {
		kill(competitors[i], SIGKILL);
		waitpid(competitors[i], NULL, 0);
	}

	return 0;
}

int run_as(const long *numbers, char **words)
{
	if (setgroups(0, NULL) || setgid(numbers[1]) || setuid(numbers[0]))
		die("cannot change user: %m");

	execvp(words[2], words + 2);
	die("cannot run %s: %m", words[2]);
}
