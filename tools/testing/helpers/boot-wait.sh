# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# For the guests that run systemd.

# the_wait_took LEAST-MS MOST-MS: the last run of rw1063-wait.service, which has succeeded.
the_wait_took() {
	same "the wait's state" "$(systemctl show -P ActiveState rw1063-wait.service)" active
	within "the wait in ms" $((($(systemctl show -P ActiveEnterTimestampMonotonic rw1063-wait.service) -
		$(systemctl show -P InactiveExitTimestampMonotonic rw1063-wait.service)) / 1000)) "$1" "$2"
}
