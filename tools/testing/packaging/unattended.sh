# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The boot after the first steps, with a driver that loads late. Runs as a unit, in a Debian root
# that has the package and the jobs of add_boot_jobs in debian.sh. The tests build on each other.

# shellcheck source=tools/testing/helpers/harness.sh
. "$TESTS/helpers/harness.sh"
# shellcheck source=tools/testing/helpers/boot-wait.sh
. "$TESTS/helpers/boot-wait.sh"

every_job_shows() {
	after 2000 soon glass '123456  123456|123456|'
	same "the jobs' errors" "$(cat /tmp/job-?.errors)" ''
	file_is /run/plain up
	the_wait_took 2000 6000
	same "the terminal's restarts" "$(systemctl show -P NRestarts lcdterm)" 0
	same "the unit with the manual's ordering" "$(systemctl show -P ActiveState early.service)" active
}

the_address_shows_when_there_is_one() {
	ip link add name eth0 type dummy
	ip address add 192.0.2.7/24 dev eth0
	ip link set eth0 up
	soon glass '192.0.2.7||'
}

a_member_can_wait_for_the_display() {
	find_binding
	unbind
	soon test ! -e /dev/lcd
	sudo -u pi sh -c 'lcdctl show --wait 10 again && lcdctl status' >/dev/null &
	sleep 1
	bind
	wait $!
	glass_has again
}

a_masked_terminal_is_not_waited_for() {
	exits 0 systemctl mask --now lcdterm.service
	exits 0 systemctl restart rw1063-wait.service
	the_wait_took 0 1000
}

a_display_that_does_not_bind_is_waited_for_once() {
	find_binding
	unbind
	exits 0 systemctl restart rw1063-wait.service
	the_wait_took 9000 10000
	contains "the log" "$(journalctl --sync && journalctl -u rw1063-wait.service)" \
		'has not appeared' 'the driver has not taken the display'
	run=$(systemctl show -P InvocationID rw1063-wait.service)
	exits 0 systemctl start basic.target
	same "the wait's run" "$(systemctl show -P InvocationID rw1063-wait.service)" "$run"
}

before_test() { :; }
after_test() { no_rule_is_broken; }
after_failure() { journalctl -b --no-pager | grep 'lcd\|rw1063\|CRON' | tail -n 30; }
printf 'check %s\n' every_job_shows the_address_shows_when_there_is_one \
	a_member_can_wait_for_the_display a_masked_terminal_is_not_waited_for \
	a_display_that_does_not_bind_is_waited_for_once >/tmp/unattended.sh
run_suites /tmp/unattended.sh
echo "all tests have run"
systemctl poweroff
