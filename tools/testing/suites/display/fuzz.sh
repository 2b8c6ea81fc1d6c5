# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# A short run of what make soak does at length.

# shellcheck source=tools/testing/helpers/fuzzing.sh
. "$TESTS/helpers/fuzzing.sh"

bytes=$([ -z "${debug_kernel:-}" ] && echo 300000 || echo 15000)
check fuzzes 1 "$bytes" 60 i2c mc22005a6w,pin_bl=12
check fuzzes 2 "$bytes" 60 parallel mc42005b6w
check fuzzes 3 "$bytes" 60 i2c rw1063-i2c,i2c3,addr2=0x3d,display_height=4 chips=2
check rebinds 10 mc22005a6w

threads_on_one_descriptor_do_not_mix() {
	use mc22005a6w
	lcdtest crowd 300 >/dev/lcd
}
check threads_on_one_descriptor_do_not_mix
