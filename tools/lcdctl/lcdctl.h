/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdnoreturn.h>

#define DEVICE		"/dev/lcd"
#define SYSFS		"/sys/class/rw1063/lcd"
#define GROUP		"lcd"

/* The driver's limits: 80x1 on one controller, and four controllers of four rows. */
#define MAX_COLUMNS	80
#define MAX_ROWS	16

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))

enum exit_code {
	EXIT_OK,
	EXIT_FAULT_FOUND,
	EXIT_BAD_INPUT,
	EXIT_NO_DISPLAY,
	EXIT_BUSY,
	EXIT_NO_PERMISSION,
	EXIT_OFFLINE,
};

enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* The command line. A number that was not given is -1. */
struct options {
	char **words;
	int word_count;
	const char *file, *label, *preview;
	int row, column, delay_ms, count, bus, wait_s;
	enum align align;
	bool follow, probe;
};

struct display {
	int columns, rows;
	char rom[16];
	bool raw;
	int wait_s;
};

/* main.c */
noreturn void die(enum exit_code code, const char *format, ...);
int parse_number(const char *what, const char *text, int low, int high);

/* device.c */
bool read_text(char *text, size_t size, const char *path_format, ...);
void display_open(struct display *display, const struct options *options);
int display_row(const struct display *display, const struct options *options);
FILE *display_begin(void);
int display_send(const struct display *display, FILE *message);
void sleep_ms(int ms);

/* reader.c: bytes, however they were saved, to characters */
#define END_OF_TEXT	UINT32_MAX

struct reader {
	const char *name;
	int fd;
	bool at_end, after_cr;
	/* Bytes in a code unit: 0 until that is known, then 1, 2 or 4. */
	int unit;
	bool big_endian;
	unsigned char buffer[4096];
	const unsigned char *next, *end;
	/* Called before each read, which may block; false ends the text there. */
	bool (*before_read)(void *context);
	void *context;
};

void reader_from_string(struct reader *reader, const char *text);
void reader_from_file(struct reader *reader, const char *path);
void reader_from_options(struct reader *reader, const struct options *options);
uint32_t reader_next(struct reader *reader);

/* escapes.c */
uint32_t next_plain(struct reader *reader);

/* line.c: a row's worth of characters */
#define MAX_ACCENTS	2

struct line {
	uint32_t chars[MAX_COLUMNS * (1 + MAX_ACCENTS)];
	int length, width;
};

int char_width(const struct display *display, uint32_t ch);
bool line_add(struct line *line, const struct display *display, uint32_t ch);
void line_trim(struct line *line);
void line_print(FILE *out, const struct line *line, const struct display *display, int indent);
void line_draw(FILE *out, const struct line *line, const struct display *display, int row,
	       int indent);
void print_rule(int columns);

/* The commands. */
int command_show(const struct options *options);
int command_marquee(const struct options *options);
int command_bar(const struct options *options);
int command_glyph(const struct options *options);
int command_backlight(const struct options *options);
int command_clear(const struct options *options);
int command_status(const struct options *options);
int command_test(const struct options *options);
int command_doctor(const struct options *options);

#endif
