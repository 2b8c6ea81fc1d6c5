// SPDX-License-Identifier: GPL-2.0
/*
 * The conditional filters of config.txt, from conditional.adoc in raspberrypi/documentation.
 * One for a model or a serial number replaces the last of its kind, those of different kinds
 * all have to hold, and "[all]" ends them. What the running system cannot tell is left open.
 */
#include <strings.h>
#include <sys/param.h>

#include "../description/line.h"
#include "kernel.h"
#include "program.h"
#include "section.h"

#define MAX_ANSWERS	32

/* What the user has said about the sections that were left open. */
static struct {
	char name[SECTION_NAME_SIZE];
	bool applies;
} answers[MAX_ANSWERS];
static int answer_count;

void section_enter(struct section *section, const char *filter)
{
	size_t length = strlen(section->others);

	if (!strcmp(filter, "[all]"))
		*section = (struct section){ 0 };
	else if (starts_with(filter, "[pi") || starts_with(filter, "[cm"))
		snprintf(section->model, sizeof(section->model), "%s", filter);
	else if (starts_with(filter, "[0x"))
		snprintf(section->serial, sizeof(section->serial), "%s", filter);
	else
		snprintf(section->others + length, sizeof(section->others) - length, "%s", filter);

	section->is_off = !strcmp(filter, "[none]");
}

/* The name is empty under "[all]". */
void section_name(const struct section *section, char *name)
{
	snprintf(name, SECTION_NAME_SIZE, "%s%s%s", section->model, section->serial,
		 section->others);
}

/* The digits of this Pi's serial number that a filter has, which are the last. */
bool read_serial(char *digits)
{
	char serial[32];

	if (!is_running_system() || !read_text(serial, sizeof(serial), TREE "/serial-number") ||
	    strlen(serial) < SERIAL_DIGITS)
		return false;
	memcpy(digits, serial + strlen(serial) - SERIAL_DIGITS, SERIAL_DIGITS + 1);

	return true;
}

static enum applies serial_applies(const char *filter)
{
	char digits[SERIAL_DIGITS + 1];

	if (!*filter)
		return APPLIES;
	if (strlen(filter) != strlen("[0x]") + SERIAL_DIGITS || !read_serial(digits))
		return APPLIES_MAYBE;

	return strncasecmp(filter + strlen("[0x"), digits, SERIAL_DIGITS) ? APPLIES_NOT : APPLIES;
}

/* The first digit of a filter is the generation, and from the Pi 4 on each has its own chip. */
static enum applies model_applies(const char *filter)
{
	char named = filter[strlen("[pi")], own = '3';

	if (!*filter)
		return APPLIES;
	if (!is_running_system() || named < '0' || named > '5')
		return APPLIES_MAYBE;

	if (node_is_compatible(TREE, "brcm,bcm2712"))
		own = '5';
	else if (node_is_compatible(TREE, "brcm,bcm2711"))
		own = '4';
	if (MAX(named, '3') != own)
		return APPLIES_NOT;

	return !strcmp(filter, "[pi4]") || !strcmp(filter, "[pi5]") ? APPLIES : APPLIES_MAYBE;
}

bool section_is_for_another_pi(const struct section *section)
{
	return section_applies(section) == APPLIES_NOT && (*section->model || *section->serial) &&
	       !*section->others;
}

enum applies section_applies(const struct section *section)
{
	enum applies model = model_applies(section->model);
	enum applies serial = serial_applies(section->serial);
	char name[SECTION_NAME_SIZE];
	int i;

	/* An ordinary boot is not a "tryboot". */
	if (section->is_off || strstr(section->others, "[tryboot]"))
		return APPLIES_NOT;

	section_name(section, name);
	for (i = 0; i < answer_count; i++)
		if (!strcmp(answers[i].name, name))
			return answers[i].applies ? APPLIES : APPLIES_NOT;

	return MIN(MIN(model, serial), *section->others ? APPLIES_MAYBE : APPLIES);
}

/* Record whether a section is for this Pi. This counts from the next reading of config.txt. */
void section_settle(const char *name, bool applies)
{
	if (answer_count == MAX_ANSWERS)
		die(EXIT_BAD_INPUT, "config.txt has displays in more than %d sections",
		    MAX_ANSWERS);

	snprintf(answers[answer_count].name, SECTION_NAME_SIZE, "%s", name);
	answers[answer_count++].applies = applies;
}
