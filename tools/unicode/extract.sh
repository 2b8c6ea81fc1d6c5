#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Prints text/data/unicode.txt: the part of the Unicode Character Database that the
# driver needs. The result is kept in the sources, so that building the modules
# needs nothing but kernel headers. This script needs Debian's unicode-data.

set -eu
export LC_ALL=C
cd /usr/share/unicode

version=$(sed -n '1s/.*-\(.*\)\.txt/\1/p' auxiliary/GraphemeBreakProperty.txt)
cat <<END
# SPDX-License-Identifier: GPL-2.0
#
# Made by "make unicode" from the Unicode Character Database, version $version.
# The data is copyright Unicode, Inc., and used under the terms of the Unicode
# licence, which is in debian/copyright.
#
# "class" lines have ranges of characters that matter for finding where one
# user-perceived character ends (Unicode Standard Annex 29). "canonical" and
# "compatible" lines have decompositions. "box" lines have the nearest ASCII for
# the box drawing characters, going by their names. "digit" lines have the
# ASCII for the decimal digits of other scripts.
END

# Controls and line separators keep their cell. Precomposed Hangul is found by arithmetic.
cat auxiliary/GraphemeBreakProperty.txt emoji/emoji-data.txt | awk -F '[ ;#]+' '
	BEGIN {
		name["Extend"] = name["SpacingMark"] = "MARK"
		name["Control"] = name["Prepend"] = "INVISIBLE"
		name["Regional_Indicator"] = "REGION"
		name["Extended_Pictographic"] = "PICTURE"
		name["L"] = "HANGUL_L"
		name["V"] = "HANGUL_V"
		name["T"] = "HANGUL_T"
	}
	$2 in name && $3 !~ /^(Cc|Zl|Zp)$/ {
		last = split($1, ends, /\.\./)
		printf "%6s %6s %s\n", ends[1], ends[last], name[$2]
	}' | sort | awk '{ print "class", $1, $2, $3 }'

awk -F ';' '
	function add(kind, word) {
		if (length(line[kind] word) > 85) {
			print kind line[kind]
			line[kind] = ""
		}
		line[kind] = line[kind] " " word
	}
	$6 != "" {
		kind = sub(/^<.*> /, "", $6) ? "compatible" : "canonical"
		gsub(/ /, ",", $6)
		add(kind, $1 "=" $6)
	}
	$3 == "Nd" && $6 == "" && $1 !~ /^003.$/ {
		add("digit", $1 "=003" $7)
	}
	$2 ~ /^BOX DRAWINGS/ {
		across = $2 ~ /HORIZONTAL|LEFT|RIGHT/
		down = $2 ~ /VERTICAL|UP|DOWN/
		plain = across && down ? "002B" : across ? "002D" : "007C"
		if ($2 ~ /DIAGONAL/)
			plain = $2 ~ /CROSS/ ? "0058" : $2 ~ /UPPER RIGHT/ ? "002F" : "005C"
		add("box", $1 "=" plain)
	}
	END {
		print "canonical" line["canonical"]
		print "compatible" line["compatible"]
		print "box" line["box"]
		print "digit" line["digit"]
	}' UnicodeData.txt
