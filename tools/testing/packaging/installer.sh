# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2317 # the stand-in functions are called from lib.sh
#
# make install, and the scripts that it shares with the package.

before_test() {
	WORK=$SCRATCH/work
	rm -rf "$WORK"
	mkdir -p "$WORK"
}

# The work tree as a repository of its own, so that changes not yet committed count too.
make_clone() {
	set -- --git-dir="$WORK/origin.git"
	git "$@" init -q --bare
	git -C "$TOP" "$@" --work-tree=. add -A
	git "$@" --work-tree="$TOP" -c user.name=test -c user.email=test@localhost commit -qm test
	git clone -q "file://$WORK/origin.git" "$WORK/clone"
}

a_clone_installs_and_uninstalls() {
	exits 0 make_clone
	exits 0 as_root unshare --mount env WORK="$WORK" OWNER="$(id -u)" \
		"$TESTING/packaging/sandbox.sh" clone
}
check a_clone_installs_and_uninstalls

# overlays_go_to FOLDERS CONFIG.TXT FOLDER...: where they go, if the last folders exist.
overlays_go_to() {
	expected=$1 config=$2
	shift 2
	mkdir "$WORK/source" "$WORK/root"
	cd "$WORK/root" || exit
	echo overlay >"$WORK/source/a.dtbo"
	mkdir -p "$@"
	boot=boot/firmware
	[ -d $boot ] || boot=boot
	printf '%b' "$config" >$boot/config.txt
	printf 'include extra.txt\nos_prefix=extra/' >$boot/extra.txt

	DESTDIR=. "$TOP/tools/install/overlays.sh" install "$WORK/source"
	same "the folders" "$(find . -name a.dtbo -printf '%h\n' | sort | cut -c3- | xargs)" "$expected"
	DESTDIR=. "$TOP/tools/install/overlays.sh" remove "$WORK/source"
	same "what is left" "$(find . -name '*.dtbo')" ''
}
check overlays_go_to boot/overlays '' boot/overlays
check overlays_go_to boot/firmware/overlays '#os_prefix=a/' boot/firmware/overlays boot/firmware/a/overlays
check overlays_go_to boot/firmware/extra/overlays 'include extra.txt' boot/firmware/extra/overlays
check overlays_go_to 'boot/firmware/current/overlays boot/firmware/new/overlays etc/flash-kernel/dtbs/overlays' \
	'[all]\r\nos_prefix=current/\r\n[tryboot]\r\nos_prefix=new/\r\n' boot/firmware/current/overlays \
	boot/firmware/new/overlays boot/firmware/old/overlays etc/flash-kernel

# warns_of_missing_headers RELEASE BITS WORDS: on a 64-bit ARM kernel of that release.
warns_of_missing_headers() {
	# shellcheck disable=SC2016 # for the stand-in's shell
	printf '#!/bin/sh\n[ "$1" = -r ] && echo %s || echo aarch64\n' "$1" >"$WORK/uname"
	printf '#!/bin/sh\necho %s\n' "$2" >"$WORK/getconf"
	printf '#!/bin/sh\n' >"$WORK/dkms"
	chmod +x "$WORK"/*
	exits 0 env PATH="$WORK:$PATH" DESTDIR="$WORK" "$TOP/tools/install/modules.sh" 1
	contains "the warning" "$OUTPUT" "$1, has no rw1063 modules" "$3"
}
check warns_of_missing_headers 6.12.47+rpt-rpi-2712 64 'install linux-headers-rpi-2712,'
check warns_of_missing_headers 6.17.0-1003-raspi 64 'install linux-headers-raspi,'

offers_only_a_32_bit_kernel_that_exists() {
	mkdir -p "$WORK/boot/firmware"
	touch "$WORK/boot/firmware/config.txt" "$WORK/boot/firmware/kernel7.img" "$WORK/boot/kernel7l.img"
	warns_of_missing_headers 6.18.9+rpt-rpi-v8 32 'Use the 64-bit Raspberry Pi OS'
	lacks "the warning" "$OUTPUT" arm_64bit
	touch "$WORK/boot/firmware/kernel7l.img"
	warns_of_missing_headers 6.12.47+rpt-rpi-v8 32 arm_64bit=0
}
check offers_only_a_32_bit_kernel_that_exists

goes_on_without_apt() {
	has_apt() { false; }
	exits 0 need make libfdt-dev device-tree-compiler
	exits 1 need make no-such-tool
	contains "the error" "$OUTPUT" 'yourself: no-such-tool.' 'make no-such-tool'
}
check goes_on_without_apt

a_pi_needs_no_cross_compiler() {
	dpkg() { echo arm64; }
	same "the packages" "$(DEB_ARCH=arm64 compiler_packages)" 'gcc libc6-dev'
}
check a_pi_needs_no_cross_compiler

# checkers_run_on SERIES PACKAGE: with an empty cache, and only that source on offer.
checkers_run_on() {
	# shellcheck disable=SC2034 # for select_kernel
	offered=$2 CACHE=$WORK KERNEL_SRC=''
	is_offered() { [ "$1" = "$offered" ]; }
	select_kernel arm
	same "the kernel" "$FLAVOUR" "arm-$1"
}
check checkers_run_on 6.1 linux-source-6.1
check checkers_run_on 6.12 linux-source-6.12
