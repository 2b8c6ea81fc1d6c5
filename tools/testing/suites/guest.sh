# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The guest's side of make test and make soak. $suites is a list of the suites
# to run, separated by commas; they may be patterns.

# shellcheck source=tools/testing/suites/harness.sh
. "$TESTS/suites/harness.sh"

[ -n "${plan_only:-}" ] || load_driver
cd "$TESTS/suites" || exit
IFS=,
set --
for suite in ${suites:?}; do
	# shellcheck disable=SC2086 # a pattern
	set -- "$@" ./$suite.sh
done
unset IFS
run_suites "$@"

# Each guest looks for what its own tests have leaked.
shares=1 share=0
[ "$PLANNED" = 0 ] || [ -z "${checkers:-}" ] || run_suites ./memory.sh
echo "all tests have run"
