// SPDX-License-Identifier: GPL-2.0
/*
 * Gives /dev/lcd and /dev/lcd1 the same seeded bytes, in the same pieces. One has the kernel's
 * parser and the other ours, and after each step their modules must look the same.
 */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lcdtest.h"

#define LONGEST_STEP	120
#define LOOK_SIZE	8192

static int fds[2];

static void write_both(const char *bytes, int length)
{
	must_write(fds[0], bytes, length);
	must_write(fds[1], bytes, length);
}

static void store_both(const char *name, const char *value)
{
	int i;

	for (i = 0; i < 2; i++) {
		select_display(i);
		if (!try_store(sysfs_file(name), "%s", value))
			die("cannot set %s: %m", name);
	}
}

static void open_both(void)
{
	int i;

	for (i = 0; i < 2; i++) {
		if (fds[i])
			close(fds[i]);
		select_display(i);
		fds[i] = open_display();
	}
}

static void append_file(char *look, const char *path)
{
	load(path, strchr(look, '\0'), LOOK_SIZE - strlen(look));
}

static void look_at(int display, char *look)
{
	select_display(display);
	await_glass();
	*look = '\0';
	append_file(look, sim_file("glass"));
	append_file(look, sim_file("modes"));
	append_file(look, sysfs_file("backlight"));
	append_file(look, sysfs_file("text"));
}

/* The beginning of an escape, and then anything that one can be made of. */
static int make_broken_escape(uint64_t *seed, char *bytes)
{
	static const char * const starts[] = {
		"\033", "\033[", "\033[2", "\033[L", "\033[Lx", "\033[Ly1", "\033[LG", "\033[LG3",
	};
	static const char rest[] = "0123456789afAFxxyy;;;GHJLk[ \b\r\f\t\033\0\xff";
	int length = sprintf(bytes, "%s", starts[pick(seed, COUNT(starts))]), i;

	for (i = pick(seed, 2) ? pick(seed, 5) : pick(seed, 30); i; i--)
		bytes[length++] = rest[pick(seed, sizeof(rest) - 1)];

	return length;
}

/* Returns the length of what it has left in @bytes to be written. */
static int take_step(uint64_t *seed, char *bytes)
{
	static const char glyphs[] = "\n\033[LD\0\1\2\3\4\5\6\7";

	switch (pick(seed, 24)) {
	case 0:
		store_both("encoding", pick(seed, 2) ? "raw" : "utf-8");
		return 0;
	case 1:
		store_both("backlight", pick(seed, 2) ? "0" : "1");
		return 0;
	case 2:
		open_both();
		return 0;
	case 3:
		sleep_ns(pick(seed, 5000) * MS);
		return 0;
	case 4 ... 5:
		memcpy(bytes, glyphs, sizeof(glyphs));
		return sizeof(glyphs) - 1;
	case 6 ... 10:
		return make_broken_escape(seed, bytes);
	case 11 ... 14:
		return sprintf(bytes, "\033[L%c", "DdCcBb+-*FfNnlrLRkI"[pick(seed, 19)]);
	default:
		return make_bad_input(seed, bytes,
				      1 + pick(seed, pick(seed, 2) ? 8 : LONGEST_STEP));
	}
}

/* A flash of the light can end between the two looks, so a difference has to last. */
static bool look_alike(char looks[2][LOOK_SIZE])
{
	int tries;

	for (tries = 0; tries < 2; tries++) {
		look_at(0, looks[0]);
		look_at(1, looks[1]);
		if (!strcmp(looks[0], looks[1]))
			return true;
		sleep_ns(600 * MS);
	}

	return false;
}

/* Prints the number of steps that have changed something. */
int run_twins(const long *numbers, char **words)
{
	static char looks[2][LOOK_SIZE], last[LOOK_SIZE];
	char bytes[LONGEST_STEP + BAD_INPUT_SLACK];
	uint64_t seed = numbers[0];
	long step, changes = 0;

	open_both();
	for (step = 0; step < numbers[1]; step++) {
		int length = take_step(&seed, bytes), done, piece;

		for (done = 0; done < length; done += piece) {
			piece = pick(&seed, 2) ? length - done :
						 1 + (int)pick(&seed, length - done);
			write_both(bytes + done, piece);
		}

		if (!look_alike(looks)) {
			for (done = 0; done < length; done++)
				fprintf(stderr, "%02x ", bytes[done] & 0xff);
			die("after step %ld, /dev/lcd has\n%sand /dev/lcd1 has\n%s", step, looks[0],
			    looks[1]);
		}
		changes += !!strcmp(last, looks[0]);
		strcpy(last, looks[0]);
	}
	printf("%ld\n", changes);

	return 0;
}
