/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SYSTEM_CONFIG_H
#define SYSTEM_CONFIG_H

#include <limits.h>

#include "../description/overlays.h"
#include "names.h"
#include "section.h"

#define MAX_CONFIG_FILES	32

/* Notepad starts a file with this. */
#define BYTE_ORDER_MARK		"\xef\xbb\xbf"

/* config.txt, or a file that it includes. One that does not exist is empty. */
struct config_file {
	char path[PATH_MAX];
	char *bytes;
	size_t size;
	/* Why it could not be read, or 0. */
	int error;
	int inclusions;
	/* The index of the line that the firmware reads after this file's last. */
	int end;
	bool ends_in_a_section;
};

enum statement { NO_STATEMENT, DTOVERLAY, DTPARAM };

/* One line of such a file. */
struct config_line {
	const struct config_file *file;
	int number;
	/* Its bytes, with the line end; and the part of them that follows the setting. */
	const char *text, *comment;
	size_t length;
	/* The setting, such as "dtoverlay=st7032,addr=0x3e", and what follows its "=". */
	const char *setting, *value;
	enum statement statement;
	/* The overlay's name. It is empty for the "dtoverlay=" that only ends a scope. */
	char overlay[OVERLAY_NAME_SIZE];
	/* The filters in force; empty under "[all]". */
	char section[SECTION_NAME_SIZE];
	/* Lines of one block have no filter between them, so any Pi reads all or none. */
	int block;
	enum applies applies;
	bool is_for_another_pi;
	/* Why it is not known how the firmware reads this line, or NULL. */
	const char *doubt;
	/* It seems to be a display's "dtoverlay=", though it may be in doubt. */
	bool is_for_a_display;
	/* For a display's "dtoverlay=": the number that it gives, or that the driver will. */
	int unit;
	bool gives_unit;
	/* Its doubt is only about which overlay a parameter goes to. */
	bool affects_only_scopes;
};

/* Only a Raspberry Pi has a config.txt. */
enum machine { RASPBERRY_PI, OTHER_BOARD, NO_TREE };

/* What config.txt and the files that it includes say. */
struct config {
	enum machine machine;
	const char *folder;
	/* The folder in which the firmware looks for overlays. */
	char overlays[PATH_MAX];

	/* The first file is config.txt, and the lines are in the firmware's order. */
	struct config_file *files;
	int file_count;
	struct config_line *lines;
	int count;

	/*
	 * For the selected unit: this Pi's last overlay of ours, and last stock one, with their
	 * "dtparam=".
	 */
	struct overlay_line ours, stock;
	/* Where ours is, or NULL. */
	const struct config_line *our_line;
	/* The parameters of ours that "dtparam=" lines have added. */
	struct overlay_line added;
	/* The firmware cuts one of those lines short. */
	bool too_long;
	/* The number that a line gets which gives none. */
	int default_unit;
};

static inline const struct config_line *config_end(const struct config *config)
{
	return config->lines + config->count;
}

/* config-file.c */
int read_whole_file(const char *path, char **bytes, size_t *size);
enum statement statement_of(const char *setting);
void read_config_lines(struct config *config);

/* doubts.c */
void note_doubt(struct config_line *line);
const struct config_line *find_doubt(const struct config *config, bool scopes_matter);

/* config.c */
void read_config(struct config *config);
void parameters_of(const struct config_line *line, struct overlay_line *list);
int free_unit(const struct config *config);
bool is_read_for_unit(const struct config_line *line);
void read_display_line(const struct config *config, const struct config_line *line,
		       struct overlay_line *display);
bool is_display_overlay(const char *name);
void line_from_stock(struct overlay_line *line, const struct overlay_line *stock);
void read_overlay(const struct config *config, const struct config_line *line,
		  struct overlay_line *overlay);
bool find_software_bus(const struct config *config, int number, struct overlay_line *overlay);
bool config_has_software_bus(const struct config *config, int bus);

#endif
