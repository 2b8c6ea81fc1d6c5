// SPDX-License-Identifier: GPL-2.0
/* The names in an installed overlay's file: its parameters, and the labels that it refers to. */
#include <arpa/inet.h>
#include <sys/param.h>

#include "../description/line.h"
#include "names.h"
#include "program.h"

/* From the Devicetree Specification, chapter 5: two cells of the header, and the tokens. */
enum { STRUCTURE_OFFSET = 2, STRINGS_OFFSET = 3 };
enum { BEGIN_NODE = 1, END_NODE, PROPERTY, NOP };

/* The properties of @node. Returns false if the overlay is not installed in @folder. */
static bool read_names(struct names *names, const char *folder, const char *overlay,
		       const char *node)
{
	/* Far more than any overlay takes. What is not read is zero, which ends a name. */
	static u32 cells[16384];
	const size_t count = ARRAY_SIZE(cells) - 4;
	const char *bytes = (const char *)cells;
	char *end = names->text;
	bool inside = false;
	size_t at, name;

	memset(names, 0, sizeof(*names));
	if (!read_text((char *)cells, 4 * count, "%s%s.dtbo", folder, overlay))
		return false;

	for (at = ntohl(cells[STRUCTURE_OFFSET]) / 4; at < count; at++) {
		u32 token = ntohl(cells[at]);

		if (token == BEGIN_NODE) {
			inside = !strcmp(bytes + 4 * (at + 1), node);
			at += strlen(bytes + 4 * (at + 1)) / 4 + 1;
		} else if (token == PROPERTY) {
			name = (size_t)ntohl(cells[STRINGS_OFFSET]) + ntohl(cells[at + 2]);
			if (inside && name < 4 * count &&
			    end - names->text + strlen(bytes + name) + 2 <= sizeof(names->text))
				end = stpcpy(end, bytes + name) + 1;
			at += 2 + (MIN(ntohl(cells[at + 1]), 4 * count) + 3) / 4;
		} else if (token == END_NODE) {
			inside = false;
		} else if (token != NOP) {
			break;
		}
	}

	return true;
}

bool read_parameter_names(struct names *names, const char *folder, const char *overlay)
{
	return read_names(names, folder, overlay, "__overrides__");
}

bool read_label_names(struct names *names, const char *folder, const char *overlay)
{
	return read_names(names, folder, overlay, "__fixups__");
}

bool names_have(const struct names *names, const char *parameter)
{
	const char *name = names->text;

	while (*name && !parameter_is(parameter, name))
		name += strlen(name) + 1;

	return *name;
}
