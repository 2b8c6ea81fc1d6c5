# SPDX-License-Identifier: GPL-2.0
#
# Reads lists of dots and characters, and then the simulator's "glass" line, for
# view.awk and picture.awk. Needs -v columns=N, and an awk that counts bytes.

# Whether a dot is on, in a glyph whose rows are in hex. Both count from 0.
function dot(glyph, row, column,    bits)
{
	bits = 16 * index(DIGITS, substr(glyph, 2 * row + 1, 1)) - 17
	bits += index(DIGITS, substr(glyph, 2 * row + 2, 1))
	return int(bits / POWERS[column + 1]) % 2
}

# Fill text[] and glyph[], by row and column. A cell of the ROM has no glyph.
function read_glass(line,    column)
{
	for (rows = column = 0; line != ""; line = substr(line, RLENGTH + 1)) {
		if (match(line, /^[{][0-9a-f]+[}]/)) {
			glyph[rows, column] = RLENGTH > 4 ? substr(line, 2, RLENGTH - 2) : ""
			text[rows, column] = character_of[glyph[rows, column]]
		} else if (match(line, /^[|]/)) {
			rows++
			column = -1
		} else {
			RLENGTH = line < "\300" ? 1 : line < "\340" ? 2 : 3
			text[rows, column] = substr(line, 1, RLENGTH)
		}
		column++
	}
}

BEGIN {
	DIGITS = "0123456789abcdef"
	split("16 8 4 2 1", POWERS)
}

FILENAME != "-" && !/^# / && NF == 2 {
	if (!($1 in character_of))
		character_of[$1] = $2
	if (!($2 in glyph_of))
		glyph_of[$2] = $1
}

FILENAME == "-" && FNR == 1 { read_glass($0) }
FILENAME == "-" && FNR == 2 { modes = $0 }
