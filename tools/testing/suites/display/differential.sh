# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Random streams leave the same glass, cursor and modes as mainline's driver.

# matches_mainline SEED COLUMNS ROWS
matches_mainline() {
	size=display_width=$2,display_height=$3,pin_bl=12
	steps=$(is_fast_kernel && echo 100 || echo 12)

	# Mainline's waits are for a nominal part.
	wire rw1063-gpio part=s6a0069 osc_hz=270000 columns="$2" rows="$3"
	sim warm
	modprobe hd44780
	load "mainline-gpio,$size"
	lcdtest differential "${seed:?}$1" "$steps" "$2" "$3" >/tmp/mainline
	unload

	use "rw1063-gpio,$size,encoding=raw" columns="$2" rows="$3"
	lcdtest differential "${seed:?}$1" "$steps" "$2" "$3" >/tmp/ours
	same "the number of lines" "$(wc -l </tmp/ours)" $((2 * steps))
	cmp -s /tmp/mainline /tmp/ours || fail "$(diff /tmp/mainline /tmp/ours | head -n 12)"
}

check matches_mainline 1 16 2
check matches_mainline 2 20 4
check matches_mainline 3 16 4
check matches_mainline 4 8 1
check matches_mainline 5 40 2
