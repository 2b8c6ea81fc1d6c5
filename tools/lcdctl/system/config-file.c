// SPDX-License-Identifier: GPL-2.0
/* Splits config.txt and the files that it includes into lines, in the firmware's order. */
#include <errno.h>
#include <stdlib.h>

#include "config.h"
#include "program.h"

/*
 * How deep includes are followed. The firmware's own limit is not documented. This one also stops
 * a file that includes itself.
 */
#define MAX_INCLUDE_DEPTH	4

/* The largest config.txt that is read: hundreds of times the size of Raspberry Pi OS's. */
#define MAX_FILE_SIZE		(1024 * 1024)

/* The state that goes on from one file to the next. */
struct parser {
	struct config *config;
	struct section section;
	/* What is the same for all the lines since the last filter. */
	struct config_line common;
};

/* Returns 0 or an error number. Even then there are bytes, and a NUL follows them. */
int read_whole_file(const char *path, char **bytes, size_t *size)
{
	FILE *file = fopen(path, "r");
	int error = file ? 0 : errno;

	*bytes = allocated(calloc(1, MAX_FILE_SIZE + 1));
	*size = file ? fread(*bytes, 1, MAX_FILE_SIZE, file) : 0;
	if (file) {
		error = ferror(file) ? errno : feof(file) ? 0 : EFBIG;
		fclose(file);
	}

	return error;
}

/* Returns NULL if there are too many. A file is the same by any of its names. */
static struct config_file *open_file(struct config *config, const char *name)
{
	struct config_file *file = config->files;
	char path[PATH_MAX], real[PATH_MAX], other[PATH_MAX];
	bool exists;

	snprintf(path, sizeof(path), "%s/%s", config->folder, name);
	exists = realpath(path, real);
	while (file < config->files + config->file_count && strcmp(file->path, path) &&
	       !(exists && realpath(file->path, other) && !strcmp(real, other)))
		file++;
	if (file == config->files + MAX_CONFIG_FILES)
		return NULL;

	if (!file->inclusions++) {
		config->file_count++;
		memcpy(file->path, path, sizeof(path));
		file->error = read_whole_file(path, &file->bytes, &file->size);
	}

	return file;
}

/* Which statement a line is. Each has a short and a long spelling. */
enum statement statement_of(const char *setting)
{
	if (parameter_is(setting, "dtoverlay") || parameter_is(setting, "device_tree_overlay"))
		return DTOVERLAY;
	if (parameter_is(setting, "dtparam") || parameter_is(setting, "device_tree_param"))
		return DTPARAM;

	return NO_STATEMENT;
}

static void enter_section(struct parser *parser, const char *filter)
{
	section_enter(&parser->section, filter);
	section_name(&parser->section, parser->common.section);
	parser->common.applies = section_applies(&parser->section);
	parser->common.is_for_another_pi = section_is_for_another_pi(&parser->section);
	parser->common.block++;
}

static struct config_line *add_line(struct parser *parser, const char *text, size_t length)
{
	size_t mark = starts_with(text, BYTE_ORDER_MARK) ? strlen(BYTE_ORDER_MARK) : 0;
	const char *start = text + mark;
	struct config *config = parser->config;
	struct config_line *line;

	/* The array doubles whenever its size is a power of two. */
	if (!(config->count & (config->count - 1)))
		config->lines = allocated(reallocarray(config->lines, 2 * config->count + 1,
						       sizeof(*line)));
	line = &config->lines[config->count++];
	*line = parser->common;
	line->text = text;
	line->length = length;
	start += strspn(start, " \t");
	line->comment = start + strcspn(start, " \t#\r\n");
	line->setting = allocated(strndup(start, line->comment - start));
	line->value = strchrnul(line->setting, '=');

	if (*line->value) {
		line->value++;
		line->statement = statement_of(line->setting);
	}
	if (line->statement == DTOVERLAY)
		snprintf(line->overlay, sizeof(line->overlay), "%.*s",
			 (int)strcspn(line->value, ",:"), line->value);

	/* What follows a space is in doubt, but is plainly meant as more parameters. */
	if (*line->overlay)
		line->value = allocated(strndup(start + (line->value - line->setting),
						strcspn(start, "#\r\n") -
						(line->value - line->setting)));
	note_doubt(line);

	return line;
}

static void read_file(struct parser *parser, struct config_file *file, int depth)
{
	const char *text = file->bytes, *end = text + file->size, *next;
	int number = 0;

	for (; text < end; text = next) {
		struct config_file *included;
		struct config_line *line;
		char name[NAME_MAX + 1];

		next = memchr(text, '\n', end - text);
		next = next ? next + 1 : end;
		line = add_line(parser, text, next - text);
		line->file = file;
		line->number = ++number;

		if (*line->setting == '[')
			enter_section(parser, line->setting);
		if (strcmp(line->setting, "include") ||
		    sscanf(line->comment, "%*[ \t]%255[^ \t#\r\n]", name) != 1)
			continue;

		included = depth < MAX_INCLUDE_DEPTH ? open_file(parser->config, name) : NULL;
		if (included)
			read_file(parser, included, depth + 1);
		else
			line->doubt = "includes a file too deep, or one too many";
	}

	file->end = parser->config->count;
	file->ends_in_a_section = *parser->common.section;
}

void read_config_lines(struct config *config)
{
	struct parser parser = { config, .common.applies = APPLIES };

	config->files = allocated(calloc(MAX_CONFIG_FILES, sizeof(*config->files)));
	read_file(&parser, open_file(config, "config.txt"), 0);
}
