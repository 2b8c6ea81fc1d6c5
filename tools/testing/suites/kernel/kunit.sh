# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The KUnit cases. The list of them is taken from the sources, so that one that
# did not run is a failure.

# kunit_case RESULTS CASE: judge a case by its suite's results, with all its parameters.
kunit_case() {
	kunit_details=
	while IFS= read -r line; do
		case $line in
		"    ok "*" $2" | "    ok "*" $2 # SKIP"*)
			case $kunit_details$line in
			*"# SKIP"*) skip "KUnit skipped it:$(echo "$kunit_details$line" | sed -n 's/.*# SKIP//p')" ;;
			esac
			return
			;;
		"    not ok "*" $2") fail "$kunit_details" ;;
		"    ok "* | "    not ok "*) kunit_details= ;;
		*"        ok "*"# SKIP"* | *"not ok "* | *FAILED* | *Expected* | *==*)
			kunit_details="$kunit_details$line
"
			;;
		esac
	done <"$1"
	fail "$2 did not run"
}

passes() {
	[ -d /sys/module/rw1063_test ] || modprobe rw1063-test
	kunit_case "/sys/kernel/debug/kunit/$1/results" "$2"
}

while read -r kunit_suite kunit_name; do
	check passes "$kunit_suite" "$kunit_name"
done <"${KUNIT_CASES:-$TESTS/kunit-cases}"
