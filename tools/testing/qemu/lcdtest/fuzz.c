// SPDX-License-Identifier: GPL-2.0
/* Seeded bad input through the real device. */
#include <fcntl.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lcdtest.h"

#define WRITERS		3
#define CHUNK		512

static struct {
	int fd;
	long seed, bytes, faults;
	bool parallel;
	atomic_int workers;
} fuzz;

static int add_token(uint64_t *seed, char *out)
{
	static const char * const pieces[] = {
		"\n", "\r", "\r\n", "\b", "\f", "\t", " ", "\033", "\033[", "\033[L", "\033[H",
		"\033[2J", "\033[1m", "\033[Lk", "\033[Lx0y0;", "\\", "~",
		"\033[J", "\033[1K", "\033[2;7H", "\033[A", "\033[999C",
		"é", "ñ", "Ж", "ł", "€", "▁", "▃", "▅", "♥", "✓", "ガ",
		"e\u0301", "\u0308", "\ufeff", "😀", "\xdf", "\xe2\x82",
	};
	static const char * const coordinates[] = {
		"0", "1", "3", "19", "20", "21", "40", "80", "32768", "2147483648", "4294967295",
		"4294967296", "18446744073709551615",
	};
	int length, i;

	switch (pick(seed, 16)) {
	case 0:
		return sprintf(out, "\033[L%c", "DDdCcBb+-*fFnNNlrLRkI"[pick(seed, 21)]);
	case 1:
		return sprintf(out, "\033[L%c%s;", "xy"[pick(seed, 2)],
			       coordinates[pick(seed, COUNT(coordinates))]);
	case 2:
		length = sprintf(out, "\033[LG%d", pick(seed, 10));
		for (i = pick(seed, 2) ? 16 : pick(seed, 40); i; i--)
			out[length++] = "0123456789abcdefz"[pick(seed, 17)];
		return length + sprintf(out + length, "%s", pick(seed, 8) ? ";" : "");
	case 3 ... 6:
		*out = pick(seed, 256);
		return 1;
	case 7 ... 9:
		*out = ' ' + pick(seed, 95);
		return 1;
	default:
		return sprintf(out, "%s", pieces[pick(seed, COUNT(pieces))]);
	}
}

int make_bad_input(uint64_t *seed, char *chunk, int size)
{
	int length = 0;

	while (length < size)
		length += add_token(seed, chunk + length);

	return length;
}

static void *writer(void *number)
{
	uint64_t seed = fuzz.seed * 100 + (long)number;
	char chunk[CHUNK + BAD_INPUT_SLACK];
	long left = fuzz.bytes / WRITERS;

	while (left > 0) {
		int length = make_bad_input(&seed, chunk, 1 + pick(&seed, CHUNK));

		must_write(fuzz.fd, chunk, length);
		left -= length;
		if (!pick(&seed, 8))
			sleep_ns(pick(&seed, 80) * MS);
	}
	fuzz.workers--;

	return NULL;
}

static void *saboteur(void *unused)
{
	static const struct {
		const char *word;
		unsigned int range;
	} faults[] = {
		{ "nak_at", 40 }, { "unplug", 1 }, { "plug", 1 }, { "plug", 1 }, { "brownout", 1 },
		{ "instruction", 256 }, { "flip_ddram", 128 }, { "flip_cgram", 64 },
		{ "drop_at", 10 }, { "pulse", 512 },
	};
	/* The first is for I2C only, and the last two for the parallel bus. */
	unsigned int first = fuzz.parallel, count = COUNT(faults) - (fuzz.parallel ? 1 : 2);
	uint64_t seed = fuzz.seed;
	long i;

	for (i = 0; i < fuzz.faults; i++) {
		unsigned int kind = first + pick(&seed, count);

		if (!try_store(sim_file("control"), "%s=%u", faults[kind].word,
			       pick(&seed, faults[kind].range)))
			die("the simulator refused %s", faults[kind].word);
		sleep_ns(pick(&seed, 160) * MS);
	}
	fuzz.workers--;

	return NULL;
}

/* Errors are expected: some of the values are bad, and the display may be offline. */
static void meddle(uint64_t *seed)
{
	static const char * const files[] = {
		"sync", "encoding", "refresh_interval", "blank_timeout", "light_timeout",
		"backlight",
	};
	static const char * const values[] = { "0", "1", "2", "raw", "utf-8", "-1", "99999999999" };
	char text[4096];

	try_store(sysfs_file(files[pick(seed, COUNT(files))]), "%s",
		  values[pick(seed, COUNT(values))]);
	load(sysfs_file(pick(seed, 2) ? "text" : "state"), text, sizeof(text));
	sleep_ns(pick(seed, 40) * MS);
}

/* Threads on one descriptor, sysfs and faults, all at once. */
int run_fuzz(const long *numbers, char **words)
{
	pthread_t threads[WRITERS + 1];
	uint64_t seed = ~numbers[0];
	long i;

	fuzz.seed = numbers[0];
	fuzz.bytes = numbers[1];
	fuzz.faults = numbers[2];
	fuzz.parallel = words[3] && !strcmp(words[3], "parallel");
	fuzz.fd = open_display();
	fuzz.workers = COUNT(threads);

	for (i = 0; i <= WRITERS; i++)
		if (pthread_create(&threads[i], NULL, i < WRITERS ? writer : saboteur, (void *)i))
			die("cannot start a thread");
	while (fuzz.workers)
		meddle(&seed);
	for (i = 0; i <= WRITERS; i++)
		pthread_join(threads[i], NULL);

	return 0;
}

/* The driver skips a foreign sequence only if it is whole, so move a cut in one to its end. */
static int keep_sequence_whole(const char *stream, int length, int cut)
{
	const char *escape = memrchr(stream, '\033', cut), *end = stream + length, *at;

	if (!escape || escape + 1 == end)
		return cut;

	at = escape + 2;
	if (escape[1] && strchr("]PX^_", escape[1])) {
		while (at < end && !memchr("\a\n\033", at[-1], 3))
			at++;
	} else if (escape[1] == '[') {
		while (at < end && *at >= ' ' && *at < '@')
			at++;
		/* The core's own escapes may be cut anywhere. */
		if (at == end || !memcmp(escape, "\033[L", 3) || !memcmp(escape, "\033[H", 3) ||
		    !memcmp(escape, "\033[2J", 4))
			return cut;
		at++;
	} else {
		while (at < end && at[-1] >= ' ' && at[-1] < '0')
			at++;
	}

	return at - stream > cut ? keep_sequence_whole(stream, length, at - stream) : cut;
}

/* Write a stream in pieces of at most @longest, with the glass brought up to date after each. */
static void show_in_pieces(int fd, uint64_t *seed, const char *stream, int length, int longest,
			   char *result, size_t size)
{
	char encoding[8];
	size_t used;
	int slot;

	load(sysfs_file("encoding"), encoding, sizeof(encoding));

	/* End any escape, and leave no trace of the round before. */
	for (slot = 0; slot < 8; slot++)
		dprintf(fd, "\n\033[LG%d%016d;\033[LI", slot, 0);

	while (length) {
		int piece = longest >= length ? length : 1 + (int)pick(seed, longest);

		if (piece > length)
			piece = length;
		if (strcmp(encoding, "raw\n"))
			piece = keep_sequence_whole(stream, length, piece);
		must_write(fd, stream, piece);
		await_glass();
		stream += piece;
		length -= piece;
	}

	load(sim_file("glass"), result, size);
	used = strlen(result);
	load(sim_file("modes"), result + used, size - used);
	/* A flash of the backlight is a matter of time. */
	if (strstr(result + used, " lit"))
		strcpy(strstr(result + used, " lit"), "\n");
}

/* However a stream is cut into writes, the glass ends up the same. */
int run_split(const long *numbers, char **words)
{
	char stream[CHUNK], whole[4096], split[4096];
	int fd = open_display();
	uint64_t seed = numbers[0];
	long round;

	for (round = 0; round < numbers[1]; round++) {
		int length = make_bad_input(&seed, stream, 1 + pick(&seed, 100));

		show_in_pieces(fd, &seed, stream, length, length, whole, sizeof(whole));
		show_in_pieces(fd, &seed, stream, length, 1 + round % 4, split, sizeof(split));
		if (strcmp(whole, split))
			die("round %ld, whole:\n%sand split:\n%s", round, whole, split);
	}

	return 0;
}
