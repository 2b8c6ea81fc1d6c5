#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# make deb: build the package in a copy of the sources, and leave it in $BUILD.
# DEB_ARCH=arm64 or armhf builds it for a Pi on another machine.

set -eu
: "${BUILD:?}"
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../testing/lib.sh"

need build-essential libvterm-dev debhelper dh-dkms device-tree-compiler ncurses-bin
host=${DEB_ARCH:-$(dpkg --print-architecture)}
if [ "$host" != "$(dpkg --print-architecture)" ]; then
	need "gcc-$(dpkg-architecture -a"$host" -qDEB_HOST_GNU_TYPE 2>/dev/null)" \
		"libc6-dev-$host-cross"
fi

work=$BUILD/deb-$host
rm -rf "$work"
mkdir -p "$work/rw1063"
(cd "$TOP" && cp -R Documentation Kbuild LICENSE Makefile README.md debian dkms.conf drivers \
	dts tools "$work/rw1063")

cd "$work/rw1063"
output=$BUILD
unset BUILD DEB_ARCH DESTDIR PREFIX
quietly "$work/build.log" dpkg-buildpackage --build=binary --no-sign --no-check-builddeps \
	--host-arch "$host"
cp "$work"/rw1063-dkms_*.deb "$output"
ls "$output"/rw1063-dkms_*_"$host".deb
