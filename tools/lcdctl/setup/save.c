// SPDX-License-Identifier: GPL-2.0
/* Shows an edit of config.txt as a diff, and writes it. */
#include <errno.h>
#include <fcntl.h>
#include <linux/magic.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <unistd.h>

#include "setup.h"

/* The unchanged lines that are shown on either side of a change. */
#define CONTEXT		2

#define NEW_FILE_MODE	0644

int check_saving(const struct config *config, bool will_write)
{
	const struct config_file *file;
	struct statfs root;

	if (config->files->error)
		return problem("cannot read %s (%s). Is this a Raspberry Pi, with its boot\n"
			       "partition mounted? If not, see the manual's section\n"
			       "\"Without a device tree\"", config->files->path,
			       strerror(config->files->error));

	for (file = config->files; file < config->files + config->file_count; file++) {
		if (file->error && file->error != ENOENT)
			return problem("cannot read %s (%s)", file->path, strerror(file->error));
		if (strlen(file->bytes) != file->size)
			return problem("%s is not plain text. Save it as UTF-8", file->path);
	}

	if (is_running_system() && !statfs("/", &root) && root.f_type == OVERLAYFS_SUPER_MAGIC)
		return problem("the root is an overlay file system, which forgets all changes\n"
			       "Switch that off in raspi-config, reboot, and run this again");
	if (will_write && access(config->folder, W_OK) && errno == EROFS)
		return problem("%s is read-only. Run sudo mount -o remount,rw %s",
			       config->folder, config->folder);

	return EXIT_OK;
}

/* The caller frees the result. */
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

	return text;
}

static bool changes(const struct config *config, const struct edit *edit,
		    const struct config_file *file)
{
	char *text = edited_text(config, edit, file);
	bool differs = strcmp(text, file->bytes);

	free(text);

	return differs;
}

static void print_lines(char mark, const char *text, size_t size)
{
	const char *end = text + size;

	for (; text < end; text += strcspn(text, "\n") + 1)
		printf("%c%.*s\n", mark, (int)strcspn(text, "\r\n"), text);
}

static bool is_near_a_change(const struct config *config, const struct edit *edit,
			     const struct config_line *line)
{
	const struct config_line *other;
	int last = 0;

	for (other = config->lines; other < config_end(config); other++) {
		if (other->file != line->file)
			continue;
		if (edit->texts[other - config->lines] &&
		    abs(other->number - line->number) <= CONTEXT)
			return true;
		last = other->number;
	}

	return edit->appended_to == line->file && last - line->number < CONTEXT;
}

static void print_diff(const struct config *config, const struct edit *edit,
		       const struct config_file *file)
{
	const struct config_line *line;
	int shown = -1;

	printf("\n--- %s\n+++ %s\n", file->path, file->path);
	for (line = config->lines; line < config_end(config); line++) {
		const char *text = edit->texts[line - config->lines];
		size_t kept;

		if (line->file != file || !is_near_a_change(config, edit, line))
			continue;
		if (line->number != shown + 1)
			printf("@@ line %d @@\n", line->number);
		shown = line->number;

		/* A new text may only add to the old. */
		kept = !text || (!strncmp(text, line->text, line->length) &&
				 text[line->length - 1] == '\n') ? line->length : 0;
		print_lines(kept ? ' ' : '-', line->text, line->length);
		if (text)
			print_lines('+', text + kept, strlen(text + kept));
	}

	if (edit->appended_to == file) {
		const char *text = edit->appended + strspn(edit->appended, "\r\n");

		print_lines('+', text, strlen(text));
	}
	putchar('\n');
}

/* Returns whether the edit changes anything. */
bool print_edit(const struct config *config, const struct edit *edit)
{
	const struct config_file *file;
	bool any = false;

	for (file = config->files; file < config->files + config->file_count; file++) {
		if (!changes(config, edit, file))
			continue;
		print_diff(config, edit, file);
		any = true;
	}

	return any;
}

/* Write a file beside @path, under the first name that is free, which is stored in @name. */
static bool write_beside(const char *path, const char *text, mode_t mode, char *name, size_t size)
{
	int fd, number = 1, error;

	do {
		snprintf(name, size, "%s.lcdctl-%d", path, number++);
		fd = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
	} while (fd < 0 && errno == EEXIST);
	if (fd < 0)
		return false;

	/* FAT has no modes, and a short write sets no errno. */
	fchmod(fd, mode);
	errno = ENOSPC;
	if (write(fd, text, strlen(text)) == (ssize_t)strlen(text) && !fsync(fd) && !close(fd))
		return true;

	error = errno;
	unlink(name);
	errno = error;

	return false;
}

/* The bytes are on the card before they get the name, so a power cut leaves one file whole. */
static void replace(const struct config_file *file, const char *text)
{
	char path[PATH_MAX], backup[PATH_MAX + 32] = "", fresh[PATH_MAX + 32] = "";
	struct stat status = { .st_mode = NEW_FILE_MODE };
	bool exists = !stat(file->path, &status);
	mode_t mode = status.st_mode & 0777;
	int error;

	if (!realpath(file->path, path))
		memcpy(path, file->path, sizeof(path));

	if ((exists && !write_beside(path, file->bytes, mode, backup, sizeof(backup))) ||
	    !write_beside(path, text, mode, fresh, sizeof(fresh)) || rename(fresh, path)) {
		error = errno;
		unlink(fresh);
		unlink(backup);
		die(EXIT_FAULT_FOUND, "cannot write %s: %s", path, strerror(error));
	}
	sync();

	if (exists)
		printf("It is saved. The old file is %s.\n", backup);
	else
		puts("It is saved.");
}

void save_edit(const struct config *config, const struct edit *edit)
{
	const struct config_file *file;
	size_t size;
	char *text;

	for (file = config->files; file < config->files + config->file_count; file++) {
		read_whole_file(file->path, &text, &size);
		if (strcmp(text, file->bytes))
			die(EXIT_FAULT_FOUND, "%s has just been changed: run this again",
			    file->path);
		free(text);
	}

	for (file = config->files; file < config->files + config->file_count; file++) {
		text = edited_text(config, edit, file);
		if (strcmp(text, file->bytes))
			replace(file, text);
		free(text);
	}
}
