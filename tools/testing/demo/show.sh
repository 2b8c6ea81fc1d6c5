# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # DEFAULT_TEXT is for the callers
#
# Boots the demo's guest. Needs lib.sh and qemu/build-and-boot.sh.

DEFAULT_TEXT='Hello\n21°C é ♥'

# show_demo ROOT MODULE TEXT PICTURE: on a terminal it is a shell, and draws no picture.
show_demo() {
	printf '%s\n' "$3" >"$1/tests/text"
	LC_ALL=C awk -f "$TESTING/demo/dots.awk" "$1/tests/font.txt" >"$1/tests/dots"
	pack "$1"
	board_with "$OUT/overlays" "$2" "$1.dtb"
	arguments="loglevel=0 job=demo/show-text module=$2"

	if [ -t 0 ] && [ -t 1 ]; then
		size=$(stty size)
		# Here a guest's second has to last a second.
		BOOT_TIMEOUT=0 CLOCK=host boot "$1" "$1.dtb" \
			"$arguments height=${size% *} width=${size#* }"
		return
	fi

	boot "$1" "$1.dtb" "$arguments" </dev/null | tr -d '\r' | tee "$1.log" | sed '/^picture /d'
	columns=$(sed -n 's/^picture \([0-9]*\) .*/\1/p' "$1.log")
	[ -n "$columns" ] || die "the guest did not show its display"
	sed -n 's/^picture [0-9]* //p' "$1.log" |
		LC_ALL=C awk -v columns="$columns" -f "$TESTING/demo/cells.awk" \
			-f "$TESTING/demo/picture.awk" "$TESTING/demo/rom-dots.txt" "$1/tests/dots" - >"$4"
}
