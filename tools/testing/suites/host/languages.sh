# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# Real sentences, from the translations in Debian's packages, as lcdctl's preview shows them.

# shellcheck source=tools/testing/helpers/programs.sh
. "$TESTING/helpers/programs.sh"

# The letters that nothing in the Japanese ROM resembles, not even their capital.
UNLIKE=джйлфцщыэюяДЖЙЛФЦЩЫЭЮЯδλξφψΔΛΞΦΨ

# Each Russian letter and its capital, as a preview of the ROM a02 spells that.
CAPITALS=' бБ вB гΓ дД жЖ зЗ иИ йЙ кK лЛ мM нH пП тT фФ цЦ чЧ шШ щЩ ъЪ ыЫ эЭ юЮ яЯ '

# judge LANGUAGE ROM COLUMNS ROWS: sets the five numbers that languages.awk explains.
judge() {
	translations=$(DEB_ARCH=$(dpkg --print-architecture) && export DEB_ARCH &&
		guest_packages translations apt bash coreutils libglib2.0-data 2>/dev/null)
	set -- "$@" -v columns="$3" -v rows="$4" -f "$TESTING/helpers/languages.awk"
	for file in "$translations/usr/share/locale/$1"/LC_MESSAGES/*.mo; do
		msgunfmt "$file" 2>/dev/null | msgconv --no-wrap -t UTF-8 2>/dev/null
	done >"$SCRATCH/messages"
	rom=$2 columns=$3 rows=$4
	shift 4

	LC_ALL=C awk -v step=pages "$@" "$SCRATCH/messages" | sed -n "1,$((500 * rows))p" >"$SCRATCH/pages"
	lcdctl show --pages --preview "${columns}x$rows" --rom "$rom" --file "$SCRATCH/pages" >"$SCRATCH/shown"
	LC_ALL=C awk -v step=judge -v unlike="$UNLIKE" -v capitals="$CAPITALS" -v in_rom=äöüñß "$@" \
		"$SCRATCH/pages" "$SCRATCH/shown" >"$SCRATCH/numbers"
	read -r PAGES LOSSES WRONG MISREAD FIRST_COME <"$SCRATCH/numbers"
	within "the number of pages" "$PAGES" 30 500
}

few_pages_lose_a_letter() {
	judge "$1" japanese "$2" "$3"
	within "the pages, of $PAGES, that lose a letter" "$LOSSES" 0 $((PAGES * 5 / 100))
}

russian_on_a02_is_right_but_for_its_case() {
	judge ru a02 "$1" "$2"
	same "the letters that are wrong" "$MISREAD" 0
	within "the letters in the wrong case" "$WRONG" 1 100000
}

for size in '16 2' '20 4'; do
	for language in ru uk el; do
		# shellcheck disable=SC2086 # two numbers
		check few_pages_lose_a_letter $language $size
	done
	# shellcheck disable=SC2086 # two numbers
	check russian_on_a02_is_right_but_for_its_case $size
done

no_worse_than_first_come_first_served() {
	judge "$1" japanese 20 4
	within "the letters that are wrong" "$WRONG" 0 "$FIRST_COME"
}
for language in cs da de es fr hu lt pl pt ro sk tr; do
	check no_worse_than_first_come_first_served $language
done
