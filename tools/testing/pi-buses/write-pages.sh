# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The guest's side of pi-buses.sh. Each line "look NAME" on the console has the host report
# what the module shows by then. After "wipe", the host's module forgets its text.

# shellcheck source=tools/testing/qemu/hardware.sh
. "$TESTS/qemu/hardware.sh"

modprobe -a i2c-bcm2835 spi-bcm2835 rw1063-i2c rw1063-gpio rw1063-spi
settle
printf '\fHello\n21\302\260C\n' >/dev/lcd
flush
echo look page
echo wipe
echo look wiped
sleep 5
echo look refresh
echo "errors $(cat "$LCD/errors")"
poweroff -f
