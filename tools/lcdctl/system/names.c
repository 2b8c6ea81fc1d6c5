// SPDX-License-Identifier: GPL-2.0
/* The names in an installed overlay's file: its parameters, and the labels that it refers to. */
#include <arpa/inet.h>
#include <sys/param.h>

#include "overlays.h"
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

/* The number of letters to add, drop or change to turn @name into the parameter's name. */
static int distance(const char *name, const char *parameter)
{
	int costs[PARAMETER_SIZE], length = strcspn(parameter, "=") % PARAMETER_SIZE, i;

	for (i = 0; i <= length; i++)
		costs[i] = i;

	for (; *name; name++) {
		int diagonal = costs[0]++;

		for (i = 1; i <= length; i++) {
			int changed = diagonal + (*name != parameter[i - 1]);

			diagonal = costs[i];
			costs[i] = MIN(changed, MIN(costs[i], costs[i - 1]) + 1);
		}
	}

	return costs[length];
}

/* The name that was probably meant. */
const char *nearest_name(const struct names *names, const char *parameter)
{
	/* What other drivers and libraries call things. */
	static const char * const synonyms[][2] = {
		{ "col", "display_width" }, { "width", "display_width" },
		{ "row", "display_height" }, { "lines", "display_height" },
		{ "height", "display_height" }, { "address", "addr" }, { "i2c_addr", "addr" },
		{ "backlight", "pin_bl" }, { "charmap", "rom" },
	};
	const char *name, *best = names->text;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (starts_with(parameter, synonyms[i][0]) && names_have(names, synonyms[i][1]))
			return synonyms[i][1];

	for (name = names->text; *name; name += strlen(name) + 1)
		if (distance(name, parameter) < distance(best, parameter))
			best = name;

	return best;
}
