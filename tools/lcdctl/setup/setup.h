/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_H
#define SETUP_H

#include "../ask.h"
#include "../checks/checks.h"

#define MAX_CANDIDATES	8

struct setup {
	const struct options *options;
	struct config config;
	/* The display that was there at the start. */
	struct found found;
	/* The lines to try, the likeliest first. */
	struct overlay_line candidates[MAX_CANDIDATES];
	int count;
	/* The module's supply in volts, once the user has been asked, else 0. */
	int volts;
};

/* choose.c */
void choose_candidates(struct setup *setup);
void choose_supply(struct setup *setup, struct overlay_line *line);
bool choose_rom(struct overlay_line *line);

/* wiring.c */
void explain_wiring(struct overlay_line *line);

/* trial.c */
enum trial { TRIAL_SHOWN, TRIAL_REFUSED, TRIAL_NEEDS_REBOOT };

void trial_begin(void);
bool trial_loaded_line(struct overlay_line *line);
int trial_open_bus(int bus);
void trial_close_bus(void);
void trial_undo_i2c(void);
void trial_set_aside(const struct found *found);
enum trial trial_apply(const struct overlay_line *line, const struct found *found);
bool trial_show_pattern(const struct options *options);
void trial_set_contrast(int contrast);
void trial_keep(void);

/* save.c */
int check_saving(const struct config *config, bool running, bool will_write);
bool is_saved(const struct config *config, const struct overlay_line *line);
void save_line(const struct config *config, const struct overlay_line *line);
bool add_user_to_group(bool dry_run);

#endif
