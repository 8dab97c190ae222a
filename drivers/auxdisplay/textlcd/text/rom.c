// SPDX-License-Identifier: GPL-2.0
/*
 * The character ROMs. The maps and their look-alikes are model-labelled: a
 * language model read them from the font pictures in the controllers' datasheets.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "charmap.h"
#include "charset.h"
#include "../compat.h"

#define ROM_PAGE_CODES	16
#define ROM_PAGES	16
/* Too big for a wide string. */
#define BELL_SIGN	0x1f514

/* The characters of one ROM */
struct rom_map {
	/*
	 * By a code's high nibble; a space marks a code with no character, except at its own code.
	 * A page that is left out is ASCII where that is printable, or else empty.
	 */
	const u16 *pages[ROM_PAGES];
	/* Further characters that a code passes for, beyond ASCII's twins; one line and its end */
	struct textlcd_charmap look_alikes[2];
	u8 bell;	/* the code of the bell sign, or 0 */
};

/* Several ROMs have the half-width katakana, which also serve as the full-width ones. */
#define KATAKANA_PAGES \
	[0xa] = L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ", \
	[0xb] = L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ", \
	[0xc] = L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ", \
	[0xd] = L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"

static const struct textlcd_charmap half_width_katakana[] = {
	{ L"、。「」゛゜ァアィイゥウェエォオカキクケコサシスセソタ",
	  L"､｡｢｣ﾞﾟｧｱｨｲｩｳｪｴｫｵｶｷｸｹｺｻｼｽｾｿﾀ" },
	{ L"チッツテトナニヌネノハヒフヘホマミムメモャヤュユョヨラ",
	  L"ﾁｯﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓｬﾔｭﾕｮﾖﾗ" },
	{ L"リルレロワヲン・ー",
	  L"ﾘﾙﾚﾛﾜｦﾝ･ｰ" },
	{ }
};

static const struct rom_map rom_maps[TEXTLCD_ROM_COUNT] = {
	[TEXTLCD_ROM_A00] = {
		.pages = {
			[0x5] = L"PQRSTUVWXYZ[¥]^_",
			[0x7] = L"pqrstuvwxyz{|}→←",
			KATAKANA_PAGES,
			[0xe] = L"αäβεμσρ √  ˣ¢£ñö",
			[0xf] = L"  θ∞ΩüΣπ  千万円÷ █",
		},
		.look_alikes = { { L"°µ·ßΘϴ\x2126∑■▮Ⱡ",
				   L"ﾟμ･βθθΩΣ██£" } },
	},
	[TEXTLCD_ROM_A02] = {
		.pages = {
			[0x1] = L"▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
			[0x7] = L"pqrstuvwxyz{|}~⌂",
			[0x8] = L"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
			[0x9] = L"α♪ΓπΣσ♬τ ΘΩδ∞♥ε∩",
			[0xa] = L"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
			[0xb] = L"°±²³₧µ¶·ω¹º»¼½¾¿",
			[0xc] = L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
			[0xd] = L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
			[0xe] = L"àáâãäåæçèéêëìíîï",
			[0xf] = L"ðñòóôõö÷øùúûüýþÿ",
		},
		.look_alikes = { { L"ĐΠΦβθμϕϴЁЇГФфёї\x2126\x212b↵∑►◄♫❤",
				   L"ÐПØßΘµøΘËÏΓØøëïΩÅ↲Σ▶◀♬♥" } },
		.bell = 0x98,
	},
	[TEXTLCD_ROM_CYRILLIC] = {
		.pages = {
			[0x5] = L"PQRSTUVWXYZ[¢]^_",
			[0x7] = L"pqrstuvwxyz   ↵ ",
			[0xa] = L"БГЁЖЗИЙЛПУФЧШЪЫЭ",
			[0xb] = L"ЮЯбвгёжзийклмнпт",
			[0xc] = L"чшъыьэюя«»„”№¿ƒ£",
			[0xd] = L"       ⅠⅡ↑↓⇤⇥  ·",
			[0xe] = L"ДЦЩдфцщ´¨~éçĳ ◌○",
			[0xf] = L"¼⅓½¾         §¶█",
		},
		.look_alikes = { { L"Ëë˜ΓΠΦ↲■▮",
				   L"Ёё~ГПФ↵██" } },
		.bell = 0xed,
	},
	[TEXTLCD_ROM_0B] = {
		.pages = {
			[0x1] = L"±≡⎲⎳⎧⎩⎫⎭⎰⎱≈∫  ²³",
			[0x8] = L"ÇüéâäàåçêëèïîìÄÅ",
			[0x9] = L"ÉæÆôöòûùÿÖÜñÑªº¿",
			[0xa] = L"áíóú¢£¥₧ƒ¡ÃãÕõØø",
			[0xb] = L"˙¨° ´½¼×÷≤≥«»≠√‾",
			[0xc] = L"⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
			[0xd] = L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
			[0xe] = L"βγδεζηθικλμνξπρσ",
			[0xf] = L"τυχψω▼▶◀ ↤ ⇥    ",
		},
		.look_alikes = { { L"µß˚ГПФ\x2126\x212b↲∑►◄",
				   L"μβ°ΓΠΦΩÅ↵Σ▶◀" } },
	},
	[TEXTLCD_ROM_ST7032] = {
		.pages = {
			[0x1] = L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
			[0x5] = L"PQRSTUVWXYZ[ ]^_",
			[0x7] = L"pqrstuvwxyz{|}→←",
			[0x8] = L"ÇüéâäàåçêëèïîìÄÅ",
			[0x9] = L"ÉæÆôöòûùÿÖÜñÑªº¿",
			KATAKANA_PAGES,
			[0xe] = L"áíóú¢£¥₧ƒ¡ÃãÕõØø",
			[0xf] = L"˙¨° ´½¼×÷≤≥«»≠√‾",
		},
		.look_alikes = { { L"˚ГПФ\x2126\x212b∑",
				   L"°ΓΠΦΩÅΣ" } },
	},
	[TEXTLCD_ROM_US2066_A] = {
		.pages = {
			[0x1] = L"▶◀⏫⏬«»↖↗↙↘▲▼↵^ˇ█",
			[0x2] = L" !\"#¤%&'()*+,-./",
			[0x4] = L"¡ABCDEFGHIJKLMNO",
			[0x5] = L"PQRSTUVWXYZÄÖÑÜ§",
			[0x6] = L"¿abcdefghijklmno",
			[0x7] = L"pqrstuvwxyzäöñüà",
			[0x8] = L"⁰¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤μ",
			[0x9] = L"♪♫ ♥◆   “”  αεδ∞",
			[0xa] = L"@£$¥èéùìòÇ Øø Åå",
			[0xb] = L"Δ¢ΦτλΩπΨΣΘΞ●ÆæßÉ",
			[0xc] = L"ΓΛΠΥ_ÈÊêçğŞşİı~◇",
			[0xd] = L"     ƒ ▉▋▍▏₧□·↑→",
			[0xe] = L"↓←ÁÍÓÚÝáíóúýÔôŮů",
			[0xf] = L"ČĚŘŠŽčěřšž[\\]{|}",
		},
		.look_alikes = { { L"°µβГПФ\x2126\x212b↲∑■▮►◄",
				   L"⁰μßΓΠΦΩÅ↵Σ██▶◀" } },
	},
	[TEXTLCD_ROM_US2066_B] = {
		.pages = {
			[0x1] = L"▶◀⏫⏬£¿¡♪  ✓     ",
			[0x7] = L"pqrstuvwxyz{|}~¦",
			[0x8] = L"АБВГДЕЖЗИЙКЛМНОП",
			[0x9] = L"РСТУФХЦЧШЩЪЫЬЭЮЯ",
			[0xa] = L"ĂĄĆČĎĚĘĞğıİłŃŇŐŘ",
			[0xb] = L"ŚŞşŠŢŤŮŰŹŻŽ     ",
			[0xc] = L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
			[0xd] = L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß",
			[0xe] = L"àáâãäåæçèéêëìíîï",
			[0xf] = L"ðñòóôõö÷øùúûüýþÿ",
		},
		.look_alikes = { { L"ĐΓΠΦβЁЇ\x212b►◄",
				   L"ÐГПФßËÏÅ▶◀" } },
	},
	[TEXTLCD_ROM_US2066_C] = {
		.pages = {
			[0x1] = L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα",
			[0x5] = L"PQRSTUVWXYZ[ ]^_",
			[0x7] = L"pqrstuvwxyz{|}→←",
			[0x8] = L"ÇüéâäàåçêëèïîìÄÅ",
			[0x9] = L"ÉæÆôöòûùÿÖÜñÑªº¿",
			KATAKANA_PAGES,
			[0xe] = L"áíóú¢£¥₧ƒ¡ÃãÕõØø",
			[0xf] = L"˙¨° ´½¼×÷≥≤«»≠√‾",
		},
		.look_alikes = { { L"˚ГПФ\x2126\x212b∑",
				   L"°ΓΠΦΩÅΣ" } },
	},
};

const char * const textlcd_rom_names[TEXTLCD_ROM_COUNT + 1] = {
	[TEXTLCD_ROM_A00] = "a00",
	[TEXTLCD_ROM_A02] = "a02",
	[TEXTLCD_ROM_CYRILLIC] = "cyrillic",
	[TEXTLCD_ROM_0B] = "0b",
	[TEXTLCD_ROM_ST7032] = "st7032",
	[TEXTLCD_ROM_US2066_A] = "us2066-a",
	[TEXTLCD_ROM_US2066_B] = "us2066-b",
	[TEXTLCD_ROM_US2066_C] = "us2066-c",
};

static bool is_printable_ascii(u32 ch)
{
	return textlcd_is_between(ch, ' ', '~');
}

u32 textlcd_rom_char(enum textlcd_rom rom, u8 code)
{
	const u16 *page = rom_maps[rom].pages[code / ROM_PAGE_CODES];

	if (!page)
		return is_printable_ascii(code) ? code : TEXTLCD_REPLACEMENT_CHAR;
	if (page[code % ROM_PAGE_CODES] != ' ' || code == ' ')
		return page[code % ROM_PAGE_CODES];

	return code == rom_maps[rom].bell ? BELL_SIGN : TEXTLCD_REPLACEMENT_CHAR;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_rom_char);

static int find_code(enum textlcd_rom rom, u32 ch)
{
	const struct rom_map *map = &rom_maps[rom];
	int page, i;

	if (is_printable_ascii(ch) && textlcd_rom_char(rom, ch) == ch)
		return ch;
	if (ch == BELL_SIGN && map->bell)
		return map->bell;

	ch = textlcd_char_map(map->look_alikes, ch) ?:
	     textlcd_char_map(half_width_katakana, ch) ?: ch;
	for (page = 0; page < ROM_PAGES; page++) {
		/* memchr() reads a word at a time, and soon rules out most pages. */
		if (!map->pages[page] ||
		    !memchr(map->pages[page], (u8)ch, ROM_PAGE_CODES * sizeof(u16)))
			continue;

		i = textlcd_char_index(map->pages[page], ch);
		if (i >= 0)
			return page * ROM_PAGE_CODES + i;
	}

	return -ENOENT;
}

int textlcd_rom_code(enum textlcd_rom rom, u32 ch)
{
	int code = find_code(rom, ch);
	u32 twin = code < 0 ? textlcd_unicode_ascii_twin(ch) : 0;

	return twin ? find_code(rom, twin) : code;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_rom_code);
