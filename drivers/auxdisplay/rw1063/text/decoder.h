/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_DECODER_H
#define RW1063_DECODER_H

#include "cluster.h"
#include "screen.h"
#include "utf8.h"

enum rw1063_encoding {
	RW1063_ENCODING_UTF8,
	RW1063_ENCODING_RAW,
	RW1063_ENCODING_COUNT
};

extern const char * const rw1063_encoding_names[RW1063_ENCODING_COUNT];

/* A graph is made of eight consecutive characters, which then need looking up only once. */
#define RW1063_RECENT_CELLS	8

/**
 * struct rw1063_decoder - a screen, and the bytes that have yet to reach it
 * @screen: the screen
 * @encoding: what the bytes mean
 * @utf8: an unfinished character
 * @cluster: the character that later ones may still join
 * @letter: the cell that a combining accent would belong to, or NULL
 * @recent: the cells of recent characters, each at its number modulo the size. Clear
 *	this when the ROM changes.
 */
struct rw1063_decoder {
	struct rw1063_screen screen;
	enum rw1063_encoding encoding;
	struct rw1063_utf8 utf8;
	struct rw1063_cluster cluster;
	struct rw1063_cell *letter;
	struct rw1063_cell recent[RW1063_RECENT_CELLS];
};

void rw1063_decoder_write(struct rw1063_decoder *decoder, u8 byte);
void rw1063_decoder_flush(struct rw1063_decoder *decoder);
void rw1063_decoder_copy(struct rw1063_screen *to, const struct rw1063_decoder *from);

#endif
