# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# lcdterm on a display, with real programs. host/lcdterm.sh has the emulation's details.

# shellcheck source=tools/testing/helpers/terminal.sh
. "$TESTS/helpers/terminal.sh"

scrolls_for_one_writer_after_another() {
	serve mc22005a6w
	put 'untouched'
	sleep 1
	glass 'untouched||'
	types 'one\n' 'one||'
	types 'two\n' 'one|two|'
	types 'three\n' 'two|three|'
	types 'a line of more than 20 letters\n' 'a line of more than|20 letters|'
	types '\033[01;31m\033[K21°C\033[m\033[K é 中x\033[6n\033[c\n' "20 letters|21°C $(dots é) ? x|"
	modes 'on 2-line'
}
check scrolls_for_one_writer_after_another

hello_shows_after_the_terminal() {
	serve mc22005a6w
	for step in 'one\ntwo\n' '\033[?25h\033[2;20H' '\033[?25l'; do
		printf '%b' "$step" >$TTY
		usleep 300000
		case $step in *25h*) continue ;; esac
		echo Hello >/dev/lcd
		soon glass 'Hello|two|'
		put '\033[Hgone\n'
	done
}
check hello_shows_after_the_terminal

obeys_tput_and_clear() {
	serve mc42005b6w
	export TERM=xterm
	seq 4 >$TTY
	{ /usr/bin/clear && /usr/bin/tput cup 2 5 && printf abcdef && /usr/bin/tput cup 2 8 &&
		/usr/bin/tput el && /usr/bin/tput cnorm; } >$TTY
	soon glass '||     abc||'
	soon modes 'on 2-line cursor@2,8'
	/usr/bin/tput civis >$TTY
	soon modes 'on 2-line'
}
check obeys_tput_and_clear

the_bell_flashes_the_backlight() {
	serve mc22005a6w,pin_bl=12
	sleep 5
	modes 'on 2-line'
	printf '\a' >$TTY
	soon modes 'on 2-line lit'
	after 5000 modes 'on 2-line'

	put '\033[L+'
	sim zero
	printf '\a\a\a' >$TTY
	after 2000 modes 'on 2-line lit'
	counted light_switches 2
	counted longest_off_ns 200000000 400000000
}
check the_bell_flashes_the_backlight

no_input_reaches_the_core_as_an_escape() {
	serve mc22005a6w
	types '\033[Ld\033\033[LL\302\233LC\033[2J\033[H\001ok' 'ok||'
	modes 'on 2-line'
}
check no_input_reaches_the_core_as_an_escape

# Each update inserts a cell, so a row shows its writer's last twenty.
two_writers_lose_nothing() {
	serve mc22005a6w,i2c3
	writers=
	for row in 1 2; do
		for update in $(seq 1000); do
			printf '\033[%d;1H\033[@%d' $row $((update * row % 7)) >$TTY
		done &
		writers="$writers $!"
	done
	for writer in $writers; do
		wait "$writer"
	done
	soon glass '65432106543210654321|53164205316420531642|'
}
check two_writers_lose_nothing

shares_the_device() {
	serve mc22005a6w
	types 'first\nsecond' 'first|second|'
	lcdctl show --wait 0 --row 0 lcdctl
	types '!' 'lcdctl|second!|'
	exec 3>/dev/lcd
	printf '\033[0' >&3
	printf '?' >$TTY
	sleep 1
	glass 'lcdctl|second!|'
	exec 3>&-
	soon glass 'lcdctl|second!?|'
}
check shares_the_device

# Between them, these writers leave the device free for only microseconds at a time.
gets_its_turn_beside_short_writers() {
	serve mc42005b6w
	lcdtest turns 3 100000 5000 &
	for round in $(seq 10); do
		printf '\033[4;1H%s' "$round" >$TTY
		after 200 glass_has "||$round|"
	done
	# If the terminal were waiting for the device, lcdctl would hold that until the others gave up.
	for round in $(seq 10); do
		printf x >$TTY
		lcdctl clear
	done
	kill $! || fail "a writer was refused"
}
check gets_its_turn_beside_short_writers

survives_the_display_going() {
	serve mc22005a6w
	types 'one\n' 'one||'
	find_binding
	unbind
	echo two >$TTY
	sleep 1
	bind
	soon glass 'one|two|'
	unbind
	bind
	soon glass 'one|two|'
	unload
	use wh1604a2
	types '1\n2\n3\n4\n5\n' '2|3|4|5|'
}
check survives_the_display_going

# The next writer is no root, whom exclusive use would not keep out.
the_next_writer_works() {
	usleep 500000
	exits 0 timeout 10 lcdtest as 1000 0 sh -c "printf '\\r\\nhello\\nxy\\r12345678x\\033[Hh' >$TTY"
	soon glass 'h2345678|x|'
	exits 0 timeout 10 lcdtest as 1000 0 sh -c "echo >$TTY; echo hello >$TTY; echo world >$TTY"
	soon glass 'hello|world|'
}

# recovers_from alone|always COMMAND: "always" is also while another program holds the terminal.
recovers_from() {
	serve mc20805a12w
	sh -c "$2" <>$TTY >&0
	the_next_writer_works
	exec 3>$TTY
	usleep 500000
	sh -c "$2" <>$TTY >&0
	[ "$1" = always ] || exec 3>&-
	the_next_writer_works
	same "the size" "$(stty size <$TTY)" '2 8'
}
for careless in 'stty raw' 'stty rows 50' 'lcdtest spoil exclusive' 'lcdtest spoil stop' \
	'lcdtest spoil discipline' 'lcdtest spoil hangup' "printf '\\033]0;tit'" "printf '\\033[1;'" \
	"printf '\\033Pq'" "printf '\\342\\202'" "printf '\\033*0\\033n'"; do
	check recovers_from always "$careless"
done
# These could as well be the holder's own.
for careless in 'stty olcuc' "printf '\\033(0'" "printf '\\033)0\\016'" "printf '\\033[4h\\033[?7l'"; do
	check recovers_from alone "$careless"
done

# They stay when a later program goes, and when an earlier one does.
a_holder_keeps_its_modes() {
	serve mc20805a12w
	exec 4>$TTY
	exec 3<>$TTY
	stty -onlcr <&3
	printf '\033(0' >&3
	usleep 500000
	: >$TTY
	exec 4>&-
	sleep 2
	printf 'q\nq' >&3
	soon glass '-| -|'
	exec 3>&-
	the_next_writer_works
}
check a_holder_keeps_its_modes

# pyserial always does this.
lines_do_not_staircase_beside_a_raw_holder() {
	serve mc20805a12w
	exec 3<>$TTY
	stty raw <&3
	types 'one\ntwo\n' 'one|two|'
	printf 'three\r\nfour\n\033[1;8H!' >&3
	soon glass 'three  !|four|'
}
check lines_do_not_staircase_beside_a_raw_holder

half_a_character_shows_as_latin_1() {
	serve mc20805a12w
	types 'caf\351' "caf$(dots é)||"
	exec 3>$TTY
	printf '\ncaf\351' >&3
	soon glass "caf$(dots é)|caf$(dots é)|"
	printf '\f21\302' >&3
	soon glass "21$(dots Â)||"
	sleep 1
	printf '\260C' >&3
	soon glass '21°C||'
}
check half_a_character_shows_as_latin_1

# While the server is stopped, the kernel merges the two closes.
two_that_leave_together_have_both_gone() {
	serve mc20805a12w
	exec 3<>$TTY
	stty olcuc <&3
	usleep 500000
	exec 4<>$TTY
	usleep 500000
	kill -STOP "$SERVER"
	exec 3>&- 4>&-
	kill -CONT "$SERVER"
	the_next_writer_works
}
check two_that_leave_together_have_both_gone

a_region_and_the_cursor_stay() {
	serve mc42005b6w
	printf 'top\033[2;3r\033[2;4H\033[?25h\033(0' >$TTY
	usleep 500000
	types 'a\nb\nc' 'top|b|c||'
	soon modes 'on 2-line cursor@2,1'
}
check a_region_and_the_cursor_stay

clear_ends_a_region() {
	serve mc42005b6w
	printf '\033[2;3r\033[?6h' >$TTY
	lcdctl clear
	types '1\n2\n3\n4\033[2;3r\033[H!' '!|2|3|4|'
}
check clear_ends_a_region

lcdctl_clears_the_terminal_too() {
	serve mc22005a6w
	for command in clear reset; do
		printf 'one\ntwo\n' >$TTY
		lcdctl $command
		printf direct >/dev/lcd
		after 1000 glass 'direct||'
		printf 'one\ntwo\n' >$TTY
		lcdctl $command
		echo new >$TTY
		after 1000 glass 'new||'
	done
}
check lcdctl_clears_the_terminal_too

reset_cures_what_a_holder_has_done() {
	serve mc20805a12w
	exec 3<>$TTY
	printf '\033(0\033[?7l\033]0;' >&3
	stty raw <&3
	lcdtest spoil exclusive <&3
	lcdtest spoil stop <&3
	usleep 500000
	exits 1 lcdtest as 1000 0 sh -c "(: >$TTY) || exit 1"
	lcdctl reset
	the_next_writer_works
}
check reset_cures_what_a_holder_has_done

a_live_link_is_not_taken_over() {
	serve mc22005a6w
	for link in $TTY /dev/ttyLCD; do
		exits 2 lcdterm --serve "$link"
		contains "the error" "$OUTPUT" 'served already'
	done
	types 'still\n' 'still||'

	ln -s /nowhere /tmp/other
	lcdterm --serve /tmp/other &
	soon test -c /tmp/other
	kill $!
	wait $!
	same "the link" "$(readlink /tmp/other)" /nowhere
	rm /tmp/other
}
check a_live_link_is_not_taken_over

# Root's write to the name makes a plain file while the link is missing.
a_write_during_the_start_is_shown() {
	use mc20805a12w
	mkdir -p /tmp/runtime
	printf 'too\nearly\n' >/tmp/runtime/tty
	exits 2 lcdterm --serve /tmp/runtime/tty
	contains "the error" "$OUTPUT" 'is not a link'
	RUNTIME_DIRECTORY=/tmp/runtime lcdterm --serve /tmp/runtime/tty &
	soon glass 'too|early|'
	echo later >/tmp/runtime/tty
	soon glass 'early|later|'
}
check a_write_during_the_start_is_shown

a_container_needs_a_bind_mount() {
	serve mc22005a6w
	cp -aL $TTY /tmp/copied
	exits 1 sh -c '(echo copy >/tmp/copied) || exit 1'
	: >/tmp/mounted
	mount -o bind $TTY /tmp/mounted
	echo mounted >/tmp/mounted
	umount /tmp/mounted
	rm /tmp/copied /tmp/mounted
	soon glass 'mounted||'
}
check a_container_needs_a_bind_mount

runs_a_command() {
	exits 3 lcdterm -- true
	use mc22005a6w
	# shellcheck disable=SC2016 # the command's shell expands them
	echo typed | exits 7 lcdterm -- sh -c 'read -r word; echo "$TERM $(stty size) $word"; exit 7'
	flush
	glass 'xterm 2 20 typed||'
	exits 5 lcdtest as 1000 1000 lcdterm -- true
}
check runs_a_command

# This watch is procps's, which draws with ncurses.
runs_watch() {
	use mc42005b6w
	printf 'first\n\n\n12345678901234567890' >/tmp/watched
	lcdterm -- /usr/bin/watch -t -n 1 cat /tmp/watched &
	watcher=$!
	soon glass 'first|||12345678901234567890|'
	printf 'fist\n  second\n' >/tmp/watched
	soon glass 'fist|  second|||'
	kill $watcher
	wait $watcher
}
check runs_watch
