# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Who may open /dev/lcd, and when.

nobody_may_read() {
	use mc22005a6w
	exits 1 cat /dev/lcd
	contains "the error" "$OUTPUT" 'not permitted'
}
check nobody_may_read

count_on_row() {
	for number in $(seq 100); do
		printf '\033[Lx0y%s;%s' "$1" "$number" >/dev/lcd
	done
}

two_loops_lose_no_write() {
	use mc22005a6w
	count_on_row 0 &
	count_on_row 1
	wait $!
	flush
	glass '100|100|'
}
check two_loops_lose_no_write

# two_threads_lose_no_write MICROSECONDS: each holds the device for that long.
two_threads_lose_no_write() {
	use mc22005a6w
	lcdtest turns 2 100 "$1"
	flush
	glass '100|100|'
}
check two_threads_lose_no_write 0
check two_threads_lose_no_write 1000

# There is time for 1000 turns of 5 ms. The first two threads show how many they have had.
eight_threads_share_the_turns() {
	use mc22005a6w
	lcdtest turns 8 100000 5000 &
	sleep 5
	IFS='|' read -r first second _ <"$SIM/glass"
	within "the first thread's turns" "$first" 80 170
	within "the second thread's turns" "$second" 80 170
}
check eight_threads_share_the_turns

# turns_go_in_order THREADS: an open waits for one turn of each other, which takes 100 ms. It comes
# 10 ms into the first of them, so to be passed over once would make that 90 ms more in all.
turns_go_in_order() {
	use mc22005a6w
	lcdtest turns "$1" 100000 100000 &
	lcdtest opens /dev/lcd 5000 >/tmp/opens
	read -r waited error </tmp/opens
	same "the error" "$error" Success
	within "the longest wait in ms" "$waited" 100 $((100 * $1 + 80))
	kill $! || fail "a writer was refused"
}
check turns_go_in_order 3
check turns_go_in_order 7

# The device is kept for 20 ms for them, and then never again.
killed_waiters_hold_up_nobody_for_long() {
	use mc22005a6w
	lcdtest turns 20 100000 5000 &
	usleep 200000
	kill $!
	wait $! 2>/dev/null || true
	for most in 25 2; do
		lcdtest opens /dev/lcd 0 >/tmp/opens
		read -r waited error </tmp/opens
		same "the error" "$error" Success
		within "the wait in ms" "$waited" 0 $most
	done
}
check killed_waiters_hold_up_nobody_for_long

an_echo_beside_a_marquee_never_fails() {
	use mc22005a6w
	lcdctl marquee --row 0 --delay 10 --pause 0 'A title that is too long for the display' &
	lcdtest opens /dev/lcd 500 >/tmp/opens
	contains "the opens" "$(cat /tmp/opens)" Success
	count_on_row 1
	flush
	glass_has '|100|'
}
check an_echo_beside_a_marquee_never_fails

# is_refused_after LEAST-MS MOST-MS [nonblock|ring]
is_refused_after() {
	lcdtest opens /dev/lcd 0 ${3:+"$3"} >/tmp/opens
	read -r waited error </tmp/opens
	contains "the error" "$error" busy
	within "the wait in ms" "$waited" "$1" "$2"
}

a_lasting_holder_has_it_alone() {
	use mc22005a6w
	exec 3>/dev/lcd
	is_refused_after 0 10 nonblock
	is_refused_after 50 260
	is_refused_after 0 10
	exec 3>&-
}
check a_lasting_holder_has_it_alone

an_open_through_io_uring_works_or_is_told_busy() {
	use mc22005a6w
	contains "the open" "$(lcdtest opens /dev/lcd 0 ring)" Success
	exec 3>/dev/lcd
	is_refused_after 0 260 ring
	exec 3>&-
}
check an_open_through_io_uring_works_or_is_told_busy

# Each of the crowd holds the device for nearly as long as the others will wait.
a_crowd_does_not_hold_up_other_misc_devices() {
	use mc22005a6w
	lcdtest turns 100 100 200000 &
	lcdtest opens /dev/userfaultfd 1500 >/tmp/opens
	read -r waited error </tmp/opens
	same "the error" "$error" Success
	within "the longest wait in ms" "$waited" 0 500
	kill $! || fail "one of the crowd was refused"
}
check a_crowd_does_not_hold_up_other_misc_devices
