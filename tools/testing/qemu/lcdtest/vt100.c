// SPDX-License-Identifier: GPL-2.0
/*
 * Writes seeded text, a VT100's moves and erases, and some of the core's own escapes.
 * The glass has to show what a model of the manual's tables does.
 */
#include <fcntl.h>
#include <stdio.h>
#include <string.h>

#include "lcdtest.h"

#define MAX_COLUMNS	40
#define MAX_ROWS	4

struct model {
	uint64_t seed;
	int columns, rows, x, y;
	char cells[MAX_ROWS][MAX_COLUMNS];
	FILE *out;
};

static int within(int value, int count)
{
	return value < 0 ? 0 : value < count ? value : count - 1;
}

/* Write a parameter in any of its forms, and return what it means as a distance or a place. */
static int add_number(struct model *model)
{
	int number = pick(&model->seed, pick(&model->seed, 2) ? 4 : MAX_COLUMNS);

	switch (pick(&model->seed, 8)) {
	case 0:
		return 1;
	case 1:
		/* This is 1 in 8, in 16 and in 32 bits. */
		fputs("4294967297", model->out);
		return MAX_COLUMNS;
	default:
		fprintf(model->out, "%0*d", pick(&model->seed, 4), number);
		return number ?: 1;
	}
}

static void add_move(struct model *model)
{
	int x = within(model->x, model->columns), y = within(model->y, model->rows), number;
	char command = "ABCDHf"[pick(&model->seed, 6)];

	fputs("\033[", model->out);
	number = add_number(model);
	x += command == 'C' ? number : command == 'D' ? -number : 0;
	y += command == 'B' ? number : command == 'A' ? -number : 0;
	if (command > 'D') {
		y = number - 1;
		x = 0;
	}
	if (command > 'D' && pick(&model->seed, 4)) {
		fputc(';', model->out);
		x = add_number(model) - 1;
	}
	fputc(command, model->out);

	model->x = within(x, model->columns);
	model->y = within(y, model->rows);
}

static void erase(struct model *model, bool whole_display, int part)
{
	int x, y;

	for (y = 0; y < model->rows; y++) {
		for (x = 0; x < model->columns; x++) {
			int side = y == model->y ? x - model->x : y - model->y;

			if ((whole_display || y == model->y) &&
			    (part == 2 || (part == 1 ? side <= 0 : side >= 0)))
				model->cells[y][x] = ' ';
		}
	}
}

/* "ESC [ 2 J" is the core's, which also goes to the top left. */
static void add_erase(struct model *model)
{
	int part = pick(&model->seed, 3), digits = pick(&model->seed, 3);
	bool whole_display = pick(&model->seed, 2);

	fprintf(model->out, "\033[%.*d%c", digits, part, whole_display ? 'J' : 'K');
	erase(model, whole_display, part);
	if (whole_display && part == 2 && digits < 2) {
		model->x = 0;
		model->y = 0;
	}
}

static void add_text(struct model *model)
{
	int count = 1 + pick(&model->seed, model->columns);

	while (count--) {
		char letter = 'a' + pick(&model->seed, 26);

		fputc(letter, model->out);
		if (model->x < model->columns && model->y < model->rows)
			model->cells[model->y][model->x] = letter;
		model->x += model->x < model->columns;
	}
}

static void add_token(struct model *model)
{
	static const char * const skipped[] = {
		"1;31m", "?2J", "?1K", "3J", "3K", "2 A", ">1C", "1:2H", "2E", "5G", "6n",
	};

	switch (pick(&model->seed, 16)) {
	case 0 ... 4:
		add_move(model);
		break;
	case 5 ... 6:
		add_erase(model);
		break;
	case 7:
		fprintf(model->out, "\033[%s", skipped[pick(&model->seed, COUNT(skipped))]);
		break;
	case 8:
		fputc('\n', model->out);
		erase(model, false, 0);
		model->x = 0;
		model->y = (model->y + 1) % model->rows;
		break;
	case 9:
		model->y = pick(&model->seed, model->rows + 1);
		fprintf(model->out, "\033[Ly%d;", model->y);
		break;
	default:
		add_text(model);
	}
}

static void expect_model(const struct model *model)
{
	char glass[MAX_ROWS * (MAX_COLUMNS + 1) + 1], *end = glass;
	int y, length;

	for (y = 0; y < model->rows; y++) {
		for (length = model->columns; length && model->cells[y][length - 1] == ' ';)
			length--;
		end += sprintf(end, "%.*s|", length, model->cells[y]);
	}
	expect_glass(glass);
}

int run_vt100(const long *numbers, char **words)
{
	struct model model = { .seed = numbers[0], .columns = numbers[2], .rows = numbers[3] };
	long step;
	int i;

	model.out = fdopen(open_display(), "w");
	memset(model.cells, ' ', sizeof(model.cells));
	fputc('\f', model.out);

	for (step = 0; step < numbers[1]; step++) {
		for (i = pick(&model.seed, 4); i >= 0; i--)
			add_token(&model);
		fflush(model.out);
		await_glass();
		expect_model(&model);
	}

	return 0;
}
