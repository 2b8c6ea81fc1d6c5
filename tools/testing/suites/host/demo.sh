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
