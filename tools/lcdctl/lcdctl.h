/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_H
#define LCDCTL_H

#include "grid.h"

/*
 * How long to wait for a new display's permissions. udev gives a new display to its group a
 * moment after it has appeared.
 */
#define UDEV_MS	5000

struct description;

enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* The command line. A number that was not given is -1. */
struct options {
	char **words;
	int word_count;
	const char *file, *label, *preview, *rom, *encoding, *color;
	int row, column, width, height, delay_ms, pause_ms, count, bus, wait_s, level, unit;
	enum align align;
	bool follow, no_wrap, pages, probe, json, yes, dry_run;
};

/* The part of the display that a command draws in. */
struct field {
	const struct options *options;
	struct display display;
	int top, left, width, height;
	/* A command that runs on outlasts a display that is busy or goes, and watches it. */
	bool lasting;
	int watch;
};

enum wake { WAKE_INPUT, WAKE_TIME, WAKE_REDRAW };

/* field.c */
void field_open(struct field *field, const struct options *options);
int string_to_cells(u16 *cells, int limit, const char *text, const struct field *field);
void field_put(const struct field *field, struct grid *grid, int row, const u16 *cells, int count);
int field_show(const struct field *field, const struct grid *grid, bool clear);
void field_make_lasting(struct field *field);
enum wake field_wait(struct field *field, int fd, int timeout_ms);

/* send.c */
int send_lasting(struct message *message, const struct options *options);
int send_fixed(const struct options *options, const char *bytes);
int send_message(struct message *message, const struct options *options);

/* wait.c */
bool await_display(long long limit_ms);
long long time_to_wait_ms(const struct options *options, int default_s);
void await_described_display(const struct options *options);
void open_display(struct display *display, const struct options *options);
int wait_at_boot(void);

/* pages.c */
int show_pages(const struct options *options);

/* test.c */
extern const char * const rom_test_signs[RW1063_ROM_COUNT];
int show_pattern(const struct options *options);

/* wiring/wiring.c */
bool print_wiring(const struct description *display);

/* The commands. */
int command_show(const struct options *options);
int command_marquee(const struct options *options);
int command_bar(const struct options *options);
int command_big(const struct options *options);
int command_glyph(const struct options *options);
int command_backlight(const struct options *options);
int command_clear(const struct options *options);
int command_reset(const struct options *options);
int command_status(const struct options *options);
int command_test(const struct options *options);
int command_wiring(const struct options *options);
int command_setup(const struct options *options);
int command_doctor(const struct options *options);

#endif
