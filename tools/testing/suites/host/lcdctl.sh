# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# The parts of lcdctl that need no display, and those that need the host's iconv or bash.

# shellcheck source=tools/testing/helpers/programs.sh
. "$TESTING/helpers/programs.sh"

# previews ROWS ARGUMENT...
previews() {
	expected=$1
	shift
	exits 0 lcdctl "$@"
	rows_are "$expected"
}
check previews '██▋|' bar --preview 5x1 52
check previews 'abcd|' marquee --preview 4x1 abcdefg
check previews '  █ ≣≣█•≣≣█ █▂█|  █ █▂▂•▂▂█   █|' big --preview 16x2 12:34
check previews '     █ █▀▀|▄▄   █ █▄▄|     █   █|     ▀▄▀▀▀|' big --preview 20x4 -1.5
check previews '≣≣█   █°C|█▂▂   █|' big --preview 16x2 21°C
check previews '  ▔▔█ █≣≣%|    █ ▂▂█|' big --preview 10x2 --align right 75%
check previews 'one two||' show --preview 8x2 --row 0 --no-wrap one two three
check previews '|    two|' show --preview 8x2 --row 1 --column 4 two
check previews '-3.5°C|' show --preview 8x1 -3.5°C
check previews 'at -.5|' --preview 8x1 show at -.5
check previews '-2 █|' bar --preview 4x1 --label -2 100
check previews "$(printf 'a\356\200\201|')" show --preview 8x1 "$(printf 'a\356\200\201')"
check previews '2026|' show --preview 8x1 ٢۰२๖
check previews '♪★☆■□●○▶|' show --preview 8x1 '♪★☆■□●○▶'
check previews '◀⏸⏹✗⚠☀☁⚡|' show --preview 8x1 '◀⏸⏹✗⚠☀☁⚡'

# warns_once WORDS ROWS ARGUMENT...
warns_once() {
	words=$1
	shift
	previews "$@"
	same "the warnings" "$(echo "$OUTPUT" | grep -c "^lcdctl: .*$words")" 1
}
check warns_once 'is full' '████|' bar --preview 4x1 100.4
check warns_once 'is empty' '|' bar --preview 4x1 -3
check warns_once U+4E2D 'a??b?|' show --preview 8x1 a中文b😀
check warns_once U+4E2D '????|' marquee --preview 4x1 中文中文中文

a_real_question_mark_gets_no_warning() {
	previews '??|' show --preview 8x1 '?？'
	lacks "the output" "$OUTPUT" lcdctl:
}
check a_real_question_mark_gets_no_warning

# reads ENCODING ROM TEXT ROWS
reads() {
	printf '%s\n' "$3" | iconv -f UTF-8 -t "$1" >"$SCRATCH/input"
	previews "$4" show --preview 16x1 --rom "$2" --encoding "$1" --file "$SCRATCH/input"
	lacks "the output" "$OUTPUT" lcdctl:
	exits 0 lcdctl show --preview 16x1 --file "$SCRATCH/input"
	contains "the warning" "$OUTPUT" --encoding
}
check reads CP1251 cyrillic Привет 'Привет|'
check reads KOI8-R cyrillic 'Да' 'Да|'
check reads SHIFT_JIS japanese テスト 'ﾃｽﾄ|'
check reads EUC-JP japanese テスト 'ﾃｽﾄ|'

western_text_gets_no_warning() {
	echo 'Größe: 21°C, déjà «créée» 5€' | iconv -f UTF-8 -t CP1252 >"$SCRATCH/input"
	previews 'Größe: 21°C, déjà «créée» 5€|' show --preview 40x1 --rom a02 --file "$SCRATCH/input"
	lacks "the output" "$OUTPUT" lcdctl:
}
check western_text_gets_no_warning

honours_the_locale() {
	exits 0 localedef -c -i ru_RU -f CP1251 "$SCRATCH/ru_RU.CP1251"
	exits 0 env LOCPATH="$SCRATCH" LC_ALL=ru_RU.CP1251 lcdctl show --preview 8x1 --rom cyrillic \
		"$(echo Привет | iconv -f UTF-8 -t CP1251)"
	rows_are 'Привет|'
}
check honours_the_locale

# refuses WORDS ARGUMENT...
refuses() {
	words=$1
	shift
	exits 2 lcdctl "$@" --preview 16x2
	contains "the error" "$OUTPUT" "$words"
}
check refuses 'no encoding "none"' show --encoding none text
check refuses 'after 16 MiB' show --file /dev/zero
check refuses 'cannot draw' big a12
check refuses '18 columns wide' big 1234°C.
check refuses 'room for 16' big 123456
check refuses 'room for 2' big --height 4 1
check refuses 'columns are 0 to 15' show --column 16 text
check refuses '--align is "middle"' show --align middle --align left text

endless_spaces_end() {
	exits 2 sh -c "tr '\\0' ' ' </dev/zero 2>/dev/null | lcdctl show --preview 16x2"
	contains "the error" "$OUTPUT" 'after 16 MiB'
}
check endless_spaces_end

follow_is_not_file() {
	input text
	exits 0 lcdctl show --preview 16x2 -f "$SCRATCH/input"
	contains "the warning" "$OUTPUT" 'meant --file'
}
check follow_is_not_file

progress_rewrites_its_line() {
	input 'copying\r\n 10%% of the files\r 99%%\r100%%\r'
	previews 'copying|100%|' show --preview 20x2 --follow --file "$SCRATCH/input"
}
check progress_rewrites_its_line

has_help_and_a_version() {
	exits 0 lcdctl --version
	contains "the version" "$OUTPUT" "$(sed -n '1s/.*(\(.*\)).*/\1/p' "$TOP/debian/changelog")"
	exits 0 lcdctl help
	for command in $(lcdctl --complete | grep -v '^-'); do
		for word in $command $(lcdctl --complete "$command"); do
			contains "the help" "$OUTPUT" " $word"
			contains "the manual page" "$(tr -d "\\\\" <"$TOP/tools/lcdctl/lcdctl.1")" "$word"
		done
	done
}
check has_help_and_a_version

# completes EXPECTED WORD...
completes() {
	expected=$1
	shift
	# shellcheck disable=SC2016 # bash expands them
	exits 0 bash -c '. "$0"; COMP_WORDS=(lcdctl "$@") COMP_CWORD=$#; _lcdctl lcdctl
		echo "${COMPREPLY[*]}"' "$TOP/tools/lcdctl/lcdctl.bash" "$@"
	same "the completion" "$OUTPUT" "$expected"
}
check completes 'bar big backlight' b
check completes '--file --follow' show --f
check completes 'on off' backlight o
check completes 'cyrillic' show --rom c
check completes center show --align c

# Unicode's own test lines for grapheme clusters, but for those with a control character,
# a prefix, a first character that has no width, or an Indic conjunct, whose rule (9.3) is
# newer than the driver's data. Each cluster must take one cell.
clusters_agree_with_unicode() {
	perl -CO -ne 'next if /^#|\((CR|LF|Control|Prepend)|\[0\.2\] [^(]*\((Extend|Spacing|ZWJ)|\[9\.3\]/;
		s/\s*#.*//s; $cells = () = /÷/g;
		print $cells - 1, " ", (map { chr hex } /[0-9A-F]{4,}/g), "#\n"' \
		/usr/share/unicode/auxiliary/GraphemeBreakTest.txt >"$SCRATCH/cases"
	within "the number of cases" "$(wc -l <"$SCRATCH/cases")" 200 2000
	split -l 16 "$SCRATCH/cases" "$SCRATCH/page-"
	for page in "$SCRATCH"/page-*; do
		same "the cells for $(cat "$page")" "$(cut -d' ' -f2- "$page" | lcdctl show --preview 20x16 2>/dev/null |
			perl -CI -ne 'print length($1), "\n" if /^\|(.*)#/')" "$(cut -d' ' -f1 "$page")"
	done
}
check clusters_agree_with_unicode

check refuses 'only with --pages' show --delay 10 text
check refuses 'room for 1 from row 1' show --row 1 --height 2 text
check refuses 'at most 65536 characters' show --pages --file /usr/share/unicode/UnicodeData.txt
check warns_once '--pages' 'one two||' show --preview 8x2 --height 1 one two three
check previews 'abcd|' marquee --preview 4x1 --pa 0 abcdefg

# Whatever the text and the field, the pages have each word once, whole and in order, and no
# row could have taken the next word.
pages_have_every_word() {
	for round in $(seq 40); do
		awk -v seed="$SEED$round" -v file="$SCRATCH/input" 'BEGIN { srand(seed)
			for (words = 1 + int(rand() * 60); words; words--)
				printf "%s ", substr("abcdefghijklmnopqrstuvwxyz", 1 + rand() * 18, 1 + rand() * 8) >file
			print 8 + int(rand() * 13), 1 + int(rand() * 4) }' >"$SCRATCH/size"
		read -r width height <"$SCRATCH/size"
		exits 0 lcdctl show --pages --preview 20x4 --width "$width" --height "$height" --count 2 \
			--file "$SCRATCH/input"
		same "the words" "$(echo "$OUTPUT" | sed -n 's/^|\(.*\)|$/\1/p' | xargs)" \
			"$(fold -s -w $((width + 1)) "$SCRATCH/input" | awk -v height="$height" \
				'{ text = text $0 } END { print text, (NR > height ? text : "") }' | xargs)"
		same "the first round" "$(echo "$OUTPUT" | awk -v height="$height" '
			/^\+/ { row = 0; next } { gsub(/^\|| *\|$/, "") } ++row <= height || $0 != ""' |
			head -n "$(fold -s -w $((width + 1)) "$SCRATCH/input" | grep -c '')")" \
			"$(fold -s -w $((width + 1)) "$SCRATCH/input" | sed 's/ *$//')"
	done
}
check pages_have_every_word
