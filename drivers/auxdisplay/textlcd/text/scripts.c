// SPDX-License-Identifier: GPL-2.0
/* Plainer ways to write Greek and Cyrillic, for when their letters do not fit the glyph slots. */

#include <linux/types.h>

#include "charmap.h"
#include "charset.h"
#include "../compat.h"

#define FIRST_GREEK		0x0386
#define LAST_CYRILLIC		0x04ff
#define FIRST_GREEK_EXTENDED	0x1f00
#define LAST_GREEK_EXTENDED	0x1fff

/* Some letters, each at the same place in all four strings */
struct alphabet {
	const u16 *small;
	const u16 *capitals;
	const u16 *small_latin;	/* transliterated */
	const u16 *capital_latin;
};

/*
 * Cyrillic follows ISO 9, without the accent where Unicode has no single character
 * for the result. Greek goes by its modern sound; θ and ψ get a marked t and p.
 */
static const struct alphabet alphabets[] = {
	{ L"абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
	  L"АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ",
	  L"abvgdeëžzijklmnoprstufhcčšŝʺyʹèûâ",
	  L"ABVGDEËŽZIJKLMNOPRSTUFHCČŠŜʺYʹÈÛÂ" },
	{ L"ђѓєѕіїјљњћќўџґәғқңөүұһ",
	  L"ЂЃЄЅІЇЈЉЊЋЌЎЏҐӘҒҚҢӨҮҰҺ",
	  L"đǵêẑìïǰlnćḱŭdgaġķņôùuḥ",
	  L"ĐǴÊẐÌÏJLNĆḰŬDGAĠĶŅÔÙUḤ" },
	{ L"αβγδεζηθικλμνξοπρσςτυφχψω",
	  L"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΣΤΥΦΧΨΩ",
	  L"avgdeziṯiklmnxoprsstyfhṗo",
	  L"AVGDEZIṮIKLMNXOPRSSTYFHṖO" },
	{ }
};

bool textlcd_script_has(u32 ch)
{
	return textlcd_is_between(ch, FIRST_GREEK, LAST_CYRILLIC) ||
	       textlcd_is_between(ch, FIRST_GREEK_EXTENDED, LAST_GREEK_EXTENDED);
}

static u32 restyle(u32 ch, bool latin)
{
	for (const struct alphabet *alphabet = alphabets; alphabet->small; alphabet++) {
		int i = textlcd_char_index(alphabet->small, ch);

		if (i >= 0)
			return latin ? alphabet->small_latin[i] : alphabet->capitals[i];

		i = textlcd_char_index(alphabet->capitals, ch);
		if (i >= 0)
			return latin ? alphabet->capital_latin[i] : ch;
	}

	return 0;
}

/*
 * A Greek or Cyrillic letter in @style, or 0 if @ch is none. Accents that are not part of a letter
 * of the alphabet are dropped, unless the style is TEXTLCD_STYLE_TYPED.
 */
u32 textlcd_script_letter(u32 ch, enum textlcd_style style)
{
	for (u32 base = ch; textlcd_script_has(base); base = textlcd_unicode_plainer(base)) {
		u32 letter = base > LAST_CYRILLIC ? 0 : restyle(base, style == TEXTLCD_STYLE_LATIN);

		if (letter)
			return style == TEXTLCD_STYLE_TYPED ? ch : letter;
	}

	return 0;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_script_letter);
