/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GUARD_H
#define GUARD_H

#include "text/utf8.h"

/* A character can be held over from the last call, and each can gain a byte before it. */
#define GUARD_ROOM(size)	(2 * (size) + 4)

enum guard_place { GUARD_TEXT, GUARD_ESCAPE, GUARD_PARAMETERS, GUARD_STRING, GUARD_LINE_SIZE };

/* What guard_filter() remembers from one call to the next. All zeros is the start. */
struct guard {
	enum guard_place place;
	int separators, digits;
	bool after_ascii;
	struct rw1063_utf8 utf8;
};

size_t guard_filter(struct guard *guard, const char *in, size_t size, char *out);

#endif
