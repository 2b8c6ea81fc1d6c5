# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# What the guests' tests are written with: a simulated module, its driver, and
# assertions about the glass. Any broken rule of the simulator's fails a test.

# shellcheck source=tools/testing/runner/check.sh
. "$TESTS/runner/check.sh"
# shellcheck source=tools/testing/qemu/hardware.sh
. "$TESTS/qemu/hardware.sh"

# End the programs that the test has left in the background, and wait for them.
# A test that sets an exit trap of its own, and has such programs, calls this from there.
end_programs() {
	jobs -p >"$SCRATCH/jobs"
	while read -r job_pid; do
		{ kill "$job_pid" && kill -CONT "$job_pid"; } 2>/dev/null || true
	done <"$SCRATCH/jobs"
	wait 2>/dev/null
}

before_test() {
	trap end_programs EXIT
	sim new allow_all_violations
}

# The programs end first, as they would complain of the display's removal.
after_test() {
	end_programs
	unload || fail "cannot remove the overlays"
	[ ! -e "$LCD" ] || fail "the display outlived its overlay"
	for further in "$LCD"[1-7]; do
		[ ! -e "$further" ] || fail "$further outlived its overlay"
	done
	! is_timed || no_rule_is_broken
}

after_failure() {
	for control in "$SIM/control" "$SIM"/?/control; do
		echo bus_stuck=0 >"$control"
	done
	unload
	sleep 1
	# A write to a display that was missing has made a plain file.
	find /dev -maxdepth 1 -name 'lcd*' -type f -exec rm {} +
}

no_rule_is_broken() {
	count broken
	[ "$COUNT" = 0 ] || fail "broken rules: $(grep broken_ "$SIM/stats" | xargs)"
}

# allow_violation RULE...: forget breaches of these rules, which an injected fault has caused.
allow_violation() {
	for allowed; do
		sim "allow_violation=$allowed"
	done
}

# In a guest whose CPUs run in parallel, time is the host's and proves nothing.
is_timed() {
	[ -z "${smp:-}" ]
}

# The debug kernel makes everything some twenty times slower.
is_fast_kernel() {
	[ ! -e /sys/kernel/debug/kmemleak ]
}

# Set NOW to the centiseconds since the boot.
now() {
	read -r NOW _ </proc/uptime
	NOW=${NOW%.*}${NOW#*.}
}

# after MILLISECONDS ASSERTION...: it must hold by then. Without timing, within a minute.
after() {
	usleep $(($1 * 1000))
	shift
	after_tries=120
	while ! is_timed && [ $((after_tries -= 1)) != 0 ] && ! ("$@") 2>/dev/null; do
		usleep 500000
	done
	"$@"
}

# soon ASSERTION...: it must come to hold, in a time that is the benchmark's to judge.
soon() {
	soon_tries=20
	while usleep 200000 && [ $((soon_tries -= 1)) != 0 ] && ! ("$@") 2>/dev/null; do :; done
	"$@"
}

# glass ROWS: what the glass shows, with "|" after each row.
glass() {
	file_is "$SIM/glass" "$1"
}

glass_has() {
	IFS= read -r glass_line <"$SIM/glass"
	contains "the glass" "$glass_line" "$@"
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
		!/^#/ { for (i = 1; i < NF; i += 3) if ($i == ENVIRON["CHARACTER"]) {
			column = (i + 2) / 3; rows = 8; printf "{" } }
		END { if (!column) print "the font lacks " ENVIRON["CHARACTER"] > "/proc/self/fd/2" }
		' "$TESTS/font.txt"
}

# send FORMAT: one write to the device. put also waits for the glass.
send() {
	# shellcheck disable=SC2059 # the escapes are the point
	printf -- "$1" >"$DEV" || fail "cannot write to $DEV"
}

put() {
	send "$1"
	flush || fail "sync failed"
}

# sysfs NAME VALUE
sysfs() {
	echo "$2" >"$LCD/$1" || fail "cannot set $1 to $2"
}

# attach LINE: load an overlay, for a module that has been wired already.
#
# The refresh is switched off. It would repair the very mistakes that a test is
# looking for, and would hide the cursor at moments that the test cannot choose.
attach() {
	load "$1" || fail "cannot load $1"
	[ -d "$LCD" ] || fail "$1 was not bound: $(dmesg | tail -n 3)"
	sysfs refresh_interval 0
	flush || fail "the first sync failed"
}

# use LINE [WORD...]: a module with its driver.
use() {
	wire "$@"
	attach "$1"
}

# refreshing SECONDS: let that long pass with the refresh at its default interval.
# Switching it off again waits for a refresh that has begun.
refreshing() {
	sysfs refresh_interval 5
	sleep "$1"
	sysfs refresh_interval 0
}

# complains LINE PART...: the probe logs one error, which has all the parts. Sets COMPLAINT.
complains() {
	dmesg -c >/dev/null
	load "$1" || fail "cannot load $1"
	shift
	COMPLAINT=$(dmesg | sed -n '/rw1063.*: error/p')
	contains "the log" "$COMPLAINT" "$@"
	same "the number of complaints" "$(echo "$COMPLAINT" | wc -l)" 1
}

# Set DRIVER and DEVICE: the driver's directory and the device's name.
find_binding() {
	DRIVER=$(readlink -f "$LCD/device/driver")
	DEVICE=$(basename "$(readlink -f "$LCD/device")")
}

unbind() {
	echo "$DEVICE" >"$DRIVER/unbind"
}

bind() {
	echo "$DEVICE" >"$DRIVER/bind"
}

# Suspend the devices, and resume them at once.
suspend_and_resume() {
	echo platform >/sys/power/pm_test
	echo freeze >/sys/power/state || fail "cannot suspend"
}

load_driver() {
	modprobe -a rw1063-i2c rw1063-gpio rw1063-spi rw1063-pcf8574 rw1063-keys gpio-pcf857x \
		pinctrl-mcp23s08_i2c leds-pca963x i2c-dev leds-gpio
}

unload_driver() {
	rmmod rw1063-i2c rw1063-gpio rw1063-spi rw1063-pcf8574 rw1063-keys rw1063
}
