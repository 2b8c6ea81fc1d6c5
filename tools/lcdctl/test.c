// SPDX-License-Identifier: GPL-2.0
/* lcdctl test. */
#include "checks/checks.h"

/*
 * A ROM code that is a different character in each ROM, and cannot be part of
 * a UTF-8 sequence here, as ASCII stands on both sides of it.
 */
#define ROM_TEST_CODE	"\xe0"

const char * const rom_test_signs[RW1063_ROM_COUNT] = {
	[RW1063_ROM_JAPANESE] = "α",
	[RW1063_ROM_CYRILLIC] = "Д",
	[RW1063_ROM_EUROPEAN] = "β",
	[RW1063_ROM_A02] = "à",
	[RW1063_ROM_ST7032] = "á",
	[RW1063_ROM_US2066] = "á",
};

/*
 * Print a row of the test pattern. A row is its number, the ROM's test character, a ruler, and a
 * mark in the last column.
 */
static void print_test_row(FILE *out, const struct display *display, int row, const char *rom_sign)
{
	int column;

	for (column = 0; column < display->columns; column++) {
		if (!column)
			fprintf(out, "%X", row);
		else if (column == display->columns - 1)
			fputc('#', out);
		else if (column == 1)
			fputs(rom_sign, out);
		else
			fputc('0' + column % 10, out);
	}
}

/* Show the pattern, and print what it should look like. Returns the exit status. */
int show_pattern(const struct options *options)
{
	struct display display;
	struct message message;
	int row;

	open_display(&display, options);
	fputs("\f\033[LD\033[L+", message_begin(&message));
	puts("The display should now show this. Each row's second character depends on its ROM.");
	print_rule(display.columns);
	for (row = 0; row < display.rows; row++) {
		fprintf(message.out, "\033[Lx0y%d;", row);
		print_test_row(message.out, &display, row, ROM_TEST_CODE);
		putchar('|');
		print_test_row(stdout, &display, row, rom_test_signs[display.rom]);
		puts("|");
	}
	print_rule(display.columns);
	fputs(CURSOR_HOME, message.out);

	return send_message(&message, options);
}

int command_test(const struct options *options)
{
	int rom, status = show_pattern(options);
	struct config config;
	struct found found;

	puts("No # at the right edge, or rows that start with the wrong digit: set display_width.\n"
	     "Rows missing: set display_height. Only the left half of one row: set split_row.");
	fputs("The second character tells the ROM:", stdout);
	/* A US2066 is told which ROM to use, so there is nothing to find out. */
	for (rom = 0; rom < RW1063_ROM_US2066; rom++)
		printf("  %s rom=%s", rom_test_signs[rom], rw1063_rom_names[rom]);
	putchar('\n');

	read_config(&config);
	find_display(&found);
	print_other_controllers(&config, &found);

	return status;
}
