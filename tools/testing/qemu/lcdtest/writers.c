// SPDX-License-Identifier: GPL-2.0
/* Writers that try the limits of one write(). They write to standard output, to share it. */
#include <fcntl.h>
#include <linux/userfaultfd.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/param.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "lcdtest.h"

#define THREADS		8

static long crowd_rounds;
static atomic_int crowd_writers;

/* Two rows of one letter, among escapes that fill the core's buffer to its last byte. */
static void *crowd_writer(void *number)
{
	uint64_t seed = (long)number;
	char page[512];
	long round;

	for (round = 0; round < crowd_rounds; round++) {
		int length = 0, cell;

		for (cell = 0; cell < 4; cell++) {
			length += sprintf(page + length, "\033[L%c%021d",
					  "Gxy?"[pick(&seed, 4)], 0);
			length += sprintf(page + length, "\033[Lx%dy%d;%c", cell % 2, cell / 2,
					  'A' + (int)(long)number);
		}
		must_write(STDOUT_FILENO, page, length);
	}
	crowd_writers--;

	return NULL;
}

/* Many threads on one descriptor. The screen must always be all of one thread's page. */
int run_crowd(const long *numbers, char **words)
{
	char text[256], first[3], second[3], rest[2];
	pthread_t threads[THREADS];
	long i;

	crowd_rounds = numbers[0];
	crowd_writers = THREADS;
	must_write(STDOUT_FILENO, "\fAA\nAA", 6);
	for (i = 0; i < THREADS; i++)
		if (pthread_create(&threads[i], NULL, crowd_writer, (void *)i))
			die("cannot start a thread");

	do {
		sleep_ns(MS);
		load(sysfs_file("text"), text, sizeof(text));
		if (sscanf(text, "%2s %2s %1s", first, second, rest) != 2 ||
		    first[0] != first[1] || strcmp(first, second))
			die("the writes were mixed:\n%s", text);
	} while (crowd_writers);

	for (i = 0; i < THREADS; i++)
		pthread_join(threads[i], NULL);

	return 0;
}

/* Write the text and then a byte from a page of memory that never arrives, until killed. */
int run_stall(const long *numbers, char **words)
{
	size_t size = getpagesize(), length = strlen(words[0]);
	char *pages = mmap(NULL, 2 * size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			   -1, 0);
	struct uffdio_register missing = {
		.range = { (uintptr_t)pages + size, size }, .mode = UFFDIO_REGISTER_MODE_MISSING,
	};
	struct uffdio_api api = { .api = UFFD_API };
	int faults = syscall(SYS_userfaultfd, 0);

	if (ioctl(faults, UFFDIO_API, &api) || ioctl(faults, UFFDIO_REGISTER, &missing))
		die("cannot withhold a page: %m");

	must_write(STDOUT_FILENO, memcpy(pages + size - length, words[0], length), length + 1);
	die("the write returned");
}

/* Write the text a byte at a time. */
int run_trickle(const long *numbers, char **words)
{
	const char *byte;

	for (byte = words[0]; *byte; byte++) {
		must_write(STDOUT_FILENO, byte, 1);
		sleep_ns(numbers[1] * US);
	}

	return 0;
}

/* Start a control string that never ends, in one write of so many megabytes of zero pages. */
int run_endless(const long *numbers, char **words)
{
	size_t size = numbers[0] << 20;
	char *bytes = mmap(NULL, size, PROT_READ | PROT_WRITE,
			   MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);

	if (bytes == MAP_FAILED)
		die("cannot map the bytes: %m");

	must_write(STDOUT_FILENO, memcpy(bytes, "\033]", 2), size);
	die("the write returned");
}

/*
 * With a timer slack of 4 s, erase the screen and store to sysfs at once, which waits
 * for the erasure to be shown. Print how many milliseconds the slowest store took.
 */
int run_slack(const long *numbers, char **words)
{
	int64_t longest = 0;
	int round;

	/* The worker is not to get there first. */
	if (setpriority(PRIO_PROCESS, 0, -20) || prctl(PR_SET_TIMERSLACK, 4000000000UL))
		die("cannot prepare: %m");

	for (round = 0; round < 20; round++) {
		int fd = must_open(sysfs_file("blank_timeout"), O_WRONLY);
		int64_t start;

		must_write(STDOUT_FILENO, "text", 4);
		await_glass();
		start = now_ns();
		must_write(STDOUT_FILENO, "\f", 1);
		must_write(fd, "0", 1);
		longest = MAX(longest, now_ns() - start);
		close(fd);
	}
	fprintf(stderr, "%lld\n", longest / MS);

	return 0;
}
