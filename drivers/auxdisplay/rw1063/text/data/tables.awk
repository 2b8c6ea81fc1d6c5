# SPDX-License-Identifier: GPL-2.0
#
# Together with unicode.awk, this turns the text files beside it into the tables of
# charset.c. It works on bytes, so run it with LC_ALL=C. In the files that are
# written by hand, U+XXXX stands for a character.

function fail(why)
{
	printf "%s:%d: %s\n", FILENAME, FNR, why > "/dev/stderr"
	failed = 1
	exit 1
}

function hex(digits,    i, value)
{
	for (i = 1; i <= length(digits); i++)
		value = value * 16 + index("0123456789ABCDEF", substr(digits, i, 1)) - 1
	return value
}

# BusyBox's awk can be built without the operator "^".
function bit(number)
{
	return number ? 2 * bit(number - 1) : 1
}

# Put the characters of a word in c[1] onwards, and return their number.
function decode(word,    n, lead, size, i)
{
	split("", c)
	for (n = 0; word != ""; word = substr(word, size + 1)) {
		lead = byte[substr(word, 1, 1)]
		if (word ~ /^U\+[0-9A-F][0-9A-F][0-9A-F][0-9A-F]/) {
			size = 6
			c[++n] = hex(substr(word, 3, 4))
		} else {
			size = 1 + (lead >= 192) + (lead >= 224) + (lead >= 240)
			c[++n] = size == 1 ? lead : lead % bit(7 - size)
			for (i = 2; i <= size; i++)
				c[n] = c[n] * 64 + byte[substr(word, i, 1)] % 64
		}
		seen[c[n]]
	}
	return n
}

# As rw1063_is_common() in charset.c.
function common(ch)
{
	return ch >= 32 && ch <= 122 && ch != 92
}

# As rw1063_pack() in charset.h.
function pack(ch)
{
	return ch >= hex("1F300") && ch <= hex("1F6FF") ? ch - hex("1F300") + hex("D800") : ch
}

function read_rom(    i, n)
{
	if ($1 == "rom") {
		rom_name[++roms] = $2
		return
	}
	if ($1 == "like") {
		for (i = 1; i <= rom_lines[$2]; i++)
			add_codes(rom_line[$2, i, 1], rom_line[$2, i, 2])
		return
	}
	n = ++rom_lines[rom_name[roms]]
	rom_line[rom_name[roms], n, 1] = hex($1)
	rom_line[rom_name[roms], n, 2] = $2
	add_codes(hex($1), $2)
}

function add_codes(code, word,    i, n)
{
	n = decode(word)
	for (i = 1; i <= n; i++) {
		if (c[i] != byte["?"]) {
			if (!((roms, c[i]) in rom))
				rom[roms, c[i]] = code
			if (!((roms, code) in primary))
				primary[roms, code] = c[i]
		}
		code++
	}
}

function read_band_heading(    i)
{
	if (NF % 3)
		fail("each glyph needs a character, a stand-in and a need")
	band_first = glyphs
	for (i = 1; i < NF; i += 3) {
		if (decode($i $(i + 1)) != 2 || (c[1] = pack(c[1])) in glyph)
			fail($i " is not one new character with one stand-in")
		if ($(i + 2) !~ /^[1-6]$/)
			fail("the need of " $i " is not from 1 to 6")
		if (c[1] >= 65536)
			fail("beyond U+FFFF the font can have only U+1F300 to U+1F6FF: fold " $i " to another")
		seen[c[1]]
		glyph[c[1]] = ++glyphs
		stand_in[c[1]] = $(i + 1) == "␣" ? 32 : c[2]
		need[glyphs] = $(i + 2)
	}
	rows_due = 8
}

function read_band_row(    i, x)
{
	if (NF != glyphs - band_first)
		fail("this row does not have a word for each glyph")
	for (i = 1; i <= NF; i++) {
		if ($i !~ /^[.@][.@][.@][.@][.@]$/)
			fail($i " is not five of . and @")
		for (x = 1; x <= 5; x++)
			if (substr($i, x, 1) == "@")
				dots[band_first + i, x] += bit(8 - rows_due)
	}
	rows_due--
}

function read_alike(word,    n, i, j, r)
{
	n = decode(word)
	for (i = 1; i <= n; i++) {
		for (j = 1; j <= n; j++) {
			if (c[i] in glyph && !(c[j] in glyph)) {
				glyph[c[j]] = glyph[c[i]]
				stand_in[c[j]] = stand_in[c[i]]
			}
			for (r = 1; r <= roms; r++) {
				if ((r, c[j]) in rom || common(c[j]))
					continue
				if (common(c[i]))
					rom[r, c[j]] = c[i]
				else if ((r, c[i]) in rom)
					rom[r, c[j]] = rom[r, c[i]]
			}
		}
	}
}

function read_fold(word,    n, i)
{
	n = decode(word)
	if (n < 2 || n > MAX_CELLS + 1)
		fail(word " is not a character and what to show in its place")
	for (i = 2; i <= n; i++)
		fold[c[1]] = fold[c[1]] " " c[i]
}

# A stand-in that not every ROM has must be in the font, to have a stand-in of its own.
function check_stand_in(first,    ch, steps)
{
	for (ch = stand_in[first]; !common(ch); ch = stand_in[ch])
		if (!(ch in glyph) || ++steps > 3)
			fail(sprintf("the stand-ins of U+%04X do not lead to ASCII", first))
}

function is_primary(r, ch)
{
	return primary[r, rom[r, ch]] == ch
}

# Characters that follow each other both in Unicode and in the ROM share an entry.
function print_rom(r,    i, ch, more)
{
	printf "static const struct rw1063_rom_entry rw1063_rom_%s[] = {\n", rom_name[r]
	for (i = 1; i <= chars; i += 1 + more) {
		ch = sorted[i]
		more = 0
		if (!((r, ch) in rom))
			continue
		while ((r, ch + more + 1) in rom && rom[r, ch + more + 1] == rom[r, ch] + more + 1 &&
		       is_primary(r, ch + more + 1) == is_primary(r, ch))
			more++
		printf "\t{ 0x%04x, 0x%02x, %d, %d },\n", ch, rom[r, ch], more, is_primary(r, ch)
	}
	print "};"
}

BEGIN {
	# The same as RW1063_MAX_CELLS_PER_CHAR in charset.h.
	MAX_CELLS = 8
	for (i = 1; i < 256; i++)
		byte[sprintf("%c", i)] = i
}

/^#/ || !NF		{ next }
FILENAME ~ /roms.txt$/	{ read_rom() }
FILENAME ~ /font.txt$/	{ if (rows_due) read_band_row(); else read_band_heading() }
FILENAME ~ /alike.txt$/	{ for (w = 1; w <= NF; w++) read_alike($w) }
FILENAME ~ /folds.txt$/	{ for (w = 1; w <= NF; w++) read_fold($w) }
FILENAME ~ /unicode.txt$/ { if ($1 == "class") read_class(); else read_decompositions() }

END {
	if (failed)
		exit 1
	if (rows_due)
		fail("the last band of the font is cut short")

	for (ch = 0; ch < 131072; ch++)
		if (ch in seen)
			sorted[++chars] = ch

	print "/* Generated by text/data/tables.awk. */"
	for (r = 1; r <= roms; r++)
		print_rom(r)

	print "static const u8 rw1063_glyphs[][RW1063_GLYPH_COLUMNS] = {"
	for (i = 1; i <= glyphs; i++)
		printf "\t{ %d, %d, %d, %d, %d },\n",
		       dots[i, 1], dots[i, 2], dots[i, 3], dots[i, 4], dots[i, 5]

	print "};\nstatic const struct rw1063_font_entry rw1063_font[] = {"
	for (i = 1; i <= chars; i++) {
		if (!((ch = sorted[i]) in glyph))
			continue
		check_stand_in(ch)
		printf "\t{ 0x%04x, %d, %d, 0x%04x },\n", ch, glyph[ch], need[glyph[ch]], stand_in[ch]
	}

	print "};"
	print_folds()
	print_compositions()
	print_classes()
}
