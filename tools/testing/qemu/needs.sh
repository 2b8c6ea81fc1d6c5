# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# What a guest takes to build, so that it can all be checked before anything is built.
# Needs lib.sh and select_kernel.

need_guest_tools() {
	# shellcheck disable=SC2046 # a word for each package
	need make $(compiler_packages) cpp xz-utils kmod cpio device-tree-compiler libfdt-dev \
		qemu-system-arm ncurses-bin dpkg-dev $([ "$KIND" = stock ] || echo flex bison bc perl)
}

# The kernel's source has to be in the cache, or to be had from apt.
need_source() {
	if [ -d "$KSRC" ] || is_offered "linux-source-$SERIES"; then
		return
	fi
	! grep -qs '^12' /etc/debian_version ||
		die "apt does not know linux-source-$SERIES. On Debian 12 it is in the suite" \
			"bookworm-security: add that to apt's sources"
	die "apt does not know linux-source-$SERIES, so this release cannot build that kernel." \
		"Set KERNEL_SRC to a kernel's source tree"
}
