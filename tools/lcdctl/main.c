// SPDX-License-Identifier: GPL-2.0
/* lcdctl: the command line. */
#include <getopt.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

/* Long enough for another lcdctl or an echo to finish. */
#define DEFAULT_WAIT_S	2

static const char usage[] =
"Usage: lcdctl COMMAND [OPTION]... [ARGUMENT]...\n"
"Show things on the character LCD at " DEVICE ". Rows and columns count from 0.\n"
"\n"
"  show [TEXT]...           word-wrap TEXT, or else standard input\n"
"      -i, --file FILE        read FILE\n"
"      -r, --row N            start at row N, and leave the other rows alone\n"
"      -a, --align SIDE       left, center or right\n"
"      -f, --follow           keep reading, and scroll like a terminal\n"
"      -p, --preview WxH      print to the terminal; needs no display\n"
"  marquee [TEXT]...        scroll TEXT along a row (also --file, --row)\n"
"      -d, --delay MS         time for each step; 300 by default\n"
"      -n, --count N          stop after N rounds\n"
"  bar PERCENT              draw a bar along a row (also --row)\n"
"      -l, --label TEXT       put TEXT before it\n"
"  glyph SLOT [FILE]        define glyph 0 to 7 from up to 8 lines of 5 # and .\n"
"      -r, --row N  -c, --column N   and show it there\n"
"  backlight on|off|flash\n"
"  clear\n"
"  status                   size, ROM, state and what is on the screen\n"
"  test                     a pattern that reveals a wrong size, row order or ROM\n"
"  doctor                   find out why nothing shows\n"
"      -P, --probe            also look for a display on the I2C bus\n"
"      -b, --bus N            on /dev/i2c-N\n"
"\n"
"  -w, --wait SECONDS       wait this long if " DEVICE " is busy; 2 by default\n"
"  -h, --help\n"
"\n"
"Exit status: 0 done, 1 doctor found a fault, 2 bad usage or input, 3 no display,\n"
"4 busy, 5 no permission, 6 offline.\n";

static const struct option long_options[] = {
	{ "align", required_argument, NULL, 'a' },
	{ "bus", required_argument, NULL, 'b' },
	{ "column", required_argument, NULL, 'c' },
	{ "count", required_argument, NULL, 'n' },
	{ "delay", required_argument, NULL, 'd' },
	{ "file", required_argument, NULL, 'i' },
	{ "follow", no_argument, NULL, 'f' },
	{ "help", no_argument, NULL, 'h' },
	{ "label", required_argument, NULL, 'l' },
	{ "preview", required_argument, NULL, 'p' },
	{ "probe", no_argument, NULL, 'P' },
	{ "row", required_argument, NULL, 'r' },
	{ "wait", required_argument, NULL, 'w' },
	{ 0 }
};

static const struct command {
	const char *name;
	int (*run)(const struct options *options);
	const char *letters;
	int min_words, max_words;
} commands[] = {
	{ "show", command_show, "irafpw", 0, INT_MAX },
	{ "marquee", command_marquee, "irdnw", 0, INT_MAX },
	{ "bar", command_bar, "rlw", 1, 1 },
	{ "glyph", command_glyph, "rcw", 1, 2 },
	{ "backlight", command_backlight, "w", 1, 1 },
	{ "clear", command_clear, "w", 0, 0 },
	{ "status", command_status, "w", 0, 0 },
	{ "test", command_test, "w", 0, 0 },
	{ "doctor", command_doctor, "Pbw", 0, 0 },
};

void die(enum exit_code code, const char *format, ...)
{
	va_list args;

	fputs("lcdctl: ", stderr);
	va_start(args, format);
	vfprintf(stderr, format, args);
	va_end(args);
	fputc('\n', stderr);
	exit(code);
}

int parse_number(const char *what, const char *text, int low, int high)
{
	char *end;
	long value = strtol(text, &end, 10);

	if (end == text || *end || value < low || value > high)
		die(EXIT_BAD_INPUT, "%s is \"%s\": give a whole number from %d to %d",
		    what, text, low, high);

	return value;
}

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

static void take_option(struct options *options, int letter)
{
	switch (letter) {
	case 'a':
		options->align = parse_align(optarg);
		break;
	case 'b':
		options->bus = parse_number("--bus", optarg, 0, 65535);
		break;
	case 'c':
		options->column = parse_number("--column", optarg, 0, MAX_COLUMNS - 1);
		break;
	case 'd':
		options->delay_ms = parse_number("--delay", optarg, 1, 60000);
		break;
	case 'f':
		options->follow = true;
		break;
	case 'h':
		fputs(usage, stdout);
		exit(EXIT_OK);
	case 'i':
		options->file = optarg;
		break;
	case 'l':
		options->label = optarg;
		break;
	case 'n':
		options->count = parse_number("--count", optarg, 1, INT_MAX);
		break;
	case 'p':
		options->preview = optarg;
		break;
	case 'P':
		options->probe = true;
		break;
	case 'r':
		options->row = parse_number("--row", optarg, 0, MAX_ROWS - 1);
		break;
	case 'w':
		options->wait_s = parse_number("--wait", optarg, 0, 86400);
		break;
	default:
		die(EXIT_BAD_INPUT, "see lcdctl --help; put -- before text that starts with -");
	}
}

static const struct command *find_command(const char *name)
{
	size_t i;

	for (i = 0; i < COUNT(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];

	die(EXIT_BAD_INPUT, "there is no command \"%s\": see lcdctl --help", name);
}

int main(int argc, char **argv)
{
	struct options options = {
		.row = -1, .column = -1, .delay_ms = -1, .count = -1, .bus = -1,
		.wait_s = DEFAULT_WAIT_S,
	};
	bool given[UCHAR_MAX + 1] = { false };
	const struct command *command;
	const struct option *option;
	int letter;

	while ((letter = getopt_long(argc, argv, "a:b:c:d:fhi:l:n:p:Pr:w:",
				     long_options, NULL)) != -1) {
		take_option(&options, letter);
		given[letter] = true;
	}
	if (optind == argc) {
		fputs(usage, stderr);
		return EXIT_BAD_INPUT;
	}

	command = find_command(argv[optind]);
	options.words = argv + optind + 1;
	options.word_count = argc - optind - 1;

	for (option = long_options; option->name; option++)
		if (given[option->val] && !strchr(command->letters, option->val))
			die(EXIT_BAD_INPUT, "%s does not take --%s", command->name, option->name);
	if (options.word_count < command->min_words || options.word_count > command->max_words)
		die(EXIT_BAD_INPUT, "too %s arguments for %s: see lcdctl --help",
		    options.word_count < command->min_words ? "few" : "many", command->name);

	return command->run(&options);
}
