#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Every overlay parameter points at something real and is in the manual, and
# every config.txt line in the manual fits and applies.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../../lib.sh"
# shellcheck source=tools/testing/qemu/build-and-boot.sh
. "$TESTING/qemu/build-and-boot.sh"
select_kernel host
build_overlays

# The board is the simulator's buses, and the nodes of Raspberry Pi's i2c-gpio and i2c-mux.
{
	echo '/dts-v1/; / { i2c@3 { }; };'
	cat "$TOP/tools/lcdsim/board.dtsi"
	echo '&i2c_arm { mux@70 { i2c@2 { }; }; };'
} | dtc -q -@ -o "$OUT/board.dtb"

MANUAL=$TOP/Documentation/overlays.rst
BINDING=$TOP/Documentation/devicetree/bindings/auxdisplay/rockworks,rw1063.yaml

# The Raspberry Pi's firmware ignores the rest of a line.
MAX_LINE=98

all=
for overlay in $(overlay_names); do
	for parameter in $(fdtget -p "$OUT/overlays/$overlay.dtbo" /__overrides__); do
		"$OUT/dtparam-host" "$OUT/overlays" "$overlay,$parameter=1" >/dev/null
		grep -q "^\`\`$parameter\`\`\|, \`\`$parameter\`\`" "$MANUAL" ||
			die "the manual lacks $overlay's $parameter"
		all="$all $parameter "
	done
done

# Many properties are absent until they are set, so only the binding can vouch for them.
sed -n 's/.*<&[a-z_]*>, "\(rockworks,[a-z0-9-]*\).*/\1/p' "$TOP"/dts/* | while read -r property; do
	grep -q "^  $property:" "$BINDING" || die "the binding lacks $property"
done

# shellcheck disable=SC2016 # the backquotes are reST's
sed -n '/^Parameters$/,$p' "$MANUAL" | grep '^``' | grep -o '^\(``[a-z0-9_-]*``\(, \)\?\)*' |
	tr -d '`,' | tr ' ' '\n' | while read -r parameter; do
	case $all in
	*" $parameter "*) ;;
	*) [ -z "$parameter" ] || die "no overlay has the manual's $parameter" ;;
	esac
done

cat "$TOP/README.md" "$TOP"/Documentation/*.rst | grep -oE 'dt(overlay|param)=[a-z][^ `"\\]*' |
	sed 's/[.,]$//' | sort -u >"$OUT/config-lines"
[ -s "$OUT/config-lines" ] || die "the manual has no config.txt line"
while read -r line; do
	[ ${#line} -le $MAX_LINE ] || die "longer than $MAX_LINE characters: $line"
	case $line in
	dtoverlay=hd44780-* | dtoverlay=vc4-* | dtoverlay=i2c* | dtparam=*) ;;
	*) board_with "$OUT/overlays" "${line#dtoverlay=}" "$OUT/manual.dtb" ;;
	esac
done <"$OUT/config-lines"
