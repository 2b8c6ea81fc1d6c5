#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# install.sh install|uninstall: what those make targets do.
#
# With DESTDIR the files are laid out there and the system is left alone.
# config.txt is never touched.

set -eu
: "${BUILD:?} ${PREFIX:?} ${VERSION:?} ${DESTDIR=}"
export DESTDIR
PATH=$PATH:/usr/sbin:/sbin

SOURCES=$DESTDIR/usr/src/rw1063-$VERSION
SHARE=$DESTDIR$PREFIX/share/rw1063
PROGRAM=$DESTDIR$PREFIX/bin/lcdctl
MANUAL=$DESTDIR$PREFIX/share/man/man1/lcdctl.1
# ncurses and udev do not look under every prefix.
if [ "$PREFIX" = /usr ]; then
	TERMINAL=$DESTDIR/usr/share/terminfo/c/charlcd
	RULES=$DESTDIR/lib/udev/rules.d/60-rw1063.rules
else
	TERMINAL=$DESTDIR/etc/terminfo/c/charlcd
	RULES=$DESTDIR/etc/udev/rules.d/60-rw1063.rules
fi

die() {
	echo "error: $*" >&2
	exit 1
}

copy_files() {
	tools/link-sources "$BUILD/sources" Kbuild drivers
	find "$BUILD/sources" -type l -printf '%P\n' | grep -v /tests/ | while read -r path; do
		install -D -m 644 "$path" "$SOURCES/$path"
	done
	rm -r "${BUILD:?}/sources"
	sed "s/#MODULE_VERSION#/$VERSION/" dkms.conf | install -m 644 /dev/stdin "$SOURCES/dkms.conf"
	sed "s|@BINDIR@|$PREFIX/bin|" tools/install/60-rw1063.rules |
		install -D -m 644 /dev/stdin "$RULES"

	install -D -m 755 "$BUILD/lcdctl" "$PROGRAM"
	install -D -m 644 tools/lcdctl/lcdctl.1 "$MANUAL"
	install -D -m 644 "$BUILD/terminfo/c/charlcd" "$TERMINAL"
	install -D -m 644 -t "$SHARE/overlays" "$BUILD"/overlays/*.dtbo
	install -m 755 -t "$SHARE" tools/install/overlays.sh
}

# Take every version of ours out of DKMS, so that an older one cannot win.
leave_dkms() {
	dkms status -m rw1063 | sed -n 's|^rw1063/\([^,:]*\).*|\1|p' | sort -u |
		while read -r version; do
			dkms remove -m rw1063 -v "$version" --all
			rm -rf "/usr/src/rw1063-$version"
		done
}

build_for_each_kernel() {
	built=
	dkms add -m rw1063 -v "$VERSION"
	for headers in /lib/modules/*/build; do
		[ -f "$headers/.config" ] || continue
		status=0
		dkms install -m rw1063 -v "$VERSION" -k "$(basename "${headers%/build}")" || status=$?
		# 77 is a kernel that dkms.conf leaves out.
		[ $status = 0 ] || [ $status = 77 ] || die "DKMS could not build the modules"
		[ $status != 0 ] || built=yes
	done
	[ -n "$built" ] || echo "rw1063: no modules were built. If the kernel's headers package is" \
		"missing, install it and run: dkms autoinstall" >&2
}

if [ -z "$DESTDIR" ]; then
	[ "$(id -u)" = 0 ] || die "this changes the system: use sudo, or set DESTDIR"
	command -v dkms >/dev/null || die "DKMS is missing: sudo apt install dkms"
	! dpkg-query -W -f '${Status}' rw1063-dkms 2>/dev/null | grep -q 'ok installed' ||
		die "the package is installed, and would be damaged: first sudo apt remove rw1063-dkms"
	leave_dkms
fi

if [ "$1" = uninstall ]; then
	tools/install/overlays.sh remove "$SHARE/overlays"
	rm -rf "$SOURCES" "$SHARE" "$PROGRAM" "$MANUAL" "$TERMINAL" "$RULES"
	exit 0
fi

copy_files
# The package copies them when it is installed: dpkg cannot unpack onto FAT.
[ -n "${RW1063_PACKAGING:-}" ] || tools/install/overlays.sh install "$SHARE/overlays"
[ -z "$DESTDIR" ] || exit 0

groupadd --system --force lcd
build_for_each_kernel
echo "Installed. Add the display's dtoverlay= line to config.txt, and reboot."
