// SPDX-License-Identifier: GPL-2.0
/* What lasts: the line in config.txt, and the user's place in the group. */
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <linux/magic.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <unistd.h>

#include "setup.h"

#define CONFIG	"config.txt"
#define BACKUP	"config.txt.bak"
#define FRESH	"config.txt.new"

int check_saving(const struct config *config, bool running, bool will_write)
{
	char path[PATH_MAX];
	struct statfs root;

	snprintf(path, sizeof(path), "%s/" CONFIG, config->folder);
	if (access(path, R_OK))
		return problem("cannot read %s (%m). Is this a Raspberry Pi, with its boot\n"
			       "partition mounted? If not, see the manual's section\n"
			       "\"Without a device tree\"", path);
	if (running && !statfs("/", &root) && root.f_type == OVERLAYFS_SUPER_MAGIC)
		return problem("the root is an overlay file system, which forgets all changes\n"
			       "Switch that off in raspi-config, reboot, and run this again");
	if (will_write && access(config->folder, W_OK) && errno == EROFS)
		return problem("%s is read-only. Run sudo mount -o remount,rw %s",
			       config->folder, config->folder);

	return EXIT_OK;
}

/* Whether config.txt has this line under [all], and no other for a display. */
bool is_saved(const struct config *config, const struct overlay_line *line)
{
	return config->display_lines == 1 && !strcmp(config->section, "[all]") &&
	       !config->too_long && !*config->unknown && line_equals(&config->ours, line);
}

static char *read_whole(int folder, size_t *size, mode_t *mode)
{
	int fd = openat(folder, CONFIG, O_RDONLY | O_CLOEXEC);
	struct stat status;
	char *bytes = fd < 0 || fstat(fd, &status) ? NULL : calloc(1, status.st_size + 1);

	if (!bytes || read(fd, bytes, status.st_size) != status.st_size)
		die(EXIT_FAULT_FOUND, "cannot read " CONFIG ": %m");
	close(fd);
	*size = status.st_size;
	*mode = status.st_mode & 0777;

	return bytes;
}

/* The bytes are on the card before they get the name, so a power cut leaves one file whole. */
static void replace(int folder, const char *name, const char *bytes, size_t size, mode_t mode)
{
	int fd = openat(folder, FRESH, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, mode), error;

	/* A short write sets no errno. */
	errno = ENOSPC;
	if (fd >= 0 && write(fd, bytes, size) == (ssize_t)size && !fsync(fd) && !close(fd) &&
	    !renameat(folder, FRESH, folder, name)) {
		fsync(folder);
		return;
	}

	error = errno;
	unlinkat(folder, FRESH, 0);
	die(EXIT_FAULT_FOUND, "cannot write %s (%s), so " CONFIG " is as it was", name,
	    strerror(error));
}

/* A "dtparam=" that follows is the new overlay's if that has the name, unless its scope ends. */
static bool would_take_others(const struct config *config, const struct overlay_line *line)
{
	struct names names;
	int i;

	read_names(&names, config->overlays, line->name);
	for (i = 0; i < config->others.count; i++)
		if (names_have(&names, config->others.parameters[i]))
			return true;

	return false;
}

static void write_edited(FILE *out, const char *old, size_t size, const struct config *config,
			 const struct overlay_line *line)
{
	const char *first_end = memchr(old, '\n', size);
	const char *end = first_end > old && first_end[-1] == '\r' ? "\r\n" : "\n";
	/* The overlay that makes such a bus has to come first, wherever it is. */
	bool goes_last = line_value(line, "i2c-path"), written = false;
	const struct entry *entry;
	size_t at = 0;

	for (entry = config->entries; entry < config->entries + config->entry_count; entry++) {
		fwrite(old + at, 1, entry->start - at, out);
		at = entry->end;

		if (*entry->others)
			fprintf(out, "dtparam=%s%s", entry->others, end);
		if (!entry->is_place || written || goes_last)
			continue;
		line_write(out, line, "", end);
		if (would_take_others(config, line))
			fprintf(out, "dtoverlay=%s", end);
		written = true;
	}
	fwrite(old + at, 1, size - at, out);
	if (written)
		return;

	if (at < size && old[size - 1] != '\n')
		fputs(end, out);
	if (strcmp(config->last_section, "[all]"))
		fprintf(out, "[all]%s", end);
	line_write(out, line, "", end);
}

/* config.txt is read afresh, because it may have been edited during the questions. */
void save_line(const struct config *config, const struct overlay_line *line)
{
	int folder = open(config->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	size_t old_size, new_size;
	struct config now;
	char *old, *new;
	mode_t mode;
	FILE *out;

	read_config(&now);
	old = read_whole(folder, &old_size, &mode);
	out = open_memstream(&new, &new_size);
	if (!out)
		die(EXIT_BAD_INPUT, "out of memory");
	write_edited(out, old, old_size, &now, line);
	fclose(out);

	replace(folder, BACKUP, old, old_size, mode);
	replace(folder, CONFIG, new, new_size, mode);
	printf("It is in %s/" CONFIG ", and the old file is " BACKUP ".\n", config->folder);
	free(old);
	free(new);
	close(folder);
}

/* Returns whether the user is new to the group, and so does not have its rights yet. */
bool add_user_to_group(bool dry_run)
{
	const struct group *group = getgrnam(GROUP);
	const char *user = getenv("SUDO_USER");
	char * const *member;

	if (!user || !strcmp(user, "root"))
		return false;
	for (member = group ? group->gr_mem : NULL; member && *member; member++)
		if (!strcmp(*member, user))
			return false;

	if (dry_run) {
		printf("%s would be added to the group " GROUP ".\n", user);
	} else if (RUN("usermod", "-a", "-G", GROUP, user)) {
		printf("%s is now in the group " GROUP ", from the next login or newgrp.\n", user);
		return true;
	} else {
		complain("%s could not be added to the group " GROUP ", and needs sudo", user);
	}

	return false;
}
