// SPDX-License-Identifier: GPL-2.0
/* The character ROMs, as Unicode. */
#include <linux/string.h>

#include "lcdsim.h"

/* A string for each upper nibble. A space is a code that is blank or has no name. */
static const char * const roms[][16] = {
	[ROM_JAPANESE] = {
		[0x5] = "PQRSTUVWXYZ[¥]^_",
		[0x7] = "pqrstuvwxyz{|}→←",
		[0xa] = " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
		[0xb] = "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		[0xc] = "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		[0xd] = "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
		[0xe] = "αäβεµσρ √   ¢ ñö",
		[0xf] = "  θ∞ΩüΣπ  千万円÷ █",
	},
	[ROM_CYRILLIC] = {
		[0x5] = "PQRSTUVWXYZ[¢]^_",
		[0x7] = "pqrstuvwxyz   ↵ ",
		[0xa] = "БГЁЖЗИЙЛПУФЧШЪЫЭ",
		[0xb] = "ЮЯбвгёжзийклмнпт",
		[0xc] = "чшъыьэюя«»„”№¿ƒ£",
		[0xd] = "   ‼ × ⅠⅡ↑↓⇤⇥  ·",
		[0xe] = "ДЦЩдфцщ´¨˜éçĳ⍾ ○",
		[0xf] = "¼⅓½¾         §¶█",
	},
	[ROM_EUROPEAN] = {
		[0x1] = "±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌∼²³",
		[0x7] = "pqrstuvwxyz{|}~∆",
		[0x8] = "ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = "ÉæÆôöòûùÿÖÜñÑªº¿",
		[0xa] = "áíóú¢£¥₧ƒ¡ÃãÕõØø",
		[0xb] = "˙¨°ˋ´½¼×÷≤≥«»≠√¯",
		[0xc] = "⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
		[0xd] = "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		[0xe] = "βγδεζηθικλμνξπρσ",
		[0xf] = "τυχψω▼▶◀ ↤ ⇥▯▬  ",
	},
	[ROM_A02] = {
		[0x1] = "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼",
		[0x7] = "pqrstuvwxyz{|}~⌂",
		[0x8] = "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		[0x9] = "α♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩",
		[0xa] = "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
		[0xb] = "°±²³₧µ¶·ω¹º»¼½¾¿",
		[0xc] = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0xd] = "ÐÑÒÓÔÕÖ×ФÙÚÛÜÝÞß",
		[0xe] = "àáâãäåæçèéêëìíîï",
		[0xf] = "ðñòóôõö÷øùúûüýþÿ",
	},
	[ROM_ST7032] = {
		[0x1] = "™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
		[0x5] = "PQRSTUVWXYZ[¥]^_",
		[0x7] = "pqrstuvwxyz{|}→←",
		[0x8] = "ÇüéâäàåçêëèïîìÄÅ",
		[0x9] = "ÉæÆôöòûùÿÖÜñÑªº¿",
		[0xa] = " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
		[0xb] = "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		[0xc] = "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		[0xd] = "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
		[0xe] = "áíóú¢£¥₧ƒ¡ÃãÕõØø",
		[0xf] = "˙¨°ˋ´½¼×÷≤≥«»≠√¯",
	},
	/* The rest of this one is ROM_CYRILLIC. */
	[ROM_WS0010_RUSSIAN] = {
		[0x1] = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		[0x8] = "ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
		[0x9] = "àáâãäåæçèéêëìíîï",
	},
	/* The rest of this one is ROM_ST7032. */
	[ROM_US2066_C] = {
		[0xf] = "˙¨°ˋ´½¼×÷≥≤«»≠√¯",
	},
	[ROM_UNKNOWN] = {
		[0x7] = "pqrstuvwxyz     ",
	},
};

static const char * const ascii[16] = {
	[0x2] = " !\"#$%&'()*+,-./",
	[0x3] = "0123456789:;<=>?",
	[0x4] = "@ABCDEFGHIJKLMNO",
	[0x5] = "PQRSTUVWXYZ[\\]^_",
	[0x6] = "`abcdefghijklmno",
};

static int char_size(const char *utf8)
{
	int size = 1;

	while ((utf8[size] & 0xc0) == 0x80)
		size++;

	return size;
}

/* Point @utf8 at the character for a code. Returns its size, or 0 if it has none. */
int lcdsim_rom_char(enum lcdsim_rom rom, u8 code, const char **utf8)
{
	const char *at;
	unsigned int i;

	if (rom == ROM_WS0010_RUSSIAN && !roms[rom][code >> 4])
		rom = ROM_CYRILLIC;
	if (rom == ROM_US2066_C && !roms[rom][code >> 4])
		rom = ROM_ST7032;
	at = roms[rom][code >> 4] ?: ascii[code >> 4];
	if (!at)
		return 0;

	for (i = 0; i < (code & 0xf); i++)
		at += char_size(at);
	*utf8 = at;

	return *at == ' ' && code != ' ' ? 0 : char_size(at);
}
