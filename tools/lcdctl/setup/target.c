// SPDX-License-Identifier: GPL-2.0
/* Chooses the file for a new line. Some distributions generate config.txt, and say so. */
#include <stdlib.h>

#include "setup.h"

#define HEADING_SIZE	1024

/* The comments at the top of the file. Returns whether they forbid edits. */
static bool read_heading(const struct config_file *file, char *heading)
{
	const char *start = file->bytes, *end;

	if (starts_with(start, BYTE_ORDER_MARK))
		start += strlen(BYTE_ORDER_MARK);
	end = start + strspn(start, " \t\r\n");
	while (*end == '#') {
		end += strcspn(end, "\n");
		end += !!*end;
	}
	snprintf(heading, HEADING_SIZE, "%.*s", (int)(end - start), start);

	return strcasestr(heading, "do not edit") || strcasestr(heading, "do not modify");
}

bool is_generated(const struct config_file *file)
{
	char heading[HEADING_SIZE];

	return read_heading(file, heading);
}

bool warn_if_generated(const struct config_file *file)
{
	char heading[HEADING_SIZE];

	if (!read_heading(file, heading))
		return false;

	note("%s is not meant to be edited, so an update may undo a change. It says:", file->path);
	printf("\n%s\n", heading);

	return true;
}

/*
 * Whether the first statement from @index on that @edit leaves is an overlay that every Pi
 * reads with @block, or there is none. Then no "dtparam=" depends on what is before @index.
 */
bool overlay_comes_next(const struct config *config, const struct edit *edit, int index, int block)
{
	for (; index < config->count; index++) {
		const struct config_line *line = &config->lines[index];

		if (line->statement && !(edit->texts[index] && !*line->overlay))
			return *line->overlay && (!*line->section || line->block == block);
	}

	return true;
}

static bool can_take_a_line(const struct config *config, const struct edit *edit,
			    const struct config_file *file)
{
	return file->inclusions == 1 && !file->ends_in_a_section && !is_generated(file) &&
	       overlay_comes_next(config, edit, file->end, -1);
}

/*
 * Choose the included file that takes the line. With @yes, a file is taken only if config.txt's
 * heading names it and no other.
 */
const struct config_file *choose_file(const struct config *config, const struct edit *edit,
				      bool yes)
{
	const struct config_file *file, *files[MAX_CONFIG_FILES], *named = NULL;
	const char *paths[MAX_CONFIG_FILES + 1];
	int count = 0, names = 0, choice;
	char heading[HEADING_SIZE];

	if (!warn_if_generated(config->files))
		return config->files;

	read_heading(config->files, heading);
	for (file = config->files + 1; file < config->files + config->file_count; file++) {
		if (!can_take_a_line(config, edit, file))
			continue;
		if (strstr(heading, strrchr(file->path, '/') + 1)) {
			named = file;
			names++;
		}
		paths[count] = file->path;
		files[count++] = file;
	}
	if (yes && names == 1)
		return named;

	paths[count] = "config.txt all the same";
	files[count++] = config->files;
	paths[count] = "none: stop";
	choice = ask_choice("Which file is to have the display's line?", paths, count + 1);
	if (choice == count)
		exit(EXIT_FAULT_FOUND);

	return files[choice];
}
