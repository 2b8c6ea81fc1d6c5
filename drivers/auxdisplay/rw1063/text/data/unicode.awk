# SPDX-License-Identifier: GPL-2.0
#
# The part of tables.awk that works from Unicode's data: it derives what to show for
# a character that neither the font nor the ROM has, and which characters join.

function read_class(    first, last)
{
	first = hex($2)
	last = hex($3)
	if (classes && class_name[classes] == $4 && class_last[classes] == first - 1) {
		class_last[classes] = last
	} else {
		class_first[++classes] = first
		class_last[classes] = last
		class_name[classes] = $4
	}
	for (; $4 == "MARK" && first <= last; first++)
		mark[first]
}

function read_decompositions(    i, j, n, parts, ch)
{
	for (i = 2; i <= NF; i++) {
		n = split($i, parts, /[=,]/)
		ch = hex(parts[1])
		seen[ch]
		for (j = 2; j <= n; j++)
			decomposition[ch] = decomposition[ch] " " hex(parts[j])
		if ($1 == "canonical" && n == 3)
			composition[hex(parts[2]), hex(parts[3])] = ch
	}
}

function is_everywhere(ch)
{
	return common(ch) || ch in glyph
}

function is_somewhere(ch,    r)
{
	for (r = 1; r <= roms; r++)
		if ((r, ch) in rom)
			return 1
	return is_everywhere(ch)
}

# Decompose as far as is needed. A list of characters is a string of numbers.
function decompose(ch,    parts, n, i, list)
{
	if (is_everywhere(ch) || ch in fold || !(ch in decomposition))
		return " " ch
	n = split(decomposition[ch], parts)
	for (i = 1; i <= n; i++)
		list = list decompose(parts[i] + 0)
	return list
}

# Put what stands in for a character in c[1] onwards, and return their number, or 0.
# An accent is put back on its letter if the result can be shown, and else left off.
function stand_ins(ch,    parts, n, i, count, more, m, j, part)
{
	n = split(decompose(ch), parts)
	for (i = 1; i <= n; i++) {
		part = parts[i] + 0
		if (part in fold) {
			m = split(fold[part], more)
			for (j = 1; j <= m; j++)
				c[++count] = more[j] + 0
		} else if (is_somewhere(part)) {
			c[++count] = part
		} else if (!(part in mark) || !count || c[count] == 32) {
			# An accent by itself is a space and a mark, and a space would not show it.
			return 0
		} else if ((c[count], part) in composition && is_everywhere(composition[c[count], part])) {
			c[count] = composition[c[count], part]
		}
	}
	return count > MAX_CELLS || (count == 1 && c[1] == ch) ? 0 : count
}

function print_fold(ch, count, is_list, to)
{
	printf "\t{ 0x%x, %d, %d, %s, 0x%x },\n", ch % 65536, int(ch / 65536), count, is_list, to
}

function end_fold_run()
{
	if (run_length)
		print_fold(run_first, run_length, "false", run_to)
	run_length = 0
}

# Consecutive characters that stand for consecutive ones make a run, which is one entry.
function print_folds(    i, j, ch, n, list, pool, pool_at, pool_size, letters, letter_number)
{
	print "static const struct rw1063_fold rw1063_folds[] = {"
	for (i = 1; i <= chars; i++) {
		ch = sorted[i]
		if (!(n = stand_ins(ch)))
			continue
		if (n == 1 && ch == run_first + run_length && c[1] == run_to + run_length &&
		    run_length && run_length < 127) {
			run_length++
			continue
		}
		end_fold_run()
		if (n == 1) {
			run_first = ch
			run_to = c[1]
			run_length = 1
			continue
		}

		# A list stores ASCII as itself, and other characters by their number from 128.
		list = ""
		for (j = 1; j <= n; j++) {
			if (c[j] >= 128 && !(c[j] in letter_number)) {
				letter_number[c[j]] = 128 + letter_count++
				letters = letters sprintf("\t0x%04x,\n", c[j])
			}
			list = list " " (c[j] < 128 ? c[j] : letter_number[c[j]]) ","
		}
		if (!(list in pool_at)) {
			pool_at[list] = pool_size + 0
			pool_size += n
			pool = pool "\t" list "\n"
		}
		print_fold(ch, n, "true", pool_at[list])
	}
	end_fold_run()
	if (letter_count > 128)
		fail("the folds of several cells use more than 128 characters beyond ASCII")
	printf "};\nstatic const u8 rw1063_fold_lists[] = {\n%s};\n", pool
	printf "static const u16 rw1063_fold_letters[] = {\n%s};\n", letters
}

function print_compositions(    pair, parts, entries, i, accent)
{
	for (pair in composition) {
		if (!is_everywhere(composition[pair]))
			continue
		split(pair, parts, SUBSEP)
		entries[parts[1]]
		if (parts[2] < 768 || parts[2] > 879)
			fail("a glyph has an accent that is not from U+0300 to U+036F")
	}

	print "static const struct rw1063_composition rw1063_compositions[] = {"
	for (i = 0; i < 65536; i++)
		for (accent = 768; i in entries && accent <= 879; accent++)
			if ((i, accent) in composition && is_everywhere(composition[i, accent]))
				printf "\t{ 0x%04x, 0x%04x, 0x%04x },\n", i, accent, composition[i, accent]
	print "};"
}

# An entry has room for 256 characters.
function print_classes(    i, first, last)
{
	print "static const u32 rw1063_classes[] = {"
	for (i = 1; i <= classes; i++) {
		for (first = class_first[i]; first <= class_last[i]; first = last + 1) {
			last = class_last[i] < first + 255 ? class_last[i] : first + 255
			printf "\tCLASS_RANGE(0x%x, %d, RW1063_CLASS_%s),\n", first, last - first, class_name[i]
		}
	}
	print "};"
}
