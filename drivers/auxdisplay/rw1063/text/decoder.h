/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_TERM_H
#define RW1063_TERM_H

#include <linux/minmax.h>

#include "screen.h"
#include "utf8.h"

enum rw1063_encoding {
	RW1063_ENCODING_UTF8,
	RW1063_ENCODING_RAW,
	RW1063_ENCODING_COUNT
};

extern const char * const rw1063_encoding_names[RW1063_ENCODING_COUNT];

enum rw1063_return {
	RW1063_RETURN_NONE,
	/* The last thing written was a carriage return. */
	RW1063_RETURN_SEEN,
	/* One space has followed it, which may be the start of a line feed. */
	RW1063_RETURN_SPACE,
};

/**
 * struct rw1063_term - a screen, and the input that has yet to land on it
 * @screen: the screen
 * @rom: the controller's character ROM
 * @encoding: what the bytes mean
 * @utf8: an unfinished character
 * @letter: the cell that a combining accent would belong to, or NULL
 * @carriage: how much of a "\r\n" has been seen
 * @return_x: the column that the carriage returned from
 */
struct rw1063_term {
	struct rw1063_screen screen;
	enum rw1063_rom rom;
	enum rw1063_encoding encoding;
	struct rw1063_utf8 utf8;
	struct rw1063_cell *letter;
	enum rw1063_return carriage;
	unsigned int return_x;
};

void rw1063_term_write(struct rw1063_term *term, u8 byte);
void rw1063_term_return(struct rw1063_term *term);
void rw1063_term_end_line(struct rw1063_term *term);
void rw1063_term_settle(struct rw1063_term *term);
void rw1063_term_copy(struct rw1063_term *to, const struct rw1063_term *from);
size_t rw1063_term_text(const struct rw1063_term *term, char *out);

/* The cursor's column as it would be after settling. */
static __always_inline unsigned int rw1063_term_column(const struct rw1063_term *term)
{
	unsigned int held = term->utf8.len + (term->carriage == RW1063_RETURN_SPACE);
	unsigned int x = term->screen.x, columns = term->screen.geometry.columns;

	return x < columns ? min(x + held, columns) : x;
}

#endif
