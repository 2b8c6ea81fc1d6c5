// SPDX-License-Identifier: GPL-2.0
/* Asks which of the Pi's pins a parallel or an SPI display is on, and sees that they are free. */
#include <stdlib.h>

#include "../system/header.h"
#include "setup.h"

#define TUTORIALS_PINS	"pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18"

static int ask_gpio(const char *signal, int now, bool by_header)
{
	const char *answer;
	char *end;
	long gpio;

	for (;;) {
		answer = ask_text("Which %s is %s on? Enter gives %d.",
				  by_header ? "pin of the header" : "GPIO", signal,
				  by_header ? header_pin_of(now) : now);
		if (!*answer)
			return now;

		gpio = strtol(answer, &end, 10);
		if (by_header)
			gpio = gpio > 0 && gpio <= HEADER_PINS ? gpio_at(gpio) : -1;
		if (!*end && gpio >= FIRST_FREE_GPIO && gpio < HEADER_GPIOS)
			return gpio;

		printf("That is not %sone of GPIO %d to %d.\n", by_header ? "the pin of " : "",
		       FIRST_FREE_GPIO, HEADER_GPIOS - 1);
	}
}

static void ask_chip_select(struct overlay_line *line)
{
	static const char * const choices[] = { "CE0, which is pin 24", "CE1, which is pin 26" };

	line_remove(line, "cs");
	if (ask_choice("Which chip select is CSB on?", choices, ARRAY_SIZE(choices)))
		line_set(line, "cs=1");
}

static void ask_pins(struct overlay_line *line, const struct description *display)
{
	static const char * const choices[] = {
		"I will give the numbers of the header's pins, from 1 to 40",
		"I will give the GPIO numbers",
		"none yet: stop, so that I can wire it",
		"as in most tutorials: RS, E and DB4 to DB7 on pins 26, 24, 22, 18, 16 and 12",
	};
	enum { BY_HEADER, BY_GPIO, NONE_YET, TUTORIALS };
	int choice = ask_choice("Which pins is it on?", choices,
				TUTORIALS + (display->overlay->kind == PARALLEL));
	enum parameter_id id;

	if (choice == NONE_YET)
		die(EXIT_FAULT_FOUND, "switch the Pi off, wire it, and run this again");
	if (choice == TUTORIALS) {
		line_add_parameters(line, TUTORIALS_PINS);
		return;
	}

	for (id = PIN_RS; id <= PIN_PWM; id++) {
		const struct parameter *pin = &parameters[id];
		int gpio = display->values[id];

		if (gpio == NONE)
			continue;
		gpio = ask_gpio(pin->signal, gpio, choice == BY_HEADER);
		if (gpio == pin->usual)
			line_remove(line, pin->name);
		else
			line_set(line, "%s=%d", pin->name, gpio);
	}
	if (display->overlay->kind == SPI)
		ask_chip_select(line);
}

void choose_pins(struct setup *setup)
{
	const struct description *display;

	if (trial_set_aside())
		trial_leave_i2c();

	for (;; ask_pins(&setup->line, display)) {
		display = described(setup);
		if ((display->pins_are_wrong && check_description(display)) ||
		    check_pins_are_free(&setup->config, display))
			continue;
		if (!print_wiring(display))
			line_print(&setup->line);
		if (ask_yes("Is it wired like that?"))
			return;
	}
}
