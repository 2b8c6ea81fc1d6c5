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

SCREEN=/tmp/screen
PROMPT='status 0 $ '

useradd --uid 1000 --user-group --shell /bin/bash pi
printf '%s\n' "PS1='status \$? \$ '" >/home/pi/.bashrc

# The shell and setup both end a prompt with a space. So may the echo of half a command,
# but no line has ended before that.
is_prompting() {
	tail -c +$((seen + 1)) $SCREEN >/tmp/news
	[ "$(wc -l </tmp/news)" != 0 ] && [ "$(tail -c 1 /tmp/news)" = ' ' ]
}

# await CONDITION...: wait for it for half a minute, and leave the screen's last line in ASKED.
await() {
	for _ in $(seq 100); do
		usleep 300000
		! "$@" || break
	done
	ASKED=$(tail -n 1 $SCREEN)
}

# press KEYS: type them, and wait for the next prompt.
press() {
	seen=$(wc -c <$SCREEN)
	printf '%s' "$1" >&4
	await is_prompting
}

enter() {
	press "$1
"
}

has_succeeded() {
	same "the prompt after '$1'" "$ASKED" "$PROMPT"
}

log_in() {
	rm -f /tmp/keys $SCREEN
	mkfifo /tmp/keys
	# Both sides wait at the pipe, so the screen, which is opened first, exists from then on.
	HOME=/home/pi SHELL=/bin/bash TERM=dumb LANG=C.UTF-8 lcdtest as 1000 1000 \
		script -qfc bash /dev/null >$SCREEN 2>&1 </tmp/keys &
	exec 4>/tmp/keys
	await grep -qF "$PROMPT" $SCREEN
	has_succeeded 'logging in'
}

# Whoever is asked about the pattern has to be able to see it.
answer_setup() {
	for answer in $1; do
		case $ASKED in *'read it'*) glass_has '0α234567' ;; esac
		lacks "the prompt before the answer '$answer'" "$ASKED" 'status '
		enter "$answer"
	done
}

# try_command COMMAND 'ANSWER...' CENTRED-TEXT
try_command() {
	case ${1%%  *} in
	'sudo apt install '* | 'make install-package' | 'make demo' | 'make test')
		# These need the network. The suites installer and demo run the first make targets.
		return
		;;
	'sudo lcdctl setup')
		enter "$1"
		answer_setup "$2"
		same "the text after setup" "$(tr -d '|' <"$SIM/glass")" ''
		;;
	'newgrp lcd' | "echo '@reboot "*)
		enter "$1"
		;;
	'echo Hello > /dev/lcd')
		enter "$1"
		soon first_row_is Hello
		;;
	'lcdctl show --align center '*)
		enter "$1"
		soon first_row_is "$3"
		;;
	'uptime > /dev/ttyLCD')
		enter "$1"
		soon grep -q '[0-9]\.[0-9][0-9]|' "$SIM/glass"
		;;
	'while sleep 1; do lcdctl big '*)
		printf '%s\n' "$1" >&4
		soon glass_has '{1f1f'
		# A program that is just ending would miss the key, and the loop would go on.
		soon pgrep -u pi -x sleep >/dev/null
		press "$(printf '\003')"
		contains "the prompt after Ctrl-C" "$ASKED" 'status 130'
		return
		;;
	*)
		fail "this test does not know what '$1' should show"
		;;
	esac
	has_succeeded "$1"
}

first_row_is() {
	same "the first row" "$(cut -d '|' -f 1 "$SIM/glass")" "$1"
}

# works_as_written readme|getting-started OVERLAY 'ANSWER...' CENTRED-TEXT
works_as_written() {
	wire "$2"
	log_in
	while read -r command <&5; do
		try_command "$command" "$3" "$4"
	done 5<"$TESTS/commands/$1"
	contains "the commands" "$(cat "$TESTS/commands/$1")" 'sudo lcdctl setup' 'echo Hello > /dev/lcd'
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
