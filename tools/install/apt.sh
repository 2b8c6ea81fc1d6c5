# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Obtains Debian's packages: installs them on this machine, or unpacks those of another
# architecture in the cache. Part of lib.sh.

has_apt() {
	command -v apt-get >/dev/null
}

# The program by which a package is known on a system without apt. A library has none.
program_of() {
	case $1 in
	lib* | *-data | dh-dkms | build-essential) ;;
	gcc-*) echo "${1#gcc-}-gcc" ;;
	bsdutils) echo script ;;
	debhelper) echo dh ;;
	device-tree-compiler) echo dtc ;;
	dpkg-dev) echo dpkg-architecture ;;
	dt-schema) echo dt-validate ;;
	groff-base) echo groff ;;
	kmod) echo depmod ;;
	locales) echo localedef ;;
	musl-tools) echo musl-gcc ;;
	ncurses-bin) echo tic ;;
	python3-sphinx) echo sphinx-build ;;
	qemu-system-arm) echo qemu-system-aarch64 ;;
	xz-utils) echo xz ;;
	*) echo "$1" ;;
	esac
}

need_without_apt() {
	programs=$(for package; do program_of "$package"; done | xargs)
	missing=$(for name in $programs; do command -v "$name" >/dev/null || echo "$name"; done | xargs)
	[ -z "$missing" ] || die "there is no apt here, so install these yourself: $missing." \
		"In Debian's names, all that is needed is: $*"
}

# Reads what apt-get --print-uris prints, and says how much that is.
megabytes() {
	awk '/^\047/ { bytes += $3 }
		/^After this operation.* used/ { disk = ", " $4 " " $5 " on the disk" }
		END { printf "%.1f MB to download%s\n", bytes / 1e6, disk }'
}

# need PACKAGE...: install those that the host lacks.
need() {
	has_apt || { need_without_apt "$@" && return; }

	missing=
	for package; do
		dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null |
			grep -q 'ok installed' || missing="$missing $package"
	done
	[ -n "$missing" ] || return 0

	mkdir -p "$CACHE"
	# A third party's broken source must not stop us; the install tells.
	as_root apt-get update >"$CACHE/apt.log" 2>&1 || true
	# shellcheck disable=SC2086 # one word for each package
	set -- apt-get install -y --no-install-recommends -o APT::Cmd::Pattern-Only=true $missing
	say "Installing$missing ($(LC_ALL=C "$@" --print-uris 2>/dev/null | megabytes))"
	quietly "$CACHE/apt.log" as_root env DEBIAN_FRONTEND=noninteractive "$@"
}

# With BACKPORTS set, apt has another database, whose only source is the one in that line.
apt_folder() {
	echo "$CACHE/apt-$DEB_ARCH${BACKPORTS:+-backports}"
}

# guest_apt apt-get|apt-cache ARGUMENT...: for $DEB_ARCH, on a package database of its
# own, so that the host's stays as it is and root is not needed. Without Pattern-Only,
# apt takes a name that it does not know for a regular expression.
guest_apt() {
	apt_dir=$(apt_folder) apt_program=$1
	shift
	[ -z "${BACKPORTS:-}" ] ||
		set -- -o Dir::Etc::SourceList="$apt_dir/sources.list" -o Dir::Etc::SourceParts=- "$@"
	"$apt_program" -o Dir::State="$apt_dir" -o Dir::State::status="$apt_dir/status" \
		-o Dir::Cache="$apt_dir" -o APT::Architecture="$DEB_ARCH" \
		-o APT::Architectures="$DEB_ARCH" -o APT::Cmd::Pattern-Only=true \
		-o APT::Sandbox::User="$(id -un)" "$@"
}

# Fetch the lists of packages, unless that was done in the last hour.
update_guest_lists() (
	has_apt || die "this needs Debian's packages for $DEB_ARCH, and there is no apt to fetch" \
		"them with. Fill the cache on a Debian system, and copy it to $CACHE"
	apt_dir=$(apt_folder)
	mkdir -p "$apt_dir/lists/partial" "$apt_dir/archives/partial"
	exec 8>"$apt_dir/update.lock"
	flock 8
	[ -z "$(find "$apt_dir" -maxdepth 1 -name update.log -mmin -60)" ] || return 0
	: >"$apt_dir/status"
	echo "${BACKPORTS:-}" >"$apt_dir/sources.list"
	guest_apt apt-get update >"$apt_dir/update.log" 2>&1 || true
)

# download_debs FOLDER PACKAGE...
download_debs() (
	mkdir -p "$1"
	cd "$1" || exit
	shift
	update_guest_lists || exit
	say "Downloading $1$([ $# = 1 ] || echo " and $(($# - 1)) more")" \
		"($(guest_apt apt-get download --print-uris "$@" 2>/dev/null | megabytes))"
	quietly "$CACHE/download-$1.log" guest_apt apt-get download "$@"
	rm "$CACHE/download-$1.log"
)

# unpack_debs FOLDER PACKAGE...: download packages for $DEB_ARCH and unpack them.
unpack_debs() (
	dest=$1
	shift
	rm -rf "$dest.debs"
	download_debs "$dest.debs" "$@" || exit
	mkdir -p "$dest"
	for deb in "$dest.debs"/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -C "$dest" -x --keep-directory-symlink || exit
	done
	rm -r "$dest.debs"
)

# guest_packages NAME PACKAGE...: print the folder that has them unpacked.
guest_packages() {
	folder=$CACHE/$1-$DEB_ARCH
	shift
	if [ "$*" != "$(cat "$folder/packages" 2>/dev/null)" ]; then
		rm -rf "$folder"
		unpack_debs "$folder" "$@" || exit
		echo "$*" >"$folder/packages"
	fi
	echo "$folder"
}

# Print the /usr of libvterm for $DEB_ARCH. It is in the cache, so the host stays as it is.
guest_libvterm() {
	folder=$(guest_packages vterm libvterm-dev libvterm0) && echo "$folder/usr"
}
