// SPDX-License-Identifier: GPL-2.0
/*
 * Holds each line feed back until something depends on it. On two rows, the empty row after
 * a final one would be half the display.
 */
#include "line-feed.h"

char *line_feed_release(struct line_feed *feed, char *out)
{
	if (feed->held)
		*out++ = '\n';
	feed->held = false;

	return out;
}

char *line_feed_hold(struct line_feed *feed, char *out)
{
	out = line_feed_release(feed, out);
	if (feed->needs_return)
		*out++ = '\r';
	feed->held = true;

	return out;
}

/*
 * Call this before passing on @last, which ends a control sequence. A line feed takes
 * effect even in the middle of one, so it can wait until the sequence is known.
 */
char *line_feed_before(struct line_feed *feed, const struct sequence *sequence, char last,
		       char *out)
{
	/* A script goes to a row of the screen that it sees. ncurses scrolls on purpose. */
	if (feed->ends_lines && !sequence->prefix && strchr("Hfd", last))
		feed->held = false;

	return sequence_is_inert(sequence, last) ? out : line_feed_release(feed, out);
}
