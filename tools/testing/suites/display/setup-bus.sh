# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# lcdctl setup leaves other devices on the bus, and other users' pins, alone.

# shellcheck source=tools/testing/helpers/dialogue.sh
. "$TESTS/helpers/dialogue.sh"

# relays_are_left_alone STATUS 'ANSWER...' ADDRESS OVERLAY: the display is at its usual address.
relays_are_left_alone() {
	fresh_pi
	wire "$4" "relays_at=$3" relays=0xf7
	answers "$1" "$2"
	counted relay_writes 0
	[ "$1" != 0 ] || says_hello
}
check relays_are_left_alone 0 '1 2 16x2 y 1 y' 0x26 rw1063-pcf8574
check relays_are_left_alone 0 '2 5 y 1 y y' 0x3f mc22005a6w
check relays_are_left_alone 3 '2 5 y 2 n' 0x3e mc22005a6w
check relays_are_left_alone 3 '1 3' 0x26 rw1063-pcf8574
# As with a graphic OLED at that address.
check relays_are_left_alone 0 '1 1 16x2 y 1 y' 0x3c rw1063-pcf8574
check relays_are_left_alone 0 '2 3 y 16x2 y y' 0x3c aip31068

# relays_are_put_back 'ANSWER...': the user takes them for the display, and then gives up.
relays_are_put_back() {
	fresh_pi
	wire rw1063-pcf8574 relays_at=0x26 relays=0xf7
	answers 1 "$1"
	counted relay_writes 1 10000
	counted relays $((0xf7))
	nothing_has_changed
}
check relays_are_put_back '1 1'
check relays_are_put_back '1 1 16x2 n 8'

the_next_address_can_be_tried() {
	fresh_pi
	wire rw1063-pcf8574 relays_at=0x26 relays=0xf7
	answers 0 '1 1 16x2 n 4 2 y 1 y'
	counted relays $((0xf7))
	has_saved rw1063-pcf8574
	says_hello
}
check the_next_address_can_be_tried

# registers_of COUNT
registers_of() {
	for register in $(seq 0 $(($1 - 1))); do
		i2cget -y 1 0x20 "$register"
	done | xargs
}

# an_expander_is_put_back OVERLAY REGISTERS STATUS 'ANSWER...'
an_expander_is_put_back() {
	fresh_pi
	wire "$1"
	i2cset -y 1 0x20 0 0x7f
	before=$(registers_of "$2")
	answers "$3" "$4"
	same "the registers" "$(registers_of "$2")" "$before"
	nothing_has_changed
}
check an_expander_is_put_back rw1063-mcp23008 11 1 '1 1 16x2 n 8'
check an_expander_is_put_back adafruit-lcd-plate 22 1 '4 1 n 5'
check an_expander_is_put_back adafruit-lcd-plate 22 3 '1 1'

# A crash leaves the chip as the driver has set it.
a_plate_is_found_with_its_bank_bit_set() {
	fresh_pi
	wire adafruit-lcd-plate
	i2cset -y 1 0x20 0x0a 0xe0
	answers 1 '4 1 n 5'
	same "IOCON" "$(i2cget -y 1 0x20 0x15)" 0xe0
	answers 0 '4 1 y y'
	has_saved adafruit-lcd-plate
}
check a_plate_is_found_with_its_bank_bit_set

an_mcp23008_that_has_been_driven_is_no_pcf8574() {
	fresh_pi
	use rw1063-mcp23008
	unload
	answers 0 '1 1 16x2 y 1 y'
	has_saved rw1063-mcp23008
}
check an_mcp23008_that_has_been_driven_is_no_pcf8574

writes_nowhere_without_asking() {
	fresh_pi
	wire rw1063-pcf8574 address=0x3e
	for replies in '1 2' '2 1 n n' '2 3 n' '2 8' 4; do
		answers 3 "$replies"
	done
	counted writes 0
	nothing_has_changed
}
check writes_nowhere_without_asking

a_grove_is_not_read_whatever_it_is_taken_for() {
	fresh_pi
	wire aip31068 hangs_on_read
	answers 1 '2 1 y y'
	answers 0 '2 3 y 16x2 y y'
	says_hello
}
check a_grove_is_not_read_whatever_it_is_taken_for

an_absent_backpack_leads_to_its_own_wires() {
	fresh_pi
	wire rw1063-pcf8574
	sim unplug
	answers 3 1
	contains "the dialogue" "$OUTPUT" 'not found' 'module SDA  ' 'shifter LV  '
	lacks "the dialogue" "${OUTPUT#*Looking}" '14 or 16'
}
check an_absent_backpack_leads_to_its_own_wires

a_stuck_bus_is_named() {
	fresh_pi
	wire rw1063-pcf8574 bus_stuck=1
	answers 1 1
	contains "the dialogue" "$OUTPUT" 'I2C bus 1 is stuck'
	sim bus_stuck=0
}
check a_stuck_bus_is_named

another_bus_is_named_in_the_line() {
	fresh_pi
	wire rw1063-pcf8574
	answers 0 '1 1 16x2 y 1 y' --bus 3
	has_saved rw1063-pcf8574,i2c3
}
check another_bus_is_named_in_the_line

a_saved_path_starts_from_an_alias() {
	fresh_pi
	wire rw1063-pcf8574
	load mux
	for bus in /sys/bus/i2c/devices/i2c-*; do
		case $(readlink -f "$bus/of_node") in *mux@70/i2c@2) channel=${bus##*-} ;; esac
	done
	answers 0 '1 1 16x2 y 1 y' --bus "$channel"
	has_saved rw1063-pcf8574,i2c-path=i2c22/mux@70/i2c@2
	says_hello
}
check a_saved_path_starts_from_an_alias

software_i2c_may_have_the_headers_number() {
	fresh_pi 'dtoverlay=i2c-gpio,bus=1\n'
	wire rw1063-pcf8574
	i2c_off
	answers 1 1
	contains "the dialogue" "$OUTPUT" 'in software' Reboot
	load software-i2c
	answers 2 '' --yes rw1063-pcf8574
	contains "the dialogue" "$OUTPUT" "$NEW,i2c-path=/i2c@1"
	answers 0 '1 1 16x2 y 1 y'
	config_is "dtoverlay=i2c-gpio,bus=1\\n$NEW,i2c-path=/i2c@1\\n$END_SCOPE"
	says_hello
	exits 1 test -e $ADAPTERS/lcdsim-i2c1
}
check software_i2c_may_have_the_headers_number

a_bus_that_a_program_has_opened_stays_on() {
	fresh_pi
	wire rw1063-pcf8574
	i2c_off
	{ echo 1 && sleep 3; } | lcdctl setup >/tmp/dialogue 2>&1 &
	sleep 2
	exec 3</dev/i2c-1
	sleep 3
	left=$(pidof lcdctl || true)
	exec 3<&-
	wait
	same "the processes of lcdctl" "$left" ''
	contains "the dialogue" "$(cat /tmp/dialogue)" 'has /dev/i2c-1 open' 'dtoverlay -r dtparam'
}
check a_bus_that_a_program_has_opened_stays_on

an_earlier_overlay_stays_if_others_depend_on_it() {
	fresh_pi
	wire rw1063-pcf8574
	answers 0 '' --yes rw1063-pcf8574
	exec 3</dev/i2c-1
	answers 0 '' --yes rw1063-pcf8574,rom=a02
	exec 3<&-
	contains "the dialogue" "$OUTPUT" 'has /dev/i2c-1 open' 'next boot'
	dtoverlay taken-pin
	answers 0 '' --yes rw1063-pcf8574,rom=cyrillic
	contains "the dialogue" "$OUTPUT" 'would go with it' 'next boot'
	file_is "$LCD/rom" japanese
}
check an_earlier_overlay_stays_if_others_depend_on_it

# takes_the_users_pins 'ANSWER...'
takes_the_users_pins() {
	fresh_pi
	wire rw1063-gpio rs=7 e=8 d4=25 d5=24 d6=23 d7=18
	answers 0 "3 1 16x2 n $1 y y 1 y"
	has_saved rw1063-gpio,pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18
	says_hello
}
check takes_the_users_pins 4
check takes_the_users_pins '1 2 41 26 24 22 18 16 12'
check takes_the_users_pins '2 28 x 7 8 25 24 23 18'

any_user_can_list_the_wires_of_the_saved_line() {
	fresh_pi
	exits 3 lcdtest as 1000 1000 lcdctl wiring
	exits 2 lcdtest as 1000 1000 lcdctl wiring st7032,adr=0x3e
	fresh_pi 'dtoverlay=i2c-gpio,bus=3,i2c_gpio_sda=17\ndtoverlay=mc22005a6w,i2c-path=/i2c@3\ndtparam=addr=0x3d\n'
	exits 0 lcdtest as 1000 1000 lcdctl wiring
	contains "the list" "$(echo "$OUTPUT" | tr -s ' ')" 'SA0 pin 2' 'SDA pin 11 (GPIO 17)' 'SCL pin 18'
	fresh_pi 'dtoverlay=i2c-gpio,bus=10\ndtparam=i2c_gpio_scl=5\ndtoverlay=st7032,i2c-path=/i2c@a\n'
	exits 0 lcdctl wiring
	contains "the list" "$(echo "$OUTPUT" | tr -s ' ')" 'SDA pin 16' 'module SCL pin 29' 'SCL pull-up end 1 pin 29'
	exits 2 lcdctl wiring st7032,i2c-path=/i2c@a,pin_bl=5
	fresh_pi 'dtoverlay=spi0-1cs,cs0_pin=25\ndtoverlay=rw1063-spi,pin_rs=7\n'
	exits 0 lcdctl wiring
	contains "the list" "$(echo "$OUTPUT" | tr -s ' ')" 'RS pin 26' 'CSB pin 22'
	exits 0 lcdctl wiring rw1063-spi,cs=1
	contains "the list" "$OUTPUT" 'No wires are listed' 'without that chip select'
	fresh_pi 'dtoverlay=spi0-2cs,cs1_pin=25\ndtoverlay=rw1063-spi,cs=1\n'
	exits 0 lcdctl wiring
	contains "the list" "$(echo "$OUTPUT" | tr -s ' ')" 'CSB pin 22'
}
check any_user_can_list_the_wires_of_the_saved_line

avoids_a_taken_pin() {
	fresh_pi
	wire rw1063-gpio d5=12 light=28
	load taken-pin
	answers 0 '3 1 16x2 2 - - - 6 - - 2 - - - 12 - - y y 1 y'
	contains "the dialogue" "$OUTPUT" 'GPIO 13 (pin 33), which is taken by lamp' \
		'GPIO 6 (pin 31), which is taken by DB4'
	has_saved rw1063-gpio,pin_d5=12
	says_hello
}
check avoids_a_taken_pin

# sees_a_clash OVERLAY|- CONFIG-FORMAT LINE PART...: as does the doctor.
sees_a_clash() {
	fresh_pi "$2"
	wire "$3"
	[ "$1" = - ] || load "$1"
	line=$3
	shift 3
	answers 1 '' --yes "$line"
	contains "the dialogue" "$OUTPUT" "$@"
	nothing_has_changed

	echo "dtoverlay=$line" >>$CONFIG
	exits 1 lcdctl doctor
	contains "the diagnosis" "$OUTPUT" "$@"
}
check sees_a_clash sound-card '\n' rw1063-gpio 'RS needs GPIO 20' 'E needs GPIO 21' 'GPIO 19' 'by i2s'
check sees_a_clash sound-card '\n' rw1063-spi 'RS needs GPIO 20'
check sees_a_clash bus-pins '\n' rw1063-gpio,pin_d4=2,pin_d5=10 'by header-i2c' 'by header-spi'
check sees_a_clash - 'dtoverlay=sound-card\n' mc42005b6w 'by I2S, for sound (dtoverlay=sound-card)'
check sees_a_clash - 'dtparam=audio=on,i2s=on\n' mc22005a6w,pin_bl=18 'the backlight needs GPIO 18'
check sees_a_clash - 'dtparam=spi=on\ndtparam=i2c_arm\n' rw1063-gpio,pin_rs=7,pin_en=3 'by SPI' 'by I2C'

a_bus_that_is_off_is_no_clash() {
	fresh_pi 'dtparam=i2s=on\ndtparam=i2s=off\n[pi5]\ndtoverlay=sound-card\n'
	wire rw1063-gpio
	answers 0 '' --yes rw1063-gpio
	exits 0 lcdctl doctor
}
check a_bus_that_is_off_is_no_clash

a_display_fits_beside_a_sound_card() {
	fresh_pi
	wire rw1063-gpio rs=24 e=25 d6=5
	load sound-card
	answers 0 '3 1 16x2 2 24 25 - - 5 - y y 1 y'
	has_saved rw1063-gpio,pin_rs=24,pin_en=25,pin_d6=5
	says_hello
}
check a_display_fits_beside_a_sound_card

i2c_is_not_switched_on_over_another_user() {
	fresh_pi
	wire rw1063-pcf8574
	i2c_off
	load bus-pins
	answers 1 1
	contains "the dialogue" "$OUTPUT" 'I2C needs GPIO 3'
	nothing_has_changed
}
check i2c_is_not_switched_on_over_another_user
