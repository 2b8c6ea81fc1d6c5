# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The guest's side of make bench. Documentation/performance.rst has the method.

set -eu
# shellcheck source=tools/testing/helpers/harness.sh
. "$TESTS/helpers/harness.sh"
# shellcheck source=tools/testing/bench/targets.sh
. "$TESTS/bench/targets.sh"
# shellcheck source=tools/testing/bench/floors.sh
. "$TESTS/bench/floors.sh"
# shellcheck source=tools/testing/bench/terminal.sh
. "$TESTS/bench/terminal.sh"
# shellcheck source=tools/testing/bench/several.sh
. "$TESTS/bench/several.sh"

MEGABYTE=1000000
# The other drivers would take hours over a megabyte.
SHORT_STREAM=300

# want WHAT VALUE at-most|at-least LIMIT: the verdicts are printed at the end.
want() {
	what=${unit:+$DEV: }$1
	shift
	target "$what" "$@" >>/tmp/targets
}

# note WHAT VALUE: a figure that has no target.
note() {
	is_number "$2" || fail "$1 is '$2'"
	echo "       ${unit:+$DEV: }$1: $2" >>/tmp/targets
}

# run DRIVER WORKLOAD [BYTES]: print a line, and set GLASS, WRITE, CPU and OPS.
run() {
	# shellcheck disable=SC2086 # nothing, or several words
	figures=$(lcdtest bench "$2" "$columns" "$rows" "${3:-0}" ${DIRECT:-})
	read -r GLASS WRITE CPU OPS <<-END
		$figures
	END
	printf '  %-10s %-16s %9d %9d %9d %6d\n' "$1" "$2 ${3:-}" "$GLASS" "$WRITE" "$CPU" "$OPS"
}

run_other() {
	for workload in tick marquee glyphs; do
		run "$1" $workload
		[ $workload != marquee ] || OTHER_MARQUEE=$GLASS
	done
	run "$1" stream $SHORT_STREAM
	run "$1" frame
}

# Mainline's waits are for a nominal HD44780, so that is what it gets.
run_mainline() {
	line=$1
	shift
	wire rw1063-gpio "$@" part=s6a0069 osc_hz=270000 columns="$columns" rows="$rows"
	sim warm
	unit='' load "$line,display_width=$columns,display_height=$rows"
	# On a backpack, mainline's probe drives the data lines while E and R/W are still high.
	allow_violation contention rs_hold
	DEV=/dev/lcd run_other mainline
	MAINLINE_GLASS=$GLASS MAINLINE_CPU=$CPU
	unload
}

# run_ours FLOOR-FUNCTION LINE [WORD...]
run_ours() {
	floor_function=$1
	shift
	use "$@"
	sleep 5

	run rw1063 tick
	want "$name: operations for a tick" "$OPS" at-most 3
	TICK=$GLASS
	run rw1063 same
	want "$name: operations for the same page" "$OPS" at-most 0
	run rw1063 marquee
	MARQUEE=$GLASS
	if [ "$floor_function" != execution_floor ]; then
		run rw1063 page
		page=$GLASS
		run rw1063 bytes
		want "$name: a page a byte at a time, % of one write" $((100 * GLASS / page)) at-most 150
	fi
	run rw1063 graph
	want "$name: us in write() for a graph" "$WRITE" at-most 100
	run rw1063 russian
	want "$name: us in write() for a page of Russian" "$WRITE" at-most 100
	run rw1063 russian-step
	run rw1063 glyphs
	run rw1063 stream $MEGABYTE
	run rw1063 frame
	want "$name: us in write() for a frame" "$WRITE" at-most 100

	"$floor_function" $((columns * rows))
	printf '  %-27s %9d\n' "floor of a frame" $((FLOOR / 1000))
	want "$name: us for a frame" "$GLASS" at-most $((FLOOR * PERCENT / 100000 + 300))
	unload
}

heading() {
	name=$1 columns=$2 rows=$3
	printf '\n%-29s %9s %9s %9s %6s\n' "$name" glass/us write/us CPU/us ops
}

# parallel MODULE COLUMNS ROWS WIDTH
parallel() {
	heading "$1, $4 bit" "$2" "$3"
	option=$([ "$4" = 4 ] || echo ,bus8)
	run_mainline "mainline-gpio$option" bus="parallel$4"
	run_ours execution_floor "$1$option" bus="parallel$4"
	want "$name: us of CPU for a frame" "$CPU" at-most $((MAINLINE_CPU / 4))
	want "$name: us for a step of a marquee" "$MARQUEE" at-most "$OTHER_MARQUEE"
}

# i2c MODULE COLUMNS ROWS KHZ SLOW-CLEAR-US
i2c() {
	heading "$1, $4 kHz" "$2" "$3"
	bus=$([ "$4" = 100 ] && echo 1 || echo 3)
	run_mainline "mainline-pcf8574,i2c$bus" bus=backpack address=0x27
	wire "$1"
	sim warm
	DIRECT="/dev/i2c-$bus $5"
	run_other datasheet
	DIRECT=
	one_by_one=$GLASS
	run_ours i2c_floor "$1,i2c$bus"
	want "$name: us for a frame, against one by one" "$GLASS" at-most "$one_by_one"
}

# backpack COLUMNS ROWS KHZ
backpack() {
	heading "PCF8574 $1x$2, $3 kHz" "$1" "$2"
	bus=$([ "$3" = 100 ] && echo 1 || echo 3)
	[ "$3" = 100 ] || echo "  (beyond the part's rating of 100 kHz)"
	run_mainline "mainline-pcf8574,i2c$bus" bus=backpack address=0x27

	wire rw1063-pcf8574 part=s6a0069 osc_hz=270000 columns="$1" rows="$2"
	sim warm
	DIRECT="/dev/i2c-$bus 1520 backpack"
	run_other one-by-one
	DIRECT=
	one_by_one=$GLASS

	run_ours backpack_floor "rw1063-pcf8574,i2c$bus,display_width=$1,display_height=$2" \
		columns="$1" rows="$2"
	want "$name: speed of a frame, % of mainline's" $((100 * MAINLINE_GLASS / GLASS)) at-least 150
	want "$name: us for a frame, against one by one" "$GLASS" at-most "$one_by_one"
	want "$name: us for a tick" "$TICK" at-most 1299
	want "$name: us of CPU for a frame" "$CPU" at-most $((MAINLINE_CPU / 10))
}

mcp230xx() {
	heading "MCP23008 16x2, 100 kHz" 16 2
	run_ours mcp230xx_floor rw1063-mcp23008
	heading "Adafruit's plate, 100 kHz" 16 2
	run_ours mcp230xx_floor adafruit-lcd-plate
}

# rw1063-gpio on the kernel's own drivers, which take a transfer for each change.
expanders() {
	heading "Expanders 16x2, 100 kHz" 16 2
	run_mainline mainline-pcf8574 bus=backpack address=0x27
	for line in mcp23008-gpio:mcp23008 plate-gpio:mcp23017 expander:pcf857x; do
		use "${line%:*}"
		run "${line#*:}" frame
		unload
	done
	want "$name: us for a frame on gpio-pcf857x" "$GLASS" at-most $((MAINLINE_GLASS - 1))
}

keys() {
	use adafruit-lcd-plate
	exec 3</dev/input/event0
	sim zero
	sleep 60
	count wire_ns
	want "adafruit-lcd-plate: polling the keys, millionths of the bus" $((COUNT / 60000)) at-most 10000
	exec 3<&-
	unload
}

busy_flag() {
	heading "mc42005b6w, nominal part" 20 4
	for driver in waits polls; do
		use "mc42005b6w,pin_rw=16$([ $driver = waits ] || echo ,readable)" rw=16 osc_hz=270000
		run $driver frame
		unload
	done
	# Polling has to beat the floor of the slowest part, which fixed waits cannot.
	wire mc42005b6w
	execution_floor 80
	want "$name: us for a frame with the busy flag" "$GLASS" at-most $((FLOOR / 1000))
}

# allocated PATTERN: the bytes that the kernel holds from the matching places in its code.
allocated() {
	awk -v pattern="$1" 'NR > 2 && $0 ~ pattern { bytes += $1 } END { print bytes + 0 }' \
		/proc/allocinfo
}

# The driver's own, those it makes through devm, and the charlcd core's.
OURS='rw1063|charlcd|devres'

memory() {
	use "$@"
	find_binding
	bound=$(allocated "$OURS")
	unbind
	sleep 1
	want "${1%%,*}, $name: bytes of memory" $((bound - $(allocated "$OURS"))) \
		at-most "$([ -z "${unit:-}" ] && echo 8191 || echo 10000)"
	unload
}

endurance() {
	heading "mc22005a6w, long streams" 20 2
	use mc22005a6w
	before=$(allocated "$OURS")
	run rw1063 stream $MEGABYTE
	short=$WRITE
	run rw1063 stream $((10 * MEGABYTE))
	want "10 MB against 1 MB, % of the time" $((100 * WRITE / short)) at-most 1050
	want "bytes allocated by 11 MB" $(($(allocated "$OURS") - before)) at-most 0

	sim zero
	lcdtest flood 1000
	count updates
	want "updates a second with a writer that never pauses" "$COUNT" at-least 25
	flush
	glass "$(sed 's/$/|/' "$LCD/text" | tr -d '\n')"
	unload
}

neighbours() {
	use "$@"
	lcdtest flood 1000 sync &
	want "${1%%,*}: us that another device waits for the bus" "$(lcdtest neighbour /dev/i2c-1 1000)" \
		at-most 5000
	wait $!
	unload
}

GLYPHS=àáâãèéêë

# refresh_share LIMIT TEXT LINE [WORD...]: an empty limit is no target.
refresh_share() {
	limit=$1 text=$2
	shift 2
	use "$@"
	put "$text"
	sleep 5
	sim zero
	refreshing 600
	count wire_ns
	set -- "${1%%,*}, $name: refresh, millionths of the bus" $((COUNT / 600000))
	if [ -n "$limit" ]; then want "$@" at-most "$limit"; else note "$@"; fi
	counted ops 1000 1000000
	counted longest_off_ns 0
	counted changes 0
	unload
}

load_driver
modprobe hd44780
echo "Simulated, at the slow oscillator corner; one instruction is one nanosecond."

parallel mc20805a12w 8 2 8
want "$name: us for a tick" "$TICK" at-most 99
parallel mc42005b6w 20 4 4
for khz in 100 400; do
	i2c mc22005a6w 20 2 $khz 1080
	i2c wh1604a2 16 4 $khz 1080
	i2c mc21605c6w 16 2 $khz 2814
done
heading "RW1063 16x2, SPI" 16 2
run_ours execution_floor rw1063-spi
backpack 16 2 100
backpack 20 4 100
backpack 16 2 400
backpack 20 4 400
mcp230xx
heading "ST7032 16x2, 100 kHz" 16 2
run_ours i2c_floor st7032
heading "AiP31068 16x2, 100 kHz" 16 2
run_ours i2c_floor aip31068
heading "US2066 16x2, 100 kHz" 16 2
run_ours i2c_floor us2066
heading "WS0010 16x2, 4 bit" 16 2
run_ours execution_floor ws0010
expanders
keys
busy_flag
endurance
neighbours wh1604a2
neighbours rw1063-pcf8574,display_width=20,display_height=4 columns=20 rows=4
terminal
[ -n "${unit:-}" ] || several

name=16x4
memory wh1604a2
refresh_share 5000 $GLYPHS wh1604a2
name=20x4
memory mc42005b6w
name="two of 20x2"
refresh_share 10000 $GLYPHS mc22005a6w,addr2=0x3d,display_height=4 chips=2
name="four of 20x2"
refresh_share 20000 $GLYPHS mc22005a6w,addr2=0x3d,addr3=0x3e,addr4=0x3f,display_height=8 chips=4
name=16x2
refresh_share 10000 $GLYPHS rw1063-pcf8574
refresh_share 10000 $GLYPHS rw1063-mcp23008
refresh_share 10000 $GLYPHS adafruit-lcd-plate
refresh_share 5000 $GLYPHS us2066
name="20x4 of text"
refresh_share 10000 text rw1063-pcf8574,display_width=20,display_height=4 columns=20 rows=4
# These 144 bytes of memory take 52 ms of the wire, which is over 1% of 5 s in any framing.
name="20x4 with eight glyphs"
refresh_share '' $GLYPHS rw1063-pcf8574,display_width=20,display_height=4 columns=20 rows=4

echo
cat /tmp/targets
echo "The benchmark is complete."
