# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# What is particular to one kind of controller or backpack.

the_st7032s_contrast_can_be_set() {
	use st7032,contrast=35
	put 'text'
	counted contrast 35
	file_is "$LCD/contrast" 35
	sysfs contrast 63
	counted contrast 63
	put 'ā'
	glass "text$(dots ā)||"
	exits 1 sysfs contrast 64
	sim brownout
	refreshing 5
	counted contrast 63
}
check the_st7032s_contrast_can_be_set

# The simulator counts a booster that is on at 5 V as a broken rule.
the_st7032_runs_at_5_volts() {
	use st7032,supply_5v supply_5v
	put 'text'
	glass 'text||'
	counted contrast 24
}
check the_st7032_runs_at_5_volts

other_controllers_have_no_contrast() {
	use aip31068
	exits 1 test -e "$LCD/contrast"
}
check other_controllers_have_no_contrast

the_rgb_light_follows_the_backlight() {
	use aip31068,rgb,rgb_addr=0x60 rgb=0x60
	put '\033[L+'
	sleep 5
	for colour in red green blue; do
		counted $colour 255
	done
	echo 64 >/sys/class/leds/pca963x:lcd-green/brightness
	usleep 100000
	counted green 64
	counted red 255
	put '\033[L-'
	usleep 100000
	for colour in red green blue; do
		counted $colour 0
	done
}
check the_rgb_light_follows_the_backlight

a_backpacks_light_does_not_blink_at_probe() {
	wire "$1"
	sim zero
	attach "$1"
	put 'text'
	modes 'on 2-line lit'
	counted light_switches 0
}
check a_backpacks_light_does_not_blink_at_probe rw1063-pcf8574
check a_backpacks_light_does_not_blink_at_probe expander

# The simulated clone takes 6.2 ms over Clear and Home.
a_slow_clear_loses_nothing() {
	use "$1"
	put '1234567890123456\n1234567890123456'
	sim zero
	put '\f'
	put 'first'
	glass 'first||'
	counted clears "$2"
	refreshing 5
	glass 'first||'
}
check a_slow_clear_loses_nothing rw1063-gpio 0
check a_slow_clear_loses_nothing rw1063-pcf8574 1

# An expander's speed has to be known, or the planner would never find Clear worth its wait.
an_mcp23008s_speed_is_measured() {
	use rw1063-mcp23008
	put '1234567890123456'
	sim zero
	put '\f'
	counted clears 1
}
check an_mcp23008s_speed_is_measured

# pairing BUS CONTROLLER PART [REFUSED-NAME]: a node whose first compatible is that controller.
pairing() {
	wire "rw1063-$1" "part=$3"
	if [ $# = 4 ]; then
		complains "rw1063-$1+$2" "the $4 cannot be driven on"
		[ ! -e /dev/lcd ] || fail "there is a /dev/lcd"
		return
	fi

	attach "rw1063-$1+$2"
	put 'one\ntwo'
	glass 'one|two|'
	refreshing 5
	glass 'one|two|'
}
for bus in gpio pcf8574; do
	check pairing $bus rw1063 rw1063
	check pairing $bus mc42005b6w s6a0069
	check pairing $bus s6a0069 clone
	check pairing $bus ws0010 ws0010
	check pairing $bus st7032 st7032 ST7032
	check pairing $bus aip31068 aip31068 AiP31068
done
for bus in i2c spi; do
	check pairing $bus rw1063 rw1063
	check pairing $bus st7032 st7032
	check pairing $bus mc42005b6w s6a0069 S6A0069
	check pairing $bus s6a0069 clone HD44780
	check pairing $bus ws0010 ws0010 WS0010
done
check pairing i2c aip31068 aip31068
check pairing spi aip31068 aip31068 AiP31068
