// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl setup: asks about the display, tries it, and puts its line in config.txt.
 * It may ask, but it may not guess, and it changes only what is its own.
 */
#include <stdlib.h>
#include <unistd.h>

#include "setup.h"

/* A line for a generated config.txt goes into a file in its middle, and so into others' scopes. */
static const struct config_line *doubt_in(const struct config *config)
{
	return find_doubt(config, is_generated(config->files));
}

/* Returns whether config.txt has to be left alone. If so, this says why. */
static bool report_doubt(const struct config *config)
{
	const struct config_line *line = doubt_in(config);

	if (line)
		problem("%s\nIt is not known how the firmware reads that, so no file is changed",
			quote_line(line, line->doubt));

	return line;
}

static int leave_to_the_user(const struct overlay_line *line)
{
	if (!*line->name) {
		puts("Correct that line, and run this again.");
		return EXIT_FAULT_FOUND;
	}

	puts("Mend that, and run this again. Or by hand, remove any old line for the display, add\n"
	     "this one under [all], and reboot:");
	line_print(line);

	return EXIT_FAULT_FOUND;
}

/* Read config.txt, and ask about each display's line of which it is unknown whose it is. */
static void read_settled_config(struct config *config)
{
	const struct config_line *line;

	read_config(config);
	if (doubt_in(config))
		return;

	for (line = config->lines; line < config_end(config); line++) {
		if (line->applies != APPLIES_MAYBE || !is_read_for_unit(line))
			continue;

		section_settle(line->section,
			       ask_yes("Line %d of %s is %s.\n"
				       "It is under %s. Does this Pi read it?",
				       line->number, line->file->path, line->setting,
				       line->section));
		read_settled_config(config);
		return;
	}
}

/* The line that the display has so far, without what is not meant for it or does nothing. */
static void take_old_line(struct setup *setup)
{
	const struct config *config = &setup->config;
	struct overlay_line *line = &setup->line;
	bool is_last;
	int i;

	if (config->our_line)
		*line = config->ours;
	else if (*config->stock.name)
		line_from_stock(line, &config->stock);
	else if (!setup->live || !dtoverlay_find_display(line, &is_last) ||
		 !find_overlay(line->name))
		line_parse(line, "");

	for (i = 0; i < config->added.count; i++)
		if (is_also_base_parameter(config->added.parameters[i]) &&
		    !ask_yes("dtparam=%s follows the display's line, and so chooses its bus.\n"
			     "Is it meant for the display?", config->added.parameters[i]))
			line_remove(line, config->added.parameters[i]);

	if (!setup->options->yes)
		drop_refused(config, line, true);
}

static enum trial try_line(struct setup *setup)
{
	struct description display;

	/* Without its number, the line would get the one that is free. */
	if (unit.number || setup->config.default_unit)
		line_set(&setup->line, "unit=%d", unit.number);

	if (check_line(&setup->config, &setup->line, &display) ||
	    check_other_displays(&setup->config, &display, false))
		return TRIAL_FAILED;
	if (setup->live)
		return trial_apply(&setup->line, &display);

	return check_pins_are_free(&setup->config, &display) ? TRIAL_FAILED : TRIAL_NEXT_BOOT;
}

/* Show the test pattern, or say what to check. By now the software has been ruled out. */
static bool show_or_explain(void)
{
	char complaint[512];

	if (display_sync())
		return trial_show_pattern();

	last_complaint("rw1063", complaint, sizeof(complaint));
	problem("the display does not answer%s%s", *complaint ? ":\n" : "", complaint);
	print_what_to_check();

	return false;
}

/*
 * Try the line, and change it until the user keeps it. With @is_new the user is asked whether the
 * line works, and else straight away what to change.
 */
static enum trial settle_line(struct setup *setup, bool is_new, bool is_given)
{
	for (;;) {
		enum trial result = try_line(setup);
		bool shows;

		if (setup->options->yes || (is_new && result == TRIAL_NEXT_BOOT) ||
		    (setup->options->dry_run && !ask_has_input()))
			return result;

		if (!is_new) {
			puts("The display's line is:");
			line_print(&setup->line);
		}
		shows = result == TRIAL_RUNNING && show_or_explain();
		if (is_new && shows && ask_yes("Can you read it, from edge to edge?")) {
			setup->is_readable = true;
			if (is_given || !has_choice_of_rom(described(setup)))
				return result;
			choose_rom(setup);
			return try_line(setup);
		}

		if (!change_an_answer(setup, result))
			return result;
	}
}

static void print_outcome(const struct setup *setup, enum trial result, bool is_new_member)
{
	if (result == TRIAL_NEXT_BOOT) {
		puts("It takes effect at the next boot.");
		return;
	}
	if (!display_sync()) {
		complain("the display does not answer yet: see sudo lcdctl doctor --probe");
		return;
	}

	if (is_write_only(described(setup)) && !setup->is_readable)
		printf("The driver has started. This display cannot be read, "
		       "so if it shows nothing,\n"
		       "check every wire against lcdctl wiring%s.", unit_option());
	else
		fputs("The display is ready.", stdout);
	printf(" Try it:\n\n%s    echo Hello > %s\n",
	       is_new_member ? "    newgrp " GROUP "\n" : "", unit.device);
}

static int save(struct setup *setup, enum trial result)
{
	const struct options *options = setup->options;
	struct config *config = &setup->config;
	bool is_new_member;
	struct edit edit;

	/* It may have been edited during the questions. */
	read_settled_config(config);
	if (check_saving(config, !options->dry_run))
		return EXIT_FAULT_FOUND;
	if (report_doubt(config) || plan_edit(config, &setup->line, options->yes, &edit))
		return leave_to_the_user(&setup->line);

	if (!print_edit(config, &edit)) {
		printf("%s has the display's line already:\n", config->our_line->file->path);
		line_print(&setup->line);
	} else if (options->dry_run) {
		puts("That change would go in. A dry run saves nothing.");
	} else if (options->yes || ask_yes("Make that change?")) {
		save_edit(config, &edit);
	} else {
		return EXIT_FAULT_FOUND;
	}

	if (!is_running_system() && uses_gpios(described(setup)))
		note("this is not the running system, "
		     "so the pins of other overlays cannot be seen\n"
		     "Check that none, such as spi1-1cs or pps-gpio, has a GPIO of the display's");

	trial_end(result);
	is_new_member = add_user_to_group(options->dry_run);
	if (!options->dry_run)
		print_outcome(setup, result, is_new_member);

	return EXIT_OK;
}

/* Set up the selected display. @given is the line from the command line, or NULL. */
static int set_up(struct setup *setup, const struct overlay_line *given)
{
	const struct options *options = setup->options;
	struct description display;
	enum trial result;
	bool is_new;

	find_display(&setup->found);
	if (given) {
		setup->line = *given;
		if (check_line(&setup->config, &setup->line, &display))
			return EXIT_BAD_INPUT;
	} else {
		take_old_line(setup);
	}

	/* With a user at hand, it is still worth finding the line to add by hand. */
	if (report_doubt(&setup->config) && options->yes)
		return leave_to_the_user(&setup->line);

	if (!*setup->line.name && (options->yes || (!setup->live && !options->dry_run)))
		die(EXIT_BAD_INPUT, "config.txt has no line for %s, and how that is connected\n"
		    "would be a guess. Give the line, as in: lcdctl setup%s --yes rw1063-pcf8574",
		    unit.number ? unit.device : "a display", unit_option());

	if (setup->live)
		trial_begin(setup);
	is_new = given || !setup->config.our_line;
	if (!*setup->line.name)
		choose_display(setup);

	result = settle_line(setup, is_new, given);
	exit_if_interrupted();
	if (setup->adds_a_display) {
		trial_end(result);
		return EXIT_OK;
	}

	return result == TRIAL_FAILED ? EXIT_FAULT_FOUND : save(setup, result);
}

/* Select the display whose number a line gives, if it gives one. */
static void select_unit_of(const struct overlay_line *line, const struct options *options)
{
	int number = read_unit(line_value(line, "unit"));

	if (number != NONE && options->unit >= 0 && number != options->unit)
		die(EXIT_BAD_INPUT, "the line has unit=%d, but --unit is %d", number,
		    options->unit);
	if (number != NONE)
		select_unit(number);
}

int command_setup(const struct options *options)
{
	const struct setup fresh = {
		.options = options, .live = is_running_system() && !options->dry_run,
	};
	struct setup *setup = allocated(malloc(sizeof(*setup)));
	struct overlay_line given;
	int status;

	if (geteuid() && !options->dry_run)
		die(EXIT_NO_PERMISSION, "this changes the system: run sudo lcdctl setup");

	if (options->word_count) {
		line_parse_argument(&given, *options->words);
		select_unit_of(&given, options);
	}

	*setup = fresh;
	ask_begin(options->yes);
	read_settled_config(&setup->config);
	if (check_saving(&setup->config, !options->dry_run) ||
	    (is_running_system() && check_software(&setup->config)))
		return EXIT_FAULT_FOUND;

	status = set_up(setup, options->word_count ? &given : NULL);
	while (setup->adds_a_display) {
		select_unit(free_unit(&setup->config));
		printf("The further display will be %s.\n", unit.device);
		*setup = fresh;
		read_settled_config(&setup->config);
		status = set_up(setup, NULL);
	}

	return status;
}
