// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: finds the display, tries it, and puts its line in config.txt. */
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "setup.h"

/* Contrasts to try, across each controller's useful range. Each list ends with -1. */
static const int st7032_3v3_contrasts[] = { 32, 48, 24, 56, -1 };
static const int st7032_5v_contrasts[] = { 4, 0, -1 };
static const int us2066_contrasts[] = { 255, -1 };

/* In a chroot, as when an image is made, the running kernel is not this system's. */
static bool is_running_system(void)
{
	struct stat ours, first;

	return !access(TREE, F_OK) && !stat("/", &ours) &&
	       (stat("/proc/1/root", &first) ||
		(ours.st_dev == first.st_dev && ours.st_ino == first.st_ino));
}

static bool try_contrasts(struct overlay_line *line)
{
	const int *contrast = !strcmp(line->name, "us2066") ? us2066_contrasts :
			      line_value(line, "supply_5v") ? st7032_5v_contrasts :
							      st7032_3v3_contrasts;

	for (; *contrast >= 0; contrast++) {
		trial_set_contrast(*contrast);
		if (ask_yes("The contrast is now %d. Can you read it?", *contrast)) {
			line_set(line, "contrast=%d", *contrast);
			return true;
		}
	}

	return false;
}

/* With @line in effect. This may add a contrast to it. */
static bool can_be_read(const struct setup *setup, struct overlay_line *line)
{
	const char *controller = line_value(line, "controller");

	if (!trial_show_pattern(setup->options))
		return false;
	if (ask_yes("Can you read it? The second character may be another."))
		return true;

	if (!access(SYSFS "/contrast", F_OK))
		return try_contrasts(line);
	if (!strcmp(controller ? controller : line->name, "ws0010"))
		return false;

	return ask_yes("Turn its contrast screw slowly from end to end. Can you read it now?") ||
	       ask_yes("Most modules stay blank at 3.3 V, and some without their backlight.\n"
		       "Check that it has 5 V, and that it is lit. Can you read it now?");
}

static enum trial try_line(const struct setup *setup, struct overlay_line *line)
{
	enum trial result;

	line_write(stdout, line, "Trying ", "\n");
	result = trial_apply(line, &setup->found);

	return result == TRIAL_SHOWN && !can_be_read(setup, line) ? TRIAL_REFUSED : result;
}

/* Stores the line that the user can read, or one that cannot be tried before a reboot. */
static enum trial try_candidates(struct setup *setup, struct overlay_line *line, bool given)
{
	enum trial result = TRIAL_REFUSED;
	int i;

	for (i = 0; i < setup->count && result == TRIAL_REFUSED; i++) {
		*line = setup->candidates[i];
		if (!given)
			choose_supply(setup, line);
		result = try_line(setup, line);

		/* The setting for 5 V does no harm at 3.3 V, but the reverse can. */
		if (result == TRIAL_REFUSED && !access(SYSFS "/contrast", F_OK) &&
		    !line_value(line, "supply_5v")) {
			line_set(line, "supply_5v");
			result = try_line(setup, line);
		}
	}

	if (result == TRIAL_SHOWN && !given && choose_rom(line))
		result = trial_apply(line, &setup->found);

	return result;
}

/* The line of the display that is working now, if that is known. */
static bool find_working_line(const struct setup *setup, struct overlay_line *line)
{
	if (!display_is_online())
		return false;
	/* config.txt may have more, such as a contrast that was found after the loading. */
	if (!trial_loaded_line(line) || line_includes(&setup->config.ours, line))
		*line = setup->config.ours;

	return find_overlay(line->name);
}

/* Put @line in effect, or if it has no name, find it first. */
static enum trial bring_up(struct setup *setup, struct overlay_line *line)
{
	bool given = *line->name, yes = setup->options->yes;
	struct overlay_line working;

	if (find_working_line(setup, &working) && (!given || line_equals(line, &working)) &&
	    !check_line(&setup->config, &working) && (yes || can_be_read(setup, &working))) {
		*line = working;
		return TRIAL_SHOWN;
	}

	trial_set_aside(&setup->found);
	setup->candidates[0] = *line;
	setup->count = 1;
	if (!given && *setup->config.stock.name)
		line_from_stock(setup->candidates, &setup->config.stock);
	else if (!given)
		choose_candidates(setup);

	if (!yes)
		return try_candidates(setup, line, given);

	*line = setup->candidates[0];
	if (!given)
		choose_supply(setup, line);

	return trial_apply(line, &setup->found);
}

/* For a dry run, which may ask but touches nothing. */
static void guess(struct setup *setup, struct overlay_line *line)
{
	if (find_working_line(setup, line))
		return;

	if (*setup->config.stock.name) {
		line_from_stock(line, &setup->config.stock);
	} else {
		choose_candidates(setup);
		*line = setup->candidates[0];
		choose_supply(setup, line);
	}
}

static int finish(const struct setup *setup, const struct overlay_line *line, bool needs_reboot)
{
	const struct config *config = &setup->config;
	bool dry_run = setup->options->dry_run, just_added;

	puts("The display's line is:");
	line_print(line);

	if (is_saved(config, line))
		printf("%s/config.txt has it already.\n", config->folder);
	else if (*config->included)
		return problem("%s has another line for a display, and only config.txt is changed\n"
			       "Remove that line, and run this again", config->included);
	else if (dry_run)
		printf("It would go in %s/config.txt.\n", config->folder);
	else if (!ask_permission("Put it in %s/config.txt?", config->folder))
		die(EXIT_FAULT_FOUND, "the system is left as it was");
	else
		save_line(config, line);

	trial_keep();
	just_added = add_user_to_group(dry_run);
	if (dry_run)
		return EXIT_OK;

	if (needs_reboot)
		puts("It takes effect at the next boot.");
	else if (write_text(SYSFS "/sync", "1"))
		printf("The display is ready. Try it:\n\n%s    echo Hello > " DEVICE "\n",
		       just_added ? "    newgrp " GROUP "\n" : "");
	else
		complain("the display does not answer yet: see sudo lcdctl doctor --probe");

	return EXIT_OK;
}

int command_setup(const struct options *options)
{
	static const char prefix[] = "dtoverlay=";
	enum trial result = TRIAL_NEEDS_REBOOT;
	struct setup *setup = calloc(1, sizeof(*setup));
	bool running = is_running_system();
	struct overlay_line line = { 0 };

	if (!setup)
		die(EXIT_BAD_INPUT, "out of memory");
	if (geteuid() && !options->dry_run)
		die(EXIT_NO_PERMISSION, "this changes the system: run sudo lcdctl setup");

	setup->options = options;
	read_config(&setup->config);
	find_display(&setup->found);
	if (check_saving(&setup->config, running, !options->dry_run) ||
	    (running && check_software(&setup->config)))
		return EXIT_FAULT_FOUND;

	if (options->word_count) {
		line_parse(&line, *options->words +
			   (starts_with(*options->words, prefix) ? strlen(prefix) : 0));
		if (check_line(&setup->config, &line))
			return EXIT_BAD_INPUT;
	} else if (!running && !options->dry_run) {
		die(EXIT_BAD_INPUT, "this is not the running system, so give the display's line");
	}

	ask_begin(options->yes);
	trial_begin();
	if (options->dry_run && !*line.name)
		guess(setup, &line);
	else if (!options->dry_run && running)
		result = bring_up(setup, &line);

	if (result == TRIAL_REFUSED)
		die(EXIT_FAULT_FOUND, "nothing has worked, so the system is left as it was.\n"
		    "Check the wires against the manual's page on wiring");
	if (result == TRIAL_NEEDS_REBOOT && running && !options->dry_run)
		puts("The display from config.txt is in the way, so this cannot be tried now.");
	exit_if_interrupted();

	return finish(setup, &line, result == TRIAL_NEEDS_REBOOT);
}
