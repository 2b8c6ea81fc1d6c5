#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# in-tree.sh arm64|arm: add the driver's folder to a kernel tree the way a patch
# would, and compile it there, built in. The tree is a mirror made of links.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../../lib.sh"
select_kernel "$1"

tree=$CACHE/in-tree-$FLAVOUR
if ! cmp -s "$KOBJ/stamp" "$tree/stamp"; then
	rm -rf "$tree"
	mkdir -p "$tree/drivers/auxdisplay" "$tree/out"
	ln -s "$KSRC"/* "$tree" 2>/dev/null || true
	ln -s "$KSRC"/drivers/* "$tree/drivers" 2>/dev/null || true
	cp -R "$KSRC"/drivers/auxdisplay/* "$tree/drivers/auxdisplay"
	# The kernel finds its root by following this file.
	cp --remove-destination "$KSRC/Makefile" "$tree"
	cat "$TOP/Kconfig" >>"$tree/drivers/auxdisplay/Kconfig"
	# shellcheck disable=SC2016 # for make
	echo 'obj-$(CONFIG_RW1063) += rw1063/' >>"$tree/drivers/auxdisplay/Makefile"
	cp "$KOBJ/stamp" "$tree"
fi

rm -rf "$tree/drivers/auxdisplay/rw1063"
cp -Rp "$TOP/drivers/auxdisplay/rw1063" "$tree/drivers/auxdisplay"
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
