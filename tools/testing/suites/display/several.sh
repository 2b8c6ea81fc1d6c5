# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Several displays at once, each with a device of its own.

# shellcheck source=tools/testing/helpers/several.sh
. "$TESTS/helpers/several.sh"

ADAPTER=/sys/bus/i2c/devices/i2c-1

# twins_show_the_same SEED COLUMNS ROWS [PARAMETERS]
twins_show_the_same() {
	line=rw1063-pcf8574,i2c3,display_width=$2,display_height=$3${4:+,$4}
	steps=$(is_fast_kernel && echo "${twin_steps:-300}" || echo 30)
	use "$line" columns="$2" rows="$3"
	on 1 use "$line,addr=0x26" columns="$2" rows="$3" address=0x26
	same "the second greeting" "$(cat "$SIM/1/glass" "$SIM/1/modes")" "$(cat "$SIM/glass" "$SIM/modes")"
	within "the steps that changed something" "$(lcdtest twins "${seed:?}$1" "$steps")" \
		$((steps / 5)) "$steps"

	unload
	same "the second last message" "$(cat "$SIM/1/glass" "$SIM/1/modes")" "$(cat "$SIM/glass" "$SIM/modes")"
}
check twins_show_the_same 1 16 2
check twins_show_the_same 2 20 4 encoding=raw
check twins_show_the_same 3 8 1
check twins_show_the_same 4 40 2

# each_shows_its_own NUMBER...
each_shows_its_own() {
	for number; do
		on "$number" put "\\033[LG00${number}1f;\\f\\0 unit $number é"
	done
	for number; do
		on "$number" glass_has "{0${number}1f000000000000} uni"
	done
}

the_numbers_do_not_depend_on_the_order() {
	wire mc22005a6w
	on 1 wire wh1604a2 address=0x3d
	on 2 wire mc42005b6w
	for number; do
		case $number in
		0) attach mc22005a6w ;;
		1) on 1 attach wh1604a2,addr=0x3d ;;
		2) on 2 attach mc42005b6w ;;
		esac
	done
	each_shows_its_own 0 1 2
	same "the sizes" "$(cat "$LCD/rows" "$LCD"[12]/columns | xargs)" '2 16 20'
	same "the further display's files" "$(ls "${LCD}1")" "$(ls "$LCD")"
}
check the_numbers_do_not_depend_on_the_order 2 1 0
check the_numbers_do_not_depend_on_the_order 0 2 1

a_number_that_is_taken_is_refused() {
	wire mc22005a6w
	load "mc22005a6w,unit=$1"
	printf first >"/dev/lcd${1#0}"
	complains "rw1063-gpio,unit=$1" "/dev/lcd${1#0} is taken by 1-003c" 'overlay: unit'
	same "the devices" "$(head -n 100 /proc/misc | grep -c lcd)" 1
	printf '!' >"/dev/lcd${1#0}"
	soon glass 'first!||'
}
check a_number_that_is_taken_is_refused 0
check a_number_that_is_taken_is_refused 5

a_display_without_a_number_gets_the_lowest() {
	wire mc22005a6w
	load mc22005a6w,unit=1
	load st7032,unit=3,i2c3
	dmesg -c >/dev/null
	for pair in 20: 21:2 22:4 23:5 24:6 25:7; do
		echo "rw1063-pcf8574 0x${pair%:*}" >$ADAPTER/new_device
		settle
		same "the device of lcd${pair#*:}" "$(basename "$(readlink "$LCD${pair#*:}/device")")" \
			"1-00${pair%:*}"
		test -c "/dev/lcd${pair#*:}"
	done
	same "the log" "$(dmesg | sed -n 's/.*this display is .dev.\([a-z0-9]*\),.*/\1/p' | xargs)" \
		'lcd2 lcd4 lcd5 lcd6 lcd7'
	complains rw1063-gpio 'all 8 numbers are taken'
	for address in 20 21 22 23 24 25; do
		echo 0x$address >$ADAPTER/delete_device
	done
}
check a_display_without_a_number_gets_the_lowest

# At boot, the one with no number may well be probed first.
a_number_is_kept_for_a_display_that_comes_later() {
	wire mc22005a6w
	attach mc22005a6w,unit=0
	find_binding
	unbind
	on 1 wire rw1063-gpio
	load rw1063-gpio
	bind
	settle
	each_shows_its_own 0 1
}
check a_number_is_kept_for_a_display_that_comes_later

# A program that holds a display's device must not find itself writing to another display.
an_open_device_waits_for_its_own_display() {
	use mc22005a6w
	find_binding
	exec 3>/dev/lcd
	unbind
	on 1 wire mc22005a6w address=0x3d
	load mc22005a6w,addr=0x3d
	printf held >&3
	bind
	flush
	glass 'held||'
	on 1 after 500 glass_has Linux
	exec 3>&-
}
check an_open_device_waits_for_its_own_display

# The second module differs from the first in its pins, its chip select or its bus.
two_uses_of_one_overlay() {
	hardware "$1"
	case $HARDWARE in
	bus=parallel*)
		use "$1"
		on 1 use "$1,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10,pin_rs=11,pin_en=23" \
			d4=7 d5=8 d6=9 d7=10 rs=11 e=23
		;;
	bus=spi*)
		use "$1"
		on 1 use "$1,cs=1,pin_rs=23" cs=1 rs=23
		;;
	*)
		use "$1" i2c_bus=1
		on 1 use "$1,i2c3" i2c_bus=3
		;;
	esac
	for round in 1 2 3; do
		send "\\fzero $round"
		on 1 send "\\fone $round"
	done
	soon glass_has 'zero 3'
	on 1 soon glass_has 'one 3'
}
for overlay in $(echo "${OVERLAY_NAMES:?}" | tr , ' '); do
	check two_uses_of_one_overlay "$overlay"
done

# takes_only_its_chip_select CS OTHER: a program may have another device open on the other one.
takes_only_its_chip_select() {
	use "rw1063-spi,cs=$1" cs="$1"
	same "the devices" "$(cat "/sys/bus/spi/devices/spi0.$1/modalias" "/sys/bus/spi/devices/spi0.$2/modalias" |
		xargs)" 'spi:rw1063 spi:spidev'
}
check takes_only_its_chip_select 0 1
check takes_only_its_chip_select 1 0

two_parallel_displays_with_a_dimmer_each() {
	grep -q pwm.gpio "/lib/modules/$(uname -r)/modules.builtin" || skip "this kernel has no pwm-gpio"
	use rw1063-gpio,pin_pwm=18 light=18
	on 1 use rw1063-gpio,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10,pin_rs=11,pin_en=23,pin_pwm=24 \
		d4=7 d5=8 d6=9 d7=10 rs=11 e=23 light=24
	each_shows_its_own 0 1
	same "the dimmers" "$(cd /sys/class/backlight && echo *)" 'lcd-backlight lcd1-backlight'
	sleep 5
	lcdctl backlight on --level 100
	lcdctl backlight off --unit 1
	after 100 modes 'on 2-line lit'
	on 1 modes 'on 2-line'
	lcdctl backlight off
	lcdctl backlight on --unit 1 --level 100
	after 100 modes 'on 2-line'
	on 1 modes 'on 2-line lit'
}
check two_parallel_displays_with_a_dimmer_each

colours_stay_apart() {
	sleep 5
	lcdctl backlight on --color ff0000
	lcdctl backlight on --color 00ffff --unit 1
	modes 'on 2-line #ff0000'
	on 1 modes 'on 2-line #00ffff'
	lcdctl backlight off
	modes 'on 2-line'
	on 1 modes 'on 2-line #00ffff'
	lcdctl backlight on
	lcdctl backlight off --unit 1
	modes 'on 2-line #ff0000'
	on 1 modes 'on 2-line'
}

two_rgb_lights() {
	use aip31068,rgb rgb=0x62 i2c_bus=1
	on 1 use aip31068,rgb,i2c3 rgb=0x62 i2c_bus=3
	colours_stay_apart
}
check two_rgb_lights

two_plates() {
	use adafruit-lcd-plate
	on 1 use adafruit-lcd-plate,addr=0x21 address=0x21
	each_shows_its_own 0 1
	colours_stay_apart
	ls /sys/class/leds/lcd-red /sys/class/leds/lcd1-red >/dev/null

	for keys in lcd-keys lcd1-keys; do
		for event in "/sys/devices/platform/$keys"/input/input*/event*; do
			cat "/dev/input/${event##*/}" >"/tmp/$keys" 2>/dev/null &
		done
	done
	on 1 sim keys=1
	after 1000 test -s /tmp/lcd1-keys
	exits 1 test -s /tmp/lcd-keys
}
check two_plates

each_has_its_own_timeouts_and_recovery() {
	use rw1063-pcf8574
	on 1 use rw1063-pcf8574,addr=0x26 address=0x26
	sleep 5
	put 'zero\033[L+'
	on 1 put 'one\033[L+'
	on 1 sysfs light_timeout 1
	on 1 after 1500 modes 'on 2-line'
	modes 'on 2-line lit'

	sim zero
	on 1 sim unplug
	on 1 send ' more'
	after 500 file_is "${LCD}1/state" offline
	on 1 sim plug
	on 1 after 2000 glass 'one more||'
	file_is "$LCD/errors" 0
	counted ops 0
}
check each_has_its_own_timeouts_and_recovery

three_displays_come_and_go() {
	use mc22005a6w
	on 1 use rw1063-pcf8574
	on 2 use mc42005b6w
	come_and_go 60
}
check three_displays_come_and_go
