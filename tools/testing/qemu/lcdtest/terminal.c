// SPDX-License-Identifier: GPL-2.0
/* Writers to lcdterm: a careless one, and the benchmark's, which expect a display of 20x2. */
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "lcdtest.h"

#define LINES		9
#define SETTLE_NS	(150 * MS)

/* Do that to the terminal on standard input. */
int run_spoil(const long *numbers, char **words)
{
	const int null_discipline = 27;
	int ret;

	if (!strcmp(words[0], "exclusive"))
		ret = ioctl(STDIN_FILENO, TIOCEXCL);
	else if (!strcmp(words[0], "stop"))
		ret = tcflow(STDIN_FILENO, TCOOFF);
	else if (!strcmp(words[0], "discipline"))
		ret = ioctl(STDIN_FILENO, TIOCSETD, &null_discipline);
	else
		ret = ioctl(STDIN_FILENO, TIOCVHANGUP);
	if (ret)
		die("cannot spoil the terminal: %m");

	return 0;
}

/* Each line scrolls. Prints the most microseconds that one took beyond its time on the wire. */
int run_line(const long *numbers, char **words)
{
	int fd = must_open(words[0], O_WRONLY | O_NOCTTY), i;
	int64_t longest = 0;
	char text[64];

	for (i = 0; i < LINES; i++) {
		int64_t start, extra;

		if (!try_store(sim_file("control"), "zero"))
			die("cannot reset the counters: %m");
		start = now_ns();
		must_write(fd, text, sprintf(text, "%c%c%c%c line %d\n", 'a' + i, 'b' + i, 'c' + i,
					     'd' + i, i));
		sleep_ns(SETTLE_NS);
		extra = sim_stat("done_at") - start - sim_stat("wire_ns");
		longest = extra > longest ? extra : longest;
	}
	expect_glass("hijk line 7|ijkl line 8|");
	printf("%lld\n", longest / US);

	return 0;
}

/* Write that many bytes of lines, plain or in colour. Prints the kB a second, up to the glass. */
int run_pour(const long *numbers, char **words)
{
	const char *format = words[2] ? "\033[3%dmline\033[m %d of text\n" :
					"%d: line %d of text\n";
	int fd = must_open(words[0], O_WRONLY | O_NOCTTY), size = 0, i;
	char block[4096 + 64];
	int64_t start;
	long left;

	for (i = 0; size < 4096; i++)
		size += sprintf(block + size, format, i % 8, i);

	start = now_ns();
	for (left = numbers[1]; left > 0; left -= size)
		must_write(fd, block, size);
	must_write(fd, "the\nend\n", 8);
	sleep_ns(SECOND);
	expect_glass("the|end|");
	printf("%lld\n", (numbers[1] - left) * MS / (sim_stat("done_at") - start));

	return 0;
}
