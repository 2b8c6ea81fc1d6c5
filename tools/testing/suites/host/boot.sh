# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Whole boots with the overlay in the tree, as on a Pi, from the boot message to the shutdown message.

# boot_tree JOB SETTINGS: leaves the console in OUTPUT, with "#" after each line.
boot_tree() {
	# A halt does not end QEMU, and a power-off does not at once.
	boot "$OUT/root" "$SCRATCH/board.dtb" "loglevel=6 job=helpers/$1 $2" -pidfile "$SCRATCH/pid" 2>&1 | {
		sed -u 's/\r//g; /reboot: \(System halted\|Power down\)/q'
		kill "$(cat "$SCRATCH/pid")"
	} >"$SCRATCH/console" 2>/dev/null || true
	same "the kernel's complaints" "$(kernel_complaints "$SCRATCH/console")" ''
	OUTPUT=$(sed 's/$/#/' "$SCRATCH/console")
}

# boot_once LINE poweroff|reboot [SETTING]
boot_once() {
	board_with "$OUT/overlays" "$1" "$SCRATCH/board.dtb"
	boot_tree boot-to-shutdown "module=$1 ending=$2 ${3:-}"
}

# boots LINE poweroff|reboot MESSAGE [SETTING]
boots() {
	boot_once "$1" "$2" "${4:-}"
	contains "the console" "$OUTPUT" 'at boot: Linux-' 'after echo: Hello|' 'broken 0' \
		"at shutdown: $3"
}

check boots mc22005a6w poweroff 'Power off.||'
check boots rw1063-mcp23008 poweroff 'Power off.||on 2-line lit' late=yes

# Its BANK bit would outlast a reboot, and other drivers expect it to be clear.
the_plates_chip_is_left_as_after_a_reset() {
	boots adafruit-lcd-plate poweroff 'Power off.||on 2-line #ffffff#' late=yes
	contains "the console" "$OUTPUT" 'IOCON at shutdown: 0x00#'
}
check the_plates_chip_is_left_as_after_a_reset

# several_boot poweroff|reboot|halt MESSAGE [ROUNDS]: with that many binds, unbinds and suspends.
several_boot() {
	cp "$OUT/board.dtb" "$SCRATCH/board.dtb"
	for line in mc42005b6w,unit=2 rw1063-pcf8574,unit=1,display_width=20 mc22005a6w; do
		board_with "$OUT/overlays" $line "$SCRATCH/board.dtb" "$SCRATCH/board.dtb"
	done
	boot_tree several-to-shutdown "ending=$1 rounds=${3:-}"
	greeting=$(printf 'Linux-%.14s||' "$(cat "$KOBJ/include/config/kernel.release")")
	contains "the console" "$OUTPUT" "at boot: $greeting $greeting#" 'broken 0' \
		"at shutdown: $2on 2-line" "module 1 at the end: $2on 2-line lit#" "module 2 at the end: $2||on"
}
[ "$KIND" = stock ] || check several_boot poweroff 'Power off.||' 30
[ "$KIND" != arm ] || return 0

# As on Raspberry Pi OS.
the_greeting_is_lit() {
	boots rw1063-pcf8574 reboot 'Reloading|System...|on 2-line lit'
	contains "the console" "$OUTPUT" 'modes at boot: on 2-line lit#'
}
check the_greeting_is_lit
check boots mc42005b6w poweroff 'Power off.||||'
[ "$KIND" = arm64 ] || return 0
check several_boot reboot 'Reloading|System...|'
check several_boot halt 'System Halted.||'
check boots mc21605c6w reboot 'Reloading|System...|'
check boots mc22005a6w poweroff 'Power off.||' stuck=yes
check boots mc22005a6w,on_shutdown=keep poweroff 'Hello||' stuck=yes
check boots us2066 poweroff 'Power off.||'
check boots adafruit-lcd-plate,on_shutdown=dark poweroff '||off 2-line#'
check boots wh1604a2 poweroff 'Power off.||||'
check boots mc20805a12w poweroff 'Power of||'
check boots rw1063-spi,pin_bl=12 poweroff 'Power off.||on 2-line lit#' unlit=yes
check boots rw1063-spi reboot 'Reloading|System...|'
check boots rw1063-pcf8574,on_shutdown=dark poweroff '||off 2-line#'
check boots aip31068,rgb,on_shutdown=dark poweroff '||off 2-line#' rgb=0x62
check boots grove-leds,on_shutdown=dark poweroff '||off 2-line#'
check boots aip31068,rgb poweroff 'Power off.||on 2-line #ffffff#' rgb=0x62
check boots st7032,pin_bl=12 poweroff 'Hello||on 2-line#' choice=keep

# The console has the kernel's time stamps, the simulator's, and random bytes.
a_guest_repeats_exactly() {
	boot_once rw1063-pcf8574 poweroff
	first=$OUTPUT
	contains "the console" "$first" 'done_at ' 'random: '
	boot_once rw1063-pcf8574 poweroff
	same "the second boot" "$OUTPUT" "$first"
}
check a_guest_repeats_exactly
