#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# make lint. Runs every check, and fails if any of them has something to say.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/testing/qemu/guest.sh
. "$TESTING/qemu/guest.sh"

need git sparse shellcheck dt-schema yamllint python3-docutils groff-base
select_kernel arm64
build_guest
cd "$TOP"

BINDING=Documentation/devicetree/bindings/auxdisplay/rockworks,rw1063.yaml
WORK=$OUT/lint

sources() {
	git ls-files --cached --others --exclude-standard "$@"
}

# Left out, with the reason:
#   LINUX_VERSION_CODE  is what the compat headers are for
#   CONSTANT_COMPARISON takes that same macro for a constant
#   EMBEDDED_FILENAME   the top Kconfig has to name the other
#   SPLIT_STRING        (programs only) their messages have several lines
#   PREFER_KERNEL_TYPES, STRCPY  (programs only) ask for the kernel's library
# shellcheck disable=SC2086 # $run is several words
checkpatch() {
	run="$KSRC/scripts/checkpatch.pl --strict --quiet --no-tree --terse --no-summary --show-types"
	# Else it leaves a cache of the repository's names in this folder.
	trap 'rm -f .checkpatch-camelcase*' EXIT
	sources 'drivers/*.[ch]' 'tools/lcdsim/*.[ch]' 'drivers/*Kconfig' '*.dts' '*.dtsi' |
		grep -v 'compat.h\|charlcd/abi.h' | xargs -P "$JOBS" -n 16 perl $run --file
	perl $run --ignore EMBEDDED_FILENAME --file Kconfig
	sources '*compat.h' '*charlcd/abi.h' |
		xargs perl $run --ignore LINUX_VERSION_CODE,CONSTANT_COMPARISON --file
	sources 'tools/lcdctl/*.[ch]' 'tools/testing/*.[ch]' | xargs -P "$JOBS" -n 16 perl $run \
		--ignore SPLIT_STRING,PREFER_KERNEL_TYPES,STRCPY --file
}

scripts() {
	{
		sources '*.sh' dkms.conf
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

program_types() {
	for folder in tools/lcdctl tools/testing/qemu/lcdtest tools/testing/qemu/dtparam; do
		gcc -fsyntax-only -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter -Wshadow \
			-Wmissing-prototypes -Werror -isystem "$KSRC/scripts/dtc/libfdt" "$folder"/*.c
	done
}

# Each overlay as it ends up in a tree, plain and with its options.
device_trees() {
	yamllint -c "$KSRC/Documentation/devicetree/bindings/.yamllint" "$BINDING"
	rm -rf "$WORK/schemas"
	mkdir -p "$WORK/schemas/spi" "$WORK/schemas/auxdisplay"
	cp "$BINDING" "$WORK/schemas/auxdisplay"
	# Without its references to the properties of particular SPI controllers.
	grep -v '^allOf:\|^  - .ref: .*\.yaml' \
		"$KSRC/Documentation/devicetree/bindings/spi/spi-peripheral-props.yaml" \
		>"$WORK/schemas/spi/spi-peripheral-props.yaml"
	dt-doc-validate -u "$WORK/schemas" "$WORK/schemas/auxdisplay"
	dt-mk-schema -j "$WORK/schemas" >"$WORK/schema.json"

	rm -f "$WORK"/*.dtb
	dt-extract-example "$BINDING" | dtc -q -o "$WORK/example.dtb"
	for line in $(overlay_names) \
		rw1063-gpio,bus8,pin_rw=16,readable,pin_en2=23,pin_bl=12,screensaver \
		rw1063-i2c,addr2=0x3d,addr3=0x3e,addr4=0x3f,pin_pwm=18,rom=a02,split_row,encoding=raw; do
		board_with "$OUT/overlays" "$line" "$WORK/$line.dtb"
	done
	dt-validate -s "$WORK/schema.json" -l rw1063 "$WORK"/*.dtb

	# dt-validate says nothing if no schema matches, so see it object once.
	board_with "$OUT/overlays" rw1063-i2c,rom=none "$OUT/booted.dtb"
	dt-validate -s "$WORK/schema.json" -l rw1063 "$OUT/booted.dtb" 2>&1 | grep -q character-rom ||
		echo "dt-validate accepts a ROM that does not exist"
}

manual() {
	for page in Documentation/*.rst; do
		rst2html --report=2 "$page" /dev/null
	done
	groff -man -ww -z tools/lcdctl/lcdctl.1
}

licences() {
	sources | grep -v '^LICENSE$\|^README.md$\|^\.gitignore$\|^debian/\|\.svg$\|/ABI/' |
		xargs grep -L SPDX-License-Identifier | sed 's/$/ has no SPDX line/'
}

mkdir -p "$WORK"
failed=
for check in checkpatch scripts kernel_types program_types device_trees manual licences; do
	# In the background, as "set -e" does not hold inside a condition.
	$check >"$WORK/$check.log" 2>&1 &
	if wait $! && [ ! -s "$WORK/$check.log" ]; then
		echo "lint: $check is clean"
	else
		cat "$WORK/$check.log"
		failed="$failed $check"
	fi
done
[ -z "$failed" ] || die "lint failed:$failed"
