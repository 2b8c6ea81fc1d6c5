// SPDX-License-Identifier: GPL-2.0
/* The VT100's codes for moving the cursor and for erasing, which most programs use. */
#include "vt100.h"

/* A larger parameter counts as this one, which is beyond any screen. */
#define MAX_NUMBER	255

/* The parameter of an erase. Both ends of a range are erased. */
enum { CURSOR_TO_END, START_TO_CURSOR, START_TO_END };

static unsigned int rw1063_at_most(unsigned int value, unsigned int limit)
{
	return value < limit ? value : limit;
}

void rw1063_vt100_add(struct rw1063_vt100_code *code, u8 byte)
{
	if (byte >= '@') {
		code->command = byte;
	} else if (byte != ';' && (byte < '0' || byte > '9')) {
		code->foreign = true;
	} else if (code->index < ARRAY_SIZE(code->numbers)) {
		u8 *number = &code->numbers[code->index];

		if (byte == ';')
			code->index++;
		else
			*number = rw1063_at_most(*number * 10 + byte - '0', MAX_NUMBER);
	}
}

bool rw1063_vt100_is_known(const struct rw1063_vt100_code *code)
{
	if (code->foreign || !code->command)
		return false;
	if (code->command == 'J' || code->command == 'K')
		return code->numbers[0] <= START_TO_END;

	return strchr("ABCDHf", code->command);
}

/*
 * Erase within the cells from @start to before @end. A VT100's cursor stays on the last cell of a
 * full row, so that "text ESC [ K" loses a letter there. Ours has left the row, and loses none.
 */
static void rw1063_vt100_erase(struct rw1063_screen *screen, unsigned int part, unsigned int start,
			       unsigned int end)
{
	unsigned int columns = screen->geometry.columns, row_start = screen->y * columns;

	if (part == CURSOR_TO_END)
		start = row_start + rw1063_at_most(screen->x, columns);
	else if (part == START_TO_CURSOR)
		end = row_start + rw1063_at_most(screen->x + 1, columns);

	for (end = rw1063_at_most(end, rw1063_cell_count(&screen->geometry)); start < end; start++)
		screen->cells[start] = rw1063_rom_cell(' ', ' ');
}

/*
 * Move the cursor. A move starts and ends on the screen. Its parameters count from 1, and 0
 * stands for 1.
 */
static void rw1063_vt100_move(const struct rw1063_vt100_code *code, struct rw1063_screen *screen)
{
	unsigned int last_x = screen->geometry.columns - 1, last_y = screen->geometry.rows - 1;
	unsigned int x = rw1063_at_most(screen->x, last_x), y = rw1063_at_most(screen->y, last_y);
	unsigned int first = code->numbers[0] ?: 1, second = code->numbers[1] ?: 1;

	switch (code->command) {
	case 'A':
		y -= rw1063_at_most(first, y);
		break;
	case 'B':
		y += first;
		break;
	case 'C':
		x += first;
		break;
	case 'D':
		x -= rw1063_at_most(first, x);
		break;
	default:
		y = first - 1;
		x = second - 1;
	}

	rw1063_screen_move(screen, rw1063_at_most(x, last_x), rw1063_at_most(y, last_y));
}

/* Carry out @code, which has to be known. */
void rw1063_vt100_apply(const struct rw1063_vt100_code *code, struct rw1063_screen *screen)
{
	unsigned int columns = screen->geometry.columns;

	if (code->command == 'J')
		rw1063_vt100_erase(screen, code->numbers[0], 0, columns * screen->geometry.rows);
	else if (code->command == 'K')
		rw1063_vt100_erase(screen, code->numbers[0], screen->y * columns,
				   (screen->y + 1) * columns);
	else
		rw1063_vt100_move(code, screen);
}
