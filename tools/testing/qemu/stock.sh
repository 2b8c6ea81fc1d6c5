# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Debian's prebuilt kernel, unpacked in the cache. $KOBJ becomes its headers, with the
# kernel's image and the few modules that a guest needs. It has no charlcd core, so that is
# built apart, in $KOBJ/core, for the guests that stand for Raspberry Pi OS. Part of kernel.sh.

STOCK=$CACHE/stock

# Raspberry Pi OS leaves the core's options at Kconfig's defaults, of which this is the only one.
CHARLCD_FLAGS=-DCONFIG_CHARLCD_BL_FLASH=1

# What is in the cache is made afresh when this file changes.
STOCK_STAMP=$(cksum <"$TESTING/qemu/stock.sh")

# The newest release that has headers, which come with an unsigned image. After each update,
# Debian's metapackages name the release before it until the new one has been signed, and
# that release's headers may be gone by then.
stock_release() {
	update_guest_lists || exit
	guest_apt apt-cache pkgnames "linux-headers-$SERIES." |
		sed -n 's/^linux-headers-\([^-]*-arm64\)$/\1/p' | sort -V | tail -n 1 |
		grep . || die "apt has no headers of Linux $SERIES for arm64"
}

# unpack_part PACKAGE TAR-ARGUMENT...
unpack_part() {
	package=$1
	shift
	download_debs "$STOCK/$package" "$package"
	dpkg-deb --fsys-tarfile "$STOCK/$package"/*.deb | tar -C "$STOCK" -x --wildcards "$@"
	rm -r "${STOCK:?}/$package"
}

# tar stops at the last of the files, which saves most of the time.
extract_core() {
	archive=$(source_archive)
	mkdir -p "$STOCK/core"
	xz -dc -T0 "$archive" | tar -C "$STOCK/core" -x --occurrence --transform 's|.*/||' \
		"linux-source-$SERIES/drivers/auxdisplay/charlcd.c" \
		"linux-source-$SERIES/drivers/auxdisplay/charlcd.h"
}

build_core() {
	mv "$STOCK/core" "$KOBJ"
	printf '%s\n' 'obj-m := charlcd.o' "ccflags-y := $CHARLCD_FLAGS" >"$KOBJ/core/Kbuild"
	quietly "$STOCK/core.log" kmake M="$KOBJ/core" modules
}

unpack_stock() {
	version=${release%-arm64}
	extract_core &
	sources=$!
	unpack_part "linux-image-$release-unsigned" '*/vmlinuz*' "*/${BOARD_DTS%.dts}.dtb" \
		'*/modules.builtin*' '*/modules.order' '*/i2c-dev.ko*' '*/i2c-mux.ko*' \
		'*/bcm2835_wdt.ko*' '*/leds-gpio.ko*'
	unpack_part "linux-headers-$release"
	unpack_part "linux-headers-$version-common"
	# shellcheck disable=SC2034 # these are programs for the host
	(DEB_ARCH=$(dpkg --print-architecture) && unpack_part "linux-kbuild-$version")
	wait $sources
}

fetch_stock() {
	release=$(stock_release)
	say "Unpacking Debian's Linux $release in $STOCK"
	rm -rf "$STOCK" "$KOBJ"
	mkdir -p "$STOCK"
	unpack_stock

	ln -s "stock/usr/src/linux-headers-$release" "$KOBJ"
	mkdir -p "$KOBJ/modules" "${KERNEL_IMAGE%/*}"
	find "$STOCK" -name 'vmlinuz*' -type f -exec mv {} "$KERNEL_IMAGE" \;
	find "$STOCK" -name "${BOARD_DTS%.dts}.dtb" -exec mv {} "$KOBJ/board.dtb" \;
	find "$STOCK" -path "*/modules/$release/modules.*" -exec mv {} "$KOBJ" \;
	find "$STOCK" -name '*.ko.xz' -exec unxz {} +
	find "$STOCK" -path '*/kernel/*' -name '*.ko' -exec mv {} "$KOBJ/modules" \;
	echo "$release" >"$KOBJ/include/config/kernel.release"
	sed -i "s| /usr/src/| $STOCK/usr/src/|" "$KOBJ/Makefile"
	# Without debugging information, modules build sooner and need no pahole.
	sed -i /^CONFIG_DEBUG_INFO/d "$KOBJ/include/config/auto.conf"

	build_core
	echo "$STOCK_STAMP" >"$KOBJ/stamp"
}
