# SPDX-License-Identifier: GPL-2.0
#
# Turns the font's sheet into a line for each character: its rows of dots in hex, as
# the simulator reports them, and the character.

/^#/ || !NF { next }

!rows_left {
	rows_left = 8
	for (count = 0; 3 * count < NF; count++)
		character[count + 1] = $(3 * count + 1)
	split("", dots)
	next
}

{
	for (i = 1; i <= count; i++) {
		bits = 0
		for (column = 1; column <= 5; column++)
			bits = 2 * bits + (substr($i, column, 1) == "@")
		dots[i] = dots[i] sprintf("%02x", bits)
	}
	if (!--rows_left)
		for (i = 1; i <= count; i++)
			print dots[i], character[i]
}
