# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# boot-job.sh NUMBER: a job that runs at boot. It shows its number in each of the three ways.

exec 2>"/tmp/job-$1.errors"
printf '\033[2;%dH%d' "$1" "$1" >/dev/ttyLCD || exit
# The terminal's first drawing covers the whole screen.
until tail -n 1 /sys/class/rw1063/lcd/text | grep -q "$1"; do sleep 0.1; done
printf '\033[Lx%dy0;%d' $(($1 - 1)) "$1" >/dev/lcd
lcdctl show --row 0 --column $(($1 + 7)) --width 1 "$1"
