# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The runner against tests that are broken on purpose. This suite runs on the host
# and in a guest, because their shells differ.

# outcome BODY: run a test with that body in a runner of its own. Sets OUTPUT.
outcome() {
	printf 'subject() {\n%s\n}\ncheck subject\n' "$1" >"$SCRATCH/inner.sh"
	# shellcheck disable=SC2016 # for the inner shell
	OUTPUT=$(only='' shares=1 share=0 sh -c '. "$1" && run_suites "$2"' sh \
		"$TESTS/runner/check.sh" "$SCRATCH/inner.sh" 2>&1)
}

is_failed() {
	outcome "$1"
	contains "the report" "$OUTPUT" 'plan 1' 'not ok inner: subject'
}

check is_failed 'no_such_function'
check is_failed 'smae a 1 1; true'
check is_failed 'if smae a 1 1; then :; fi'
check is_failed 'same a 1 1; false'
check is_failed 'false; same a 1 1'
check is_failed 'exit 0'
check is_failed 'same a 1'
check is_failed 'within a many 1 2'
check is_failed 'within a "" 0 2'
check is_failed 'within a 1 0 x'
check is_failed 'contains a text ""'
check is_failed 'fail inner | cat'
check is_failed 'skip ""'
# shellcheck disable=SC2016 # for the inner shell
check is_failed 'same a "$(cat /none)" ""'
# shellcheck disable=SC2016
check is_failed 'same a "$misspelt" ""'

a_pass_and_a_skip_are_reported() {
	outcome 'same a 1 1'
	same "the report" "$OUTPUT" "$(printf 'plan 1\nok inner: subject')"
	outcome 'skip no moon'
	same "the report" "$OUTPUT" "$(printf 'plan 1\nskip inner: subject: no moon')"
}
check a_pass_and_a_skip_are_reported

# kunit_gives VERDICT LINE...: the verdict on the case "it", with these lines as its results.
kunit_gives() {
	verdict=$1
	shift
	printf '%s\n' "$@" >"$SCRATCH/results"
	outcome "KUNIT_CASES=/dev/null . $TESTS/suites/kernel/kunit.sh; kunit_case $SCRATCH/results it"
	contains "the report" "$(echo "$OUTPUT" | sed -n '$s/^/=/p')" "=$verdict inner"
}
check kunit_gives ok '    not ok 1 other' '    ok 2 it'
check kunit_gives skip '    ok 1 it # SKIP no moon'
check kunit_gives skip '        ok 1 parameter # SKIP no moon' '    ok 1 it'
check kunit_gives 'not ok' '    not ok 1 it'
check kunit_gives 'not ok' '    ok 1 other'
