#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# make bench: one boot, in which time counts instructions. Fails if a target is missed.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/testing/qemu/guest.sh
. "$TESTING/qemu/guest.sh"

select_kernel arm64
build_guest
pack "$OUT/root"

boot "$OUT/root" "$OUT/board.dtb" "loglevel=0 job=bench/guest sysctl.vm.mem_profiling=1" </dev/null |
	stdbuf -oL tr -d '\r' | tee "$OUT/bench.log"

"$TRIPLET-nm" -S -t d "$OUT/driver/drivers/auxdisplay/rw1063/text/charset.o" |
	awk '$3 ~ /^[rRdD]$/ { bytes += $2 }
		END { printf "%-6s font and tables: %d bytes, at most 16384\n",
			bytes && bytes <= 16384 ? "met" : "MISSED", bytes }' | tee -a "$OUT/bench.log"

grep -q '^The benchmark is complete' "$OUT/bench.log" || die "the benchmark did not finish"
! grep -q '^MISSED' "$OUT/bench.log" || die "a target was missed"
