// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight, clear, reset and test. */
#include "lcdctl.h"

static int send_fixed(const struct options *options, const char *bytes)
{
	struct display display;
	struct message message;

	display_open(&display, NULL, NULL);
	fputs(bytes, message_begin(&message));

	return send_message(&message, options);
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

/*
 * A ROM code that is a different character in each ROM, and cannot be part of
 * a UTF-8 sequence here, as ASCII stands on both sides of it.
 */
#define TELLTALE	"\xe0"

static const char * const telltales[RW1063_ROM_COUNT] = {
	[RW1063_ROM_JAPANESE] = "α",
	[RW1063_ROM_CYRILLIC] = "Д",
	[RW1063_ROM_EUROPEAN] = "β",
	[RW1063_ROM_A02] = "à",
	[RW1063_ROM_ST7032] = "á",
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
	struct display display;
	struct message message;
	int row, rom;

	display_open(&display, NULL, NULL);
	fputs("\f\033[LD\033[L+", message_begin(&message));
	puts("The display should now show exactly this:");
	print_rule(display.columns);
	for (row = 0; row < display.rows; row++) {
		fprintf(message.out, "\033[Lx0y%d;", row);
		print_test_row(message.out, &display, row, TELLTALE);
		putchar('|');
		print_test_row(stdout, &display, row, telltales[display.rom]);
		puts("|");
	}
	print_rule(display.columns);

	puts("No # at the right edge, or rows that start with the wrong digit: set display_width.\n"
	     "Rows missing: set display_height. Only the left half of one row: set split_row.");
	fputs("The second character tells the ROM:", stdout);
	for (rom = 0; rom < RW1063_ROM_COUNT; rom++)
		printf("  %s rom=%s", telltales[rom], rw1063_rom_names[rom]);
	puts("\nIf the controller is not the one that the overlay is for:\n"
	     "  at 0x3e, blank, and with no contrast screw       dtoverlay=st7032\n"
	     "  at 0x3e, with α or with characters missing       dtoverlay=aip31068\n"
	     "  an OLED, blank or garbled after a reboot         dtoverlay=ws0010\n"
	     "  a backpack at 0x20 that stays blank              dtoverlay=rw1063-mcp23008");

	return send_message(&message, options);
}
