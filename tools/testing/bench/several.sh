# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The benchmark of displays that are used at the same time. Part of measure.sh.

# slowest PREPARATION frame|tick WRITTEN TIMED: the worst of five runs on a 20x2, in microseconds.
slowest() {
	for run in 0 1 2 3 4 5; do
		[ $run = 0 ] || $1
		time=$(lcdtest together "$2" 20 2 $run "$3" "$4")
		[ $run = 0 ] || echo "$time"
	done | sort -n | sed -n 5p
}

four_on_one_bus() {
	use mc22005a6w
	for number in 1 2 3; do
		on $number use "mc22005a6w,addr=$((0x3c + number))" address=$((0x3c + number))
	done
	sleep 5
	time=$(slowest : frame 4 4)
	i2c_floor 40
	want "four mc22005a6w on one bus: us for their frames" "$time" \
		at-most $((4 * FLOOR * 105 / 100000 + 300))
	no_rule_is_broken
	unload
}

# break_anew FAULT: display 1 works until now, so that the next write to it meets the fault.
break_anew() {
	on 1 sim bus_stuck=0 plug
	on 1 soon flush
	on 1 sim "$1"
}

# beside_a_fault FAULT WHAT
beside_a_fault() {
	use mc22005a6w i2c_bus=1
	on 1 use mc22005a6w,i2c3 i2c_bus=3
	sleep 5
	time=$(slowest "break_anew $1" frame 2 1)
	i2c_floor 40
	want "mc22005a6w beside $2: us for a frame" "$time" at-most $((FLOOR * PERCENT / 100000 + 300))
	on 1 sim bus_stuck=0
	unload
}

# beside_a_flood LINE [WORD...]: that display is on the same bus, and its writer never pauses.
beside_a_flood() {
	use mc22005a6w
	on 1 use "$@"
	sleep 5
	on 1 lcdtest flood 2000 &
	want "mc22005a6w beside a flood on ${1%%,*}: us for a tick" "$(slowest : tick 1 1)" at-most 20000
	kill -0 $! || fail "the flood has ended too soon"
	wait $!
	no_rule_is_broken
	unload
}

several() {
	four_on_one_bus
	beside_a_fault bus_stuck=1 'a stuck bus'
	beside_a_fault unplug 'an absent display'
	beside_a_flood wh1604a2,addr=0x3d address=0x3d
	beside_a_flood rw1063-pcf8574,display_width=20,display_height=4 columns=20 rows=4
}
