# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The guest's side of make test: KUnit, then every suite through the real /dev/lcd.

# shellcheck source=tools/testing/guest/harness.sh
. /tests/harness.sh

# One line for each case; a case with parameters stands for all of them.
SUITE=kunit
modprobe rw1063-test
cat /sys/kernel/debug/kunit/*/results | while IFS= read -r line; do
	case $line in
	"    ok "*) report 0 "${line##* }" ;;
	"    not ok "*) report 1 "${line##* }" ;;
	*"not ok "* | *FAILED* | *Expected*) echo "# $line" ;;
	esac
done
grep -q ok /sys/kernel/debug/kunit/rw1063-plan/results
report $? the driver has suites
grep -q ok /sys/kernel/debug/kunit/lcdsim-model/results
report $? the simulator has a suite

load_driver
for file in /tests/suites/*.sh; do
	SUITE=$(basename "$file" .sh)
	# shellcheck disable=SC1090 # each is checked on its own
	. "$file"
done

SUITE=memory
is_fast_kernel || check nothing_has_leaked
echo "all tests have run"
