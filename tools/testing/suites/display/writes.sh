# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# What one write() to /dev/lcd promises.

a_write_of_4_kib_is_whole_on_a_busy_cpu() {
	use "$@"
	put AAAAAAAAAAAAAAAAAAAA
	sim zero
	lcdtest compete 3 "$(is_fast_kernel && echo 15 || echo 3)" long
	flush
	counted changes 0
}
check a_write_of_4_kib_is_whole_on_a_busy_cpu mc42005b6w
check a_write_of_4_kib_is_whole_on_a_busy_cpu mc22005a6w

a_longer_write_shows_progress() {
	use mc22005a6w
	seq "$(is_fast_kernel && echo 20000 || echo 4000)" >/tmp/numbers
	sim zero
	dd if=/tmp/numbers of=/dev/lcd bs=1M status=none
	counted updates 3 100
}
check a_longer_write_shows_progress

a_page_a_byte_at_a_time_shows_no_blank() {
	is_fast_kernel || skip "on the debug kernel, writes are too slow to come without a pause"
	use "$@"
	put 'The same page\nonce again'
	sim zero
	lcdtest trickle "$(printf '\fThe same page\nonce again')" 100 >/dev/lcd
	usleep 50000
	counted changes 0
	lcdtest trickle "$(printf '\fThe same\nonce again')" 100 >/dev/lcd
	usleep 50000
	glass 'The same|once again|'
	counted changes 4
}
check a_page_a_byte_at_a_time_shows_no_blank mc22005a6w
check a_page_a_byte_at_a_time_shows_no_blank rw1063-gpio

a_stuck_writer_holds_up_only_other_writers() {
	use mc22005a6w
	find_binding
	put 'whole'
	exec 3>/dev/lcd
	lcdtest stall "$(printf '\fhalf\na page')" >&3 &
	stuck=$!
	sleep 1
	printf 'waiting' >&3 &
	sleep 1
	kill -9 $!
	wait $! 2>/dev/null || true

	sim brownout
	refreshing 5
	flush
	glass 'whole||'
	unbind
	bind
	flush
	glass 'whole||'

	kill -9 $stuck
	wait $stuck 2>/dev/null || true
	printf '!' >&3
	flush
	glass 'half|a page!|'
	exec 3>&-
}
check a_stuck_writer_holds_up_only_other_writers

an_endless_sequence_can_be_killed() {
	use mc22005a6w
	lcdtest endless 500 >/dev/lcd &
	sleep 1
	now
	started=$NOW
	kill -9 $!
	wait $! 2>/dev/null || true
	now
	within "the centiseconds until it ended" $((NOW - started)) 0 100
}
check an_endless_sequence_can_be_killed

a_timer_slack_does_not_hold_the_display() {
	use mc22005a6w
	lcdtest slack >/dev/lcd 2>/tmp/longest
	within "the longest store in ms" "$(cat /tmp/longest)" 0 200
}
check a_timer_slack_does_not_hold_the_display

foreign_sequences_are_skipped() {
	use mc22005a6w
	put '\033[1;31mred\033[0m ok'
	glass 'red ok||'
	put '\n\033(B\033[m\033[?25la\0337\033]0;tïtle\007b\033]8;;link\033\\c\033[?2K\033[3J\033[1 Ad\r\033[0m\n'
	glass 'red ok|abcd|'
}
check foreign_sequences_are_skipped

clear_and_cup_work_with_any_term() {
	use mc42005b6w
	for entry in /etc/terminfo/*/*; do
		export TERM="${entry##*/}"
		put 'old\nold\nold\nold'
		/usr/bin/clear >/dev/lcd
		printf a >/dev/lcd
		/usr/bin/tput cup 2 11 >/dev/lcd
		put b
		same "the glass with $TERM" "$(cat "$SIM/glass")" 'a||           b||'
	done
}
check clear_and_cup_work_with_any_term

# moves_and_erases_as_a_vt100 LINE COLUMNS ROWS [WORD...]
moves_and_erases_as_a_vt100() {
	line=$1,display_width=$2,display_height=$3 columns=$2 rows=$3
	shift 3
	use "$line" "columns=$columns" "rows=$rows" "$@"
	lcdtest vt100 "${seed:?}$columns" "$(is_fast_kernel && echo 400 || echo 40)" "$columns" "$rows"
}
check moves_and_erases_as_a_vt100 rw1063-spi 20 4
check moves_and_erases_as_a_vt100 rw1063-spi 16 2
check moves_and_erases_as_a_vt100 rw1063-spi 8 1

# grep --color ends each match in this way.
an_erase_after_a_full_row_takes_no_letter() {
	use mc20805a12w
	put '12345678\033[m\033[K\nabcdefghij\033[J'
	glass '12345678|abcdefgh|'
}
check an_erase_after_a_full_row_takes_no_letter

# The core drops the 24 bytes that follow ESC.
the_core_gets_the_rest() {
	use mc22005a6w
	send '\033[0'
	put 'm345678901234567890123a'
	sysfs encoding raw
	put '\033[0m345678901234567890123b'
	glass 'ab||'
}
check the_core_gets_the_rest

a_move_to_column_0_is_no_carriage_return() {
	use mc22005a6w
	put 'gone\033[Lx0;\nstays\r\r\n'
	glass '|stays|'
}
check a_move_to_column_0_is_no_carriage_return

the_light_can_be_kept_on_past_a_holder() {
	use mc22005a6w,pin_bl=12
	exec 3>/dev/lcd
	for off in '\033[L-' '\033[LI\033[Lc\033[Lb'; do
		sysfs keep_lit 1
		printf '\033[L*' >&3
		sleep 5
		modes 'on 2-line lit'
		lcdtest trickle "$(printf %b "$off")" 0 >&3
		flush
		modes 'on 2-line'
	done
	exec 3>&-
	exits 1 sysfs keep_lit 0
}
check the_light_can_be_kept_on_past_a_holder

the_greeting_stays_until_there_is_output() {
	use mc22005a6w
	lcdctl backlight on
	glass_has Linux-
	put 'x'
	glass 'x||'
}
check the_greeting_stays_until_there_is_output
