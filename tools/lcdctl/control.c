// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear and reset. */
#include "lcdctl.h"

int command_clear(const struct options *options)
{
	return send_fixed(options, "\f");
}

/* This spells the state out, because "\e[LI" would also switch the backlight off. */
int command_reset(const struct options *options)
{
	struct display display;
	struct message message;
	int slot;

	display_open(&display, NULL, NULL);
	fprintf(message_begin(&message), "\f\033[LD\033[Lc\033[Lb\033[Lf\033[L%c",
		display.rows > 1 ? 'N' : 'n');
	for (slot = 0; slot < RW1063_SLOTS; slot++)
		fprintf(message.out, "\033[LG%d%0*d;", slot, 2 * RW1063_GLYPH_ROWS, 0);

	return send_message(&message, options);
}
