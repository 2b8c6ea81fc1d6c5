// SPDX-License-Identifier: GPL-2.0
/*
 * Works out how to put the display's line in config.txt, such that every other line means what
 * it did, on every Pi. These rules are from device-tree.adoc in raspberrypi/documentation:
 *
 * - An overlay's scope lasts until the next overlay, whatever filters come between. A "dtparam="
 *   in it goes to the overlay if that has the name, and else to the base tree.
 * - A bare "dtoverlay=" only ends a scope. But if it is the first of all, it suppresses a HAT.
 *
 * So the new line takes the place of an old one or goes at the end, and its scope is ended. Only
 * this display's overlay is removed, if this Pi reads it, with the lines that are wholly its own.
 */
#include <stdarg.h>
#include <stdlib.h>

#include "setup.h"

#define END_SCOPE	"dtoverlay="

/* What an old line's scope holds. */
struct scope {
	/* The last line with a parameter of it, and the bare "dtoverlay=" after that, or NULL. */
	const struct config_line *last, *end;
	/* Some of its parameters are under another filter, or in another file. */
	bool is_scattered;
};

static char *text_of(const char *format, ...)
{
	va_list args;
	char *text;
	int length;

	va_start(args, format);
	length = vasprintf(&text, format, args);
	va_end(args);

	return allocated(length < 0 ? NULL : text);
}

static const char *line_end_of(const struct config_file *file)
{
	const char *end = strchr(file->bytes, '\n');

	return end > file->bytes && end[-1] == '\r' ? "\r\n" : "\n";
}

static int comment_length(const struct config_line *line)
{
	return line ? strcspn(line->comment, "\r\n") : 0;
}

/* The lines for @line in @file, with the comment of @old. */
static char *text_for(const struct overlay_line *line, const struct config_file *file,
		      const struct config_line *old, bool ends_scope)
{
	const char *end = line_end_of(file);
	size_t size;
	char *text;
	FILE *out = allocated(open_memstream(&text, &size));

	line_write(out, line, end);
	fprintf(out, "%.*s%s", comment_length(old), old ? old->comment : "", end);
	if (ends_scope)
		fprintf(out, END_SCOPE "%s", end);
	fclose(out);

	return text;
}

/* Replace a line's setting. A comment on the line stays. */
static void replace_setting(const struct config *config, struct edit *edit,
			    const struct config_line *line, const char *setting)
{
	int skipped = *setting ? 0 : strspn(line->comment, " \t");
	int length = comment_length(line) - skipped;

	edit->texts[line - config->lines] =
		text_of("%s%.*s%s", setting, length, line->comment + skipped,
			*setting || length ? line_end_of(line->file) : "");
}

static bool is_own(const struct config_line *line)
{
	return line->applies == APPLIES && is_read_for_unit(line);
}

/* Of the parameters on @line, count those in @names, and those that can only be meant so. */
static bool count_parameters(const struct config_line *line, const struct names *names, int *taken,
			     int *own)
{
	struct overlay_line list;
	int i;

	parameters_of(line, &list);
	for (i = *taken = *own = 0; i < list.count; i++) {
		bool has = names_have(names, list.parameters[i]);

		*taken += has;
		*own += has && !is_also_base_parameter(list.parameters[i]);
	}

	return *own && *own == list.count;
}

static void warn_of_cut(const struct config_line *line, int own)
{
	note("%s", quote_line(line, "stays, but will not reach the display's overlay"));
	if (own && line->applies != APPLIES &&
	    !ask_yes("It is under %s, and may be for this display on another Pi. Go on?",
		     line->section))
		exit(EXIT_FAULT_FOUND);
}

/*
 * Collect the parameters in an overlay's scope. With @edit, also remove the lines that are wholly
 * @old's, and warn of the others.
 */
static struct scope read_scope(const struct config *config, const struct config_line *old,
			       struct edit *edit)
{
	struct scope scope = { .last = old };
	const struct config_line *line = old;
	bool is_adjacent = true;
	struct names names;
	int taken, own;

	read_parameter_names(&names, config->overlays, old->overlay);
	while (++line < config_end(config)) {
		bool is_beside = line->block == old->block && line->file == old->file;

		if (line->statement == DTOVERLAY &&
		    (line->block == old->block || !*line->section)) {
			scope.end = is_beside && is_adjacent && !*line->overlay ? line : NULL;
			break;
		}
		if (line->statement != DTPARAM) {
			is_adjacent &= !line->statement;
			continue;
		}

		if (count_parameters(line, &names, &taken, &own) && is_beside) {
			if (edit)
				replace_setting(config, edit, line, "");
		} else {
			is_adjacent = false;
			if (edit && taken)
				warn_of_cut(line, own);
		}
		scope.last = own && is_beside ? line : scope.last;
		scope.is_scattered |= own && !is_beside;
	}

	return scope;
}

/* End the scope of a line that stays as it is. */
static void end_scope(const struct config *config, struct edit *edit, const struct config_line *old)
{
	struct scope scope = read_scope(config, old, NULL);
	const struct config_line *last = scope.last, *next = last + 1;
	const char *end = line_end_of(last->file);

	while (next < config_end(config) && !next->statement)
		next++;
	if (scope.is_scattered || (next < config_end(config) &&
				   next->statement == DTOVERLAY && next->block == old->block))
		return;

	edit->texts[last - config->lines] =
		text_of("%.*s%s" END_SCOPE "%s", (int)last->length, last->text,
			last->text[last->length - 1] == '\n' ? "" : end, end);
}

/* Whether every Pi that reads @old has read an overlay before it, which stays. */
static bool follows_an_overlay(const struct config *config, const struct config_line *old,
			       const struct config_line *place)
{
	const struct config_line *line;

	for (line = config->lines; line < old; line++)
		if (line->statement == DTOVERLAY && (line == place || !is_own(line)) &&
		    *line->overlay && !line->doubt &&
		    (!*line->section || line->block == old->block))
			return true;

	return false;
}

static int refuse(const struct config_line *line)
{
	return problem("%s\nRemove it yourself",
		       quote_line(line, "cannot be changed without harm to others"));
}

/* The old line has also ended the scope of the overlay before it, and that has to stay so. */
static int remove_display(const struct config *config, struct edit *edit,
			  const struct config_line *old, const struct config_line *place)
{
	const struct config_line *end = read_scope(config, old, edit).end;

	if (end)
		replace_setting(config, edit, end, "");
	if (overlay_comes_next(config, edit, old + 1 - config->lines, old->block))
		replace_setting(config, edit, old, "");
	else if (follows_an_overlay(config, old, place))
		replace_setting(config, edit, old, END_SCOPE);
	else
		return refuse(old);

	return EXIT_OK;
}

/* The own line that the most Pis read. The overlay that makes the bus has to come before it. */
static const struct config_line *find_place(const struct config *config,
					    const struct overlay_line *new)
{
	const struct config_line *line, *place = NULL;

	for (line = config->lines; line < config_end(config); line++) {
		if (is_own(line) && (!place || (*place->section && !*line->section)))
			place = line;
		if (line->applies && starts_with(line->overlay, "i2c") &&
		    line_value(new, "i2c-path"))
			place = NULL;
	}

	return place;
}

/*
 * Add the line at the end of a file. A card that also boots another Pi with its own display must
 * not give that one two.
 */
static void append(const struct config *config, struct edit *edit, const struct overlay_line *new,
		   bool yes)
{
	const struct config_file *file = choose_file(config, edit, yes);
	const char *end = line_end_of(file), *last = NULL;
	const struct config_line *line, *other = NULL;
	char serial[SERIAL_DIGITS + 1], *text;

	for (line = config->lines; line < config_end(config); line++) {
		if (line->is_for_another_pi && is_display_overlay(line->overlay) &&
		    line->unit == unit.number)
			other = line;
		if (line->file == file)
			last = edit->texts[line - config->lines] ?
			       NULL : line->text + line->length - 1;
	}

	text = text_for(new, file, NULL, true);
	if (other && read_serial(serial))
		text = text_of("[0x%s]%s%s[all]%s", serial, end, text, end);
	else if (other)
		note("a Pi that reads %s has a display on line %d, and will get this one too",
		     other->section, other->number);

	edit->appended_to = file;
	edit->appended = text_of("%s%s%s%s", last && *last != '\n' ? end : "",
				 file->ends_in_a_section ? "[all]" : "",
				 file->ends_in_a_section ? end : "", text);
}

static bool stays(const struct config *config, const struct config_line *place,
		  const struct overlay_line *new)
{
	int i;

	for (i = 0; i < config->added.count; i++)
		if (is_also_base_parameter(config->added.parameters[i]))
			return false;

	return place == config->our_line && !config->too_long && line_equals(&config->ours, new);
}

/* Returns NULL if @file stays as it is. */
static char *edited_text(const struct config *config, const struct edit *edit,
			 const struct config_file *file)
{
	const struct config_line *line;
	int number = 0;
	size_t size;
	char *text;
	FILE *out = allocated(open_memstream(&text, &size));

	for (line = config->lines; line < config_end(config); line++) {
		const char *replacement = edit->texts[line - config->lines];

		/* A file that is included twice has its lines twice. */
		if (line->file != file || line->number != number + 1)
			continue;
		number++;
		if (replacement)
			fputs(replacement, out);
		else
			fwrite(line->text, 1, line->length, out);
	}
	if (edit->appended_to == file)
		fputs(edit->appended, out);
	fclose(out);

	return strcmp(text, file->bytes) ? text : NULL;
}

/*
 * Ask before two lines are replaced by one. Two lines without "unit" may be two displays, unless
 * they cannot both work.
 */
static void ask_about_second_line(const struct config *config)
{
	const struct config_line *first, *second;
	struct description one, other;

	for (second = config->lines; second < config_end(config); second++) {
		for (first = config->lines; is_own(second) && first < second; first++) {
			if (!is_own(first) || !describe_config_line(config, first, &one) ||
			    !describe_config_line(config, second, &other) ||
			    !displays_can_coexist(&one, &other))
				continue;
			if (ask_yes("%s\nand %s\nare both for %s. Is the new line to replace both?",
				    first->setting, second->setting, unit.device))
				return;
			exit(problem("add unit=%d to the other display's line, and run this again",
				     free_unit(config)));
		}
	}
}

/*
 * Work out the change to each line. Every section that has a display's line must have been
 * settled. @yes is --yes.
 */
int plan_edit(const struct config *config, const struct overlay_line *new, bool yes,
	      struct edit *edit)
{
	const struct config_line *line, *place = find_place(config, new);
	int i;

	ask_about_second_line(config);
	*edit = (struct edit){ .texts = allocated(calloc(config->count + 1, sizeof(char *))) };

	for (line = config->lines; line < config_end(config); line++) {
		if (!is_own(line))
			continue;
		if (line->file->inclusions > 1)
			return refuse(line);

		if (line == place && stays(config, place, new))
			end_scope(config, edit, place);
		else if (line == place)
			edit->texts[line - config->lines] =
				text_for(new, line->file, line,
					 !read_scope(config, line, edit).end);
		else if (remove_display(config, edit, line, place))
			return EXIT_FAULT_FOUND;
		warn_if_generated(line->file);
	}

	if (!place)
		append(config, edit, new, yes);
	for (i = 0; i < config->file_count; i++)
		edit->results[i] = edited_text(config, edit, &config->files[i]);

	return EXIT_OK;
}
