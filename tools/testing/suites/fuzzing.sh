# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Tests that make test runs briefly, and make soak at length.

# fuzzes SEED BYTES FAULTS i2c|parallel LINE [WORD...]
fuzzes() {
	arguments="$1 $2 $3 $4"
	shift 4
	use "$@"
	# shellcheck disable=SC2086 # four words
	lcdtest fuzz $arguments || exit

	sim nak_at=0 drop_at=0
	count ops
	within "the number of operations" "$COUNT" 100 1000000000
	sysfs blank_timeout 0
	sysfs refresh_interval 5
	if ! flush 2>/dev/null || [ "$(cut -c1-3 "$SIM/modes")" = off ]; then
		sim plug
	fi
	send '\n\033[LD\033[LN'
	sleep 6
	file_is "$LCD/state" ok
	healed=$(cat "$SIM/glass" "$SIM/modes")

	# A module that is new and noisy, started from nothing by a resume.
	sim zero cut_in_suspend
	echo platform >/sys/power/pm_test
	echo freeze >/sys/power/state || fail "cannot suspend"
	flush
	same "the healed glass" "$healed" "$(cat "$SIM/glass" "$SIM/modes")"

	sysfs encoding utf-8
	put '\033[LIstill é'
	contains "the glass" "$(cat "$SIM/glass")" "still $(dots é)|"
}

# rebinds CYCLES LINE: with the device held open across every other unbind.
rebinds() {
	use "$2"
	find_binding
	cycle=0
	while [ $cycle -lt "$1" ]; do
		cycle=$((cycle + 1))
		[ $((cycle % 2)) = 0 ] || exec 3>/dev/lcd
		echo "$DEVICE" >"$DRIVER/unbind"
		[ $((cycle % 2)) = 0 ] || echo text >&3
		exec 3>&-
		echo "$DEVICE" >"$DRIVER/bind" || fail "bind $cycle failed"
		put "$cycle"
		glass "$cycle||"
	done
}
