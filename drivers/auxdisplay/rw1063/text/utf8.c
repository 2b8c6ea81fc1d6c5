// SPDX-License-Identifier: GPL-2.0
/*
 * UTF-8, a byte at a time.
 *
 * The kernel's utf8_to_utf32() wants a whole sequence, and cannot tell one
 * that is unfinished from one that has already gone wrong.
 */
#include "utf8.h"

/*
 * Whether @byte starts or continues a well-formed multi-byte sequence. The
 * ranges are those of table 3-7 of the Unicode standard, which leave out
 * overlong forms, surrogates and all that lies beyond U+10FFFF.
 */
bool rw1063_utf8_accepts(const struct rw1063_utf8 *utf8, u8 byte)
{
	u8 low = 0x80, high = 0xbf;

	if (!utf8->len)
		return byte >= 0xc2 && byte <= 0xf4;

	if (utf8->len == 1) {
		switch (utf8->bytes[0]) {
		case 0xe0:
			low = 0xa0;
			break;
		case 0xed:
			high = 0x9f;
			break;
		case 0xf0:
			low = 0x90;
			break;
		case 0xf4:
			high = 0x8f;
			break;
		}
	}

	return byte >= low && byte <= high;
}

/* Take an accepted byte. Returns the character that it completes, or 0. */
u32 rw1063_utf8_push(struct rw1063_utf8 *utf8, u8 byte)
{
	u8 lead = utf8->len ? utf8->bytes[0] : byte;
	unsigned int size = 2 + (lead >= 0xe0) + (lead >= 0xf0);
	u32 ch = lead & (0x7f >> size);
	unsigned int i;

	if (utf8->len < size - 1) {
		utf8->bytes[utf8->len++] = byte;
		return 0;
	}

	for (i = 1; i < utf8->len; i++)
		ch = ch << 6 | (utf8->bytes[i] & 0x3f);
	utf8->len = 0;

	return ch << 6 | (byte & 0x3f);
}

/* Store @ch as UTF-8. Returns the number of bytes stored, at most 4. */
unsigned int rw1063_utf8_encode(u32 ch, char *out)
{
	unsigned int size = 1 + (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);
	unsigned int i;

	for (i = size - 1; i; i--, ch >>= 6)
		out[i] = 0x80 | (ch & 0x3f);
	out[0] = size == 1 ? ch : (0xf00 >> size & 0xf0) | ch;

	return size;
}
