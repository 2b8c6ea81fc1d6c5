// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight, clear, status and test. */
#include <errno.h>
#include <string.h>

#include "lcdctl.h"

static int send_fixed(const struct options *options, const char *bytes)
{
	struct display display;
	FILE *message;

	display_open(&display, options);
	message = display_begin();
	fputs(bytes, message);

	return display_send(&display, message);
}

int command_backlight(const struct options *options)
{
	const char *state = options->words[0];

	if (!strcmp(state, "on"))
		return send_fixed(options, "\033[L+");
	if (!strcmp(state, "off"))
		return send_fixed(options, "\033[L-");
	if (!strcmp(state, "flash"))
		return send_fixed(options, "\033[L*");

	die(EXIT_BAD_INPUT, "the backlight cannot be \"%s\": choose on, off or flash", state);
}

/* The line feed ends any escape that another program has left unfinished. */
int command_clear(const struct options *options)
{
	return send_fixed(options, "\n\f");
}

int command_status(const struct options *options)
{
	char state[16], errors[24], text[4096], *rest = text;
	struct display display;

	display_open(&display, options);
	read_text(state, sizeof(state), SYSFS "/state");
	read_text(errors, sizeof(errors), SYSFS "/errors");
	printf("size      %dx%d\nrom       %s\nencoding  %s\nstate     %s\nerrors    %s\n",
	       display.columns, display.rows, display.rom, display.raw ? "raw" : "utf-8",
	       state, errors);
	fflush(stdout);

	if (!read_text(text, sizeof(text), SYSFS "/text"))
		die(errno == EACCES ? EXIT_NO_PERMISSION : EXIT_NO_DISPLAY,
		    "cannot read the screen (%m): that is for the group " GROUP);

	print_rule(display.columns);
	while (rest)
		printf("|%s|\n", strsep(&rest, "\n"));
	print_rule(display.columns);

	return strcmp(state, "ok") ? EXIT_OFFLINE : EXIT_OK;
}

/*
 * A ROM code that is a different character in each ROM, and cannot be part of
 * a UTF-8 sequence here, as ASCII stands on both sides of it.
 */
#define TELLTALE	"\xe0"

static const struct {
	const char *rom, *shows;
} telltales[] = {
	{ "japanese", "α" }, { "cyrillic", "Д" }, { "european", "β" }, { "a02", "à" },
};

/* A row is its number, the telltale, a ruler, and a mark in the last column. */
static void print_test_row(FILE *out, const struct display *display, int row, const char *telltale)
{
	int column;

	for (column = 0; column < display->columns; column++) {
		if (!column)
			fprintf(out, "%X", row);
		else if (column == display->columns - 1)
			fputc('#', out);
		else if (column == 1)
			fputs(telltale, out);
		else
			fputc('0' + column % 10, out);
	}
}

int command_test(const struct options *options)
{
	const char *expected = "?";
	struct display display;
	FILE *message;
	size_t i;
	int row;

	display_open(&display, options);
	for (i = 0; i < COUNT(telltales); i++)
		if (!strcmp(display.rom, telltales[i].rom))
			expected = telltales[i].shows;

	message = display_begin();
	fputs("\n\f\033[LD\033[L+", message);
	puts("The display should now show exactly this:");
	print_rule(display.columns);
	for (row = 0; row < display.rows; row++) {
		fprintf(message, "\033[Lx0y%d;", row);
		print_test_row(message, &display, row, TELLTALE);
		putchar('|');
		print_test_row(stdout, &display, row, expected);
		puts("|");
	}
	print_rule(display.columns);

	puts("No # at the right edge, or rows that start with the wrong digit: set display_width.\n"
	     "Rows missing: set display_height. Only the left half of one row: set split_row.");
	fputs("The second character tells the ROM:", stdout);
	for (i = 0; i < COUNT(telltales); i++)
		printf("  %s rom=%s", telltales[i].shows, telltales[i].rom);
	putchar('\n');

	return display_send(&display, message);
}
