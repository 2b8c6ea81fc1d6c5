# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# A boot of what an installation left behind, with udev loading the modules.

# shellcheck source=tools/testing/suites/harness.sh
. "$TESTS/suites/harness.sh"

MEMBER="1000 $(sed -n 's/^lcd:[^:]*:\([0-9]*\):.*/\1/p' /etc/group)"
STRANGER="1001 1001"

# as USER COMMAND
as() {
	# shellcheck disable=SC2086 # a user and a group
	lcdtest as $1 sh -c "$2"
}

the_boot_message_stays_lit() {
	contains "the glass" "$(cat "$SIM/glass")" Linux-
	modes 'on 2-line lit'
}

a_member_can_do_everything() {
	as "$MEMBER" 'printf Hello >/dev/lcd' || fail "cannot write"
	as "$MEMBER" "cd $LCD && echo >sync && grep -q Hello text && echo utf-8 >encoding &&
		echo 5 >refresh_interval && echo 0 >blank_timeout" || fail "cannot use sysfs"
	glass 'Hello||'
	exits 0 as "$MEMBER" 'tput -T charlcd cup 1 2 >/dev/lcd && printf x >/dev/lcd && lcdctl doctor'
	exits 0 as "$MEMBER" 'printf "\033[L-" >/dev/lcd && lcdctl status'
	flush
	glass 'Hello|  x|'
	modes 'on 2-line'
}

a_stranger_can_do_nothing() {
	for command in 'echo >/dev/lcd' "cat $LCD/text" "echo >$LCD/sync" "echo raw >$LCD/encoding" \
		"echo 0 >$LCD/refresh_interval" "echo 1 >$LCD/blank_timeout"; do
		exits 1 as "$STRANGER" "$command"
		contains "the error" "$OUTPUT" 'Permission denied'
	done
	exits 5 as "$STRANGER" 'lcdctl show x'
	exits 1 as "$STRANGER" 'lcdctl doctor'
	contains "the doctor's advice" "$OUTPUT" 'not in the group lcd'
}

wire "${module:?}"
/lib/systemd/systemd-udevd --daemon
udevadm trigger --action=add --subsystem-match=platform --subsystem-match=i2c
udevadm settle
sleep 10

before_test() { :; }
after_test() { no_rule_is_broken; }
after_failure() { :; }
printf 'check %s\n' the_boot_message_stays_lit a_member_can_do_everything \
	a_stranger_can_do_nothing >/tmp/installed.sh
run_suites /tmp/installed.sh
echo "all tests have run"
