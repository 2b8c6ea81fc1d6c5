// SPDX-License-Identifier: GPL-2.0
/* The rules for a display's description. This is also compiled into lcdctl. */
#include "limits.h"

const char * const rw1063_shutdown_names[RW1063_SHUTDOWN_COUNT] = {
	[RW1063_SHUTDOWN_MESSAGE] = "message",
	[RW1063_SHUTDOWN_KEEP] = "keep",
	[RW1063_SHUTDOWN_DARK] = "dark",
};

enum rw1063_size_fault rw1063_check_size(u32 columns, u32 rows, u32 controllers, bool split_row)
{
	if (!columns || !rows)
		return RW1063_SIZE_EMPTY;
	if (rows % controllers)
		return RW1063_SIZE_UNEQUAL;
	if (!rw1063_fits_controller(columns, rows / controllers))
		return RW1063_SIZE_TOO_LARGE;
	if (split_row && (rows != controllers || columns % 2))
		return RW1063_SIZE_UNSPLITTABLE;

	return RW1063_SIZE_FITS;
}

/* Store the name of a display's device, such as "lcd1", in @name, and return that. */
const char *rw1063_unit_name(char name[RW1063_NAME_SIZE], unsigned int unit)
{
	const char text[RW1063_NAME_SIZE] = { 'l', 'c', 'd', unit ? '0' + unit : '\0' };

	return memcpy(name, text, sizeof(text));
}
