// SPDX-License-Identifier: GPL-2.0
/* Which kernel is running, and which modules it has. */
#include <glob.h>
#include <limits.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "kernel.h"
#include "program.h"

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

/*
 * Whether the running kernel is this system's. In a chroot, as when an image is made, the running
 * kernel is not this system's.
 */
bool is_running_system(void)
{
	struct stat ours, first;

	return !access(TREE, F_OK) && !stat("/", &ours) &&
	       (stat("/proc/1/root", &first) ||
		(ours.st_dev == first.st_dev && ours.st_ino == first.st_ino));
}
