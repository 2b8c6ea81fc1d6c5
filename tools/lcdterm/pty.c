// SPDX-License-Identifier: GPL-2.0
/* The pseudo-terminal, the command that runs on it, and the keyboard. */
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "pty.h"

/* libvterm emulates an xterm, and every system has a terminfo entry for that. */
#define TERMINAL_TYPE	"xterm"

/* What a shell exits with for a command that it cannot run, and for one that it cannot find. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

static struct termios keyboard_modes;

/* The kernel signals the command only if the size is a new one. */
void pty_resize(const struct pty *pty, const struct display *display)
{
	struct winsize size = { .ws_row = display->rows, .ws_col = display->columns };

	ioctl(pty->master, TIOCSWINSZ, &size);
}

void pty_open(struct pty *pty, const struct display *display)
{
	struct termios modes;

	pty->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (pty->master < 0 || unlockpt(pty->master) ||
	    ptsname_r(pty->master, pty->path, sizeof(pty->path)))
		die(EXIT_NO_DISPLAY, "cannot make a pseudo-terminal: %m");

	pty->slave = open(pty->path, O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (pty->slave < 0 || tcgetattr(pty->slave, &modes))
		die(EXIT_NO_DISPLAY, "cannot open %s: %m", pty->path);

	modes.c_iflag |= IUTF8;
	tcsetattr(pty->slave, TCSANOW, &modes);
	pty_resize(pty, display);
}

/* For input that nobody is typing, which would otherwise show once more than it should. */
void pty_stop_echo(const struct pty *pty)
{
	struct termios modes;

	if (!tcgetattr(pty->slave, &modes)) {
		modes.c_lflag &= ~ECHO;
		tcsetattr(pty->slave, TCSANOW, &modes);
	}
}

/* Give the terminal to the display's group, and make @link lead to it. */
void pty_publish(const struct pty *pty, const char *link)
{
	struct stat status;

	if (stat(DEVICE, &status) || fchown(pty->slave, -1, status.st_gid) ||
	    fchmod(pty->slave, 0660))
		die(EXIT_NO_PERMISSION, "cannot give %s to the group of " DEVICE ": %m", pty->path);

	/* A link from an earlier run is replaced, but nothing else is. */
	if (!lstat(link, &status) && S_ISLNK(status.st_mode))
		unlink(link);
	if (symlink(pty->path, link))
		die(EXIT_BAD_INPUT, "cannot make the link %s: %m", link);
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

static void keyboard_give_back(void)
{
	tcsetattr(STDIN_FILENO, TCSANOW, &keyboard_modes);
}

/* Pass each key on as it is typed, Ctrl-C too, until the program exits. */
void keyboard_take(void)
{
	struct termios modes;

	if (tcgetattr(STDIN_FILENO, &keyboard_modes))
		return;

	modes = keyboard_modes;
	cfmakeraw(&modes);
	modes.c_oflag = keyboard_modes.c_oflag;
	atexit(keyboard_give_back);
	tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}
