# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The Debian package: it replaces each release in a sandbox. There DKMS also builds it
# for the stock kernel, and what that leaves is booted with systemd.

# shellcheck source=tools/testing/packaging/helpers.sh
. "$TESTING/packaging/helpers.sh"

passes_lintian() {
	need_package
	exits 0 lintian --allow-root --fail-on error,warning "$PACKAGE"/rw1063-dkms_*.deb
}
check passes_lintian

# find_release COMMIT: sets $old to the folder of its package, or to nothing without that commit.
find_release() {
	old=$CACHE/release-$1
	if [ -d "$old" ]; then
		return
	elif git -C "$TOP" cat-file -e "$1" 2>/dev/null; then
		rm -rf "$WORK/old"
		mkdir "$WORK/old"
		git -C "$TOP" archive "$1" | tar -C "$WORK/old" -x
		exits 0 make -C "$WORK/old" deb
		mv "$WORK/old/build" "$old"
	else
		old=
	fi
}

# replaces_the_release COMMIT
replaces_the_release() {
	find_release "$1"
	[ -n "$old" ] || skip "this copy of the sources does not have the commit $1"
	need_package
	sandboxed upgrade "$old"/rw1063-dkms_*.deb "$PACKAGE"/rw1063-dkms_*.deb
}
check replaces_the_release 4885346
check replaces_the_release 71ecc64
check replaces_the_release f17d81b
check replaces_the_release eb7e3b2

installs_and_boots_with_systemd() {
	need_package
	sandboxed package "$PACKAGE"/rw1063-dkms_*.deb "$KOBJ"

	# The guest upgrades a running service from this.
	find_release f17d81b
	[ -z "$old" ] || dpkg-deb -x "$old"/rw1063-dkms_*.deb "$WORK/installed/release"

	# This line has not changed since the first release.
	board_with "$WORK/installed/boot/firmware/overlays" mc21605c6w,pin_bl=12 "$WORK/board.dtb"
	board_with "$WORK/installed/boot/firmware/overlays" rw1063-pcf8574,unit=1 "$WORK/board.dtb" \
		"$WORK/board.dtb"
	printf '%s\n' '[Service]' Type=oneshot "ExecStart=/bin/sh -c 'echo early >/dev/ttyLCD1'" |
		add_unit "$WORK/installed" second.service multi-user.target
	boot_debian "$WORK/board.dtb" under-systemd 'module=mc21605c6w second=rw1063-pcf8574'
	contains "the console" "$(tail "$OUT/under-systemd.log")" 'glass at shutdown: Power off.||' \
		'module 1 at the end: Power off.||'
	[ -n "$old" ] || skip "it passed without the upgrade of the service, which needs the commit f17d81b"
}
check installs_and_boots_with_systemd
