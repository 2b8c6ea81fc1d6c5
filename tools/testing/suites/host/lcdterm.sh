# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# lcdterm's emulation, seen through --preview.

# shellcheck source=tools/testing/suites/host/programs.sh
. "$TESTING/suites/host/programs.sh"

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
# Each of these crashes or hangs libvterm by itself.
check emulates 8x2 '\033[1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1;1mok' 'ok||'
check emulates 8x2 '\033[5b\033[2147483647I\033[Hok' 'ok||'
check emulates 8x2 '\302\233\302\205\033#6\033[2;3sok' 'ok||'
check emulates 4x1 'カ\343\202\231\343\200\252\343\200\252\343\200\252' 'ｶ ﾞ|'

a_character_may_be_split_between_writes() {
	exits 0 lcdterm --preview 8x1 -- sh -c 'printf "21\302"; sleep 1; printf "\260C \377"'
	rows_are '21°C ?|'
}
check a_character_may_be_split_between_writes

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
