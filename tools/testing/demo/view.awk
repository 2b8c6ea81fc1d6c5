# SPDX-License-Identifier: GPL-2.0
#
# Prints the glass in a frame. A glyph shows as the character that has the same dots
# in the font, or else as a shaded block, and its dots are drawn below. Needs cells.awk.

function print_border(left, right,    column)
{
	printf "%s", left
	for (column = 0; column < columns; column++)
		printf "─"
	print right
}

function name_of(dots)
{
	return character_of[dots] != "" ? character_of[dots] : "▒"
}

# Two rows of dots to a line of text, which makes them about square.
function print_dots(    row, i, column)
{
	split(" ,▀,▄,█", halves, ",")
	for (row = 0; count && 2 * row < length(listed[1]); row += 2) {
		for (i = 1; i <= count; i++) {
			printf " %s ", row ? " " : name_of(listed[i])
			for (column = 0; column < 5; column++)
				printf "%s", halves[1 + dot(listed[i], row, column) + \
						    2 * dot(listed[i] "00", row + 1, column)]
			printf " "
		}
		print ""
	}
}

END {
	print_border("┌", "┐")
	for (row = 0; row < rows; row++) {
		printf "│"
		for (column = 0; column < columns; column++) {
			dots = glyph[row, column]
			if (dots != "" && !seen[dots]++)
				listed[++count] = dots
			printf "%s", dots != "" ? name_of(dots) : text[row, column] != "" ? \
				     text[row, column] : " "
		}
		print "│"
	}
	print_border("└", "┘ simulated: " modes)
	print_dots()
}
