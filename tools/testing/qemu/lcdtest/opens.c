// SPDX-License-Identifier: GPL-2.0
/* Programs that compete to open the display. */
#include <errno.h>
#include <fcntl.h>
#include <linux/io_uring.h>
#include <pthread.h>
#include <sched.h>
#include <stdio.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/mman.h>
#include <sys/syscall.h>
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
		int fd = open_display();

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

/* As open(), but done by one of io_uring's threads. */
static int open_through_ring(const char *path, int flags)
{
	struct io_uring_params params = { 0 };
	int ring = syscall(__NR_io_uring_setup, 1, &params), result;
	size_t size = sysconf(_SC_PAGESIZE);
	struct io_uring_sqe *request;
	char *queues;

	queues = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, ring, IORING_OFF_SQ_RING);
	request = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, ring, IORING_OFF_SQES);
	if (queues == MAP_FAILED || request == MAP_FAILED)
		die("cannot set up io_uring: %m");

	*request = (struct io_uring_sqe){
		.opcode = IORING_OP_OPENAT, .flags = IOSQE_ASYNC, .fd = AT_FDCWD,
		.addr = (uintptr_t)path, .open_flags = flags,
	};
	*(uint32_t *)(queues + params.sq_off.tail) = 1;
	if (syscall(__NR_io_uring_enter, ring, 1, 1, IORING_ENTER_GETEVENTS, NULL, 0) != 1)
		die("io_uring has not taken the request: %m");
	result = ((struct io_uring_cqe *)(queues + params.cq_off.cqes))->res;

	munmap(queues, size);
	munmap(request, size);
	close(ring);
	errno = -result;

	return result < 0 ? -1 : result;
}

/*
 * Open a device over and over, and at least once. Print the longest time that
 * took in milliseconds, and the last error if there was one.
 */
int run_opens(const long *numbers, char **words)
{
	int64_t end = now_ns() + numbers[1] * MS, longest = 0;
	const char *how = words[2] ?: "";
	int flags = O_WRONLY | (strcmp(how, "nonblock") ? 0 : O_NONBLOCK), error = 0;

	do {
		int64_t start = now_ns();
		int fd = strcmp(how, "ring") ? open(words[0], flags) :
					       open_through_ring(words[0], flags);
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
