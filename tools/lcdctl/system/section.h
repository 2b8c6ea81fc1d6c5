/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_SECTION_H
#define SYSTEM_SECTION_H

#include <stdbool.h>

/* Whether the firmware reads a line when this Pi boots. */
enum applies { APPLIES_NOT, APPLIES_MAYBE, APPLIES };

#define SECTION_NAME_SIZE	128
#define SERIAL_DIGITS		8

/* The conditional filters of config.txt that are in force, such as "[pi4]". */
struct section {
	char model[24], serial[24], others[72];
	/* The last filter was "[none]". */
	bool is_off;
};

void section_enter(struct section *section, const char *filter);
void section_name(const struct section *section, char *name);
enum applies section_applies(const struct section *section);
bool section_is_for_another_pi(const struct section *section);
void section_settle(const char *name, bool applies);
bool read_serial(char *digits);

#endif
