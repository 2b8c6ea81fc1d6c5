#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# modules.sh VERSION: have DKMS build the modules for every kernel that has headers.
#
# By itself DKMS builds for the running kernel and the one whose name sorts last. A Pi
# has two flavours of each, and after an upgrade it may well boot neither of those.

set -eu
version=$1 running=$(uname -r) failed=
PATH=$PATH:/usr/sbin:/sbin

is_installed() {
	dkms status -m rw1063 -v "$version" -k "$1" 2>/dev/null | grep -q ': installed'
}

headers_package() {
	case $running in
	*+rpt-rpi-*) echo "linux-headers-rpi-${running##*+rpt-rpi-}" ;;
	*-raspi) echo linux-headers-raspi ;;
	*) echo "linux-headers-$running" ;;
	esac
}

# Without this file, arm_64bit=0 stops a Pi 4 from booting (raspberrypi/linux#7627).
has_32_bit_kernel_for_pi_4() {
	boot=${DESTDIR:-}/boot/firmware
	[ -f "$boot/config.txt" ] || boot=${DESTDIR:-}/boot
	[ -f "$boot/kernel7l.img" ]
}

for headers in /lib/modules/*/build; do
	kernel=$(basename "${headers%/build}")
	if [ ! -f "$headers/.config" ] || is_installed "$kernel"; then
		continue
	fi
	# 77 is a kernel that dkms.conf leaves out.
	dkms install -m rw1063 -v "$version" -k "$kernel" || [ $? = 77 ] || failed="$failed $kernel"
done

if ! is_installed "$running"; then
	echo "rw1063: warning: the running kernel, $running, has no rw1063 modules."
	if [ -f "/lib/modules/$running/build/.config" ]; then
		echo "DKMS has given the reason above."
	elif [ "$(uname -m)" = aarch64 ] && [ "$(getconf LONG_BIT)" = 32 ]; then
		echo "This 32-bit system runs a 64-bit kernel, and has no headers for it." \
			"Use the 64-bit Raspberry Pi OS."
		! has_32_bit_kernel_for_pi_4 ||
			echo "On a Pi 4 you can instead install linux-headers-rpi-v7l, add" \
				"arm_64bit=0 to config.txt, and reboot."
	else
		echo "Its headers are missing. Run: sudo apt install $(headers_package)," \
			"and reboot if that installs a newer kernel."
	fi
fi >&2

if [ -n "$failed" ]; then
	echo "rw1063: DKMS could not build the modules for:$failed" >&2
	exit 1
fi
