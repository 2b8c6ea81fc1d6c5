// SPDX-License-Identifier: GPL-2.0
/* Waits for a display that has yet to appear: for a command, and for the whole boot. */
#include <errno.h>
#include <limits.h>
#include <unistd.h>

#include "checks/checks.h"

#define POLL_MS		50

/*
 * How long the boot waits for the displays. rw1063-wait.service has ten seconds, and the last is
 * for saying why there is no display.
 */
#define BOOT_WAIT_S	9

/* This is there while udev has events to handle. "udevadm settle" waits for it to go. */
#define UDEV_QUEUE	"/run/udev/queue"

/* How much of --wait has been used up. */
static long long waited_ms;

/* The udev rule gives "sync" to the group last. */
static bool display_is_usable(void)
{
	return display_has_its_node() && !access(unit.device, W_OK) &&
	       (!access(sysfs_path("sync"), W_OK) || errno == EROFS);
}

/*
 * Wait until there is a display, and udev has had its time to let this user have it.
 * Returns whether there is one.
 */
bool await_display(long long limit_ms)
{
	long long start = now_ms(), udev_end = start + (access(UDEV_QUEUE, F_OK) ? 0 : UDEV_MS);

	while (!display_is_usable() && now_ms() - start < limit_ms) {
		if (access(sysfs_path("sync"), F_OK))
			udev_end = now_ms() + UDEV_MS;
		else if (now_ms() >= udev_end)
			break;
		sleep_ms(POLL_MS);
	}
	waited_ms += now_ms() - start;

	return !access(sysfs_path("sync"), F_OK);
}

/* What is left of --wait, or @default_s without that option. */
long long time_to_wait_ms(const struct options *options, int default_s)
{
	return options->wait_s < 0 ? default_s * 1000LL : options->wait_s * 1000LL - waited_ms;
}

/*
 * Wait for the display, for a command that runs on. Without --wait it waits for ever, if the
 * device tree has one.
 */
void await_described_display(const struct options *options)
{
	if (options->wait_s < 0 && !options->preview && display_is_described())
		await_display(LLONG_MAX);
}

/* As display_open(), after the wait that --wait asks for. */
void open_display(struct display *display, const struct options *options)
{
	if (options->wait_s > 0 && !options->preview)
		await_display(time_to_wait_ms(options, 0));
	display_open(display, options->preview, options->rom);
}

/* Wait for the display's units, which udev has started, but not for one that is masked. */
static void await_terminal(void)
{
	char device[32] = "dev-rw1063.device", service[32] = "lcdterm.service";

	if (unit.number) {
		snprintf(device, sizeof(device), "dev-rw1063_%d.device", unit.number);
		snprintf(service, sizeof(service), "lcdterm@%d.service", unit.number);
	}
	RUN("systemctl", "start", device, service);
}

/* What rw1063-wait.service runs. It succeeds even so, or systemd would start it again. */
int wait_at_boot(void)
{
	struct options options = { .bus = -1, .wait_s = -1 };
	long long end = now_ms() + BOOT_WAIT_S * 1000LL;
	unsigned int units = units_in_tree();

	for (options.unit = 0; options.unit < RW1063_UNITS; options.unit++) {
		select_unit(options.unit);
		if (!(units & BIT(unit.number)) && !display_exists())
			continue;

		if (await_display(end - now_ms())) {
			await_terminal();
		} else {
			printf("%s has not appeared in %d seconds, "
			       "so the boot goes on without it.\n", unit.device, BOOT_WAIT_S);
			command_doctor(&options);
		}
	}

	return EXIT_OK;
}
