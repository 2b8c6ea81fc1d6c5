# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Debian's source of Linux $SERIES, which is downloaded once for all targets, and a tree of it
# that has the driver. Needs lib.sh.

# Print the name of its archive in the cache.
source_archive() (
	archive=$CACHE/linux-source-$SERIES.tar.xz
	exec 7>"$archive.lock"
	flock 7
	if [ ! -f "$archive" ]; then
		unpack_debs "$archive.new" "linux-source-$SERIES" >&2 || exit
		mv "$archive.new/usr/src/${archive##*/}" "$archive"
		rm -r "$archive.new"
	fi
	echo "$archive"
)

# unpack_source FOLDER
unpack_source() {
	archive=$(source_archive)
	say "Unpacking Linux $SERIES in $1"
	rm -rf "$1.new"
	mkdir "$1.new"
	xz -dc -T0 "$archive" | tar -C "$1.new" -x --strip-components=1
	mv "$1.new" "$1"
}

# link_entries FROM TO EXCEPTION...: a link in a new folder for each entry of another.
link_entries() {
	from=$1 to=$2
	shift 2
	mkdir -p "$to"
	for entry in "$from"/*; do
		case " $* " in *" ${entry##*/} "*) ;; *) ln -s "$entry" "$to" ;; esac
	done
}

# mirror_with_driver FOLDER: the tree at $KSRC, with the driver added as a patch would add it.
# It is nearly all links.
mirror_with_driver() {
	if ! cmp -s "$KSRC/Makefile" "$1/Makefile"; then
		rm -rf "$1"
		link_entries "$KSRC" "$1" Makefile drivers tools
		link_entries "$KSRC/drivers" "$1/drivers" auxdisplay
		link_entries "$KSRC/tools" "$1/tools" testing
		mkdir "$1/tools/testing"
		# kunit.py and the Makefile find the tree's root by where they themselves are.
		cp -R "$KSRC/tools/testing/kunit" "$1/tools/testing"
		cp -R "$KSRC/drivers/auxdisplay" "$1/drivers"
		cat "$TOP/Kconfig" >>"$1/drivers/auxdisplay/Kconfig"
		# shellcheck disable=SC2016 # for make
		echo 'obj-$(CONFIG_RW1063) += rw1063/' >>"$1/drivers/auxdisplay/Makefile"
		cp "$KSRC/Makefile" "$1"
	fi

	# Only the files that differ get a new date, so only those are built again.
	(cd "$TOP/drivers/auxdisplay" && find rw1063 -type f) | while read -r file; do
		cmp -s "$TOP/drivers/auxdisplay/$file" "$1/drivers/auxdisplay/$file" ||
			install -D -m 644 "$TOP/drivers/auxdisplay/$file" "$1/drivers/auxdisplay/$file"
	done
	(cd "$1/drivers/auxdisplay" && find rw1063 -type f) | while read -r file; do
		[ -e "$TOP/drivers/auxdisplay/$file" ] || rm "$1/drivers/auxdisplay/$file"
	done
}
