// SPDX-License-Identifier: GPL-2.0
/* Passes the keyboard, or whatever else is on standard input, to the command. */
#include <errno.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "keys.h"

/* Ctrl-D and Ctrl-V. */
#define END_OF_FILE	0x04
#define LITERAL_NEXT	0x16

static struct termios keyboard_modes;

/* A job in the background would be stopped if it touched the keyboard. */
bool has_keyboard(void)
{
	return tcgetpgrp(STDIN_FILENO) == getpgrp();
}

static void give_keyboard_back(void)
{
	tcsetattr(STDIN_FILENO, TCSANOW, &keyboard_modes);
}

/* Pass each key on as it is typed, Ctrl-C too, until the program exits. */
static void take_keyboard(void)
{
	struct termios modes;

	if (tcgetattr(STDIN_FILENO, &keyboard_modes))
		return;

	modes = keyboard_modes;
	cfmakeraw(&modes);
	modes.c_oflag = keyboard_modes.c_oflag;
	atexit(give_keyboard_back);
	tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

/*
 * Input that nobody is typing is neither shown nor edited. The terminal stays in line
 * mode all the same, because only there can it tell the command of the input's end.
 */
static void stop_editing(const struct pty *pty)
{
	static const int editing[] = { VERASE, VKILL, VWERASE, VREPRINT };
	struct termios modes;
	size_t i;

	if (tcgetattr(pty->slave, &modes))
		return;

	modes.c_iflag &= ~(ICRNL | IXON);
	modes.c_lflag &= ~(ECHO | ISIG);
	for (i = 0; i < ARRAY_SIZE(editing); i++)
		modes.c_cc[editing[i]] = _POSIX_VDISABLE;
	tcsetattr(pty->slave, TCSANOW, &modes);
}

void keys_open(struct keys *keys, const struct pty *pty)
{
	keys->piped = !isatty(STDIN_FILENO);
	keys->fd = keys->piped || has_keyboard() ? STDIN_FILENO : -1;

	if (keys->piped)
		stop_editing(pty);
	else if (has_keyboard())
		take_keyboard();
}

/*
 * In line mode, Ctrl-D hands over a line that has no end, so that no line outgrows the
 * kernel's 4095 bytes. Where there is nothing to hand over, it is the end of the input.
 */
void keys_read(struct keys *keys, const struct pty *pty)
{
	char bytes[KEYS_AT_ONCE];
	ssize_t i, got = read(keys->fd, bytes, sizeof(bytes));
	struct termios modes;
	bool by_lines = keys->piped && !tcgetattr(pty->slave, &modes) && modes.c_lflag & ICANON;

	if (got < 0 && errno == EAGAIN)
		return;
	if (got <= 0)
		keys->fd = -1;

	for (i = 0; i < got; i++) {
		if (by_lines && (bytes[i] == END_OF_FILE || bytes[i] == LITERAL_NEXT))
			keys->bytes[keys->count++] = LITERAL_NEXT;
		keys->bytes[keys->count++] = bytes[i];
	}
	if (got <= 0 || (by_lines && bytes[got - 1] != '\n'))
		keys->bytes[keys->count++] = END_OF_FILE;
}

void keys_write(struct keys *keys, const struct pty *pty)
{
	ssize_t taken = write(pty->master, keys->bytes, keys->count);

	if (taken > 0) {
		keys->count -= taken;
		memmove(keys->bytes, keys->bytes + taken, keys->count);
	}
}
