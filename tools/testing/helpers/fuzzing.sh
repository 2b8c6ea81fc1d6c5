# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Tests that make test runs briefly, and make soak at length.

# A stray instruction or nibble keeps the controller busy when the driver does not
# expect it, turns good bytes into bad addresses, and can select 4-bit mode.
allow_silent_faults() {
	allow_violation busy after_flag address serial_width
}

# fuzzes NUMBER BYTES FAULTS i2c|parallel LINE [WORD...]
fuzzes() {
	arguments="${seed:?}$1 $2 $3 $4"
	shift 4
	use "$@"
	sysfs refresh_interval 5
	# shellcheck disable=SC2086 # four words
	lcdtest fuzz $arguments

	sim nak_at=0 drop_at=0
	counted ops 100 1000000000
	sysfs blank_timeout 0
	sysfs light_timeout 0
	if ! flush 2>/dev/null || [ "$(cut -c1-3 "$SIM/modes")" = off ]; then
		sim plug
	fi
	send '\n\033[LD\033[LN'
	# The wait also outlasts a flash of the backlight.
	count ops
	sysfs refresh_interval 5
	after 6000 counted ops $((COUNT + 50)) 1000000000
	is_timed || refreshing 6
	sysfs refresh_interval 0
	file_is "$LCD/state" ok
	healed=$(cat "$SIM/glass" "$SIM/modes")
	allow_silent_faults

	# A resume after a loss of power draws the screen from nothing.
	sim cut_in_suspend
	suspend_and_resume
	flush
	same "the healed glass" "$healed" "$(cat "$SIM/glass" "$SIM/modes")"

	sysfs encoding utf-8
	put '\033[LIstill é'
	glass_has "still $(dots é)|"
}

# rebinds CYCLES LINE: with the device held open across every other unbind.
rebinds() {
	use "$2"
	find_binding
	cycle=0
	while [ $cycle -lt "$1" ]; do
		cycle=$((cycle + 1))
		[ $((cycle % 2)) = 0 ] || exec 3>/dev/lcd
		unbind
		[ $((cycle % 2)) = 0 ] || echo text >&3
		exec 3>&-
		bind
		put "$cycle"
		glass "$cycle||"
	done
}
