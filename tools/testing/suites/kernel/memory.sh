# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Runs last in each guest of the debug kernel.

# kmemleak reports an object once it is 5 s old and has been seen unchanged twice.
nothing_has_leaked() {
	for _ in 1 2; do
		sleep 6
		echo scan >/sys/kernel/debug/kmemleak
	done
	same "kmemleak's report" "$(head -n 40 /sys/kernel/debug/kmemleak)" ""
}
check nothing_has_leaked
