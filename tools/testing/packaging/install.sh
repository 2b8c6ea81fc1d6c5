# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The installation tests: the package and a clone are each really installed, in
# a sandbox, and what they leave there is booted. Part of test.sh.

# What a headers package has: no drivers/, and so no charlcd.h.
make_headers() {
	HEADERS=$CACHE/headers-$FLAVOUR
	cmp -s "$KOBJ/stamp" "$HEADERS/stamp" && return

	rm -rf "$HEADERS"
	mkdir -p "$HEADERS"
	(cd "$KSRC" && cp -R --parents Makefile include scripts "arch/$ARCH/Makefile" \
		"arch/$ARCH/include" "$HEADERS")
	(cd "$KOBJ" && cp -R --parents .config Module.symvers include scripts \
		"arch/$ARCH/include" "$HEADERS")
	sed -i "1i override ARCH := $ARCH\noverride CROSS_COMPILE := $TRIPLET-" "$HEADERS/Makefile"
	cp "$KOBJ/stamp" "$HEADERS"
}

lintian_passes() {
	DEB_ARCH=$DEB_ARCH make -C "$TOP" deb BUILD="$WORK" &&
		lintian --allow-root --fail-on error,warning "$WORK"/rw1063-dkms_*.deb
}

# The work tree as a repository of its own, so that changes not yet committed count too.
make_clone() {
	(cd "$TOP" && git --git-dir="$WORK/origin.git" init -q --bare && git --git-dir="$WORK/origin.git" \
		--work-tree=. add -A) &&
		git --git-dir="$WORK/origin.git" --work-tree="$TOP" -c user.name=test \
			-c user.email=test@localhost commit -qm test &&
		git clone -q "file://$WORK/origin.git" "$WORK/clone"
}

# installs package|clone: leaves the installed files in $WORK/installed-$1.
installs() {
	as_root unshare --mount env WORK="$WORK" HEADERS="$HEADERS" OWNER="$(id -u)" \
		TRIPLET="$TRIPLET" "$TESTING/packaging/sandbox.sh" "$1"
}

stages_and_unstages() {
	stage=$WORK/stage
	mkdir -p "$stage/boot/overlays"
	echo untouched >"$stage/boot/config.txt"
	make -C "$WORK/clone" install DESTDIR="$stage" BUILD=staged || return
	ls "$stage/boot/overlays/wh1604a2.dtbo" "$stage/usr/local/bin/lcdctl" \
		"$stage"/usr/src/rw1063-*/dkms.conf || return
	make -C "$WORK/clone" uninstall DESTDIR="$stage" BUILD=staged &&
		[ "$(find "$stage" -type f -exec cat {} +)" = untouched ]
}

# boot_installed package|clone MODULE: with the real udev, and nothing built by the tests.
boot_installed() {
	root=$WORK/root-$1
	udev=$(guest_packages udev udev libc6 libkmod2 libblkid1 libacl1 libcap2 libselinux1 \
		libpcre2-8-0 liblzma5 libzstd1 libssl3 ncurses-bin libtinfo6)
	new_root "$root"
	rm -rf "${udev:?}/usr/share" "$udev/usr/lib/$TRIPLET/gconv"
	cp -R "$udev/." "$root"
	find "$root/lib/udev/rules.d" -type f ! -name 80-drivers.rules -delete
	cp -R "$WORK/installed-$1/." "$root"
	cp "$OUT/lcdtest" "$root/usr/bin"
	depmod -b "$root" "$release"
	pack "$root"

	board_with "$root/boot/firmware/overlays" "$2,pin_bl=12" "$WORK/board.dtb"
	boot "$root" "$WORK/board.dtb" "loglevel=5 job=packaging/guest module=$2" |
		results "$OUT/installed-$1.log" >"$WORK/results"
	judge_run "the guest" "$OUT/installed-$1.log" >>"$WORK/results"
	same "the guest's failures" "$(sed '/^ok /d' "$WORK/results")" ''
}

before_test() {
	[ -z "${KERNEL_SRC:-}" ] || skip "KERNEL_SRC is set, and the installation is tested on Debian's kernel"
	exits 0 need git dkms lintian adduser
	WORK=$SCRATCH/work
	rm -rf "$WORK"
	mkdir "$WORK"
	release=$(cat "$KOBJ/include/config/kernel.release")
	make_headers
}

the_package_installs_and_boots() {
	exits 0 lintian_passes
	exits 0 installs package
	boot_installed package mc21605c6w 2>&1
}
check the_package_installs_and_boots

a_clone_installs_and_boots() {
	exits 0 make_clone
	exits 0 stages_and_unstages
	exits 0 installs clone
	boot_installed clone mc20805a12w 2>&1
}
check a_clone_installs_and_boots
