# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The Debian package: it replaces each release in a sandbox. There DKMS also builds it
# for the stock kernel, and what that leaves is booted with systemd.

# shellcheck source=tools/testing/packaging/debian.sh
. "$TESTING/packaging/debian.sh"

MODULE=mc21605c6w

before_test() {
	WORK=$SCRATCH/work
	mkdir -p "$WORK"
	export DEB_ARCH WORK
}

# sandboxed SCENARIO ARGUMENT...
sandboxed() {
	exits 0 as_root unshare --mount env WORK="$WORK" OWNER="$(id -u)" \
		"$TESTING/packaging/sandbox.sh" "$@"
}

passes_lintian() {
	exits 0 make -C "$TOP" deb BUILD="$WORK"
	exits 0 lintian --allow-root --fail-on error,warning "$WORK"/rw1063-dkms_*.deb
}
check passes_lintian

# Each test can be run by itself, so it makes what an earlier one has not left.
need_package() {
	[ -e "$WORK/deb-$DEB_ARCH" ] || exits 0 make -C "$TOP" deb BUILD="$WORK"
}

# replaces_the_release COMMIT
replaces_the_release() {
	old=$CACHE/release-$1
	if [ ! -d "$old" ]; then
		git -C "$TOP" cat-file -e "$1" 2>/dev/null ||
			skip "this copy of the sources does not have the commit $1"
		rm -rf "$WORK/old"
		mkdir "$WORK/old"
		git -C "$TOP" archive "$1" | tar -C "$WORK/old" -x
		exits 0 make -C "$WORK/old" deb
		mv "$WORK/old/build" "$old"
	fi
	need_package
	sandboxed upgrade "$old"/rw1063-dkms_*.deb "$WORK"/rw1063-dkms_*.deb
}
check replaces_the_release 4885346
check replaces_the_release 71ecc64

installs_and_boots_with_systemd() {
	need_package
	sandboxed package "$WORK"/rw1063-dkms_*.deb "$KOBJ"
	exits 0 debian_root "$WORK/root" "$WORK/installed" $MODULE

	# This line has not changed since the first release.
	board_with "$WORK/root/boot/firmware/overlays" $MODULE,pin_bl=12 "$WORK/board.dtb"
	BOOT_TIMEOUT=900 boot "$WORK/root" "$WORK/board.dtb" "loglevel=6 rdinit=/sbin/init \
		systemd.show_status=0 systemd.mask=serial-getty@ttyAMA0.service" |
		results "$OUT/systemd.log" >"$WORK/results"
	judge_run "the guest" "$OUT/systemd.log" >>"$WORK/results"
	same "the guest's failures" "$(sed '/^ok /d' "$WORK/results")" ''
	contains "the console" "$(tail "$OUT/systemd.log")" 'glass at shutdown: Power off.||'
}
check installs_and_boots_with_systemd
