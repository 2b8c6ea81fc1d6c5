// SPDX-License-Identifier: GPL-2.0
/* Breaks a text into the rows of a field, at words. */
#include <stdlib.h>

#include "paragraph.h"

static struct line *last_line(struct paragraph *text)
{
	return &text->lines[text->count - 1];
}

static void blank_last_line(struct paragraph *text, bool continued)
{
	*last_line(text) = (struct line){ .continued = continued };
	text->line_ended = false;
	text->space_wrapped = false;
	text->returned = false;
	text->cutting = false;
}

static void start_line(struct paragraph *text, bool continued)
{
	if (text->count >= text->limit && text->scrolls) {
		text->count--;
		memmove(text->lines, text->lines + 1, text->count * sizeof(*text->lines));
	}
	if (text->count <= text->limit)
		text->count++;
	if (text->count > text->room) {
		text->room = 2 * text->count;
		text->lines = allocated(realloc(text->lines, text->room * sizeof(*text->lines)));
	}

	blank_last_line(text, continued);
}

/* After a lone carriage return, the line is written again, with all the rows that it took. */
static void restart_line(struct paragraph *text)
{
	while (text->count > 1 && last_line(text)->continued)
		text->count--;
	blank_last_line(text, false);
}

/* Move the word in progress to a new line, unless it is all that this one has. */
static void wrap(struct paragraph *text)
{
	struct line *line = last_line(text), old = *line;
	int start = old.count, indent = 0;

	while (start && old.cells[start - 1] != ' ')
		start--;
	while (indent < start && old.cells[indent] == ' ')
		indent++;
	if (indent == start)
		start = old.count;

	line->count = start;
	start_line(text, true);
	line = last_line(text);
	line->count = old.count - start;
	memcpy(line->cells, old.cells + start, line->count * sizeof(*line->cells));
}

static bool add_to_line(struct paragraph *text, u32 ch)
{
	struct line *line = last_line(text);
	int count = cells_add(line->cells, line->count, text->field->width, &text->cluster,
			      &text->field->display, ch);

	if (count >= 0)
		line->count = count;

	return count >= 0;
}

/* Whether @ch would take a cell of its own. */
static bool has_width(const struct paragraph *text, u32 ch)
{
	struct rw1063_cluster cluster = text->cluster;
	struct rw1063_cells out;

	rw1063_cluster_add(&cluster, text->field->display.rom, ch, &out);

	return out.count && !out.replaces;
}

static void add_visible(struct paragraph *text, u32 ch)
{
	if (text->line_ended)
		start_line(text, false);
	else if (text->returned)
		restart_line(text);

	if (text->field->options->no_wrap) {
		text->cutting = text->cutting || !add_to_line(text, ch);
		text->was_cut |= text->cutting && ch != ' ';
	} else if (ch == ' ') {
		text->space_wrapped |= !add_to_line(text, ch);
	} else {
		if (text->space_wrapped)
			start_line(text, true);
		while (!add_to_line(text, ch))
			wrap(text);
	}
	text->overflowed |= ch != ' ' && text->count > text->limit;
}

void paragraph_add(struct paragraph *text, u32 ch)
{
	if (ch == '\n' || ch == '\r') {
		if (text->line_ended)
			start_line(text, false);
		text->line_ended = ch == '\n';
		text->returned = ch == '\r';
		text->cluster = (struct rw1063_cluster){ 0 };
	} else if (has_width(text, ch)) {
		add_visible(text, ch);
	} else if (!text->line_ended && !text->cutting && !text->space_wrapped) {
		add_to_line(text, ch);
	}
}

/* Make @text empty. It is all zeros, or has been used before. */
void paragraph_begin(struct paragraph *text, const struct field *field, int limit, bool scrolls)
{
	*text = (struct paragraph){
		.field = field, .limit = limit, .scrolls = scrolls,
		.lines = text->lines, .room = text->room,
	};
	start_line(text, false);
}

/* The number of cells of a line, without the spaces at its end. */
static int line_length(const struct line *line)
{
	int count = line->count;

	while (count && line->cells[count - 1] == ' ')
		count--;

	return count;
}

/*
 * Show a screenful, from the line @first on, and return the exit status. @drawn is the most rows
 * that have been shown, all of which each later screenful has to cover.
 */
int paragraph_show(const struct paragraph *text, int first, int *drawn)
{
	const struct field *field = text->field;
	const struct options *options = field->options;
	bool whole_screen = options->row < 0 && options->column < 0 && options->width < 0 &&
			    options->height < 0;
	int row, count = text->count - first;
	struct grid grid = { 0 };

	if (count > *drawn || whole_screen)
		*drawn = count;
	if (*drawn > field->height || options->height > 0)
		*drawn = field->height;

	for (row = 0; row < *drawn; row++) {
		const struct line *line = row < count ? &text->lines[first + row] : NULL;

		field_put(field, &grid, row, line ? line->cells : NULL,
			  line ? line_length(line) : 0);
	}

	return field_show(field, &grid, whole_screen);
}

void warn_of_cut_lines(const struct paragraph *text)
{
	if (text->was_cut && !text->field->options->follow)
		complain("a line does not fit, and its end is not shown: "
			 "use --pages without --no-wrap");
}
