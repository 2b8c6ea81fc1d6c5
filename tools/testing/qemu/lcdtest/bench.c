// SPDX-License-Identifier: GPL-2.0
/*
 * One workload of the benchmark. Prints the time to the glass, the time inside
 * write() and the CPU time in microseconds, then the controller's operations.
 * A run after which the glass is not right, or that breaks a rule, is an error.
 */
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "lcdtest.h"

/* Each figure is the median of this many runs, but for a stream, which is run once. */
#define RUNS		5

/* Longer than any page takes. */
#define SETTLE_NS	(150 * MS)

#define STREAM_WRITE	4096
#define GLASS_SIZE	2048
#define SIM_MODULES	4

enum figure { GLASS, WRITE, CPU, OPS, FIGURES };

static struct {
	int fd, columns, rows;
	long stream_bytes;
	/* Not 0: fd is an I2C device, to be driven the way the datasheets show. */
	long clear_us;
	/* That device is a PCF8574 backpack. */
	bool backpack;
} bench;

struct message {
	char bytes[STREAM_WRITE];
	int length;
	long repeats;
	/* Each byte is a write of its own. */
	bool by_bytes;
	/* What the simulator should report as the glass afterwards. */
	char glass[GLASS_SIZE];
};

/* The datasheets' way has no escapes: a message is then pairs of a control byte and a byte. */
static void add_op(struct message *message, bool data, int byte)
{
	message->bytes[message->length++] = data ? 0x40 : 0;
	message->bytes[message->length++] = byte;
}

static void add_control(struct message *message, const char *escape, int instruction)
{
	if (bench.clear_us)
		add_op(message, false, instruction);
	else
		message->length += sprintf(message->bytes + message->length, "%s", escape);
}

static void add_byte(struct message *message, int byte)
{
	if (bench.clear_us)
		add_op(message, true, byte);
	else
		message->bytes[message->length++] = byte;
}

static void expect(struct message *message, const char *format, ...)
{
	size_t used = strlen(message->glass);
	va_list args;

	va_start(args, format);
	vsnprintf(message->glass + used, GLASS_SIZE - used, format, args);
	va_end(args);
}

static void start_row(struct message *message, int row)
{
	if (row)
		add_control(message, "\n", 0x80 + row % 2 * 0x40 + row / 2 * bench.columns);
	else
		*message->glass = '\0';
}

/* Every cell depends on @all, and one in the middle on @one as well. */
static int letter_at(int row, int column, int all, int one)
{
	return 'A' + (all + (!row && column == bench.columns / 2 ? one : 0) + row + column) % 26;
}

static void add_page(struct message *message, int all, int one)
{
	int row, column;

	for (row = 0; row < bench.rows; row++) {
		start_row(message, row);
		for (column = 0; column < bench.columns; column++) {
			add_byte(message, letter_at(row, column, all, one));
			expect(message, "%c", letter_at(row, column, all, one));
		}
		expect(message, "|");
	}
}

/* The first page, shifted left. Each of the controller's two lines is a ring of 40 cells. */
static void expect_shifted(struct message *message, int shift)
{
	int row, column;

	for (row = 0; row < bench.rows; row++) {
		char *end;

		for (column = 0; column < bench.columns; column++) {
			int at = (row / 2 * bench.columns + column + shift) % 40;
			int from_row = row % 2 + at / bench.columns * 2;

			expect(message, "%c", from_row < bench.rows ?
			       letter_at(from_row, at % bench.columns, 0, 0) : ' ');
		}
		for (end = strchr(message->glass, '\0'); end[-1] == ' '; end--)
			end[-1] = '\0';
		expect(message, "|");
	}
}

/* Redefine all eight glyphs. Run 0 puts them on the glass. */
static void add_glyphs(struct message *message, int run)
{
	char text[8];
	int slot, row;

	if (!run) {
		add_control(message, "\f", 0x01);
		for (slot = 0; slot < 8; slot++)
			add_byte(message, slot);
	}

	for (slot = 0; slot < 8; slot++) {
		sprintf(text, "\033[LG%d", slot);
		add_control(message, text, 0x40 + 8 * slot);
		for (row = 0; row < 8; row++) {
			int dots = (run + slot + row) % 32;

			if (bench.clear_us)
				add_op(message, true, dots);
			else
				message->length += sprintf(message->bytes + message->length,
							   row < 7 ? "%02x" : "%02x;", dots);
			expect(message, "%s%02x%s", row ? "" : "{", dots, row < 7 ? "" : "}");
		}
	}
	expect(message, "%.*s", bench.rows, "||||");
}

/* A page of characters that all take three bytes and a CGRAM slot: bars 1 to 7 dots high. */
static void add_graph(struct message *message, int run)
{
	int row, column, dots;

	for (row = 0; row < bench.rows; row++) {
		start_row(message, row);
		for (column = 0; column < bench.columns; column++) {
			int height = 1 + (row * bench.columns + column + run) % 7;

			message->length += sprintf(message->bytes + message->length, "\xe2\x96%c",
						   0x80 + height);
			for (dots = 8; dots; dots--)
				expect(message, "%s%s%s", dots == 8 ? "{" : "",
				       dots <= height ? "1f" : "00", dots == 1 ? "}" : "");
		}
		expect(message, "|");
	}
}

/*
 * Rows of Russian, from @first letters into the text. Which of them are drawn is the driver's
 * choice, so the glass is not known beforehand.
 */
static void add_russian(struct message *message, int first, int rows)
{
	static const wchar_t text[] =
		L"Завтра облачно, небольшой дождь. "
		L"Ветер юго-западный, днём прохладно. ";
	int row, column;

	for (row = 0; row < rows; row++) {
		start_row(message, row);
		for (column = 0; column < bench.columns; column++) {
			int ch = text[(first + row * bench.columns + column) % (COUNT(text) - 1)];

			if (ch >= 0x80)
				add_byte(message, 0xc0 | ch >> 6);
			add_byte(message, ch >= 0x80 ? 0x80 | (ch & 0x3f) : ch);
		}
	}
}

/* Whole pages, as many as fit into one write or make up the stream. */
static void add_stream(struct message *message, int run)
{
	while (message->length < STREAM_WRITE - 200 && message->length < bench.stream_bytes) {
		add_control(message, "\033[H", 0x80);
		add_page(message, run++, 0);
	}
	message->repeats = (bench.stream_bytes + message->length - 1) / message->length;
}

/* Run 0 is not timed. It brings the glass and the caches to the steady state. */
static void compose(struct message *message, const char *workload, int run)
{
	*message = (struct message){ .repeats = 1 };

	if (!strcmp(workload, "graph")) {
		add_control(message, run ? "\033[H" : "\f", 0x80);
		add_graph(message, run);
	} else if (!strcmp(workload, "russian") || !strcmp(workload, "russian-step")) {
		add_control(message, run ? "\033[H" : "\f", 0x80);
		add_russian(message, run, strcmp(workload, "russian") ? 1 : bench.rows);
	} else if (!strcmp(workload, "glyphs")) {
		add_glyphs(message, run);
	} else if (!run || !strcmp(workload, "tick") || !strcmp(workload, "same")) {
		add_control(message, "\f", 0x01);
		add_page(message, 0, !strcmp(workload, "tick") ? run : 0);
	} else if (!strcmp(workload, "page") || !strcmp(workload, "bytes")) {
		add_control(message, "\f", 0x01);
		add_page(message, run, 0);
		message->by_bytes = !strcmp(workload, "bytes");
	} else if (!strcmp(workload, "frame")) {
		add_control(message, "\033[H", 0x80);
		add_page(message, run, 0);
	} else if (!strcmp(workload, "marquee")) {
		add_control(message, "\033[LL", 0x18);
		expect_shifted(message, run);
	} else if (!strcmp(workload, "stream")) {
		add_stream(message, run);
	} else {
		die("there is no workload \"%s\"", workload);
	}
}

/*
 * One transfer for each operation, as the quickest Arduino libraries do it. From bit 0, the
 * port is RS, R/W, E, the light and the data. A change of RS takes a byte before E rises.
 */
static void write_to_backpack(const char *op)
{
	static int last_rs = -1;
	int rs = !!op[0], high = (op[1] & 0xf0) | rs, low = (op[1] << 4 & 0xf0) | rs;
	const char ports[] = { high, high | 4, high, low | 4, low };

	must_write(bench.fd, ports + (rs == last_rs), sizeof(ports) - (rs == last_rs));
	last_rs = rs;
}

static void deliver(const struct message *message)
{
	long i;

	for (i = 0; message->by_bytes && i < message->length; i++)
		must_write(bench.fd, message->bytes + i, 1);

	for (i = 0; !message->by_bytes && !bench.clear_us && i < message->repeats; i++)
		must_write(bench.fd, message->bytes, message->length);

	for (i = 0; bench.clear_us && i < message->length; i += 2) {
		if (bench.backpack)
			write_to_backpack(message->bytes + i);
		else
			must_write(bench.fd, message->bytes + i, 2);
		if (!memcmp(message->bytes + i, "\0\1", 2))
			sleep_ns(bench.clear_us * US);
	}
}

static uint32_t instructions(void)
{
	char text[32];

	load(sim_file("instructions"), text, sizeof(text));

	return strtoull(text, NULL, 10);
}

/* An instruction is a nanosecond. Returns those of the whole machine until it has settled. */
static int64_t timed(const struct message *message, int64_t *start, int64_t *end)
{
	uint32_t before = instructions();
	int64_t count;

	*start = now_ns();
	deliver(message);
	*end = now_ns();
	sleep_ns(SETTLE_NS);
	count = (uint32_t)(instructions() - before);

	/* The counter has 32 bits. Only a stream takes longer, and it is never idle. */
	return count + ((*end - *start + SETTLE_NS - count) >> 32 << 32);
}

/* Where the glass is not known beforehand, it must be as if @message came to a blank display. */
static void check_glass(const struct message *message)
{
	char glass[GLASS_SIZE];

	if (*message->glass) {
		expect_glass(message->glass);
		return;
	}

	load(sim_file("glass"), glass, sizeof(glass));
	glass[strcspn(glass, "\n")] = '\0';
	must_write(bench.fd, "\f", 1);
	await_glass();
	deliver(message);
	await_glass();
	expect_glass(glass);
}

static void measure(const struct message *message, int64_t *figures)
{
	const struct message nothing = { .length = 0 };
	int64_t start, end, idle = timed(&nothing, &start, &end);

	if (!try_store(sim_file("control"), "zero"))
		die("cannot reset the counters: %m");
	figures[CPU] = timed(message, &start, &end) - idle;
	figures[WRITE] = end - start;
	figures[OPS] = sim_stat("ops");
	figures[GLASS] = figures[OPS] ? sim_stat("done_at") - start : 0;
	if (sim_stat("broken"))
		die("a timing rule was broken: see %s", sim_file("stats"));
	check_glass(message);
}

static int compare(const void *a, const void *b)
{
	int64_t difference = *(const int64_t *)a - *(const int64_t *)b;

	return (difference > 0) - (difference < 0);
}

static void open_i2c(const char *path)
{
	static const struct message start = {
		"\0\x38\0\x0c\0\x01\0\x06", .length = 8, .repeats = 1
	};
	static const struct message nibbles = {
		"\0\x33\0\x32\0\x28\0\x0c\0\x01\0\x06", .length = 12, .repeats = 1
	};

	bench.fd = must_open(path, O_RDWR);
	if (ioctl(bench.fd, I2C_SLAVE, bench.backpack ? 0x27 : 0x3c))
		die("cannot address the display: %m");
	deliver(bench.backpack ? &nibbles : &start);
	/* A backpack starts with E high, and these libraries take no care over that. */
	if (bench.backpack && !try_store(sim_file("control"), "allow_violation=rs_hold"))
		die("cannot allow_violation the first byte: %m");
}

int run_bench(const long *numbers, char **words)
{
	int runs = strcmp(words[0], "stream") ? RUNS : 1, run, figure;
	int64_t results[FIGURES][RUNS], figures[FIGURES];
	struct message message;

	bench.columns = numbers[1];
	bench.rows = numbers[2];
	bench.stream_bytes = numbers[3];
	bench.clear_us = numbers[5];
	bench.backpack = bench.clear_us && words[6];
	if (bench.clear_us)
		open_i2c(words[4]);
	else
		bench.fd = open_display();

	compose(&message, words[0], 0);
	deliver(&message);
	sleep_ns(SETTLE_NS);
	check_glass(&message);

	for (run = 0; run < runs; run++) {
		compose(&message, words[0], run + 1);
		measure(&message, figures);
		for (figure = 0; figure < FIGURES; figure++)
			results[figure][run] = figures[figure];
	}

	for (figure = 0; figure < FIGURES; figure++) {
		qsort(results[figure], runs, sizeof(int64_t), compare);
		printf(figure == OPS ? "%lld\n" : "%lld ",
		       results[figure][runs / 2] / (figure == OPS ? 1 : US));
	}

	return 0;
}

/*
 * Write one run of a workload to the first few displays at once, the last of them first. Prints
 * the microseconds until it shows on all those that are timed, which are the first.
 */
int run_together(const long *numbers, char **words)
{
	int written = numbers[4], timed = numbers[5], fds[SIM_MODULES], i;
	int64_t start, end = 0;
	struct message message;

	if (written > SIM_MODULES)
		die("the simulator has only %d modules", SIM_MODULES);

	bench.columns = numbers[1];
	bench.rows = numbers[2];
	compose(&message, words[0], numbers[3]);
	for (i = 0; i < written; i++) {
		select_display(i);
		fds[i] = open_display();
	}

	start = now_ns();
	while (written--)
		must_write(fds[written], message.bytes, message.length);
	sleep_ns(SETTLE_NS);

	for (i = 0; i < timed; i++) {
		select_display(i);
		expect_glass(message.glass);
		if (sim_stat("done_at") < start)
			die("display %d showed that already", i);
		if (sim_stat("done_at") > end)
			end = sim_stat("done_at");
	}
	printf("%lld\n", (end - start) / US);

	return 0;
}
