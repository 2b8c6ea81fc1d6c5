// SPDX-License-Identifier: GPL-2.0
/* The pseudo-terminal, and the command that runs on it. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include "pty.h"

/* libvterm emulates an xterm, and every system has a terminfo entry for that. */
#define TERMINAL_TYPE	"xterm"

/* What a shell exits with for a command that it cannot run, and for one that it cannot find. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

/* The kernel signals the command only if the size is a new one. */
void pty_resize(const struct pty *pty, const struct display *display)
{
	struct winsize size = { .ws_row = display->rows, .ws_col = display->columns };

	ioctl(pty->master, TIOCSWINSZ, &size);
}

/* Open the slave of @master. Sets errno if it fails. */
bool pty_adopt(struct pty *pty, int master)
{
	pty->master = master;
	if (ptsname_r(master, pty->path, sizeof(pty->path)))
		return false;

	pty->slave = open(pty->path, O_RDWR | O_NOCTTY | O_CLOEXEC);

	return pty->slave >= 0;
}

void pty_open(struct pty *pty, const struct display *display)
{
	int master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	struct termios modes;

	if (master < 0 || unlockpt(master) || !pty_adopt(pty, master) ||
	    tcgetattr(pty->slave, &modes))
		die(EXIT_NO_DISPLAY, "cannot make a pseudo-terminal: %m");

	modes.c_iflag |= IUTF8;
	tcsetattr(pty->slave, TCSANOW, &modes);
	pty_resize(pty, display);
}

void pty_close(const struct pty *pty)
{
	close(pty->slave);
	close(pty->master);
}

/* Read what the programs have written, until there is no more or @bytes is full. */
size_t pty_read(struct pty *pty, char *bytes, size_t room)
{
	size_t size = 0;
	ssize_t got = 0;

	while (size < room && (got = read(pty->master, bytes + size, room - size)) > 0)
		size += got;
	pty->is_unused = got < 0 && errno == EIO;

	return size;
}

/* With both OPOST and ONLCR, the kernel puts a carriage return before each line feed. */
tcflag_t pty_output_modes(const struct pty *pty)
{
	struct termios modes;

	return tcgetattr(pty->master, &modes) ? OPOST | ONLCR : modes.c_oflag & (OPOST | ONLCR);
}

pid_t pty_run(const struct pty *pty, char **command)
{
	pid_t child = fork();
	int fd, errors;
	sigset_t none;

	if (child < 0)
		die(EXIT_BAD_INPUT, "cannot start %s: %m", *command);
	if (child)
		return child;

	sigemptyset(&none);
	sigprocmask(SIG_SETMASK, &none, NULL);
	setsid();
	ioctl(pty->slave, TIOCSCTTY, 0);
	errors = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		dup2(pty->slave, fd);

	/* If these two were inherited, they would override the terminal's own size. */
	unsetenv("LINES");
	unsetenv("COLUMNS");
	setenv("TERM", TERMINAL_TYPE, true);
	execvp(*command, command);

	dup2(errors, STDERR_FILENO);
	complain("cannot run %s: %m", *command);
	_exit(errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN);
}
