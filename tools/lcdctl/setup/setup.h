/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_H
#define SETUP_H

#include "../ask.h"
#include "../checks/checks.h"

struct setup {
	const struct options *options;
	struct config config;
	/* The display that was there at the start. */
	struct found found;
	/* The running system may be changed for a trial: this is no dry run, and no chroot. */
	bool live;
	/* The display's dtoverlay line, as far as it is known. */
	struct overlay_line line;
	/* The user has read the pattern, with the line as it is now. */
	bool is_readable;
	/* The user leaves this display as it is, and wants to set up another. */
	bool adds_a_display;
};

enum trial { TRIAL_RUNNING, TRIAL_NEXT_BOOT, TRIAL_FAILED };

/* New texts for lines of the config, which are NULL where a line stays; and an addition. */
struct edit {
	char **texts;
	const struct config_file *appended_to;
	char *appended;
	/* What each of the config's files then holds, or NULL if it stays as it is. */
	char *results[MAX_CONFIG_FILES];
};

/* choose.c */
const struct description *described(const struct setup *setup);
void choose_display(struct setup *setup);
void choose_size(struct setup *setup);
void choose_supply(struct setup *setup);
bool has_choice_of_rom(const struct description *display);
void choose_rom(struct setup *setup);

/* change.c */
bool change_an_answer(struct setup *setup, enum trial result);

/* search.c */
void choose_address(struct setup *setup);

/* choose-pins.c */
void choose_pins(struct setup *setup);

/* dtoverlay.c */
bool dtoverlay_load(const struct overlay_line *line);
bool dtoverlay_find_display(struct overlay_line *line, bool *is_last);
bool dtoverlay_remove(const char *name, int bus);

/* trial.c */
void trial_begin(const struct setup *setup);
int trial_open_bus(int bus);
void trial_close_bus(void);
void trial_identify(int address, struct expander *expander);
void trial_leave_i2c(void);
bool trial_set_aside(void);
enum trial trial_apply(const struct overlay_line *line, const struct description *display);
bool trial_show_pattern(void);
void trial_set_contrast(int contrast);
void trial_end(enum trial result);

/* edit.c */
int plan_edit(const struct config *config, const struct overlay_line *line, bool yes,
	      struct edit *edit);

/* target.c */
bool is_generated(const struct config_file *file);
bool warn_if_generated(const struct config_file *file);
bool overlay_comes_next(const struct config *config, const struct edit *edit, int index, int block);
const struct config_file *choose_file(const struct config *config, const struct edit *edit,
				      bool yes);

/* save.c */
int check_saving(const struct config *config, bool will_write);
bool print_edit(const struct config *config, const struct edit *edit);
void save_edit(const struct config *config, const struct edit *edit);

/* group.c */
bool add_user_to_group(bool dry_run);

#endif
