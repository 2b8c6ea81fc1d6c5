// SPDX-License-Identifier: GPL-2.0
/* What a name or a value that is wrong was probably meant to be. */
#include <ctype.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/param.h>

#include "controller/limits.h"
#include "spelling.h"

/* The letters to add, drop or change to turn @word into @typed up to its "=", in any case. */
int slips(const char *word, const char *typed)
{
	int costs[PARAMETER_SIZE], length = MIN(strcspn(typed, "="), PARAMETER_SIZE - 1), i;

	for (i = 0; i <= length; i++)
		costs[i] = i;

	for (; *word; word++) {
		int diagonal = costs[0]++;

		for (i = 1; i <= length; i++) {
			int changed = diagonal + (*word != tolower((unsigned char)typed[i - 1]));

			diagonal = costs[i];
			costs[i] = MIN(changed, MIN(costs[i], costs[i - 1]) + 1);
		}
	}

	return costs[length];
}

/*
 * The parameter whose name is nearest. NULL if none is near. A number that ends a name is not a
 * slip: i2c12 is no more i2c1 than i2c2.
 */
const struct parameter *parameter_like(const struct overlay *overlay, const char *typed)
{
	/* What other drivers and libraries call things. */
	static const char * const synonyms[][2] = {
		{ "col", "display_width" }, { "width", "display_width" },
		{ "row", "display_height" }, { "lines", "display_height" },
		{ "height", "display_height" }, { "address", "addr" }, { "i2c_addr", "addr" },
		{ "backlight", "pin_bl" }, { "charmap", "rom" },
	};
	const struct parameter *parameter, *best = parameters;
	int length = strcspn(typed, "=");
	size_t i;

	for (i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (starts_with(typed, synonyms[i][0]))
			return find_parameter(overlay, synonyms[i][1]);

	for (parameter = parameters; parameter < parameters + PARAMETERS; parameter++)
		if (overlay_has(overlay, parameter) &&
		    slips(parameter->name, typed) < slips(best->name, typed))
			best = parameter;

	if (length && isdigit((unsigned char)typed[length - 1]) &&
	    (typed[length - 1] != best->name[strlen(best->name) - 1] ||
	     length > (int)strlen(best->name)))
		return NULL;

	return slips(best->name, typed) <= MAX_SLIPS ? best : NULL;
}

/*
 * The address that was probably meant. People leave out the 0x, and some datasheets give an
 * address with its R/W bit.
 */
static bool address_like(const char *typed, char *meant)
{
	char *end;
	unsigned long address = strtoul(typed + (tolower(*typed) == 'x'), &end, 16);

	if (address / 2 >= RW1063_FIRST_ADDRESS && address / 2 <= RW1063_LAST_ADDRESS)
		address /= 2;
	sprintf(meant, "0x%02lx", address);

	return address <= LAST_I2C_ADDRESS && (!*end || !strcasecmp(end, "h"));
}

/*
 * The number that was probably meant. A number may have come with its unit, with "GPIO", or with
 * a zero in front.
 */
static bool number_like(const struct parameter *parameter, const char *typed, char *meant)
{
	const char *digits = typed + (strncasecmp(typed, "gpio", 4) ? 0 : 4);
	char *end;
	unsigned long number = strtoul(digits, &end, 10);
	unsigned long rows;

	if (end == digits)
		return false;
	if (parameter == &parameters[DISPLAY_WIDTH] && sscanf(end, "%*1[xX*]%lu", &rows) == 1)
		return sprintf(meant, "%lu,display_height=%lu", number, rows);
	sprintf(meant, "%lu", number);

	return !*end || !strcmp(end, "s") || !strcmp(end, "%") || !strcasecmp(end, "hz");
}

/* @meant has PARAMETER_SIZE bytes. Returns false unless it is plain what was meant. */
bool value_like(const struct parameter *parameter, const char *typed, char *meant)
{
	unsigned long long value;
	unsigned int i;

	for (i = 0; parameter->type == TYPE_CHOICE && i <= parameter->high; i++)
		if (slips(parameter->choices[i], typed) <= 1)
			return sprintf(meant, "%s", parameter->choices[i]);
	if (parameter->type == TYPE_CHOICE || parameter->type == TYPE_PATH)
		return false;

	for (i = 0; typed[i]; i++)
		meant[i] = tolower((unsigned char)typed[i]);
	meant[i] = '\0';
	if (isalpha((unsigned char)*typed) && read_value(meant, &value))
		return true;

	return parameter->type == TYPE_ADDRESS ? address_like(typed, meant) :
						 number_like(parameter, typed, meant);
}
