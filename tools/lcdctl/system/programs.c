// SPDX-License-Identifier: GPL-2.0
/* Other programs: running one, and finding one that has a device open. */
#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "program.h"
#include "programs.h"

/* The exit status for a program that cannot be started, as from a shell. */
#define EXIT_NOT_STARTED	127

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

/*
 * Run a program to its end, whatever signal comes. Unless @input is NULL, that is its standard
 * input. Returns its exit status, or -1.
 */
int run_with_input(const char * const *words, const char *input)
{
	int file = input ? memfd_create("input", MFD_CLOEXEC) : -1, status;
	pid_t child;

	if (input && pwrite(file, input, strlen(input), 0) != (ssize_t)strlen(input))
		return -1;

	fflush(stdout);
	child = fork();
	if (!child) {
		/* Ctrl-C is for this program, which then undoes what the child has done. */
		setsid();
		if (input)
			dup2(file, STDIN_FILENO);
		execvp(*words, (char * const *)words);
		complain("cannot start %s: %m", *words);
		_exit(EXIT_NOT_STARTED);
	}

	if (input)
		close(file);
	while (child > 0 && waitpid(child, &status, 0) < 0)
		if (errno != EINTR)
			return -1;

	return child > 0 && WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

/* Returns whether it succeeded. */
bool run(const char * const *words)
{
	return !run_with_input(words, NULL);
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
