// SPDX-License-Identifier: GPL-2.0
/*
 * Writes a seeded stream of text and escapes, and prints the glass after each
 * step. Run once on each driver, the two outputs must be the same.
 *
 * The stream follows the cursor, to keep out of the cases in which the drivers
 * differ on purpose (Documentation/migrating.rst).
 */
#include <fcntl.h>
#include <stdio.h>
#include <string.h>

#include "lcdtest.h"

struct stream {
	uint64_t seed;
	int columns, rows, x, y;
	/* Text has just filled the row. */
	bool parked;
	FILE *out;
};

static void moved(struct stream *stream, int x, int y)
{
	stream->x = x;
	stream->y = y;
	stream->parked = false;
}

static void add_text(struct stream *stream)
{
	int count = 1 + pick(&stream->seed, 12);

	while (count--) {
		int byte = pick(&stream->seed, 3) ? ' ' + pick(&stream->seed, 95) :
						    pick(&stream->seed, 256);

		if (byte && strchr("\b\n\f\r\033", byte))
			byte = '\t';
		fputc(byte, stream->out);
		if (stream->x < stream->columns)
			stream->parked = ++stream->x == stream->columns;
	}
}

static void add_glyph(struct stream *stream, int slot, int rows)
{
	fprintf(stream->out, "\033[LG%d", slot);
	while (rows--)
		fprintf(stream->out, "%02x", pick(&stream->seed, 256));
	fputc(';', stream->out);
	stream->parked = false;
}

static void add_move(struct stream *stream)
{
	int x = pick(&stream->seed, stream->columns + 3), y = pick(&stream->seed, stream->rows);

	switch (pick(&stream->seed, 3)) {
	case 0:
		fprintf(stream->out, "\033[Lx%d;", x);
		y = stream->y;
		break;
	case 1:
		fprintf(stream->out, "\033[Ly%d;", y);
		x = stream->x;
		break;
	default:
		fprintf(stream->out, "\033[Lx%dy%d;", x, y);
	}
	moved(stream, x, y);
}

static void add_step_back(struct stream *stream, const char *bytes)
{
	if (stream->parked || stream->x > stream->columns - (*bytes == '\b'))
		return;

	fputs(bytes, stream->out);
	moved(stream, stream->x ? stream->x - 1 : 0, stream->y);
}

static void add_token(struct stream *stream)
{
	static const char * const modes[] = {
		"D", "D", "D", "d", "C", "c", "B", "b", "+", "-", "F", "f", "L", "L", "R",
	};
	FILE *out = stream->out;

	switch (pick(&stream->seed, 32)) {
	case 0 ... 5:
		fprintf(out, "\033[L%s", modes[pick(&stream->seed, COUNT(modes))]);
		break;
	case 6 ... 8:
		add_move(stream);
		break;
	case 9 ... 10:
		fputc('\n', out);
		moved(stream, 0, (stream->y + 1) % stream->rows);
		break;
	case 11:
		fputc('\r', out);
		moved(stream, 0, stream->y);
		break;
	case 12:
		add_step_back(stream, "\b");
		break;
	case 13:
		add_step_back(stream, "\033[Ll");
		break;
	case 14:
		fputs("\033[Lr", out);
		if (stream->x < stream->columns)
			moved(stream, stream->x + 1, stream->y);
		break;
	case 15:
		fputs("\033[Lk", out);
		stream->parked = false;
		break;
	case 16:
		fputs((const char *[]){ "\f", "\033[2J", "\033[H", "\033[LI\033[H" }
		      [pick(&stream->seed, 4)], out);
		moved(stream, 0, 0);
		break;
	case 17:
		if (stream->rows == 1)
			fputs(pick(&stream->seed, 2) ? "\033[LN" : "\033[Ln", out);
		break;
	case 18:
		add_glyph(stream, pick(&stream->seed, 8), 1 + pick(&stream->seed, 8));
		break;
	default:
		add_text(stream);
	}
}

int run_differential(const long *numbers, char **words)
{
	struct stream stream = { .seed = numbers[0], .columns = numbers[2], .rows = numbers[3] };
	char glass[4096], modes[256];
	long step;
	int i;

	stream.out = fdopen(open_display(), "w");

	/* Both start with the same CGRAM, and the boot's flash of the light over. */
	for (i = 0; i < 8; i++)
		add_glyph(&stream, i, 8);
	sleep_ns(5 * SECOND);

	for (step = 0; step < numbers[1]; step++) {
		for (i = pick(&stream.seed, 4); i >= 0; i--)
			add_token(&stream);
		fflush(stream.out);
		await_glass();

		load(sim_file("glass"), glass, sizeof(glass));
		load(sim_file("modes"), modes, sizeof(modes));
		printf("%ld %s%ld %s", step, glass, step, modes);
	}

	return 0;
}
