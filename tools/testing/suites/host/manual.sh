# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The manual against the product.

overlays_and_parameters_are_documented() {
	exits 0 "$TESTING/helpers/build/check-overlays.sh"
}
check overlays_and_parameters_are_documented
