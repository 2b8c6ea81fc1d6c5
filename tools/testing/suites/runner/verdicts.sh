# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The verdicts on whole runs and on the benchmark's figures, given broken ones.

# run_is_failed WORDS LINE...: a run with this output fails, and the report has the words.
run_is_failed() {
	words=$1
	shift
	printf '%s\n' "$@" >"$SCRATCH/log"
	{ results /dev/null <"$SCRATCH/log" && judge_run run "$SCRATCH/log"; } >"$SCRATCH/results"
	exits 1 summarise "$SCRATCH/results"
	contains "the summary" "$OUTPUT" "$words"
}
check run_is_failed '1 of 2 tests' 'plan 2' 'ok a' 'all tests have run'
check run_is_failed 'did not end' 'plan 1' 'ok a'
check run_is_failed '0 passed, 1 failed, 0 skipped' 'all tests have run'
check run_is_failed 'gave a warning' 'plan 1' 'ok a' '[1.0] WARNING: CPU: 0' 'all tests have run'
check run_is_failed '1 passed, 1 failed, 1 skipped' 'plan 3' 'ok a' 'not ok b' 'skip c: why' \
	'all tests have run'

# shellcheck source=tools/testing/bench/targets.sh
. "$TESTING/bench/targets.sh"

# target_is VERDICT VALUE at-most|at-least LIMIT
target_is() {
	verdict=$1
	shift
	same "the verdict" "$(target figure "$@" | cut -d' ' -f1)" "$verdict"
}
check target_is met 5 at-most 5
check target_is MISSED 6 at-most 5
check target_is MISSED 4 at-least 5
check target_is MISSED '' at-most 5
check target_is MISSED fast at-least 5
check target_is MISSED 5 at-most ''
check target_is MISSED 5 about 5

a_missed_target_fails_the_benchmark() {
	printf 'met    a\nThe benchmark is complete.\n' >"$SCRATCH/log"
	exits 0 judge_benchmark "$SCRATCH/log"
	echo 'MISSED b' >>"$SCRATCH/log"
	exits 1 judge_benchmark "$SCRATCH/log"
	echo 'met    a' >"$SCRATCH/log"
	exits 1 judge_benchmark "$SCRATCH/log"
}
check a_missed_target_fails_the_benchmark
