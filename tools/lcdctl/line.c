// SPDX-License-Identifier: GPL-2.0
/* A row of text, measured in the cells that the driver will give it. */
#include <string.h>

#include "text/zero-width.h"
#include "lcdctl.h"

static bool is_accent(uint32_t ch)
{
	return ch >= 0x300 && ch <= 0x36f;
}

static bool is_voiced_kana(uint32_t ch)
{
	/* Hiragana are in the order of katakana. */
	if (ch >= 0x3041 && ch <= 0x3096)
		ch += 0x60;

	if (ch >= 0x30ac && ch <= 0x30c2)	/* ga to di */
		return !(ch % 2);
	if (ch >= 0x30c5 && ch <= 0x30c9)	/* du to do */
		return ch % 2;
	if (ch >= 0x30cf && ch <= 0x30dd)	/* ha, ba, pa to ho, bo, po */
		return (ch - 0x30cf) % 3;

	return ch == 0x30f4 || (ch >= 0x30f7 && ch <= 0x30fa);
}

int char_width(const struct display *display, uint32_t ch)
{
	if (rw1063_is_zero_width(ch))
		return 0;

	return is_voiced_kana(ch) && !display->raw && !strcmp(display->rom, "japanese") ? 2 : 1;
}

static int trailing_accents(const struct line *line)
{
	int count = 0;

	while (count < line->length && is_accent(line->chars[line->length - 1 - count]))
		count++;

	return count;
}

/* Returns false if the row has no room for @ch. */
bool line_add(struct line *line, const struct display *display, uint32_t ch)
{
	int width = char_width(display, ch);

	if (line->width && line->width + width > display->columns)
		return false;

	if (width || (is_accent(ch) && line->length && trailing_accents(line) < MAX_ACCENTS))
		line->chars[line->length++] = ch;
	line->width += width;

	return true;
}

void line_trim(struct line *line)
{
	for (; line->length && line->chars[line->length - 1] == ' '; line->length--)
		line->width--;
}

static void print_utf8(FILE *out, uint32_t ch)
{
	int more = (ch >= 0x80) + (ch >= 0x800) + (ch >= 0x10000);

	fputc(more ? (0xff80 >> more & 0xff) | ch >> 6 * more : ch, out);
	while (more--)
		fputc(0x80 | (ch >> 6 * more & 0x3f), out);
}

/* In raw mode the bytes of UTF-8 would show as so many unrelated signs. */
static void print_raw(FILE *out, uint32_t ch)
{
	static bool warned;

	if (!is_accent(ch))
		fputc(ch < 0x80 ? ch : '?', out);
	if (ch >= 0x80 && !warned) {
		fputs("lcdctl: only ASCII can be shown while " SYSFS "/encoding is raw\n", stderr);
		warned = true;
	}
}

/* Print the line, with spaces around it to the width of the display. */
void line_print(FILE *out, const struct line *line, const struct display *display, int indent)
{
	int i, rest = display->columns - indent - line->width;

	fprintf(out, "%*s", indent, "");
	for (i = 0; i < line->length; i++)
		(display->raw ? print_raw : print_utf8)(out, line->chars[i]);
	fprintf(out, "%*s", rest > 0 ? rest : 0, "");
}

/* Add to a message what replaces a row with the line. */
void line_draw(FILE *out, const struct line *line, const struct display *display, int row,
	       int indent)
{
	fprintf(out, "\033[Lx0y%d;", row);
	line_print(out, line, display, indent);
}

/* The top or bottom of a frame on the terminal. */
void print_rule(int columns)
{
	putchar('+');
	while (columns--)
		putchar('-');
	puts("+");
}
