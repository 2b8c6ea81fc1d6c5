# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # the variables are for the callers
#
# What every host-side script shares: where things go, which machine is
# emulated, and how Debian packages are obtained.

TOP=$(cd "$(dirname "$0")" && until [ -d tools/testing ] || [ "$PWD" = / ]; do cd ..; done && pwd)
TESTING=$TOP/tools/testing
CACHE=${RW1063_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/rw1063}
JOBS=$(nproc)
# The guests have a copy of this folder under the same name.
export TESTS="$TESTING"
SEED=${SEED:-1}

# The scripts call make themselves; the variables of an outer make would leak
# into the kernel's.
unset MAKEFLAGS MFLAGS MAKELEVEL
PATH=$PATH:/usr/sbin:/sbin

say() {
	printf '%s\n' "$*" >&2
}

die() {
	say "error: $*"
	exit 1
}

# quietly LOG COMMAND...: show the command's output only if it fails.
quietly() {
	quiet_log=$1
	shift
	"$@" >"$quiet_log" 2>&1 && return
	tail -n 60 "$quiet_log" >&2
	die "$1 failed; the whole log is $quiet_log"
}

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# The names of the shipped overlays, on one line.
overlay_names() {
	basename -s -overlay.dts "$TOP"/dts/*-overlay.dts | xargs
}

# need PACKAGE...: install those that the host lacks.
need() {
	missing=
	for package; do
		dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null |
			grep -q 'ok installed' || missing="$missing $package"
	done
	[ -n "$missing" ] || return 0
	command -v apt-get >/dev/null ||
		die "this needs Debian 12 or a derivative, to install:$missing"

	say "Installing$missing"
	mkdir -p "$CACHE"
	# A third party's broken source must not stop us; the install tells.
	as_root apt-get update >"$CACHE/apt.log" 2>&1 || true
	# shellcheck disable=SC2086 # one word for each package
	quietly "$CACHE/apt.log" as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get install -y --no-install-recommends $missing
}

# select_kernel arm64|arm: set the variables that describe that machine.
select_kernel() {
	KIND=$1 ARCH=$1
	case $KIND in
	arm64)
		SERIES=6.12 DEB_ARCH=arm64 TRIPLET=aarch64-linux-gnu
		QEMU=qemu-system-aarch64 BOARD=raspi3b IMAGE=Image
		BOARD_DTS=bcm2837-rpi-3-b.dts SOC=bcm2837
		;;
	arm)
		SERIES=6.1 DEB_ARCH=armhf TRIPLET=arm-linux-gnueabihf
		QEMU=qemu-system-arm BOARD=raspi2b IMAGE=zImage
		BOARD_DTS=bcm2836-rpi-2-b.dts SOC=bcm2836
		;;
	*)
		die "KERNEL=$ARCH: choose arm64 or arm"
		;;
	esac

	if [ -n "${KERNEL_SRC:-}" ]; then
		[ -f "$KERNEL_SRC/drivers/auxdisplay/charlcd.c" ] ||
			die "KERNEL_SRC=$KERNEL_SRC is not a kernel source tree"
		KSRC=$(cd "$KERNEL_SRC" && pwd)
		FLAVOUR=$ARCH-$(printf %s "$KSRC" | cksum | cut -d' ' -f1)
	else
		KSRC=$CACHE/linux-source-$SERIES
		FLAVOUR=$ARCH-$SERIES
	fi
	KOBJ=$CACHE/kernel-$FLAVOUR
	KERNEL_IMAGE=$KOBJ/arch/$ARCH/boot/$IMAGE
	OUT=$TOP/build/$FLAVOUR
	mkdir -p "$CACHE" "$OUT"
}

kmake() {
	make -C "$KSRC" O="$KOBJ" ARCH="$ARCH" CROSS_COMPILE="$TRIPLET-" "$@"
}

# apt-get for the guest's architecture, on a package database of its own, so
# that the host's stays as it is and root is not needed.
guest_apt() {
	apt-get -o Dir::State="$apt_dir" -o Dir::State::status="$apt_dir/status" \
		-o Dir::Cache="$apt_dir" -o APT::Architecture="$DEB_ARCH" \
		-o APT::Architectures="$DEB_ARCH" \
		-o APT::Sandbox::User="$(id -un)" "$@"
}

# unpack_debs DIR PACKAGE...: download the guest's packages and unpack them.
unpack_debs() (
	dest=$1
	shift
	apt_dir=$CACHE/apt-$DEB_ARCH
	mkdir -p "$apt_dir/lists/partial" "$dest"
	: >"$apt_dir/status"
	cd "$apt_dir" || exit
	say "Downloading $*"
	guest_apt update >update.log 2>&1 || true
	rm -f ./*.deb
	quietly "$apt_dir/download.log" guest_apt download "$@"
	for deb in ./*.deb; do
		dpkg-deb -x "$deb" "$dest" || exit
	done
	rm ./*.deb
)
