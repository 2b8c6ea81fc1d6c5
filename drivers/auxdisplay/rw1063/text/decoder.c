// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the bytes of a text into cells of the screen.
 *
 * A byte such as 0xe4 can start a UTF-8 character or be a ROM code by itself,
 * and only the bytes after it tell which. It is held back until they come, so
 * nothing ever has to be undone. Meanwhile a copy of the screen shows it as a
 * ROM code.
 */
#include "decoder.h"

#define ASCII_DEL	0x7f

const char * const rw1063_encoding_names[RW1063_ENCODING_COUNT] = {
	[RW1063_ENCODING_UTF8] = "utf-8",
	[RW1063_ENCODING_RAW] = "raw",
};

static void rw1063_put_codes(struct rw1063_screen *screen, const u8 *codes, unsigned int count)
{
	for (; count--; codes++)
		rw1063_screen_put(screen, rw1063_rom_cell(RW1063_RAW(*codes), *codes));
}

static void rw1063_put_char(struct rw1063_decoder *decoder, u32 ch)
{
	struct rw1063_screen *screen = &decoder->screen;
	struct rw1063_cell *recent = &decoder->recent[ch % RW1063_RECENT_CELLS];
	bool found = recent->ch == ch || rw1063_charset_cell(screen->rom, ch, recent);
	struct rw1063_cells out;
	unsigned int i;

	if (found && rw1063_cluster_start(&decoder->cluster, ch)) {
		decoder->letter = rw1063_screen_put(screen, *recent);
		return;
	}

	rw1063_cluster_add_found(&decoder->cluster, screen->rom, ch, found ? recent : NULL, &out);

	if (!out.replaces)
		for (i = 0; i < out.count; i++)
			decoder->letter = rw1063_screen_put(screen, out.cells[i]);
	else if (decoder->letter)
		*decoder->letter = out.cells[0];
}

/*
 * In UTF-8 the degree sign's code starts a letter of the N'Ko script, which no ROM
 * has. Taking it as that would swallow a raw code that follows the degree sign.
 */
static bool rw1063_starts_char(const struct rw1063_decoder *decoder, u8 byte)
{
	if (byte == RW1063_DEGREE_CODE && rw1063_has_degree_code(decoder->screen.rom))
		return false;

	return rw1063_utf8_accepts(&decoder->utf8, byte);
}

/*
 * End the run of text: bytes that were held back become ROM codes, and no accent
 * can follow. This has to come before any other change to the screen.
 */
void rw1063_decoder_flush(struct rw1063_decoder *decoder)
{
	rw1063_put_codes(&decoder->screen, decoder->utf8.bytes, decoder->utf8.len);
	decoder->utf8.len = 0;
	decoder->cluster = (struct rw1063_cluster){ };
	decoder->letter = NULL;
}

void rw1063_decoder_set_encoding(struct rw1063_decoder *decoder, enum rw1063_encoding encoding)
{
	if (decoder->encoding != encoding)
		rw1063_decoder_flush(decoder);
	decoder->encoding = encoding;
}

/* Set up a decoder that is all zeros but for its cells, or refit one for a display of its size. */
void rw1063_decoder_set_format(struct rw1063_decoder *decoder, const struct rw1063_format *format)
{
	if (!decoder->screen.geometry.rows) {
		decoder->screen.geometry = format->geometry;
		decoder->screen.rom = format->rom;
	}

	rw1063_screen_refit(&decoder->screen, &format->geometry, format->rom);
	memset(decoder->recent, 0, sizeof(decoder->recent));
	rw1063_decoder_set_encoding(decoder, format->encoding);
}

void rw1063_decoder_write(struct rw1063_decoder *decoder, u8 byte)
{
	struct rw1063_utf8 *utf8 = &decoder->utf8;
	u32 ch;

	if (utf8->len && !rw1063_utf8_accepts(utf8, byte))
		rw1063_decoder_flush(decoder);

	if (decoder->encoding == RW1063_ENCODING_RAW) {
		rw1063_put_codes(&decoder->screen, &byte, 1);
	} else if (byte >= ' ' && byte < ASCII_DEL) {
		rw1063_put_char(decoder, byte);
	} else if (utf8->len || rw1063_starts_char(decoder, byte)) {
		ch = rw1063_utf8_push(utf8, byte);
		if (ch)
			rw1063_put_char(decoder, ch);
	} else {
		rw1063_decoder_flush(decoder);
		rw1063_put_codes(&decoder->screen, &byte, 1);
	}
}

/* Copy the screen as it would be after a flush. */
void rw1063_decoder_copy(struct rw1063_screen *to, const struct rw1063_decoder *from)
{
	rw1063_screen_copy(to, &from->screen);
	rw1063_put_codes(to, from->utf8.bytes, from->utf8.len);
}
