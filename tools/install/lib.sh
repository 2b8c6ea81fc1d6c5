# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# What the installer's scripts share, and the tests' too. The caller sets TOP, the sources' folder.

CACHE=${RW1063_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/rw1063}
PATH=$PATH:/usr/sbin:/sbin

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "error: $*"
	exit 1
}

# quietly LOG COMMAND...: show the command's output only if it fails.
quietly() {
	quiet_log=$1
	shift
	"$@" >"$quiet_log" 2>&1 && return
	tail -n 60 "$quiet_log" >&2
	die "$1 failed; the whole log is $quiet_log"
}

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# shellcheck source=tools/install/apt.sh
. "${TOP:?}/tools/install/apt.sh"
