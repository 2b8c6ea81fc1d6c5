# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Every control character and escape of the charlcd core.

BOX='{1f11111111111f00}'
DEFINE_BOX='\033[LG11f11111111111f00;'

# KUnit does the same for the five modules, for SPI and for the PCF8574.
text_and_moves() {
	use "$@"
	put 'one\ntwo'
	glass 'one|two|'
	put '\b\bO\tx\rT'
	glass 'one|TO x|'
	put '\n1'
	glass '1ne|T|'
	put '\033[Lx3y1;a\033[Lx6;b\033[Ly0;c\033[Hd'
	glass 'dne    c|T  a  b|'
	put '\033[Lr\033[Lrx\033[Ll\033[Ll\033[Lly\033[Lk'
	glass 'dy|T  a  b|'
	put '\f1234567890abcdefghijklmnop\bZ\n\033[2Jq'
	glass 'q||'
}

modes_and_glyphs() {
	use "$@"
	sleep 5
	put 'ab\033[LC'
	modes 'on 2-line cursor@0,2'
	put '\033[LB\033[Lc\n'
	modes 'on 2-line blink@1,0'
	put '\033[Lbcd\033[Ld'
	modes 'off 2-line'
	glass '||'
	put '\033[LD\033[LR\033[LR'
	glass '  ab|  cd|'
	put '\033[LL\033[LL\033[LL'
	glass 'b|d|'
	put '\033[LR\033[Ln'
	modes 'on 1-line'
	glass 'ab||'
	put '\033[LF'
	# The ST7032 has no 5x11 font.
	case $1 in st7032) modes 'on 1-line' ;; *) modes 'on tall' ;; esac
	put '\033[Lf\033[LN'
	glass 'ab|cd|'
	put "$DEFINE_BOX\\001"
	glass "ab|cd$BOX|"
	put '\033[LG10a0a;'
	glass 'ab|cd{0a0a111111111f00}|'
	put '\033[LL\033[LIx'
	glass 'x||'
	modes 'on 2-line cursor@0,1 blink@0,1'
}

for line in rw1063-mcp23008 st7032 aip31068 ws0010; do
	check text_and_moves $line
	check modes_and_glyphs $line
done

# off_the_screen_is_harmless PLACE...
off_the_screen_is_harmless() {
	use mc42005b6w
	put 'a\nb\nc\nd\033[LC'
	for place; do
		put "\\033[L$place;é\\033[Lk\\033[LrX\\033[Lk"
		glass 'a|b|c|d|'
	done
	modes 'on 2-line'
	put '\033[Hback'
	glass 'back|b|c|d|'
}
check off_the_screen_is_harmless x20y0 x21y0 x40y1 x0y4 x0y256 x2147483648y0 \
	x9223372036854775807 y9223372036854775807 x0y99

a_coordinate_of_2_to_the_32_is_not_0() {
	[ "$(uname -m)" = aarch64 ] || skip "a 32-bit kernel's charlcd core itself reads it as 0"
	off_the_screen_is_harmless x4294967296y0 x0y4294967296
}
check a_coordinate_of_2_to_the_32_is_not_0

backspace_at_the_end_of_a_full_row() {
	use mc20805a12w
	put '12345678\bx'
	glass '1234567x||'
}
check backspace_at_the_end_of_a_full_row

bad_glyph_definitions_do_no_harm() {
	use mc20805a12w
	put "$DEFINE_BOX\\001"
	put '\033[LG8ffff;\033[LG;\033[LG1;\033[LG1z1;\033[LG1f;\033[LG/00;a'
	put '\033[LG1ffffffffffffffffffffb\033[LG1ff\nc'
	glass "${BOX}ab|c|"
}
check bad_glyph_definitions_do_no_harm

backlight() {
	use "$@"
	modes 'on 2-line lit'
	sleep 5
	modes 'on 2-line'
	put '\033[L+'
	modes 'on 2-line lit'
	put '\033[L-'
	modes 'on 2-line'
	put '\033[L*'
	sleep 3
	modes 'on 2-line lit'
	sleep 2
	modes 'on 2-line'
	put '\033[L+\033[LI\033[Lc\033[Lb'
	modes 'on 2-line'
}
check backlight mc22005a6w,pin_bl=18 light=18
check backlight rw1063-gpio,pin_bl=12
check backlight rw1063-gpio,pin_bl=12,bl_active_low light_low
check backlight rw1063-spi,bl_active_low,pin_bl=12 light_low
check backlight rw1063-pcf8574
check backlight rw1063-pcf8574,bl_active_low light_low
check backlight rw1063-mcp23008
check backlight supplied bus=i2c power=4

dimmed_backlight() {
	[ -d /sys/bus/platform/drivers/pwm-gpio ] || skip "this kernel has no pwm-gpio"
	use rw1063-spi,pin_pwm=18,brightness=25 light=18
	put '\033[L+'
	sleep 5
	sim zero
	sleep 1
	counted light_ns 240000000 260000000
	echo 80 >/sys/class/backlight/lcd-backlight/brightness
	sim zero
	sleep 1
	counted light_ns 780000000 820000000
	put '\033[L-'
	usleep 20000
	sim zero
	sleep 1
	counted light_ns 0
	put '\033[L*'
	sleep 1
	counted light_ns 780000000 820000000
}
check dimmed_backlight

the_tall_font_has_its_own_layout() {
	use rw1063-i2c,display_height=1 rows=1
	put '\033[LF\033[LG20102030405060708;\033[LG3090a0b;\002é'
	modes 'on tall'
	e=$(dots é)
	glass "{0102030405060708090a0b}${e%\}}000000}|"
}
check the_tall_font_has_its_own_layout

a_split_row_is_one_row() {
	use rw1063-gpio,display_height=1,split_row rows=1 split
	put '\033[LN\033[Ln0123456789\033[LC'
	modes 'on 2-line cursor@0,10'
	put '\033[LL\033[LL\033[LL'
	glass '3456789|'
	modes 'on 2-line cursor@0,7'
}
check a_split_row_is_one_row

stacked_controllers_are_one_screen() {
	use "$@"
	sleep 5
	put '\033[LCé\n\n\né'
	glass "$(dots é)|||$(dots é)|"
	modes 'on 2-line cursor@3,1'
	put '\033[Ly0;\033[LR'
	glass " $(dots é)||| $(dots é)|"
	modes 'on 2-line cursor@0,2'
}
check stacked_controllers_are_one_screen rw1063-i2c,addr2=0x3d,display_height=4 chips=2
check stacked_controllers_are_one_screen rw1063-gpio,display_width=40,display_height=4,pin_en2=23 \
	columns=40 chips=2 e2=23
check stacked_controllers_are_one_screen rw1063-pcf8574,addr=0x26,addr2=0x27,display_height=4 \
	address=0x26 chips=2
