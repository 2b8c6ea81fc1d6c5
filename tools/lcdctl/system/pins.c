// SPDX-License-Identifier: GPL-2.0
/* The pins of the Raspberry Pi's header. */
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <limits.h>
#include <linux/gpio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "pins.h"
#include "program.h"
#include "software.h"

static const u8 header_pins[HEADER_GPIOS] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

/* Both return -1 for what is not a GPIO on the header. */
int header_pin_of(int gpio)
{
	return gpio >= 0 && gpio < HEADER_GPIOS ? header_pins[gpio] : -1;
}

int gpio_at(int header_pin)
{
	int gpio = HEADER_GPIOS - 1;

	while (gpio >= 0 && header_pins[gpio] != header_pin)
		gpio--;

	return gpio;
}

/* The chip whose node has the label "gpio", which is the one that the overlays use. */
static int open_header_chip(void)
{
	char label[PATH_MAX], node[PATH_MAX], path[PATH_MAX];
	glob_t nodes;
	int fd = -1;
	size_t i;

	read_text(label, sizeof(label), TREE "/__symbols__/gpio");
	glob("/sys/bus/gpio/devices/*/of_node", 0, NULL, &nodes);
	for (i = 0; i < nodes.gl_pathc && fd < 0; i++) {
		if (!realpath(nodes.gl_pathv[i], node) || strcmp(node + strlen(TREE), label))
			continue;
		snprintf(path, sizeof(path), "/dev/%s", basename(dirname(nodes.gl_pathv[i])));
		fd = open(path, O_RDONLY | O_CLOEXEC);
	}
	globfree(&nodes);

	return fd;
}

/* If so, @user is what the kernel calls its user. */
bool gpio_is_taken(int gpio, char *user, size_t size)
{
	struct gpio_v2_line_info info = { .offset = gpio };
	int fd = open_header_chip();
	bool taken = fd >= 0 && !ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info) &&
		     info.flags & GPIO_V2_LINE_FLAG_USED;

	if (fd >= 0)
		close(fd);
	snprintf(user, size, "%s", *info.consumer ? info.consumer : "the kernel");

	return taken;
}
