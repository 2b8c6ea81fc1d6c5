# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Finds the packages that only the tests need. Part of lib.sh.

# The packages of a compiler for $DEB_ARCH. A host of that architecture uses its own.
compiler_packages() {
	if [ "$(dpkg --print-architecture 2>/dev/null)" = "$DEB_ARCH" ]; then
		echo gcc libc6-dev
	else
		echo gcc libc6-dev "gcc-$TRIPLET" "libc6-dev-$DEB_ARCH-cross"
	fi
}

# is_offered PACKAGE: whether there is a package of exactly that name for $DEB_ARCH.
is_offered() {
	update_guest_lists || exit
	guest_apt apt-cache pkgnames "$1" | grep -qxF "$1"
}

# with_dependencies PACKAGE...: print them, and all that they depend on.
with_dependencies() {
	update_guest_lists || exit
	guest_apt apt-get --simulate --no-install-recommends install "$@" | sed -n 's/^Inst \([^ ]*\).*/\1/p'
}

# qemu_is_recent PROGRAM: whether it runs, and is of version 9 or later.
qemu_is_recent() {
	"$1" --version 2>/dev/null | awk '{ recent = $4 + 0 >= 9; exit } END { exit !recent }'
}

# Print the name of a $QEMU of version 9 or later: the machine's own, or one from the backports
# of its Debian mirror, which is unpacked in the cache. If there is none, print why, and fail.
recent_qemu() (
	DEB_ARCH=$(dpkg --print-architecture 2>/dev/null)
	folder=$CACHE/qemu-$DEB_ARCH
	for program in "$QEMU" "$folder/usr/bin/$QEMU"; do
		! qemu_is_recent "$program" || { echo "$program" && return; }
	done

	# shellcheck disable=SC2016 # these are apt's variables
	BACKPORTS=$(update_guest_lists && guest_apt apt-get indextargets \
		--format '$(REPO_URI) $(CODENAME)' 'Label: Debian' |
		awk '$2 !~ /-/ && !found++ { print "deb", $1, $2 "-backports main" }')
	if [ -z "$BACKPORTS" ] || ! is_offered qemu-system-arm; then
		echo "QEMU 9 or later is needed, and apt's mirror has none in its backports"
		return 1
	fi

	# With that folder beside it, QEMU does not load the modules of the machine's own version.
	mkdir -p "$folder/usr/bin/qemu-bundle"
	unpack_debs "$folder" qemu-system-arm 2>"$folder.log" && qemu_is_recent "$program" &&
		echo "$program" && return
	echo "QEMU 9 or later is needed, and the one in the backports does not run here"
	return 1
)
