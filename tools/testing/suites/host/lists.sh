# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The lists of displays, which have to agree: the overlays, the driver's match tables, the
# binding, lcdctl's table and the manual's.

# shellcheck source=tools/testing/helpers/tree.sh
. "$TESTING/helpers/tree.sh"

DRIVER=$TOP/drivers/auxdisplay/rw1063

# A line for each overlay: its name, its first compatible, its size and its address, or 0.
list_overlays() {
	for overlay in $(overlay_names); do
		tree_with "$overlay"
		node=$(fdtget "$SCRATCH/tree.dtb" /__symbols__ lcd)
		echo "$overlay" "$(fdtget "$SCRATCH/tree.dtb" "$node" compatible | cut -d' ' -f1)" \
			"$(fdtget "$SCRATCH/tree.dtb" "$node" display-width-chars)x$(
				fdtget "$SCRATCH/tree.dtb" "$node" display-height-chars)" \
			"$(fdtget -d 0 "$SCRATCH/tree.dtb" "$node" reg)"
	done | sort
}

# The same, from lcdctl's table.
list_lcdctl() {
	gcc -I"$TOP/tools/lcdctl" -I"$TOP/tools/common" -I"$DRIVER" -D_GNU_SOURCE -o "$SCRATCH/list" \
		"$TOP/tools/lcdctl/description/overlays.c" -ffunction-sections -Wl,--gc-sections -x c - <<-'END'
		#include <stdio.h>
		#include "description/parameters.h"
		int main(void)
		{
			for (const struct overlay *it = overlays; it->name; it++)
				printf("%s %s %dx%d %d\n", it->name, it->compatible, it->columns ?: DEFAULT_COLUMNS,
				       it->rows ?: DEFAULT_ROWS, it->address);
		}
	END
	"$SCRATCH/list" | sort
}

# A line for each compatible of the driver's, with the size that it gives new_device, if any.
list_driver() {
	sed -e :join -e '/, \\$/{ /), \\$/!{ N; s/\\\n//; b join' -e '}; }' "$DRIVER/controller/models.h" |
		sed -En 's/^#define [A-Z0-9]*_COMPATIBLE\t"(.*)"/\1/p
			s/^\tentry\("([^"]*)", "([^"]*)".*columns = ([0-9]*), .rows = ([0-9]*).*/\1,\2 \3x\4/p
			s/^\tentry\("([^"]*)", "([^"]*)".*/\1,\2/p' | sort
}

# The manual's table: each overlay, with its size and its address where they are not the usual.
list_manual() {
	sed -n '/^Overlay  *Bus/,/^$/p' "$TOP/Documentation/overlays.rst" | awk '/^``/ {
		gsub(/`/, "")
		size = match($0, / [0-9]+x[1-4](,|$)/) ? substr($0, RSTART + 1, RLENGTH - 1) : "16x2"
		address = match($0, /at 0x../) ? substr($0, RSTART + 3, 4) : $2 == "I2C" ? "0x3c" : 0
		sub(/,/, "", size)
		print $1, size, address }' |
		while read -r overlay size address; do echo "$overlay $size $((address))"; done | sort
}

the_lists_of_displays_agree() {
	overlays=$(list_overlays)
	compatibles=$(echo "$overlays" | cut -d' ' -f2 | sort -u)

	same "lcdctl's table" "$(list_lcdctl)" "$overlays"
	same "the manual's table" "$(list_manual)" "$(echo "$overlays" | cut -d' ' -f1,3,4)"
	same "the driver's compatibles" "$(list_driver | cut -d' ' -f1)" "$compatibles"
	same "the driver's sizes" "$(list_driver | grep ' ')" \
		"$(echo "$overlays" | awk '$4 && $2 ~ /^(midas|winstar),/ { print $2, $3 }' | sort)"
	same "the binding's compatibles" "$(sed -n '/^  compatible:/,/^  reg:/p' \
		"$TOP/Documentation/devicetree/bindings/auxdisplay/rockworks,rw1063.yaml" |
		grep -o '[a-z]*,[a-z0-9][a-z0-9-]*' | sort -u)" "$compatibles"
}
check the_lists_of_displays_agree

lcdctl_knows_each_overlays_parameters() {
	tree_with st7032
	every=$(sort -u "$OUT"/overlays/*.parameters)
	gcc -I"$TOP/tools/lcdctl" -I"$TOP/tools/common" -I"$DRIVER" -D_GNU_SOURCE -o "$SCRATCH/list" \
		"$TOP"/tools/lcdctl/description/line.c "$TOP"/tools/lcdctl/description/overlays.c \
		"$TOP"/tools/lcdctl/description/parameters.c -ffunction-sections -Wl,--gc-sections \
		-Wl,--unresolved-symbols=ignore-all -static -x c - <<-'END'
		#include "description/parameters.h"
		int main(int argc, char **argv)
		{
			for (int i = 2; i < argc; i++)
				if (find_parameter(find_overlay(argv[1]), argv[i]))
					puts(argv[i]);
		}
	END
	for overlay in $(overlay_names); do
		# shellcheck disable=SC2086 # a word for each name
		same "the parameters of $overlay" "$("$SCRATCH/list" "$overlay" $every)" \
			"$(sort "$OUT/overlays/$overlay.parameters")"
	done
}
check lcdctl_knows_each_overlays_parameters
