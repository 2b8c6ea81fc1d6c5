# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The programs, with several displays.

# shellcheck source=tools/testing/helpers/dialogue.sh
. "$TESTS/helpers/dialogue.sh"

# boot_with LINE...: as if the Pi had started with these.
boot_with() {
	fresh_pi "$(printf 'dtoverlay=%s\\n' "$@")"
	for line; do
		load "$line"
	done
}

# The lines are those of the manual.
three_displays() {
	wire mc22005a6w
	on 1 wire wh1604a2 address=0x3d
	on 2 wire mc42005b6w
	boot_with mc22005a6w wh1604a2,unit=1,addr=0x3d mc42005b6w,unit=2
}

the_programs_take_a_unit() {
	three_displays
	lcdctl show zero
	lcdctl show --unit 1 --align right one
	lcdterm --unit 2 -- stty size
	glass 'zero||'
	on 1 glass '             one||||'
	on 2 soon glass '4 20||||'
	contains "the status" "$(lcdctl status --unit 1)" 16x4 one
	lcdctl clear --unit 1
	on 1 glass '||||'
	glass 'zero||'

	contains "the wires" "$(lcdctl wiring --unit 1)" 'at 0x3d'
	contains "the wires" "$(lcdctl wiring --unit 2)" DB4
	lacks "the wires" "$(lcdctl wiring)" 0x3d
	exits 3 lcdctl show --unit 3 x
	contains "the message" "$OUTPUT" lcd3 'doctor --unit 3'
	for command in 'lcdctl clear --unit 8' 'lcdctl clear --unit one' 'lcdterm --unit -1 -- true'; do
		# shellcheck disable=SC2086 # several words
		exits 2 $command
		contains "the message" "$OUTPUT" --unit '0 to 7'
	done
}
check the_programs_take_a_unit

the_doctor_checks_them_all() {
	three_displays
	exits 0 lcdctl doctor
	contains "the report" "$OUTPUT" 'write to /dev/lcd1' 'write to /dev/lcd2' 20x2 16x4 20x4
	on 1 sim unplug
	sleep 6
	exits 1 lcdctl doctor --probe
	contains "the report" "$OUTPUT" 'stopped answering' 'write to /dev/lcd2'
	lacks "the report" "$OUTPUT" 'wrong address'
	exits 0 lcdctl doctor --unit 2
	lacks "the report" "$OUTPUT" lcd1
}
check the_doctor_checks_them_all

# the_doctor_finds_a_clash LINE LINE PART
the_doctor_finds_a_clash() {
	fresh_pi "dtoverlay=$1\\ndtoverlay=$2\\n"
	exits 1 lcdctl doctor
	contains "the diagnosis" "$OUTPUT" "$3"
}
check the_doctor_finds_a_clash mc22005a6w wh1604a2,unit=1 '0x3c is taken by /dev/lcd1 (line 2'
check the_doctor_finds_a_clash rw1063-gpio mc22005a6w,unit=1,pin_bl=21 'GPIO 21'
check the_doctor_finds_a_clash rw1063-gpio,pin_rs=2 st7032,unit=1 'GPIO 2'
check the_doctor_finds_a_clash aip31068,rgb aip31068,rgb,addr=0x3f,unit=1 '0x62 is taken'
check the_doctor_finds_a_clash rw1063-spi rw1063-spi,unit=1,pin_rs=23 'chip select 0 is taken by /dev/lcd1'
check the_doctor_finds_a_clash mc22005a6w,unit=1 rw1063-gpio,unit=1 'a number of its own'
check the_doctor_finds_a_clash mc22005a6w rw1063-gpio 'unit=1'

# The second backpack is found though the first is on the same bus.
setup_adds_a_display_when_run_again() {
	fresh_pi
	wire rw1063-pcf8574
	answers 0 '1 1 16x2 y 1 y'
	on 1 wire rw1063-pcf8574 address=0x26 columns=20 rows=4
	answers 0 '9 1 1 20x4 y 1 y'
	contains "the dialogue" "$OUTPUT" 'add a further display' 'echo Hello > /dev/lcd1'
	second=$NEW,addr=0x26,display_width=20,display_height=4,unit=1
	config_is "dtparam=audio=on\\n$NEW\\n$END_SCOPE$second\\n$END_SCOPE"
	on 1 put second
	on 1 glass 'second||||'
	says_hello

	answers 0 '' --unit 1 --yes "${second#*=},rom=a02"
	file_is "${LCD}1/rom" a02
	glass 'Hello||'
	answers 0 '' --yes rw1063-pcf8574,rom=a02
	config_is "dtparam=audio=on\\n$NEW,rom=a02\\n$END_SCOPE$second,rom=a02\\n$END_SCOPE"
}
check setup_adds_a_display_when_run_again

# It asks for the pins again while the chip select is the first display's.
setup_adds_a_second_display_on_spi() {
	fresh_pi
	wire rw1063-spi
	answers 0 '5 16x2 y y 1 y'
	on 1 wire rw1063-spi cs=1 rs=23
	answers 0 '5 16x2 2 23 1 2 - 2 y y 1 y' --unit 1
	contains "the dialogue" "$(echo "$OUTPUT" | tr -s ' ')" 'chip select 0 is taken by /dev/lcd ' 'CSB pin 26'
	contains "config.txt" "$(cat $CONFIG)" 'dtoverlay=rw1063-spi,pin_rs=23,cs=1,unit=1'
	on 1 put second
	on 1 glass 'second||'
	says_hello
	exits 0 lcdctl doctor
}
check setup_adds_a_second_display_on_spi

setup_does_not_guess_at_two_lines_without_numbers() {
	fresh_pi "dtoverlay=mc22005a6w\\ndtoverlay=rw1063-gpio\\n"
	exits 2 lcdctl setup --dry-run --yes st7032
	contains "the message" "$OUTPUT" 'are both for /dev/lcd'
	exits 2 lcdctl setup --dry-run --unit 2 st7032,unit=1
	contains "the message" "$OUTPUT" 'unit=1, but --unit is 2'
}
check setup_does_not_guess_at_two_lines_without_numbers

# A few good lines of each overlay, in a seeded order.
good_lines() {
	for overlay in $(echo "${OVERLAY_NAMES:?}" | tr , ' '); do
		grep -E '^(addr|cs$|pin_|rgb|i2c[13]$)' "/tests/overlays/$overlay.parameters" |
			awk -v overlay="$overlay" -v seed="${seed:?}$1" -v count=2 -v bad=0 \
				-f "$TESTS/helpers/lines.awk"
	done | awk -v seed="$seed$1" 'BEGIN { srand(seed) } { print rand(), $0 }' | sort | cut -d' ' -f2
}

# Whatever setup has saved for eight units in turn, it has kept each other's line, and all bind.
setup_saves_only_displays_that_fit_together() {
	fresh_pi ''
	without_dtoverlay
	number=0 clashes=0
	for line in $(good_lines "$1"); do
		before=$(grep -v "unit=$number\|^dtoverlay=$\|^dtparam" $CONFIG || true)
		if OUTPUT=$(lcdctl setup --unit $number --yes "$line,unit=$number" 2>&1); then
			contains "config.txt" "$(cat $CONFIG)" "$line"
			saved=$number number=$(((number + 3) % 8))
		else
			case $OUTPUT in *'taken by /dev/lcd'* | *'used by /dev/lcd'*) clashes=$((clashes + 1)) ;; esac
			saved=$number
		fi
		same "the others' lines" "$(grep -v "unit=$saved\|^dtoverlay=$\|^dtparam" $CONFIG || true)" "$before"
	done
	within "the number of clashes" $clashes 1 100

	lines=$(sed -n 's/^dtoverlay=\(.\)/\1/p' $CONFIG)
	within "the number of lines" "$(echo "$lines" | wc -l)" 3 8
	for line in $lines; do
		load "$line"
	done
	same "the displays of $lines" "$(find /sys/class/rw1063 -type l | wc -l)" "$(echo "$lines" | wc -l)"
}
check setup_saves_only_displays_that_fit_together 1
check setup_saves_only_displays_that_fit_together 2
