# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Faults, and recovery from them with no help from the writer.

# Text, both kinds of glyph, a shift and a cursor.
set_scene() {
	put '\033[LG01f11111f;\033[LRab\000\né\033[LC\033[L+'
	SCENE=" ab{1f11111f00000000}| $(dots é)|"
	IFS= read -r SCENE_MODES <"$SIM/modes"
	contains "the modes" "$SCENE_MODES" cursor@1,2
	scene_is_shown
}

scene_is_shown() {
	file_is "$LCD/state" ok
	glass "$SCENE"
	modes "$SCENE_MODES"
}

# heals FAULT...: each of them spoils the scene, and is repaired in 5 s.
heals() {
	for fault; do
		sim "$fault"
		echo "after $fault"
		! (scene_is_shown) 2>/dev/null || fail "it did no harm"
		refreshing 5
		scene_is_shown
		# Until the repair, the controller may take good bytes for other instructions.
		case $fault in brownout | instruction=0x30) excuse address ;; esac
	done
	refreshing 5
	scene_is_shown
}

heals_silent_faults() {
	use "$@"
	set_scene
	heals brownout scramble instruction=0x18 instruction=0x08 instruction=0x0f instruction=0x01 \
		instruction=0x30 flip_ddram=0x01 flip_ddram=0x27 flip_cgram=1 flip_cgram=58
	file_is "$LCD/errors" 0
}
check heals_silent_faults mc22005a6w
check heals_silent_faults rw1063-gpio
check heals_silent_faults rw1063-gpio,bus8 bus=parallel8
check heals_silent_faults rw1063-gpio,pin_rw=16,readable rw=16
check heals_silent_faults rw1063-spi
check heals_silent_faults rw1063-pcf8574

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
		# Out of step, two nibbles make a Clear or an address that nobody sent.
		excuse busy after_flag address
	done
	refreshing 5
}
check heals_a_slipped_nibble rw1063-gpio
check heals_a_slipped_nibble rw1063-gpio,bus8 bus=parallel8
check heals_a_slipped_nibble rw1063-gpio,pin_rw=16,readable rw=16
check heals_a_slipped_nibble rw1063-pcf8574

a_refresh_cannot_be_seen() {
	use "$@"
	put 'àáâãèéêë\ntext'
	sim zero
	refreshing 20
	counted ops 100 1000
	counted changes 0
	counted clears 0
	counted cursor_switches 0
}
check a_refresh_cannot_be_seen mc22005a6w
check a_refresh_cannot_be_seen mc42005b6w
check a_refresh_cannot_be_seen mc20805a12w,bus8 bus=parallel8
check a_refresh_cannot_be_seen rw1063-gpio,display_height=1 rows=1
check a_refresh_cannot_be_seen rw1063-pcf8574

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

survives_an_error_at_every_byte() {
	use "$@"
	for byte in $(seq 1 "$(is_fast_kernel && echo 40 || echo 12)"); do
		put '\033[LI'
		sim nak_at="$byte"
		send "\\033[LG0$(printf %02x $((byte % 32)))11111f11111111;\\033[LRab\\000\\nabcdefghijklmnopqrst"
		usleep 20000
		sim nak_at=0
		sleep 1
		glass " ab{$(printf %02x $((byte % 32)))11111f11111111}| abcdefghijklmnopqrs|"
		file_is "$LCD/state" ok
	done
	within errors "$(cat "$LCD/errors")" 12 40
}
check survives_an_error_at_every_byte mc22005a6w
check survives_an_error_at_every_byte mc22005a6w,i2c3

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
	! flush 2>/dev/null || fail "sync succeeded"

	send '\f\033[LRab\000\né'
	sleep 120
	file_is "$LCD/state" offline
	within errors "$(cat "$LCD/errors")" 2 1000

	lcdtest poll "$LCD/state" 9000 >/tmp/announced &
	sysfs refresh_interval 0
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
	if [ "$1" = rw1063-pcf8574 ]; then
		counted broken_rs_hold 1
		counted broken 1
		excuse rs_hold
	fi
}
check comes_back_after_minutes_unplugged mc22005a6w
check comes_back_after_minutes_unplugged rw1063-pcf8574

one_offline_does_not_stop_the_others() {
	use rw1063-i2c,addr2=0x3d,addr3=0x3e,display_height=6 chips=3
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
check one_offline_does_not_stop_the_others
