// SPDX-License-Identifier: GPL-2.0
/*
 * As much of Unicode as a display needs: what takes no cell, and what to show in
 * place of a character that cannot be shown. Most stand-ins come only with the font.
 */

#include <linux/kernel.h>
#include <linux/types.h>

#include "charmap.h"
#include "charset.h"
#include "../compat.h"

#define FIRST_HIRAGANA		0x3041
#define LAST_HIRAGANA		0x3096
#define HIRAGANA_TO_KATAKANA	0x60
#define LAST_KATAKANA		0x30fa
#define COMBINING_VOICED	0x3099
#define COMBINING_SEMI_VOICED	0x309a
#define VOICED_MARK		0x309b
#define SEMI_VOICED_MARK	0x309c

#define FULL_WIDTH_TO_ASCII	0xfee0

/* In ascending order. */
static const struct {
	u32 first;
	u32 last;
} zero_width[] = {
	{ 0x0080, 0x009f },	/* C1 controls */
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* combining marks */
	{ 0x0483, 0x0489 },	/* Cyrillic combining marks */
	{ 0x061c, 0x061c },	/* Arabic letter mark */
	{ 0x180b, 0x180f },	/* Mongolian variation selectors */
	{ 0x1ab0, 0x1aff },	/* combining marks, extended */
	{ 0x1dc0, 0x1dff },	/* combining marks, supplement */
	{ 0x200b, 0x200f },	/* zero-width space, joiners, direction marks */
	{ 0x202a, 0x202e },	/* direction embedding */
	{ 0x2060, 0x206f },	/* word joiner, invisible operators, isolates */
	{ 0x20d0, 0x20ff },	/* combining marks for symbols */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },	/* combining half marks */
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0x1f3fb, 0x1f3ff },	/* skin tones */
	{ 0xe0000, 0xe01ef },	/* tags, more variation selectors */
};

/* Greek and Cyrillic, no-break space, hyphens, en dash, apostrophe, Kelvin sign and minus */
static const struct textlcd_charmap ascii_twins[] = {
	{ L"\x00a0ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοЅІЈАВЕКМНОРС",
	  L" ABEZHIKMNOPTYXoSIJABEKMHOPC" },
	{ L"ТХЬаеорсухѕіј‐‑–’\x212a−",
	  L"TXbaeopcyxsij---'K-" },
	{ }
};

static const struct textlcd_charmap stand_ins[] = {
#include "unicode-stand-ins.h"
	{ }
};

/* For whole ranges, and for the emoji past U+FFFF, which a wide string cannot hold */
static const struct {
	u32 first;
	u32 last;
	u32 stand_in;
} range_stand_ins[] = {
	{ 0x2000, 0x200a, ' ' },	/* spaces of every width */
	{ 0x2028, 0x2029, ' ' },	/* line and paragraph separators */
	{ 0x202f, 0x202f, ' ' },	/* narrow no-break space */
	{ 0x205f, 0x205f, ' ' },	/* mathematical space */
	{ 0x2500, 0x257f, '+' },	/* box drawing */
	{ 0x2596, 0x259f, '#' },	/* quadrants */
	{ 0x3000, 0x3000, ' ' },	/* ideographic space */
	{ 0x1f319, 0x1f319, 0x263e },	/* ☾ */
	{ 0x1f31e, 0x1f31e, 0x2600 },	/* ☀ */
	{ 0x1f325, 0x1f325, 0x26c5 },	/* ⛅ */
	{ 0x1f326, 0x1f326, 0x1f327 },	/* 🌧 */
	{ 0x1f329, 0x1f329, 0x26c8 },	/* ⛈ */
	{ 0x1f3b5, 0x1f3b5, 0x266a },	/* ♪ */
	{ 0x1f3b6, 0x1f3b6, 0x266b },	/* ♫ */
	{ 0x1f3e1, 0x1f3e1, 0x1f3e0 },	/* 🏠 */
	{ 0x1f4de, 0x1f4de, 0x260e },	/* ☎ */
	{ 0x1f4e7, 0x1f4e7, 0x2709 },	/* ✉ */
	{ 0x1f510, 0x1f510, 0x1f512 },	/* 🔒 */
	{ 0x1f5a4, 0x1f5a4, 0x2665 },	/* ♥ */
};

static const struct textlcd_charmap voiced_kana[] = {
	{ L"ガギグゲゴザジズゼゾダヂヅデドバビブベボヴヷヸヹヺ",
	  L"カキクケコサシスセソタチツテトハヒフヘホウワヰヱヲ" },
	{ }
};

static const struct textlcd_charmap semi_voiced_kana[] = {
	{ L"パピプペポ",
	  L"ハヒフヘホ" },
	{ }
};

/* utf32_to_utf8() would do, but it is not there without CONFIG_NLS. */
size_t textlcd_unicode_to_utf8(u32 ch, u8 bytes[TEXTLCD_UTF8_MAX])
{
	size_t length = ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;

	for (size_t i = length - 1; i > 0; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	bytes[0] = length > 1 ? 0xff00 >> length | ch : ch;

	return length;
}

/* Whole blocks: arrows, symbols and dingbats, more arrows, and the pictographs. */
bool textlcd_unicode_is_emoji(u32 ch)
{
	return textlcd_is_between(ch, 0x2190, 0x21ff) || textlcd_is_between(ch, 0x2600, 0x27bf) ||
	       textlcd_is_between(ch, 0x2b00, 0x2bff) || textlcd_is_between(ch, 0x1f300, 0x1faff);
}

bool textlcd_unicode_is_flag_half(u32 ch)
{
	return textlcd_is_between(ch, 0x1f1e6, 0x1f1ff);
}

bool textlcd_unicode_is_zero_width(u32 ch)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(zero_width) && ch >= zero_width[i].first; i++)
		if (ch <= zero_width[i].last)
			return true;

	return false;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_unicode_is_zero_width);

u32 textlcd_unicode_ascii_twin(u32 ch)
{
	return textlcd_char_map(ascii_twins, ch);
}

u32 textlcd_unicode_plainer(u32 ch)
{
	u32 plain = 0, mark;
	unsigned int i;

	if (IS_ENABLED(CONFIG_TEXTLCD_FONT))
		plain = textlcd_char_map(stand_ins, ch);
	plain = plain ?: textlcd_unicode_ascii_twin(ch) ?: textlcd_unicode_decompose(ch, &mark);
	if (plain)
		return plain;

	if (textlcd_is_between(ch, FIRST_HIRAGANA, LAST_HIRAGANA))
		return ch + HIRAGANA_TO_KATAKANA;
	if (textlcd_is_between(ch, '!' + FULL_WIDTH_TO_ASCII, '~' + FULL_WIDTH_TO_ASCII))
		return ch - FULL_WIDTH_TO_ASCII;

	for (i = 0; i < ARRAY_SIZE(range_stand_ins); i++)
		if (textlcd_is_between(ch, range_stand_ins[i].first, range_stand_ins[i].last))
			return range_stand_ins[i].stand_in;

	return 0;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_unicode_plainer);

u32 textlcd_unicode_split_voiced(u32 *ch)
{
	u32 offset, base, mark;

	if (!textlcd_is_between(*ch, FIRST_HIRAGANA, LAST_KATAKANA))
		return 0;

	if (*ch == COMBINING_VOICED || *ch == COMBINING_SEMI_VOICED) {
		mark = *ch == COMBINING_VOICED ? VOICED_MARK : SEMI_VOICED_MARK;
		*ch = 0;
		return mark;
	}

	offset = *ch <= LAST_HIRAGANA ? HIRAGANA_TO_KATAKANA : 0;
	base = textlcd_char_map(voiced_kana, *ch + offset);
	mark = base ? VOICED_MARK : SEMI_VOICED_MARK;
	base = base ?: textlcd_char_map(semi_voiced_kana, *ch + offset);
	if (!base)
		return 0;

	*ch = base - offset;
	return mark;
}
