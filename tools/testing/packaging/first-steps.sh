# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The commands of the README and of Getting started, with systemd and the package.

# shellcheck source=tools/testing/packaging/helpers.sh
. "$TESTING/packaging/helpers.sh"

# Setup loads an overlay into the running kernel, which Debian's prebuilt one cannot do. So this
# boots our own, with the modules that have been built for it. package.sh has DKMS build them.
the_first_steps_work_as_written() {
	need_package
	sandboxed files "$PACKAGE"/rw1063-dkms_*.deb
	cp -R "$OUT/root/lib/modules" "$WORK/installed/usr/lib"
	boot_debian "$OUT/board.dtb" type-first-steps 'module=none systemd.mask=early.service'

	# The next boot, with the line that setup has saved and the job that the user has added.
	line=$(sed -n 's|^left /boot/firmware/config.txt:dtoverlay=\(rw1063\)|\1|p' "$OUT/type-first-steps.log")
	board_with "$WORK/installed/boot/firmware/overlays" "$line" "$WORK/board.dtb"
	add_boot_jobs "$WORK/installed" rw1063-pcf8574
	sed -n 's|^left /etc/cron.d/[a-z-]*:||p' "$OUT/type-first-steps.log" >"$WORK/installed/etc/cron.d/left"
	boot_debian "$WORK/board.dtb" unattended "module=$line"
}
check the_first_steps_work_as_written
