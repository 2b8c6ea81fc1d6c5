# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The terminfo entry with the real tput, and the manual's examples.

t() {
	/usr/bin/tput -T charlcd "$@" >/dev/lcd || fail "tput $* failed"
	flush
}

tput_works() {
	use mc42005b6w
	put 'first\nsecond'
	t cup 1 3
	t el
	glass 'first|sec|||'
	t cnorm
	modes 'on 2-line cursor@1,3'
	t cup 3 12
	put x
	glass 'first|sec||            x|'
	t civis
	modes 'on 2-line'
	t clear
	put y
	glass 'y||||'
}
check tput_works

the_clock() {
	use mc22005a6w
	date -s '2030-01-02 03:04:05' >/dev/null
	/tests/examples/clock &
	usleep 2700000
	kill $!
	wait $! 2>/dev/null || true
	# Let the clock's last command finish.
	sleep 2
	same "the glass" "$(sed 's/0[67]|/0x|/' "$SIM/glass")" '03:04:0x|2030-01-02|'
}
check the_clock

the_temperature() {
	use mc22005a6w
	echo 45678 >/tmp/temperature
	exits 0 /tests/examples/temperature /tmp/temperature
	glass 'CPU 45°C|█████████|'
}
check the_temperature

# There is no systemd here: run the unit's command.
the_address() {
	[ -d /proc/sys/net/ipv4 ] || skip "this kernel has no networking"
	use mc22005a6w
	hostname kitchen
	ip link set lo up
	ip address add 192.0.2.7/24 dev lo scope global
	exits 0 sh -c "$(sed -n 's/^ExecStart=//p' /tests/examples/lcd-address.service)"
	glass 'kitchen|192.0.2.7|'
}
check the_address
