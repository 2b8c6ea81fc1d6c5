#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# overlays.sh install|remove FOLDER: copy FOLDER's overlays to where the
# Raspberry Pi's firmware looks, under $DESTDIR, or take them away again.
# That is a FAT partition, so they are plain copies with no mode set.

set -eu

boot=
for candidate in /boot/firmware/overlays /boot/overlays; do
	if [ -z "$boot" ] && [ -d "${DESTDIR:-}$candidate" ]; then
		boot=${DESTDIR:-}$candidate
	fi
done

if [ -z "$boot" ] && [ -n "${DESTDIR:-}" ]; then
	boot=$DESTDIR/boot/firmware/overlays
elif [ -z "$boot" ]; then
	[ "$1" = remove ] ||
		echo "rw1063: there is no /boot/firmware/overlays; the overlays are in $2 only" >&2
	exit 0
fi

for overlay in "$2"/*.dtbo; do
	if [ "$1" = install ]; then
		mkdir -p "$boot"
		cat "$overlay" >"$boot/${overlay##*/}"
	else
		rm -f "$boot/${overlay##*/}"
	fi
done
