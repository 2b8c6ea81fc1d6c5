// SPDX-License-Identifier: GPL-2.0
/* Who has a pin of the header: in the running kernel, or from the next boot. */
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "header.h"
#include "kernel.h"
#include "unit.h"

/*
 * The buses on the header, from the firmware's device trees. Each name is a parameter
 * that switches the bus on, or a label by which an overlay does.
 */
static const struct bus {
	const char *use;
	unsigned int gpios;
	const char *names[3];
} buses[] = {
	{ "I2C", I2C_GPIOS, { "i2c_arm", "i2c1", "i2c" } },
	{ "SPI", SPI_GPIOS, { "spi", "spi0" } },
	{ "I2S, for sound", I2S_GPIOS, { "i2s", "i2s_clk_producer", "i2s_clk_consumer" } },
};

/* The folder in sysfs of the chip whose node has the label "gpio", which the overlays use. */
static bool find_header_chip(char *chip)
{
	char node[PATH_MAX] = TREE;

	read_text(node + strlen(TREE), sizeof(node) - strlen(TREE), TREE "/__symbols__/gpio");

	return find_device_of(node, "/sys/bus/gpio/devices/*/of_node", chip);
}

static bool find_gpio_user(const char *chip, int gpio, char *user, size_t size)
{
	struct gpio_v2_line_info info = { .offset = gpio };
	char path[PATH_MAX];
	bool taken;
	int fd;

	snprintf(path, sizeof(path), "/dev%s", strrchr(chip, '/'));
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return false;
	taken = !ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info) &&
		info.flags & GPIO_V2_LINE_FLAG_USED;
	close(fd);
	snprintf(user, size, "%s", *info.consumer ? info.consumer : "the kernel");

	return taken;
}

/*
 * The GPIO device takes a pin that is muxed to a bus for free. Only debugfs, which needs root,
 * tells. From pinmux.c, a line starts "pin 18 (gpio18): ", and goes on with the owner and its
 * "function", if there is one. A strict controller puts "device " before the owner.
 */
static bool find_mux_user(char *chip, int gpio, char *user, size_t size)
{
	char pattern[PATH_MAX], text[256], first[64], second[64];
	bool found = false;
	glob_t files;
	FILE *file;
	int pin;

	snprintf(pattern, sizeof(pattern), "/sys/kernel/debug/pinctrl/%s*/pinmux-pins",
		 basename(dirname(chip)));
	file = glob(pattern, 0, NULL, &files) ? NULL : fopen(*files.gl_pathv, "r");
	globfree(&files);
	if (!file)
		return false;

	while (!found && fgets(text, sizeof(text), file))
		found = sscanf(text, "pin %d %*s %63s %63s", &pin, first, second) == 3 &&
			pin == gpio && strstr(text, " function ");
	fclose(file);
	if (found)
		snprintf(user, size, "%s", strcmp(first, "device") ? first : second);

	return found;
}

/*
 * Whether a GPIO is in use. If so, @user is what the kernel calls its user. The display that is
 * there does not count.
 */
bool gpio_is_in_use(int gpio, char *user, size_t size)
{
	char chip[PATH_MAX], dimmer[16];

	if (!is_running_system() || !find_header_chip(chip))
		return false;

	/* While the display is there, its GPIOs cannot be told from those of others. */
	snprintf(dimmer, sizeof(dimmer), "%s-pwm", unit.name);
	if (!has_any_driver() && find_gpio_user(chip, gpio, user, size))
		return strcmp(user, dimmer);

	/* That is the name of the stock overlay's display. */
	return find_mux_user(chip, gpio, user, size) && strcmp(user, "auxdisplay");
}

/* @user is the line that has switched @bus on so far, or NULL. Returns the same after @line. */
static const struct config_line *follow_bus(const struct config *config, const struct bus *bus,
					    const struct config_line *line,
					    const struct config_line *user)
{
	struct overlay_line list = { 0 };
	struct names labels = { 0 };
	size_t i;

	if (line->statement == DTPARAM)
		parameters_of(line, &list);
	else if (*line->overlay && !is_display_overlay(line->overlay))
		read_label_names(&labels, config->overlays, line->overlay);

	for (i = 0; i < ARRAY_SIZE(bus->names) && bus->names[i]; i++) {
		if (line_value(&list, bus->names[i]))
			user = line_number(&list, bus->names[i], 0) ? line : NULL;
		if (names_have(&labels, bus->names[i]))
			user = line;
	}

	return user;
}

/* Whether config.txt gives the GPIO to a bus. If so, @user says which, and by what line. */
bool gpio_is_configured(const struct config *config, int gpio, char *user, size_t size)
{
	const struct config_line *line, *last = NULL;
	const struct bus *bus = buses;

	while (gpio < HEADER_GPIOS && bus < buses + ARRAY_SIZE(buses) && !(bus->gpios & BIT(gpio)))
		bus++;
	if (gpio >= HEADER_GPIOS || bus == buses + ARRAY_SIZE(buses))
		return false;

	for (line = config->lines; line < config_end(config); line++) {
		if (!line->applies)
			continue;
		/* These overlays move the chip selects, or do without them. */
		if (starts_with(line->overlay, "spi0-") && GPIOS(SPI_CE1, SPI_CE0) & BIT(gpio))
			return false;
		last = follow_bus(config, bus, line, last);
	}
	if (last)
		snprintf(user, size, "%s (%s)", bus->use, last->setting);

	return last;
}
