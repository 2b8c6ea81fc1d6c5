# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # the callers use these variables
#
# Setting up a simulated module and its driver, for tests, demo and benchmark.

BOARD=/sys/kernel/debug/lcdsim
# With "unit" in the environment, the display gets that number. lcdtest reads these three too.
export SIM=$BOARD LCD="/sys/class/rw1063/lcd${unit:-}" DEV="/dev/lcd${unit:-}"

sim() {
	echo "$*" >"$SIM/control"
}

# hardware OVERLAY: set HARDWARE to what its datasheet says, in the simulator's words.
hardware() {
	case $1 in
	mc22005a6w) HARDWARE='bus=i2c part=rw1063 columns=20 rows=2' ;;
	mc21605c6w) HARDWARE='bus=i2c part=rw1063-210k columns=16 rows=2' ;;
	wh1604a2) HARDWARE='bus=i2c part=rw1063 columns=16 rows=4 rom=cyrillic' ;;
	mc20805a12w) HARDWARE='bus=parallel4 part=rw1063 columns=8 rows=2' ;;
	mc42005b6w) HARDWARE='bus=parallel4 part=s6a0069 columns=20 rows=4' ;;
	rw1063-i2c) HARDWARE='bus=i2c part=rw1063' ;;
	rw1063-spi) HARDWARE='bus=spi part=rw1063' ;;
	rw1063-gpio) HARDWARE='bus=parallel4 part=clone' ;;
	rw1063-pcf8574 | expander) HARDWARE='bus=backpack part=clone address=0x27' ;;
	rw1063-mcp23008 | mcp23008-gpio) HARDWARE='bus=mcp23008 part=clone address=0x20' ;;
	adafruit-lcd-plate | plate-gpio) HARDWARE='bus=plate part=clone address=0x20' ;;
	us2066) HARDWARE='bus=i2c part=us2066' ;;
	st7032) HARDWARE='bus=i2c part=st7032 rom=st7032 address=0x3e' ;;
	aip31068) HARDWARE='bus=i2c part=aip31068 address=0x3e' ;;
	grove-leds) HARDWARE='bus=i2c part=aip31068 address=0x3e rgb=0x62' ;;
	ws0010) HARDWARE='bus=parallel4 part=ws0010 long_lines' ;;
	*) HARDWARE= ;;
	esac
}

# wire OVERLAY [WORD...]: simulate that module, changed by the words, and power it.
wire() {
	hardware "${1%%,*}"
	shift
	sim new "$HARDWARE" "$@" plug
}

select_unit() {
	SIM=$BOARD/$1 LCD=/sys/class/rw1063/lcd$1 DEV=/dev/lcd$1
	export unit="$1"
	[ "$1" != 0 ] || SIM=$BOARD LCD=/sys/class/rw1063/lcd DEV=/dev/lcd
}

# on NUMBER COMMAND...: run it for the simulator's module and the display of that number.
on() (
	select_unit "$1"
	shift
	"$@"
)

settle() {
	read -r OVERLAYS <"$BOARD/settle"
}

# load LINE: apply what dtoverlay=LINE would, and wait for the probe.
load() {
	/tests/apply-parameters /tests/overlays "$1${unit:+,unit=$unit}" >"$BOARD/overlay" && settle
}

unload() {
	settle
	while [ "$OVERLAYS" != 0 ]; do
		echo remove >"$BOARD/overlay" || return
		settle
	done
}

# Load modules by their aliases, as udev does at boot. Twice: a bus brings its devices.
coldplug() {
	for _ in 1 2; do
		sed -n 's/^MODALIAS=//p' /sys/bus/platform/devices/*lcd*/uevent \
			/sys/bus/i2c/devices/*/uevent /sys/bus/spi/devices/*/uevent |
			while read -r alias; do modprobe -q "$alias" || true; done
		settle
	done
}

# count NAME: set COUNT to one of the simulator's counters.
count() {
	while read -r count_name COUNT; do
		[ "$count_name" != "$1" ] || return 0
	done <"$SIM/stats"
	return 1
}

flush() {
	echo >"$LCD/sync"
}
