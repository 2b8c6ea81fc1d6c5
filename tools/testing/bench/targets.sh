# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The benchmark's verdicts. Needs is_number from check.sh.

# target WHAT VALUE at-most|at-least LIMIT: whatever is not a number misses.
target() {
	verdict=MISSED
	if is_number "$2" && is_number "$4"; then
		case $3 in
		at-most) [ "$2" -gt "$4" ] || verdict=met ;;
		at-least) [ "$2" -lt "$4" ] || verdict=met ;;
		esac
	fi
	printf '%-6s %s: %s, at %s %s\n' $verdict "$1" "$2" "${3#at-}" "$4"
}

# judge_benchmark LOG
judge_benchmark() {
	if ! grep -q '^The benchmark is complete' "$1"; then
		echo "error: the benchmark did not finish" >&2
		return 1
	elif grep -q '^MISSED' "$1"; then
		echo "error: a target was missed" >&2
		return 1
	fi
}
