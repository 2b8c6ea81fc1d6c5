# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Three different displays that come and go under their writers. Needs harness.sh.

# Each display's writer uses only its own mark, which no message of the driver's has.
mark_of() {
	echo '#%@' | cut -c$(($1 + 1))
}

# write_for_ever NUMBER: display 2's writer keeps its device open, and the others' do not.
write_for_ever() {
	text=$(echo 'x xx xxx xxxx xxxxx xxxxxx' | tr x "$(mark_of "$1")")
	[ "$1" = 2 ] || exec lcdctl marquee --unit "$1" --delay 50 --pause 0 "$text" 2>/dev/null
	exec >/dev/lcd2
	while printf '\f%s\033[L*' "$text"; do
		text=${text#?}${text%"${text#?}"}
		usleep 50000
	done
}

has_no_other_mark() {
	same "the marks on module ${unit:?}" "$(tr -cd '#%@' <"$SIM/glass" | tr -d "$(mark_of "$unit")")" ''
}

# switch_binding NUMBER: unbind it if it is bound, and else bind it.
switch_binding() {
	read -r DRIVER DEVICE <"/tmp/binding$1"
	if [ -e "$DRIVER/$DEVICE" ]; then unbind; else bind; fi
}

note_binding() {
	find_binding
	echo "$DRIVER $DEVICE" >"/tmp/binding$unit"
}

# come_and_go ROUNDS: it ends with all three bound, and their writers still running.
come_and_go() {
	for number in 0 1 2; do
		on $number note_binding
		write_for_ever $number &
	done
	sleep 1

	events=$(awk -v seed="${seed:?}" -v rounds="$1" \
		'BEGIN { srand(seed); while (rounds--) print int(rand() * 3.4) ":" int(rand() * 200) }')
	for event in $events; do
		if [ "${event%:*}" = 3 ]; then suspend_and_resume; else switch_binding "${event%:*}"; fi
		usleep "${event#*:}000"
		for number in 0 1 2; do
			on $number has_no_other_mark
		done
	done

	suspend_and_resume
	for number in 0 1 2; do
		[ -e "/sys/class/rw1063/lcd${number#0}" ] || switch_binding $number
		on $number after 1000 soon glass_has "$(mark_of $number)"
		on $number has_no_other_mark
	done
}
