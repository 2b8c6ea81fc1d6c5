# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The guest's side of the suite host/boot.sh, which reads its console.

# shellcheck source=tools/testing/qemu/hardware.sh
. "$TESTS/qemu/hardware.sh"

wire "${module:?}" ${rgb:+"rgb=$rgb"}
if [ -n "${late:-}" ]; then
	sim unplug
	coldplug
	echo "while absent: $(cat "$LCD/state")"
	sleep 30
	sim plug
fi
coldplug
sleep 1
echo "at boot: $(cat "$SIM/glass")"
echo "modes at boot: $(cat "$SIM/modes")"
echo Hello >/dev/lcd
[ -z "$(find /sys/class/leds -name '*lcd-red')" ] || lcdctl backlight on
[ -z "${unlit:-}" ] || lcdctl backlight off
[ -z "${choice:-}" ] || echo "$choice" >"$LCD/on_shutdown"
# The light of the boot message is out after this.
sleep 4
echo "after echo: $(cat "$SIM/glass")"
grep -E '^(broken|done_at)' "$SIM/stats"
echo "random: $(cat /proc/sys/kernel/random/uuid)"
if [ -n "${stuck:-}" ]; then
	lcdtest stall "$(printf '\fhalf\na page')" >/dev/lcd &
	sleep 1
fi
"${ending:?}" -f
