// SPDX-License-Identifier: GPL-2.0
/* What makes a terminal a service: its link, its FIFO for lcdctl, and outliving a restart. */
#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "service.h"
#include "systemd.h"

/*
 * The terminal's mode, for the display's group. No login's terminal has it, so it also tells
 * ours.
 */
#define SHARED_MODE	0660

#define PTY_PREFIX	"/dev/pts/"

/*
 * The silence after which a write is taken to have ended. The parts of one write come far closer
 * together than this.
 */
#define SILENCE_MS	100

/*
 * Whether the link is in the service's own folder. systemd makes this folder for us alone. Root
 * can write there before the link has been made.
 */
static bool is_in_own_folder(const char *link)
{
	const char *folder = getenv("RUNTIME_DIRECTORY"), *name = strrchr(link, '/');

	return folder && name == link + strlen(folder) && !strncmp(link, folder, name - link);
}

/* Exits if @link is in use. This comes before the new terminal, which a stale link may lead to. */
void service_check_link(struct service *service, const char *link)
{
	struct stat status;

	if (!lstat(link, &status) && !S_ISLNK(status.st_mode) &&
	    !(S_ISREG(status.st_mode) && is_in_own_folder(link)))
		die(EXIT_BAD_INPUT, "%s exists, and is not a link", link);
	if (!stat(link, &status) && status.st_mode == (S_IFCHR | SHARED_MODE))
		die(EXIT_BAD_INPUT,
		    "%s is being served already: stop that first, or use another name", link);

	service->link = link;
	if (readlink(link, service->old_target, sizeof(service->old_target) - 1) > 0 &&
	    !strncmp(service->old_target, PTY_PREFIX, strlen(PTY_PREFIX)))
		*service->old_target = '\0';
}

static void share(int fd, const char *path)
{
	struct stat device;

	if (stat(unit.device, &device) || fchown(fd, -1, device.st_gid) || fchmod(fd, SHARED_MODE))
		die(EXIT_NO_PERMISSION, "cannot give %s to the group of %s: %m", path,
		    unit.device);
}

/*
 * Make and open the FIFO for lcdctl. It is opened for writing too, so that it does not report an
 * end when lcdctl closes it.
 */
static void open_control(struct service *service)
{
	char *path = service->control_path;
	struct stat status;

	snprintf(path, sizeof(service->control_path), "%s" CONTROL_SUFFIX, service->link);
	if (!lstat(path, &status) && S_ISFIFO(status.st_mode))
		unlink(path);

	service->control = mkfifo(path, 0600) ? -1 : open(path, O_RDWR | O_NONBLOCK | O_CLOEXEC);
	if (service->control < 0)
		die(EXIT_BAD_INPUT, "cannot make %s: %m", path);
	share(service->control, path);
}

/* Change to the terminal from before a restart, if there is one. */
static bool take_over(struct pty *pty)
{
	int master = systemd_stored_fd(), off = 0;
	struct pty stored = { 0 };

	if (master < 0)
		return false;
	if (!pty_adopt(&stored, master)) {
		close(master);
		return false;
	}

	/* Version 1.2 leaves it in packet mode. */
	ioctl(master, TIOCPKT, &off);
	pty_close(pty);
	*pty = stored;

	return true;
}

static void show_file(struct terminal *terminal, int fd)
{
	char text[4096];
	ssize_t size;

	terminal->filter.line_feed.needs_return = true;
	while ((size = read(fd, text, sizeof(text))) > 0)
		terminal_feed(terminal, text, size);
	close(fd);
}

/* The name never goes missing, as root's next write would make a plain file of it. */
static void make_link(struct service *service)
{
	const char *target = service->pty->path;
	char new_link[PATH_MAX];
	int file;

	if (!symlink(target, service->link))
		return;

	file = open(service->link, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC);
	snprintf(new_link, sizeof(new_link), "%s.%d", service->link, getpid());
	if (symlink(target, new_link) || rename(new_link, service->link))
		die(EXIT_BAD_INPUT, "cannot make the link %s: %m", service->link);
	if (file >= 0)
		show_file(service->terminal, file);
}

static void publish(struct service *service, bool is_new)
{
	if (is_new) {
		share(service->pty->slave, service->pty->path);
		systemd_store(service->pty->master);
	}
	tty_restore_watch(&service->restore);
	make_link(service);
}

void service_open(struct service *service, struct pty *pty, struct terminal *terminal)
{
	service->pty = pty;
	service->terminal = terminal;
	tty_restore_open(&service->restore, pty, &terminal->display);
	open_control(service);
	publish(service, !take_over(pty));
	pty_resize(pty, &terminal->display);
	systemd_ready();
}

/*
 * systemd gives a unit's TTYPath to root:tty when the unit ends, and we have no right to take
 * it back. Nobody has the terminal open, so a new one loses nothing.
 */
static void replace_if_lost(struct service *service)
{
	struct pty *pty = service->pty, old = *pty;

	if (pty->slave >= 0 && is_open_to_group(pty->path))
		return;

	pty_open(pty, &service->terminal->display);
	publish(service, true);
	pty_close(&old);
}

/* Take a batch of the writers' output, and tidy up after those that have gone. */
void service_read(struct service *service)
{
	static char batch[BATCH_SIZE];
	struct tty_restore *restore = &service->restore;
	struct terminal *terminal = service->terminal;
	struct line_feed *feed = &terminal->filter.line_feed;
	long long now = now_ms();
	tcflag_t output;
	bool checking;
	size_t size;

	/* Beside a program that stays, a writer that has gone may have left a sequence open. */
	if (restore->closed_ms >= service->input_ms && now - service->input_ms > SILENCE_MS)
		terminal_end_input(terminal);

	checking = tty_restore_begin(restore);
	size = pty_read(service->pty, batch, sizeof(batch));
	output = pty_output_modes(service->pty);
	if (checking)
		tty_restore_finish(restore);
	if (size)
		service->input_ms = now;

	/* One program's raw mode is everybody's here. ncurses clears only ONLCR. */
	feed->ends_lines = output != OPOST;
	feed->needs_return = feed->ends_lines;
	terminal_feed(terminal, batch, size);

	if (service->pty->is_unused) {
		terminal_restore_modes(terminal);
		replace_if_lost(service);
	}
}

/* Take one request from the FIFO. All that was written before it must have been read. */
void service_obey(struct service *service)
{
	char request;

	if (read(service->control, &request, 1) != 1 ||
	    (request != CONTROL_CLEAR && request != CONTROL_RESET))
		return;

	terminal_forget(service->terminal, request == CONTROL_RESET);
	if (request == CONTROL_RESET)
		tty_restore_all(&service->restore);
}

void service_close(struct service *service)
{
	/* The next run could not open a terminal that is exclusive. */
	ioctl(service->pty->slave, TIOCNXCL);

	unlink(service->control_path);
	unlink(service->link);
	if (*service->old_target && symlink(service->old_target, service->link))
		complain("cannot put the link %s back: %m", service->link);
}
