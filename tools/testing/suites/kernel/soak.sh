# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# make soak: 100 MB, 10,000 faults and 1,000 binds in all.

# shellcheck source=tools/testing/helpers/fuzzing.sh
. "$TESTS/helpers/fuzzing.sh"

for round in 1 2 3 4 5; do
	check fuzzes 1$round 5000000 500 i2c mc22005a6w,pin_bl=12
	check fuzzes 2$round 5000000 500 i2c rw1063-i2c,i2c3,addr2=0x3d,display_height=4 chips=2
done
for round in 1 2 3 4 5; do
	check fuzzes 3$round 5000000 500 parallel mc42005b6w
done
for round in 1 2 3 4 5; do
	check fuzzes 4$round 5000000 500 parallel rw1063-gpio,bus8,pin_rw=16,readable bus=parallel8 rw=16
done
for line in mc22005a6w rw1063-gpio rw1063-spi rw1063-pcf8574; do
	check rebinds 250 $line
done
