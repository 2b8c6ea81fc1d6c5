// SPDX-License-Identifier: GPL-2.0
/* The event loop: bytes from the pseudo-terminal to the display, and keys the other way. */
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include "mirror.h"
#include "pty.h"
#include "session.h"

/* How often to try again while another program holds the display, and while it is gone. */
#define BUSY_RETRY_MS		20
#define GONE_RETRY_MS		500
/* At its end, a command's last screen waits as long for the display as lcdctl does. */
#define LAST_DRAW_MS		2000

/* What a shell adds to the number of the signal that ended a command. */
#define SIGNAL_STATUS		128

struct session {
	struct terminal terminal;
	struct mirror mirror;
	struct pty pty;
	int signals;
	/* The command, or 0 for the service. */
	pid_t child;
	/* Standard input until its end, then -1. */
	int keyboard;
	/* Keys that the command has yet to take. */
	char keys[256];
	size_t key_count;
};

static void session_open(struct session *session, const struct display *display, bool has_keyboard)
{
	static const int handled[] = { SIGCHLD, SIGHUP, SIGINT, SIGQUIT, SIGTERM };
	sigset_t set;
	size_t i;

	sigemptyset(&set);
	for (i = 0; i < ARRAY_SIZE(handled); i++)
		sigaddset(&set, handled[i]);
	/* If this is ignored, as a parent may have left it, the command's status is lost. */
	signal(SIGCHLD, SIG_DFL);
	sigprocmask(SIG_BLOCK, &set, NULL);
	session->signals = signalfd(-1, &set, SFD_CLOEXEC);
	if (session->signals < 0)
		die(EXIT_BAD_INPUT, "cannot wait for signals: %m");

	session->keyboard = -1;
	session->mirror.state_fd = -1;
	if (!display->preview)
		mirror_open(&session->mirror);
	terminal_open(&session->terminal, display, has_keyboard);
	pty_open(&session->pty, display);
}

/* Take what the programs have written. Returns whether there may be more. */
static bool read_output(struct session *session)
{
	static char batch[BATCH_SIZE];
	size_t size = 0;
	ssize_t got;

	while (size < sizeof(batch) &&
	       (got = read(session->pty.master, batch + size, sizeof(batch) - size)) > 0)
		size += got;
	terminal_feed(&session->terminal, batch, size);

	return size == sizeof(batch);
}

/* The end of a pipe or a file is passed on as Ctrl-D: one ends a last line, and one the input. */
static void read_keys(struct session *session)
{
	ssize_t got = read(session->keyboard, session->keys, sizeof(session->keys));

	if (got > 0) {
		session->key_count = got;
	} else if (!got || errno != EAGAIN) {
		session->keyboard = -1;
		session->key_count = 2;
		memset(session->keys, CEOF, session->key_count);
	}
}

static void write_keys(struct session *session)
{
	ssize_t taken = write(session->pty.master, session->keys, session->key_count);

	if (taken > 0) {
		session->key_count -= taken;
		memmove(session->keys, session->keys + taken, session->key_count);
	}
}

/* Returns the exit status if the session is over, or else -1. */
static int handle_signal(struct session *session)
{
	struct signalfd_siginfo info;
	int status;

	if (read(session->signals, &info, sizeof(info)) != sizeof(info))
		return -1;
	if (!session->child)
		return info.ssi_signo == SIGCHLD ? -1 : EXIT_OK;

	if (info.ssi_signo != SIGCHLD)
		kill(-session->child, info.ssi_signo);
	if (waitpid(session->child, &status, WNOHANG) != session->child)
		return -1;

	return WIFEXITED(status) ? WEXITSTATUS(status) : SIGNAL_STATUS + WTERMSIG(status);
}

/* Returns the timeout for poll(), which is none unless the draw has to be tried again. */
static int draw(struct session *session)
{
	struct terminal *terminal = &session->terminal;
	int error;

	if (terminal->display.preview)
		return -1;

	error = mirror_draw(&session->mirror, terminal);

	return !error ? -1 : error == EBUSY ? BUSY_RETRY_MS : GONE_RETRY_MS;
}

static int session_run(struct session *session)
{
	enum { SIGNALS, MASTER, KEYBOARD, STATE };
	int status = -1;

	while (status < 0) {
		short keys_out = session->key_count ? POLLOUT : 0;
		int timeout = draw(session);
		struct pollfd files[] = {
			[SIGNALS] = { session->signals, POLLIN },
			[MASTER] = { session->pty.master, POLLIN | keys_out },
			[KEYBOARD] = { session->key_count ? -1 : session->keyboard, POLLIN },
			[STATE] = { session->mirror.state_fd, POLLPRI },
		};

		poll(files, ARRAY_SIZE(files), timeout);
		if (files[STATE].revents)
			mirror_check(&session->mirror);
		if (mirror_reattach(&session->mirror, &session->terminal))
			pty_resize(&session->pty, &session->terminal.display);
		if (files[MASTER].revents & POLLIN)
			read_output(session);
		if (files[MASTER].revents & POLLOUT)
			write_keys(session);
		if (files[KEYBOARD].revents)
			read_keys(session);
		if (files[SIGNALS].revents)
			status = handle_signal(session);
	}

	return status;
}

static void draw_last(struct session *session)
{
	struct terminal *terminal = &session->terminal;
	int tries = LAST_DRAW_MS / BUSY_RETRY_MS, error;

	terminal->view.cursor_visible = false;
	if (terminal->display.preview) {
		grid_preview(&terminal->view.grid, &terminal->display);
		return;
	}

	while ((error = mirror_draw(&session->mirror, terminal)) == EBUSY && tries--)
		sleep_ms(BUSY_RETRY_MS);
	if (error)
		complain("the last screen was not shown (%s): run lcdctl doctor", strerror(error));
}

/* Returns the command's exit status. */
int run_command(const struct display *display, char **command)
{
	static struct session session;
	/* A job in the background would be stopped if it touched the keyboard. */
	bool has_keyboard = tcgetpgrp(STDIN_FILENO) == getpgrp();
	bool is_terminal = isatty(STDIN_FILENO);
	int status;

	session_open(&session, display, has_keyboard);
	session.terminal.answer_fd = session.pty.master;
	if (has_keyboard)
		keyboard_take();
	if (has_keyboard || !is_terminal)
		session.keyboard = STDIN_FILENO;
	if (!is_terminal)
		pty_stop_echo(&session.pty);

	session.child = pty_run(&session.pty, command);
	status = session_run(&session);

	/* The terminal holds little over one batch. Any more is from a process left behind. */
	if (read_output(&session))
		read_output(&session);
	draw_last(&session);

	return status;
}

/* Keep a terminal at @link, until a signal comes. */
int run_service(const struct display *display, const char *link)
{
	static struct session session;
	int status;

	session_open(&session, display, false);
	pty_publish(&session.pty, link);
	status = session_run(&session);
	unlink(link);

	return status;
}
