#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# make lint. Runs every check, and fails if any of them has something to say.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/testing/qemu/build-and-boot.sh
. "$TESTING/qemu/build-and-boot.sh"

need git sparse shellcheck yamllint python3-sphinx groff-base libvterm-dev unicode-data \
	musl-tools busybox original-awk
# Debian 13 does not have this one.
if has_apt && apt-cache pkgnames dt-schema | grep -qx dt-schema; then
	need dt-schema
fi
select_kernel arm64
"$TESTING/qemu/kernel.sh" arm64
build_overlays
build_board "$TOP/tools/lcdsim/board.dtsi" "$OUT/board.dtb"
cd "$TOP"

BINDINGS=Documentation/devicetree/bindings/auxdisplay
UNICODE=drivers/auxdisplay/rw1063/text/data/unicode.txt
WORK=$OUT/lint

sources() {
	git ls-files --cached --others --exclude-standard "$@"
}

# Left out, with the reason:
#   LINUX_VERSION_CODE  is what the compat headers are for
#   CONSTANT_COMPARISON takes that same macro for a constant
#   COMPLEX_MACRO, MACRO_ARG_*  (models.h only) object to a macro that is a list
#   EMBEDDED_FILENAME   the top Kconfig has to name the other
#   SPLIT_STRING        (programs only) their messages have several lines
#   PREFER_KERNEL_TYPES, STRCPY  (programs only) ask for the kernel's library
#   CAMELCASE           (lcdterm only) is how libvterm names its types
# shellcheck disable=SC2086 # $run is several words
checkpatch() {
	run="$KSRC/scripts/checkpatch.pl --strict --quiet --no-tree --terse --no-summary --show-types"
	# Else it leaves a cache of the repository's names in this folder.
	trap 'rm -f .checkpatch-camelcase*' EXIT
	# A finding in one group of files must not hide those in the next. Any output is a failure.
	set +e
	sources 'drivers/*.[ch]' 'tools/lcdsim/*.[ch]' 'drivers/*Kconfig' '*.dts' '*.dtsi' |
		grep -v 'compat.h\|charlcd/abi.h\|models.h' | xargs -P "$JOBS" -n 16 perl $run --file
	perl $run --ignore COMPLEX_MACRO,MACRO_ARG_REUSE,MACRO_ARG_UNUSED \
		--file drivers/*/*/controller/models.h
	perl $run --ignore EMBEDDED_FILENAME --file Kconfig
	sources '*compat.h' '*charlcd/abi.h' |
		xargs perl $run --ignore LINUX_VERSION_CODE,CONSTANT_COMPARISON --file
	sources 'tools/*.[ch]' | grep -v '^tools/lcd\(sim\|term\)/' | xargs -P "$JOBS" -n 16 perl $run \
		--ignore SPLIT_STRING,PREFER_KERNEL_TYPES,STRCPY --file
	perl $run --ignore SPLIT_STRING,PREFER_KERNEL_TYPES,CAMELCASE --file tools/lcdterm/*.[ch]
}

scripts() {
	{
		sources '*.sh' '*.bash' dkms.conf
		sources | xargs grep -l -m 1 '^#!/bin/sh'
	} | sort -u | xargs shellcheck --external-sources
}

kernel_types() {
	tools/link-sources "$WORK/driver" Kbuild drivers
	(cd tools/lcdsim && ../link-sources "$WORK/lcdsim" .)
	for part in driver lcdsim; do
		# The kernel's own headers are not ours to answer for.
		kmake -s -j"$JOBS" M="$WORK/$part" W=1 C=2 KCFLAGS=-Werror CONFIG_KUNIT= modules \
			>"$WORK/types.log" 2>&1 || echo "the build of $part failed"
		grep -v "^$KSRC/\|^\./\|note: in included file" "$WORK/types.log" || true
	done
}

# builds_without SYMBOLS OPTION...: as if the kernel lacked the options, the driver must
# compile, and must need no symbol that matches the pattern.
builds_without() {
	symbols=$1 folder=$WORK/without-$2
	shift
	mkdir -p "$folder"
	printf '#undef CONFIG_%s\n' "$@" >"$folder.h"
	tools/link-sources "$folder" Kbuild drivers
	# shellcheck disable=SC2046 # a word for each option
	kmake -s -j"$JOBS" M="$folder" KCFLAGS="-Werror -include $folder.h" \
		$(printf 'CONFIG_%s= ' "$@") modules
	find "$folder" -name '*.ko' -exec "$TRIPLET-nm" -u {} + |
		sed -En "s/.* U ($symbols)/without $1, the driver needs \\1/p"
}

optional_subsystems() {
	builds_without 'charlcd_' CHARLCD CHARLCD_MODULE
	builds_without '.*i2c_' I2C
	builds_without '.*spi_' SPI SPI_MASTER
	builds_without '.*gpiod_' GPIOLIB
	builds_without '.*input_' INPUT
	builds_without '.*led_' LEDS_TRIGGERS LEDS_CLASS
	builds_without 'led_trigger|backlight_|.*find_backlight|.*regulator_' \
		BACKLIGHT_CLASS_DEVICE LEDS_TRIGGERS REGULATOR PM PM_SLEEP
}

program_types() {
	make -s BUILD="$WORK" "$WORK/objects/charset-tables.h"
	sources 'tools/*.c' 'drivers/*/text/*.c' '*/limits.c' '*/variants.c' | grep -v ^tools/lcdsim/ |
		xargs -P "$JOBS" -n 16 \
		gcc -fsyntax-only -D_GNU_SOURCE -DVERSION='""' -Wall -Wextra -Wno-unused-parameter \
		-Wshadow -Wmissing-prototypes -Werror -Itools/common -Idrivers/auxdisplay/rw1063 \
		-I"$WORK/objects"
}

# Alpine and Buildroot have musl, and BusyBox's awk or the original one.
other_systems() {
	rm -rf "$WORK/musl"
	mkdir -p "$WORK/musl/include"
	# musl-gcc sees none of the system's headers.
	ln -s /usr/include/linux /usr/include/asm-generic "/usr/include/$(gcc -dumpmachine)/asm" \
		/usr/include/vterm*.h "$WORK/musl/include"
	# Debian's libvterm is for glibc, so lcdterm is compiled but not linked.
	# shellcheck disable=SC2046 # a word for each file
	make -s -j"$JOBS" BUILD="$WORK/musl" CC=musl-gcc CFLAGS=-Werror \
		CPPFLAGS="-isystem $WORK/musl/include" "$WORK/musl/lcdctl" \
		$(sources 'tools/lcdterm/*.c' | sed "s|\(.*\)c|$WORK/musl/objects/\1o|")
	LC_ALL=C "$WORK/musl/lcdctl" --preview 8x1 show 21°C | grep -q '|21°C  *|' ||
		echo "with musl, lcdctl does not show 21°C"

	for awk in 'busybox awk' original-awk; do
		rm -rf "$WORK/awk"
		make -s BUILD="$WORK/awk" AWK="$awk" "$WORK/awk/objects/charset-tables.h"
		cmp "$WORK/awk/objects/charset-tables.h" "$WORK/musl/objects/charset-tables.h"
	done
}

# add_refused OVERLAY PROPERTY VALUE...: make a tree in which the display has that as well.
add_refused() {
	tree=$WORK/refused/$1+$2.dtb
	board_with "$OUT/overlays" "$1" "$tree"
	shift
	fdtput "$tree" "$(fdtget "$tree" /__symbols__ lcd)" "$@"
}

# Each overlay as it ends up in a tree, plain and with its options.
device_trees() {
	yamllint -c "$KSRC/Documentation/devicetree/bindings/.yamllint" "$BINDINGS"
	if ! command -v dt-validate >/dev/null; then
		echo "this system has no dt-schema" >"$WORK/skipped"
		return
	fi

	rm -rf "$WORK/schemas"
	mkdir -p "$WORK/schemas/spi" "$WORK/schemas/auxdisplay"
	cp "$BINDINGS"/*.yaml "$WORK/schemas/auxdisplay"
	# Without its references to the properties of particular SPI controllers.
	grep -v '^allOf:\|^  - .ref: .*\.yaml' \
		"$KSRC/Documentation/devicetree/bindings/spi/spi-peripheral-props.yaml" \
		>"$WORK/schemas/spi/spi-peripheral-props.yaml"
	dt-doc-validate -u "$WORK/schemas" "$WORK/schemas/auxdisplay"
	dt-mk-schema -j "$WORK/schemas" >"$WORK/schema.json"

	rm -f "$WORK"/*.dtb
	for binding in "$BINDINGS"/*.yaml; do
		dt-extract-example "$binding" | dtc -q -o "$WORK/${binding##*/}.dtb"
	done
	for line in $(overlay_names) expander mcp23008-gpio plate-gpio \
		us2066,contrast=200,supply_5v,sequential \
		rw1063-mcp23008,addr2=0x21,pin_en2=0,bl_active_low st7032,contrast=20,supply_5v,on_shutdown=keep \
		rw1063-pcf8574,addr2=0x26,pin_en2=1,bl_active_low,controller=ws0010,pin_pwm=18 \
		aip31068,rgb,osc_hz=200000 rw1063-spi,controller=st7032,contrast=9,glyph_slots=6 \
		rw1063-gpio,bus8,pin_rw=16,readable,pin_en2=23,pin_bl=12,screensaver,light_timeout=60 \
		rw1063-i2c,addr2=0x3d,addr3=0x3e,addr4=0x3f,pin_pwm=18,rom=a02,split_row,encoding=raw,unit=7; do
		board_with "$OUT/overlays" "$line" "$WORK/$line.dtb"
	done
	for controller in rw1063 mc42005b6w s6a0069 st7032 ws0010; do
		board_with "$OUT/overlays" "rw1063-pcf8574+$controller" "$WORK/pair-$controller.dtb"
	done
	dt-validate -s "$WORK/schema.json" -l auxdisplay "$WORK"/*.dtb

	# dt-validate also says nothing if no schema matches, so see it object.
	rm -rf "$WORK/refused"
	mkdir "$WORK/refused"
	add_refused rw1063-i2c rockworks,character-rom -ts none
	add_refused rw1063-gpio reg 0
	add_refused mc20805a12w spi-cpol
	add_refused rw1063-i2c enable-gpios 1 0 0
	add_refused rw1063-i2c rockworks,contrast 1
	add_refused st7032 rockworks,contrast 64
	add_refused aip31068 rockworks,sequential-segments
	add_refused rw1063-spi rockworks,rs-port 1
	add_refused rw1063-pcf8574 spi-cpha
	add_refused rw1063-i2c rockworks,unit 8
	board_with "$OUT/overlays" rw1063-pcf8574+us2066 "$WORK/refused/pair.dtb"
	add_refused rw1063-pcf8574 gpio-controller
	board_with "$OUT/overlays" adafruit-lcd-plate "$WORK/refused/keyless.dtb"
	fdtput -d "$WORK/refused/keyless.dtb" \
		"$(fdtget "$WORK/refused/keyless.dtb" /__symbols__ lcd)/lcd-keys" key-gpios
	dt-validate -s "$WORK/schema.json" -l auxdisplay "$WORK"/refused/*.dtb >"$WORK/refusals" 2>&1 || true
	for tree in "$WORK"/refused/*.dtb; do
		grep -qF "$tree" "$WORK/refusals" || echo "the binding accepts ${tree##*/}"
	done
}

manual() {
	sphinx-build -q -E -W -d "$WORK/doctrees" Documentation "$TOP/build/manual"
	groff -man -ww -z tools/*/*.1
	sed -n 's/.*](\([^)]*\)).*/\1/p' README.md | xargs ls >/dev/null
}

# The extract must be what its script makes, where the host has the same version of Unicode.
unicode() {
	tools/unicode/extract.sh >"$WORK/unicode.txt"
	if [ "$(grep -m 1 version "$WORK/unicode.txt")" = "$(grep -m 1 version "$UNICODE")" ]; then
		cmp "$WORK/unicode.txt" "$UNICODE"
	else
		echo "this system has another version of Unicode" >"$WORK/skipped"
	fi
}

licences() {
	sources | grep -v '^LICENSE$\|^README.md$\|^\.gitignore$\|^debian/\|\.svg$\|/ABI/' |
		xargs grep -L SPDX-License-Identifier | sed 's/$/ has no SPDX line/'
}

mkdir -p "$WORK"
failed=
for check in checkpatch scripts kernel_types optional_subsystems program_types other_systems \
	device_trees manual unicode licences; do
	rm -f "$WORK/skipped"
	# In the background, as "set -e" does not hold inside a condition.
	$check >"$WORK/$check.log" 2>&1 &
	if wait $! && [ ! -s "$WORK/$check.log" ]; then
		echo "lint: $check is $(sed 's/^/skipped: /' "$WORK/skipped" 2>/dev/null || echo clean)"
	else
		cat "$WORK/$check.log"
		failed="$failed $check"
	fi
done
[ -z "$failed" ] || die "lint failed:$failed"
