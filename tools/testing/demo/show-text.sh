# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The guest's side of make demo.

# shellcheck source=tools/testing/qemu/hardware.sh
. "$TESTS/qemu/hardware.sh"

# The glass, its frame and the drawn glyphs take this much of the terminal.
TOP_LINES=12

print_view() {
	cat "$SIM/glass" "$SIM/modes" | awk -v columns="$(cat "$LCD/columns")" \
		-f "$TESTS/demo/cells.awk" -f "$TESTS/demo/view.awk" "$TESTS/dots" -
}

# Keep the top of the terminal showing the glass.
watch_glass() {
	while :; do
		now=$(cat "$SIM/glass" "$SIM/modes")
		[ "$now" = "${last:-}" ] || printf '\0337\033[%d;1H\033[1J\033[H%s\0338' \
			"$TOP_LINES" "$(print_view)"
		last=$now
		usleep 50000
	done
}

wire "${module:?}"
coldplug
if [ ! -c /dev/lcd ]; then
	dmesg | tail
	exit 1
fi

text=$(cat /tests/text)
printf '%b' "$text" >/dev/lcd
flush

if [ -z "${height:-}" ]; then
	print_view
	echo "picture $(cat "$LCD/columns") $(cat "$SIM/glass")"
	exit
fi

[ "$height" -gt $((TOP_LINES + 4)) ] || height=24
stty rows "$height" cols "${width:-80}"
printf '\033[2J\033[%d;%dr\033[%d;1H' $((TOP_LINES + 1)) "$height" $((TOP_LINES + 1))
cat <<-'END'
	This is a shell on the emulated Pi. Try these, and exit to leave:
	  printf '\fHello, world' > /dev/lcd
	  lcdctl bar --row 1 42
	  lcdctl big 12:34
	  lcdterm -- watch -t date
END
watch_glass &
PS1='pi# ' setsid cttyhack sh
kill $!
printf '\033[r\033[%d;1H\n' "$height"
