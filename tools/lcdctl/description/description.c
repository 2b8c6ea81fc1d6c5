// SPDX-License-Identifier: GPL-2.0
/* Turns a dtoverlay line into a description of the display, or refuses it. */
#include "controller/models.h"
#include "description.h"
#include "spelling.h"
#include "text/choices.h"

#define MODEL(vendor, part, ...)	{ vendor "," part, { .controller = __VA_ARGS__ } }

static const struct {
	const char *compatible;
	struct rw1063_model model;
} models[] = { RW1063_MODELS(MODEL) };

/* Adafruit's backpack has no R/W. */
static const int mcp23008_ports[] = { 1, NONE, 2, NONE, 7, 3, 4, 5, 6 };

bool is_on(const struct description *display, enum parameter_id id)
{
	return display->values[id] > 0;
}

bool uses_gpios(const struct description *display)
{
	return display->overlay->kind < NATIVE || display->values[PIN_BL] != NONE ||
	       display->values[PIN_PWM] != NONE;
}

/* Whether the driver has no way to tell that the display is there. */
bool is_write_only(const struct description *display)
{
	return display->overlay->kind < NATIVE && !is_on(display, READABLE);
}

static void take_defaults(struct description *display)
{
	const struct overlay *overlay = display->overlay;
	long long *values = display->values;
	size_t id;

	for (id = 0; id < PARAMETERS; id++)
		values[id] = overlay_has(overlay, &parameters[id]) ? parameters[id].usual : NONE;
	for (id = 0; overlay->kind == MCP23008 && id < ARRAY_SIZE(mcp23008_ports); id++)
		values[PORT_RS + id] = mcp23008_ports[id];

	values[DISPLAY_WIDTH] = overlay->columns ?: DEFAULT_COLUMNS;
	values[DISPLAY_HEIGHT] = overlay->rows ?: DEFAULT_ROWS;
	values[ADDR] = overlay->address ?: NONE;
}

static void refuse_name(const struct config *config, struct description *display, const char *text)
{
	const struct parameter *meant = parameter_like(display->overlay, text);
	int length = strcspn(text, "=");

	refuse_bus_name(config, display, text);
	refuse_line(display, text,
		    "%s has no parameter \"%.*s\", and the firmware ignores it%s%s%s",
		    display->overlay->name, length, text, meant ? ": did you mean " : "",
		    meant ? meant->name : "", meant ? "?" : "");
	if (meant)
		correct(display, text, "%s%s", meant->name, text + length);
}

static void refuse_value(struct description *display, const struct parameter *parameter,
			 const char *text, const char *cause)
{
	char meant[PARAMETER_SIZE];

	if (value_like(parameter, parameter_value(text), meant) &&
	    strcmp(meant, parameter_value(text))) {
		refuse_line(display, text, "%s %s: did you mean %s=%s?", text, cause,
			    parameter->name, meant);
		correct(display, text, "%s=%s", parameter->name, meant);
	}
	refuse_line(display, text, "%s %s", text, cause);
}

/* The firmware passes any text on, so of a choice that is repeated only the last @value counts. */
static void read_choice(struct description *display, const struct parameter *parameter,
			const char *value)
{
	char choices[RW1063_CHOICES_SIZE], cause[2 * RW1063_CHOICES_SIZE], text[PARAMETER_SIZE];
	unsigned int i;

	for (i = 0; i <= parameter->high; i++) {
		if (!strcmp(parameter->choices[i], value)) {
			display->values[parameter - parameters] = i;
			return;
		}
	}

	snprintf(text, sizeof(text), "%s=%s", parameter->name, value);
	snprintf(cause, sizeof(cause), "is not %s", rw1063_choices(choices, parameter->choices, i));
	refuse_value(display, parameter, text, cause);
}

/*
 * Read one parameter into the description. A cell of the device tree gets the lowest 32 bits of a
 * number.
 */
static void read_parameter(const struct config *config, const struct overlay_line *line,
			   struct description *display, const char *text)
{
	const struct parameter *parameter = find_parameter(display->overlay, text);
	unsigned long long value;

	if (!parameter)
		refuse_name(config, display, text);
	else if (strlen("dtparam=") + strlen(text) > MAX_CONFIG_LINE)
		refuse_line(display, text, "%s is too long for config.txt's %d characters a line",
			    parameter->name, MAX_CONFIG_LINE);
	else if (parameter->type == TYPE_DIGIT &&
		 read_digit(parameter, parameter_value(text)) == NONE)
		refuse_line(display, text, "%s is not one digit, from 0 to %u", text,
			    parameter->high);
	else if (parameter->type == TYPE_CHOICE)
		read_choice(display, parameter, line_value(line, text));
	else if (parameter->type == TYPE_BUS || parameter->type == TYPE_PATH)
		display->values[parameter - parameters] = true;
	else if (read_value(parameter_value(text), &value))
		display->values[parameter - parameters] =
			parameter->type == TYPE_FLAG || parameter->type == TYPE_SWITCH ?
			!!value : (u32)value;
	else if (parameter->type == TYPE_SWITCH)
		refuse_value(display, parameter, text,
			     "is on to the firmware, as is any word but n, no, off and false");
	else
		refuse_value(display, parameter, text, parameter->type == TYPE_FLAG ?
			     "is not on or off to the firmware, which knows only lower case" :
			     "is not a number to the firmware");
}

/* The parameters from @first to @last go into a part of the overlay that @switch_name turns on. */
static void require(const struct overlay_line *line, struct description *display, bool is_used,
		    enum parameter_id first, enum parameter_id last, const char *switch_name)
{
	for (; !is_used && first <= last; first++) {
		if (display->values[first] != NONE && line_value(line, parameters[first].name))
			warn_of(display, "%s does nothing without %s", parameters[first].name,
				switch_name);
		display->values[first] = NONE;
	}
}

/*
 * Count the modules of one screen. An address that is left out before one that is given follows
 * on from the usual one.
 */
static void count_modules(struct description *display)
{
	int step = display->overlay->kind == PCF8574 ? -1 : 1, i;
	long long *addresses = &display->values[ADDR];

	display->modules = RW1063_MAX_CONTROLLERS;
	while (display->modules > 1 && addresses[display->modules - 1] == NONE)
		display->modules--;
	for (i = 1; i < display->modules; i++)
		if (addresses[i] == NONE)
			addresses[i] = display->overlay->address + i * step;
}

/*
 * Refuse a number that is out of its range. Beside a second E, the driver does not look at R/W's
 * port.
 */
static void check_range(const struct overlay_line *line, struct description *display,
			enum parameter_id id)
{
	const struct parameter *parameter = &parameters[id];
	bool is_strapped = display->overlay->kind == NATIVE && id >= ADDR && id <= ADDR4;
	u32 low = is_strapped ? RW1063_FIRST_ADDRESS : parameter->low;
	u32 high = is_strapped ? RW1063_LAST_ADDRESS : parameter->high;
	long long *value = &display->values[id];
	char text[PARAMETER_SIZE], cause[128];

	if (*value == NONE || (*value >= low && *value <= high) ||
	    (id == PORT_RW && display->values[PORT_EN2] != NONE))
		return;

	snprintf(text, sizeof(text), "%s=%s", parameter->name, line_value(line, parameter->name));
	if (is_strapped)
		snprintf(cause, sizeof(cause), "is not from 0x%02x to 0x%02x%s", low, high,
			 overlay_fits(overlay_for(MCP23008), MCP23008, *value) ?
			 ", and may be a backpack's, such as rw1063-pcf8574" : "");
	else if (parameter->type == TYPE_ADDRESS)
		snprintf(cause, sizeof(cause), "is not from 0x%02x to 0x%02x", low, high);
	else
		snprintf(cause, sizeof(cause), "is not from %u to %u%s", low, high,
			 parameter->type == TYPE_PORT ? ", the backpack's ports" :
			 parameter->type == TYPE_GPIO ? ", the Pi's GPIOs" : "");
	refuse_value(display, parameter, text, cause);
	*value = id == ADDR ? display->overlay->address : parameter->usual;
}

/*
 * Find the display's controller. A backpack's overlay names no controller. The driver takes that
 * for a plain HD44780.
 */
static void find_controller(struct description *display)
{
	struct rw1063_model model = { .controller = RW1063_HD44780 };
	size_t i;

	for (i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(models[i].compatible, display->overlay->compatible))
			model = models[i].model;
	if (display->values[CONTROLLER] != NONE)
		model = (struct rw1063_model){ .controller = display->values[CONTROLLER] };

	display->controller = model.controller;
	display->usual_rom = model.rom ?: rw1063_variants[model.controller]->rom;
}

static void refuse_overlay(struct description *display, const char *name)
{
	const struct overlay *meant = overlay_like(name);

	refuse_line(display, NULL, "there is no overlay \"%s\" of ours%s%s%s", name,
		    meant ? ": did you mean " : "", meant ? meant->name : "", meant ? "?" : "");
	if (meant)
		strcpy(display->meant.name, meant->name);
}

static bool resolve(const struct config *config, const struct overlay_line *line,
		    struct description *display)
{
	const long long *values = display->values;
	int i;

	*display = (struct description){ .overlay = find_overlay(line->name), .meant = *line };
	if (!display->overlay) {
		refuse_overlay(display, line->name);
		return false;
	}

	if (line->is_too_long)
		refuse_line(display, NULL, "the line has more than %d parameters", MAX_PARAMETERS);
	take_defaults(display);
	for (i = 0; i < line->count; i++)
		read_parameter(config, line, display, line->parameters[i]);

	require(line, display, is_on(display, BUS8), PIN_D0, PIN_D3, "bus8");
	require(line, display, is_on(display, RGB), RGB_ADDR, RGB_ADDR, "rgb");
	require(line, display, values[PIN_PWM] != NONE, BRIGHTNESS, BRIGHTNESS, "pin_pwm");
	require(line, display, values[PIN_PWM] != NONE || values[PIN_BL] != NONE, BL_ACTIVE_LOW,
		BL_ACTIVE_LOW, "pin_bl or pin_pwm");
	for (i = 0; i < PARAMETERS; i++)
		check_range(line, display, i);

	count_modules(display);
	find_controller(display);
	describe_bus(config, line, display);
	apply_rules(line, display);

	return !*display->fault;
}

/*
 * Returns whether the overlay applies and the driver takes the display, as @display says that it
 * is. @config tells which pins its bus has. Pins that others use are no concern of this.
 */
bool describe(const struct config *config, const struct overlay_line *line,
	      struct description *display)
{
	struct description corrected;
	bool is_right = resolve(config, line, display);

	/* A name that has been corrected may have a value that needs it too. */
	if (!is_right && !resolve(config, &display->meant, &corrected)) {
		display->meant = corrected.meant;
		if (!resolve(config, &display->meant, &corrected))
			*display->meant.name = '\0';
	}

	return is_right;
}
