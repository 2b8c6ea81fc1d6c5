// SPDX-License-Identifier: GPL-2.0
/* Text to codes, for each ROM; '@' is a glyph that is drawn. */
#include "fixture.h"

static const struct text_case {
	const char *name;
	enum rw1063_rom rom;
	const char *text, *codes;
} text_cases[] = {
	{ "japanese: ASCII, but for two", RW1063_ROM_JAPANESE, "A[\\]z{|}~", "A[@]z{|}@" },
	{ "japanese: signs", RW1063_ROM_JAPANESE, "¥→←°·√∞÷█¢",
	  "\x5c\x7e\x7f\xdf\xa5\xe8\xf3\xfd\xff\xec" },
	{ "japanese: German", RW1063_ROM_JAPANESE, "ÄÖÜäöüß", "@@@\xe1\xef\xf5\xe2" },
	{ "japanese: Greek", RW1063_ROM_JAPANESE, "αβεμµσρθΩΣπ",
	  "\xe0\xe2\xe3\xe4\xe4\xe5\xe6\xf2\xf4\xf6\xf7" },
	{ "japanese: half-width kana", RW1063_ROM_JAPANESE,
	  "｡ｶﾀｶﾅﾟ", "\xa1\xb6\xc0\xb6\xc5\xdf" },
	{ "japanese: full-width kana", RW1063_ROM_JAPANESE,
	  "カタカナー。", "\xb6\xc0\xb6\xc5\xb0\xa1" },
	{ "japanese: voiced kana take two cells", RW1063_ROM_JAPANESE, "ガパヴ",
	  "\xb6\xde\xca\xdf\xb3\xde" },
	{ "japanese: hiragana show as katakana", RW1063_ROM_JAPANESE, "ひらがな",
	  "\xcb\xd7\xb6\xde\xc5" },
	{ "japanese: kanji", RW1063_ROM_JAPANESE, "千万円中", "\xfa\xfb\xfc?" },
	{ "cyrillic: capitals, first half", RW1063_ROM_CYRILLIC,
	  "АБВГДЕЖЗИЙКЛМНОП",
	  "\x41\xa0\x42\xa1\xe0\x45\xa3\xa4\xa5\xa6\x4b\xa7\x4d\x48\x4f\xa8" },
	{ "cyrillic: capitals, second half", RW1063_ROM_CYRILLIC,
	  "РСТУФХЦЧШЩЪЫЬЭЮЯЁ",
	  "\x50\x43\x54\xa9\xaa\x58\xe1\xab\xac\xe2\xad\xae\x62\xaf\xb0\xb1\xa2" },
	{ "cyrillic: small letters, first half", RW1063_ROM_CYRILLIC,
	  "абвгдежзийклмноп",
	  "\x61\xb2\xb3\xb4\xe3\x65\xb6\xb7\xb8\xb9\xba\xbb\xbc\xbd\x6f\xbe" },
	{ "cyrillic: small letters, second half", RW1063_ROM_CYRILLIC,
	  "рстуфхцчшщъыьэюяё",
	  "\x70\x63\xbf\x79\xe4\x78\xe5\xc0\xc1\xe6\xc2\xc3\xc4\xc5\xc6\xc7\xb5" },
	{ "cyrillic: signs", RW1063_ROM_CYRILLIC, "¢↵«»£↑↓§¶█",
	  "\x5c\x7e\xc8\xc9\xcf\xd9\xda\xfd\xfe\xff" },
	{ "cyrillic: five of ASCII are drawn", RW1063_ROM_CYRILLIC, "\\{|}~", "@@@@@" },
	{ "cyrillic: Ukrainian", RW1063_ROM_CYRILLIC, "ІіЇїЄєҐґ", "Ii@@@@@@" },
	{ "cyrillic: a voiced kana is one unknown", RW1063_ROM_CYRILLIC, "ガ.", "?." },
	{ "european: letters", RW1063_ROM_EUROPEAN, "ÇüéÄÖÜñøß\\~",
	  "\x80\x81\x82\x8e\x99\x9a\x9b\xaf\xe0\\~" },
	{ "european: signs and Greek", RW1063_ROM_EUROPEAN, "±²°£×→Ωλω€",
	  "\x10\x1e\xb2\xa5\xb7\xc7\xde\xe9\xf4@" },
	{ "a02: Latin-1", RW1063_ROM_A02,
	  "ÀÉßéÿ°±µ\\~", "\xc0\xc9\xdf\xe9\xff\xb0\xb1\xb5\\~" },
	{ "a02: the rest", RW1063_ROM_A02, "БДЯΩ♥←Ø", "\x80\x81\xad\x9a\x9d\x1b@" },
	{ "quotes, dashes and spaces are plain", RW1063_ROM_JAPANESE,
	  "‘’“”–—\u00a0\u202fＡ", "''\"\"--  A" },
	{ "marks and selectors take no cell", RW1063_ROM_JAPANESE,
	  "\ufeffa\u200b\u200d\ufe0f\u00adb\U000e0100c", "abc" },
	{ "an accent joins its letter", RW1063_ROM_JAPANESE, "a\u0308e\u0301q\u0301.", "\xe1@q." },
	{ "an accent that the font lacks is left off", RW1063_ROM_A02,
	  "ệe\u0323\u0302", "\xea\xea" },
	{ "an emoji is one unknown", RW1063_ROM_JAPANESE, "👍🏽.", "?." },
	{ "joined emoji are one", RW1063_ROM_JAPANESE,
	  "👨\u200d👩\u200d👧.👩🏽\u200d⚕\ufe0f.❤\ufe0f\u200d🔥.🐻\u200d❄.",
	  "?.?.@.?." },
	{ "the font's own emoji", RW1063_ROM_A02,
	  "🌡\ufe0f🌬🌫💧\u200d🔥🔊🔀〜.", "@@@@@@~." },
	{ "a joiner joins nothing but emoji", RW1063_ROM_JAPANESE, "a\u200d👩\u200db", "a?b" },
	{ "a flag is one", RW1063_ROM_JAPANESE, "🇩🇪🇫🇷🇯.", "\?\?\?." },
	{ "decomposed Hangul is one for each syllable", RW1063_ROM_JAPANESE,
	  "\u1112\u1161\u11ab.\u1100\u1173\u1100\u1173.\uac00\u11a8.", "?.\?\?.?." },
	{ "vowel marks take no cell", RW1063_ROM_JAPANESE,
	  "\u05e9\u05b8\u05c1.\u0e19\u0e49\u0e33.\u0915\u093f.", "?.?.?." },
	{ "compatibility forms", RW1063_ROM_JAPANESE, "ﬁn CO₂ ™ Ｘ２ Ⅷ ㎏ 𝐁 ① ⅓",
	  "fin CO2 TM X2 VIII kg B 1 1/3" },
	{ "the digits of every script", RW1063_ROM_JAPANESE,
	  "\u0660\u0669\u06f4\u0967\u0e55\U0001e952", "094152" },
	{ "the ROM comes before a compatibility form", RW1063_ROM_EUROPEAN, "™", "\xd0" },
	{ "a decomposed voiced kana", RW1063_ROM_JAPANESE, "カ\u3099", "\xb6\xde" },
	{ "an accent by itself is not a space", RW1063_ROM_JAPANESE, "¨", "?" },
	{ "box drawing is its nearest ASCII", RW1063_ROM_JAPANESE, "┌─┬═┃╱", "+-+-|/" },
	{ "cyrillic: the rest", RW1063_ROM_CYRILLIC, "„№×Ⅱé🔔½",
	  "\xca\xcc\xd5\xd8\xea\xed\xf2" },
	{ "cyrillic, on a WS0010", RW1063_ROM_CYRILLIC_LATIN, "ÀÏßïöЖ",
	  "\x10\x1f\x8f\x9f@\xa3" },
	{ "european: the rest", RW1063_ROM_EUROPEAN, "⎛₧´¯†", "\x14\xa7\xb4\xbf\xd1" },
	{ "a02: quotes and more", RW1063_ROM_A02, "“”Θ‘₧", "\x12\x13\x99\xaf\xb4" },
	{ "st7032: Greek and signs", RW1063_ROM_ST7032, "™§Ωα¥¯",
	  "\x10\x12\x1e\x1f\x5c\xff" },
	{ "st7032: accents and katakana", RW1063_ROM_ST7032, "é°カ█ガ",
	  "\x82\xf2\xb6@\xb6\xde" },
	{ "raw: the degree sign starts no character", RW1063_ROM_JAPANESE,
	  "21\337\24540", "21\337\24540" },
	{ "raw: on other ROMs it can", RW1063_ROM_A02, "21\337\24540", "21?40" },
	{ "raw: a lone lead byte", RW1063_ROM_JAPANESE, "25\337C", "25\337C" },
	{ "raw: never in UTF-8", RW1063_ROM_JAPANESE, "\xff\xff\xf5\x80", "\xff\xff\xf5\x80" },
	{ "raw: at the very end", RW1063_ROM_JAPANESE, "9\xdf", "9\xdf" },
	{ "raw: cut off", RW1063_ROM_JAPANESE,
	  "\xe2\x82!\xf0\x9f\x98ä", "\xe2\x82!\xf0\x9f\x98\xe1" },
	{ "raw: overlong", RW1063_ROM_JAPANESE, "\xc0\xaf\xe0\x9f\xbf\xf0\x8f\xbf\xbf",
	  "\xc0\xaf\xe0\x9f\xbf\xf0\x8f\xbf\xbf" },
	{ "raw: surrogates and beyond", RW1063_ROM_JAPANESE, "\xed\xa0\x80\xf4\x90\x80\x80",
	  "\xed\xa0\x80\xf4\x90\x80\x80" },
	{ "raw: control codes", RW1063_ROM_JAPANESE,
	  "\x01\x07\x0e\x1f\x7f", "\x01\x07\x0e\x1f\x7f" },
};

static void describe(const struct text_case *param, char *description)
{
	strscpy(description, param->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(text, text_cases, describe);

static void text_becomes_codes(struct kunit *test)
{
	const struct text_case *param = test->param_value;
	struct rw1063_decoder *decoder = new_decoder(test, 40, 1);

	decoder->screen.rom = param->rom;
	type(decoder, param->text);
	KUNIT_EXPECT_STREQ(test, codes(test, decoder, strlen(param->codes)), param->codes);
	KUNIT_EXPECT_EQ(test, decoder->screen.x, strlen(param->codes));
}

static void every_promised_letter_shows_on_every_rom(struct kunit *test)
{
	static const u16 ranges[][2] = {
		{ 0x0020, 0x003e }, { 0x0040, 0x007e }, { 0x00b0, 0x00b3 }, { 0x00c0, 0x017f },
		{ 0x038e, 0x03a1 }, { 0x03a3, 0x03ce }, { 0x0400, 0x045f }, { 0x0490, 0x0491 },
		{ 0x2026, 0x2026 }, { 0x20ac, 0x20ac }, { 0x2190, 0x2199 }, { 0x2581, 0x258f },
		{ 0x2665, 0x2665 }, { 0x2713, 0x2713 }, { 0x23ed, 0x23ef }, { 0x23f8, 0x23fa },
		{ 0x2500, 0x2580 }, { 0x25a0, 0x25a1 }, { 0x2600, 0x2602 }, { 0x2605, 0x2606 },
		{ 0x266a, 0x266c }, { 0x26a0, 0x26a1 },
	};
	struct rw1063_cell cells[RW1063_MAX_CELLS_PER_CHAR];
	unsigned int rom, i, ch;

	for (rom = 0; rom < RW1063_ALL_ROMS; rom++) {
		for (i = 0; i < ARRAY_SIZE(ranges); i++) {
			for (ch = ranges[i][0]; ch <= ranges[i][1]; ch++) {
				KUNIT_ASSERT_TRUE(test, rw1063_charset_cell(rom, ch, cells) ||
						  rw1063_charset_fold(rom, ch, cells) == 1);
				KUNIT_EXPECT_NE_MSG(test, cells[0].code, '?', "U+%04X", ch);
			}
		}
	}
}

static void a_glyph_is_drawn_row_by_row(struct kunit *test)
{
	const u8 expected[] = { 0x02, 0x04, 0x0e, 0x11, 0x1f, 0x10, 0x0f, 0x00 };
	struct rw1063_cell cells[RW1063_MAX_CELLS_PER_CHAR];
	u8 rows[RW1063_GLYPH_ROWS];

	rw1063_charset_cell(RW1063_ROM_JAPANESE, 0xe9, cells);
	rw1063_charset_draw(cells[0].glyph, rows);
	KUNIT_EXPECT_EQ(test, memcmp(rows, expected, sizeof(rows)), 0);
}

static struct kunit_case charset_cases[] = {
	KUNIT_CASE_PARAM(text_becomes_codes, text_gen_params),
	KUNIT_CASE(every_promised_letter_shows_on_every_rom),
	KUNIT_CASE(a_glyph_is_drawn_row_by_row),
	{ }
};

static struct kunit_suite charset_suite = { .name = "rw1063-charset", .test_cases = charset_cases };
kunit_test_suite(charset_suite);
