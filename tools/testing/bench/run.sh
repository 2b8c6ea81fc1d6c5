#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# make bench: a boot in which time counts instructions, and beside it another with the display as
# /dev/lcd1. Fails if a target is missed.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/testing/qemu/build-and-boot.sh
. "$TESTING/qemu/build-and-boot.sh"
# shellcheck source=tools/testing/runner/check.sh
. "$TESTING/runner/check.sh"
# shellcheck source=tools/testing/bench/targets.sh
. "$TESTING/bench/targets.sh"

select_kernel arm64
build_guest
build_test_programs
pack "$OUT/root"

measure() {
	boot "$OUT/root" "$OUT/board.dtb" "loglevel=0 job=bench/measure sysctl.vm.mem_profiling=1 $*" \
		</dev/null | stdbuf -oL tr -d '\r'
}

measure unit=1 >"$OUT/bench-lcd1.log" &
measure | tee "$OUT/bench.log"
wait
grep /dev/lcd1 "$OUT/bench-lcd1.log" || true

tables=$("$TRIPLET-nm" -S -t d "$OUT"/driver/drivers/auxdisplay/rw1063/text/*.o |
	awk '$3 ~ /^[rRdD]$/ { bytes += $2 } END { print bytes }')
target "bytes of font and tables" "$tables" at-most 24576 | tee -a "$OUT/bench.log"

judge_benchmark "$OUT/bench.log"
judge_benchmark "$OUT/bench-lcd1.log"
