/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_CHOICES_H
#define RW1063_CHOICES_H

#include "portable.h"

#define RW1063_CHOICES_SIZE	128

/* Store @names as "a, b or c", for a message. @text has RW1063_CHOICES_SIZE bytes. */
static inline char *rw1063_choices(char *text, const char * const *names, size_t count)
{
	size_t i, len = 0;

	for (i = 0; i < count && len < RW1063_CHOICES_SIZE; i++)
		len += snprintf(text + len, RW1063_CHOICES_SIZE - len, "%s%s",
				!i ? "" : i + 1 < count ? ", " : " or ", names[i]);

	return text;
}

#endif
