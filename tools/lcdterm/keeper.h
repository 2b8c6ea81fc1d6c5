/* SPDX-License-Identifier: GPL-2.0 */
#ifndef KEEPER_H
#define KEEPER_H

#include <sys/ioctl.h>
#include <termios.h>

#include "pty.h"
#include "terminal.h"

/* With more programs than this that have each changed something, the last share an entry. */
#define MAX_CHANGES	16

/* All that a writer can leave behind to spoil the next one's text. */
struct shared_modes {
	struct termios termios;
	struct winsize size;
	int discipline, exclusive;
	bool stopped, unfinished;
	struct text_modes text;
};

struct keeper {
	struct pty *pty;
	struct terminal *terminal;
	/* The inotify instance, its watch on the terminal, and that on its folder, or -1. */
	int events, file_watch, folder_watch;
	/* How many hold the terminal, and since the last update the most, and the fewest. */
	int holders, most, fewest;
	/* The updates that have been put off, because more was still coming. */
	int put_off;
	struct shared_modes initial, current;
	/* The modes from before a change that was made while that many held the terminal. */
	struct {
		int holders;
		struct shared_modes before;
	} changes[MAX_CHANGES];
	int change_count;
};

void keeper_open(struct keeper *keeper, struct pty *pty, struct terminal *terminal);
void keeper_start(struct keeper *keeper, bool is_held);
bool keeper_count(struct keeper *keeper);
void keeper_update(struct keeper *keeper, bool more_is_coming);
void keeper_reset(struct keeper *keeper);

#endif
