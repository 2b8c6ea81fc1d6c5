// SPDX-License-Identifier: GPL-2.0
/* Reads the Raspberry Pi's config.txt, and prints lines for it. */
#include <stdio.h>
#include <unistd.h>

#include "config.h"
#include "program.h"

/* This stops a file that includes itself. */
#define MAX_INCLUDE_DEPTH	4

static const struct overlay {
	const char *name;
	enum i2c_kind kind;
	/* The addresses for which the overlay is suggested, and what it is for. */
	int first, last;
	const char *use;
} overlays[] = {
	{ "mc22005a6w", .kind = NATIVE },
	{ "mc21605c6w", .kind = NATIVE },
	{ "wh1604a2", .kind = NATIVE },
	{ "mc20805a12w", .kind = NOT_ON_I2C },
	{ "mc42005b6w", .kind = NOT_ON_I2C },
	{ "rw1063-i2c", NATIVE, 0x3c, 0x3f, "a Midas or Winstar module with an RW1063" },
	{ "st7032", NATIVE, 0x3e, 0x3e, "an AQM0802, AQM1602, Midas MCCOG or Newhaven module" },
	{ "aip31068", NATIVE, 0x3e, 0x3e, "a Grove LCD or a Waveshare LCD1602" },
	{ "rw1063-pcf8574", PCF8574, 0x20, 0x3f, "the usual backpack, with a PCF8574" },
	{ "rw1063-mcp23008", MCP23008, 0x20, 0x27, "Adafruit's backpack, with an MCP23008" },
	{ "rw1063-gpio", .kind = NOT_ON_I2C },
	{ "rw1063-spi", .kind = NOT_ON_I2C },
	{ "ws0010", .kind = NOT_ON_I2C },
};

/* The state of the parser, which goes on from one file to the next. */
struct parser {
	struct config *config;
	char section[32], os_prefix[128], overlay_prefix[128];
};

/* If @text starts with @prefix, what follows that; else NULL. */
static char *after(char *text, const char *prefix)
{
	return strncmp(text, prefix, strlen(prefix)) ? NULL : text + strlen(prefix);
}

static void read_overlay_line(struct parser *parser, char *line)
{
	struct config *config = parser->config;
	bool ours = after(line, "rw1063-");
	size_t i;

	if (after(line, "hd44780-"))
		snprintf(config->stock, sizeof(config->stock), "%s", line);

	for (i = 0; i < ARRAY_SIZE(overlays); i++)
		ours = ours || after(line, overlays[i].name);
	if (!ours)
		return;

	snprintf(config->ours, sizeof(config->ours), "%s", line);
	memcpy(config->section, parser->section, sizeof(config->section));
	config->too_long = strlen("dtoverlay=") + strlen(line) > MAX_CONFIG_LINE;
}

static void read_file(struct parser *parser, const char *name, int depth)
{
	char path[PATH_MAX], buffer[1024];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", parser->config->folder, name);
	file = depth <= MAX_INCLUDE_DEPTH ? fopen(path, "r") : NULL;
	if (!file)
		return;

	while (fgets(buffer, sizeof(buffer), file)) {
		char *rest = buffer + strspn(buffer, " \t"), *word = strsep(&rest, " \t#\r\n");
		/* These sections are not read at an ordinary boot. */
		bool unread = !strcmp(parser->section, "[tryboot]") ||
			      !strcmp(parser->section, "[none]");

		if (*word == '[') {
			snprintf(parser->section, sizeof(parser->section), "%s", word);
		} else if (after(word, "dtoverlay=")) {
			read_overlay_line(parser, after(word, "dtoverlay="));
		} else if (!unread && after(word, "os_prefix=")) {
			snprintf(parser->os_prefix, sizeof(parser->os_prefix), "%s",
				 after(word, "os_prefix="));
		} else if (!unread && after(word, "overlay_prefix=")) {
			snprintf(parser->overlay_prefix, sizeof(parser->overlay_prefix), "%s",
				 after(word, "overlay_prefix="));
		} else if (!strcmp(word, "include") && rest) {
			rest += strspn(rest, " \t");
			read_file(parser, strsep(&rest, " \t#\r\n"), depth + 1);
		}
	}
	fclose(file);
}

void read_config(struct config *config)
{
	struct parser parser = { config, .section = "[all]", .overlay_prefix = "overlays/" };
	char path[2 * PATH_MAX];

	memset(config, 0, sizeof(*config));
	config->folder = access("/boot/firmware/config.txt", F_OK) &&
			 !access("/boot/config.txt", F_OK) ? "/boot" : "/boot/firmware";
	read_file(&parser, "config.txt", 0);

	/* The firmware applies os_prefix to the overlays only if it finds a README there. */
	snprintf(path, sizeof(path), "%s/%s%sREADME", config->folder, parser.os_prefix,
		 parser.overlay_prefix);
	snprintf(config->overlays, sizeof(config->overlays), "%s/%s%s", config->folder,
		 access(path, F_OK) ? "" : parser.os_prefix, parser.overlay_prefix);

	snprintf(path, sizeof(path), "%s%.*s.dtbo", config->overlays,
		 (int)strcspn(config->ours, ",:"), config->ours);
	config->installed = !access(path, F_OK);
}

void print_overlay_names(void)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(overlays); i++)
		printf("%s%s", i % 5 ? "  " : "\n    ", overlays[i].name);
	putchar('\n');
}

/* Print a parameter on the line so far, or on a new one where that would be cut. */
static void print_parameter(const char *parameter, int *length)
{
	if (*length + 1 + strlen(parameter) > MAX_CONFIG_LINE) {
		fputs("\n    ", stdout);
		*length = printf("dtparam=%s", parameter);
	} else {
		*length += printf(",%s", parameter);
	}
}

/* Print "dtoverlay=" with @name and the comma-separated @parameters, which are used up. */
void print_overlay(const char *name, char *parameters)
{
	int length;

	fputs("\n    ", stdout);
	length = printf("dtoverlay=%s", name);
	while (parameters) {
		const char *parameter = strsep(&parameters, ",");

		if (*parameter)
			print_parameter(parameter, &length);
	}
	puts("\n");
}

/* The user's own line as far as it applies, for @overlay at @address on @bus. */
static void print_config_line(const struct config *config, const struct overlay *overlay,
			      int address, int bus)
{
	char line[sizeof(config->ours)], parameters[sizeof(line) + 32], *rest = line;
	bool same_overlay;
	int length;

	snprintf(line, sizeof(line), "%s", *config->ours ? config->ours : config->stock);
	same_overlay = !strcmp(strsep(&rest, ",:"), overlay->name);

	length = sprintf(parameters, "addr=0x%02x", address);
	if (bus != 1)
		length += sprintf(parameters + length, ",i2c%d", bus);
	while (rest) {
		char *parameter = strsep(&rest, ",");

		if (after(parameter, "addr=") || after(parameter, "i2c"))
			continue;
		if (same_overlay || after(parameter, "display_"))
			length += sprintf(parameters + length, ",%s", parameter);
	}

	print_overlay(overlay->name, parameters);
}

/* A backpack that can be read may have either expander. */
static bool is_like(enum i2c_kind a, enum i2c_kind b)
{
	return a != NOT_ON_I2C && (a == NATIVE) == (b == NATIVE);
}

/* Print a line for each overlay that may fit a device of this kind, the user's own first. */
void print_config_lines(const struct config *config, enum i2c_kind kind, int address, int bus)
{
	size_t i, name_length = strcspn(config->ours, ",:");
	const struct overlay *own = NULL;

	for (i = 0; i < ARRAY_SIZE(overlays); i++)
		if (is_like(overlays[i].kind, kind) && strlen(overlays[i].name) == name_length &&
		    !strncmp(overlays[i].name, config->ours, name_length))
			own = &overlays[i];

	printf("Use one of these lines in %s/config.txt, under [all], and reboot.\n",
	       config->folder);
	if (own) {
		puts("For the display that you have named:");
		print_config_line(config, own, address, bus);
	}

	for (i = 0; i < ARRAY_SIZE(overlays); i++) {
		const struct overlay *overlay = &overlays[i];

		if (overlay == own || !is_like(overlay->kind, kind) ||
		    address < overlay->first || address > overlay->last)
			continue;
		printf("For %s:\n", overlay->use);
		print_config_line(config, overlay, address, bus);
	}

	if (!own && !strstr(config->ours, "display_"))
		puts("Unless the display is 16x2, add its display_width and display_height.");
}

/* The user's line for the overlay @name, with another controller and that one's own ROM. */
static void print_with_controller(const struct config *config, const char *name,
				  const char *controller)
{
	char line[sizeof(config->ours)], parameters[sizeof(line) + 32], *rest = line;
	int length = sprintf(parameters, "controller=%s", controller);

	snprintf(line, sizeof(line), "%s", config->ours);
	strsep(&rest, ",:");
	while (rest) {
		char *parameter = strsep(&rest, ",");

		if (!after(parameter, "controller=") && !after(parameter, "rom="))
			length += sprintf(parameters + length, ",%s", parameter);
	}

	print_overlay(name, parameters);
}

/* Print the lines for the other controllers that can be on this bus, at this address. */
void print_other_controllers(const struct config *config, const char *bus_overlay, int address,
			     int bus)
{
	if (!bus_overlay)
		return;

	if (!strcmp(bus_overlay, "rw1063-i2c")) {
		puts("If it is blank or wrong, the controller may be another.");
		print_config_lines(config, NATIVE, address, bus);
	} else if (!strcmp(bus_overlay, "rw1063-spi")) {
		puts("If it is blank and has no contrast screw, it may have an ST7032:");
		print_with_controller(config, bus_overlay, "st7032");
	} else {
		puts("If it is an OLED, and blank or garbled, it may have a WS0010:");
		print_with_controller(config, bus_overlay, "ws0010");
	}
}
