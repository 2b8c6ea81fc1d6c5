# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Adafruit's plate: its keys, its lights and its chip. The overlay plate-gpio is the same
# plate on the kernel's driver for the MCP23017.

# the_plates_keys_are_an_input_device LINE PERCENT: with the manual's example. Polling may
# take that much of the bus.
the_plates_keys_are_an_input_device() {
	use "$1"
	/tests/examples/keys 2>/tmp/errors &
	sleep 1
	for key in 1:select 2:right 4:down 8:up 16:left; do
		sim "keys=${key%:*}"
		usleep 200000
		sim keys=0
		after 1000 glass "${key#*:}||"
	done
	sim zero
	sleep 10
	counted wire_ns 50000000 $(($2 * 100000000))
	same "its errors" "$(cat /tmp/errors)" ''
	end_programs
	killall dd
}
check the_plates_keys_are_an_input_device adafruit-lcd-plate 1
check the_plates_keys_are_an_input_device plate-gpio 5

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
	use "$1"
	record_keys
	for byte in $(seq 20); do
		sim "nak_at=$byte"
		usleep 600000
	done
	# A byte of the display's may have been refused, and the keys wait for it to be back.
	soon file_is "$LCD/state" ok
	press 9
	sim unplug
	sleep 1
	recorded '353:1 103:1 353:0 103:0'
	unload
	wait
}
check a_bus_error_presses_no_key adafruit-lcd-plate
check a_bus_error_presses_no_key plate-gpio

the_keys_work_on_a_plate_that_was_absent_at_boot() {
	wire "$1"
	sim unplug
	complains "$1" 'no backpack answers'
	sim plug
	sleep 2
	record_keys
	press 16
	recorded '105:1 105:0'
	unload
	wait
}
check the_keys_work_on_a_plate_that_was_absent_at_boot adafruit-lcd-plate
check the_keys_work_on_a_plate_that_was_absent_at_boot plate-gpio

# The text, the lights of the plate and of its clones, and one key that nothing came before.
everything_works() {
	put '\fagain'
	glass 'again||'
	modes 'on 2-line lit #ff00ff'
	press 2
	recorded '106:1 106:0'
	unload
	wait
}

light_up() {
	put '\033[L+text'
	lcdctl backlight --color ff00ff
}

# On a Pi the console has the keys open all the time, as record_keys has here.
# all_comes_back FAULT...
all_comes_back() {
	use adafruit-lcd-plate plate_clone
	light_up
	record_keys
	"$@"
	everything_works
}

after_unplugging() {
	sim unplug
	sleep "$1"
	sim plug
	sleep 1
}

after_a_brownout() {
	sim brownout
	sleep 1
	glass 'text||'
}

# A burst that comes before the next poll runs through all the chip's registers.
after_a_brownout_and_a_write() {
	for text in x xyz 'a longer one' '01234567\n01234567'; do
		sim brownout
		send "\\f$text"
		refreshing 5
	done
}

after_a_suspend() {
	sim cut_in_suspend
	suspend_and_resume
	counted dark_in_suspend 1
	sleep 1
}

# The display's own attempts take 3 s of each minute.
after_a_stuck_bus() {
	sim bus_stuck=1
	sysfs refresh_interval 5
	sleep 60
	sim zero
	sleep 60
	counted wire_ns 1000000000 5999999999
	sim bus_stuck=0
	sleep "$1"
	sysfs refresh_interval 0
}
check all_comes_back after_unplugging 0
check all_comes_back after_unplugging 10
check all_comes_back after_a_brownout
check all_comes_back after_a_brownout_and_a_write
check all_comes_back after_a_suspend
check all_comes_back after_a_stuck_bus 25

the_keys_back_off_on_the_kernels_driver_too() {
	use plate-gpio
	record_keys
	after_a_stuck_bus 45
	recorded ''
	press 2
	recorded '106:1 106:0'
	unload
	wait
}
check the_keys_back_off_on_the_kernels_driver_too

# all_comes_back_with_the_adapter plug|unplug: the plate may be there only later.
all_comes_back_with_the_adapter() {
	dmesg -c >/dev/null
	use adafruit-lcd-plate plate_clone
	same "the log" "$(dmesg | sed '/OF: overlay/d; /input: lcd-keys/d')" ''
	record_keys
	echo lcdsim-i2c1 >/sys/bus/platform/drivers/lcdsim-i2c/unbind
	wait
	sim "$1"
	echo lcdsim-i2c1 >/sys/bus/platform/drivers/lcdsim-i2c/bind
	after 1000 settle
	[ "$1" = plug ] || sim plug
	sleep 1
	light_up
	record_keys
	everything_works
}
check all_comes_back_with_the_adapter plug
check all_comes_back_with_the_adapter unplug

the_leds_have_their_files() {
	use "$1"
	put '\033[L+'
	echo 0 >/sys/class/leds/lcd-green/brightness
	after 100 modes 'on 2-line #ff00ff'
	echo 0 >/sys/class/leds/lcd-blue/brightness
	after 100 modes 'on 2-line #ff0000'
	file_is /sys/class/leds/lcd-red/brightness 1
}
check the_leds_have_their_files adafruit-lcd-plate
check the_leds_have_their_files plate-gpio

a_refused_byte_does_not_lose_the_colour() {
	use adafruit-lcd-plate
	put '\033[L+'
	for byte in 1 2 3 4 5 6; do
		lcdctl backlight --color ff0000
		sim "nak_at=$byte"
		exits 6 lcdctl backlight --color 00ffff
		after 1000 modes 'on 2-line #00ffff'
	done
}
check a_refused_byte_does_not_lose_the_colour

# the_bank_bit_may_be_left_set IOCON: as by a crash. Without it, IOCON is at 0x0a and 0x0b.
the_bank_bit_may_be_left_set() {
	wire adafruit-lcd-plate
	i2cset -y 1 0x20 0x0a "$1"
	attach adafruit-lcd-plate
	put 'text'
	glass 'text||'
	unload
	same "IOCON" "$(i2cget -y 1 0x20 0x0a) $(i2cget -y 1 0x20 0x0b)" '0x00 0x00'
	attach plate-gpio
	put 'theirs'
	glass 'theirs||'
}
for iocon in 0x00 0x20 0x80 0xe0; do
	check the_bank_bit_may_be_left_set $iocon
done

an_absent_expander_is_logged_once() {
	use "$1"
	find_binding
	unbind
	sim unplug
	dmesg -c >/dev/null
	bind
	sleep 10
	dmesg
	same "the lines in the log" "$(dmesg | wc -l)" 1
	sim plug
	send 'back'
	after 2000 glass 'back||'
}
check an_absent_expander_is_logged_once plate-gpio
check an_absent_expander_is_logged_once mcp23008-gpio

too_few_keys_are_refused() {
	complains four-keys 'key-gpios has 4 lines'
}
check too_few_keys_are_refused
