// SPDX-License-Identifier: GPL-2.0
/*
 * The lines of config.txt of which it is not known how the firmware reads them. Its documentation
 * has only one spelling of each, and its source is not public.
 */
#include <ctype.h>

#include "config.h"
#include "program.h"

#define WORD_SIZE	64

/* Copy @text up to any of @ends, in lower case. Returns its length. */
static size_t lower_word(char *word, const char *text, const char *ends)
{
	size_t length = strcspn(text, ends), i;

	for (i = 0; i < length && i < WORD_SIZE - 1; i++)
		word[i] = tolower((unsigned char)text[i]);
	word[i] = '\0';

	return length;
}

/* Whether more than a comment follows @text on its line. */
static bool has_more(const char *text)
{
	return !strchr("#\r\n", text[strspn(text, " \t")]);
}

static bool has_lone_return(const struct config_line *line)
{
	const char *first = memchr(line->text, '\r', line->length);

	return first && !strchr("\n", first[strspn(first, "\r")]);
}

/*
 * Why a filter is in doubt, or NULL. Other filters, such as for a monitor's name, may have
 * capitals.
 */
static const char *doubt_of_filter(const struct config_line *line)
{
	static const char * const known[] = { "[all]", "[none]", "[tryboot]", "[pi", "[cm" };
	char filter[WORD_SIZE];
	size_t i;

	if (has_more(line->comment) || strcspn(line->setting, "]") != strlen(line->setting) - 1)
		return "is not just a filter in brackets, with no spaces";

	lower_word(filter, line->setting, "");
	for (i = 0; i < ARRAY_SIZE(known); i++)
		if (starts_with(filter, known[i]) && strcmp(filter, line->setting))
			return "is a filter that is not in lower case";

	return NULL;
}

static const char *doubt_of_include(const struct config_line *line)
{
	const char *name = line->comment + strspn(line->comment, " \t");

	if (strcmp(line->setting, "include") || has_more(name + strcspn(name, " \t#\r\n")))
		return "is not just \"include\" in lower case, a space and a file's name";

	return NULL;
}

/* @rest is what follows the statement's keyword. */
static const char *doubt_of_statement(struct config_line *line, enum statement statement,
				      const char *rest)
{
	char name[WORD_SIZE];

	lower_word(name, rest + strspn(rest, "= \t"), ".,: \t#\r\n");
	line->is_for_a_display = statement == DTOVERLAY && is_display_overlay(name);
	line->affects_only_scopes = !line->is_for_a_display;

	if (has_more(line->comment))
		return "has a space in it";
	if (!line->statement)
		return "does not start with its keyword in lower case, and \"=\"";
	if (line->is_for_a_display && !is_display_overlay(line->overlay))
		return "does not have just the overlay's name, in lower case";

	return NULL;
}

/* Fill in the doubt of a line that has been taken apart. */
void note_doubt(struct config_line *line)
{
	const char *start = line->comment - strlen(line->setting);
	char key[WORD_SIZE];
	size_t length = lower_word(key, line->setting, "=");
	bool is_filter = *key == '[', is_include = !strcmp(key, "include");
	enum statement statement = statement_of(key);

	if (is_filter)
		line->doubt = doubt_of_filter(line);
	else if (is_include)
		line->doubt = doubt_of_include(line);
	else if (statement)
		line->doubt = doubt_of_statement(line, statement, start + length);

	if ((is_filter || is_include || statement) && starts_with(line->text, BYTE_ORDER_MARK))
		line->doubt = "follows a byte-order mark, as Notepad writes. Save it without that";
	if (has_lone_return(line)) {
		line->doubt = "has a carriage return without a line feed";
		line->affects_only_scopes = false;
	}
}

/*
 * The first line whose doubt bears on the display's line, or NULL. Scopes matter from that line
 * on. With @scopes_matter they do from the start.
 */
const struct config_line *find_doubt(const struct config *config, bool scopes_matter)
{
	const struct config_line *line;

	for (line = config->lines; line < config_end(config); line++) {
		if (line->doubt && (scopes_matter || !line->affects_only_scopes))
			return line;
		scopes_matter |= line->is_for_a_display;
	}

	return NULL;
}
