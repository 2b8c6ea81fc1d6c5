# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# A new user at a shell, who types the documented commands. For the guests with systemd.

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
	'sudo apt install '* | 'make install-package' | 'make demo' | 'make kunit' | 'make test')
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

# type_commands readme|getting-started 'ANSWER...' CENTRED-TEXT
type_commands() {
	log_in
	while read -r command <&5; do
		try_command "$command" "$2" "$3"
	done 5<"$TESTS/commands/$1"
	contains "the commands" "$(cat "$TESTS/commands/$1")" 'sudo lcdctl setup' 'echo Hello > /dev/lcd'
}

first_row_is() {
	same "the first row" "$(cut -d '|' -f 1 "$SIM/glass")" "$1"
}
