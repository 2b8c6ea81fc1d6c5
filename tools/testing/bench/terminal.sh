# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The benchmark of lcdterm. Part of measure.sh.

# A line of the server's status in /proc, such as VmHWM, its peak memory in KiB.
server_status() {
	awk -v name="$1:" '$1 == name { print $2 }' "/proc/$server/status"
}

terminal() {
	use mc22005a6w
	sleep 5
	lcdterm --unit "${unit:-0}" --serve /tmp/tty &
	server=$!
	sleep 1

	want "lcdterm: us for a line, beyond its time on the wire" "$(lcdtest line /tmp/tty)" at-most 2000
	note "lcdterm: kB a second of lines in colour" "$(lcdtest pour /tmp/tty "$MEGABYTE" colour)"
	before=$(server_status VmHWM)
	want "lcdterm: kB a second, over 10 MB" "$(lcdtest pour /tmp/tty $((10 * MEGABYTE)))" at-least 5000
	want "lcdterm: KiB of memory" "$(server_status VmHWM)" at-most 3906
	want "lcdterm: KiB that 10 MB have added" $(($(server_status VmHWM) - before)) at-most 0

	before=$(server_status voluntary_ctxt_switches)
	refreshing 600
	want "lcdterm: wake-ups in ten idle minutes" \
		$(($(server_status voluntary_ctxt_switches) - before)) at-most 0
	kill $server
	wait $server
	unload
}
