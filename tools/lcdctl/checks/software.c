// SPDX-License-Identifier: GPL-2.0
/* Whether the kernel has the modules that a display needs. */
#include <unistd.h>

#include "checks.h"

static int report_32_bits(const struct config *config)
{
	char kernel[PATH_MAX];

	problem("this 32-bit system has no headers for its 64-bit kernel\n"
		"Use the 64-bit Raspberry Pi OS");

	/* Without this file, the setting stops a Pi 4 from booting (raspberrypi/linux#7627). */
	snprintf(kernel, sizeof(kernel), "%s/kernel7l.img", config->folder);
	if (!access(kernel, F_OK))
		printf("On a Pi 4 you can instead install linux-headers-rpi-v7l, add arm_64bit=0\n"
		       "to %s/config.txt, and reboot.\n", config->folder);

	return EXIT_FAULT_FOUND;
}

int check_software(const struct config *config)
{
	if (module_is_installed("charlcd"))
		ok("the kernel has the charlcd core");
	else
		ok("the kernel has no charlcd core, so the driver makes /dev/lcd by itself");

	if (!module_is_installed("rw1063") && is_32_bit_on_64_bit_kernel())
		return report_32_bits(config);
	if (!module_is_installed("rw1063"))
		return problem("the rw1063 modules are not built for this kernel\n"
			       "Install its headers package, and run sudo dkms autoinstall");
	ok("the rw1063 modules are installed");

	return EXIT_OK;
}
