#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# kernel.sh arm64|arm|stock: put the guest's kernel in the cache, unless the
# cache holds one of this configuration.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/testing/qemu/needs.sh
. "$TESTING/qemu/needs.sh"
# shellcheck source=tools/testing/qemu/source.sh
. "$TESTING/qemu/source.sh"
# shellcheck source=tools/testing/qemu/stock.sh
. "$TESTING/qemu/stock.sh"

YIELD=$TESTING/qemu/config/yield.s

configure() {
	kmake tinyconfig || return
	cat "$@" >>"$KOBJ/.config"
	kmake olddefconfig
}

# Kconfig drops an option whose dependencies are not met, and says nothing.
# A checker that is silently absent would pass every test.
check_config() {
	grep -h '^CONFIG_.*=[ym]$' "$@" | while read -r option; do
		grep -qx "$option" "$KOBJ/.config" && continue
		[ -n "${KERNEL_SRC:-}" ] || die "the kernel refused $option"
		say "note: this kernel has no $option"
	done
}

build() {
	rm -f "$KOBJ/failed"
	# The copy has a name that does not depend on the clone, which Kbuild would take for a change.
	cp "$YIELD" "$KOBJ/yield.s"
	[ "$ARCH" != arm64 ] || set -- CFLAGS_delay.o="-Wa,$KOBJ/yield.s"
	{ kmake -j"$JOBS" "$@" "$IMAGE" modules 2>&1 || : >"$KOBJ/failed"; } |
		tee "$KOBJ/build.log" | {
		files=0
		while read -r step _; do
			[ "$step" = CC ] || continue
			files=$((files + 1))
			[ $((files % 100)) != 0 ] || say "  $files files compiled"
		done
	}
	[ -e "$KOBJ/failed" ] || return 0
	tail -n 40 "$KOBJ/build.log" >&2
	die "the kernel did not build; the whole log is $KOBJ/build.log"
}

select_kernel "$1"
need_guest_tools
need_source

exec 9>"$KOBJ.lock"
flock 9
if [ "$KIND" = stock ]; then
	[ "$(cat "$KOBJ/stamp" 2>/dev/null)" = "$STOCK_STAMP" ] || fetch_stock
	exit
fi
[ -d "$KSRC" ] || unpack_source "$KSRC"

set -- "$TESTING/qemu/config/common.config" "$TESTING/qemu/config/$ARCH.config"
stamp=$(cat "$@" "$YIELD" "$KSRC/Makefile" | cksum)
if [ "$stamp" != "$(cat "$KOBJ/stamp" 2>/dev/null)" ]; then
	say "Building Linux $(make -sC "$KSRC" kernelversion) for $ARCH in $KOBJ"
	say "  (about 1000 files and several minutes, this once)"
	mkdir -p "$KOBJ"
	quietly "$KOBJ/config.log" configure "$@"
	check_config "$@"
	build
	echo "$stamp" >"$KOBJ/stamp"
elif [ -n "${KERNEL_SRC:-}" ]; then
	# Somebody's own tree may have been edited since the last run.
	build
fi
