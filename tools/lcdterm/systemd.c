// SPDX-License-Identifier: GPL-2.0
/*
 * Tells systemd that the service is ready, and has it keep the terminal over a restart.
 * The protocols are those of sd_notify(3) and sd_listen_fds(3). Without systemd, nothing happens.
 */
#include <fcntl.h>
#include <stdalign.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "systemd.h"

#define FIRST_PASSED_FD	3

/* @fd goes with the message, unless it is -1. */
static void notify(const char *text, int fd)
{
	alignas(sizeof(size_t)) char control[CMSG_SPACE(sizeof(fd))] = { 0 };
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	struct iovec part = { (char *)text, strlen(text) };
	struct msghdr message = { .msg_name = &address, .msg_iov = &part, .msg_iovlen = 1 };
	struct cmsghdr *header = (struct cmsghdr *)control;
	const char *path = getenv("NOTIFY_SOCKET");
	int manager;

	if (!path || strlen(path) >= sizeof(address.sun_path))
		return;

	/* A name that starts with "@" is in the abstract namespace. */
	memcpy(address.sun_path, path, strlen(path));
	if (*path == '@')
		address.sun_path[0] = '\0';
	message.msg_namelen = sizeof(address.sun_family) + strlen(path);

	if (fd >= 0) {
		header->cmsg_len = CMSG_LEN(sizeof(fd));
		header->cmsg_level = SOL_SOCKET;
		header->cmsg_type = SCM_RIGHTS;
		memcpy(CMSG_DATA(header), &fd, sizeof(fd));
		message.msg_control = control;
		message.msg_controllen = sizeof(control);
	}

	manager = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	sendmsg(manager, &message, MSG_NOSIGNAL);
	close(manager);
}

/* The file that the service stored before it was restarted, or -1. */
int systemd_stored_fd(void)
{
	const char *pid = getenv("LISTEN_PID"), *count = getenv("LISTEN_FDS");

	if (!pid || atoi(pid) != getpid() || !count || atoi(count) < 1)
		return -1;

	/* systemd has set the file's blocking mode as the unit says. */
	fcntl(FIRST_PASSED_FD, F_SETFL, O_NONBLOCK);

	return FIRST_PASSED_FD;
}

/* Without FDPOLL=0, systemd would drop the file in a moment when nobody holds its other end. */
void systemd_store(int fd)
{
	notify("FDSTOREREMOVE=1\nFDNAME=master", -1);
	notify("FDSTORE=1\nFDNAME=master\nFDPOLL=0", fd);
}

void systemd_ready(void)
{
	notify("READY=1", -1);
}
