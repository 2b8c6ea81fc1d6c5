# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The test runner and its assertions, for the host and the guests alike.
#
# A suite is a file of functions, each followed by "check FUNCTION ARGUMENT...".
# A test passes only if it runs to its end, no command fails unexpectedly, and
# nothing is written to standard error. The last rule catches the failures that
# "set -e" ignores, such as a misspelt command in a condition or a pipeline.
#
# The output is "plan N", then "ok NAME", "not ok NAME" or "skip NAME: REASON"
# for each test. Lines that start with "# " explain the failure that follows.

# No command exits with these by accident, so "exit 0" in a test is not a pass.
PASSED=101
SKIPPED=102

fail() {
	echo "$*" >&2
	exit 1
}

# skip REASON: end the test, which cannot be run here.
skip() {
	echo "$*" >"$SCRATCH/reason"
	exit $SKIPPED
}

# same WHAT ACTUAL EXPECTED
same() {
	[ $# = 3 ] || fail "same takes three arguments, not: $*"
	[ "$2" = "$3" ] || fail "$1 is '$2', not '$3'"
}

is_number() {
	case ${1#-} in
	'' | *[!0-9]*) return 1 ;;
	esac
}

# within WHAT NUMBER LOWEST HIGHEST
within() {
	if ! { [ $# = 4 ] && is_number "$2" && [ "$2" -ge "$3" ] && [ "$2" -le "$4" ]; }; then
		fail "$1 is '${2:-}', not from ${3:-} to ${4:-}"
	fi
}

# contains WHAT TEXT PART...
contains() {
	[ $# -ge 3 ] || fail "contains has nothing to look for in $1"
	contains_what=$1 contains_text=$2
	shift 2
	for part; do
		case $contains_text in
		*"${part:?}"*) ;;
		*) fail "$contains_what lacks '$part': $contains_text" ;;
		esac
	done
}

# lacks WHAT TEXT PART
lacks() {
	case $2 in
	*"$3"*) fail "$1 has '$3': $2" ;;
	esac
}

# exits STATUS COMMAND...: leaves what it printed in OUTPUT.
exits() {
	exits_wanted=$1 exits_status=0
	shift
	OUTPUT=$("$@" 2>&1) || exits_status=$?
	[ $exits_status = "$exits_wanted" ] ||
		fail "'$*' exited with $exits_status, not $exits_wanted: $(echo "$OUTPUT" | tail -n 30)"
}

# file_is FILE LINE
file_is() {
	IFS= read -r file_line <"$1" || fail "$1 has no line"
	same "$1" "$file_line" "$2"
}

# A harness can replace these. The first two are part of the test.
before_test() { :; }
after_test() { :; }
after_failure() { :; }

run_test() {
	: >"$SCRATCH/reason"
	(
		set -eu
		# shellcheck disable=SC3040 # BusyBox has it, and older dashes do not
		[ -z "$HAS_PIPEFAIL" ] || set -o pipefail
		before_test
		"$@"
		after_test
		exit $PASSED
	) >"$SCRATCH/output" 2>"$SCRATCH/errors" </dev/null
	check_status=$?

	if [ $check_status = $PASSED ] && [ ! -s "$SCRATCH/errors" ]; then
		printf '%s\n' "ok $SUITE: $*"
		return
	fi

	after_failure
	if [ $check_status = $SKIPPED ] && [ ! -s "$SCRATCH/errors" ] &&
		read -r check_reason <"$SCRATCH/reason" && [ -n "$check_reason" ]; then
		printf '%s\n' "skip $SUITE: $*: $check_reason"
		return
	fi

	[ -s "$SCRATCH/errors" ] || echo "it stopped with status $check_status" >"$SCRATCH/errors"
	tail -q -n 40 "$SCRATCH/output" "$SCRATCH/errors" | awk '{ print "# " $0 }'
	printf '%s\n' "not ok $SUITE: $*"
}

# check FUNCTION [ARGUMENT...]: one test. $only selects tests by name, and this
# process runs share number $share of $shares.
check() {
	case "$SUITE: $*" in
	*"${only:-}"*) ;;
	*) return 0 ;;
	esac

	SEEN=$((SEEN + 1))
	[ $((SEEN % ${shares:-1})) = "${share:-0}" ] || return 0
	PLANNED=$((PLANNED + 1))
	[ -n "$COUNTING" ] || run_test "$@"
}

read_suites() {
	SEEN=0 PLANNED=0
	for suite_file; do
		SUITE=${suite_file##*/}
		SUITE=${SUITE%.sh}
		# shellcheck disable=SC1090 # each is checked on its own
		. "$suite_file"
	done
}

# run_suites FILE...: announce the number of tests, and unless $plan_only is set, run them.
# The caller must not have "set -e" in force.
run_suites() {
	COUNTING=yes
	read_suites "$@"
	echo "plan $PLANNED"
	[ -z "${plan_only:-}" ] || return 0

	COUNTING=
	# shellcheck disable=SC3040 # this is the test of whether the shell has it
	HAS_PIPEFAIL=$( (set -o pipefail) 2>/dev/null && echo yes)
	SCRATCH=$(mktemp -d)
	read_suites "$@"
	rm -rf "$SCRATCH"
}
