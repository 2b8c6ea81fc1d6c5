# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# A boot with the overlay in the tree, as on a Pi. The host reads the log.

# shellcheck source=tools/testing/qemu/hardware.sh
. /tests/qemu/hardware.sh

wire "${module:?}"
coldplug
sleep 1
echo "at boot: $(cat "$SIM/glass")"
echo Hello >/dev/lcd
sleep 1
echo "after echo: $(cat "$SIM/glass")"
grep '^broken ' "$SIM/stats"
"${ending:?}" -f
