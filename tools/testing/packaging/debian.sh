# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# A Debian root with systemd, for the stock kernel. It is Debian's packages unpacked, as
# after debootstrap's first stage; their scripts have not run, so systemd makes the users.

DEBIAN_PACKAGES='base-files base-passwd bash dash coreutils sed grep mawk hostname mount util-linux
	ncurses-base ncurses-bin kmod udev dbus systemd systemd-sysv iproute2 python3-minimal libvterm0
	libc-bin libncurses6 sudo login passwd bsdutils procps cron diffutils'

# Print the name of the root's archive, which is made once and kept in the cache.
debian_archive() (
	base=$CACHE/debian-$DEB_ARCH
	exec 7>"$base.lock"
	flock 7
	if [ "$DEBIAN_PACKAGES" != "$(cat "$base.packages" 2>/dev/null)" ]; then
		rm -rf "$base"
		merged_usr "$base"
		# LCDproc depends on much that only its configuration tool needs.
		# shellcheck disable=SC2046,SC2086 # a word for each package
		unpack_debs "$base" $(with_dependencies $DEBIAN_PACKAGES) lcdproc
		(cd "$base/usr" && rm -rf share/doc share/info share/locale share/man share/perl* \
			lib/*/gconv lib/*/perl* lib/udev/hwdb.d ../etc/init.d)
		cp "$base/usr/share/base-passwd/passwd.master" "$base/etc/passwd"
		cp "$base/usr/share/base-passwd/group.master" "$base/etc/group"
		ln -s mawk "$base/usr/bin/awk"
		chmod u+s "$base/usr/bin/sudo" "$base/usr/bin/newgrp"
		chmod 440 "$base/etc/sudoers"
		pack "$base"
		mv "$base/etc/group" "$base.group"
		rm -rf "$base"
		echo "$DEBIAN_PACKAGES" >"$base.packages"
	fi
	echo "$base.cpio"
)

merged_usr() {
	for folder in bin lib sbin; do
		mkdir -p "$1/usr/$folder"
		ln -s "usr/$folder" "$1/$folder"
	done
}

# add_unit ROOT NAME WANTED-BY: standard input is the unit.
add_unit() {
	mkdir -p "$1/etc/systemd/system/$3.wants"
	cat >"$1/etc/systemd/system/$2"
	ln -s "../$2" "$1/etc/systemd/system/$3.wants"
}

# The simulator stands in for the hardware, so it has to be there before udev looks.
add_test_units() {
	add_unit "$1" simulator.service sysinit.target <<-END
		[Unit]
		DefaultDependencies=no
		RequiresMountsFor=/sys/kernel/debug
		After=sys-kernel-debug.mount
		Before=systemd-udevd.service systemd-udev-trigger.service
		[Service]
		Type=oneshot
		PassEnvironment=module second
		ExecStart=/bin/sh -c '. /tests/qemu/hardware.sh; modprobe lcdsim; wire \${module}'
		ExecStart=/bin/sh -c '. /tests/qemu/hardware.sh; [ -z "\${second}" ] || on 1 wire \${second}'
	END
	{
		sed -n '/^    \[Unit\]/,/StandardOutput/s/^ *//p' "$TOP/Documentation/terminal.rst"
		printf '%s\n' Type=oneshot RemainAfterExit=yes 'ExecStart=/usr/bin/test -t 1'
	} | add_unit "$1" early.service multi-user.target
	add_unit "$1" tests.service multi-user.target <<-END
		[Unit]
		After=basic.target early.service
		[Service]
		Environment=TESTS=/tests
		PassEnvironment=job
		ExecStart=/bin/sh /tests/packaging/\${job}.sh
		StandardOutput=tty
	END
}

# As on Raspberry Pi OS, the first user has sudo without a password, and dtoverlay is there.
add_user() {
	mkdir -p "$1/etc/pam.d" "$1/etc/sudoers.d" "$1/home/pi"
	for type in auth account password session; do
		echo "$type required pam_permit.so" >"$1/etc/pam.d/common-$type"
	done
	cp "$1/etc/pam.d/common-session" "$1/etc/pam.d/common-session-noninteractive"
	echo 'pi ALL=(ALL) NOPASSWD: ALL' >"$1/etc/sudoers.d/pi"
	echo '127.0.1.1 kitchen' >"$1/etc/hosts"
	cp -P "$TESTING"/qemu/stand-ins/dt* "$1/usr/local/bin"
}

# add_boot_jobs ROOT MODULE: the ways in which people run a job at boot, none of them with any
# ordering. The driver's MODULE loads late, after something has made a plain file of /dev/lcd.
add_boot_jobs() {
	job='/bin/sh /tests/packaging/boot-job.sh'
	mkdir -p "$1/etc/cron.d" "$1/etc/modprobe.d" "$1/etc/sysusers.d" "$1/var/spool/cron/crontabs" \
		"$1/etc/systemd/system/multi-user.target.wants"
	ln -s /lib/systemd/system/cron.service "$1/etc/systemd/system/multi-user.target.wants"
	printf '%s\n' 'u pi 1000 - /home/pi /bin/bash' 'm pi lcd' >"$1/etc/sysusers.d/pi.conf"

	for user in root:1 pi:2; do
		printf '%s\n' '[Service]' Type=oneshot "User=${user%:*}" "ExecStart=$job ${user#*:}" |
			add_unit "$1" "job-${user%:*}.service" multi-user.target
	done
	printf '%s\n' '#!/bin/sh' "$job 3" "sudo -u pi $job 4" >"$1/etc/rc.local"
	chmod +x "$1/etc/rc.local"
	printf '%s\n' "@reboot root $job 5" "@reboot pi $job 6" >"$1/etc/cron.d/jobs"

	echo "blacklist $2" >"$1/etc/modprobe.d/late.conf"
	# cron does not read a folder whose date is 0, as every date in the archive is.
	add_unit "$1" late-driver.service sysinit.target <<-END
		[Unit]
		DefaultDependencies=no
		After=sysinit.target
		[Service]
		ExecStartPre=/bin/sh -c 'touch /etc/cron.d /etc/cron.d/*'
		ExecStart=/bin/sh -c 'echo up >/dev/lcd; cp /dev/lcd /run/plain; sleep 5; modprobe $2'
	END
}

# blocks_of LANGUAGE: those code blocks of Getting started, without their empty lines.
blocks_of() {
	awk -v start=".. code-block:: $1" '/^[^ ]/ { inside = $0 == start; next }
		inside && NF { print substr($0, 5) }' "$TOP/Documentation/getting-started.rst"
}

# The commands of the README and of Getting started, one to a line, and setup's dialogue.
add_documented_commands() {
	mkdir -p "$1/tests/commands"
	# shellcheck disable=SC2016 # these are Markdown's
	sed -n '/^```sh/,/^```$/{ /^```/!p; }' "$TOP/README.md" >"$1/tests/commands/readme"
	blocks_of sh >"$1/tests/commands/getting-started"
	blocks_of text >"$1/tests/commands/dialogue"
}

# debian_root ROOT INSTALLED: make ROOT.cpio, with the files that an installation left. On the
# kernel's command line, module= is the simulated one and job= is the script in this folder to run.
debian_root() {
	archive=$(debian_archive)
	merged_usr "$1"
	tar -C "$2" -c . | tar -C "$1" -x --keep-directory-symlink
	cat "${archive%.cpio}.group" >>"$1/etc/group"
	echo kitchen >"$1/etc/hostname"
	printf '%032x\n' "$SEED" >"$1/etc/machine-id"

	mkdir -p "$1/usr/local/bin"
	cp "$OUT/root/bin/busybox" "$OUT/lcdtest" "$1/usr/local/bin"
	ln -s busybox "$1/usr/local/bin/usleep"
	cp -R "$OUT/root/tests" "$1"
	install_kernel_modules "$1"

	add_test_units "$1"
	add_user "$1"
	add_documented_commands "$1"
	cp "$1"/usr/share/doc/rw1063-dkms/examples/*.service "$1/etc/systemd/system"
	cp "$1/usr/share/doc/rw1063-dkms/examples/lcdproc.conf" "$1/etc"
	pack "$1"
	cat "$archive" "$1.cpio" >"$1.both"
	mv "$1.both" "$1.cpio"
}
