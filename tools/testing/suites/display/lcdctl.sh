# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# lcdctl, all but the doctor.

# feeds FORMAT ARGUMENT...: lcdctl with that on its standard input.
feeds() {
	# shellcheck disable=SC2059 # the escapes are the point
	printf "$1" >/tmp/input
	shift
	exits 0 lcdctl "$@" </tmp/input
}

wraps_and_aligns() {
	use wh1604a2
	exits 0 lcdctl show The quick brown fox jumps over the lazy dog
	glass 'The quick brown|fox jumps over|the lazy dog||'
	exits 0 lcdctl show --row 1 --align right Жук
	exits 0 lcdctl show -r 3 -a center middle
	glass 'The quick brown|             Жyк|the lazy dog|     middle|'
	feeds 'sixteen letters! next\n\nabcdefghijklmnopq\n' show
	contains "the warning" "$OUTPUT" 'does not fit'
	glass 'sixteen letters!|next||abcdefghijklmnop|'
	feeds '1\n2\n3\n4\n\n\n' show
	same "the output" "$OUTPUT" ''
}
check wraps_and_aligns

hello_shows_after() {
	use mc21605c6w
	put '\033[Lx16y1;'
	exits 0 lcdctl "$@"
	echo Hello >/dev/lcd
	flush
	same "the first row" "$(cut -d '|' -f 1 "$SIM/glass")" Hello
}
check hello_shows_after test
check hello_shows_after show text
check hello_shows_after show --row 1 --align right text
check hello_shows_after bar 50
check hello_shows_after big 12:34
check hello_shows_after marquee --count 1 --delay 10 'A title that is too long'
check hello_shows_after clear
check hello_shows_after reset

hello_shows_after_a_glyph() {
	use mc21605c6w
	feeds '#' glyph --row 1 --column 15 0
	echo Hello >/dev/lcd
	flush
	glass 'Hello|               {1000000000000000}|'
}
check hello_shows_after_a_glyph

counts_cells_as_the_driver_does() {
	use mc20805a12w
	feeds 'ガギグ a\314\210\342\200\213 パン' show --align right
	glass 'ｶﾞｷﾞｸﾞ ä|     ﾊ°ﾝ|'
}
check counts_cells_as_the_driver_does

reads_files_as_people_save_them() {
	use mc22005a6w
	for saved in 'ä €\nb c\n' '\357\273\277ä €\r\nb\tc\r\n' 'ä €\rb c' '\344 \200\r\nb c' \
		'\377\376\344\0 \0\254 \r\0\n\0b\0 \0c\0' '\376\377\0\344\0  \254\0\n\0b\0 \0c' \
		'\344\0 \0\254 \n\0b\0 \0c\0'; do
		put '\f'
		# shellcheck disable=SC2059 # the escapes are the point
		printf "$saved" >/tmp/saved
		exits 0 lcdctl show --file /tmp/saved
		glass "ä $(dots €)|b c|"
	done
}
check reads_files_as_people_save_them

text_cannot_send_escapes() {
	use mc22005a6w
	feeds '\033[1;31mred\033[0m \033]0;title\007ok\033]8;;x\033\\ \033(B!\n\033[Ld\f\b\001\302\233Ld' show
	glass 'red ok !|dd|'
	modes 'on 2-line'
}
check text_cannot_send_escapes

follows_without_holding_the_device() {
	use mc22005a6w
	rm -f /tmp/pipe
	mkfifo /tmp/pipe
	lcdctl show --follow </tmp/pipe &
	exec 3>/tmp/pipe
	printf 'one\ntwo\n' >&3
	sleep 1
	glass 'one|two|'
	put '\033[Lx9y0;free'
	printf 'three, with no end' >&3
	sleep 1
	glass 'two|three, with no end|'
	printf ' yet\n' >&3
	exec 3>&-
	wait $! || fail "lcdctl failed"
	glass 'three, with no end|yet|'
}
check follows_without_holding_the_device

# With no more than 512 KiB for its data, it gets through more than that.
memory_is_bounded() {
	use mc22005a6w,i2c3
	exits 0 sh -c 'yes | lcdctl show'
	glass 'y|y|'
	exits 0 sh -c "yes x | tr -d '\n' | lcdctl show"
	sh -c "yes 'endless ' | tr -d '\n' | head -c 100000" >/tmp/long
	cat /tmp/long /tmp/long /tmp/long /tmp/long /tmp/long /tmp/long |
		exits 0 sh -c 'ulimit -d 512 && exec lcdctl show --follow'
	glass 'endless endless|endless endless|'
}
check memory_is_bounded

scrolls_a_marquee() {
	use mc20805a12w
	put 'stays'
	lcdctl marquee --row 1 --delay 2000 --count 1 'Hello, world' &
	sleep 5
	glass 'stays|llo, wor|'
	sleep 16
	glass 'stays|ld   Hel|'
	wait $! || fail "lcdctl failed"
	glass 'stays|Hello, w|'
}
check scrolls_a_marquee

# a_marquee_rests MILLISECONDS [OPTION...]: at first, and in the second round.
a_marquee_rests() {
	use mc20805a12w
	rest=$1
	shift
	lcdctl marquee --count 2 "$@" abcdefghi &
	soon glass 'abcdefgh||'
	after $((rest - 400)) glass 'abcdefgh||'
	until (glass 'bcdefghi||') 2>/dev/null; do usleep 20000; done
	until (glass 'abcdefgh||') 2>/dev/null; do usleep 20000; done
	after $((rest - 200)) glass 'abcdefgh||'
	after 300 glass 'bcdefghi||'
	wait $!
}
check a_marquee_rests 1500
check a_marquee_rests 4000 --pause 4000

# in_a_pipe ARGUMENT...: lcdctl reads what is written to file 3.
in_a_pipe() {
	rm -f /tmp/pipe
	mkfifo /tmp/pipe
	lcdctl "$@" </tmp/pipe 2>/tmp/warnings &
	follower=$!
	exec 3>/tmp/pipe
}

follows_the_very_first_byte() {
	use mc22005a6w
	in_a_pipe show --follow
	printf . >&3
	after 1000 glass '.||'
	exec 3>&-
	wait $follower
}
check follows_the_very_first_byte

# outlasts_trouble ARGUMENT...
outlasts_trouble() {
	use mc22005a6w
	in_a_pipe "$@"
	echo one >&3
	after 1000 glass 'one||'

	exec 4>/dev/lcd
	echo two >&3
	sleep 10
	exec 4>&-
	after 1000 glass_has 'two|'

	find_binding
	unbind
	sleep 10
	bind
	after 1000 glass_has 'two|'

	unload
	echo three >&3
	sleep 1
	use mc20805a12w
	sleep 1
	echo four >&3
	after 1000 glass_has 'four|'
	exec 3>&-
	wait $follower
}
check outlasts_trouble show --follow
check outlasts_trouble marquee --follow

a_marquee_outlasts_trouble() {
	use mc20805a12w
	lcdctl marquee --count 2 abcdefghijkl 2>/tmp/warnings &
	sleep 1
	until { command exec 4>/dev/lcd; } 2>/dev/null; do :; done
	sleep 10
	exec 4>&-
	find_binding
	unbind
	sleep 10
	bind
	wait $!
	glass 'abcdefgh||'
}
check a_marquee_outlasts_trouble

# waits_for_a_late_display ARGUMENT...: the tree has the display, and the driver takes it late.
waits_for_a_late_display() {
	use mc22005a6w
	find_binding
	unbind
	echo late | lcdctl "$@" &
	sleep 15
	bind
	wait $!
	glass 'late||'
}
check waits_for_a_late_display show --wait 20
check waits_for_a_late_display show --follow
check waits_for_a_late_display marquee
check waits_for_a_late_display marquee --follow

# gives_up_after SECONDS ARGUMENT...
gives_up_after() {
	now
	started=$NOW seconds=$1
	shift
	exits 3 lcdctl "$@"
	now
	! is_fast_kernel || within "the centiseconds" $((NOW - started)) "${seconds}00" "${seconds}30"
}

waits_only_as_long_as_it_is_told_or_there_is_hope() {
	gives_up_after 0 marquee text
	gives_up_after 0 show --follow
	for command in 'marquee text' 'show text' 'bar 5' 'big 5' 'backlight on' clear reset status test; do
		# shellcheck disable=SC2086 # several words
		gives_up_after 1 --wait 1 $command
	done
	use mc22005a6w
	find_binding
	unbind
	gives_up_after 0 show text
	gives_up_after 2 marquee --wait 2 text
}
check waits_only_as_long_as_it_is_told_or_there_is_hope

# The removal comes at another moment of a step in each round.
a_removal_is_not_called_offline() {
	use mc20805a12w
	find_binding
	lcdctl marquee --delay 1 --pause 0 abcdefghijkl 2>/tmp/warnings &
	for round in $(seq 20); do
		usleep $((300000 + round * 137))
		unbind
		bind
	done
	same "the marquee's warnings" "$(cat /tmp/warnings)" ''
	end_programs

	# The device outlasts its display while it is open, and so takes this write.
	ln -s /tmp/tty /dev/ttyLCD
	trap 'end_programs; rm /dev/ttyLCD /tmp/tty.control' EXIT
	mkfifo /tmp/tty.control
	exec 3<>/tmp/tty.control
	{ sleep 1 && unbind; } &
	exits 3 lcdctl clear
	contains "the message" "$OUTPUT" 'has just been removed'
}
check a_removal_is_not_called_offline

a_marquee_follows_titles() {
	use mc20805a12w
	put '\nstays'
	in_a_pipe marquee --follow --delay 2000 --count 1
	echo 'Hello, world' >&3
	after 5000 glass 'llo, wor|stays|'
	printf 'Hello, world\nhalf a ' >&3
	after 2000 glass 'lo, worl|stays|'
	printf 'title\r\n' >&3
	after 1000 glass 'half a t|stays|'
	echo short >&3
	after 5000 glass 'short|stays|'
	put 'other'
	echo short >&3
	after 1000 glass 'short|stays|'
	exec 3>&-
	wait $follower
}
check a_marquee_follows_titles

a_read_only_sysfs_still_tells_of_an_unplugged_display() {
	use mc22005a6w
	# shellcheck disable=SC2016 # for the inner shell
	contained='mount -o remount,bind,ro /sys; lcdctl show "$0"; status=$?
		mount -o remount,bind,rw /sys; exit $status'
	exits 0 sh -c "$contained" here
	soon glass 'here||'
	sim unplug
	exits 6 sh -c "$contained" gone
}
check a_read_only_sysfs_still_tells_of_an_unplugged_display

draws_a_bar_to_the_dot() {
	use mc22005a6w
	for step in '0 ' '1 {1010101010101010}' '7 █{1818181818181818}' '8% █{1c1c1c1c1c1c1c1c}' \
		'9,2 █{1e1e1e1e1e1e1e1e}' '100 ████████████████████'; do
		exits 0 lcdctl bar --row 1 "${step% *}"
		glass "|${step#* }|"
	done
	exits 0 lcdctl bar --label 'Disk used' 50
	glass 'Disk used █████|████████████████████|'
}
check draws_a_bar_to_the_dot

defines_a_glyph() {
	use mc22005a6w
	feeds '.#.#.\r\n\r\n#   #\r\n.###\r\n' glyph 0 --row 1 --column 2
	glass '|  {0a00110e00000000}|'
	printf '.....\n######\n' >/tmp/picture
	exits 2 lcdctl glyph 0 /tmp/picture
	contains "the error" "$OUTPUT" 'line 2' '5 wide'
	echo '..?' >/tmp/picture
	exits 2 lcdctl glyph 0 /tmp/picture
	contains "the error" "$OUTPUT" 'line 1, column 3'
}
check defines_a_glyph

# They are U+E000, U+E007 and U+E008. The é has to give up the slot that it has borrowed.
glyphs_are_part_of_any_text() {
	use mc20805a12w
	text=$(printf 'a\356\200\200b\356\200\207\356\200\210')
	shown='a{1000000000000000}b{0011000000000000}?'
	feeds '#' glyph 0
	feeds '\n#...#' glyph 7
	put "\fé\n$text"
	glass "$(dots é)|$shown|"
	for encoding in utf-8 raw; do
		sysfs encoding $encoding
		put '\f'
		exits 0 lcdctl show "$text"
		glass "$shown||"
		put '\f'
		exits 0 lcdterm -- echo "$text"
		flush
		glass "$shown||"
	done
}
check glyphs_are_part_of_any_text

the_small_commands() {
	use mc20805a12w,pin_bl=12
	sleep 5
	exits 0 lcdctl backlight on
	modes 'on 2-line lit'
	exits 0 lcdctl backlight off
	modes 'on 2-line'
	put 'Grüße'
	exits 0 lcdctl status
	contains "the status" "$OUTPUT" 8x2 japanese 'state     ok' '+--------+' '|Grüße   |'
	send '\033[1'
	exits 0 lcdctl clear
	glass '||'
}
check the_small_commands

the_test_pattern_tells_a_wrong_rom() {
	use mc20805a12w
	exits 0 lcdctl test
	glass '0α23456#|1α23456#|'
	contains "the description" "$OUTPUT" '|1α23456#|'
	sim rom=cyrillic
	glass '0Д23456#|1Д23456#|'
	contains "the description" "$OUTPUT" 'Д rom=cyrillic'
}
check the_test_pattern_tells_a_wrong_rom

# Each of these leaves the core in the middle of an escape.
works_after_an_unfinished_escape() {
	use mc22005a6w,pin_bl=12
	sleep 5
	for pending in '\033' '\033[0m' '\033[H\033[1' '\033[L' '\033[Lx5' '\033[LG1ff' \
		'\033[38;5;100;48;5;100;1;2'; do
		echo "after $pending"
		put "\\fstays\\033[L+$pending"
		lcdctl show --row 1 Hello
		send "$pending"
		lcdctl backlight off
		lcdctl bar --row 1 --column 10 20
		flush
		glass 'stays|Hello     ██|'
		modes 'on 2-line'
	done
}
check works_after_an_unfinished_escape

resets_all_but_the_backlight() {
	use mc22005a6w,pin_bl=12
	sleep 5
	for light in '+ lit' -; do
		put "\\033[LG01f;\\000text\\033[LL\\033[LC\\033[LB\\033[Ln\\033[Ld\\033[L${light% *}\\033[0"
		lcdctl reset
		put 'a\000\nb'
		glass 'a{0000000000000000}|b|'
		modes "on 2-line${light#?}"
	done
}
check resets_all_but_the_backlight

a_script_can_own_a_field() {
	use mc22005a6w
	put '....................\n....................'
	exits 0 lcdctl show --row 0 --no-wrap 'This line is longer than the row'
	glass 'This line is longer|....................|'
	exits 0 lcdctl show --row 1 --column 4 --width 6 --align right 21°C
	glass 'This line is longer|....  21°C..........|'
}
check a_script_can_own_a_field

draws_big_digits() {
	use mc42005b6w
	exits 0 lcdctl big 7
	top=$(dots ▀)
	glass "$top$top█|  █|  █|  $top|"
}
check draws_big_digits

# previews LINE ROM TEXT: with the preview's glyphs turned into dots, it is the glass.
previews() {
	use "$1"
	printf %s "$3" >/dev/lcd
	flush
	written=$(cat "$SIM/glass")
	exits 0 lcdctl show "$3"
	glass "$written"
	preview=$(lcdctl show --preview "$(cat "$LCD/columns")x$(cat "$LCD/rows")" --rom "$2" "$3" 2>/dev/null |
		sed -n 's/^|\(.*\)|$/\1/p' | sed "s/ *\$/|/; s/♪/$(dots ♪)/; s/½/$(dots ½)/" | tr -d '\n')
	glass "$preview"
}
check previews mc22005a6w japanese 'ガ♪ ﬁ 🇩🇪 “½” 中'
check previews wh1604a2 cyrillic 'Ждём ™ 👍🏽'

reports_its_status_as_json() {
	use mc20805a12w,pin_bl=12
	put 'a"\\é'
	lcdctl backlight off
	exits 0 lcdctl status --json
	same "the status" "$OUTPUT" '{"columns": 8, "rows": 2, "rom": "japanese", "encoding": "utf-8", '\
'"state": "ok", "errors": 0, "backlight": false, "text": ["a\"\\é    ", "        "]}'
}
check reports_its_status_as_json

exit_codes() {
	exits 0 lcdctl --help
	exits 3 lcdctl show x
	use mc22005a6w
	for bad in '' nonsense 'show --row 2 x' 'show --file /none' 'bar inf' 'bar nan' 'bar' \
		'clear --follow' 'backlight dim' 'glyph 8' 'show --align up' 'show --file /tmp'; do
		# shellcheck disable=SC2086 # several words
		exits 2 lcdctl $bad
	done
	exits 5 lcdtest as 1000 1000 lcdctl clear

	exec 3>/dev/lcd
	exits 4 lcdctl clear
	sleep 1 &
	exec 3>&-
	exits 0 lcdctl show waited
	glass 'waited||'

	sim unplug
	exits 6 lcdctl show later
	exits 6 lcdctl status
	sim plug
	sleep 1
	glass 'later||'
}
check exit_codes

pages_go_round_above_a_bar() {
	use mc42005b6w
	lcdctl bar --row 3 10
	lcdctl show --pages --height 2 --count 2 'The quick brown fox jumps over the lazy dog' &
	for _ in 1 2; do
		after 1500 glass 'The quick brown fox|jumps over the lazy||██|'
		after 3000 glass 'dog|||██|'
		usleep 1500000
	done
	wait $!
	glass 'dog|||██|'
	lcdctl show --height 3 one
	glass 'one|||██|'
	lcdctl show --pages 'It fits'
	glass 'It fits||||'
}
check pages_go_round_above_a_bar

pages_follow_texts_and_outlast_the_display() {
	use mc20805a12w
	in_a_pipe show --pages --follow --delay 2000 --count 1
	echo 'one two three four five' >&3
	after 3000 glass 'four|five|'
	echo 'one two three four five' >&3
	after 500 glass 'four|five|'
	echo 'six seven eight nine' >&3
	after 500 glass 'six|seven|'
	unload
	use mc22005a6w
	after 1000 glass 'six seven eight nine||'
	exec 3>&-
	wait $follower
}
check pages_follow_texts_and_outlast_the_display
