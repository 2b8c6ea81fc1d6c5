// SPDX-License-Identifier: GPL-2.0
/* lcdterm: the command line. */
#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <unistd.h>

#include "session.h"

static const char usage[] =
"Usage: lcdterm [OPTION]... -- COMMAND [ARGUMENT]...\n"
"       lcdterm --serve LINK\n"
"Make the character LCD at /dev/lcd a terminal, and run COMMAND on it.\n"
"\n"
"  -l, --latin1             the text is Latin-1, and never UTF-8\n"
"  -p, --preview WxH        print the last screen instead; needs no display\n"
"  -R, --rom NAME           the ROM for --preview\n"
"  -s, --serve LINK         keep a terminal for any number of writers at LINK,\n"
"                           as lcdterm.service does for /dev/ttyLCD\n"
"      --unit N             use the display /dev/lcdN\n"
"  -h, --help\n"
"  -V, --version\n"
"\n"
"The exit status is the command's. If that was not started, it is 2 for bad usage,\n"
"3 for no display, 5 for no permission, or 126 or 127 as from a shell.\n";

static const struct option long_options[] = {
	{ "help", no_argument, NULL, 'h' },
	{ "latin1", no_argument, NULL, 'l' },
	{ "preview", required_argument, NULL, 'p' },
	{ "rom", required_argument, NULL, 'R' },
	{ "serve", required_argument, NULL, 's' },
	{ "unit", required_argument, NULL, 'U' },
	{ "version", no_argument, NULL, 'V' },
	{ 0 }
};

/*
 * Make sure that the standard files are open. If one of them were closed, the next file that is
 * opened would be taken for it.
 */
static void open_standard_files(void)
{
	int fd;

	for (fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", O_RDWR) != fd)
			die(EXIT_BAD_INPUT, "cannot open /dev/null: %m");
}

int main(int argc, char **argv)
{
	const char *preview = NULL, *rom = NULL, *link = NULL;
	struct display display;
	bool latin1 = false;
	int letter;

	open_standard_files();

	/* With the "+", the command's own options are left to it. */
	while ((letter = getopt_long(argc, argv, "+hlp:R:s:V", long_options, NULL)) != -1) {
		switch (letter) {
		case 'h':
			fputs(usage, stdout);
			return EXIT_OK;
		case 'l':
			latin1 = true;
			break;
		case 'p':
			preview = optarg;
			break;
		case 'R':
			rom = optarg;
			break;
		case 's':
			link = optarg;
			break;
		case 'U':
			select_unit(parse_number("--unit", optarg, 0, RW1063_UNITS - 1));
			break;
		case 'V':
			print_version();
		default:
			die(EXIT_BAD_INPUT, "see lcdterm --help");
		}
	}
	if (link ? optind < argc || preview : optind == argc)
		die(EXIT_BAD_INPUT, "give a command, or --serve by itself: see lcdterm --help");

	display_open(&display, preview, rom);
	if (!preview && access(unit.device, W_OK))
		die_of_device(errno);

	return link ? run_service(&display, latin1, link) :
		      run_command(&display, latin1, argv + optind);
}
