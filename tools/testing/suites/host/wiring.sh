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
check lists dtoverlay=wh1604a2,addr=0x3e,pin_pwm=18 '4.7 Ω' '7 SA0 pin 6' '8 SA1 pin 2' \
	'16 K transistor' 'base resistor end 2 pin 12 (GPIO 18)'
check lists mc21605c6w,addr=0x3d,i2c0 '33 Ω' '1 LED+ resistor' '5 SDA shifter HV1' 'LV1 pin 27 (GPIO 0)' \
	'LV pin 1 (3.3 V)' 'J8 and J9'
check lists mc20805a12w '56 Ω' '3 NC nothing' '5 R/W pin 6' '7 DB0 nothing'
check lists mc42005b6w,bus8 '4 RS shifter 18 B1' 'shifter 2 A1 pin 38' '14 DB7 second shifter 17 B2'
check lists hd44780-lcd,pin_rs=7,pin_en2=23 'module RS pin 26 (GPIO 7)' 'E2 pin 16'
check lists mc42005b6w,pin_rw=16,readable 'No wires are listed' 'Reading the module'
check lists rw1063-gpio,pin_d4=0,pin_d5=1 'GPIO 0 and 1' wiringPi 'DB4 pin 27'
check lists rw1063-pcf8574,addr=27 'did you mean addr=0x27?'
check lists rw1063-pcf8574,pin_pwm=18 'LED resistor: 330 Ω'
check lists mc22005a6w,addr2=0x3e,display_height=4 'second module 7 SA0 pin 6' 'second module 8 SA1 pin 2'
check lists aip31068,rgb,rgb_addr=0x62 'VCC pin 2' 'SDA shifter'
check lists aip31068,rgb,rgb_addr=0x60 'VCC pin 1'
check lists us2066 'REGVDD pin 6' 'D7 pin 6' 'VDD pin 1' 'D0 pin 5' 'D1 pin 3'
check lists us2066,supply_5v 'REGVDD pin 2' 'D0 shifter'
check lists aip31068,rgb 'VCC pin 2' 'SDA shifter'
check lists rw1063-spi,controller=st7032 'VDD pin 1' 'CSB pin 24' 'SCLK pin 23' 'SID pin 19'

# The lines that lcdctl refuses are for the suite setup-lines to judge.
every_circuit_can_be_built() {
	tree_with "$1"
	circuits=0
	for line in "$1" $(awk -v overlay="$1" -v seed="$SEED" -v count=50 -v bad=0 \
		-f "$TESTING/helpers/lines.awk" "$OUT/overlays/$1.parameters"); do
		lcdctl wiring "$line" >"$SCRATCH/circuit" || { same "the status for $line" $? 2 && continue; }
		awk -f "$TESTING/helpers/netlist.awk" "$SCRATCH/circuit" >&2 || fail "that is for $line"
		circuits=$((circuits + 1))
	done
	within "the number of circuits" $circuits 10 51
}
for overlay in $(overlay_names); do
	check every_circuit_can_be_built "$overlay"
done

# the_checker_finds LINE SED-SCRIPT FAULT: in a circuit that has been spoilt.
the_checker_finds() {
	lcdctl wiring "$1" | sed "$2" >"$SCRATCH/circuit"
	exits 1 awk -f "$TESTING/helpers/netlist.awk" "$SCRATCH/circuit"
	contains "the faults" "$OUTPUT" "$3"
}
check the_checker_finds rw1063-gpio '/R.W/s/pin 6.*/pin 36 (GPIO 16)/' '5 V can reach pin 31'
check the_checker_finds rw1063-pcf8574 '/SDA/s/shifter HV1/pin 3 (GPIO 2)/' '5 V can reach pin 3'
check the_checker_finds mc22005a6w,pin_bl=12 's/base resistor end 1/pin 32 (GPIO 12)/' 'base has no resistor'
check the_checker_finds st7032,i2c0 '/SCL pull-up/d' 'SCL has no pull-up'
check the_checker_finds mc42005b6w 's/pin 40 (GPIO 21)/pin 38 (GPIO 20)/' 'is for both'
check the_checker_finds mc42005b6w '/19 OE/d' 'OE is loose'
check the_checker_finds ws0010,bus8 '/second shifter:/d' 'not among the parts'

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

# refuses_the_line LINE PART...
refuses_the_line() {
	exits 2 lcdctl wiring "$1"
	shift
	contains "the error" "$OUTPUT" "$@"
}
check refuses_the_line 1602 rw1063-pcf8574
check refuses_the_line wh1604,addr=0x3d dtoverlay=wh1604a2,addr=0x3d
check refuses_the_line rw1063-gpio,pin_rs=x 'not a number'
check refuses_the_line rw1063-gpio,pin_rs=38 pin_rs=20
check refuses_the_line rw1063-pcf8574,addr=3f 'did you mean addr=0x3f?'
check refuses_the_line rw1063-pcf8574,display_width=20x4 dtoverlay=rw1063-pcf8574,display_width=20,display_height=4
check refuses_the_line st7032,light_timeout=30s,supply_5v=ON,adr=3e dtoverlay=st7032,light_timeout=30,supply_5v=on,addr=0x3e
check refuses_the_line st7032,rom=A02 'japanese, cyrillic' 'did you mean rom=a02?'
check refuses_the_line st7032,encoding=utf8 'utf-8 or raw'
check refuses_the_line st7032,on_shutdown=off 'message, keep or dark'
check refuses_the_line st7032,display_width=200 'from 1 to 80'
check refuses_the_line aip31068,addr=0x7c '0x3c to 0x3f' addr=0x3e
check refuses_the_line rw1063-pcf8574,pin_rs=9 'from 0 to 7'
check refuses_the_line ws0010,rom=a02 'japanese, cyrillic or european'
check refuses_the_line rw1063-gpio,bus8=False 'is on to the firmware' bus8=false
check refuses_the_line rw1063-gpio,screensaver=No 'is on to the firmware' screensaver=no
check refuses_the_line rw1063-gpio,pin_rs=21 'E needs GPIO 21' 'taken by RS'
check refuses_the_line rw1063-spi,pin_rs=10 "display's SPI bus"
check refuses_the_line mc22005a6w,pin_bl=2 "display's I2C bus"
check refuses_the_line mc22005a6w,addr=0x27 '0x3c to 0x3f' backpack
