/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <stdio.h>

#include "text/screen.h"
#include "unit.h"

#define GROUP		"lcd"

/*
 * Beside the link to a terminal, lcdterm keeps a FIFO with this suffix. It takes one of
 * these bytes, and has acted on it by the time that it next reads the terminal or draws.
 *
 * lcdctl holds the device until the byte has been taken, so lcdterm must not be waiting for the
 * device then. Each of them therefore has an flock() on the FIFO while it opens the device.
 */
#define CONTROL_SUFFIX	".control"
#define CONTROL_CLEAR	'c'
#define CONTROL_RESET	'r'

/* Drawing ends with this. Past the end of a row, the cursor would drop the next program's text. */
#define CURSOR_HOME	"\033[H"

#define MAX_COLUMNS	RW1063_DDRAM_SIZE
#define MAX_ROWS	(RW1063_MAX_CONTROLLERS * RW1063_MAX_CTLR_ROWS)

struct display {
	int columns, rows;
	enum rw1063_rom rom;
	/* The driver takes ROM codes, not UTF-8. */
	bool raw;
	/* There is no device, and pages are printed instead. */
	bool preview;
};

/* Bytes for the display. They go out in one write, so that no half of them is ever seen. */
struct message {
	FILE *out;
	char *bytes;
	size_t size;
	/* This may be set after message_begin(). It runs while the device is open. */
	void (*before_write)(void);
};

bool display_read(struct display *display);
void display_open(struct display *display, const char *preview_size, const char *preview_rom);
bool display_has_its_node(void);
bool display_is_online(void);
bool display_sync(void);
bool is_open_to_group(const char *path);
int watch_open(void);
void watch_check(int *fd);
noreturn void die_of_device(int error);

FILE *message_begin(struct message *message);
int message_write(struct message *message);
void message_free(struct message *message);

#endif
