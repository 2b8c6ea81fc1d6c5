# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# lcdctl takes a dtoverlay line if and only if its overlay applies and the driver binds it.

# shellcheck source=tools/testing/helpers/dialogue.sh
. "$TESTS/helpers/dialogue.sh"

# The two faults that the driver cannot see: a pin that the display's bus has on a real header,
# and a word that switches something on though it may have been meant for off.
is_beyond_the_driver() {
	case $1 in
	rw1063-spi*) bus_pins='7|8|9|10|11' ;;
	*,i2c0*) bus_pins='0|1' ;;
	*,i2c[2-6_]* | *,i2c-path=/* | *,i2c-path=i2c22* | rw1063-gpio* | ws0010* | mc20805* | mc42005*) bus_pins=none ;;
	*) bus_pins='2|3' ;;
	esac
	case $1 in *pcf8574* | *mcp23008*) on_gpios=pwm ;; *) on_gpios='[a-z0-9]*' ;; esac
	[ "$bus_pins" != '0|1' ] || set -- "$(echo "$1," | sed 's/\(pin_[a-z]*\),/\1=1,/g')"

	echo "$1," | grep -Eq ",(pin_$on_gpios=($bus_pins)|(bus8|screensaver|rgb)=(ON|False|No|enabled)),"
}

# The size, the addresses and the GPIOs of the list of wires are those that the kernel has. SPI's
# chip selects are on pins 24 and 26.
is_as_listed() {
	! grep -q 'o wires' /tmp/wiring || return 0
	same "the size" "$(awk '/module: / { split($0, words, ", "); split(words[2], size, "x")
		rows += size[2] } END { print size[1] "x" rows }' /tmp/wiring)" \
		"$(cat "$LCD/columns")x$(cat "$LCD/rows")"
	same "the addresses" "$(sed -n 's/.*module: .*, at 0x//p' /tmp/wiring | tr -d '\n')" \
		"$([ "${OVERLAY#*spi}" != "$OVERLAY" ] || xxd -p "$LCD/device/of_node/reg" 2>/dev/null |
			sed 's/000000//g')"
	[ "${OVERLAY#*spi}" = "$OVERLAY" ] ||
		contains "the list" "$(tr -s ' ' </tmp/wiring)" \
			"CSB pin $((24 + 2 * 0x$(xxd -p "$LCD/device/of_node/reg")))"
	same "the GPIOs" "$(sed -En '/ (SDA|SCL|SCLK|SID|CSB|D0|D1|LV[12]) /!s/.*GPIO ([0-9]+)\)$/\1/p' /tmp/wiring |
		sed "$([ "${OVERLAY#*spi}" = "$OVERLAY" ] || echo '/^\(7\|8\|10\|11\)$/d')" | sort -nu | xargs)" \
		"$(awk '/^gpiochip/ { is_header = /lcdsim-gpio/; base = $3 + 0 }
			is_header && /^ gpio-.*\|/ { print substr($1, 6) - base }' /sys/kernel/debug/gpio | xargs)"
}

# lcdctl_and_the_driver_agree OVERLAY [PATTERN]: on the parameters whose names match, or on all.
# No module is wired. The driver binds an absent one too.
lcdctl_and_the_driver_agree() {
	OVERLAY=$1
	fresh_pi ''
	lines=$(grep -Ex "${2:-.*}" "/tests/overlays/$1.parameters" |
		awk -v overlay="$1" -v seed="${seed:?}" -v count=16 -v bad=0.2 -f "$TESTS/helpers/lines.awk")
	for line in $lines; do
		echo "$line"
		takes=yes binds=yes
		lcdctl wiring "$line" >/tmp/wiring || takes=no
		exits "$([ $takes = yes ] && echo 0 || echo 2)" lcdctl setup --dry-run --yes "$line"
		LCD=/sys/class/rw1063/lcd$(echo "$line," | sed -En 's/.*,unit=(0|([1-7])),.*/\2/p')
		{ load "$line" && [ -d "$LCD" ]; } 2>/dev/null || binds=no

		if [ $takes = yes ] || ! is_beyond_the_driver "$line"; then
			same "whether lcdctl takes it ($(cat /tmp/wiring))" $takes $binds
		fi
		if [ $takes = yes ]; then
			is_as_listed
			echo "dtoverlay=$line" | sed 's/,/\ndtparam=/g' >$CONFIG
			lacks "the doctor's report" "$(lcdctl doctor || true)" 'in effect'
			cp /tmp/config.before $CONFIG
		fi
		unload
	done
}
for overlay in $(echo "${OVERLAY_NAMES:?}" | tr , ' '); do
	check lcdctl_and_the_driver_agree "$overlay"
done
check lcdctl_and_the_driver_agree rw1063-spi 'cs|unit'
