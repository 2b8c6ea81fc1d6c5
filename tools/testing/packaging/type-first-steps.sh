# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Types the commands of the README and of Getting started into a new user's shell, in their
# order and with nothing between them. Runs as a unit, in a Debian root that has the package
# and has booted with no display. See debian.sh.

# shellcheck source=tools/testing/helpers/harness.sh
. "$TESTS/helpers/harness.sh"
# shellcheck source=tools/testing/helpers/boot-wait.sh
. "$TESTS/helpers/boot-wait.sh"
# shellcheck source=tools/testing/packaging/typing.sh
. "$TESTS/packaging/typing.sh"

# works_as_written readme|getting-started OVERLAY 'ANSWER...' CENTRED-TEXT
works_as_written() {
	wire "$2"
	type_commands "$1" "$3" "$4"
	[ "$2" != rw1063-pcf8574 ] || same "setup's dialogue" \
		"$(tr -d '\r' <$SCREEN | sed -n '/^ok .*charlcd/,/^    echo Hello/{ /./p; }')" \
		"$(cat "$TESTS/commands/dialogue")"
}

# People try this first, and it leaves a plain file in the device's place.
setup_works_after_a_write_with_no_display() {
	wire mc22005a6w
	log_in
	enter 'echo Hello | sudo tee /dev/lcd'
	file_is /dev/lcd Hello
	for command in 'sudo lcdctl setup' 'newgrp lcd' 'echo Hello > /dev/lcd'; do
		try_command "$command" '2 5 y 1 y y'
	done
}

a_boot_with_no_display_does_not_wait() {
	the_wait_took 0 1000
	exits 1 test -e /dev/lcd
}

# Each test starts with a Pi from the box.
before_test() {
	pkill -KILL -u pi || true
	while dtoverlay -l | grep -q '^0:'; do
		dtoverlay -r "$(dtoverlay -l | awk 'END { print $2 }')"
	done
	usermod -G '' pi
	rm -f /boot/firmware/config.txt*
	printf '%s\n' dtparam=audio=on dtoverlay=vc4-kms-v3d '[all]' >/boot/firmware/config.txt
	[ ! -e /sys/bus/i2c/devices/i2c-1 ] || echo lcdsim-i2c1 >/sys/bus/platform/drivers/lcdsim-i2c/unbind
	systemctl stop lcdterm.service
	sim allow_all_violations
}
after_test() { no_rule_is_broken; }
after_failure() { tail -n 30 $SCREEN | tr -d '\r' | awk '{ print "# " $0 }'; }

cat >/tmp/first-steps.sh <<-'END'
	check a_boot_with_no_display_does_not_wait
	check setup_works_after_a_write_with_no_display
	for page in readme getting-started; do
		check works_as_written $page mc22005a6w '2 5 y 1 y y' '     It is 21°C'
		check works_as_written $page mc42005b6w '3 4 y y y' '     It is 21°C'
		check works_as_written $page rw1063-pcf8574 '1 1 16x2 y 1 y' '   It is 21°C'
	done
END
run_suites /tmp/first-steps.sh
# The host makes the next boot from what the last test has left.
grep -H '' /boot/firmware/config.txt /etc/cron.d/lcd* | sed 's/^/left /'
echo "all tests have run"
systemctl poweroff
