# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Builds what runs in the guest, and boots it. Needs lib.sh and select_kernel.

STOCK_ARGUMENTS="cryptomgr.notests init_on_alloc=0 lsm=capability mem=512M"
STOCK_ARGUMENTS="$STOCK_ARGUMENTS initcall_blacklist=tracer_init_tracefs,trace_eval_init"

build_modules() {
	(cd "$TOP" && tools/link-sources "$OUT/driver" Kbuild drivers)
	(cd "$TOP/tools/lcdsim" && ../link-sources "$OUT/lcdsim" .)
	# On 32-bit ARM, Linux 6.1 applies UBSAN only where it is asked to.
	options='UBSAN_SANITIZE=y CONFIG_RW1063_KUNIT_TEST=m'
	[ "$KIND" != stock ] || options="CONFIG_CHARLCD=m KCFLAGS=-DCONFIG_CHARLCD_MODULE
		KBUILD_EXTRA_SYMBOLS=$KOBJ/core/Module.symvers"
	for part in driver lcdsim; do
		# shellcheck disable=SC2086 # a word for each option
		quietly "$OUT/$part.log" kmake -j"$JOBS" M="$OUT/$part" $options modules
	done
}

# program COMPILER OUTPUT SOURCE-FOLDER [MORE ARGUMENTS]: build it if it is out of date.
program() {
	compiler=$1 output=$2 folder=$3
	shift 3
	[ -x "$output" ] && [ -z "$(find "$folder" -newer "$output")" ] && return
	quietly "$output.log" "$compiler" -O2 -Wall -Werror -D_GNU_SOURCE -static \
		-o "$output" "$folder"/*.c "$@"
}

# The programs that only the tests use.
build_test_programs() {
	program "$TRIPLET-gcc" "$OUT/lcdtest" "$TESTING/qemu/lcdtest" -pthread
	libfdt=$(guest_packages libfdt libfdt-dev)
	program "$TRIPLET-gcc" "$OUT/dtparam" "$TESTING/qemu/dtparam" -isystem "$libfdt/usr/include" \
		-L"$libfdt/usr/lib/$TRIPLET" -lfdt
	cp "$OUT/dtparam" "$OUT/root/tests/apply-parameters"
	cp "$OUT/lcdtest" "$OUT/root/usr/bin"
}

# pair OVERLAY COMPATIBLE: make OVERLAY+NAME, with that controller before the overlay's own.
pair() {
	paired=$OUT/overlays/$1+${2#*,}.dtbo
	cp "$OUT/overlays/$1.dtbo" "$paired"
	node=$(fdtget "$paired" /__symbols__ lcd)
	fdtput -ts "$paired" "$node" compatible "$2" "$(fdtget "$paired" "$node" compatible)"
}

# The shipped overlays, and those that only the tests use.
build_overlays() {
	quietly "$OUT/dtbs.log" make -C "$TOP" dtbs BUILD="$OUT"
	program gcc "$OUT/dtparam-host" "$TESTING/qemu/dtparam" -lfdt
	for name in $(overlay_names); do
		fdtget -p "$OUT/overlays/$name.dtbo" /__overrides__ >"$OUT/overlays/$name.parameters"
	done
	for source in "$TESTING"/overlays/*.dts; do
		dtc -q -@ -i "$TOP/dts" -o "$OUT/overlays/$(basename "$source" .dts).dtbo" "$source"
	done
	for bus in i2c spi gpio pcf8574; do
		for compatible in rockworks,rw1063 midas,mc42005b6w samsung,s6a0069 sitronix,st7032 \
			icore,aip31068 winstar,ws0010 wisechip,us2066; do
			pair rw1063-$bus $compatible
		done
	done
}

print_board_dtb() {
	if [ "$KIND" = stock ]; then
		cat "$KOBJ/board.dtb"
	else
		cpp -nostdinc -undef -x assembler-with-cpp -P -D__DTS__ \
			-I"$KSRC/scripts/dtc/include-prefixes" \
			"$(find "$KSRC/arch/$ARCH/boot/dts" -name "$BOARD_DTS" | head -n 1)" | dtc -q -O dtb
	fi
}

# build_board DTSI DTB: the board's tree loses its labels here, and that file's take over.
build_board() {
	{
		print_board_dtb | dtc -q -I dtb -O dts | sed '/^\t__symbols__ {/,/^\t};/d'
		cat "$TESTING/qemu/qemu.dtsi" "$1"
		# The guest's random numbers come from this, and so from the seed.
		echo "/ { chosen { rng-seed = [$(echo "$SEED" | sha256sum | cut -c1-64)]; }; };"
	} | dtc -q -@ -o "$2"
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

# install_kernel_modules ROOT: the kernel's own, and the simulator.
install_kernel_modules() {
	if [ "$KIND" = stock ]; then
		install_modules "$1" "$OUT/lcdsim/lcdsim.ko" "$KOBJ"/modules/*.ko
	else
		# shellcheck disable=SC2046 # a word for each module
		install_modules "$1" "$OUT/lcdsim/lcdsim.ko" $(find "$KOBJ" -name '*.ko')
	fi
}

# A line for each KUnit case in the sources: its suite, and its name.
list_kunit_cases() {
	cat "$TOP"/tools/lcdsim/*-test.c "$TOP"/drivers/auxdisplay/rw1063/tests/*-test.c | awk -F '[(,)"]' '
		/KUNIT_CASE/ { cases[++count] = $2 }
		/\.name = "/ { for (i = 1; i <= count; i++) print $2, cases[i]; count = 0 }'
}

# add_libraries ROOT FOLDER FILE: copy from the folder the libraries that the file needs.
add_libraries() {
	for library in $(readelf -d "$3" | sed -n 's/.*NEEDED.*\[\(.*\)\]/\1/p'); do
		[ ! -e "$1/lib/$library" ] || continue
		find "$2" -path "*/$TRIPLET/*" -name "$library" -exec cp -L {} "$1/lib" \;
		[ -e "$1/lib/$library" ] || die "$3 needs $library, which was not downloaded"
		add_libraries "$1" "$2" "$1/lib/$library"
	done
}

# add_userland ROOT: Debian's own programs to try the display with, and the manual's examples.
add_userland() {
	userland=$(guest_packages userland libc6 libtinfo6 libncurses6 libncursesw6 ncurses-base \
		ncurses-bin procps lcdproc diffutils patch libattr1)
	mkdir -p "$1/usr/sbin" "$1/usr/lib/$TRIPLET/lcdproc" "$1/etc/terminfo"
	for name in bin/tput bin/clear bin/watch bin/diff bin/patch sbin/LCDd \
		"lib/$TRIPLET/lcdproc/curses.so"; do
		find "$userland" -path "*/$name" -type f -exec cp {} "$1/usr/$name" \;
		add_libraries "$1" "$userland" "$1/usr/$name"
	done
	for name in ansi linux rxvt-unicode screen screen-256color tmux-256color vt100 vt220 xterm \
		xterm-256color; do
		install -D -m 644 -t "$1/etc/terminfo/$(printf %.1s $name)" \
			"$(find "$userland" -path "*/terminfo/?/$name" -type f)"
	done
	tic -o "$1/etc/terminfo" "$TOP/tools/install/charlcd.terminfo"
	cp -R "$TOP/Documentation/examples" "$TOP/Documentation/usage.rst" "$1/tests"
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
	install_kernel_modules "$1"
}

# Build the product, and leave a guest's files in $OUT/root.
build_guest() {
	"$TESTING/qemu/kernel.sh" "$KIND"
	say "Building the driver and the simulator for the kernel $FLAVOUR"
	build_modules
	build_overlays
	build_board "$TOP/tools/lcdsim/board.dtsi" "$OUT/board.dtb"
	vterm=$(guest_libvterm)
	quietly "$OUT/tools.log" make -C "$TOP" -j"$JOBS" tools BUILD="$TOP/build/tools-$DEB_ARCH" \
		CC="$TRIPLET-gcc" CFLAGS=-O2 CPPFLAGS="-isystem $vterm/include" \
		LDFLAGS="-static -L$vterm/lib/$TRIPLET"

	new_root "$OUT/root"
	[ "$KIND" != stock ] || install_modules "$OUT/root" "$KOBJ/core/charlcd.ko"
	install_modules "$OUT/root" "$OUT"/driver/drivers/auxdisplay/rw1063/*.ko
	cp "$TOP/build/tools-$DEB_ARCH/lcdctl" "$TOP/build/tools-$DEB_ARCH/lcdterm" "$OUT/root/usr/bin"
	cp -R "$OUT/overlays" "$OUT/root/tests"
}

# board_with OVERLAY-FOLDER LINE DTB [BASE]: make the tree that the firmware would for dtoverlay=LINE.
board_with() {
	case $2 in
	*,*) "$OUT/dtparam-host" "$1" "$2" >"$3o" ;;
	*) cp "$1/$2.dtbo" "$3o" ;;
	esac
	fdtoverlay -i "${4:-$OUT/board.dtb}" -o "$3" "$3o"
}

# The archive is the same whenever its files are, whatever their dates and inodes.
pack() {
	find "$1" -exec touch -h -d @0 {} +
	(cd "$1" && find . | LC_ALL=C sort | cpio --quiet --reproducible -o -H newc -R 0:0) >"$1.cpio"
}

# boot ROOT DTB KERNEL-ARGUMENTS [QEMU-OPTION...]: the guest's console is standard input and output.
#
# By default the guest has one CPU, and its time counts instructions, a nanosecond
# each, and skips ahead when idle. So a run repeats exactly, and a sleep costs
# nothing. With CLOCK=host two CPUs run at once, in the host's time.
#
# QEMU translates code afresh for each address that it runs at, so programs get no random ones.
boot() {
	boot_root=$1 boot_dtb=$2 boot_arguments=$3
	shift 3
	if [ "${CLOCK:-}" = host ]; then
		cpus=2
		set -- "$@" -accel tcg,thread=multi
		# A busy host can stop a CPU for longer than RCU is prepared to wait.
		boot_arguments="rcupdate.rcu_cpu_stall_suppress=1 $boot_arguments"
	else
		cpus=1
		set -- "$@" -icount shift=0,sleep=off -rtc base=2026-01-01,clock=vm
	fi

	# Debian's kernel would otherwise spend most of its boot on things that no guest uses.
	[ "$KIND" != stock ] || boot_arguments="$STOCK_ARGUMENTS $boot_arguments"

	timeout --foreground "${BOOT_TIMEOUT:-1800}" "$QEMU" -M "$BOARD" -no-reboot "$@" \
		-global "$SOC.enabled-cpus=$cpus" -seed "$SEED" -display none -monitor none \
		-chardev stdio,id=console,signal=off -serial chardev:console \
		-kernel "$KERNEL_IMAGE" -initrd "$boot_root.cpio" -dtb "$boot_dtb" \
		-append "console=ttyAMA0 maxcpus=$cpus panic=-1 oops=panic kunit.enable=0 seed=$SEED \
			suspend.pm_test_delay=0 norandmaps $boot_arguments"
}
