# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The verdicts on whole runs and on the benchmark's figures, given broken ones.

# judge_console LINE...
judge_console() {
	printf '%s\n' "$@" | results "$SCRATCH/log" >"$SCRATCH/results"
	judge_run run "$SCRATCH/log" >>"$SCRATCH/results"
}

# run_is_failed WORDS LINE...: a run with this output fails, and the report has the words.
run_is_failed() {
	words=$1
	shift
	judge_console "$@"
	exits 1 summarise "$SCRATCH/results"
	contains "the summary" "$OUTPUT" "$words"
}
check run_is_failed '1 of 2 tests' 'plan 2' 'ok a' 'all tests have run'
check run_is_failed 'did not end' 'plan 1' 'ok a'
check run_is_failed '0 passed, 1 failed, 0 skipped' 'all tests have run'
check run_is_failed 'gave a warning' 'plan 1' 'ok a' '[1.0] WARNING: CPU: 0' 'all tests have run'
check run_is_failed '1 passed, 1 failed, 1 skipped' 'plan 3' 'ok a' 'not ok b' 'skip c: why' \
	'all tests have run'

a_warning_inside_a_verdict_is_seen() {
	run_is_failed 'gave a warning' 'plan 1' 'ok a[    1.000000] WARNING: CPU: 0' '' 'all tests have run'
}
check a_warning_inside_a_verdict_is_seen

the_kernel_may_interrupt_any_line() {
	judge_console 'plan 2[    1.000000] one' '' 'o[    2.000000] two' '[    3.000000] three' 'k a' \
		'# [    4.000000] quoted' 'ok \033[L[   15.000000] four' '+' 'all tests have run'
	same "the verdicts" "$(paste -sd '|' "$SCRATCH/results")" 'ok a|# [    4.000000] quoted|ok \033[L+'
	same "the kernel's lines" "$(sed -n 's/^\[.*\] //p' "$SCRATCH/log" | xargs)" 'one two three four'
}
check the_kernel_may_interrupt_any_line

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
