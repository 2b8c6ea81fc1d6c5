// SPDX-License-Identifier: GPL-2.0
/* Has the bus refuse each byte of a page in turn. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lcdtest.h"

/* The driver looks for an offline controller four times a second. */
#define RECOVERY_NS	SECOND

/* These first bytes are all tried, whatever the step. They hold the framing. */
#define FIRST_BYTES	12

static long read_number(const char *path)
{
	char text[32];

	load(path, text, sizeof(text));

	return atol(text);
}

/*
 * Returns false if the page was through before byte number @byte came. With @resent, the
 * next transfer may make up for the refused one, which then need not count as an error.
 */
static bool refuse(int fd, long byte, bool short_page, bool resent)
{
	long errors = read_number(sysfs_file("errors"));
	int dots = 1 + byte % 31;
	char glass[128], state[16];

	dprintf(fd, "\033[LG0%016d;\f", 0);
	await_glass();
	if (!try_store(sim_file("control"), "nak_at=%ld", byte))
		die("the simulator refused nak_at");

	if (short_page) {
		dprintf(fd, "ab\n01");
		sprintf(glass, "ab|01|");
	} else {
		dprintf(fd, "\033[LG0%02x1f;\033[LRab%cdefghijklmno\n0123456789ABCDE", dots, 0);
		sprintf(glass, " ab{%02x1f000000000000}defghijklmno| 0123456789ABCDE|", dots);
	}
	sleep_ns(RECOVERY_NS);

	expect_glass(glass);
	load(sysfs_file("state"), state, sizeof(state));
	if (strcmp(state, "ok\n"))
		die("after byte %ld the state is %s", byte, state);

	if (sim_stat("nak_at"))
		return false;
	/* The glass is right although the driver has not started afresh, so nothing was lost. */
	if (resent && read_number(sysfs_file("errors")) == errors)
		return true;
	if (read_number(sysfs_file("errors")) != errors + 1)
		die("the refusal of byte %ld was not counted as one error", byte);

	return true;
}

int run_refuse(const long *numbers, char **words)
{
	int fd = open_display();
	long byte = 1;

	while (refuse(fd, byte, words[1], words[1] && words[2]))
		byte += byte < FIRST_BYTES ? 1 : numbers[0];
	if (byte < 32)
		die("the page had only %ld bytes", byte);

	return !try_store(sim_file("control"), "nak_at=0");
}
