#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# make kunit: the kernel's own kunit.py, on a tree that has the driver in it.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/testing/qemu/needs.sh
. "$TESTING/qemu/needs.sh"
# shellcheck source=tools/testing/qemu/source.sh
. "$TESTING/qemu/source.sh"

select_kernel arm64
# shellcheck disable=SC2046 # a word for each package
need make $(compiler_packages) xz-utils flex bison bc perl python3 qemu-system-arm
need_source
[ -d "$KSRC" ] || unpack_source "$KSRC"

tree=$CACHE/kunit-$FLAVOUR
exec 9>"$tree.lock"
flock 9
mirror_with_driver "$tree"

# A word is a part of a suite's name if one has it, and else of a case's. kunit.py's own form,
# SUITE.CASE with "*" in either, is passed on.
case ${ONLY:-} in
'' | *[.*]*) filter=${ONLY:-*} ;;
*)
	filter="*.*$ONLY*"
	! sed -n 's/.*\.name = "\(rw1063-[^"]*\)".*/\1/p' "$tree"/drivers/auxdisplay/rw1063/tests/*-test.c |
		grep -qF -- "$ONLY" || filter="*$ONLY*"
	;;
esac

# The guest's clock counts instructions, and skips ahead when it is idle. So a wait costs nothing.
cd "$tree"
PYTHONDONTWRITEBYTECODE=1 python3 tools/testing/kunit/kunit.py run --arch=arm64 \
	--cross_compile="$TRIPLET-" --jobs="$JOBS" --kunitconfig=drivers/auxdisplay/rw1063/tests \
	--qemu_args='-icount shift=0,sleep=off' "$filter"
