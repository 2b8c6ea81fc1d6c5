/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LINE_FEED_H
#define LINE_FEED_H

#include "sequence.h"

struct line_feed {
	/* Set by the caller: line feeds end lines of text, and are not a full-screen program's. */
	bool ends_lines;
	/* Set by the caller: the kernel may have put no carriage return before them. */
	bool needs_return;
	/* One has come, and has not been passed on. */
	bool held;
};

/* Each stores what has to be passed on now at @out, and returns the end of that. */
char *line_feed_hold(struct line_feed *feed, char *out);
char *line_feed_release(struct line_feed *feed, char *out);
char *line_feed_before(struct line_feed *feed, const struct sequence *sequence, char last,
		       char *out);

#endif
