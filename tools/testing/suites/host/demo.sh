# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# What make demo prints and draws. It is given the guest that the tests have built.

# shellcheck source=tools/testing/demo/show.sh
. "$TESTING/demo/show.sh"

the_demo_shows_what_was_written() {
	cp -R "$OUT/root" "$SCRATCH/root"
	exits 0 show_demo "$SCRATCH/root" mc22005a6w "$DEFAULT_TEXT" "$SCRATCH/glass.svg"
	contains "the demo" "$OUTPUT" '│Hello               │' '│21°C é ♥            │' ' é   ▄▀   ♥ '
	same "the README's picture" "$(cat "$TOP/Documentation/glass.svg")" "$(cat "$SCRATCH/glass.svg")"
	lacks "the picture" "$(cat "$SCRATCH/glass.svg")" '<text'
}
check the_demo_shows_what_was_written

# The rows are those in setup's dialogue, which the suite first-steps keeps true.
the_picture_of_the_pattern_is_true() {
	cp -R "$OUT/root" "$SCRATCH/pattern"
	exits 0 show_demo "$SCRATCH/pattern" rw1063-pcf8574 \
		"$(sed -n 's/^    |\(.*\)|$/\1/p' "$TOP/Documentation/getting-started.rst")" "$OUT/pattern.svg"
	exits 0 cmp "$OUT/pattern.svg" "$TOP/Documentation/pattern.svg"
}
check the_picture_of_the_pattern_is_true

# These are Debian 12's packages between an update of its kernel and the signing of it.
the_stock_kernel_is_the_newest_that_has_headers() {
	# shellcheck source=tools/testing/qemu/stock.sh
	. "$TESTING/qemu/stock.sh"
	update_guest_lists() { :; }
	guest_apt() {
		printf 'linux-%s\n' headers-6.12-arm64 image-6.12-arm64 image-6.12.121+deb12-arm64 \
			headers-6.12.95+deb12-arm64 headers-6.12.122+deb12-arm64 \
			headers-6.12.122+deb12-rt-arm64 headers-6.12.122+deb12-arm64-16k \
			headers-6.12.122+deb12-common image-6.12.122+deb12-arm64-unsigned
	}
	same "the release" "$(stock_release)" 6.12.122+deb12-arm64
}
check the_stock_kernel_is_the_newest_that_has_headers
