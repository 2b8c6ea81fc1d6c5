#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# deb.sh deb|install-package: what those make targets do.
#
# The package is built in a copy of the sources, and left in $BUILD. DEB_ARCH=arm64
# or armhf builds it for a Pi on another machine.

set -eu
: "${BUILD:?} ${VERSION:?}"
TOP=$PWD
# shellcheck source=tools/install/lib.sh
. "$TOP/tools/install/lib.sh"

has_apt || die "a Debian package needs a system with apt; here, use: sudo make install"
own=$(dpkg --print-architecture)
host=${DEB_ARCH:-$own}
for_installing=
if [ "$1" = install-package ]; then
	[ "$host" = "$own" ] || die "a package for $host cannot be installed on this $own system"
	for_installing='dkms adduser'
fi

# shellcheck disable=SC2086 # a word for each package
need build-essential libvterm-dev debhelper dh-dkms device-tree-compiler ncurses-bin $for_installing
if [ "$host" != "$own" ]; then
	TRIPLET=$(dpkg-architecture -a"$host" -qDEB_HOST_GNU_TYPE 2>/dev/null)
	need "gcc-$TRIPLET" "libc6-dev-$host-cross"
	vterm=$(guest_libvterm)
	export DEB_CPPFLAGS_APPEND="-isystem $vterm/include" DEB_LDFLAGS_APPEND="-L$vterm/lib/$TRIPLET"
fi

work=$BUILD/deb-$host
rm -rf "$work"
mkdir -p "$work/rw1063"
(cd "$TOP" && cp -R Documentation Kbuild LICENSE Makefile README.md debian dkms.conf drivers \
	dts tools "$work/rw1063")

cd "$work/rw1063"
output=$BUILD
unset BUILD DEB_ARCH DESTDIR PREFIX MAKEFLAGS MFLAGS MAKELEVEL
quietly "$work/build.log" dpkg-buildpackage --build=binary --no-sign --no-check-builddeps \
	--host-arch "$host"
package=$output/rw1063-dkms_${VERSION}_$host.deb
find "$output" -maxdepth 1 -name 'rw1063-dkms_*.deb' ! -name "*_${VERSION}_*" -delete
cp "$work/${package##*/}" "$package"
echo "$package"
[ "$1" = install-package ] || exit 0

# DKMS recommends the headers of Debian's own kernel, which are not a Pi's.
as_root apt-get install -y --no-install-recommends --reinstall "$package"
echo "Installed. To find and set up the display, run: sudo lcdctl setup"
