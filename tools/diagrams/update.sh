#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# update.sh LCDCTL FOLDER: bring the wiring page in that copy of Documentation up to date.
# Each "$ lcdctl wiring LINE" there gets its output, and each image wiring/OVERLAY.svg is drawn.

set -eu
lcdctl=$1 page=$2/wiring.rst

sed -n 's|^\.\. image:: wiring/\(.*\)\.svg$|\1|p' "$page" | while read -r overlay; do
	table=$("$lcdctl" wiring "$overlay")
	printf '%s\n' "$table" | awk -f "$(dirname "$0")/wiring.awk" >"$2/wiring/$overlay.svg"
done

awk -v lcdctl="$lcdctl" '
	inside && /^    / { next }
	{ print; inside = /^    \$ lcdctl wiring / }
	inside { while (((lcdctl " wiring " $4) | getline row) > 0) print "    " row }
	' "$page" >"$page.new"
mv "$page.new" "$page"
