// SPDX-License-Identifier: GPL-2.0
/* lcdctl show: wrapped text, as one page or scrolling. */
#include <string.h>

#include "lcdctl.h"

struct page {
	const struct options *options;
	struct display display;
	int top, height;
	/* The last is being written. One more than fits, to tell that there is more. */
	struct line lines[MAX_ROWS + 1];
	int count;
	/* Breaks take effect at the next character, so that a final one scrolls nothing. */
	bool line_ended, space_wrapped;
	bool stale, overflowed;
	int status;
};

static struct line *last_line(struct page *page)
{
	return &page->lines[page->count - 1];
}

static void start_line(struct page *page)
{
	if (page->count >= page->height && page->options->follow) {
		page->count--;
		memmove(page->lines, page->lines + 1, page->count * sizeof(*page->lines));
	}
	if (page->count <= page->height)
		page->count++;

	memset(last_line(page), 0, sizeof(struct line));
	page->line_ended = false;
	page->space_wrapped = false;
}

/* Move the word in progress to a new line, unless it is all that this one has. */
static void wrap(struct page *page)
{
	struct line *line = last_line(page), old = *line;
	int start = old.length, indent = 0, i;

	while (start && old.chars[start - 1] != ' ')
		start--;
	while (indent < start && old.chars[indent] == ' ')
		indent++;
	if (indent == start)
		start = old.length;

	for (line->length = start, i = start; i < old.length; i++)
		line->width -= char_width(&page->display, old.chars[i]);
	start_line(page);
	for (i = start; i < old.length; i++)
		line_add(last_line(page), &page->display, old.chars[i]);
}

static void add_char(struct page *page, uint32_t ch)
{
	bool has_width = ch != '\n' && char_width(&page->display, ch);

	if (page->line_ended && (has_width || ch == '\n'))
		start_line(page);

	if (ch == '\n') {
		page->line_ended = true;
	} else if (ch == ' ') {
		page->space_wrapped |= !line_add(last_line(page), &page->display, ch);
	} else if (!page->line_ended) {
		if (page->space_wrapped && has_width)
			start_line(page);
		while (!line_add(last_line(page), &page->display, ch))
			wrap(page);
		page->overflowed |= has_width && page->count > page->height;
	}
	page->stale = true;
}

static int indent_of(const struct page *page, const struct line *line)
{
	int spare = page->display.columns - line->width;

	if (spare < 0 || page->options->align == ALIGN_LEFT)
		return 0;

	return page->options->align == ALIGN_RIGHT ? spare : spare / 2;
}

static struct line trimmed(const struct page *page, int index)
{
	struct line line = { .length = 0 };

	if (index < page->count)
		line = page->lines[index];
	line_trim(&line);

	return line;
}

static void preview(const struct page *page)
{
	int row;

	print_rule(page->display.columns);
	for (row = 0; row < page->display.rows; row++) {
		struct line line = trimmed(page, row < page->top ? page->count : row - page->top);

		putchar('|');
		line_print(stdout, &line, &page->display, indent_of(page, &line));
		puts("|");
	}
	print_rule(page->display.columns);
	fflush(stdout);
}

static void draw(struct page *page)
{
	FILE *message;
	int i;

	page->stale = false;
	if (page->options->preview) {
		preview(page);
		return;
	}

	message = display_begin();
	if (page->options->row < 0)
		fputc('\f', message);
	for (i = 0; i < page->count && i < page->height; i++) {
		struct line line = trimmed(page, i);

		line_draw(message, &line, &page->display, page->top + i, indent_of(page, &line));
	}
	page->status = display_send(&page->display, message);
}

/* When following, show what has come before waiting for more. Otherwise stop once full. */
static bool before_read(void *context)
{
	struct page *page = context;

	if (!page->options->follow)
		return page->count + page->line_ended <= page->height;

	if (page->stale)
		draw(page);

	return true;
}

int command_show(const struct options *options)
{
	static struct page page;
	struct reader reader;
	uint32_t ch;

	page.options = options;
	display_open(&page.display, options);
	page.top = display_row(&page.display, options);
	page.height = page.display.rows - page.top;
	page.count = 1;

	reader_from_options(&reader, options);
	reader.before_read = before_read;
	reader.context = &page;

	while (!page.overflowed && (ch = next_plain(&reader)) != END_OF_TEXT)
		add_char(&page, ch);
	if (page.stale || !options->follow)
		draw(&page);

	if (page.overflowed)
		fputs("lcdctl: the text does not fit, and its end is not shown\n", stderr);

	return page.status;
}
