#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# abi.sh arm64|arm: have the compiler prove that charlcd/abi.h declares what the
# kernel's own charlcd.h does.

set -eu
# shellcheck source=tools/testing/lib.sh
. "$(dirname "$0")/../../lib.sh"
select_kernel "$1"

ours=$TOP/drivers/auxdisplay/rw1063/charlcd/abi.h
work=$OUT/abi
mkdir -p "$work"
echo 'obj-m := abi.o' >"$work/Kbuild"

# In our copy each thing gets another name, but what it refers to stays the kernel's.
sed -E 's/^(struct|enum) (charlcd[a-z_]*) \{/\1 our_\2 {/
	s/([ *])(charlcd_[a-z]+)\((struct|unsigned|void)/\1our_\2(\3/
	/^enum /s/CHARLCD_/OUR_CHARLCD_/g' "$ours" >"$work/ours.h"

# members STRUCT: the names of its members in our header.
members() {
	sed -n "/^struct $1 {/,/^};/p" "$ours" |
		sed -En 's/^\t[a-z][^(]*\(\*([a-z_]+)\).*/\1/p; s/^\t[a-z][^(]*[ *]([a-z_]+);/\1/p'
}

{
	cat <<-END
		#include <linux/build_bug.h>
		#include <linux/stddef.h>
		#include "$KSRC/drivers/auxdisplay/charlcd.h"
		#include "ours.h"
		#define MEMBER(s, m) \\
		  static_assert(offsetof(struct s, m) == offsetof(struct our_##s, m)); \\
		  static_assert(__same_type(((struct s *)0)->m, ((struct our_##s *)0)->m))
		MEMBER(charlcd, addr.x);
		MEMBER(charlcd, addr.y);
	END
	for struct in charlcd charlcd_ops; do
		echo "static_assert(sizeof(struct $struct) == sizeof(struct our_$struct));"
		members $struct | sed "s/.*/MEMBER($struct, &);/"
	done
	grep -o 'OUR_CHARLCD_[A-Z0-9_]*' "$work/ours.h" |
		sed 's/OUR_\(.*\)/static_assert((int)& == (int)\1);/'
	grep -o 'our_charlcd_[a-z]*(' "$work/ours.h" | sort -u | sed '
		s/our_\(.*\)(/static_assert(__same_type(our_\1, \1));/
		/charlcd_alloc/s/);$/ || __same_type(charlcd_alloc, struct charlcd *(void)));/'
} >"$work/abi.c"

# 7 members, 14 callbacks, 2 sizes, 8 constants and 5 functions.
checks=$(grep -c '^MEMBER\|^static_assert' "$work/abi.c")
[ "$checks" = 36 ] || die "$checks things were compared, not 36"
kmake M="$work" abi.o
