// SPDX-License-Identifier: GPL-2.0
/*
 * Runs dtoverlay of raspberrypi/utils. It exits with 0 or 1, and says why it fails.
 * "dtoverlay -l" has a line such as "0: st7032  contrast=30" for each overlay that it or
 * dtparam has loaded. "dtoverlay -r" also removes all later ones, and loads them again.
 */
#include "setup.h"

bool dtoverlay_load(const struct overlay_line *line)
{
	const char *words[MAX_PARAMETERS + 3] = { "dtoverlay", line->name };
	int i;

	for (i = 0; i < line->count; i++)
		words[2 + i] = line->parameters[i];

	return run(words);
}

/* The display's overlay, if that has been loaded since the boot, and whether no other follows. */
bool dtoverlay_find_display(struct overlay_line *line, bool *is_last)
{
	FILE *list = popen("dtoverlay -l 2>/dev/null", "r");
	struct overlay_line loaded;
	char text[1024];
	int number;

	memset(line, 0, sizeof(*line));
	while (list && fgets(text, sizeof(text), list)) {
		line_parse(&loaded, text + strspn(text, "0123456789: "));
		number = read_unit(line_value(&loaded, "unit"));
		*is_last = is_display_overlay(loaded.name) &&
			   unit.number == (number == NONE ? 0 : number);
		if (*is_last)
			*line = loaded;
	}
	if (list)
		pclose(list);

	return *line->name;
}

/*
 * @bus is an I2C bus that may go with the overlay, or -1. The kernel's i2c_del_adapter() would
 * wait for as long as a program has that open, and could not be interrupted.
 */
bool dtoverlay_remove(const char *name, int bus)
{
	char device[32], holder[64];

	snprintf(device, sizeof(device), "/dev/i2c-%d", bus);
	if (bus < 0 || !find_holder(device, holder, sizeof(holder)))
		return RUN("dtoverlay", "-r", name);

	note("%s has %s open, so the overlay %s stays loaded\n"
	     "Once that has ended, sudo dtoverlay -r %s removes it", holder, device, name, name);

	return false;
}
