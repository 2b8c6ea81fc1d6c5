# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Debian's source of Linux $SERIES, which is downloaded once for all targets. Needs lib.sh.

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
