#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# overlays.sh install|remove FOLDER: copy FOLDER's overlays to where the
# Raspberry Pi's firmware looks, under $DESTDIR, or take them away again.
# That is a FAT partition, so they are plain copies with no mode set.
#
# The package runs this, so a partition that cannot be written is only a warning.

set -eu
action=$1 source=$2 root=${DESTDIR:-}

# print_config FILE DEPTH: with the files that it includes. The depth ends a circle.
print_config() {
	[ -f "$boot/$1" ] && [ "$2" -le 4 ] || return 0
	tr -d '\r' <"$boot/$1" | while read -r word name _ || [ -n "$word" ]; do
		echo "$word"
		[ "$word" != include ] || print_config "$name" $(($2 + 1))
	done
}

# Which prefix applies depends on the model and on the kind of boot, so all are served.
# Ubuntu, for one, boots from current/, and tries its next kernel in new/.
print_folders() {
	config=$(print_config config.txt 0)
	printf '%s\n' os_prefix= "$config" | sed -n 's/^os_prefix=//p' | while read -r os; do
		printf '%s\n' overlay_prefix=overlays/ "$config" | sed -n 's|^overlay_prefix=\(.*\)/$|\1|p' |
			while read -r overlays; do
				[ ! -d "$boot/$os$overlays" ] || echo "$boot/$os$overlays"
			done
	done | sort -u
}

copy_to() {
	mkdir -p "$1" || return
	for overlay in "$source"/*.dtbo; do
		cmp -s "$overlay" "$1/${overlay##*/}" || cat "$overlay" >"$1/${overlay##*/}" || return
	done
}

serve() {
	if [ "$action" = install ]; then
		copy_to "$1" 2>/dev/null || echo "rw1063: cannot write to $1, which is read-only or full." \
			"When it can be written, run: sudo $0 install $source" >&2
	else
		# shellcheck disable=SC2086 # a word for each name
		(cd "$1" && rm -f $names) 2>/dev/null || echo "rw1063: cannot write to $1." \
			"When it can be written, run: cd $1 && sudo rm $names" >&2
	fi
}

names=$(basename -a "$source"/*.dtbo | xargs -d '\n')
for boot in "$root/boot/firmware" "$root/boot"; do
	folders=$(print_folders)
	[ -z "$folders" ] || break
done

if [ -n "$folders" ]; then
	echo "$folders" | while read -r folder; do serve "$folder"; done
elif [ -n "$root" ]; then
	[ "$action" = remove ] || copy_to "$root/boot/firmware/overlays"
elif [ "$action" = install ]; then
	echo "rw1063: there is no /boot/firmware/overlays; the overlays are in $source only" >&2
fi

# Ubuntu's flash-kernel fills the boot partition afresh for each kernel, and adds these.
if [ -d "$root/etc/flash-kernel" ]; then
	folder=$root/etc/flash-kernel/dtbs/overlays
	if [ "$action" = install ] || [ -d "$folder" ]; then serve "$folder"; fi
fi
