# SPDX-License-Identifier: GPL-2.0
#
# The two halves of the suite host/languages.sh. It works on bytes, so run it with LC_ALL=C.
#
# With step=pages, it turns what msgunfmt prints into pages of "columns" by "rows": one for each
# message that fills three quarters of one, with as much as fits. With step=judge, it reads those
# pages and then their preview, and prints these numbers:
#
#   the pages
#   those that have lost one of the letters in "unlike"
#   the letters that are wrong
#   those of them that are not merely their own capital, as "capitals" pairs them
#   the letters that would be wrong if the first eight that are not "in_rom" got the slots

# Put the characters of a text in an array, and return their number.
function characters(text, array) {
	gsub(/[^\200-\277][\200-\277]*/, "&\n", text)
	return split(text, array, "\n") - 1
}

function width(text,    parts) {
	return text == "" ? 0 : characters(text, parts)
}

function print_page(text,    words, count, i, row, line) {
	count = split(text, words, " ")
	for (i = 1; i <= count; i++)
		if (width(words[i]) > columns)
			return
	i = 1
	for (row = 0; row < rows; row++) {
		line = words[i++]
		while (i <= count && width(line " " words[i]) <= columns)
			line = line " " words[i++]
		print line == "" ? "." : line
	}
}

# Only letters of two bytes, and ASCII but for a program's formats and options.
step == "pages" && sub(/^msgstr "/, "") && sub(/(\\n)?"$/, "") {
	rest = $0
	if (gsub(/[\303-\305\310\316-\322][\200-\277]/, "", rest) && rest !~ /[^ -z]|[%\\=]|--/ &&
	    width($0) >= columns * rows * 3 / 4 && !seen[$0]++)
		print_page($0)
}

step == "judge" && NR == FNR {
	wanted[++wanted_rows] = $0
	next
}

step == "judge" && sub(/^\|/, "") {
	if (shown_rows++ % rows == 0) {
		pages++
		slots = has_lost = 0
		split("", has_slot)
	}
	characters($0, shown)
	count = characters(wanted[shown_rows], letters)
	for (i = 1; i <= count; i++) {
		letter = letters[i]
		if (length(letter) > 1 && !index(in_rom, letter) && !(letter in has_slot))
			has_slot[letter] = slots++ < 8
		first_come += letter in has_slot && !has_slot[letter]
		if (shown[i] == letter)
			continue
		wrong++
		misread += !index(capitals, " " letter shown[i] " ")
		if (index(unlike, letter) && !has_lost++)
			losses++
	}
}

END {
	if (step == "judge")
		print shown_rows == wanted_rows ? pages + 0 : 0, losses + 0, wrong + 0, misread + 0, first_come + 0
}
