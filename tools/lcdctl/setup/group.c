// SPDX-License-Identifier: GPL-2.0
/* Puts the user who ran sudo in the group that may use the display. */
#include <grp.h>
#include <stdlib.h>

#include "setup.h"

/* Returns whether the user is new to the group, and so does not have its rights yet. */
bool add_user_to_group(bool dry_run)
{
	const struct group *group = getgrnam(GROUP);
	const char *user = getenv("SUDO_USER");
	char * const *member;

	if (!user || !strcmp(user, "root"))
		return false;
	for (member = group ? group->gr_mem : NULL; member && *member; member++)
		if (!strcmp(*member, user))
			return false;

	if (dry_run) {
		printf("%s would be added to the group " GROUP ".\n", user);
		return false;
	}
	if (!RUN("usermod", "-a", "-G", GROUP, user)) {
		complain("%s could not be added to the group " GROUP ", and needs sudo", user);
		return false;
	}
	printf("%s is now in the group " GROUP ", from the next login or newgrp.\n", user);

	return true;
}
