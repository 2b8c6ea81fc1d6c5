# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The keys of Adafruit's plate.

# With the manual's example. Polling may take 5% of the bus.
the_plates_keys_are_an_input_device() {
	use adafruit-lcd-plate
	/tests/examples/keys 2>/tmp/errors &
	keys=$!
	trap 'kill $keys' EXIT
	sleep 1
	for key in 1:select 2:right 4:down 8:up 16:left; do
		sim "keys=${key%:*}"
		usleep 200000
		sim keys=0
		after 1000 glass "${key#*:}||"
	done
	sim zero
	sleep 10
	counted wire_ns 50000000 500000000
	same "its errors" "$(cat /tmp/errors)" ''
	trap - EXIT
	kill $keys
	killall dd
	wait 2>/dev/null
}
check the_plates_keys_are_an_input_device

# Copy the keys' events to a file, until the device goes.
record_keys() {
	for event in /sys/devices/platform/lcd-keys/input/input*/event*; do
		cat "/dev/input/${event##*/}" >/tmp/events 2>/dev/null &
	done
	sleep 1
}

# recorded 'CODE:VALUE...': a key's event ends with the type 1, its code and its value.
recorded() {
	case $(uname -m) in *64) size=24 ;; *) size=16 ;; esac
	same "the events" "$(od -An -v -tu2 -w$size /tmp/events |
		awk '$(NF - 3) == 1 { print $(NF - 2) ":" $(NF - 1) }' | xargs)" "$1"
}

press() {
	sim "keys=$1"
	usleep 200000
	sim keys=0
	usleep 200000
}

a_bus_error_presses_no_key() {
	use adafruit-lcd-plate
	record_keys
	for byte in $(seq 20); do
		sim "nak_at=$byte"
		usleep 600000
	done
	press 9
	sim unplug
	sleep 1
	recorded '353:1 103:1 353:0 103:0'
	unload
	wait
}
check a_bus_error_presses_no_key

the_keys_work_on_a_plate_that_was_absent_at_boot() {
	wire adafruit-lcd-plate
	sim unplug
	complains adafruit-lcd-plate 'no backpack answers'
	sim plug
	sleep 2
	record_keys
	press 16
	recorded '105:1 105:0'
	unload
	wait
}
check the_keys_work_on_a_plate_that_was_absent_at_boot

too_few_keys_are_refused() {
	complains four-keys 'key-gpios has 4 lines'
}
check too_few_keys_are_refused
