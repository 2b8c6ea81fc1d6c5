# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Every overlay and parameter, and every state that a module can start in.

# fills COLUMNS ROWS LINE [WORD...]: a page in which every cell is different from its neighbours.
fills() {
	columns=$1 rows=$2
	shift 2
	use "$@"
	file_is "$LCD/columns" "$columns"
	file_is "$LCD/rows" "$rows"

	letters=ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789
	page=$(awk -v c="$columns" -v r="$rows" -v s="$letters$letters" \
		'BEGIN { for (i = 0; i < r; i++) printf "%s|", substr(s, i * 2 + 1, c) }')
	put "$(echo "${page%|}" | tr '|' '\n')"
	glass "$page"
	counted inputs 0
}

for bus in i2c1 i2c3; do
	check fills 20 2 mc22005a6w,$bus
	check fills 16 2 mc21605c6w,$bus
	check fills 16 4 wh1604a2,$bus
	check fills 16 2 rw1063-pcf8574,$bus
	check fills 16 2 st7032,$bus
	check fills 16 2 aip31068,$bus
	check fills 16 2 rw1063-mcp23008,$bus
	check fills 16 2 us2066,$bus
done
check fills 8 2 mc20805a12w
check fills 8 2 mc20805a12w,bus8 bus=parallel8
check fills 20 4 mc42005b6w
check fills 20 4 mc42005b6w,bus8,pin_rw=16 bus=parallel8 rw=16
check fills 16 2 rw1063-i2c,addr=0x3f address=0x3f
check fills 16 2 rw1063-gpio
check fills 16 2 ws0010
check fills 16 2 ws0010,bus8 bus=parallel8
check fills 16 2 mcp23008-gpio
check fills 16 2 adafruit-lcd-plate
check fills 16 2 us2066,addr=0x3d,sequential,supply_5v address=0x3d sequential supply_5v
check fills 20 4 us2066,display_width=20,display_height=4 columns=20 rows=4
check fills 16 4 us2066,display_height=4 rows=4
check fills 16 2 rw1063-mcp23008 adapter=smbus
check fills 16 2 rw1063-mcp23008,i2c3 adapter=smbus-byte
check fills 16 4 rw1063-mcp23008,addr2=0x21,display_height=4 chips=2
check fills 40 4 rw1063-mcp23008,display_width=40,display_height=4,pin_en2=0 \
	columns=40 chips=2 enables=2
check fills 16 2 expander
check fills 16 2 rw1063-i2c,i2c-path=/lcdsim-i2c3
check fills 16 2 rw1063-spi
check fills 16 2 rw1063-spi,speed=50000000,pin_rs=25 rs=25
check fills 16 2 rw1063-spi,speed=100000,osc_hz=210000 part=rw1063-210k
check fills 20 4 rw1063-pcf8574,addr=0x3f,display_width=20,display_height=4 \
	address=0x3f columns=20 rows=4
check fills 16 2 \
	rw1063-pcf8574,pin_rs=7,pin_rw=6,pin_en=5,pin_bl=4,pin_d4=3,pin_d5=2,pin_d6=1,pin_d7=0 mirrored
check fills 16 2 rw1063-gpio,pin_d4=2,pin_d5=3,pin_d6=4,pin_d7=7,pin_en=8,pin_rs=9 \
	d4=2 d5=3 d6=4 d7=7 e=8 rs=9
check fills 16 2 rw1063-gpio,bus8,pin_d0=2,pin_d1=3,pin_d2=4,pin_d3=7,pin_d7=8 \
	bus=parallel8 d0=2 d1=3 d2=4 d3=7 d7=8

# Clocks: behind a mux, not stated, very slow; and a part too slow for any framing.
check fills 16 2 mc21605c6w,i2c0
check fills 16 2 mc21605c6w,i2c4
check fills 20 2 mc22005a6w,i2c6
check fills 16 2 rw1063-i2c,i2c3,osc_hz=100000 osc_hz=70400

# Clocks as far from nominal as a Pi's go, with parts that the nominal clock only just suits.
check fills 16 2 rw1063-i2c,osc_hz=161000 osc_hz=113300 clock_percent=103
check fills 16 2 rw1063-pcf8574,i2c3,osc_hz=246000 osc_hz=173200 clock_percent=103
check fills 16 2 mc21605c6w,i2c3 clock_percent=62
check fills 16 2 rw1063-pcf8574,i2c4
check fills 16 2 rw1063-pcf8574,i2c6

# Adapters with limits.
check fills 16 2 rw1063-pcf8574,i2c3 max_len=3
check fills 16 2 rw1063-pcf8574 adapter=smbus
check fills 16 2 rw1063-pcf8574,i2c3 adapter=smbus-byte
check fills 16 4 wh1604a2 max_len=2
check fills 16 4 wh1604a2,i2c3 max_len=7
check fills 16 4 wh1604a2 adapter=smbus
check fills 16 4 wh1604a2,i2c3 adapter=smbus
check fills 16 2 mc21605c6w,i2c3 adapter=smbus-byte

# Shapes.
check fills 8 1 rw1063-gpio,display_width=8,display_height=1 columns=8 rows=1
check fills 16 1 rw1063-gpio,display_height=1 rows=1
check fills 16 1 rw1063-gpio,display_height=1,split_row rows=1 split
check fills 24 2 rw1063-i2c,display_width=24 columns=24
check fills 40 2 rw1063-spi,display_width=40 columns=40
check fills 80 1 rw1063-i2c,display_width=80,display_height=1 columns=80 rows=1
check fills 40 4 rw1063-gpio,display_width=40,display_height=4,pin_en2=23 \
	columns=40 chips=2 e2=23
check fills 20 4 mc22005a6w,addr=0x3e,addr2=0x3f,display_height=4 address=0x3e chips=2
check fills 16 6 rw1063-i2c,addr2=0x3d,addr3=0x3e,display_height=6 chips=3
check fills 20 16 rw1063-i2c,addr2=0x3d,addr3=0x3e,addr4=0x3f,display_width=20,display_height=16 \
	chips=4 columns=20 rows=4

check fills 40 4 rw1063-pcf8574,display_width=40,display_height=4,pin_en2=1 \
	columns=40 chips=2 enables=2
check fills 16 8 rw1063-pcf8574,addr=0x24,addr2=0x25,addr3=0x26,addr4=0x27,display_height=8 \
	address=0x24 chips=4

# Programs that were written for the stock overlays read the size there.
the_size_is_where_the_stock_overlay_has_it() {
	use "$1,display_width=12,display_height=1" columns=12 rows=1
	node=/sys/devices/platform/auxdisplay/of_node
	same "the size" "$(cat $node/display-width-chars $node/display-height-chars | xxd -p)" \
		0000000c00000001
}
for line in mc22005a6w mc21605c6w wh1604a2 mc20805a12w mc42005b6w rw1063-i2c rw1063-gpio \
	rw1063-spi rw1063-pcf8574 rw1063-mcp23008 st7032 aip31068 ws0010 us2066 adafruit-lcd-plate; do
	check the_size_is_where_the_stock_overlay_has_it $line
done

# starts_from LINE WORD...: the words leave the module as an earlier boot might have.
starts_from() {
	line=$1
	shift
	case $line in
	*bus8) wire "$line" bus=parallel8 ;;
	*) wire "$line" ;;
	esac
	sim warm "$@" zero
	attach "$line"
	put 'ab\ncd'
	glass 'ab|cd|'
	modes 'on 2-line'
}

check starts_from rw1063-gpio scramble unready
for half in 0x00 0x20 0x30 0x140; do
	check starts_from rw1063-gpio instruction=0x28 pulse=$half scramble
done
check starts_from rw1063-gpio,bus8 instruction=0x28 pulse=0 scramble
check starts_from st7032 scramble
check starts_from us2066 scramble
check starts_from ws0010 instruction=0x28 scramble
check starts_from ws0010 instruction=0x28 pulse=0x80 scramble

the_cameras_bus_can_be_chosen() {
	use rw1063-pcf8574,i2c_csi_dsi
	contains "the device" "$(readlink -f "$LCD/device")" lcdsim-i2c3
}
check the_cameras_bus_can_be_chosen

# needs_no_device_tree OVERLAY ADDRESS GLASS [MODULE-PARAMETERS [WORD...]]
needs_no_device_tree() {
	name=$1 address=$2 shown=$3
	unload_driver
	# shellcheck disable=SC2086 # a word for each parameter
	modprobe rw1063 ${4:-}
	shift $(($# < 4 ? 3 : 4))
	wire "$name" "$@"
	adapter=/sys/bus/i2c/devices/i2c-1
	echo "$name $address" >$adapter/new_device
	trap 'echo $address >$adapter/delete_device; unload_driver; load_driver' EXIT
	coldplug
	load_driver
	find_binding
	unbind
	bind
	put '1Ж\n2ä\n3ä'
	glass "$shown"
	rm -f /boot/firmware/config.txt
	exits 0 lcdctl doctor
	echo "$address" >$adapter/delete_device
	trap 'unload_driver; load_driver' EXIT
}
check needs_no_device_tree rw1063-pcf8574 0x27 '1Ж|2ä|3ä||' 'columns=20 rows=4 rom=a02' \
	columns=20 rows=4 rom=a02
check needs_no_device_tree rw1063-pcf8574 0x27 '1Ж|2ä|3ä||' \
	'rows=4 controller=ws0010 rom=cyrillic' rows=4 part=ws0010 long_lines

# The glass must be the same as with the overlay, so the name also gives the size and the ROM.
an_i2c_overlays_name_is_enough() {
	use "$1"
	address=0x$(basename "$(readlink -f "$LCD/device")" | cut -c 5-)
	text='1Ж345678901234567890\n2ä\n3\n4'
	put "$text"
	shown=$(cat "$SIM/glass")
	unload

	unload_driver
	wire "$1"
	adapter=/sys/bus/i2c/devices/i2c-1
	echo "$1 $address" >$adapter/new_device
	trap 'echo $address >$adapter/delete_device; load_driver' EXIT
	coldplug
	put "$text"
	glass "$shown"
	rm -f /boot/firmware/config.txt
	exits 0 lcdctl doctor
	echo "$address" >$adapter/delete_device
	trap load_driver EXIT
}
# The manual excepts the plate.
for name in $(echo "${OVERLAY_NAMES:?}" | tr , ' '); do
	hardware "$name"
	case $HARDWARE in
	bus=parallel* | bus=spi* | bus=plate*) ;;
	*) check an_i2c_overlays_name_is_enough "$name" ;;
	esac
done

greets_and_takes_leave() {
	use mc22005a6w
	glass "$(printf '%.20s' "Linux-$(uname -r)")||"
	echo Hi >/dev/lcd
	usleep 50000
	glass 'Hi||'
	unload
	glass 'LCD driver unloaded.||'
}
check greets_and_takes_leave

the_compatible_sets_the_defaults() {
	wire wh1604a2
	attach wh1604a2
	put 'Ж'
	glass 'Ж||||'
	unload
	wire mc21605c6w
	attach mc21605c6w,i2c3
	put 'slow part'
	glass 'slow part||'
}
check the_compatible_sets_the_defaults

# Bursts are safe only at 100 kHz: a page of 40 is then 48 bytes, and not 85.
learns_the_clock_behind_a_mux() {
	use mc22005a6w,i2c0
	put '\f'
	sim zero
	put 'ABCDEFGHIJKLMNOPQRST\nabcdefghijklmnopqrst'
	counted wire_ns 4000000 4400000
}
check learns_the_clock_behind_a_mux

# is_refused LINE PART...
is_refused() {
	wire "$1"
	complains "$@"
	[ ! -e /dev/lcd ] || fail "there is a /dev/lcd"
}

check is_refused rw1063-i2c,display_height=0 'no size'
check is_refused rw1063-i2c,display_width=41 '41x2' '80 cells'
check is_refused rw1063-gpio,display_width=40,display_height=4 '40x4' 'add a controller'
check is_refused rw1063-i2c,display_width=8,display_height=5 '8x5'
check is_refused rw1063-i2c,display_width=0x80000000 '80 cells'
check is_refused rw1063-i2c,addr2=0x3d,display_height=3 '3 rows' '2 controllers'
check is_refused rw1063-i2c,split_row split-row 16x2
check is_refused spoilt,three_lines 'data-gpios has 3' 'give 4'
check is_refused rw1063-gpio,pin_rs=21 rs-gpios free
check is_refused rw1063-gpio,readable 'needs rw-gpios'
check is_refused rw1063-i2c,addr2=0x3c 'cannot claim 0x3c'
check is_refused rw1063-i2c,addr=0x27 0x27 rw1063-pcf8574
check is_refused rw1063-i2c,i2c5 '1000000 Hz' 400000
check is_refused rw1063-i2c,rom=klingon klingon cyrillic
check is_refused rw1063-i2c,encoding=latin1 latin1 utf-8
check is_refused rw1063-i2c,osc_hz=540 'is 540' 'in Hz'
check is_refused rw1063-i2c,on_shutdown=off '"off"' 'message, keep or dark'
check is_refused rw1063-pcf8574,pin_bl=2 'backlight-port has port 2' free
check is_refused rw1063-pcf8574,pin_d7=8 'data-ports has port 8'
check is_refused rw1063-pcf8574,pin_en2=1,addr2=0x26,addr3=0x25 'too many'
check is_refused st7032,contrast=64 'contrast is 64' 63
check is_refused ws0010,rom=a02 'WS0010 has no ROM "a02"'
check is_refused st7032,glyph_slots=9 'glyph-slots is 9' 8
check is_refused rw1063-gpio,controller=oled '"oled"' 'hd44780, ' ws0010
check is_refused rw1063-pcf8574,controller=aip31068 'AiP31068 cannot be driven on'
check is_refused rw1063-gpio,contrast=9 'HD44780 takes at most 0'
check is_refused aip31068,rgb,rgb_addr=0x3e 'cannot claim 0x3e for the RGB light'
check is_refused us2066,rom=japanese 'US2066 has no ROM "japanese"'
check is_refused us2066,contrast=256 'contrast is 256' 255
check is_refused rw1063-mcp23008,pin_rw=7 'rw-port has port 7'
