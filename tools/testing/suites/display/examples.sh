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
	for capability in clear rs1; do
		put 'old\033[0'
		t $capability
		put y
		glass 'y||||'
	done
}
check tput_works

the_clock() {
	use mc22005a6w
	date -s '2030-01-02 03:04:05' >/dev/null
	send '\033[0'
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
	echo -3500 >/tmp/temperature
	exits 0 /tests/examples/temperature /tmp/temperature
	glass 'CPU -3°C||'
}
check the_temperature

# There is no cron here: run the table's commands, with its PATH.
dark_at_night() {
	use rw1063-pcf8574
	mkdir -p /usr/local/bin
	ln -sf "$(command -v lcdctl)" /usr/local/bin/lcdctl
	for hour in 7:' lit' 22:; do
		exits 0 env -i "$(grep ^PATH= /tests/examples/lcd-night)" \
			/bin/sh -c "$(sed -n "s/^0 ${hour%:*} . . . root //p" /tests/examples/lcd-night)"
		modes "on 2-line${hour#*:}"
	done
	rm /usr/local/bin/lcdctl
}
check dark_at_night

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

the_pages() {
	[ -d /proc/sys/net/ipv4 ] || skip "this kernel has no networking"
	use mc22005a6w,display_width=12 columns=12
	hostname kitchen
	ip link set lo up
	ip address flush dev lo scope global
	ip address add 192.0.2.17/24 dev lo scope global
	echo -4100 >/tmp/temperature
	date -s '2030-01-02 03:04:05' >/dev/null
	SENSOR=/tmp/temperature /tests/examples/pages &
	after 2000 glass '  kitchen| 192.0.2.17|'
	after 4000 glass '    CPU|    -4°C|'
	ip address flush dev lo scope global
	after 4000 glass '   03:04| 2030-01-02|'
	after 4000 glass '  kitchen| no network|'
}
check the_pages

# The unit's command, with Debian's own LCDd, and a client on the loopback interface.
lcdproc_shows_a_client() {
	[ -d /proc/sys/net/ipv4 ] || skip "this kernel has no networking"
	use mc22005a6w,display_width=16 columns=16
	ip link set lo up
	echo nobody:x:65534:65534::/: >/etc/passwd
	cp /tests/examples/lcdproc.conf /etc
	sh -c "exec $(sed -n 's|^ExecStart=||p' /tests/examples/lcdproc.service)" &
	server=$!
	sleep 3
	{
		printf '%s\n' hello 'screen_add s' 'screen_set s -priority foreground -heartbeat off' \
			'widget_add s a string' 'widget_set s a 1 1 "Now playing"' \
			'widget_add s b string' 'widget_set s b 13 2 3:07' \
			'widget_add s c string' "$(printf 'widget_set s c 6 2 21\260C')"
		sleep 5
	} | nc 127.0.0.1 13666 >/tmp/answers &
	soon glass 'Now playing|     21°C   3:07|'
	modes 'on 2-line'
	exits 0 lcdctl show --wait 0 --row 1 --width 4 free
	glass 'Now playing|free 21°C   3:07|'
	wait $!
	kill $server
	wait $server
}
check lcdproc_shows_a_client

a_volume_message_takes_the_titles_place() {
	use mc22005a6w
	cd "$(mktemp -d)" || return
	sed -n '/^    mkfifo titles/,/^$/p' /tests/usage.rst >script
	title='A title that is too long for it' sh script &
	after 1000 glass "|$(dots 🔊) 40%|"
	after 2000 glass '|A title that is too|'
	killall lcdctl
}
check a_volume_message_takes_the_titles_place
