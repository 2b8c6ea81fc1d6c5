// SPDX-License-Identifier: GPL-2.0
/* The scan of an I2C bus for displays, which the doctor and setup share. */
#include "checks.h"

static bool may_try(int address, unsigned int how)
{
	if (address == UNSAFE_TO_READ && !(how & SCAN_ALL))
		return false;

	return how & SCAN_WRITE ? overlay_fits(overlay_for(NATIVE), NATIVE, address) :
				  is_display_address(address);
}

/*
 * Try those addresses from @first to @last that have not answered yet, as @how says.
 * Returns the number that stay silent, or reports a stuck bus and returns -1.
 */
int scan_bus(struct scan *scan, int first, int last, unsigned int how)
{
	int address, silent = 0;

	for (address = first; address <= last; address++) {
		enum answer *answer = &scan->answers[address];

		if (*answer != NOTHING || !may_try(address, how))
			continue;

		*answer = (how & SCAN_WRITE ? probe_write : probe_read)(scan->fd, address);
		if (*answer == STUCK) {
			report_stuck_bus(scan->bus);
			return -1;
		}
		if (*answer == OWNED && address != scan->own_address)
			printf("Skipped  0x%02x, which a driver owns\n", address);
		silent += *answer == NOTHING;
	}

	return silent;
}

/* Whether there is something at @address that may be a display. */
bool scan_has(const struct scan *scan, int address)
{
	return scan->answers[address] == OWNED ? address == scan->own_address :
						 scan->answers[address] != NOTHING;
}
