#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# in-tree.sh arm64|arm: add the driver's folder to a kernel tree the way a patch
# would, and compile it there, built in.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../../lib.sh"
# shellcheck source=tools/testing/qemu/source.sh
. "$TESTING/qemu/source.sh"
select_kernel "$1"

tree=$CACHE/in-tree-$FLAVOUR
mirror_with_driver "$tree"
mkdir -p "$tree/out"
{
	cat "$KOBJ/.config"
	printf 'CONFIG_RW1063%s=y\n' '' _I2C _PCF8574 _GPIO _SPI _KEYS _KUNIT_TEST
} >"$tree/out/.config"

KSRC=$tree KOBJ=$tree/out
kmake olddefconfig
kmake -j"$JOBS" drivers/auxdisplay/
for object in probe bus/i2c bus/backpack bus/gpio bus/spi keys tests/plan-test; do
	"$TRIPLET-ar" t "$KOBJ/drivers/auxdisplay/built-in.a" | grep "rw1063/$object.o"
done
