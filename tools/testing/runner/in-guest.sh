# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The guest's side of make test and make soak. $suites is a list of the suites
# to run, separated by commas; they may be patterns.

# shellcheck source=tools/testing/helpers/harness.sh
. "$TESTS/helpers/harness.sh"

[ -n "${plan_only:-}" ] || load_driver
cd "$TESTS/suites" || exit
# shellcheck disable=SC2046 # a word for each suite
set -- $(echo "${suites:?}" | sed 's|[^,]*|./&.sh|g; s/,/ /g')
run_suites "$@"

# Each guest looks for what its own tests have leaked.
shares=1 share=0
[ "$PLANNED" = 0 ] || [ -z "${debug_kernel:-}" ] || run_suites ./kernel/memory.sh
echo "all tests have run"
