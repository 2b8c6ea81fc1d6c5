// SPDX-License-Identifier: GPL-2.0
/* Splits config.txt and the files that it includes into lines, in the firmware's order. */
#include <errno.h>
#include <stdlib.h>

#include "config.h"
#include "program.h"

/* This stops a file that includes itself. */
#define MAX_INCLUDE_DEPTH	4

/* Hundreds of times the size of Raspberry Pi OS's. */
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

static struct config_file *open_file(struct config *config, const char *name)
{
	struct config_file *file = config->files;
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", config->folder, name);
	while (file < config->files + config->file_count && strcmp(file->path, path))
		file++;
	if (file == config->files + MAX_CONFIG_FILES)
		die(EXIT_BAD_INPUT, "config.txt includes more than %d files", MAX_CONFIG_FILES - 1);

	if (!file->inclusions++) {
		config->file_count++;
		memcpy(file->path, path, sizeof(path));
		file->error = read_whole_file(path, &file->bytes, &file->size);
	}

	return file;
}

/* Each has a short and a long spelling. */
static enum statement statement_of(const char *setting)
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
	const char *start = text + strspn(text, " \t");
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
	line->comment = start + strcspn(start, " \t#\r\n");
	line->setting = allocated(strndup(start, line->comment - start));
	line->value = strchrnul(line->setting, '=');

	if (*line->value) {
		line->value++;
		line->statement = statement_of(line->setting);
	} else if (statement_of(line->setting)) {
		/* Nothing says how the firmware takes "dtoverlay = x", so it counts as a filter. */
		parser->common.block++;
	}
	if (line->statement == DTOVERLAY)
		snprintf(line->overlay, sizeof(line->overlay), "%.*s",
			 (int)strcspn(line->value, ",:"), line->value);

	return line;
}

static void read_file(struct parser *parser, const char *name, int depth)
{
	struct config_file *file = open_file(parser->config, name);
	const char *text = file->bytes, *end = text + file->size, *next;
	int number = 0;

	for (; text < end && depth <= MAX_INCLUDE_DEPTH; text = next) {
		struct config_line *line;
		char included[NAME_MAX + 1];

		next = memchr(text, '\n', end - text);
		next = next ? next + 1 : end;
		line = add_line(parser, text, next - text);
		line->file = file;
		line->number = ++number;

		if (*line->setting == '[')
			enter_section(parser, line->setting);
		else if (!strcmp(line->setting, "include") &&
			 sscanf(line->comment, "%*[ \t]%255[^ \t#\r\n]", included) == 1)
			read_file(parser, included, depth + 1);
	}

	file->end = parser->config->count;
	file->ends_in_a_section = *parser->common.section;
}

void read_config_lines(struct config *config)
{
	struct parser parser = { config, .common.applies = APPLIES };

	config->files = allocated(calloc(MAX_CONFIG_FILES, sizeof(*config->files)));
	read_file(&parser, "config.txt", 0);
}
