# SPDX-License-Identifier: GPL-2.0
#
# Draws the simulator's "glass" line as an SVG. Drawn glyphs are shown dot by
# dot; the ROM's characters, whose dots the simulator does not have, as type.
# Run with LC_ALL=C, and -v columns=N.

function hex(digits)
{
	return 16 * index(DIGITS, substr(digits, 1, 1)) + index(DIGITS, substr(digits, 2, 1)) - 17
}

function draw_dots(x, y, rows,    row, bit)
{
	for (row = 0; 2 * row < length(rows); row++)
		for (bit = 0; bit < 5; bit++)
			if (int(hex(substr(rows, 2 * row + 1, 2)) / 2 ^ (4 - bit)) % 2)
				printf "<rect x='%d' y='%d' width='4.4' height='4.4'/>\n",
				       x + 5 * bit, y + 5 * row
}

# Draws the first cell of the text, and returns the rest.
function draw_cell(x, y, text)
{
	printf "<rect x='%d' y='%d' width='25' height='40' fill='#a3c145'/>\n", x, y
	if (match(text, /^\{[0-9a-f]+\}/))
		draw_dots(x, y, substr(text, 2, RLENGTH - 2))
	else if (match(text, /^█/))
		draw_dots(x, y, "1f1f1f1f1f1f1f1f")
	else if (match(text, /^.[\200-\277]*/) && text !~ /^ /)
		printf "<text x='%.1f' y='%d'><![CDATA[%s]]></text>\n",
		       x + 12.5, y + 34, substr(text, 1, RLENGTH)
	return substr(text, RLENGTH + 1)
}

BEGIN { DIGITS = "0123456789abcdef" }

{
	rows = split($0, text, "|") - 1
	printf "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'",
	       30 * columns + 35, 46 * rows + 34
	print " font-family='monospace' font-size='42' text-anchor='middle' fill='#1c2a10'>"
	print "<rect width='100%' height='100%' rx='8' fill='#adcb4e'/>"
	for (row = 0; row < rows; row++)
		for (column = 0; column < columns; column++)
			text[row + 1] = draw_cell(20 + 30 * column, 20 + 46 * row, text[row + 1])
	print "</svg>"
}
