# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# lcdterm on a display, with real programs. host/lcdterm.sh has the emulation's details.

TTY=/tmp/tty

# serve LINE [WORD...]: a module, and what lcdterm.service runs.
serve() {
	use "$@"
	lcdterm --serve $TTY &
	server=$!
	trap 'kill $server; wait' EXIT
	soon test -c $TTY
}

# types FORMAT GLASS
types() {
	# shellcheck disable=SC2059 # the escapes are the point
	printf "$1" >$TTY
	soon glass "$2"
}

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
	trap 'kill $watcher' EXIT
	soon glass 'first|||12345678901234567890|'
	printf 'fist\n  second\n' >/tmp/watched
	soon glass 'fist|  second|||'
	trap - EXIT
	kill $watcher
	wait $watcher
}
check runs_watch
