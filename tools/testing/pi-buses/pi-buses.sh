# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The display on the kernel's own i2c-bcm2835, pinctrl-bcm2835 and spi-bcm2835, with no
# simulator. module.awk works out the text from QEMU's trace of the buses.

# shows_on_the_pis_bus OVERLAY i2c|spi|parallel COLUMNS ROWS SHUTDOWN-MESSAGE
shows_on_the_pis_bus() {
	QEMU=$(recent_qemu) || skip "$QEMU"
	[ -e "$SCRATCH/pi.dtb" ] || build_board "$TESTING/qemu/pi-buses.dtsi" "$SCRATCH/pi.dtb"
	board_with "$OUT/overlays" "$1" "$SCRATCH/board.dtb" "$SCRATCH/pi.dtb"

	# QEMU has no display on I2C, so an EEPROM acknowledges the bytes in its place.
	boot "$OUT/root" "$SCRATCH/board.dtb" 'loglevel=5 job=pi-buses/write-pages' \
		-device at24c-eeprom,bus=i2c-bus.1,address=0x3c,rom-size=256 \
		-trace 'i2c_*' -trace memory_region_ops_write -D "$SCRATCH/trace" >"$SCRATCH/console"
	same "the kernel's complaints" "$(kernel_complaints "$SCRATCH/console")" ''

	OUTPUT=$(LC_ALL=C awk -v bus="$2" -v columns="$3" -v rows="$4" \
		-f "$TESTING/pi-buses/module.awk" "$SCRATCH/trace" | sed 's/$/#/')
	lower=$([ "$4" = 2 ] || echo '||')
	contains "the trace" "$OUTPUT" "page: Hello|21*C|$lower#" "wiped: ||$lower#" \
		"refresh: Hello|21*C|$lower#" 'errors 0#' "at the end: $5||$lower#"
}
check shows_on_the_pis_bus mc22005a6w i2c 20 2 'Power off.'
check shows_on_the_pis_bus mc21605c6w i2c 16 2 'Power off.'
check shows_on_the_pis_bus wh1604a2 i2c 16 4 'Power off.'
check shows_on_the_pis_bus mc20805a12w parallel 8 2 'Power of'
check shows_on_the_pis_bus mc42005b6w parallel 20 4 'Power off.'
check shows_on_the_pis_bus rw1063-spi spi 16 2 'Power off.'
