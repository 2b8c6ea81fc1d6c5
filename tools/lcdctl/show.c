// SPDX-License-Identifier: GPL-2.0
/* lcdctl show: wrapped text, as one page or scrolling. */
#include <unistd.h>

#include "reader.h"

struct line {
	u16 cells[MAX_COLUMNS];
	int count;
	/* It continues the line above, which was wrapped. */
	bool continued;
};

struct page {
	const struct options *options;
	struct field field;
	int input, height;
	/* The last is being written. There is one more than fits, to tell that there is more. */
	struct line lines[MAX_ROWS + 1];
	int count;
	/* The most lines that have been drawn, all of which each later draw has to cover. */
	int drawn;
	struct rw1063_cluster cluster;
	/* These take effect at the next character, so that a final line end scrolls nothing. */
	bool line_ended, space_wrapped, returned;
	/* With --no-wrap, the rest of this line is being dropped. */
	bool cutting;
	bool stale, overflowed, was_cut;
	int status;
};

static struct line *last_line(struct page *page)
{
	return &page->lines[page->count - 1];
}

static void blank_last_line(struct page *page, bool continued)
{
	*last_line(page) = (struct line){ .continued = continued };
	page->line_ended = false;
	page->space_wrapped = false;
	page->returned = false;
	page->cutting = false;
}

static void start_line(struct page *page, bool continued)
{
	if (page->count >= page->height && page->options->follow) {
		page->count--;
		memmove(page->lines, page->lines + 1, page->count * sizeof(*page->lines));
	}
	if (page->count <= page->height)
		page->count++;

	blank_last_line(page, continued);
}

/* After a lone carriage return, the line is written again, with all the rows that it took. */
static void restart_line(struct page *page)
{
	while (page->count > 1 && last_line(page)->continued)
		page->count--;
	blank_last_line(page, false);
}

/* Move the word in progress to a new line, unless it is all that this one has. */
static void wrap(struct page *page)
{
	struct line *line = last_line(page), old = *line;
	int start = old.count, indent = 0;

	while (start && old.cells[start - 1] != ' ')
		start--;
	while (indent < start && old.cells[indent] == ' ')
		indent++;
	if (indent == start)
		start = old.count;

	line->count = start;
	start_line(page, true);
	line = last_line(page);
	line->count = old.count - start;
	memcpy(line->cells, old.cells + start, line->count * sizeof(*line->cells));
}

static bool add_to_line(struct page *page, u32 ch)
{
	struct line *line = last_line(page);
	int count = cells_add(line->cells, line->count, page->field.width, &page->cluster,
			      &page->field.display, ch);

	if (count >= 0)
		line->count = count;

	return count >= 0;
}

/* Whether @ch would take a cell of its own. */
static bool has_width(const struct page *page, u32 ch)
{
	struct rw1063_cluster cluster = page->cluster;
	struct rw1063_cells out;

	rw1063_cluster_add(&cluster, page->field.display.rom, ch, &out);

	return out.count && !out.replaces;
}

static void add_visible(struct page *page, u32 ch)
{
	if (page->line_ended)
		start_line(page, false);
	else if (page->returned)
		restart_line(page);

	if (page->options->no_wrap) {
		page->cutting = page->cutting || !add_to_line(page, ch);
		page->was_cut |= page->cutting && ch != ' ';
	} else if (ch == ' ') {
		page->space_wrapped |= !add_to_line(page, ch);
	} else {
		if (page->space_wrapped)
			start_line(page, true);
		while (!add_to_line(page, ch))
			wrap(page);
	}
	page->overflowed |= ch != ' ' && page->count > page->height;
}

static void add_char(struct page *page, u32 ch)
{
	if (ch == '\n' || ch == '\r') {
		if (page->line_ended)
			start_line(page, false);
		page->line_ended = ch == '\n';
		page->returned = ch == '\r';
		page->cluster = (struct rw1063_cluster){ 0 };
	} else if (has_width(page, ch)) {
		add_visible(page, ch);
	} else if (!page->line_ended && !page->cutting && !page->space_wrapped) {
		add_to_line(page, ch);
	}
	page->stale = true;
}

static void draw(struct page *page)
{
	const struct options *options = page->options;
	bool whole_screen = options->row < 0 && options->column < 0 && options->width < 0;
	struct grid grid = { 0 };
	int i, count;

	if (page->count > page->drawn || whole_screen)
		page->drawn = page->count;

	for (i = 0; i < page->drawn && i < page->height; i++) {
		count = i < page->count ? page->lines[i].count : 0;
		while (count && page->lines[i].cells[count - 1] == ' ')
			count--;
		field_put(&page->field, &grid, i, page->lines[i].cells, count);
	}

	page->status = field_show(&page->field, &grid, whole_screen);
	page->stale = false;
}

/* The display has come back. If its size is another, the page starts afresh. */
static void refit(struct page *page, int old_width)
{
	int height = page->field.display.rows - page->field.top;

	if (height != page->height || page->field.width != old_width) {
		page->height = height;
		page->count = 1;
		page->drawn = 0;
		blank_last_line(page, false);
	}
	page->stale = page->stale || page->drawn;
}

/* When following, show what has come before waiting for more. Otherwise stop once full. */
static bool before_read(void *context)
{
	struct page *page = context;
	int width;

	if (!page->options->follow)
		return page->count + page->line_ended <= page->height;

	for (;; refit(page, width)) {
		if (page->stale)
			draw(page);

		width = page->field.width;
		if (field_wait(&page->field, page->input, -1) == WAKE_INPUT)
			return true;
	}
}

int command_show(const struct options *options)
{
	static struct page page;
	struct reader reader;
	uint32_t ch;

	if (options->follow && options->word_count == 1 && !access(options->words[0], F_OK))
		complain("-f is --follow, so this shows the name \"%s\": you probably meant --file",
			 options->words[0]);

	page.options = options;
	if (options->follow)
		await_described_display(options);
	field_open(&page.field, options);
	page.height = page.field.display.rows - page.field.top;
	page.count = 1;
	if (options->follow)
		field_make_lasting(&page.field);

	reader_from_options(&reader, options);
	page.input = reader.fd;
	reader.before_read = before_read;
	reader.context = &page;

	while (!page.overflowed && (ch = next_plain(&reader)) != END_OF_TEXT)
		add_char(&page, ch);
	if (page.stale || !options->follow)
		draw(&page);

	reader_finish(&reader);
	if (page.overflowed || (page.was_cut && !options->follow))
		complain("the text does not fit, and its end is not shown");

	return page.status;
}
