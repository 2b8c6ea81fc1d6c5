#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# make demo: boot an emulated Pi with the overlay $MODULE, and echo $TEXT.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/testing/qemu/build-and-boot.sh
. "$TESTING/qemu/build-and-boot.sh"
# shellcheck source=tools/testing/demo/show.sh
. "$TESTING/demo/show.sh"

MODULE=${MODULE:-mc22005a6w}
[ -f "$TOP/dts/$MODULE-overlay.dts" ] ||
	die "MODULE=$MODULE: choose from $(overlay_names)"

select_kernel stock
build_guest
say "Booting an emulated Raspberry Pi 3 with dtoverlay=$MODULE"
show_demo "$OUT/root" "$MODULE" "${TEXT:-$DEFAULT_TEXT}" "$TOP/build/glass.svg"
