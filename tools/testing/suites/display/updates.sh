# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# What an update costs, and what can be seen while it happens.

PAGE='12:00:00 Tuesday\nline two é'

a_clear_waits_for_its_page() {
	use mc22005a6w
	put "$PAGE"
	rm -f /tmp/silence
	mkfifo /tmp/silence
	sim zero
	send '\f'
	# A pause without a fork, which on the debug kernel would outlast the driver's patience.
	# shellcheck disable=SC3045 # BusyBox has it
	read -r -t 0.003 _ <>/tmp/silence || true
	send "$PAGE"
	usleep 50000
	counted changes 0
	send '\f'
	usleep 50000
	glass '||'
}
check a_clear_waits_for_its_page

the_cursor_does_not_wander() {
	use mc42005b6w
	put '\033[LC\033[Lx3y3;'
	sim zero
	put '\033[Ha\nb é\n\033[Lx9y2;c\033[Lx3y3;'
	refreshing 6
	modes 'on 2-line cursor@3,3'
	counted cursor_moves 0
}
check the_cursor_does_not_wander

a_writer_that_never_pauses_is_shown() {
	use mc22005a6w
	sim zero
	lcdtest flood 400
	counted updates 10 50
}
check a_writer_that_never_pauses_is_shown

pages_without_a_pause_are_shown_whole() {
	use "$@"
	lcdtest flood 1 same
	flush
	sim zero
	lcdtest flood 200 same
	counted changes 0
}
check pages_without_a_pause_are_shown_whole mc42005b6w

# Other programs take the CPU from the writer in the middle of its write().
pages_are_shown_whole_on_a_busy_cpu() {
	use "$@"
	lcdtest flood 1 same
	flush
	sim zero
	lcdtest compete 3 15
	flush
	counted changes 0
	glass_has AAAAAAAAAAAAAAAA
}
check pages_are_shown_whole_on_a_busy_cpu mc42005b6w
check pages_are_shown_whole_on_a_busy_cpu mc22005a6w

no_transfer_takes_5_ms() {
	use "$1",display_width=20,display_height=4 columns=20 rows=4
	put 'àáâãèéêë'
	lcdtest flood 50
	refreshing 6
	counted longest_transfer_ns 4000000 4600000
}
check no_transfer_takes_5_ms rw1063-i2c

signals_shorten_no_wait() {
	use "$@"
	lcdtest signals 10
	contains "the glass" "$(cat "$SIM/glass")" JJJJJJJJJJJJJJJJ
}
check signals_shorten_no_wait mc21605c6w
check signals_shorten_no_wait mc42005b6w

the_screen_saver() {
	use mc22005a6w,pin_bl=12
	put '\033[L+\fstill'
	sysfs blank_timeout 10
	sysfs refresh_interval 5
	sleep 6
	put '\fstill'
	sleep 3
	modes 'on 2-line lit'
	sleep 2
	modes 'off 2-line'
	put '\fstill'
	sleep 6
	modes 'off 2-line'
	put '!'
	modes 'on 2-line lit'
	glass 'still!||'
	sleep 11
	modes 'off 2-line'
	sysfs blank_timeout 0
	modes 'on 2-line lit'
}
check the_screen_saver

the_screen_savers_parameter_is_30_minutes() {
	use mc22005a6w,screensaver
	file_is "$LCD/blank_timeout" 1800
	put 'a'
	sleep 1790
	modes 'on 2-line'
	sleep 20
	modes 'off 2-line'
}
check the_screen_savers_parameter_is_30_minutes
