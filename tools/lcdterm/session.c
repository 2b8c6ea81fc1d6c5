// SPDX-License-Identifier: GPL-2.0
/* The event loop: bytes from the pseudo-terminal to the display, and keys the other way. */
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/param.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "keys.h"
#include "mirror.h"
#include "service.h"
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
	/* One of these two is set. */
	pid_t child;
	struct service *service;
	struct keys keys;
};

static void session_open(struct session *session, const struct display *display, bool latin1,
			 bool keyboard)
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

	session->keys.fd = -1;
	session->mirror.state_fd = -1;
	if (!display->preview)
		mirror_open(&session->mirror);
	terminal_open(&session->terminal, display, keyboard);
	session->terminal.filter.latin1 = latin1;
	pty_open(&session->pty, display);
}

/* Take a batch of what the programs have written. */
static void read_output(struct session *session)
{
	static char batch[BATCH_SIZE];
	struct terminal *terminal = &session->terminal;
	size_t size;

	if (session->service) {
		service_read(session->service);
		return;
	}

	size = pty_read(&session->pty, batch, sizeof(batch));
	terminal->filter.line_feed.ends_lines = pty_output_modes(&session->pty) == (OPOST | ONLCR);
	terminal_feed(terminal, batch, size);
}

/* The terminal holds little over one batch. Any more was written after this began. */
static void read_all_output(struct session *session)
{
	read_output(session);
	read_output(session);
}

static void serve_lcdctl(struct session *session)
{
	read_all_output(session);
	service_obey(session->service);
	mirror_accept_cursor(&session->mirror, &session->terminal.view);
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
	const struct service *service = session->service;
	int error;

	if (terminal->display.preview)
		return -1;
	/* See CONTROL_SUFFIX. */
	if (service && flock(service->control, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK)
		return BUSY_RETRY_MS;

	error = mirror_draw(&session->mirror, terminal);
	if (service)
		flock(service->control, LOCK_UN);

	return !error ? -1 : error == EBUSY ? BUSY_RETRY_MS : GONE_RETRY_MS;
}

static int session_run(struct session *session)
{
	enum { SIGNALS, MASTER, KEYBOARD, STATE, CLOSES, CONTROL };
	struct service *service = session->service;
	struct keys *keys = &session->keys;
	int status = -1;

	while (status < 0) {
		unsigned int retry_ms = draw(session);
		unsigned int check_ms = service ? tty_restore_timeout(&service->restore) : -1;
		struct pollfd files[] = {
			[SIGNALS] = { session->signals, POLLIN },
			[MASTER] = { session->pty.master, POLLIN | (keys->count ? POLLOUT : 0) },
			[KEYBOARD] = { keys->count ? -1 : keys->fd, POLLIN },
			[STATE] = { session->mirror.state_fd, POLLPRI },
			[CLOSES] = { service ? service->restore.events : -1, POLLIN },
			[CONTROL] = { service ? service->control : -1, POLLIN },
		};

		/* Without its sign, the -1 for no timeout is the longest. */
		poll(files, ARRAY_SIZE(files), MIN(retry_ms, check_ms));
		if (files[STATE].revents)
			watch_check(&session->mirror.state_fd);
		if (mirror_reattach(&session->mirror, &session->terminal))
			pty_resize(&session->pty, &session->terminal.display);
		if (service || files[MASTER].revents & POLLIN)
			read_output(session);
		if (files[CONTROL].revents)
			serve_lcdctl(session);
		if (files[MASTER].revents & POLLOUT)
			keys_write(keys, &session->pty);
		if (files[KEYBOARD].revents)
			keys_read(keys, &session->pty);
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
int run_command(const struct display *display, bool latin1, char **command)
{
	static struct session session;
	int status;

	session_open(&session, display, latin1, has_keyboard());
	session.terminal.answer_fd = session.pty.master;
	keys_open(&session.keys, &session.pty);

	session.child = pty_run(&session.pty, command);
	status = session_run(&session);
	read_all_output(&session);
	terminal_end_input(&session.terminal);
	draw_last(&session);

	return status;
}

/* Keep a terminal at @link, until a signal comes. */
int run_service(const struct display *display, bool latin1, const char *link)
{
	static struct session session;
	static struct service service;
	int status;

	service_check_link(&service, link);
	session_open(&session, display, latin1, false);
	session.service = &service;
	service_open(&service, &session.pty, &session.terminal);
	status = session_run(&session);
	service_close(&service);

	return status;
}
