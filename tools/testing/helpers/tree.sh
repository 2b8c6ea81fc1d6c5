# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# For the host's tests that read what an overlay makes, and so need no kernel.

# tree_with LINE: leave in $SCRATCH/tree.dtb the simulator's board, with dtoverlay=LINE applied.
tree_with() {
	[ -e "$SCRATCH/board.dtb" ] || {
		build_overlays
		echo '/dts-v1/;' | cat - "$TOP/tools/lcdsim/board.dtsi" | dtc -q -@ -o "$SCRATCH/board.dtb"
	}
	board_with "$OUT/overlays" "$1" "$SCRATCH/tree.dtb" "$SCRATCH/board.dtb"
}
