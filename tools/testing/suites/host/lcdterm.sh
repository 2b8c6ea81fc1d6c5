# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# lcdterm's emulation, seen through --preview.

# shellcheck source=tools/testing/helpers/programs.sh
. "$TESTING/helpers/programs.sh"

# emulates SIZE FORMAT ROWS
emulates() {
	input "$2"
	exits 0 timeout 60 lcdterm --preview "$1" -- cat "$SCRATCH/input"
	rows_are "$3"
}
check emulates 8x2 '1\n2\n3\n4\n5\n6\n7\n' '6|7|'
check emulates 8x2 '1\n2\n\n' '2||'
check emulates 8x1 '1\n2\n' '2|'
check emulates 8x2 '12345678\n12345678\n' '12345678|12345678|'
check emulates 8x2 'abcdefghijklmnopq' 'ijklmnop|q|'
check emulates 8x2 'abcdef\033[2;3Hx\033[1;3H\033[K' 'ab|  x|'
check emulates 8x4 'top\033[4;1Hbottom\033[2;3r\033[2;1H1\n2\n3\n4\n' 'top|3|4|bottom|'
check emulates 8x2 'main\033[?1049h\033[Hother' 'other||'
check emulates 8x2 'main\033[?1049h\033[Hother\033[?1049l' 'main||'
check emulates 8x2 '\033(0lqk\nx x\033(B' '+-+|| ||'
check emulates 8x2 'a中b\n\033]0;title\007e\314\201ﬁ.' 'a? b|éf.|'
check emulates 8x2 '\033[6n\033[c\033[>c\033[5nquiet' 'quiet||'
check emulates 8x2 'one\ntwo\n\fnew' 'new||'
check emulates 16x2 'Temp: \033[s10\033[u11' 'Temp: 11||'
check emulates 8x2 '12345678\033[K' '12345678||'
check emulates 8x2 '1234567\033[31mé\033[m\033[K\033[Kx' '1234567é|x|'
check emulates 8x2 '\nbelow\033[H123456中\033[J' '123456?||'
check emulates 8x2 '12345678\033[X\033[P\033[@' '12345678||'
check emulates 8x2 '12345678\r1234567\033[K\033[K' '1234567||'
check emulates 8x2 '12345678\033[1;8H\033[K' '1234567||'
check emulates 8x2 '12345678\033[2K' '||'
check emulates 16x2 'one\ntwo\n\033[1;10HX' 'one      X|two|'
check emulates 8x2 'one\ntwo\n\033(B\033[m\033[?25l\033]0;title\007' 'one|two|'
check emulates 8x2 'one\ntwo\n\033[K' 'two||'
check emulates 8x2 '\033]0;cut short\nnext' '|next|'
check emulates 9x2 '21\260C \351t\351!' '21°C été!||'
check emulates 8x2 'caf\351' 'café||'
check emulates 16x2 'Title\033[2;1H#\033[14bX' 'Title|###############X|'
check emulates 8x2 '#\033[7b\033[K' '########||'
check emulates 8x2 '\033(0q\033[b\033(B#\033[30b' '########|#|'
check emulates 8x2 '#\033[9999b!' '########|!|'
# Each of these crashes or hangs libvterm by itself.
check emulates 8x2 '\033[1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1mok' 'ok||'
check emulates 8x2 '\033[5b\033[2147483647I\033[Hok' 'ok||'
check emulates 8x2 '\302\233\302\205\033#6\033[2;3sok' 'ok||'
check emulates 4x1 'カ\343\202\231\343\200\252\343\200\252\343\200\252' 'ｶ ﾞ|'

a_character_may_be_split_between_writes() {
	exits 0 lcdterm --preview 8x1 -- sh -c 'printf "21\302"; sleep 1; printf "\260C \377"'
	rows_are '21°C ÿ|'
}
check a_character_may_be_split_between_writes

latin_1_is_never_taken_for_utf_8() {
	exits 0 lcdterm --latin1 --preview 8x1 -- printf '\303\251 caf\351'
	rows_are 'Ã© café|'
}
check latin_1_is_never_taken_for_utf_8

# ncurses switches the kernel's carriage returns off, and scrolls with a line feed.
a_full_screen_program_scrolls_on_purpose() {
	exits 0 lcdterm --preview 8x2 -- sh -c 'stty -onlcr; printf "one\r\ntwo\r\n\033[2;1Hthree"'
	rows_are 'two|three|'
}
check a_full_screen_program_scrolls_on_purpose

piped_input_passes_unchanged() {
	perl -e 'print "a\r\nb\023", map(chr, 0 .. 255), "x" x 20000, "\n\n\004\026\004end"' >"$SCRATCH/input"
	exits 0 timeout 60 lcdterm --preview 8x2 -- dd of="$SCRATCH/copy" <"$SCRATCH/input"
	exits 0 cmp "$SCRATCH/input" "$SCRATCH/copy"
}
check piped_input_passes_unchanged

standard_input_may_be_closed() {
	exits 0 timeout 60 sh -c 'exec lcdterm --preview 8x2 -- sh -c "cat; echo done" <&-'
	rows_are 'done||'
}
check standard_input_may_be_closed

a_query_is_answered() {
	# shellcheck disable=SC2016 # the command's shell expands it
	exits 0 timeout 60 lcdterm --preview 16x2 -- sh -c 'sleep 1; stty raw -echo; printf "ab\033[6n"
		answer=; until [ "${answer%R}" != "$answer" ]; do answer=$answer$(dd bs=1 count=1 2>/dev/null); done
		printf %s "${answer##*[}"'
	rows_are 'ab1;3R||'
}
check a_query_is_answered

# script(1) gives lcdterm a terminal to be its keyboard. Ctrl-C has to reach the command.
passes_the_keyboard_through() {
	mkfifo "$SCRATCH/ready"
	OUTPUT=$({ cat "$SCRATCH/ready" && printf 'hi\r' && cat "$SCRATCH/ready" && printf '\003'; } |
		timeout 60 script -qec "lcdterm --preview 8x2 -- sh -c ': >$SCRATCH/ready; read -r word
		: >$SCRATCH/ready; exec sleep 100'; echo status \$?" /dev/null | tr -d '\r')
	rows_are 'hi|^C|'
	contains "the output" "$OUTPUT" 'status 130'
}
check passes_the_keyboard_through

exits_as_the_command_does() {
	exits 9 lcdterm --preview 8x2 -- sh -c 'exit 9'
	# shellcheck disable=SC2016 # the command's shell expands it
	exits 143 lcdterm --preview 8x2 -- sh -c 'kill $$'
	exits 127 lcdterm --preview 8x2 -- no-such-command
	contains "the error" "$OUTPUT" 'cannot run no-such-command'
	exits 2 lcdterm --preview 0x2 -- true
	exits 2 lcdterm
}
check exits_as_the_command_does

# A third of the pieces are random bytes, and the rest are the stuff of control sequences.
survives_random_bytes() {
	perl -e 'srand shift; @pieces = ("\e[", "\e[", "\e[?", "\e", "\e#", "\e(", "\e]", "\eP", ";", ";",
		"\n", "\t", "\b", "\xe4\xb8\xad", "\xcc\x81", "\xc2\x9b", "\xe3\x82\x99", "69h", "6h",
		"1049h", 0 .. 9, 99999,
		split //, "\@ABCDEFGHIJKLMPSTXZbdfhlmrsu~}\x27 ");
		print rand() < .3 ? chr rand 256 : $pieces[rand @pieces] for 1 .. 400000' \
		"$SEED${1%x*}" >"$SCRATCH/input"
	printf '\030\033\\\033cok' >>"$SCRATCH/input"
	exits 0 timeout 120 lcdterm --preview "$1" -- cat "$SCRATCH/input"
	contains "the preview" "$OUTPUT" '|o'
}
for size in 1x1 2x2 8x1 16x2 20x4 40x4; do
	check survives_random_bytes $size
done
