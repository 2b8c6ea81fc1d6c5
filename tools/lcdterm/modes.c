// SPDX-License-Identifier: GPL-2.0
/* Notes the two modes that libvterm does not tell: wrapping, and whether a cursor was asked for. */
#include "modes.h"

void modes_reset(struct modes *modes)
{
	*modes = (struct modes){ 0 };
}

/* Call this for each control sequence. @last is its last byte. */
void modes_note(struct modes *modes, const struct sequence *sequence, char last)
{
	if (sequence->prefix == '!' && last == 'p')
		modes_reset(modes);
	if (sequence->prefix != '?' || !strchr("hl", last))
		return;

	if (sequence->numbers & BIT(MODE_WRAP))
		modes->no_wrap = last == 'l';
	if (sequence->numbers & BIT(MODE_CURSOR))
		modes->cursor = last == 'h' ? CURSOR_SHOWN : CURSOR_HIDDEN;
}
