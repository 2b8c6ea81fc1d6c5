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

/* What has to be known of a display to put text on it. */
struct rw1063_format {
	struct rw1063_geometry geometry;
	enum rw1063_rom rom;
	enum rw1063_encoding encoding;
};

/* A graph is made of eight consecutive characters, which then need looking up only once. */
#define RW1063_RECENT_CELLS	8

/**
 * struct rw1063_decoder - a screen, and the bytes that have yet to reach it
 * @screen: the screen
 * @encoding: what the bytes mean
 * @utf8: an unfinished character
 * @cluster: the character that later ones may still join
 * @letter: the cell that a combining accent would belong to, or NULL
 * @recent: the cells of recent characters, each at its number modulo the size
 */
struct rw1063_decoder {
	struct rw1063_screen screen;
	enum rw1063_encoding encoding;
	struct rw1063_utf8 utf8;
	struct rw1063_cluster cluster;
	struct rw1063_cell *letter;
	struct rw1063_cell recent[RW1063_RECENT_CELLS];
};

/* The cursor's column as it would be after a flush. */
static inline unsigned int rw1063_decoder_column(const struct rw1063_decoder *decoder)
{
	unsigned int x = decoder->screen.x, columns = decoder->screen.geometry.columns;

	if (x >= columns)
		return x;

	return x + decoder->utf8.len < columns ? x + decoder->utf8.len : columns;
}

void rw1063_decoder_set_encoding(struct rw1063_decoder *decoder, enum rw1063_encoding encoding);
void rw1063_decoder_set_format(struct rw1063_decoder *decoder, const struct rw1063_format *format);
void rw1063_decoder_write(struct rw1063_decoder *decoder, u8 byte);
void rw1063_decoder_flush(struct rw1063_decoder *decoder);
void rw1063_decoder_copy(struct rw1063_screen *to, const struct rw1063_decoder *from);

#endif
