# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# What the tests of the Debian package share: building it, a sandbox, and a boot with systemd.

# shellcheck source=tools/testing/packaging/debian.sh
. "$TESTING/packaging/debian.sh"

# run.sh empties this folder, and the first job that needs the package builds it there.
PACKAGE=$TOP/build/tested-package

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

need_package() {
	mkdir -p "$PACKAGE"
	{
		flock 7
		[ -n "$(find "$PACKAGE" -maxdepth 1 -name '*.deb')" ] ||
			exits 0 make -C "$TOP" deb BUILD="$PACKAGE"
	} 7>"$PACKAGE/lock"
}

# boot_debian DTB SCRIPT KERNEL-ARGUMENTS: boot $WORK/installed. All the script's tests must pass.
boot_debian() {
	rm -rf "$WORK/root"
	exits 0 debian_root "$WORK/root" "$WORK/installed"
	BOOT_TIMEOUT=900 boot "$WORK/root" "$1" "loglevel=6 rdinit=/sbin/init job=$2 $3 \
		systemd.show_status=0 systemd.mask=serial-getty@ttyAMA0.service" |
		results "$OUT/$2.log" >"$WORK/results"
	judge_run "the guest" "$OUT/$2.log" >>"$WORK/results"
	same "the guest's failures" "$(sed '/^ok /d' "$WORK/results")" ''
}
