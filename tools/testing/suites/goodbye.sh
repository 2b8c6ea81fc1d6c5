# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The guest's side of the suite host/boot.sh, which reads its console.

# shellcheck source=tools/testing/qemu/hardware.sh
. "$TESTS/qemu/hardware.sh"

wire "${module:?}"
coldplug
sleep 1
echo "at boot: $(cat "$SIM/glass")"
echo Hello >/dev/lcd
sleep 1
echo "after echo: $(cat "$SIM/glass")"
grep -E '^(broken|done_at)' "$SIM/stats"
echo "random: $(cat /proc/sys/kernel/random/uuid)"
"${ending:?}" -f
