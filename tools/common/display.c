// SPDX-License-Identifier: GPL-2.0
/* The display's sysfs files, and its device, which is open only during a write. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display.h"
#include "text/choices.h"

/* The device gives up on an escape when it has this many bytes. */
#define ESCAPE_LENGTH	24

/* Returns RW1063_ROM_COUNT if no ROM has that name. */
static enum rw1063_rom find_rom(const char *name)
{
	enum rw1063_rom rom = 0;

	while (rom < RW1063_ROM_COUNT && strcmp(name, rw1063_rom_names[rom]))
		rom++;

	return rom;
}

/* Returns false if there is no display. */
bool display_read(struct display *display)
{
	char columns[8], rows[8], encoding[8], rom[16];

	if (!read_sysfs(columns, sizeof(columns), "columns") ||
	    !read_sysfs(rows, sizeof(rows), "rows") ||
	    !read_sysfs(encoding, sizeof(encoding), "encoding") ||
	    !read_sysfs(rom, sizeof(rom), "rom"))
		return false;

	*display = (struct display){
		.columns = parse_number(sysfs_path("columns"), columns, 1, MAX_COLUMNS),
		.rows = parse_number(sysfs_path("rows"), rows, 1, MAX_ROWS),
		.rom = find_rom(rom),
		.raw = !strcmp(encoding, "raw"),
	};
	if (display->rom == RW1063_ROM_COUNT)
		die(EXIT_NO_DISPLAY, "the driver is newer than this program: it has a ROM %s", rom);

	return true;
}

/* With @preview_size, make a display up. Its ROM is the real display's unless one is named. */
void display_open(struct display *display, const char *preview_size, const char *preview_rom)
{
	bool found = display_read(display);
	char roms[RW1063_CHOICES_SIZE];
	int end = 0;

	if (preview_rom && !preview_size)
		die(EXIT_BAD_INPUT, "--rom goes with --preview; a display's is in its overlay");
	if (!preview_size && !found)
		die(EXIT_NO_DISPLAY, "there is no display at %s: run lcdctl doctor%s", unit.sysfs,
		    unit_option());
	if (!preview_size)
		return;

	*display = (struct display){
		.rom = found ? display->rom : RW1063_ROM_JAPANESE,
		.preview = true,
	};
	if (preview_rom)
		display->rom = find_rom(preview_rom);
	if (display->rom == RW1063_ROM_COUNT)
		die(EXIT_BAD_INPUT, "--rom is \"%s\": choose %s", preview_rom,
		    rw1063_choices(roms, rw1063_rom_names, RW1063_ROM_COUNT));
	if (sscanf(preview_size, "%2dx%2d%n", &display->columns, &display->rows, &end) != 2 ||
	    preview_size[end] || display->columns < 1 || display->columns > MAX_COLUMNS ||
	    display->rows < 1 || display->rows > MAX_ROWS)
		die(EXIT_BAD_INPUT, "--preview is \"%s\": give a size such as 16x2", preview_size);
}

/*
 * After POLLPRI on a watch. Reading the file makes poll() wait for its next change.
 * If that fails, the display is gone, and the watch becomes -1.
 */
void watch_check(int *fd)
{
	char state[16];

	if (*fd >= 0 && pread(*fd, state, sizeof(state), 0) < 0) {
		close(*fd);
		*fd = -1;
	}
}

bool display_is_online(void)
{
	char state[16];

	return read_sysfs(state, sizeof(state), "state") && !strcmp(state, "ok");
}

/* Returns whether all that was written has reached the display. Sets errno if not. */
bool display_sync(void)
{
	return write_sysfs("sync", "1");
}

/* Whether the display's group may write to @path. If either is missing, nothing says otherwise. */
bool is_open_to_group(const char *path)
{
	struct stat device, file;

	return stat(unit.device, &device) || stat(path, &file) || file.st_mode & 0002 ||
	       (file.st_gid == device.st_gid && file.st_mode & 0020);
}

/* A file on which poll() reports POLLPRI when the state changes or the display goes; or -1. */
int watch_open(void)
{
	int fd = open(sysfs_path("state"), O_RDONLY | O_CLOEXEC);

	watch_check(&fd);

	return fd;
}

/*
 * Whether the device's name is a device. A redirection makes a plain file in the device's place
 * while there is no display.
 */
bool display_has_its_node(void)
{
	struct stat device;

	return !stat(unit.device, &device) && S_ISCHR(device.st_mode);
}

/* @error is what message_write() returned. */
void die_of_device(int error)
{
	const char *device = unit.device;

	if (error == EBUSY)
		die(EXIT_BUSY, "another program is holding %s: lcdctl doctor names it", device);
	if (error == EACCES && display_has_its_node())
		die(EXIT_NO_PERMISSION, "no permission for %s: join the group " GROUP, device);
	if (error == EACCES || error == ENOTTY)
		die(EXIT_NO_DISPLAY, "%s is not a device: run lcdctl doctor", device);
	die(EXIT_NO_DISPLAY, "cannot write to %s (%s): run lcdctl doctor", device, strerror(error));
}

/*
 * An escape that another program left unfinished would swallow the start of the
 * message, so every message begins by ending it. If none is pending, the device takes
 * ESC and the carriage returns for one unknown escape, and does nothing. If one is,
 * it ends part of the way through, and the rest only move the cursor to column 0.
 */
FILE *message_begin(struct message *message)
{
	int i;

	*message = (struct message){ 0 };
	message->out = allocated(open_memstream(&message->bytes, &message->size));

	fputc('\033', message->out);
	for (i = 0; i < ESCAPE_LENGTH; i++)
		fputc('\r', message->out);

	return message->out;
}

/* Returns 0 or an error number, after which it may be called again. */
int message_write(struct message *message)
{
	int fd = open(unit.device, O_WRONLY | O_NOCTTY | O_CLOEXEC), error = 0;
	struct stat status;

	if (fd < 0)
		return errno;

	fflush(message->out);
	if (message->before_write)
		message->before_write();
	if (fstat(fd, &status) || !S_ISCHR(status.st_mode))
		error = ENOTTY;
	else if (write(fd, message->bytes, message->size) != (ssize_t)message->size)
		error = EIO;
	close(fd);

	return error;
}

void message_free(struct message *message)
{
	fclose(message->out);
	free(message->bytes);
}
