// SPDX-License-Identifier: GPL-2.0
/* lcdctl show: wrapped text, as one page or scrolling. */
#include <unistd.h>

#include "paragraph.h"
#include "reader.h"

struct page {
	struct field field;
	struct paragraph text;
	int input, drawn, status;
	bool stale;
};

static void begin(struct page *page)
{
	paragraph_begin(&page->text, &page->field, page->field.height, page->field.options->follow);
	page->drawn = 0;
}

static void draw(struct page *page)
{
	page->status = paragraph_show(&page->text, 0, &page->drawn);
	page->stale = false;
}

/* The display has come back. If its size is another, the page starts afresh. */
static void refit(struct page *page, int old_width)
{
	if (page->field.height != page->text.limit || page->field.width != old_width)
		begin(page);
	page->stale = page->stale || page->drawn;
}

/* When following, show what has come before waiting for more. Otherwise stop once full. */
static bool before_read(void *context)
{
	struct page *page = context;
	int width;

	if (!page->field.options->follow)
		return page->text.count + page->text.line_ended <= page->field.height;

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
	if (options->pages)
		return show_pages(options);
	if (options->delay_ms >= 0 || options->count >= 0)
		die(EXIT_BAD_INPUT, "show takes --delay and --count only with --pages");

	if (options->follow)
		await_described_display(options);
	field_open(&page.field, options);
	begin(&page);
	if (options->follow)
		field_make_lasting(&page.field);

	reader_from_options(&reader, options);
	page.input = reader.fd;
	reader.before_read = before_read;
	reader.context = &page;

	while (!page.text.overflowed && (ch = next_plain(&reader)) != END_OF_TEXT) {
		paragraph_add(&page.text, ch);
		page.stale = true;
	}
	if (page.stale || !options->follow)
		draw(&page);

	reader_finish(&reader);
	if (page.text.overflowed)
		complain("the text does not fit, and its end is not shown: --pages shows it all");
	else
		warn_of_cut_lines(&page.text);

	return page.status;
}
