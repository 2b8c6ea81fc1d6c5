# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The ways of building the driver.

our_declarations_are_the_charlcd_cores() {
	exits 0 "$TESTING/helpers/build/abi.sh" "$ARCH"
}
check our_declarations_are_the_charlcd_cores

the_folder_drops_into_a_kernel_tree() {
	exits 0 "$TESTING/helpers/build/in-tree.sh" "$ARCH"
}
# On arm64, make kunit builds it in a kernel tree, and runs it there too.
[ "$KIND" != arm ] || check the_folder_drops_into_a_kernel_tree
