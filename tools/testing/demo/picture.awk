# SPDX-License-Identifier: GPL-2.0
#
# Draws the glass as an SVG, dot by dot. A character of the ROM whose dots are in
# neither rom-dots.txt nor the font is set in type. Needs cells.awk.

function draw_cell(x, y, dots, character,    row, column, path)
{
	printf "<rect x='%d' y='%d' width='25' height='40' fill='url(#unlit)'/>\n", x, y
	if (dots == "")
		dots = glyph_of[character]
	if (dots == "" && character !~ /^ ?$/)
		printf "<text x='%.1f' y='%d'>%s</text>\n", x + 12.5, y + 34, character

	for (row = 0; 2 * row < length(dots); row++)
		for (column = 0; column < 5; column++)
			if (dot(dots, row, column))
				path = path sprintf("M%d %dh4.4v4.4h-4.4z", x + 5 * column, y + 5 * row)
	if (path != "")
		print "<path d='" path "'/>"
}

END {
	printf "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'",
	       30 * columns + 35, 45 * rows + 35
	print " font-family='monospace' font-size='30' text-anchor='middle' fill='#1c2a10'>"
	print "<pattern id='unlit' width='5' height='5' patternUnits='userSpaceOnUse'>"
	print "<rect width='4.4' height='4.4' fill='#a0be42'/></pattern>"
	print "<rect width='100%' height='100%' rx='8' fill='#adcb4e'/>"
	for (row = 0; row < rows; row++)
		for (column = 0; column < columns; column++)
			draw_cell(20 + 30 * column, 20 + 45 * row, glyph[row, column], text[row, column])
	print "</svg>"
}
