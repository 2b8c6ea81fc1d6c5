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

# Whether the kernel's source is in the cache, or can be fetched.
has_source() {
	[ -d "$KSRC" ] || is_offered "linux-source-$SERIES"
}

# Debian 12 has Linux 6.1 and 6.12, and Debian 13 has only the second.
need_source() {
	! has_source || return 0
	! grep -qs '^12' /etc/debian_version ||
		die "apt does not know linux-source-$SERIES. On Debian 12 it is in the suite" \
			"bookworm-security: add that to apt's sources"
	die "apt does not know linux-source-$SERIES, so this release cannot build that kernel." \
		"Set KERNEL_SRC to a kernel's source tree"
}
