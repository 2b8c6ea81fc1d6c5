# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# UTF-8, the ROMs, drawn glyphs, line ends and raw codes.

# shows LINE TEXT GLASS [WORD...]
shows() {
	line=$1 text=$2 expected=$3
	shift 3
	use "$line" "$@"
	put "$text"
	glass "$expected"
}

degrees_and_an_accent() {
	shows mc22005a6w '21°C é' '21°C {02040e111f100f00}||'
}
check degrees_and_an_accent

# The Cyrillic ROM shows these р and е with its Latin letters.
check shows wh1604a2 'Привет' 'Пpивeт||||'
check shows mc22005a6w 'ｶﾀｶﾅ カタカナ ガ' 'ｶﾀｶﾅ ｶﾀｶﾅ ｶﾞ||'
check shows rw1063-i2c,rom=european 'Çà ± Ωλ \\ ~' 'Çà ± Ωλ \ ~||' rom=european
check shows rw1063-i2c,rom=a02 'Éÿ Ж ♥ \\ ~' 'Éÿ Ж ♥ \ ~||' rom=a02
check shows mc22005a6w '\357\273\277a\342\200\213b\357\270\217 “c” –\302\240\342\200\231' "ab \"c\" - '||"
check shows mc22005a6w 'a\314\210 中' 'ä ?||'

# A family, a flag, a skin tone; decomposed Hangul; Hebrew and Thai with their vowel marks.
check shows mc22005a6w 'a👨\342\200\215👩\342\200\215👧b🇩🇪🇫🇷c👍🏽d' 'a?b??c?d||'
check shows mc22005a6w 'a\341\204\222\341\205\241\341\206\253bש\326\270\327\201cน\340\271\211d' 'a?b?c?d||'
check shows mc22005a6w 'ﬁn CO₂ ™ Ｘ２' 'fin CO2 TM X2||'

check shows st7032 'Çé½ °ｶﾀ ¥' 'Çé½ °ｶﾀ ¥||'
check shows aip31068 '21°C ä' '21°C ä||'
check shows rw1063-mcp23008 '21°C ä' '21°C ä||'
check shows ws0010 '21°C ä' '21°C ä||'
check shows ws0010,rom=cyrillic 'Жж' 'Жж||'
check shows ws0010,rom=european 'Çà' 'Çà||'

# drawn LINE CHARACTER...
drawn() {
	use "$1"
	shift
	printf %s "$@" >/dev/lcd
	flush
	glass "$(for character; do dots "$character"; done)||||"
}
check drawn mc42005b6w Ä Ö Ü "\\" '~' € £ ±
check drawn wh1604a2 '{' '|' '}' ° ² ³ ± …
check drawn mc42005b6w ↑ ↓ ✓ ♥ ł Ő λ Є
check drawn mc42005b6w ♪ ★ ☆ ■ □ ● ○ ▶
check drawn mc42005b6w ◀ ⏸ ✗ ⚠ ☀ ☁ ⚡ ▀
check drawn mc42005b6w ▁ ▂ ▃ ▄ ▅ ▆ ▇
check drawn mc42005b6w ▏ ▎ ▍ ▌ ▋ ▊ ▉

# Whatever the simulator's ROM shows for a code, that character must come back to it.
every_rom_character_is_used() {
	use "rw1063-i2c,i2c3,rom=$1,display_width=80,display_height=1" "rom=$1" columns=80 rows=1
	for range in '28 107' '108 187' '188 255' '16 26'; do
		sysfs encoding raw
		# shellcheck disable=SC2086 # two numbers
		put "\\f$(printf '\\%03o' $(seq $range))"
		characters=$(sed 's/{[0-9a-f][0-9a-f]}//g; s/“//; s/”//; s/|$//' "$SIM/glass")
		sysfs encoding utf-8
		printf '\f%s' "$characters" >/dev/lcd
		flush
		glass "$characters|"
	done
}
for rom in japanese cyrillic european a02 st7032; do
	check every_rom_character_is_used $rom
done

one_character_is_one_cell() {
	use mc20805a12w
	put '1234567千x\n1234567o\314\210'
	glass '1234567千|1234567ö|'
	put '\f1234567\345'
	glass '1234567σ||'
	put '\215'
	put '\203\nä万\bö\033[Ll\033[Llü'
	glass '1234567千|üö|'
	put '\033[Lx1y0;ä\033[Lk\033[Ly1;µ\n'
	glass '1ä|üöµ|'
}
check one_character_is_one_cell

slots_run_out_and_come_back() {
	use mc22005a6w
	put 'àáâãèéêë\nìà'
	rest="$(dots â)$(dots ã)$(dots è)$(dots é)$(dots ê)$(dots ë)"
	glass "$(dots à)$(dots á)$rest|i$(dots à)|"
	sim zero
	put '\033[Lx1y0;-'
	glass "$(dots à)-$rest|$(dots ì)$(dots à)|"
	put '\fòóôõùúûý'
	counted redrawn 0
}
check slots_run_out_and_come_back

the_users_glyphs_stay_while_they_show() {
	use mc22005a6w
	put 'é\033[LG71f1f;\007'
	glass "$(dots é){1f1f000000000000}||"
	put '\f\007àáâãèéêë'
	glass_has '{1f1f000000000000}' '}e||'
	put '\033[LIàáâãèéêë'
	glass_has "$(dots ë)||"
}
check the_users_glyphs_stay_while_they_show

a_users_slot_is_lent_and_given_back() {
	use mc22005a6w
	for slot in 0 1 2 3 4 5 6 7; do
		send "\\033[LG${slot}1${slot};"
	done
	put '\fcafé a\\b'
	glass "caf$(dots é) a$(dots "\\")b||"
	lcdctl bar --row 1 1
	flush
	glass_has '|{1010101010101010}|'
	put '\033[Lx0y1;\000\001\002\003\004\005\006\007'
	glass "cafe a/b|$(printf '{1%s00000000000000}' 0 1 2 3 4 5 6 7)|"
}
check a_users_slot_is_lent_and_given_back

line_ends() {
	use mc42005b6w
	put 'old old\nold old\nold old\033[H'
	put 'one\r\n12345678901234567890\r'
	put '\n\r\nfour'
	glass 'one|12345678901234567890||four|'
	put '\033[Habc\rX\r\nabc\r \nabc\r\033[Lk\nabc\r  '
	glass 'X|||  cr|'
}
check line_ends

line_ends_on_one_row() {
	use rw1063-i2c,display_height=1 rows=1
	put 'abc\r\n'
	glass 'abc|'
	put '\n'
	glass '|'
	put 'abc\r\033[Lk'
	glass '|'
}
check line_ends_on_one_row

check shows mc22005a6w '25\337C\n\377\377\377' '25°C|███|'
check shows mc22005a6w '21\337\24540' '21°･40||'
check shows mc22005a6w '\300\257 \342\202! 9\337' 'ﾀｯ β{82}! 9°||'
check shows mc22005a6w '\033[LG01f;\033[LG70e;\000\007' '{1f00000000000000}{0e00000000000000}||'
check shows mc22005a6w,encoding=raw 'é\\~\nabc\r\n' 'ﾃｩ¥→||'

sysfs_files() {
	wire wh1604a2
	load wh1604a2
	put 'Ёж é€\n\240\001'
	same text "$(sed 's/ *$/|/' "$LCD/text" | xargs)" 'Ёж é€| Б�| | |'
	same "the size of a row" "$(tail -n 1 "$LCD/text" | wc -c)" 17
	same "text's mode" "$(stat -c %a "$LCD/text")" 400
	file_is "$LCD/rom" cyrillic
	file_is "$LCD/encoding" utf-8
	file_is "$LCD/refresh_interval" 5
	file_is "$LCD/blank_timeout" 0
	file_is "$LCD/on_shutdown" message
	sysfs on_shutdown dark
	file_is "$LCD/on_shutdown" dark
	sysfs encoding raw
	file_is "$LCD/encoding" raw
	for bad in on_shutdown=off encoding=utf8 refresh_interval=-1 refresh_interval=1.5 blank_timeout=86401 \
		light_timeout=86401 backlight=100 backlight=; do
		! echo "${bad#*=}" 2>/dev/null >"$LCD/${bad%=*}" || fail "$bad was taken"
	done
}
check sysfs_files

any_split_gives_the_same_glass() {
	use "$@"
	lcdtest split "${seed:?}" "$(is_fast_kernel && echo 100 || echo 5)"
}
check any_split_gives_the_same_glass mc22005a6w,i2c3
check any_split_gives_the_same_glass mc22005a6w,i2c3,encoding=raw
check any_split_gives_the_same_glass rw1063-i2c,i2c3,display_width=8,display_height=1 \
	columns=8 rows=1

# The letters that nothing resembles are drawn, whichever row is written first.
russian_gets_the_slots_that_it_needs() {
	use mc42005b6w
	put '\fЗавтра облачно,\nнебольшой дождь'
	glass_has "$(dots л)$(dots ь)" "o$(dots й) $(dots д)o$(dots ж)$(dots д)" 'aBTpa' '|He'
	first=$(cat "$SIM/glass")
	put '\f\033[Ly1;небольшой дождь'
	put '\033[HЗавтра облачно,'
	glass "$first"
	counted redrawn 0
}
check russian_gets_the_slots_that_it_needs

a_bar_beside_russian_ends_in_a_whole_cell() {
	use mc22005a6w
	put '\fДЖджлыюя'
	for pair in 11:██ 12:██ 13:███ 14:███; do
		lcdctl bar --row 1 "${pair%:*}"
		glass_has "|${pair#*:}|"
	done
}
check a_bar_beside_russian_ends_in_a_whole_cell

the_fonts_emoji_read_back() {
	use mc22005a6w
	put '🌡🌬🌫'
	lcdctl show --row 1 '💧🔊🔀〜'
	glass "$(dots 🌡)$(dots 🌬)$(dots 🌫)|$(dots 💧)$(dots 🔊)$(dots 🔀)$(dots '~')|"
	same text "$(xargs <"$LCD/text")" '🌡🌬🌫 💧🔊🔀~'
	lcdterm -- printf '🔊 5'
	flush
	glass "$(dots 🔊)  5||"
}
check the_fonts_emoji_read_back
