# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Reading a parallel module: the busy flag, and the wiring test.

READABLE=mc42005b6w,pin_rw=16,readable

polls() {
	use "$@"
	sim zero
	put 'The quick brown fox\njumps é\f\033[Hover\nthe dog'
	refreshing 6
	glass 'over|the dog|||'
	counted reads 10 1000000
}
check polls $READABLE rw=16
check polls $READABLE rw=16 osc_hz=350000
check polls $READABLE,bus8 rw=16 bus=parallel8 osc_hz=270000

polls_two_controllers() {
	use rw1063-gpio,pin_rw=16,readable,display_width=40,display_height=4,pin_en2=23 \
		rw=16 columns=40 chips=2 e2=23
	put 'a\nb\nc\nd'
	glass 'a|b|c|d|'
}
check polls_two_controllers

never_reads_without_the_property() {
	use mc42005b6w,pin_rw=16 rw=16
	put 'text'
	refreshing 6
	unload
	counted inputs 0
	counted reads 0
}
check never_reads_without_the_property

a_stuck_flag_is_given_up_on() {
	use $READABLE rw=16
	dmesg -c >/dev/null
	sim flag_stuck=1
	put 'one\ntwo'
	refreshing 11
	put ' three'
	glass 'one|two three|||'
	is_fast_kernel || skip "the glass is right, but on the debug kernel the driver never finds the flag set"
	same "the number of warnings" "$(dmesg | grep -c 'busy flag stays')" 1
}
check a_stuck_flag_is_given_up_on

# Through a bad data line, good instructions arrive as others.
allow_bad_lines() {
	allow_violation busy address unaddressed_read
}

# each_stuck_line_is_named FIRST-LINE OVERLAY-LINE [WORD...]
each_stuck_line_is_named() {
	first=$1
	shift
	for line in $(seq "$first" 7); do
		for level in high low; do
			wire "$@" rw=16 "stuck_$level=$((1 << line))"
			complains "$1" "data line DB$line is stuck"
			file_is "$LCD/state" offline
			unload
		done
	done
	allow_bad_lines
}
check each_stuck_line_is_named 4 $READABLE
check each_stuck_line_is_named 0 $READABLE,bus8 bus=parallel8

swapped_lines_are_noticed() {
	wire mc42005b6w rw=16 d4=13 d5=6
	complains $READABLE 'does not read back'
	unload
	allow_bad_lines
}
check swapped_lines_are_noticed
