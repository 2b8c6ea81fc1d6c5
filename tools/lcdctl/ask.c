// SPDX-License-Identifier: GPL-2.0
/* The questions. Whatever ends the program here goes through exit(), which undoes the trial. */
#include <poll.h>
#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <strings.h>
#include <unistd.h>

#include "ask.h"

/*
 * How long to wait for a piped answer. That is enough for a program that was started beside this
 * one.
 */
#define PIPE_WAIT_MS	500

static atomic_bool interrupted;
static bool is_silent;

static void on_signal(int number)
{
	interrupted = true;
}

/* Prepare for questions. Without SA_RESTART, a signal ends the wait for an answer. */
void ask_begin(bool never_ask)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };
	const struct sigaction action = { .sa_handler = on_signal };
	size_t i;

	is_silent = never_ask;
	for (i = 0; i < ARRAY_SIZE(signals); i++)
		sigaction(signals[i], &action, NULL);
}

void exit_if_interrupted(void)
{
	if (interrupted)
		die(EXIT_FAULT_FOUND, "interrupted");
}

/* Whether there is somebody to answer: at a terminal, or in a file or a pipe. */
bool ask_has_input(void)
{
	struct pollfd input = { STDIN_FILENO, POLLIN, 0 };

	return isatty(STDIN_FILENO) ||
	       (poll(&input, 1, PIPE_WAIT_MS) > 0 && ungetc(getchar(), stdin) != EOF);
}

static const char *read_answer(const char *question, const char *hint)
{
	static char answer[128];
	char *start;
	bool got;

	if (is_silent)
		die(EXIT_BAD_INPUT, "with --yes, this would be a guess: %s\n"
		    "Run it without --yes to answer that", question);

	printf("%s%s ", question, hint);
	fflush(stdout);
	exit_if_interrupted();
	got = fgets(answer, sizeof(answer), stdin);
	if (!got)
		putchar('\n');
	exit_if_interrupted();
	if (!got)
		die(EXIT_FAULT_FOUND, "there was no answer");
	if (!strchr(answer, '\n') && !feof(stdin))
		die(EXIT_BAD_INPUT, "that is too long for an answer");

	start = answer + strspn(answer, " \t");
	start[strcspn(start, "\r\n")] = '\0';

	return start;
}

const char *ask_text(const char *format, ...)
{
	char question[512];
	va_list args;

	va_start(args, format);
	vsnprintf(question, sizeof(question), format, args);
	va_end(args);

	return read_answer(question, "");
}

bool ask_yes(const char *format, ...)
{
	char question[512];
	const char *answer;
	va_list args;

	va_start(args, format);
	vsnprintf(question, sizeof(question), format, args);
	va_end(args);

	do
		answer = read_answer(question, " [y/n]");
	while (!*answer || !strchr("yYnN", *answer));

	return !strncasecmp(answer, "y", 1);
}

/* Returns the index of the choice. */
int ask_choice(const char *question, const char * const *choices, int count)
{
	char hint[32], *end;
	int i;

	for (i = 0; i < count && !is_silent; i++)
		printf("  %2d  %s\n", i + 1, choices[i]);

	snprintf(hint, sizeof(hint), " [1-%d]", count);
	do
		i = strtol(read_answer(question, hint), &end, 10);
	while (i < 1 || i > count || end[strspn(end, " \t")]);

	return i - 1;
}
