// SPDX-License-Identifier: GPL-2.0
/* The menu for a display that is not right yet, or that has been set up before. */
#include <stdlib.h>

#include "setup.h"

/* Contrasts to try, across each controller's useful range. Each list ends with -1. */
static const int st7032_3v3_contrasts[] = { 32, 48, 24, 56, -1 };
static const int st7032_5v_contrasts[] = { 4, 0, -1 };
static const int us2066_contrasts[] = { 255, -1 };

static void help_blank(struct setup *setup)
{
	const struct description *display = described(setup);
	const int *contrast = display->controller == RW1063_US2066 ? us2066_contrasts :
			      is_on(display, SUPPLY_5V) ? st7032_5v_contrasts :
							  st7032_3v3_contrasts;
	char before[16];

	if (!read_sysfs(before, sizeof(before), "contrast")) {
		ask_text("Turn its contrast screw slowly from end to end. Most modules also\n"
			 "stay blank at 3.3 V, and some without their backlight. Press Enter to go on.");
		return;
	}

	for (; *contrast >= 0; contrast++) {
		trial_set_contrast(*contrast);
		if (ask_yes("The contrast is now %d. Can you read it?", *contrast)) {
			line_set(&setup->line, "contrast=%d", *contrast);
			return;
		}
	}
	trial_set_contrast(atoi(before));
}

static void toggle(struct setup *setup, enum parameter_id id)
{
	if (is_on(described(setup), id))
		line_remove(&setup->line, parameters[id].name);
	else
		line_set(&setup->line, "%s", parameters[id].name);
}

static void toggle_split_row(struct setup *setup)
{
	toggle(setup, SPLIT_ROW);
}

static void toggle_sequential(struct setup *setup)
{
	toggle(setup, SEQUENTIAL);
}

static void choose_controller(struct setup *setup)
{
	static const char * const on_spi[] = { "an RW1063", "an ST7032" };
	static const char * const others[] = { "an LCD's", "a Winstar OLED's, the WS0010" };
	bool is_spi = find_overlay(setup->line.name)->kind == SPI;
	bool is_other = ask_choice("Which controller has it?", is_spi ? on_spi : others, 2);

	line_remove(&setup->line, "controller");
	if (is_other)
		line_set(&setup->line, "controller=%s", is_spi ? "st7032" : "ws0010");
	drop_refused(&setup->config, &setup->line, true);
	if (described(setup)->controller == RW1063_ST7032)
		choose_supply(setup);
}

static void stop(struct setup *setup)
{
	exit(EXIT_FAULT_FOUND);
}

static void add_a_display(struct setup *setup)
{
	setup->adds_a_display = true;
}

/* Returns false if the user wants to keep the line as it is. */
bool change_an_answer(struct setup *setup, enum trial result)
{
	const struct description *display = described(setup);
	const struct overlay *overlay = display->overlay;
	bool shows = result == TRIAL_RUNNING && display_is_online();
	const struct config *config = &setup->config;
	bool is_saved = config->our_line && line_equals(&config->ours, &setup->line);
	enum kind kind = overlay->kind;
	const struct {
		bool is_offered;
		const char *text;
		void (*change)(struct setup *setup);
	} items[] = {
		{ result != TRIAL_FAILED, "nothing: keep this line", NULL },
		{ shows, "the contrast: it is blank, or all dark blocks", help_blank },
		{ !overlay->columns, "the size", choose_size },
		{ kind >= NATIVE, "the address", choose_address },
		{ kind < NATIVE, "the pins", choose_pins },
		{ shows && has_choice_of_rom(display), "the ROM: the second character is another",
		  choose_rom },
		{ overlay->groups & HAS_CONTROLLER,
		  kind == SPI ? "the controller" : "the controller: it is an OLED, or is not",
		  choose_controller },
		{ display->controller == RW1063_ST7032, "the supply", choose_supply },
		{ display->values[DISPLAY_HEIGHT] == 1, "the row's halves: only the left one works",
		  toggle_split_row },
		{ overlay->groups & HAS_US2066, "the order of the dots: they are jumbled",
		  toggle_sequential },
		{ true, "everything: it is another display", choose_display },
		{ true, "nothing: stop, and save nothing", stop },
		{ is_saved && free_unit(config) < RW1063_UNITS, "nothing: add a further display",
		  add_a_display },
	};
	void (*changes[ARRAY_SIZE(items)])(struct setup *setup);
	const char *choices[ARRAY_SIZE(items)];
	int count = 0, choice;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(items); i++) {
		choices[count] = items[i].text;
		changes[count] = items[i].change;
		count += items[i].is_offered;
	}

	choice = ask_choice("What is to be changed?", choices, count);
	if (changes[choice])
		changes[choice](setup);

	return changes[choice] && !setup->adds_a_display;
}
