// SPDX-License-Identifier: GPL-2.0
/* Which of the displays a program deals with, and the names of that one's files. */
#include <unistd.h>

#include "unit.h"

struct unit unit = { 0, "lcd", "/dev/lcd", "/sys/class/rw1063/lcd", "/dev/ttyLCD" };

void select_unit(int number)
{
	char name[RW1063_NAME_SIZE];

	unit.number = number;
	memcpy(unit.name, rw1063_unit_name(name, number), sizeof(name));
	snprintf(unit.device, sizeof(unit.device), "/dev/%s", name);
	snprintf(unit.sysfs, sizeof(unit.sysfs), "/sys/class/rw1063/%s", name);
	snprintf(unit.terminal, sizeof(unit.terminal), "/dev/ttyLCD%s", name + strlen("lcd"));
}

/* Its number as it is in its names: nothing for 0. */
const char *unit_suffix(void)
{
	return unit.name + strlen("lcd");
}

/* What a command in a message needs after its name, to be about this display. */
const char *unit_option(void)
{
	static char option[32];

	snprintf(option, sizeof(option), " --unit %d", unit.number);

	return unit.number ? option : "";
}

/* Whether any driver has its device. Mainline's can have /dev/lcd. */
bool has_any_driver(void)
{
	char path[64];

	snprintf(path, sizeof(path), "/sys/class/misc/%s", unit.name);

	return !access(path, F_OK);
}

bool display_exists(void)
{
	return !access(unit.sysfs, F_OK);
}

/* The path of a file in its folder in sysfs, which lasts until the next call. */
const char *sysfs_path(const char *name)
{
	static char path[128];

	snprintf(path, sizeof(path), "%s/%s", unit.sysfs, name);

	return path;
}

/* These two set errno if they fail. */
bool read_sysfs(char *text, size_t size, const char *name)
{
	return read_text(text, size, "%s", sysfs_path(name));
}

bool write_sysfs(const char *name, const char *text)
{
	return write_text(sysfs_path(name), text);
}
