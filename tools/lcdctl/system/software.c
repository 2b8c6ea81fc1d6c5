// SPDX-License-Identifier: GPL-2.0
/* What can be learnt of the system's software: its modules, its programs and its log. */
#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <unistd.h>

#include "display.h"
#include "software.h"

#define SYSLOG_ACTION_READ_ALL	3
#define LOG_SIZE		(256 * 1024)

bool path_matches(const char *pattern)
{
	glob_t paths;
	bool any = !glob(pattern, 0, NULL, &paths);

	globfree(&paths);

	return any;
}

bool module_is_loaded(const char *name)
{
	char path[PATH_MAX], *dash;

	snprintf(path, sizeof(path), "/sys/module/%s", name);
	while ((dash = strchr(path, '-')))
		*dash = '_';

	return !access(path, F_OK);
}

bool module_is_installed(const char *name)
{
	static const char * const lists[] = { "modules.dep", "modules.builtin" };
	char path[PATH_MAX], needle[64], line[1024];
	bool listed = module_is_loaded(name);
	struct utsname system;
	size_t i;

	uname(&system);
	snprintf(needle, sizeof(needle), "/%s.ko", name);
	for (i = 0; i < ARRAY_SIZE(lists); i++) {
		FILE *list;

		snprintf(path, sizeof(path), "/lib/modules/%s/%s", system.release, lists[i]);
		list = fopen(path, "r");
		if (!list)
			continue;
		while (!listed && fgets(line, sizeof(line), list)) {
			line[strcspn(line, ":")] = '\0';
			listed = strstr(line, needle);
		}
		fclose(list);
	}

	return listed;
}

/* A 32-bit Raspberry Pi OS boots a 64-bit kernel on a Pi 4 or 5, and has no headers for it. */
bool is_32_bit_on_64_bit_kernel(void)
{
	struct utsname system;

	uname(&system);

	return !strcmp(system.machine, "aarch64") && !access("/lib/ld-linux-armhf.so.3", F_OK) &&
	       access("/lib/ld-linux-aarch64.so.1", F_OK);
}

/* In a chroot, as when an image is made, the running kernel is not this system's. */
bool is_running_system(void)
{
	struct stat ours, first;

	return !access(TREE, F_OK) && !stat("/", &ours) &&
	       (stat("/proc/1/root", &first) ||
		(ours.st_dev == first.st_dev && ours.st_ino == first.st_ino));
}

bool program_is_installed(const char *name)
{
	const char *folder = getenv("PATH");
	char path[PATH_MAX];
	int length;

	for (; folder && *folder; folder += length + !!folder[length]) {
		length = strcspn(folder, ":");
		snprintf(path, sizeof(path), "%.*s/%s", length, folder, name);
		if (!access(path, X_OK))
			return true;
	}

	return false;
}

/* Run a program to its end, whatever signal comes. Returns whether it succeeded. */
bool run(const char * const *words)
{
	int status;
	pid_t child;

	fflush(stdout);
	child = fork();
	if (!child) {
		/* Ctrl-C is for this program, which then undoes what the child has done. */
		setsid();
		execvp(*words, (char * const *)words);
		complain("cannot start %s: %m", *words);
		_exit(EXIT_FAILURE);
	}

	while (child > 0 && waitpid(child, &status, 0) < 0)
		if (errno != EINTR)
			return false;

	return child > 0 && !status;
}

/* A program that has @device open. Without root this sees the user's own programs only. */
bool find_holder(const char *device, char *description, size_t size)
{
	char target[32], name[32];
	bool held = false;
	glob_t links;
	size_t i;
	int pid;

	glob("/proc/[0-9]*/fd/*", 0, NULL, &links);
	for (i = 0; i < links.gl_pathc && !held; i++) {
		if (readlink(links.gl_pathv[i], target, sizeof(target)) !=
		    (ssize_t)strlen(device) || memcmp(target, device, strlen(device)))
			continue;
		pid = atoi(links.gl_pathv[i] + strlen("/proc/"));
		read_text(name, sizeof(name), "/proc/%d/comm", pid);
		snprintf(description, size, "%s (process %d)", name, pid);
		held = true;
	}
	globfree(&links);

	return held;
}

/* The kernel's log, or as much of it as the user may read. */
static char *read_log(void)
{
	static char *log;
	int length;

	log = log ?: allocated(malloc(LOG_SIZE));
	length = klogctl(SYSLOG_ACTION_READ_ALL, log, LOG_SIZE - 1);
	log[length < 0 ? 0 : length] = '\0';

	return log;
}

bool log_has(const char *text)
{
	return strstr(read_log(), text);
}

/* The last line of the kernel's log in which @module says what is wrong. */
bool last_complaint(const char *module, char *text, size_t size)
{
	char *rest = read_log();

	*text = '\0';
	while (rest) {
		const char *line = strstr(strsep(&rest, "\n"), module);

		if (line && (strstr(line, ": error ") || strstr(line, " is offline ")))
			snprintf(text, size, "%s", line);
	}

	return *text;
}
