/* SPDX-License-Identifier: GPL-2.0 */
/* The characters that take no cell. Plain C, as lcdctl has to count as the driver does. */
#ifndef RW1063_ZERO_WIDTH_H
#define RW1063_ZERO_WIDTH_H

static inline int rw1063_is_zero_width(unsigned int ch)
{
	static const struct {
		unsigned int first, last;
	} ranges[] = {
		{ 0x00ad, 0x00ad },	/* soft hyphen */
		{ 0x0300, 0x036f },	/* combining accents */
		{ 0x0483, 0x0489 },	/* combining Cyrillic marks */
		{ 0x061c, 0x061c },	/* Arabic letter mark */
		{ 0x180b, 0x180f },	/* Mongolian variation selectors */
		{ 0x1ab0, 0x1aff },	/* more combining accents */
		{ 0x1dc0, 0x1dff },
		{ 0x200b, 0x200f },	/* zero-width space, joiners, direction marks */
		{ 0x202a, 0x202e },	/* direction embedding */
		{ 0x2060, 0x206f },	/* word joiner, invisible operators, isolates */
		{ 0x20d0, 0x20ff },	/* combining marks for symbols */
		{ 0xfe00, 0xfe0f },	/* variation selectors */
		{ 0xfe20, 0xfe2f },	/* combining half marks */
		{ 0xfeff, 0xfeff },	/* byte-order mark */
		{ 0x1f3fb, 0x1f3ff },	/* skin tones of emoji */
		{ 0xe0000, 0xe01ef },	/* tags, more variation selectors */
		{ 0, 0 }
	};
	unsigned int i;

	for (i = 0; ranges[i].last && ch >= ranges[i].first; i++)
		if (ch <= ranges[i].last)
			return 1;

	return 0;
}

#endif
