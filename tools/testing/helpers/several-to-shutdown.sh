# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The guest's side of the test of several displays in host/boot.sh, which reads its console.

# shellcheck source=tools/testing/helpers/harness.sh
. "$TESTS/helpers/harness.sh"
# shellcheck source=tools/testing/helpers/several.sh
. "$TESTS/helpers/several.sh"

wire mc22005a6w
on 1 wire rw1063-pcf8574 columns=20
on 2 wire mc42005b6w
coldplug
sleep 1
echo "at boot: $(cat "$SIM/glass" "$SIM/1/glass" | xargs)"
[ -z "${rounds:-}" ] || come_and_go "$rounds"
grep ^broken "$SIM/stats"
"${ending:?}" -f
