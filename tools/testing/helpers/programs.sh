# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# What the host's tests of lcdctl and lcdterm share. Both are built with the sanitizers.

before_test() {
	[ -e "$SCRATCH/built" ] || exits 0 make -C "$TOP" tools BUILD="$OUT" \
		CFLAGS='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'
	: >"$SCRATCH/built"
	# The programs leave their last buffers to exit().
	export PATH="$OUT:$PATH" LC_ALL=C.UTF-8 ASAN_OPTIONS=detect_leaks=0
}

# rows_are ROWS: the last frame in OUTPUT, with "|" after each row as in the guests' tests.
rows_are() {
	same "the preview" "$(printf '%s\n' "$OUTPUT" | awk '
		/^\+-+\+$/ { if (inside = !inside) rows = ""; next }
		inside { sub(/ *\|$/, "|"); rows = rows substr($0, 2) }
		END { print rows }')" "$1"
}

# input FORMAT: make the file $SCRATCH/input.
input() {
	# shellcheck disable=SC2059 # the escapes are the point
	printf "$1" >"$SCRATCH/input"
}
