#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# See that the compiler $CC has libvterm, and print the flags that it needs for that.
# For a cross compiler the library is unpacked in the cache, so the host stays as it is.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../testing/lib.sh"

has_libvterm() {
	# shellcheck disable=SC2086 # CC can be several words
	printf '#include <vterm.h>\nint main(void) { return !vterm_new(1, 1); }\n' |
		${CC:-cc} -x c -o /dev/null - -lvterm 2>/dev/null
}

! has_libvterm || exit 0
has_apt || die "lcdterm needs libvterm: install your distribution's development package for it"

# shellcheck disable=SC2086
target=$(${CC:-cc} -dumpmachine)
if [ "$target" = "$(dpkg-architecture -qDEB_BUILD_GNU_TYPE 2>/dev/null || cc -dumpmachine)" ]; then
	need libvterm-dev
else
	need dpkg-dev
	DEB_ARCH=$(dpkg-architecture -t"$target" -qDEB_HOST_ARCH 2>/dev/null)
	folder=$(guest_packages vterm libvterm-dev libvterm0)
	echo "-isystem $folder/usr/include -L$folder/usr/lib/$target"
fi
