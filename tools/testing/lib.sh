# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # the variables are for the callers
#
# What every host-side script shares: where things go, and which machine is emulated.

TOP=$(cd "$(dirname "$0")" && until [ -d tools/testing ] || [ "$PWD" = / ]; do cd ..; done && pwd)
TESTING=$TOP/tools/testing
JOBS=$(nproc)
# The guests have a copy of this folder under the same name.
export TESTS="$TESTING"
SEED=${SEED:-1}

# The scripts call make themselves; the variables of an outer make would leak
# into the kernel's.
unset MAKEFLAGS MFLAGS MAKELEVEL

# shellcheck source=tools/install/lib.sh
. "$TOP/tools/install/lib.sh"

# The names of the shipped overlays, on one line.
overlay_names() {
	basename -s -overlay.dts "$TOP"/dts/*-overlay.dts | xargs
}

# The debug kernel is the oldest that is supported, but Debian 13 has only Linux 6.12.
oldest_series() {
	if [ -d "$CACHE/linux-source-6.1" ] || ! has_apt || is_offered linux-source-6.1; then
		echo 6.1
	else
		echo 6.12
	fi
}

# select_kernel arm64|arm|stock|host: set the variables that describe that machine.
# "stock" is Debian's prebuilt kernel, and "host" is for work that needs no kernel.
select_kernel() {
	KIND=$1 ARCH=$1
	case $KIND in
	host)
		FLAVOUR=host OUT=$TOP/build/host
		mkdir -p "$OUT"
		return
		;;
	arm64 | stock)
		ARCH=arm64 SERIES=6.12 DEB_ARCH=arm64 TRIPLET=aarch64-linux-gnu
		QEMU=qemu-system-aarch64 BOARD=raspi3b IMAGE=Image
		BOARD_DTS=bcm2837-rpi-3-b.dts SOC=bcm2837
		;;
	arm)
		DEB_ARCH=armhf TRIPLET=arm-linux-gnueabihf
		SERIES=$(oldest_series)
		QEMU=qemu-system-arm BOARD=raspi2b IMAGE=zImage
		BOARD_DTS=bcm2836-rpi-2-b.dts SOC=bcm2836
		;;
	*)
		die "KERNEL=$KIND: choose arm64, arm, stock or host"
		;;
	esac

	if [ "$KIND" = stock ]; then
		KSRC=$CACHE/kernel-stock FLAVOUR=stock
	elif [ -n "${KERNEL_SRC:-}" ]; then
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
	[ "$KIND" = stock ] || set -- O="$KOBJ" "$@"
	make -C "$KSRC" ARCH="$ARCH" CROSS_COMPILE="$TRIPLET-" "$@"
}

# shellcheck source=tools/testing/packages.sh
. "$TESTING/packages.sh"
