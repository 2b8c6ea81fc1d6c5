# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Builds what runs in the guest, and boots it. Needs lib.sh and select_kernel.

build_modules() {
	(cd "$TOP" && tools/link-sources "$OUT/driver" Kbuild drivers)
	(cd "$TOP/tools/lcdsim" && ../link-sources "$OUT/lcdsim" .)
	# On 32-bit ARM, Linux 6.1 applies UBSAN only where it is asked to.
	for part in driver lcdsim; do
		quietly "$OUT/$part.log" kmake -j"$JOBS" M="$OUT/$part" UBSAN_SANITIZE=y \
			CONFIG_RW1063_KUNIT_TEST=m modules
	done
}

# program COMPILER OUTPUT SOURCE-FOLDER [MORE ARGUMENTS]: build it if it is out of date.
program() {
	compiler=$1 output=$2 folder=$3
	shift 3
	[ -x "$output" ] && [ -z "$(find "$folder" "$TOP/drivers" -newer "$output" -name '*.[ch]' \
		\( -path "$folder/*" -o -name zero-width.h \))" ] && return
	quietly "$output.log" "$compiler" -O2 -Wall -Werror -D_GNU_SOURCE -static \
		-o "$output" "$folder"/*.c "$@"
}

build_dtparam() {
	libfdt=$KSRC/scripts/dtc/libfdt
	program "$1" "$2" "$TESTING/qemu/dtparam" -I"$libfdt" "$libfdt/fdt.c" "$libfdt/fdt_ro.c" \
		"$libfdt/fdt_sw.c"
}

# The shipped overlays, and those that only the tests use.
build_overlays() {
	quietly "$OUT/dtbs.log" make -C "$TOP" dtbs BUILD="$OUT"
	for source in "$TESTING"/suites/overlays/*.dts; do
		dtc -q -@ -i "$TOP/dts" -o "$OUT/overlays/$(basename "$source" .dts).dtbo" "$source"
	done
}

# The board's tree loses its labels on the way through dtc, and the simulator's take over.
build_board() {
	dts=$(find "$KSRC/arch/$ARCH/boot/dts" -name "$BOARD_DTS" | head -n 1)
	{
		cpp -nostdinc -undef -x assembler-with-cpp -P -D__DTS__ \
			-I"$KSRC/scripts/dtc/include-prefixes" "$dts" |
			dtc -q -O dtb | dtc -q -I dtb -O dts
		cat "$TOP/tools/lcdsim/board.dtsi"
		# The guest's random numbers come from this, and so from the seed.
		echo "/ { chosen { rng-seed = [$(echo "$SEED" | sha256sum | cut -c1-64)]; }; };"
	} | dtc -q -@ -o "$OUT/board.dtb"
}

# install_modules ROOT MODULE...
install_modules() {
	release=$(cat "$KOBJ/include/config/kernel.release")
	root=$1
	shift
	mkdir -p "$root/lib/modules/$release/kernel"
	cp "$@" "$root/lib/modules/$release/kernel"
	"$TRIPLET-strip" -g "$root/lib/modules/$release/kernel"/*.ko
	cp "$KOBJ/modules.order" "$KOBJ"/modules.builtin* "$root/lib/modules/$release"
	depmod -b "$root" "$release"
}

# guest_packages NAME PACKAGE...: print the folder that has them unpacked.
guest_packages() {
	folder=$CACHE/$1-$DEB_ARCH
	shift
	if [ ! -d "$folder" ]; then
		rm -rf "$folder.new"
		unpack_debs "$folder.new" "$@"
		mv "$folder.new" "$folder"
	fi
	echo "$folder"
}

# A line for each KUnit case in the sources: its suite, and its name.
list_kunit_cases() {
	cat "$TOP"/tools/lcdsim/*-test.c "$TOP"/drivers/auxdisplay/rw1063/tests/*-test.c | awk -F '[(,)"]' '
		/KUNIT_CASE/ { cases[++count] = $2 }
		/\.name = "/ { for (i = 1; i <= count; i++) print $2, cases[i]; count = 0 }'
}

# add_userland ROOT: the real tput with our terminfo entry, and the manual's examples.
add_userland() {
	tput=$(guest_packages tput ncurses-bin libtinfo6 libc6)
	mkdir -p "$1/lib" "$1/etc/terminfo"
	cp "$tput/usr/bin/tput" "$1/usr/bin"
	for library in 'ld-linux*' libc.so.6 libtinfo.so.6; do
		find "$tput" -path "*/$TRIPLET/$library" -exec cp -L {} "$1/lib" \;
	done
	tic -o "$1/etc/terminfo" "$TOP/tools/install/charlcd.terminfo"
	cp -R "$TOP/Documentation/examples" "$1/tests"
	list_kunit_cases >"$1/tests/kunit-cases"
}

# new_root ROOT: a shell, the simulator and the kernel's own modules; not the driver.
new_root() {
	rm -rf "$1"
	mkdir -p "$1/bin" "$1/dev" "$1/proc" "$1/sys" "$1/tmp" "$1/etc" "$1/usr/bin" "$1/run"
	busybox=$(guest_packages busybox busybox-static)
	cp "$(find "$busybox" -name busybox -type f -path '*bin/*')" "$1/bin"
	ln -s busybox "$1/bin/sh"
	cp -R "$TESTING" "$1/tests"
	mv "$1/tests/qemu/init" "$1/init"
	cp "$TOP/drivers/auxdisplay/rw1063/text/data/font.txt" "$1/tests"
	install_modules "$1" "$OUT/lcdsim/lcdsim.ko" "$KOBJ"/drivers/auxdisplay/*.ko \
		"$KOBJ/drivers/gpio/gpio-pcf857x.ko" "$KOBJ"/drivers/pinctrl/pinctrl-mcp23s08*.ko \
		"$KOBJ/drivers/leds/leds-pca963x.ko" "$KOBJ"/drivers/base/regmap/*.ko
}

# Build everything, and leave a guest's files in $OUT/root.
build_guest() {
	"$TESTING/qemu/kernel.sh" "$ARCH"
	say "Building the driver and the simulator for $FLAVOUR"
	build_modules
	build_overlays
	build_board
	build_dtparam gcc "$OUT/dtparam-host"
	build_dtparam "$TRIPLET-gcc" "$OUT/dtparam"
	program "$TRIPLET-gcc" "$OUT/lcdtest" "$TESTING/qemu/lcdtest" -pthread
	quietly "$OUT/tools.log" make -C "$TOP" "$OUT/lcdctl" BUILD="$OUT" CC="$TRIPLET-gcc" \
		LDFLAGS=-static

	new_root "$OUT/root"
	install_modules "$OUT/root" "$OUT"/driver/drivers/auxdisplay/rw1063/*.ko
	cp "$OUT/dtparam" "$OUT/lcdtest" "$OUT/lcdctl" "$OUT/root/usr/bin"
	cp -R "$OUT/overlays" "$OUT/root/tests"
}

# board_with OVERLAY-FOLDER LINE DTB: make the tree that the firmware would for dtoverlay=LINE.
board_with() {
	case $2 in
	*,*) "$OUT/dtparam-host" "$1" "$2" >"$3o" ;;
	*) cp "$1/$2.dtbo" "$3o" ;;
	esac
	fdtoverlay -i "$OUT/board.dtb" -o "$3" "$3o"
}

# The archive is the same whenever its files are, whatever their dates and inodes.
pack() {
	find "$1" -exec touch -h -d @0 {} +
	(cd "$1" && find . | LC_ALL=C sort | cpio --quiet --reproducible -o -H newc -R 0:0) >"$1.cpio"
}

# boot ROOT DTB KERNEL-ARGUMENTS: the guest's console is standard input and output.
#
# By default the guest has one CPU, and its time counts instructions, a nanosecond
# each, and skips ahead when idle. So a run repeats exactly, and a sleep costs
# nothing. With CLOCK=parallel four CPUs run at once, in the host's time.
boot() {
	boot_root=$1 boot_dtb=$2 boot_arguments=$3
	if [ "${CLOCK:-}" = parallel ]; then
		set -- -accel tcg,thread=multi
		# A busy host can stop a CPU for longer than RCU is prepared to wait.
		boot_arguments="rcupdate.rcu_cpu_stall_suppress=1 $boot_arguments"
	else
		set -- -icount shift=0,sleep=off -rtc base=2026-01-01,clock=vm \
			-global "$SOC.enabled-cpus=1"
		boot_arguments="nr_cpus=1 $boot_arguments"
	fi

	timeout --foreground "${BOOT_TIMEOUT:-1800}" "$QEMU" -M "$BOARD" -no-reboot "$@" \
		-seed "$SEED" -display none -monitor none \
		-chardev stdio,id=console,signal=off -serial chardev:console \
		-kernel "$KERNEL_IMAGE" -initrd "$boot_root.cpio" -dtb "$boot_dtb" \
		-append "console=ttyAMA0 panic=-1 oops=panic kunit.enable=0 seed=$SEED \
			suspend.pm_test_delay=0 $boot_arguments"
}
