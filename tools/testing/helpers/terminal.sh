# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# What the suites of the shared terminal are written with.

TTY=/tmp/tty

# serve LINE [WORD...]: a module, and what lcdterm.service runs.
serve() {
	use "$@"
	lcdterm --serve $TTY &
	# shellcheck disable=SC2034 # for the suites
	SERVER=$!
	trap 'end_programs; rm -f /dev/ttyLCD' EXIT
	ln -s $TTY /dev/ttyLCD
	soon test -c $TTY
}

# types FORMAT GLASS
types() {
	# shellcheck disable=SC2059 # the escapes are the point
	printf "$1" >$TTY
	soon glass "$2"
}
