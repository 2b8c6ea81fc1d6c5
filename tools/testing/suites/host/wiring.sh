# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# lcdctl wiring, against the manual, the overlays and the datasheets.

# shellcheck source=tools/testing/helpers/programs.sh
. "$TESTING/helpers/programs.sh"
# shellcheck source=tools/testing/helpers/tree.sh
. "$TESTING/helpers/tree.sh"

the_manual_is_up_to_date() {
	cp -R "$TOP/Documentation" "$SCRATCH"
	rm "$SCRATCH"/Documentation/wiring/*
	exits 0 "$TOP/tools/diagrams/update.sh" lcdctl "$SCRATCH/Documentation"
	diff -r "$TOP/Documentation" "$SCRATCH/Documentation" >&2 || fail "run make wiring"
}
check the_manual_is_up_to_date

# lists LINE PART...: with each run of spaces as one, and "#" after each line.
lists() {
	exits 0 lcdctl wiring "$1"
	shift
	contains "the list" "$(echo "$OUTPUT" | sed 's/  */ /g; s/$/#/' | tr -d '\n')" "$@"
}
check lists mc22005a6w '47 Ω' '3 V0 potentiometer' '7 SA0 pin 6' '12 CSB pin 6' '13 SDA pin 3' \
	'14 SCL pin 5' '15 A resistor' '16 K pin 6'
check lists dtoverlay=wh1604a2,addr=0x3e,pin_pwm=18 '3.9 Ω' '7 SA0 pin 6' '8 SA1 pin 2' \
	'16 K transistor' 'base pin 12 (GPIO 18)'
check lists mc21605c6w,addr=0x3d,i2c0 '33 Ω' '1 LED+ resistor' '5 SDA shifter HV1' 'LV1 pin 27 (GPIO 0)' \
	'LV pin 1 (3.3 V)' 'J8 and J9'
check lists mc20805a12w '56 Ω' '3 NC nothing' '5 R/W pin 6' '7 DB0 nothing'
check lists mc42005b6w,bus8 '4 RS shifter 18 B1' 'shifter 2 A1 pin 38' '14 DB7 second shifter 17 B2'
check lists hd44780-lcd,pin_rs=7,pin_rw=16,pin_en2=23 'module RS pin 26 (GPIO 7)' 'E2 pin 16' 74LVC4245
check lists us2066 'REGVDD pin 6' 'D7 pin 6' 'VDD pin 1' 'D0 pin 5' 'D1 pin 3'
check lists us2066,supply_5v 'REGVDD pin 2' 'D0 shifter'
check lists aip31068,rgb 'VCC pin 2' 'SDA shifter'
check lists rw1063-spi,controller=st7032 'VDD pin 1' 'CSB pin 24' 'SCLK pin 23' 'SID pin 19'

every_overlay_has_a_list() {
	for overlay in $(overlay_names); do
		lists "$overlay" 'Switch the Pi off'
	done
}
check every_overlay_has_a_list

# has_the_overlays_pins OVERLAY[,PARAMETER] PROPERTY...: those are in the order of the module's pins.
has_the_overlays_pins() {
	tree_with "$1"
	# An overlay with parameters has lost its labels.
	node=$(fdtget -d /character-lcd "$SCRATCH/tree.dtb" /__symbols__ lcd)
	exits 0 lcdctl wiring "$1"
	shift
	same "the GPIOs" "$(echo "$OUTPUT" | sed -n '/CSB\|SCLK\|SID/!s/.*(GPIO \(.*\))$/\1/p')" \
		"$(for property; do fdtget "$SCRATCH/tree.dtb" "$node" "$property"; done |
			awk '{ for (i = 2; i <= NF; i += 3) print $i }')"
}
for line in rw1063-gpio rw1063-gpio,bus8 ws0010 mc20805a12w mc42005b6w; do
	check has_the_overlays_pins $line rs-gpios enable-gpios data-gpios
done
check has_the_overlays_pins rw1063-spi rs-gpios

# refuses_the_line LINE PART
refuses_the_line() {
	exits 2 lcdctl wiring "$1"
	contains "the error" "$OUTPUT" "$2"
}
check refuses_the_line 1602 rw1063-pcf8574
check refuses_the_line rw1063-gpio,pin_rs=x 'give a number'
check refuses_the_line rw1063-gpio,pin_rs=38 pin_rs=20
