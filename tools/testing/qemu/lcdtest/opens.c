// SPDX-License-Identifier: GPL-2.0
/* Programs that compete to open the display. */
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <stdio.h>
#include <string.h>
#include <sys/inotify.h>
#include <unistd.h>

#include "lcdtest.h"

#define MAX_THREADS	200
#define STACK_SIZE	(128 * 1024)
#define NOBODY		65534

static long turn_writes, turn_hold_ns;

/* The first two threads each count on a row of their own. */
static void *take_turns(void *thread)
{
	long number = (long)thread, i;

	for (i = 1; i <= turn_writes; i++) {
		int fd = must_open("/dev/lcd", O_WRONLY);

		if (number < 2 && dprintf(fd, "\033[Lx0y%ld;%ld", number, i) < 0)
			die("a write failed: %m");
		if (turn_hold_ns)
			sleep_ns(turn_hold_ns);
		close(fd);
	}

	return NULL;
}

/* Threads that each open the device for every write. None of those may fail. */
int run_turns(const long *numbers, char **words)
{
	pthread_t threads[MAX_THREADS];
	pthread_attr_t attributes;
	long i;

	if (numbers[0] > MAX_THREADS)
		die("there can be at most %d threads", MAX_THREADS);

	turn_writes = numbers[1];
	turn_hold_ns = numbers[2] * US;
	pthread_attr_init(&attributes);
	pthread_attr_setstacksize(&attributes, STACK_SIZE);
	for (i = 0; i < numbers[0]; i++)
		if (pthread_create(&threads[i], &attributes, take_turns, (void *)i))
			die("cannot start a thread");
	while (i--)
		pthread_join(threads[i], NULL);

	return 0;
}

/*
 * Open a device over and over, and at least once. Print the longest time that
 * took in milliseconds, and the last error if there was one.
 */
int run_opens(const long *numbers, char **words)
{
	int64_t end = now_ns() + numbers[1] * MS, longest = 0;
	int error = 0;

	do {
		int64_t start = now_ns();
		int fd = open(words[0], O_WRONLY | (words[2] ? O_NONBLOCK : 0));
		int64_t took = now_ns() - start;

		if (fd < 0)
			error = errno;
		close(fd);
		longest = took > longest ? took : longest;
		sleep_ns(10 * MS);
	} while (now_ns() < end);
	printf("%lld %s\n", longest / MS, strerror(error));

	return 0;
}

/*
 * As a user with no rights, open a node as soon as the kernel makes /dev/lcd, and write the
 * text. The real-time priority puts that ahead of the rest of the registration.
 */
int run_early(const long *numbers, char **words)
{
	struct sched_param priority = { .sched_priority = 1 };
	int watch = inotify_init(), fd;
	char events[4096];

	if (inotify_add_watch(watch, "/dev", IN_CREATE) < 0 ||
	    sched_setscheduler(0, SCHED_FIFO, &priority) || setuid(NOBODY))
		die("cannot prepare: %m");
	must_write(STDOUT_FILENO, "ready\n", 6);

	while (access("/dev/lcd", F_OK))
		if (read(watch, events, sizeof(events)) < 0)
			die("cannot watch /dev: %m");

	while ((fd = open(words[0], O_WRONLY)) < 0 && errno == ENODEV)
		sleep_ns(10 * US);
	must_write(fd, words[1], strlen(words[1]));

	return 0;
}
