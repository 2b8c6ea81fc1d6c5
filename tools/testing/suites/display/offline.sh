# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Faults that the bus reports: refused bytes, absent modules and stuck buses.

# shellcheck source=tools/testing/helpers/scene.sh
. "$TESTS/helpers/scene.sh"

# every_refused_byte_is_noticed LINE [short [resent]]: each byte of a page in turn. The
# debug kernel takes the first twelve, and then every twentieth.
every_refused_byte_is_noticed() {
	use "$1"
	lcdtest refuse "$(is_fast_kernel && echo 1 || echo 20)" ${2:+"$2"} ${3:+"$3"}
	# The kernel's expander drivers write a whole port, so E falls together with another line.
	case $1 in expander | mcp23008-gpio) allow_violation data_hold ;; esac
}
for line in rw1063-spi rw1063-mcp23008 adafruit-lcd-plate us2066; do
	check every_refused_byte_is_noticed $line
done
# Through the kernel's expander drivers, even a page of four cells is some hundred bytes.
check every_refused_byte_is_noticed expander short resent
check every_refused_byte_is_noticed mcp23008-gpio short

comes_back_after_minutes_unplugged() {
	use "$@"
	set_scene
	put '\fold'
	dmesg -c >/dev/null
	sysfs refresh_interval 5

	lcdtest poll "$LCD/state" 9000 >/tmp/announced &
	sleep 1
	sim unplug
	wait $!
	file_is /tmp/announced offline
	exits 1 flush

	send '\f\033[LRab\000\nā'
	sleep 120
	file_is "$LCD/state" offline
	within errors "$(cat "$LCD/errors")" 2 1000

	sysfs refresh_interval 0
	lcdtest poll "$LCD/state" 9000 >/tmp/announced &
	sleep 1
	sim plug
	sleep 1
	scene_is_shown
	wait $!
	file_is /tmp/announced ok
	same "the log" "$(dmesg | grep rw1063 | sed 's/.*controller 1 is \([a-z]*\).*/\1/' | xargs)" \
		'offline back'

	# A backpack returns with E and R/W high. The kernel's expander driver writes
	# all its lines at once, so both fall together, before the start-up begins.
	if [ "$1" = expander ]; then
		counted broken_rs_hold 1
		allow_violation rs_hold
	fi
}
for line in mc22005a6w rw1063-pcf8574 expander rw1063-mcp23008 mcp23008-gpio \
	adafruit-lcd-plate us2066; do
	check comes_back_after_minutes_unplugged $line
done

# one_offline_does_not_stop_the_others LINE [WORD...]
one_offline_does_not_stop_the_others() {
	use "$@" chips=3
	sim chip=1 unplug
	send 'a\nb\nc\nd\ne\nf'
	usleep 100000
	glass 'a|b|||e|f|'
	file_is "$LCD/state" offline
	sim chip=1 plug
	sleep 1
	glass 'a|b|c|d|e|f|'
	file_is "$LCD/state" ok
}
check one_offline_does_not_stop_the_others rw1063-i2c,addr2=0x3d,addr3=0x3e,display_height=6
check one_offline_does_not_stop_the_others \
	rw1063-pcf8574,addr=0x25,addr2=0x26,addr3=0x27,display_height=6 address=0x25

# appears_when_absent_at_boot LINE PART...: the log's one line has the parts.
appears_when_absent_at_boot() {
	case $1 in *readable) wire "$1" rw=16 ;; *) wire "$1" ;; esac
	sim unplug
	complains "$@"
	file_is "$LCD/state" offline
	send 'early'
	sleep 20
	send '\nlatest'
	same "our lines in the log" "$(dmesg | grep -c rw1063)" 1
	sim plug
	sleep 2
	glass 'early|latest|'
	file_is "$LCD/state" ok
	# The test of the wiring cannot know that the power has only just come.
	case $1 in *readable) allow_violation busy unaddressed_read ;; esac
}
check appears_when_absent_at_boot rw1063-i2c 'nothing answers at 0x3c' '0x3d or 0x3e or 0x3f' CSB
check appears_when_absent_at_boot st7032 '0x3e (-121): check that its reset pin' pull-ups PCA9515
check appears_when_absent_at_boot aip31068 '0x3e (-121): check its power' pull-ups PCA9515
check appears_when_absent_at_boot rw1063-pcf8574 'no backpack answers at 0x27' addr=0x3f
check appears_when_absent_at_boot rw1063-mcp23008 'no backpack answers at 0x20' --probe
check appears_when_absent_at_boot mcp23008-gpio 'no backpack answers' --probe
check appears_when_absent_at_boot adafruit-lcd-plate 'no backpack answers' --probe
check appears_when_absent_at_boot plate-gpio 'no backpack answers' --probe
check appears_when_absent_at_boot us2066 'nothing answers at 0x3c' 'addr=0x3d, and' BS0
check appears_when_absent_at_boot rw1063-gpio,pin_rw=16,readable 'no module answers'

# These buses cannot tell that nothing is there, so it is the refresh that starts the module.
appears_on_a_silent_bus() {
	wire "$1"
	sim unplug
	attach "$1"
	put 'early\nlatest'
	sim plug
	refreshing 5
	glass 'early|latest|'
}
check appears_on_a_silent_bus ws0010
check appears_on_a_silent_bus rw1063-gpio
check appears_on_a_silent_bus rw1063-spi

# the_wrong_chip_is_noticed LINE ACTUAL-OVERLAY
the_wrong_chip_is_noticed() {
	wire "$2" address=0x20
	complains "$1,addr=0x20" 'the chip at 0x20 is not' "$2"
	sleep 1
	file_is "$LCD/state" offline
	# A PCF8574 starts with E and R/W high, and any byte for an MCP23008 lowers both.
	[ "$2" != rw1063-pcf8574 ] || allow_violation rs_hold
	[ "$2" != rw1063-pcf8574 ] || counted ops 0
}
check the_wrong_chip_is_noticed rw1063-pcf8574 rw1063-mcp23008
check the_wrong_chip_is_noticed rw1063-pcf8574 adafruit-lcd-plate
check the_wrong_chip_is_noticed rw1063-mcp23008 rw1063-pcf8574
check the_wrong_chip_is_noticed rw1063-mcp23008 adafruit-lcd-plate
check the_wrong_chip_is_noticed adafruit-lcd-plate rw1063-pcf8574
check the_wrong_chip_is_noticed adafruit-lcd-plate rw1063-mcp23008

the_only_address_is_suggested() {
	wire st7032
	complains st7032,addr=0x3c 'try addr=0x3e, and'
}
check the_only_address_is_suggested

# a_refused_byte_does_not_spoil_the_probe LINE FIRST LAST: each of those bytes in turn.
# The debug kernel takes every seventh.
a_refused_byte_does_not_spoil_the_probe() {
	for byte in $(seq "$2" "$(is_fast_kernel && echo 1 || echo 7)" "$3"); do
		wire "$1"
		sim "nak_at=$byte"
		load "$1"
		echo "byte $byte"
		usleep 500000
		put '\fab'
		glass 'ab||'
		counted nak_at 0
		unload
	done
	# The kernel's expander drivers write a whole port, so E falls together with another line.
	allow_violation data_hold rs_hold
}
# The first is gpio-pcf857x's own. In this tree the kernel then never calls our probe.
check a_refused_byte_does_not_spoil_the_probe expander 2 30
check a_refused_byte_does_not_spoil_the_probe mcp23008-gpio 1 70
check a_refused_byte_does_not_spoil_the_probe rw1063-mcp23008 1 30
check a_refused_byte_does_not_spoil_the_probe adafruit-lcd-plate 1 45
check a_refused_byte_does_not_spoil_the_probe us2066 1 36

an_expander_is_left_alone_while_it_is_being_added() {
	use mcp23008-gpio
	find_binding
	adapters=/sys/bus/platform/drivers/lcdsim-i2c
	echo lcdsim-i2c1 >$adapters/unbind
	sim slow_add
	echo lcdsim-i2c1 >$adapters/bind &
	sleep 1
	bind 2>/dev/null || true
	early=$(find /sys/bus/i2c/devices/1-0020/ -maxdepth 1 -name driver)$(
		sed -n /^1-0020/p /sys/kernel/debug/devices_deferred)
	wait $!
	same "what has been done to the expander" "$early" ''
	settle
	put '\fback'
	glass 'back||'
}
check an_expander_is_left_alone_while_it_is_being_added

a_loose_wire_does_not_flood_the_log() {
	use mc22005a6w
	dmesg -c >/dev/null
	for error in $(seq 20); do
		sim nak_at=1
		send "\\f$error"
		usleep 400000
	done
	glass '20||'
	file_is "$LCD/errors" 20
	same "the log" "$(dmesg | sed -n 's/.*controller 1 is \([a-z]*\).*/\1/p' | xargs)" \
		'offline back offline back offline back'
}
check a_loose_wire_does_not_flood_the_log

a_second_controller_may_be_the_absent_one() {
	wire rw1063-i2c
	complains rw1063-i2c,addr2=0x3e,display_height=4 'nothing answers at 0x3e'
	send 'top'
	sleep 1
	glass 'top||'
	file_is "$LCD/state" offline
}
check a_second_controller_may_be_the_absent_one

a_stuck_bus_is_named() {
	wire "$1" bus_stuck=1
	complains "$1" 'the bus i2c-1 is stuck'
	lacks "the log" "$COMPLAINT" addr
	sim bus_stuck=0
	after 5000 soon flush
	dmesg -c >/dev/null
	sim bus_stuck=1
	send 'stuck'
	sleep 3
	sim bus_stuck=0
	contains "the log" "$(dmesg)" 'is offline' 'the bus i2c-1 is stuck'
}
for line in mc22005a6w rw1063-pcf8574 adafruit-lcd-plate mcp23008-gpio; do
	check a_stuck_bus_is_named $line
done

# A clock goes on writing and syncing throughout.
a_stuck_bus_is_left_to_the_others() {
	use "$@"
	sysfs refresh_interval 5
	sim bus_stuck=1
	send 'stuck'
	usleep 300000

	# The worker is in the middle of a timeout.
	now
	started=$NOW
	read -r _ <"$LCD/state"
	read -r row <"$LCD/text"
	now
	within "the centiseconds that two reads took" $((NOW - started)) 0 10
	same "the text" "$row" stuck

	sleep 29
	sim zero
	for second in $(seq 60); do
		send "\\f$second"
		! flush 2>/dev/null || fail "sync succeeded"
		sleep 1
	done
	counted wire_ns 1000000000 5999999999

	# The worst moment for the repair is just after an attempt has begun.
	count transfers
	while ! counted_more transfers "$COUNT"; do usleep 500000; done
	sim bus_stuck=0
	sleep 29
	glass_has '60||'
	file_is "$LCD/state" ok
}

counted_more() {
	count "$1"
	[ "$COUNT" != "$2" ]
}
check a_stuck_bus_is_left_to_the_others mc22005a6w
check a_stuck_bus_is_left_to_the_others \
	rw1063-pcf8574,addr=0x26,addr2=0x27,display_height=4 address=0x26 chips=2
check a_stuck_bus_is_left_to_the_others adafruit-lcd-plate
check a_stuck_bus_is_left_to_the_others mcp23008-gpio
