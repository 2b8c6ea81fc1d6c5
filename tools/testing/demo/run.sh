#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# make demo: boot an emulated Pi with the overlay $MODULE, and echo $TEXT.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/testing/qemu/guest.sh
. "$TESTING/qemu/guest.sh"

MODULE=${MODULE:-mc22005a6w}
[ -f "$TOP/dts/$MODULE-overlay.dts" ] ||
	die "MODULE=$MODULE: choose from $(overlay_names)"

select_kernel arm64
build_guest
printf '%s\n' "${TEXT:-Hello\\n21°C é ♥}" >"$OUT/root/tests/text"
pack "$OUT/root"
board_with "$OUT/overlays" "$MODULE" "$OUT/booted.dtb"

say "Booting an emulated Raspberry Pi 3 with dtoverlay=$MODULE"
if [ -t 0 ] && [ -t 1 ]; then
	size=$(stty size)
	# Here a guest's second has to last a second.
	BOOT_TIMEOUT=0 CLOCK=parallel boot "$OUT/root" "$OUT/booted.dtb" \
		"loglevel=0 job=demo/guest module=$MODULE height=${size% *} width=${size#* }"
else
	boot "$OUT/root" "$OUT/booted.dtb" "loglevel=0 job=demo/guest module=$MODULE" </dev/null |
		tr -d '\r' | tee "$OUT/demo.log" | sed '/^picture /d'
	columns=$(sed -n 's/^picture \([0-9]*\) .*/\1/p' "$OUT/demo.log")
	[ -n "$columns" ] || die "the guest did not show its display"
	sed -n 's/^picture [0-9]* //p' "$OUT/demo.log" |
		LC_ALL=C awk -v columns="$columns" -f "$TESTING/demo/picture.awk" >"$TOP/build/glass.svg"
fi
