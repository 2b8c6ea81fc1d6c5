#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# on-host.sh SUITE...: run suites on the host, for the kernel $FOR_KERNEL.

# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../lib.sh"
# shellcheck source=tools/testing/qemu/build-and-boot.sh
. "$TESTING/qemu/build-and-boot.sh"
# shellcheck source=tools/testing/runner/check.sh
. "$TESTING/runner/check.sh"
# shellcheck source=tools/testing/runner/report.sh
. "$TESTING/runner/report.sh"

select_kernel "${FOR_KERNEL:?}"
run_suites "$@"
echo "all tests have run"
