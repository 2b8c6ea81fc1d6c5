#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# host.sh SUITE...: run suites on the host, for the kernel $FOR_KERNEL.

# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/testing/qemu/guest.sh
. "$TESTING/qemu/guest.sh"
# shellcheck source=tools/testing/suites/check.sh
. "$TESTING/suites/check.sh"
# shellcheck source=tools/testing/suites/report.sh
. "$TESTING/suites/report.sh"

select_kernel "${FOR_KERNEL:?}"
run_suites "$@"
echo "all tests have run"
