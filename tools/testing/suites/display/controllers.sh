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

# the_st7032s_voltage MILLIVOLTS LINE [WORD...]. A booster at 5 V would be a broken rule.
the_st7032s_voltage() {
	millivolts=$1
	shift
	use "$@"
	put 'text'
	glass 'text||'
	counted v0_mv "$millivolts"
}
check the_st7032s_voltage 5016 st7032
check the_st7032s_voltage 4356 st7032,contrast=30
check the_st7032s_voltage 4400 st7032,supply_5v supply_5v
check the_st7032s_voltage 4000 st7032,supply_5v,contrast=4 supply_5v
check the_st7032s_voltage 4400 rw1063-gpio,controller=st7032,supply_5v part=st7032 supply_5v

# On SPI nothing but the driver's own wait keeps the bytes apart.
the_st7032s_slowest_oscillator_loses_nothing() {
	use rw1063-spi,controller=st7032 part=st7032
	put 'ABCDEFGHIJKLMNOP'
	glass 'ABCDEFGHIJKLMNOP||'
}
check the_st7032s_slowest_oscillator_loses_nothing

an_st7032_may_have_six_slots() {
	use st7032 lost_slots=2
	put 'āăąćĉċ'
	six=$(for letter in ā ă ą ć ĉ ċ; do dots $letter; done)
	glass "$six||"
	put '\fčď'
	glass "$(dots č)$(dots ď)||"
	unload
	use st7032,glyph_slots=6 lost_slots=2
	put 'āăąćĉċčď'
	glass "${six}cd||"
	unload
	use st7032,glyph_slots=0 lost_slots=8
	put 'āé'
	glass 'aé||'
}
check an_st7032_may_have_six_slots

# a_ws0010s_lines_may_have_either_length LONG-LINES LINE [WORD...]
a_ws0010s_lines_may_have_either_length() {
	long=$1 line=$2
	shift 2
	use "$line,display_width=20,display_height=4" part=ws0010 "long_lines=$long" \
		columns=20 rows=4 "$@"
	a=abcdefghijklmnopqrst b=ABCDEFGHIJKLMNOPQRST c=01234567890123456789 d=98765432109876543210
	put "$a\\n$b\\n$c\\n$d"
	glass "$a|$b|$c|$d|"
	refreshing 5
	glass "$a|$b|$c|$d|"

	# As on an HD44780, each line is a ring of two rows.
	put '\033[LL'
	glass "${a#a}0|${b#A}9|${c#0}a|${d#9}A|"
	put "$(printf '\\033[LL%.0s' $(seq 39))"
	glass "$a|$b|$c|$d|"
}
for long in 0 1; do
	check a_ws0010s_lines_may_have_either_length $long ws0010
	check a_ws0010s_lines_may_have_either_length $long rw1063-pcf8574,controller=ws0010 \
		bus=backpack address=0x27
done

# The simulator counts a Function Set with the display on as a broken rule. So each
# refresh switches the display off and on.
a_ws0010_is_dark_for_a_moment_only() {
	use "$@"
	put 'Hello\nWorld'
	sim zero
	refreshing 10
	glass 'Hello|World|'
	counted clears 0
	counted changes 4
	! is_fast_kernel || counted longest_off_ns 1 1000000
	put '\033[Ln'
	modes 'on 1-line'
	put '\033[LN'
	glass 'Hello|World|'
}
check a_ws0010_is_dark_for_a_moment_only ws0010
check a_ws0010_is_dark_for_a_moment_only ws0010,bus8 bus=parallel8

a_ws0010s_european_rom_needs_eight_lines() {
	dmesg -c >/dev/null
	use ws0010,rom=european
	put 'Ça été très ö'
	glass "Ça été très $(dots ö)||"
	contains "the log" "$(dmesg)" 'needs eight data lines'
	file_is "$LCD/rom" cyrillic
	unload
	use ws0010,rom=european,bus8 bus=parallel8
	put 'Ça été très ö'
	glass 'Ça été très ö||'
}
check a_ws0010s_european_rom_needs_eight_lines

a_us2066_works_at_either_supply() {
	use "$@"
	put 'text'
	modes 'on 2-line'
}
check a_us2066_works_at_either_supply us2066 supply_5v
check a_us2066_works_at_either_supply us2066,supply_5v

an_oled_starts_unshifted() {
	use "$1" clear_keeps_shift
	unload
	sim instruction=0x18
	attach "$1"
	put 'text'
	glass 'text||'
}
check an_oled_starts_unshifted us2066
check an_oled_starts_unshifted ws0010

a_us2066s_contrast_can_be_set() {
	use us2066,contrast=200
	put 'a≤≥é\033[LC'
	counted contrast 200
	sim zero
	sysfs contrast 1
	counted contrast 1
	# Six for the contrast, and one to put the cursor back.
	counted ops 7
	counted longest_off_ns 0
	modes 'on 2-line cursor@0,4'
	put 'b'
	glass 'a≤≥éb||'
}
check a_us2066s_contrast_can_be_set

# As on an HD44780, rows 0 and 2 are one ring of 40 cells. One-line mode would be three lines.
a_us2066_has_four_lines_of_its_own() {
	use us2066,display_height=4 rows=4
	put 'a\nb\nc\nd\033[Ln\033[LC'
	modes 'on 2-line cursor@3,1'
	put '\033[LL'
	glass '               c|               d|||'
	sim scramble
	refreshing 5
	put '\033[LR'
	glass 'a|b|c|d|'
}
check a_us2066_has_four_lines_of_its_own

other_controllers_have_no_contrast() {
	use aip31068
	exits 1 test -e "$LCD/contrast"
}
check other_controllers_have_no_contrast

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
	use mcp23008-gpio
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
	check pairing $bus st7032 st7032
	check pairing $bus aip31068 aip31068 AiP31068
	check pairing $bus us2066 us2066 US2066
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
check pairing i2c us2066 us2066
check pairing spi us2066 us2066 US2066

# the_controller_is_a_parameter BUS NAME [WORD...]: from cold, through a refresh, and warm.
the_controller_is_a_parameter() {
	line=rw1063-$1,controller=$2
	shift 2
	use "$line" "$@"
	put 'one\ntwo ä'
	refreshing 5
	glass 'one|two ä|'
	unload
	attach "$line"
	put 'again'
	glass 'again||'
}
for bus in gpio pcf8574 mcp23008; do
	check the_controller_is_a_parameter $bus hd44780
	check the_controller_is_a_parameter $bus ws0010 part=ws0010 long_lines
	check the_controller_is_a_parameter $bus st7032 part=st7032 rom=st7032
done
check the_controller_is_a_parameter gpio rw1063 part=rw1063
check the_controller_is_a_parameter gpio s6a0069 part=s6a0069
