#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# sandbox.sh package|clone: install for real, keep a copy of the result, and
# uninstall. Run by package.sh in a mount namespace of its own, where the system
# folders become throw-away copies that have the look of a Raspberry Pi's.

set -eux
: "${WORK:?} ${HEADERS:?} ${OWNER:?} ${TRIPLET:?}"
if [ "$(readlink /proc/self/ns/mnt)" = "$(readlink "/proc/$PPID/ns/mnt")" ]; then
	echo "refusing to run outside a mount namespace of its own" >&2
	exit 1
fi

# Else what goes to /lib would miss the copy of /usr.
test "$(readlink -f /lib)" = /usr/lib

scratch=$WORK/scratch
mkdir -p "$scratch"
mount -t tmpfs tmpfs "$scratch"
for folder in usr etc var; do
	mkdir "$scratch/$folder" "$scratch/$folder.work"
	mount -t overlay overlay \
		-o "lowerdir=/$folder,upperdir=$scratch/$folder,workdir=$scratch/$folder.work" "/$folder"
done
mkdir -p /usr/lib/modules
mount -t tmpfs tmpfs /lib/modules
mount -t tmpfs tmpfs /boot
mkdir -p /boot/firmware/overlays
echo untouched >/boot/firmware/config.txt

# add_kernel RELEASE HEADERS
add_kernel() {
	mkdir "/lib/modules/$1"
	ln -s "$2" "/lib/modules/$1/build"
	cp "$2/.config" "/boot/config-$1"
	: >"/lib/modules/$1/modules.dep"
}

release=$(cat "$HEADERS/include/config/kernel.release")
add_kernel "$release" "$HEADERS"

if [ "$1" = package ]; then
	dpkg --force-architecture --force-depends -i "$WORK"/rw1063-dkms_*.deb
	files="usr/bin/lcdctl usr/share/terminfo/c/charlcd lib/udev/rules.d/60-rw1063.rules"
else
	cp -R "$WORK/clone" "$scratch/clone"
	make -C "$scratch/clone" install CC="$TRIPLET-gcc"
	files="usr/local/bin/lcdctl etc/terminfo/c/charlcd etc/udev/rules.d/60-rw1063.rules"
fi

copy=$WORK/installed-$1
mkdir -p "$copy/etc"
# shellcheck disable=SC2086 # one word for each file
(cd / && cp -RL --parents $files boot/firmware "lib/modules/$release/updates" "$copy")
getent group root lcd >"$copy/etc/group"
chown -R "$OWNER" "$copy"

# A later kernel without the core: the hook of its package must explain, and succeed.
mkdir -p "$scratch/bare/include"
grep -v CONFIG_CHARLCD= "$HEADERS/.config" >"$scratch/bare/.config"
add_kernel 6.99.0-bare "$scratch/bare"
/etc/kernel/postinst.d/dkms 6.99.0-bare >"$scratch/upgrade.log" 2>&1 ||
	{ cat "$scratch/upgrade.log" && exit 1; }
grep 'has no charlcd module.*CONFIG_HD44780' "$scratch/upgrade.log"

if [ "$1" = package ]; then
	dpkg --purge rw1063-dkms
else
	make -C "$scratch/clone" uninstall
fi
test -z "$(find /boot/firmware/overlays /lib/modules -name '*.dtbo' -o -name '*.ko*')"
for file in $files; do
	test ! -e "/$file"
done
test "$(cat /boot/firmware/config.txt)" = untouched
