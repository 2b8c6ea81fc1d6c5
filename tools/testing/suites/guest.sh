# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The guest's side of make test: KUnit, then every suite through the real /dev/lcd.

# shellcheck source=tools/testing/suites/harness.sh
. /tests/suites/harness.sh

# One line for each case; a case with parameters stands for all of them.
run_kunit() {
	modprobe rw1063-test
	for suite in lcdsim-model rw1063-charset rw1063-i2c-frame rw1063-plan rw1063-screen \
		rw1063-slots rw1063-decoder; do
		SUITE="kunit $suite"
		grep -q '^ok' "/sys/kernel/debug/kunit/$suite/results" || report 1 as a whole
		while IFS= read -r line; do
			case $line in
			"    ok "*) report 0 "${line##* }" ;;
			"    not ok "*) report 1 "${line##* }" ;;
			*"not ok "* | *FAILED* | *Expected* | *==*) echo "# $line" ;;
			esac
		done <"/sys/kernel/debug/kunit/$suite/results"
	done
}

[ "${guest:-0}" != 0 ] || run_kunit

load_driver
for file in /tests/suites/display/*.sh; do
	SUITE=$(basename "$file" .sh)
	# shellcheck disable=SC1090 # each is checked on its own
	. "$file"
done

check_for_leaks
echo "all tests have run"
