/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_UTF8_H
#define RW1063_UTF8_H

#include "portable.h"

/* The start of a sequence whose last byte has yet to come. */
struct rw1063_utf8 {
	u8 bytes[3];
	u8 len;
};

bool rw1063_utf8_accepts(const struct rw1063_utf8 *utf8, u8 byte);
u32 rw1063_utf8_push(struct rw1063_utf8 *utf8, u8 byte);
unsigned int rw1063_utf8_encode(u32 ch, char *out);

#endif
