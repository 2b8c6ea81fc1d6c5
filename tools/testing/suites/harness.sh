# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# What the tests are written with. A test is a function that runs in a subshell
# and ends it with fail. It is reported as "ok NAME" or "not ok NAME".

# shellcheck source=tools/testing/qemu/hardware.sh
. /tests/qemu/hardware.sh

fail() {
	echo "# $*"
	exit 1
}

# same WHAT ACTUAL EXPECTED
same() {
	[ "$2" = "$3" ] || fail "$1 is '$2', not '$3'"
}

# within WHAT NUMBER LOWEST HIGHEST
within() {
	if [ "$2" -lt "$3" ] || [ "$2" -gt "$4" ] || [ -z "$2" ]; then
		fail "$1 is $2, not from $3 to $4"
	fi
}

# contains WHAT TEXT PART...
contains() {
	contains_what=$1 contains_text=$2
	shift 2
	for part; do
		case $contains_text in
		*"$part"*) ;;
		*) fail "$contains_what lacks '$part': $contains_text" ;;
		esac
	done
}

# exits STATUS COMMAND...: leaves what it printed in OUTPUT.
exits() {
	exits_status=$1
	shift
	OUTPUT=$("$@" 2>&1)
	same "the status of '$*', which said '$OUTPUT'," $? "$exits_status"
}

# file_is FILE LINE
file_is() {
	IFS= read -r file_line <"$1"
	same "$1" "$file_line" "$2"
}

# glass ROWS: what the glass shows, with "|" after each row.
glass() {
	file_is "$SIM/glass" "$1"
}

modes() {
	file_is "$SIM/modes" "$1"
}

# counted NAME LOWEST [HIGHEST]
counted() {
	count "$1" || fail "the simulator does not count $1"
	within "the count of $1" "$COUNT" "$2" "${3:-$2}"
}

# dots CHARACTER: how the glass reports it, as drawn in the font's sheet.
# The commonest is spelt out, which saves reading the sheet and also checks it.
dots() {
	if [ "$1" = é ]; then
		printf '{02040e111f100f00}'
		return
	fi

	CHARACTER=$1 awk '
		rows { row = $column; bits = 0
			for (i = 1; i <= 5; i++) bits = bits * 2 + (substr(row, i, 1) == "@")
			printf "%02x", bits
			if (!--rows) { printf "}"; exit }
			next }
		!/^#/ { for (i = 1; i < NF; i += 2) if ($i == ENVIRON["CHARACTER"]) {
			column = (i + 1) / 2; rows = 8; printf "{" } }' /tests/font.txt
}

# send FORMAT: one write to /dev/lcd. put also waits for the glass.
send() {
	# shellcheck disable=SC2059 # the escapes are the point
	printf -- "$1" >/dev/lcd || fail "cannot write to /dev/lcd"
}

put() {
	send "$1"
	flush || fail "sync failed"
}

# attach LINE: load an overlay, for a module that is on the bench already.
attach() {
	load "$1" || fail "cannot load $1"
	[ -d "$LCD" ] || fail "$1 was not bound: $(dmesg | tail -n 3)"
	flush || fail "the first sync failed"
}

# use LINE [WORD...]: a module with its driver.
use() {
	wire "$@"
	attach "$1"
}

# refuses LINE PART...: the probe fails, with one line that has all the parts.
refuses() {
	dmesg -c >/dev/null
	load "$1" || fail "cannot load $1"
	shift
	refusal=$(dmesg | grep 'rw1063.*: error')
	contains "the log" "$refusal" "$@"
	same "the number of complaints" "$(echo "$refusal" | wc -l)" 1
}

# sysfs NAME VALUE
sysfs() {
	echo "$2" >"$LCD/$1" || fail "cannot set $1 to $2"
}

# The driver's directory and the device's name, for bind and unbind.
find_binding() {
	DRIVER=$(readlink -f "$LCD/device/driver")
	DEVICE=$(basename "$(readlink -f "$LCD/device")")
}

rebind() {
	echo "$DEVICE" >"$DRIVER/unbind"
	echo "$DEVICE" >"$DRIVER/bind"
}

# Timing cannot be judged on the kernel that has the checkers.
is_fast_kernel() {
	[ ! -e /sys/kernel/debug/kmemleak ]
}

# With the checkers, a switch of task takes longer than the pause that ends a page.
# This is for the tests that look at what is shown in between.
write_pages_whole() {
	is_fast_kernel || lcdtest realtime
}

load_driver() {
	for module in rw1063-i2c rw1063-gpio rw1063-spi gpio-pcf857x; do
		modprobe "$module"
	done
}

report() {
	[ "$1" = 0 ] || printf 'not '
	shift
	echo "ok ${SUITE:-}: $*"
}

# check FUNCTION [ARGUMENT...]: run a test. Any broken rule or kernel warning fails it.
check() {
	case "${SUITE:-}: $*" in
	*"${only:-}"*) ;;
	*) return ;;
	esac
	# Several guests can share the tests between them.
	NUMBER=$((${NUMBER:-0} + 1))
	[ $((NUMBER % ${guests:-1})) = "${guest:-0}" ] || return

	sim new
	(
		"$@"
		unload || fail "cannot remove the overlays"
		count broken
		[ "$COUNT" = 0 ] || fail "broken rules: $(grep broken_ "$SIM/stats" | xargs)"
		[ ! -e "$LCD" ] || fail "the display outlived its overlay"
	)
	status=$?
	if [ $status != 0 ]; then
		unload
		sleep 1
	fi
	report $status "$*"
}

# An object is reported once it is 5 s old and has been seen unchanged twice.
nothing_has_leaked() {
	for _ in 1 2; do
		sleep 6
		echo scan >/sys/kernel/debug/kmemleak || fail "kmemleak is off"
	done
	same "kmemleak's report" "$(head -n 40 /sys/kernel/debug/kmemleak)" ""
}

check_for_leaks() {
	is_fast_kernel && return
	(nothing_has_leaked)
	SUITE=memory report $? "nothing has leaked in guest ${guest:-0}"
}
