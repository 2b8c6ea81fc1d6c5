// SPDX-License-Identifier: GPL-2.0
/* The display under test, and its simulated module. At first they are those of hardware.sh. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdtest.h"

#define DEVICE	"/dev/lcd"
#define SYSFS	"/sys/class/rw1063/lcd"
#define SIM	"/sys/kernel/debug/lcdsim"

static void set_path(const char *variable, const char *start, int number)
{
	char path[64];

	snprintf(path, sizeof(path), number ? "%s%d" : "%s", start, number);
	setenv(variable, path, true);
}

/* Go on with the display and the module of that number. */
void select_display(int number)
{
	set_path("DEV", DEVICE, number);
	set_path("LCD", SYSFS, number);
	set_path("SIM", SIM "/", number);
}

int open_display(void)
{
	return must_open(getenv("DEV") ?: DEVICE, O_WRONLY);
}

/* The path lasts until the thread's next call. */
static const char *path_in(const char *folder, const char *name)
{
	static __thread char path[128];

	stpcpy(stpcpy(stpcpy(path, folder), "/"), name);

	return path;
}

const char *sysfs_file(const char *name)
{
	return path_in(getenv("LCD") ?: SYSFS, name);
}

const char *sim_file(const char *name)
{
	return path_in(getenv("SIM") ?: SIM, name);
}

int64_t sim_stat(const char *name)
{
	char text[2048] = "\n", key[64], *at;

	load(sim_file("stats"), text + 1, sizeof(text) - 1);
	snprintf(key, sizeof(key), "\n%s ", name);
	at = strstr(text, key);
	if (!at)
		die("the simulator does not count %s", name);

	return atoll(at + strlen(key));
}

/* @expected is in the form of the simulator's file "glass". */
void expect_glass(const char *expected)
{
	char glass[4096];

	load(sim_file("glass"), glass, sizeof(glass));
	glass[strcspn(glass, "\n")] = '\0';
	if (strcmp(glass, expected))
		die("the glass shows %s, not %s", glass, expected);
}

/* Mainline's driver has no sync, and needs none. */
void await_glass(void)
{
	if (!access(sysfs_file(""), F_OK) && !try_store(sysfs_file("sync"), "1"))
		die("sync failed: %m");
}
