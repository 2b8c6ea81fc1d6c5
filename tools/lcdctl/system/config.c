// SPDX-License-Identifier: GPL-2.0
/* Reads the Raspberry Pi's config.txt as its firmware does. */
#include <stdlib.h>
#include <unistd.h>

#include "config.h"
#include "program.h"
#include "software.h"

/* This stops a file that includes itself. */
#define MAX_INCLUDE_DEPTH	4

/* The state of the parser, which goes on from one file to the next. */
struct parser {
	struct config *config;
	char section[32], os_prefix[128], overlay_prefix[128];
	/* The display's line that "dtparam=" lines now add to, or NULL, and its parameters. */
	struct overlay_line *open;
	struct names names;
	/* The line that is being read, and its file if that is an included one. */
	struct entry entry;
	const char *included;
};

/* A name that only starts like one of ours is ours too, and mistyped. */
bool is_our_overlay(const char *name)
{
	const struct overlay *overlay = overlays;

	while (overlay->name && !starts_with(name, overlay->name))
		overlay++;

	return overlay->name || starts_with(name, "rw1063-");
}

bool is_stock_overlay(const char *name)
{
	return starts_with(name, "hd44780-");
}

/* Our overlays take the stock ones' parameters. */
void line_from_stock(struct overlay_line *line, const struct overlay_line *stock)
{
	line_parse(line, overlay_for(strstr(stock->name, "i2c") ? PCF8574 : PARALLEL)->name);
	line_copy(line, stock, "");
}

/* These sections are not read at an ordinary boot. */
static bool is_unread(const struct parser *parser)
{
	return !strcmp(parser->section, "[tryboot]") || !strcmp(parser->section, "[none]");
}

static void keep_entry(struct parser *parser)
{
	struct config *config = parser->config;

	if (is_unread(parser))
		return;

	if (parser->included)
		snprintf(config->included, sizeof(config->included), "%s", parser->included);
	else if (config->entry_count < MAX_ENTRIES)
		config->entries[config->entry_count++] = parser->entry;
}

static void note_unknown(struct parser *parser, const char *parameter)
{
	struct config *config = parser->config;

	if (parser->open == &config->ours && config->installed && !*config->unknown)
		snprintf(config->unknown, sizeof(config->unknown), "%s", parameter);
}

static void read_overlay_line(struct parser *parser, const char *word)
{
	struct config *config = parser->config;
	struct overlay_line line;
	bool installed;
	int i;

	line_parse(&line, strchr(word, '=') + 1);
	i = line_number(&line, "bus", -1);
	if (!strcmp(line.name, "i2c-gpio") && i >= 0 && i < 32)
		config->software_buses |= BIT(i);

	parser->open = is_our_overlay(line.name) ? &config->ours :
		       is_stock_overlay(line.name) ? &config->stock : NULL;
	if (parser->open && *parser->open->name && is_unread(parser))
		parser->open = NULL;
	if (!parser->open)
		return;

	*parser->open = line;
	installed = read_names(&parser->names, config->overlays, line.name);
	config->display_lines += !is_unread(parser);
	parser->entry.is_place = !strcmp(parser->section, "[all]");
	keep_entry(parser);

	if (parser->open != &config->ours) {
		line_from_stock(&line, &config->stock);
		if (!installed)
			read_names(&parser->names, config->overlays, line.name);
		return;
	}

	memcpy(config->section, parser->section, sizeof(config->section));
	config->too_long = strlen(word) > MAX_CONFIG_LINE;
	config->installed = installed;
	config->added.count = 0;
	*config->unknown = '\0';
	for (i = 0; i < line.count; i++)
		if (!names_have(&parser->names, line.parameters[i]))
			note_unknown(parser, line.parameters[i]);
}

/* Each parameter is the last overlay's if that has one of the name, and else the base tree's. */
static void read_parameter_line(struct parser *parser, const char *word)
{
	char *others = parser->entry.others;
	struct config *config = parser->config;
	struct overlay_line list;
	char text[1024];
	bool any = false;
	int i;

	snprintf(text, sizeof(text), ",%s", strchr(word, '=') + 1);
	line_parse(&list, text);

	for (i = 0; i < list.count; i++) {
		const char *parameter = list.parameters[i];
		size_t length = strlen(others);

		if (names_have(&parser->names, parameter)) {
			line_set(parser->open, "%s", parameter);
			if (parser->open == &config->ours)
				line_set(&config->added, "%s", parameter);
			any = true;
		} else if (base_tree_lacks(parameter)) {
			note_unknown(parser, parameter);
			any = true;
		} else {
			line_set(&config->others, "%s", parameter);
			snprintf(others + length, sizeof(parser->entry.others) - length, "%s%s",
				 length ? "," : "", parameter);
		}
	}

	if (any)
		keep_entry(parser);
	config->too_long |= any && parser->open == &config->ours && strlen(word) > MAX_CONFIG_LINE;
}

static void read_file(struct parser *parser, const char *name, int depth)
{
	char path[PATH_MAX], *buffer = NULL;
	ssize_t length;
	long start = 0;
	size_t size;
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", parser->config->folder, name);
	file = depth <= MAX_INCLUDE_DEPTH ? fopen(path, "r") : NULL;
	if (!file)
		return;

	for (; (length = getline(&buffer, &size, file)) > 0; start += length) {
		char *rest = buffer + strspn(buffer, " \t"), *word = strsep(&rest, " \t#\r\n");

		parser->entry = (struct entry){ .start = start, .end = start + length };
		parser->included = depth ? name : NULL;

		if (*word == '[') {
			snprintf(parser->section, sizeof(parser->section), "%s", word);
		} else if (starts_with(word, "dtoverlay=")) {
			read_overlay_line(parser, word);
		} else if (is_unread(parser)) {
			continue;
		} else if (starts_with(word, "dtparam=") && parser->open) {
			read_parameter_line(parser, word);
		} else if (starts_with(word, "os_prefix=")) {
			snprintf(parser->os_prefix, sizeof(parser->os_prefix), "%s",
				 strchr(word, '=') + 1);
		} else if (starts_with(word, "overlay_prefix=")) {
			snprintf(parser->overlay_prefix, sizeof(parser->overlay_prefix), "%s",
				 strchr(word, '=') + 1);
		} else if (!strcmp(word, "include") && rest) {
			rest += strspn(rest, " \t");
			read_file(parser, strsep(&rest, " \t#\r\n"), depth + 1);
		}
	}
	free(buffer);
	fclose(file);
}

static void parse(struct parser *parser, struct config *config, const char *overlay_folder)
{
	*parser = (struct parser){ config, .section = "[all]", .overlay_prefix = "overlays/" };

	memset(config, 0, sizeof(*config));
	config->folder = access("/boot/firmware/config.txt", F_OK) &&
			 !access("/boot/config.txt", F_OK) ? "/boot" : "/boot/firmware";
	snprintf(config->overlays, sizeof(config->overlays), "%s", overlay_folder);

	read_file(parser, "config.txt", 0);
	memcpy(config->last_section, parser->section, sizeof(config->last_section));
}

/* The parameters can be told apart only once the overlays' folder is known, so this reads twice. */
void read_config(struct config *config)
{
	struct parser parser;
	char path[PATH_MAX];

	parse(&parser, config, "/boot/firmware/overlays/");

	/* The firmware applies os_prefix to the overlays only if it finds a README there. */
	snprintf(path, sizeof(path), "%s/%s%sREADME", config->folder, parser.os_prefix,
		 parser.overlay_prefix);
	if (access(path, F_OK))
		*parser.os_prefix = '\0';
	snprintf(path, sizeof(path), "%s/%s%s", config->folder, parser.os_prefix,
		 parser.overlay_prefix);

	parse(&parser, config, path);
}
