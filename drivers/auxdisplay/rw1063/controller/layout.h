/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RW1063_LAYOUT_H
#define RW1063_LAYOUT_H

#include <linux/bitmap.h>

#include "../text/slots.h"
#include "instructions.h"

/**
 * struct rw1063_layout - what one controller should hold
 * @ddram: the character codes, by position
 * @plain: for each, a ROM code to stand in while its glyph is loaded
 * @visible: the positions that have a place on the glass when it is unshifted
 * @cgram: the glyphs
 * @used_slots: the mask of the slots of @cgram that matter
 * @user_slots: those of them that are the user's
 * @function: the RW1063_FUNCTION_2LINE and _TALL bits
 * @control: the RW1063_CONTROL_* bits
 * @shift: how far the display is shifted left, less than the line's size
 * @cursor: the cursor's position, if @control shows it
 *
 * Whatever does not matter is zero, so that layouts compare with memcmp().
 */
struct rw1063_layout {
	u8 ddram[RW1063_DDRAM_SIZE];
	u8 plain[RW1063_DDRAM_SIZE];
	DECLARE_BITMAP(visible, RW1063_DDRAM_SIZE);
	u8 cgram[RW1063_CGRAM_SIZE];
	u8 used_slots;
	u8 user_slots;
	u8 function;
	u8 control;
	u8 shift;
	u8 cursor;
};

void rw1063_layout_fill(struct rw1063_layout *layout, const struct rw1063_screen *screen,
			const struct rw1063_slots *slots, const struct rw1063_memory_map *map,
			unsigned int ctlr);

#endif
