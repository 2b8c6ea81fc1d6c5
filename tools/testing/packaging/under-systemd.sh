# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Runs as a unit, in a Debian root that has the package, on Debian's kernel as it comes: without
# the charlcd core. There is a second display. See debian.sh.

# shellcheck source=tools/testing/helpers/harness.sh
. "$TESTS/helpers/harness.sh"
# shellcheck source=tools/testing/packaging/typing.sh
. "$TESTS/packaging/typing.sh"
# shellcheck source=tools/testing/helpers/several.sh
. "$TESTS/helpers/several.sh"

MEMBER="1000 $(sed -n 's/^lcd:[^:]*:\([0-9]*\):.*/\1/p' /etc/group)"
STRANGER="1001 1001"
EXAMPLES=/usr/share/doc/rw1063-dkms/examples
export TERM=xterm

# as USER COMMAND
as() {
	# shellcheck disable=SC2086 # a user and a group
	lcdtest as $1 sh -c "$2"
}

# debian.sh has made that unit from the manual's lines.
a_unit_finds_the_terminal_at_boot() {
	same "the unit" "$(systemctl show -P ActiveState -P Result early.service | sort | paste -sd ' ')" \
		'active success'
}

# The greeting's light would be out after 4 s, but for the udev rule.
the_boot_message_stays_lit() {
	sleep 5
	contains "the glass" "$(cat "$SIM/glass")" Linux-
	modes 'on 2-line lit'
}

the_second_display_is_ready_at_boot() {
	on 1 glass 'early||'
	on 1 modes 'on 2-line lit'
	as "$MEMBER" "clear >/dev/ttyLCD1; seq 7 >/dev/ttyLCD1; echo 0 >${LCD}1/light_timeout"
	on 1 soon glass '6|7|'
	as "$MEMBER" 'lcdctl clear --unit 1 && echo cleared >/dev/ttyLCD1'
	on 1 soon glass 'cleared||'
	for file in /dev/lcd1 /dev/ttyLCD1; do
		exits 2 as "$STRANGER" "echo >$file"
		contains "the error" "$OUTPUT" 'Permission denied'
	done

	on 1 note_binding
	switch_binding 1
	switch_binding 1
	after 2000 as "$MEMBER" 'echo again >/dev/ttyLCD1'
	on 1 soon glass_has again
	glass_has Linux-
}

# This kernel cannot load an overlay, so it has booted with the lines that setup would save.
the_readme_works_without_the_core() {
	printf 'dtoverlay=%s\n' mc21605c6w,pin_bl=12 rw1063-pcf8574,unit=1 >/boot/firmware/config.txt
	type_commands readme 1 ''
	exits 0 lcdctl doctor
	contains "the report" "$OUTPUT" 'no charlcd core' 'write to /dev/lcd1'
	exits 1 grep charlcd /proc/kallsyms
	pkill -KILL -u pi
	lcdctl clear
}

a_member_can_do_everything() {
	as "$MEMBER" 'printf Hello >/dev/lcd' || fail "cannot write"
	as "$MEMBER" "cd $LCD && echo >sync && grep -q Hello text && echo utf-8 >encoding &&
		echo 5 >refresh_interval && echo 0 >blank_timeout && echo message >on_shutdown &&
		echo 0 >light_timeout && echo 1 >backlight" || fail "cannot use sysfs"
	glass 'Hello||'
	exits 0 as "$MEMBER" 'tput -T charlcd cup 1 2 >/dev/lcd && printf x >/dev/lcd && lcdctl doctor'
	exits 0 as "$MEMBER" 'printf "\033[L-" >/dev/lcd && lcdctl status'
	flush
	glass 'Hello|  x|'
	modes 'on 2-line'
}

a_stranger_can_do_nothing() {
	for command in 'echo >/dev/lcd' "cat $LCD/text" "echo >$LCD/sync" "echo raw >$LCD/encoding" \
		"echo 0 >$LCD/refresh_interval" "echo 1 >$LCD/blank_timeout" "echo dark >$LCD/on_shutdown" \
		"echo 0 >$LCD/backlight" "echo 1 >$LCD/light_timeout"; do
		exits 1 as "$STRANGER" "($command) || exit 1"
		contains "the error" "$OUTPUT" 'Permission denied'
	done
	exits 5 as "$STRANGER" 'lcdctl show x'
	exits 1 as "$STRANGER" 'lcdctl doctor'
	contains "the doctor's advice" "$OUTPUT" 'not in the group lcd'
}

# A program that starts early in the boot can have the device before the udev rule runs.
the_rule_lights_a_display_that_is_held() {
	exec 3>/dev/lcd
	printf '\033[L-' >&3
	flush
	modes 'on 2-line'
	udevadm trigger --settle --action=add --subsystem-match=rw1063
	flush
	modes 'on 2-line lit'
	exec 3>&-
}

the_terminal_is_for_members_only() {
	file_is "$LCD/state" ok
	exits 0 systemctl is-active lcdterm.service
	lacks "lcdterm's status" "$(cat "/proc/$(systemctl show -P MainPID lcdterm)/status")" "$(printf 'Uid:\t0')"
	as "$MEMBER" 'clear >/dev/ttyLCD; seq 7 >/dev/ttyLCD'
	soon glass '6|7|'
	exits 2 as "$STRANGER" 'echo >/dev/ttyLCD'
	contains "the error" "$OUTPUT" 'Permission denied'
	exits 0 systemd-run --quiet --wait -p StandardOutput=file:/dev/ttyLCD echo unit
	soon glass '7|unit|'
}

the_python_example() {
	# shellcheck disable=SC2086 # a user and a group
	lcdtest as $MEMBER $EXAMPLES/load.py &
	after 3000 soon glass_has 'Load ' '|Target 21°C|'
	kill $!
	wait
}

a_holder_outlasts_a_restart() {
	exec 3>/dev/ttyLCD
	exits 0 systemctl restart lcdterm.service
	echo restarted >&3
	soon glass 'restarted||'
	systemctl kill --signal=KILL lcdterm.service
	echo killed >&3
	after 2000 soon glass 'killed||'
	exec 3>&-
	exits 0 as "$MEMBER" 'lcdctl clear && echo cleared >/dev/ttyLCD'
	soon glass 'cleared||'
}

# The package restarts the service. If the terminal stayed in 1.2.0's packet mode, the end of
# a stop would come as a backspace.
a_holder_outlasts_an_upgrade() {
	# systemd allows five starts in ten seconds, and the tests before this one have used some.
	exits 0 systemctl reset-failed lcdterm.service
	exits 0 systemctl stop lcdterm.service
	mv /usr/bin/lcdterm /tmp
	cp /release/usr/bin/lcdterm /usr/bin
	exits 0 systemctl start lcdterm.service
	exec 3>/dev/ttyLCD
	echo old >&3
	soon glass 'old||'

	mv -f /tmp/lcdterm /usr/bin
	exits 0 systemctl try-restart lcdterm.service
	printf ne >&3
	soon glass 'ne||'
	lcdtest spoil stop </dev/ttyLCD
	echo w >&3
	soon glass 'new||'
	exec 3>&-
	exits 0 as "$MEMBER" 'lcdctl clear && echo cleared >/dev/ttyLCD'
	soon glass 'cleared||'
}

a_unit_may_take_the_terminal() {
	for user in root nobody; do
		exits 0 systemd-run --quiet --wait -p User=$user -p TTYPath=/dev/ttyLCD \
			-p StandardOutput=tty echo $user
		after 1000 exits 0 as "$MEMBER" 'echo member >/dev/ttyLCD'
		soon glass "$user|member|"
	done

	exec 3>/dev/ttyLCD
	exits 0 systemd-run --quiet --wait -p TTYPath=/dev/ttyLCD -p StandardOutput=tty true
	exits 1 lcdctl doctor
	contains "the doctor's advice" "$OUTPUT" TTYPath StandardOutput=file:
	exec 3>&-
	after 1000 exits 0 as "$MEMBER" 'lcdctl doctor && echo again >/dev/ttyLCD'
	soon glass 'member|again|'
}

root_may_write_while_the_service_starts() {
	exits 0 systemctl stop lcdterm.service
	systemctl start --no-block lcdterm.service
	until (echo early >/dev/ttyLCD) 2>/dev/null; do usleep 2000; done
	exits 0 systemctl start lcdterm.service
	soon glass 'early||'
	same "the restarts" "$(systemctl show -P NRestarts lcdterm)" 0
}

the_bell_works_in_the_sandbox() {
	sim zero
	printf '\a' >/dev/ttyLCD
	after 1000 counted light_switches 2
}

a_stopped_terminal_cannot_be_written() {
	exits 0 systemctl stop lcdterm.service
	exits 2 sh -c 'echo >/dev/ttyLCD'
	[ ! -e /dev/ttyLCD ] || fail "the redirection has made a file"
}

the_example_units() {
	exits 0 systemctl start lcd-address.service
	glass 'kitchen||'
	cp $EXAMPLES/pages /usr/local/bin/lcd-pages
	exits 0 systemctl start lcd-pages.service
	after 1000 soon glass_has 'no network'
	exits 0 systemctl stop lcd-pages.service
	exits 0 systemctl start lcdproc.service
	after 3000 soon glass_has LCDproc
	exits 0 systemctl stop lcdproc.service
	same "the units that failed" "$(systemctl --failed --no-legend)" ''
}

before_test() { :; }
after_test() { no_rule_is_broken; }
after_failure() { journalctl -b --no-pager | grep lcd | tail -n 30; }
printf 'check %s\n' a_unit_finds_the_terminal_at_boot the_boot_message_stays_lit \
	the_second_display_is_ready_at_boot the_readme_works_without_the_core a_member_can_do_everything \
	a_stranger_can_do_nothing the_rule_lights_a_display_that_is_held \
	the_terminal_is_for_members_only the_python_example \
	a_holder_outlasts_a_restart a_unit_may_take_the_terminal \
	root_may_write_while_the_service_starts the_bell_works_in_the_sandbox \
	a_stopped_terminal_cannot_be_written the_example_units >/tmp/systemd.sh
[ ! -d /release ] || echo check a_holder_outlasts_an_upgrade >>/tmp/systemd.sh
run_suites /tmp/systemd.sh
echo "all tests have run"
systemctl poweroff
