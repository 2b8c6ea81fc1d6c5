# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The simulator and the benchmark, given a driver or a test that is wrong.

a_word_that_it_rejects_is_an_error() {
	exits 1 sim brownuot
	exits 1 sim allow_violation=everything
}
check a_word_that_it_rejects_is_an_error

# Without this, every other test of pacing could be passing for no reason.
it_catches_a_driver_that_is_too_fast() {
	use mc22005a6w,i2c3 part=rw1063-210k
	put 'ABCDEF'
	unload
	sim zero new
	exits 1 no_rule_is_broken
	contains "the failure" "$OUTPUT" broken_busy
	allow_violation busy
}
check it_catches_a_driver_that_is_too_fast

# The driver sends everything to a pin that is not the module's E, so nothing is painted.
the_benchmark_refuses_a_glass_that_stays_blank() {
	use rw1063-gpio
	sim e=4
	for workload in frame tick same graph marquee glyphs stream; do
		exits 1 lcdtest bench $workload 16 2 300
		contains "the error" "$OUTPUT" 'the glass shows'
	done
}
check the_benchmark_refuses_a_glass_that_stays_blank

# The program would write to standard error if it saw the display go.
a_program_that_is_left_ends_before_the_display() {
	use mc22005a6w
	{ while [ -e "$LCD" ]; do usleep 1000; done; fail "it has outlived the display"; } &
}
check a_program_that_is_left_ends_before_the_display
