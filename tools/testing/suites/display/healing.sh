# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Faults that give no error, and their repair with no help from the writer.

# shellcheck source=tools/testing/helpers/scene.sh
. "$TESTS/helpers/scene.sh"

# heals FAULT...: each of them spoils the scene, and is repaired in 5 s.
heals() {
	for fault; do
		sim "$fault"
		echo "after $fault"
		! (scene_is_shown) 2>/dev/null || fail "it did no harm"
		refreshing 5
		scene_is_shown
		# Until the repair, the controller may take good bytes for other instructions.
		case $fault in brownout | instruction=0x30) allow_violation address ;; esac
		# The fault itself is a Function Set with the display on.
		[ "$fault" != instruction=0x30 ] || allow_violation function_while_on
		# In 8-bit mode it is busy with one nibble when the other comes. A backpack that
		# has lost power has raised E and RS, and the next byte lowers both at once.
		# An MCP23008 spreads that burst over its registers, and makes outputs of both at once.
		case $fault,$HARDWARE in
		brownout,bus=parallel4* | instruction=0x30,bus=parallel4*) allow_violation busy ;;
		brownout,bus=backpack*) allow_violation rs_hold ;;
		brownout,bus=mcp23008*) allow_violation rs_setup shifter ;;
		esac
	done
	refreshing 5
	scene_is_shown
}

heals_silent_faults() {
	use "$@"
	set_scene
	# The scene's leftmost cell, which the OLEDs do not shift; and its drawn letter.
	case $* in *ws0010* | us2066) cell=0x00 ;; *) cell=0x27 ;; esac
	case $* in *st7032*) letter=42 ;; *) letter=58 ;; esac
	heals brownout scramble instruction=0x18 instruction=0x08 instruction=0x0f instruction=0x01 \
		instruction=0x30 flip_ddram=0x01 flip_ddram=$cell flip_cgram=1 flip_cgram=$letter
	file_is "$LCD/errors" 0
}
check heals_silent_faults mc22005a6w
check heals_silent_faults rw1063-gpio
check heals_silent_faults rw1063-gpio,bus8 bus=parallel8
check heals_silent_faults rw1063-gpio,pin_rw=16,readable rw=16
check heals_silent_faults rw1063-spi
check heals_silent_faults rw1063-pcf8574
check heals_silent_faults rw1063-mcp23008
check heals_silent_faults mcp23008-gpio
check heals_silent_faults adafruit-lcd-plate
check heals_silent_faults plate-gpio
check heals_silent_faults us2066
check heals_silent_faults st7032
check heals_silent_faults aip31068
check heals_silent_faults ws0010
check heals_silent_faults rw1063-gpio,controller=st7032 part=st7032

# The redraw that follows the fault is what gets garbled.
heals_a_slipped_nibble() {
	use "$@"
	set_scene
	for fault in drop_at=1 drop_at=4 pulse=0x00 pulse=0x20 pulse=0x30 pulse=0x80 pulse=0x140 \
		instruction=0x28 'instruction=0x28 pulse=0'; do
		sim "$fault"
		put '\033[Hxyz'
		put '\033[Hab\000\033[Lx1y1;'
		refreshing 5
		echo "after $fault"
		scene_is_shown
		# Out of step, two nibbles make a Clear, an address or a mode that nobody sent.
		allow_violation busy after_flag address function_while_on font_table
	done
	refreshing 5
}
check heals_a_slipped_nibble rw1063-gpio
check heals_a_slipped_nibble rw1063-gpio,bus8 bus=parallel8
check heals_a_slipped_nibble rw1063-gpio,pin_rw=16,readable rw=16
check heals_a_slipped_nibble rw1063-pcf8574
check heals_a_slipped_nibble rw1063-mcp23008
check heals_a_slipped_nibble mcp23008-gpio
check heals_a_slipped_nibble adafruit-lcd-plate
check heals_a_slipped_nibble ws0010
check heals_a_slipped_nibble rw1063-pcf8574,controller=ws0010 part=ws0010 long_lines

# Until the refresh, each burst runs through all its registers.
heals_an_mcp23008_that_is_written_to_after_a_brownout() {
	use rw1063-mcp23008
	set_scene
	for text in x xyz 'a longer one'; do
		sim brownout
		put "\\033[H$text"
		put '\033[Hab\000\033[Lk\033[Lx1y1;'
		refreshing 5
		scene_is_shown
		# The stray bytes reach the ports at any moment, and also change their directions.
		allow_violation busy rs_setup rs_hold data_hold shifter
	done
	refreshing 5
}
check heals_an_mcp23008_that_is_written_to_after_a_brownout

a_refresh_cannot_be_seen() {
	use "$@"
	put 'āăąćĉċčď\ntext\033[L+'
	sim zero
	refreshing 20
	counted ops 100 1000
	counted changes 0
	counted clears 0
	counted cursor_switches 0
	counted light_switches 0
}
check a_refresh_cannot_be_seen mc22005a6w
check a_refresh_cannot_be_seen mc42005b6w
check a_refresh_cannot_be_seen mc20805a12w,bus8 bus=parallel8
check a_refresh_cannot_be_seen rw1063-gpio,display_height=1 rows=1
for line in rw1063-pcf8574 rw1063-mcp23008 mcp23008-gpio adafruit-lcd-plate st7032 aip31068 \
	us2066; do
	check a_refresh_cannot_be_seen $line
done

# Row 3 ends the first line of memory, and the scramble leaves the counter in CGRAM.
a_simple_address_counter_is_enough() {
	use "$@" columns=20 rows=4 simple_counter
	page="1234567890123456789$(dots é)|2|3234567890123456789x|4|"
	put '1234567890123456789é\n2\n3234567890123456789x\n4'
	glass "$page"
	sim zero
	refreshing 10
	counted changes 0
	sim scramble
	refreshing 5
	glass "$page"

	# The update after one that ends in the last cell starts in the first.
	put '\033[Lx19y3;y'
	put '\033[Ha'
	glass "a234567890123456789$(dots é)|2|3234567890123456789x|4                  y|"

	for letter in A B C; do
		row=$(printf "$letter%.0s" $(seq 20))
		put "\\033[H$row\\n$row\\n$row\\n$row"
		glass "$row|$row|$row|$row|"
	done
}
for line in rw1063-i2c rw1063-spi rw1063-gpio rw1063-pcf8574; do
	check a_simple_address_counter_is_enough $line,display_width=20,display_height=4
done

a_refresh_takes_under_half_a_percent_of_the_bus() {
	use wh1604a2
	put 'àáâãèéêë'
	sim zero
	refreshing 60
	counted wire_ns 1 300000000
}
check a_refresh_takes_under_half_a_percent_of_the_bus

the_refresh_interval_can_be_set() {
	use mc22005a6w
	put 'a'
	sim brownout zero
	sleep 60
	counted transfers 0
	sysfs refresh_interval 1
	sleep 1
	glass 'a||'
}
check the_refresh_interval_can_be_set

a_shift_never_reveals_what_a_refresh_skipped() {
	use rw1063-pcf8574
	put 'a'
	sim flip_ddram=0x27
	refreshing 5
	put '\033[LR'
	glass ' a||'
}
check a_shift_never_reveals_what_a_refresh_skipped
