// SPDX-License-Identifier: GPL-2.0
/* What makes a terminal a service: its link, its FIFO for lcdctl, and outliving a restart. */
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "service.h"
#include "systemd.h"

/* For the display's group. No login's terminal has this mode, so it also tells ours. */
#define SHARED_MODE	0660

#define PTY_PREFIX	"/dev/pts/"

/* Exits if @link is in use. This comes before the new terminal, which a stale link may lead to. */
void service_check_link(struct service *service, const char *link)
{
	struct stat status;

	if (!lstat(link, &status) && !S_ISLNK(status.st_mode))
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

	if (stat(DEVICE, &device) || fchown(fd, -1, device.st_gid) || fchmod(fd, SHARED_MODE))
		die(EXIT_NO_PERMISSION, "cannot give %s to the group of " DEVICE ": %m", path);
}

/* It is opened for writing too, so that it does not report an end when lcdctl closes it. */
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

/* Change to the terminal from before a restart. Returns whether a program holds it. */
static bool take_over(struct pty *pty)
{
	struct pollfd master = { .fd = systemd_stored_fd(), .events = POLLIN };
	struct pty stored = { 0 };

	if (master.fd >= 0 && poll(&master, 1, 0) >= 0 && pty_adopt(&stored, master.fd)) {
		close(pty->slave);
		close(pty->master);
		*pty = stored;
		return !(master.revents & POLLHUP);
	}

	if (master.fd >= 0)
		close(master.fd);
	share(pty->slave, pty->path);
	systemd_store(pty->master);

	return false;
}

void service_open(struct service *service, struct pty *pty, struct terminal *terminal)
{
	keeper_open(&service->keeper, pty, terminal);
	keeper_start(&service->keeper, take_over(pty));
	pty_resize(pty, &terminal->display);
	open_control(service);

	unlink(service->link);
	if (symlink(pty->path, service->link))
		die(EXIT_BAD_INPUT, "cannot make the link %s: %m", service->link);
	systemd_ready();
}

/* Take one request from the FIFO. All that was written before it must have been read. */
void service_obey(struct service *service)
{
	char request;

	if (read(service->control, &request, 1) != 1 ||
	    (request != CONTROL_CLEAR && request != CONTROL_RESET))
		return;

	terminal_forget(service->keeper.terminal, request == CONTROL_RESET);
	if (request == CONTROL_RESET)
		keeper_reset(&service->keeper);
}

void service_close(struct service *service)
{
	/* The next run could not open a terminal that is exclusive. */
	ioctl(service->keeper.pty->slave, TIOCNXCL);

	unlink(service->control_path);
	unlink(service->link);
	if (*service->old_target && symlink(service->old_target, service->link))
		complain("cannot put the link %s back: %m", service->link);
}
