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
TOP=$PWD
# shellcheck source=tools/install/lib.sh
. "$TOP/tools/install/lib.sh"

SOURCES=$DESTDIR/usr/src/rw1063-$VERSION
SHARE=$DESTDIR$PREFIX/share/rw1063
BIN=$DESTDIR$PREFIX/bin
MANUALS=$DESTDIR$PREFIX/share/man/man1
COMPLETION=$DESTDIR$PREFIX/share/bash-completion/completions/lcdctl
# ncurses, udev and systemd do not look under every prefix.
if [ "$PREFIX" = /usr ]; then
	TERMINAL=$DESTDIR/usr/share/terminfo/c/charlcd
	SYSTEM=$DESTDIR/usr/lib
else
	TERMINAL=$DESTDIR/etc/terminfo/c/charlcd
	SYSTEM=$DESTDIR/etc
fi
RULES=$SYSTEM/udev/rules.d/60-rw1063.rules
UNIT=$SYSTEM/systemd/system/lcdterm.service
FURTHER_UNIT=$SYSTEM/systemd/system/lcdterm@.service
WAIT_UNIT=$SYSTEM/systemd/system/rw1063-wait.service
WAIT_LINK=$SYSTEM/systemd/system/basic.target.wants/rw1063-wait.service
TMPFILES=$SYSTEM/tmpfiles.d/rw1063.conf
HOOK=$DESTDIR/etc/kernel/postinst.d/zzz-rw1063-overlays

# Under sudo, build as the sources' owner, so that their next make can write to the folder.
build() {
	set -- make --no-print-directory BUILD="$BUILD" dtbs tools
	if [ "$(id -u)" = 0 ] && [ "$(stat -c %u .)" != 0 ]; then
		set -- setpriv --reuid "$(stat -c %u .)" --regid "$(stat -c %g .)" --clear-groups \
			env HOME="$(getent passwd "$(stat -c %u .)" | cut -d: -f6)" "$@"
	fi
	"$@"
}

# fill_in TEMPLATE FILE [MODE]
fill_in() {
	sed "s|@BINDIR@|$PREFIX/bin|; s|@SHAREDIR@|$PREFIX/share/rw1063|; s|#MODULE_VERSION#|$VERSION|" "$1" |
		install -D -m "${3:-644}" /dev/stdin "$2"
}

copy_files() {
	links=$(mktemp -d)
	tools/link-sources "$links" Kbuild drivers
	find "$links" -type l -printf '%P\n' | grep -v /tests/ | while read -r path; do
		install -D -m 644 "$path" "$SOURCES/$path"
	done
	rm -r "$links"
	fill_in dkms.conf "$SOURCES/dkms.conf"
	install -D -m 644 tools/install/60-rw1063.rules "$RULES"
	fill_in tools/install/lcdterm.service "$UNIT"
	sed -f tools/install/further-terminal.sed tools/install/lcdterm.service |
		fill_in /dev/stdin "$FURTHER_UNIT"
	fill_in tools/install/rw1063-wait.service "$WAIT_UNIT"
	mkdir -p "${WAIT_LINK%/*}"
	ln -sf ../rw1063-wait.service "$WAIT_LINK"
	install -D -m 644 tools/install/rw1063.tmpfiles "$TMPFILES"
	fill_in tools/install/kernel-hook.sh "$HOOK" 755

	install -D -m 755 -t "$BIN" "$BUILD/lcdctl" "$BUILD/lcdterm"
	install -D -m 644 -t "$MANUALS" tools/lcdctl/lcdctl.1 tools/lcdterm/lcdterm.1
	install -D -m 644 tools/lcdctl/lcdctl.bash "$COMPLETION"
	install -D -m 644 "$BUILD/terminfo/c/charlcd" "$TERMINAL"
	install -D -m 644 -t "$SHARE/overlays" "$BUILD"/overlays/*.dtbo
	install -m 755 -t "$SHARE" tools/install/overlays.sh tools/install/modules.sh
}

# Whether the files go into a system that systemd is running.
has_systemd() {
	[ -z "$DESTDIR" ] && [ -d /run/systemd/system ]
}

# Take every version of ours out of DKMS, so that an older one cannot win.
leave_dkms() {
	dkms status -m rw1063 | sed -n 's|^rw1063/\([^,:]*\).*|\1|p' | sort -u |
		while read -r version; do
			dkms remove -m rw1063 -v "$version" --all
			rm -rf "/usr/src/rw1063-$version"
		done
}

if [ -z "$DESTDIR" ]; then
	[ "$(id -u)" = 0 ] || die "this changes the system: use sudo, or set DESTDIR"
	command -v dkms >/dev/null || die "DKMS is missing: sudo apt install dkms"
	! dpkg-query -W -f '${Status}' rw1063-dkms 2>/dev/null | grep -q 'ok installed' ||
		die "the package is installed, and would be damaged: first sudo apt remove rw1063-dkms"
fi

if [ "$1" = install ]; then
	[ -n "$DESTDIR" ] || [ -x "$BUILD/lcdterm" ] || need libvterm-dev
	build
fi
[ -n "$DESTDIR" ] || leave_dkms
# Version 1.0.0 had the rule here, which is another place only if /lib is not a link.
[ "$PREFIX" != /usr ] || rm -f "$DESTDIR/lib/udev/rules.d/60-rw1063.rules"

if [ "$1" = uninstall ]; then
	! has_systemd || systemctl stop lcdterm.service 'lcdterm@*.service' rw1063-wait.service || true
	tools/install/overlays.sh remove "$SHARE/overlays"
	rm -rf "$SOURCES" "$SHARE" "$BIN/lcdctl" "$BIN/lcdterm" "$MANUALS/lcdctl.1" \
		"$MANUALS/lcdterm.1" "$COMPLETION" "$TERMINAL" "$RULES" "$UNIT" "$TMPFILES" \
		"$FURTHER_UNIT" "$WAIT_UNIT" "$WAIT_LINK" "$HOOK"
	! has_systemd || { rm -f /dev/ttyLCD /dev/ttyLCD[1-7] && systemctl daemon-reload; }
	exit 0
fi

copy_files
# The package copies them when it is installed: dpkg cannot unpack onto FAT.
[ -n "${RW1063_PACKAGING:-}" ] || "$SHARE/overlays.sh" install "$SHARE/overlays"
[ -z "$DESTDIR" ] || exit 0

groupadd --system --force lcd
if has_systemd; then
	systemd-tmpfiles --create "$TMPFILES"
	systemctl daemon-reload
fi
dkms add -m rw1063 -v "$VERSION"
"$SHARE/modules.sh" "$VERSION"
echo "Installed. To find and set up the display, run: sudo lcdctl setup"
