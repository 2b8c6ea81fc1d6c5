// SPDX-License-Identifier: GPL-2.0
/* lcdctl: the command line. */
#include <getopt.h>
#include <limits.h>
#include <stdlib.h>

#include "lcdctl.h"

/* The letters by which the tables know the options that have no short form. */
#define NO_SHORT_FORM	"guU"

#define HIDDEN_MINUS	'\1'

static const char usage[] =
"Usage: lcdctl COMMAND [OPTION]... [ARGUMENT]...\n"
"Show things on the character LCD at /dev/lcd. Rows and columns count from 0.\n"
"\n"
"  show [TEXT]...           word-wrap TEXT, or else standard input\n"
"      -i, --file FILE        read FILE\n"
"      -a, --align SIDE       left, center or right\n"
"      -N, --no-wrap          cut a long line off; else it goes on in the next row\n"
"      -f, --follow           keep reading, and scroll like a terminal\n"
"      -H, --height ROWS      keep to this many rows\n"
"          --pages            show long text a screenful at a time; it takes\n"
"                             --delay (3000), --count and --follow as marquee does\n"
"  marquee [TEXT]...        scroll TEXT along a row (also --file)\n"
"      -d, --delay MS         time for each step; 300 by default\n"
"          --pause MS         rest on the start of the text; 1500 by default\n"
"      -n, --count N          stop after N rounds\n"
"      -f, --follow           keep reading; each line replaces the text\n"
"  bar PERCENT              draw a bar along a row\n"
"      -l, --label TEXT       put TEXT before it\n"
"  big DIGITS               draw large digits, colon, point and minus, and what\n"
"                           follows them at the ordinary size (also --align)\n"
"      -H, --height ROWS      2 or 4\n"
"  glyph SLOT [FILE]        define glyph 0 to 7 from up to 8 lines of 5 # and .\n"
"                           and with --row or --column show it there\n"
"  backlight [on|off|flash]\n"
"      -C, --color RRGGBB     the colour of an RGB backlight, in hex\n"
"      -L, --level PERCENT    the brightness of one that can be dimmed\n"
"  clear\n"
"  reset                    as after boot, but with the backlight as it is\n"
"  status                   size, ROM, state, backlight and what is on the screen\n"
"      -j, --json\n"
"  test                     a pattern that reveals a wrong size, ROM or controller\n"
"  wiring [LINE]            every wire and part, for LINE or the display in config.txt\n"
"  setup [LINE]             find the display, try it, and add it to config.txt (also --bus)\n"
"      -y, --yes              ask nothing, and fail where that would mean a guess\n"
"      -D, --dry-run          change nothing\n"
"  doctor                   find out why nothing shows\n"
"      -P, --probe            also look for a display on the I2C bus\n"
"      -b, --bus N            on /dev/i2c-N\n"
"  help\n"
"\n"
"For show, marquee, bar and big:\n"
"  -r, --row N              start at row N, and change only the rows that are needed\n"
"  -c, --column N           start at column N\n"
"  -W, --width N            change only N columns\n"
"  -e, --encoding NAME      the encoding of text, such as CP1251 or SHIFT_JIS\n"
"  -p, --preview WxH        print to the terminal; needs no display\n"
"  -R, --rom NAME           the ROM for --preview\n"
"\n"
"      --unit N             the display /dev/lcdN; the doctor checks all by default\n"
"  -w, --wait SECONDS       wait this long for a display that is busy or has yet\n"
"                           to appear; by default 2 for a busy one, and for\n"
"                           ever with marquee, --pages or --follow\n"
"  -h, --help\n"
"  -V, --version\n"
"\n"
"Exit status: 0 done, 1 a fault was found or setup was refused, 2 bad usage or input,\n"
"3 no display, 4 busy, 5 no permission, 6 offline.\n";

static struct options chosen;
static const char *side;

/* Each option stores a number, a text or a flag. The first two take an argument. */
static const struct setting {
	const char *name;
	int letter;
	int *number, low, high;
	const char **text;
	bool *flag;
} settings[] = {
	{ "align", 'a', .text = &side },
	{ "bus", 'b', .number = &chosen.bus, 0, 65535 },
	{ "color", 'C', .text = &chosen.color },
	{ "column", 'c', .number = &chosen.column, 0, MAX_COLUMNS - 1 },
	{ "count", 'n', .number = &chosen.count, 1, INT_MAX },
	{ "delay", 'd', .number = &chosen.delay_ms, 1, 60000 },
	{ "dry-run", 'D', .flag = &chosen.dry_run },
	{ "encoding", 'e', .text = &chosen.encoding },
	{ "file", 'i', .text = &chosen.file },
	{ "follow", 'f', .flag = &chosen.follow },
	{ "height", 'H', .number = &chosen.height, 1, MAX_ROWS },
	{ "help", .letter = 'h' },
	{ "json", 'j', .flag = &chosen.json },
	{ "label", 'l', .text = &chosen.label },
	{ "level", 'L', .number = &chosen.level, 0, 100 },
	{ "no-wrap", 'N', .flag = &chosen.no_wrap },
	{ "pages", 'g', .flag = &chosen.pages },
	{ "pause", 'u', .number = &chosen.pause_ms, 0, 60000 },
	{ "preview", 'p', .text = &chosen.preview },
	{ "probe", 'P', .flag = &chosen.probe },
	{ "rom", 'R', .text = &chosen.rom },
	{ "row", 'r', .number = &chosen.row, 0, MAX_ROWS - 1 },
	{ "unit", 'U', .number = &chosen.unit, 0, RW1063_UNITS - 1 },
	{ "version", .letter = 'V' },
	{ "wait", 'w', .number = &chosen.wait_s, 0, 86400 },
	{ "width", 'W', .number = &chosen.width, 1, MAX_COLUMNS },
	{ "yes", 'y', .flag = &chosen.yes },
};

/* Names that are not listed. Scripts may use the abbreviations, which would be ambiguous. */
static const struct option aliases[] = {
	{ "colour", required_argument, NULL, 'C' },
	{ "col", required_argument, NULL, 'c' },
	{ "d", required_argument, NULL, 'd' },
	{ "l", required_argument, NULL, 'l' },
	{ "h", no_argument, NULL, 'h' },
	{ "he", no_argument, NULL, 'h' },
	{ "pa", required_argument, NULL, 'u' },
	{ "r", required_argument, NULL, 'r' },
	{ "ro", required_argument, NULL, 'r' },
	{ "w", required_argument, NULL, 'w' },
	{ 0 }
};

static int command_help(const struct options *options)
{
	fputs(usage, stdout);

	return EXIT_OK;
}

/* The options that name a part of the display, or a preview of it. */
#define FIELD	"rcWpRwU"

static const struct command {
	const char *name;
	int (*run)(const struct options *options);
	const char *letters;
	int min_words, max_words;
} commands[] = {
	{ "show", command_show, FIELD "iaNfeHgdn", 0, INT_MAX },
	{ "marquee", command_marquee, FIELD "idunef", 0, INT_MAX },
	{ "bar", command_bar, FIELD "le", 1, 1 },
	{ "big", command_big, FIELD "aHe", 1, 1 },
	{ "glyph", command_glyph, "rcwU", 1, 2 },
	{ "backlight", command_backlight, "CLwU", 0, 1 },
	{ "clear", command_clear, "wU", 0, 0 },
	{ "reset", command_reset, "wU", 0, 0 },
	{ "status", command_status, "jwU", 0, 0 },
	{ "test", command_test, "wU", 0, 0 },
	{ "wiring", command_wiring, "U", 0, 1 },
	{ "setup", command_setup, "yDbwU", 0, 1 },
	{ "doctor", command_doctor, "PbwU", 0, 0 },
	{ "help", command_help, "", 0, 1 },
};

static enum align parse_align(const char *text)
{
	if (!strcmp(text, "center") || !strcmp(text, "centre"))
		return ALIGN_CENTER;
	if (!strcmp(text, "right"))
		return ALIGN_RIGHT;
	if (strcmp(text, "left"))
		die(EXIT_BAD_INPUT, "--align is \"%s\": choose left, center or right", text);

	return ALIGN_LEFT;
}

static const struct setting *find_setting(int letter)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(settings); i++)
		if (settings[i].letter == letter)
			return &settings[i];

	die(EXIT_BAD_INPUT, "see lcdctl --help; put -- before text that starts with -");
}

static void take_option(const struct setting *setting)
{
	char name[16];

	if (setting->letter == 'h')
		exit(command_help(&chosen));
	if (setting->letter == 'V')
		print_version();
	/* A percentage may have its sign, as a bar's may. */
	if (setting->letter == 'L' && strlen(optarg) > 1 && optarg[strlen(optarg) - 1] == '%')
		optarg[strlen(optarg) - 1] = '\0';

	snprintf(name, sizeof(name), "--%s", setting->name);
	if (setting->flag)
		*setting->flag = true;
	else if (setting->text)
		*setting->text = optarg;
	else
		*setting->number = parse_number(name, optarg, setting->low, setting->high);
	if (setting->text == &side)
		chosen.align = parse_align(side);
}

/* Fill in what getopt_long() needs, and mark every number as not given. */
static void prepare_options(struct option *names, char *letters)
{
	const struct setting *setting;

	for (setting = settings; setting < settings + ARRAY_SIZE(settings); setting++) {
		bool has_argument = setting->number || setting->text;

		*names++ = (struct option){ setting->name, has_argument, NULL, setting->letter };
		if (!strchr(NO_SHORT_FORM, setting->letter))
			letters += sprintf(letters, has_argument ? "%c:" : "%c", setting->letter);
		if (setting->number)
			*setting->number = -1;
	}
	memcpy(names, aliases, sizeof(aliases));
}

static const struct command *find_command(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];

	die(EXIT_BAD_INPUT, "there is no command \"%s\": see lcdctl --help", name);
}

/* For the shell's completion: list the commands, the options of the command @name, or ROMs. */
static int list_words(const char *name)
{
	size_t i;

	if (name && !strcmp(name, "--rom")) {
		for (i = 0; i < RW1063_ROM_COUNT; i++)
			puts(rw1063_rom_names[i]);
		return EXIT_OK;
	}

	for (i = 0; !name && i < ARRAY_SIZE(commands); i++)
		puts(commands[i].name);
	for (i = 0; i < ARRAY_SIZE(settings); i++)
		if (strchr(name ? find_command(name)->letters : "hV", settings[i].letter))
			printf("--%s\n", settings[i].name);

	return EXIT_OK;
}

/*
 * Hide or restore the minus of a negative number. getopt_long() would take a negative number for
 * options, so its minus is changed meanwhile.
 */
static void change_minus(char *word, char from, char to)
{
	if (word && word[0] == from && word[1] && strchr("0123456789.", word[1]))
		word[0] = to;
}

int main(int argc, char **argv)
{
	struct option names[ARRAY_SIZE(settings) + ARRAY_SIZE(aliases)];
	char letters[2 * ARRAY_SIZE(settings) + 1];
	bool given[UCHAR_MAX + 1] = { false };
	const struct command *command;
	const struct option *option;
	int letter, i;

	if (argc > 1 && !strcmp(argv[1], "--complete"))
		return list_words(argv[2]);
	if (argc == 2 && !strcmp(argv[1], "--wait-at-boot"))
		return wait_at_boot();

	prepare_options(names, letters);
	for (i = 1; i < argc; i++)
		change_minus(argv[i], '-', HIDDEN_MINUS);
	while ((letter = getopt_long(argc, argv, letters, names, NULL)) != -1) {
		change_minus(optarg, HIDDEN_MINUS, '-');
		take_option(find_setting(letter));
		given[letter] = true;
	}
	for (i = optind; i < argc; i++)
		change_minus(argv[i], HIDDEN_MINUS, '-');
	if (optind == argc) {
		fputs(usage, stderr);
		return EXIT_BAD_INPUT;
	}

	command = find_command(argv[optind]);
	chosen.words = argv + optind + 1;
	chosen.word_count = argc - optind - 1;

	for (option = names; option->name; option++)
		if (given[option->val] && !strchr(command->letters, option->val))
			die(EXIT_BAD_INPUT, "%s does not take --%s", command->name, option->name);
	if (chosen.word_count < command->min_words || chosen.word_count > command->max_words)
		die(EXIT_BAD_INPUT, "too %s arguments for %s: see lcdctl --help",
		    chosen.word_count < command->min_words ? "few" : "many", command->name);

	if (chosen.unit > 0)
		select_unit(chosen.unit);

	return command->run(&chosen);
}
