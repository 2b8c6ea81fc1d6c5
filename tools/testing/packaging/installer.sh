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

# a_clone_installs SCENARIO: installing needs nothing of the tests.
a_clone_installs() {
	exits 0 make_clone
	rm -r "$WORK/clone/tools/testing" "$WORK/clone/tools/lcdsim"
	exits 0 as_root unshare --mount env WORK="$WORK" OWNER="$(id -u)" \
		"$TESTING/packaging/sandbox.sh" "$1"
}
check a_clone_installs without_a_package
check a_clone_installs as_a_package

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

# a_build_names_what_it_lacks PROGRAM PACKAGE MAKE-ARGUMENT...: and leaves apt alone.
a_build_names_what_it_lacks() {
	mkdir "$WORK/bin"
	ln -s /usr/bin/* "$WORK/bin"
	rm "$WORK/bin/$1" "$WORK/bin/apt-get"
	printf '#!/bin/sh\n: >%s/apt-has-run\n' "$WORK" >"$WORK/bin/apt-get"
	# Any compiler that is not the usual one, and that has no libraries.
	printf '#!/bin/sh\ncase $* in *vterm*) exit 1 ;; esac\n' >"$WORK/bin/other-cc"
	chmod +x "$WORK/bin/apt-get" "$WORK/bin/other-cc"
	package=$2
	shift 2
	exits 2 env PATH="$WORK/bin" make -C "$TOP" BUILD="$WORK/build" DESTDIR="$WORK/stage" "$@"
	contains "the error" "$OUTPUT" "sudo apt install $package"
	exits 1 test -e "$WORK/apt-has-run"
}
check a_build_names_what_it_lacks dtc device-tree-compiler dtbs
check a_build_names_what_it_lacks tic ncurses-bin -k tools CC=true
check a_build_names_what_it_lacks gcc libvterm-dev tools CC=other-cc
check a_build_names_what_it_lacks gcc libvterm-dev install CC=other-cc

says_how_much_it_installs() {
	# shellcheck disable=SC2034 # for need
	CACHE=$WORK
	cat >"$WORK/apt-get" <<-'END'
		#!/bin/sh
		echo "After this operation, 9,100 kB of additional disk space will be used."
		echo "'file:a' a.deb 1200000 MD5Sum:0"
		echo "'file:b' b.deb 2300000 MD5Sum:0"
	END
	chmod +x "$WORK/apt-get"
	as_root() { "$@"; }
	PATH=$WORK:$PATH
	exits 0 need make no-such-tool
	same "the notice" "$OUTPUT" 'Installing no-such-tool (3.5 MB to download, 9,100 kB on the disk)'
}
check says_how_much_it_installs

a_pi_needs_no_cross_compiler() {
	dpkg() { echo arm64; }
	same "the packages" "$(DEB_ARCH=arm64 compiler_packages)" 'gcc libc6-dev'
}
check a_pi_needs_no_cross_compiler

# the_debug_kernel_is SERIES PACKAGE: with an empty cache, and only that source on offer.
the_debug_kernel_is() {
	# shellcheck disable=SC2034 # for select_kernel
	offered=$2 CACHE=$WORK KERNEL_SRC=''
	is_offered() { [ "$1" = "$offered" ]; }
	select_kernel arm
	same "the kernel" "$FLAVOUR" "arm-$1"
}
check the_debug_kernel_is 6.1 linux-source-6.1
check the_debug_kernel_is 6.12 linux-source-6.12
