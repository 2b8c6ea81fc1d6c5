# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Programs that use the shared terminal at the same moment. One CPU hides most of these races.

# shellcheck source=tools/testing/helpers/terminal.sh
. "$TESTS/helpers/terminal.sh"

# The flood is split in the middle of its sequences, and makes the other writer wait.
no_write_or_read_fails() {
	serve mc22005a6w,i2c3
	awk 'BEGIN { for (i = 0; i < 4000; i++) printf "\033[3%dmline\033[m %d\n", i % 8, i }' >/tmp/log
	for _ in 1 2 3 4 5 6; do cat /tmp/log; done >$TTY &
	flood=$!
	exec 3<$TTY
	cat <&3 &
	reader=$!
	exec 3<&-
	for line in $(seq 300); do
		echo "$line" >$TTY
	done
	wait $flood
	lcdctl reset
	usleep 100000
	kill $reader || fail "the reader has ended"
	wait $reader 2>/dev/null || true
}
check no_write_or_read_fails

a_holder_keeps_a_mode_that_it_sets_at_once() {
	serve mc20805a12w
	for round in $(seq 10 29); do
		printf '\f' >$TTY
		exec 3>$TTY
		printf '\033[?7l' >&3
		usleep 30000
		printf '%s34567...!' "$round" >&3
		exec 3>&-
		after 30 glass "${round}34567!||"
	done
}
check a_holder_keeps_a_mode_that_it_sets_at_once

# lcdctl is stopped between telling the terminal and clearing the display.
text_during_a_clear_is_kept_whole() {
	serve mc20805a12w
	for round in 1 2 3; do
		printf '\fold' >$TTY
		after 50 glass 'old||'
		kill -STOP "$SERVER"
		lcdctl clear &
		until find /proc/$!/fd -type l -exec readlink {} \; | grep -q control; do :; done
		usleep 20000
		kill -STOP $!
		kill -CONT "$SERVER"
		usleep 100000
		printf %s "$round" >$TTY
		usleep 50000
		kill -CONT $!
		wait $!
		after 100 glass "$round||"
	done
}
check text_during_a_clear_is_kept_whole
