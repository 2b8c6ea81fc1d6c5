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

/* The exit status of diff for files that differ. */
#define DIFF_FOUND	1

#define NEW_FILE_MODE	0644

/* A file that is being replaced. The names of the two beside it are empty until they exist. */
struct replacement {
	char path[PATH_MAX], backup[PATH_MAX + 32], fresh[PATH_MAX + 32];
	bool is_done;
};

int check_saving(const struct config *config, bool will_write)
{
	const struct config_file *file;
	struct statfs root;

	if (config->machine != RASPBERRY_PI)
		return report_other_machine(config);
	if (config->files->error)
		return problem("cannot read %s (%s). Is the boot partition mounted?",
			       config->files->path, strerror(config->files->error));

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

/* Show the change to a file. diff gets the very bytes that will be written. */
static void print_diff(const struct config_file *file, const char *text)
{
	const char * const words[] = {
		"diff", "-a", "-u", "-L", file->path, "-L", file->path,
		file->error ? "/dev/null" : file->path, "-", NULL,
	};

	putchar('\n');
	if (run_with_input(words, text) != DIFF_FOUND)
		printf("diff cannot show the change. This would be all of %s:\n\n%s", file->path,
		       text);
	putchar('\n');
}

/* Returns whether the edit changes anything. */
bool print_edit(const struct config *config, const struct edit *edit)
{
	bool any = false;
	int i;

	for (i = 0; i < config->file_count; i++) {
		if (edit->results[i])
			print_diff(&config->files[i], edit->results[i]);
		any |= !!edit->results[i];
	}

	return any;
}

/* Write a file beside @path, under the first name that is free, which is stored in @name. */
static bool write_beside(const char *path, const char *text, mode_t mode, char *name, size_t size)
{
	int fd, number = 1;

	do {
		snprintf(name, size, "%s.lcdctl-%d", path, number++);
		fd = open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
	} while (fd < 0 && errno == EEXIST);
	if (fd < 0) {
		*name = '\0';
		return false;
	}

	/* FAT has no modes, and a short write sets no errno. */
	fchmod(fd, mode);
	errno = ENOSPC;

	return write(fd, text, strlen(text)) == (ssize_t)strlen(text) && !fsync(fd) && !close(fd);
}

/* Write the backup of @file and its new @text beside it. */
static bool prepare(struct replacement *new, const struct config_file *file, const char *text)
{
	struct stat status = { .st_mode = NEW_FILE_MODE };
	bool exists = !stat(file->path, &status);
	mode_t mode = status.st_mode & 0777;

	if (!realpath(file->path, new->path))
		memcpy(new->path, file->path, sizeof(new->path));

	return (!exists ||
		write_beside(new->path, file->bytes, mode, new->backup, sizeof(new->backup))) &&
	       write_beside(new->path, text, mode, new->fresh, sizeof(new->fresh));
}

/* Put back what was there before any of the @count files, and exit because of the one at @path. */
static noreturn void give_up(const struct replacement *all, int count, const char *path)
{
	const struct replacement *new;
	int error = errno;

	for (new = all; new < all + count; new++) {
		if (!new->is_done) {
			unlink(new->fresh);
			unlink(new->backup);
		} else if (*new->backup ? rename(new->backup, new->path) : unlink(new->path)) {
			complain("%s has been changed, and cannot be put back: %m", new->path);
		}
	}
	sync();
	die(EXIT_FAULT_FOUND, "cannot write %s: %s", path, strerror(error));
}

/*
 * All the bytes are on the card before any file gets its name. So a full partition changes no
 * file, and a power cut leaves each one whole.
 */
void save_edit(const struct config *config, const struct edit *edit)
{
	struct replacement *all = allocated(calloc(config->file_count, sizeof(*all)));
	int count = 0, i;
	size_t size;
	char *text;

	for (i = 0; i < config->file_count; i++) {
		read_whole_file(config->files[i].path, &text, &size);
		if (strcmp(text, config->files[i].bytes))
			die(EXIT_FAULT_FOUND, "%s has just been changed: run this again",
			    config->files[i].path);
		free(text);
	}

	for (i = 0; i < config->file_count; i++)
		if (edit->results[i] &&
		    !prepare(&all[count++], &config->files[i], edit->results[i]))
			give_up(all, count, config->files[i].path);

	for (i = 0; i < count; i++) {
		all[i].is_done = !rename(all[i].fresh, all[i].path);
		if (!all[i].is_done)
			give_up(all, count, all[i].path);
	}
	sync();

	for (i = 0; i < count; i++)
		if (*all[i].backup)
			printf("It is saved. The old file is %s.\n", all[i].backup);
		else
			puts("It is saved.");
	free(all);
}
