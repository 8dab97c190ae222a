// SPDX-License-Identifier: GPL-2.0
/*
 * As much of Unicode as a display needs: what takes no cell, how marks join
 * letters, and what to show in place of a character that cannot be shown.
 * The large tables come only with the font.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "charmap.h"
#include "charset.h"
#include "../compat.h"

#define FIRST_COMPOSED		0xc0	/* À */
#define LAST_COMPOSED		0x1ffc	/* ῼ */
#define DIALYTIKA_TONOS		0x0344
#define DIAERESIS		0x0308
#define ACUTE			0x0301

#define FIRST_HIRAGANA		0x3041
#define LAST_HIRAGANA		0x3096
#define HIRAGANA_TO_KATAKANA	0x60
#define LAST_KATAKANA		0x30fa
#define COMBINING_VOICED	0x3099
#define COMBINING_SEMI_VOICED	0x309a
#define VOICED_MARK		0x309b
#define SEMI_VOICED_MARK	0x309c

#define FULL_WIDTH_TO_ASCII	0xfee0

struct char_range {
	u32 first;
	u32 last;
};

/* Marks of the same @class stack, so their order matters. Others commute. */
struct composition {
	u16 mark;
	u8 class;
	u8 count;
	const u16 *bases;
	const u16 *composed;
};

/* In ascending order. */
static const struct char_range zero_width[] = {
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

#define COMPOSE(mark, class, bases, composed) \
	{ mark, class, sizeof(composed) / sizeof(u16) - 1, bases, composed }

static const struct composition compositions[] = {
#include "unicode-compositions.h"
};

static const struct textlcd_charmap duplicate_marks[] = {
	{ L"\x0340\x0341\x0343",
	  L"\x0300\x0301\x0313" },
	{ }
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

static const u16 *const spellings[] = {
#include "unicode-spellings.h"
};

/* For whole ranges, and for the emoji past U+FFFF, which a wide string cannot hold */
static const struct {
	struct char_range range;
	u32 stand_in;
} range_stand_ins[] = {
	{ { 0x2000, 0x200a }, ' ' },	/* spaces of every width */
	{ { 0x2028, 0x2029 }, ' ' },	/* line and paragraph separators */
	{ { 0x202f, 0x202f }, ' ' },	/* narrow no-break space */
	{ { 0x205f, 0x205f }, ' ' },	/* mathematical space */
	{ { 0x2500, 0x257f }, '+' },	/* box drawing */
	{ { 0x2596, 0x259f }, '#' },	/* quadrants */
	{ { 0x3000, 0x3000 }, ' ' },	/* ideographic space */
	{ { 0x1f319, 0x1f319 }, 0x263e },	/* ☾ */
	{ { 0x1f31e, 0x1f31e }, 0x2600 },	/* ☀ */
	{ { 0x1f325, 0x1f325 }, 0x26c5 },	/* ⛅ */
	{ { 0x1f326, 0x1f326 }, 0x1f327 },	/* 🌧 */
	{ { 0x1f329, 0x1f329 }, 0x26c8 },	/* ⛈ */
	{ { 0x1f3b5, 0x1f3b5 }, 0x266a },	/* ♪ */
	{ { 0x1f3b6, 0x1f3b6 }, 0x266b },	/* ♫ */
	{ { 0x1f3e1, 0x1f3e1 }, 0x1f3e0 },	/* 🏠 */
	{ { 0x1f4de, 0x1f4de }, 0x260e },	/* ☎ */
	{ { 0x1f4e7, 0x1f4e7 }, 0x2709 },	/* ✉ */
	{ { 0x1f510, 0x1f510 }, 0x1f512 },	/* 🔒 */
	{ { 0x1f5a4, 0x1f5a4 }, 0x2665 },	/* ♥ */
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

static bool is_between(u32 ch, u32 first, u32 last)
{
	return ch >= first && ch <= last;
}

u32 textlcd_char_map(const struct textlcd_charmap *map, u32 ch)
{
	while (map[1].from && *map[1].from <= ch)
		map++;

	for (int i = 0; map->from[i] && map->from[i] <= ch; i++)
		if (map->from[i] == ch)
			return map->to[i];

	return 0;
}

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
	return is_between(ch, 0x2190, 0x21ff) || is_between(ch, 0x2600, 0x27bf) ||
	       is_between(ch, 0x2b00, 0x2bff) || is_between(ch, 0x1f300, 0x1faff);
}

bool textlcd_unicode_is_flag_half(u32 ch)
{
	return is_between(ch, 0x1f1e6, 0x1f1ff);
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

/* The line that has the letter @ch, or NULL. @ch becomes its base. */
static const struct composition *take_off_mark(u32 *ch)
{
	const struct composition *c;

	if (!IS_ENABLED(CONFIG_TEXTLCD_FONT) || !is_between(*ch, FIRST_COMPOSED, LAST_COMPOSED))
		return NULL;

	for (c = compositions; c < compositions + ARRAY_SIZE(compositions); c++) {
		int i = textlcd_char_search(c->composed, c->count, *ch);

		if (i >= 0) {
			*ch = c->bases[i];
			return c;
		}
	}

	return NULL;
}

u32 textlcd_unicode_decompose(u32 ch, u32 *mark)
{
	const struct composition *c = take_off_mark(&ch);

	if (!c)
		return 0;

	*mark = c->mark;
	return ch;
}

/* The first line of @mark, or NULL for a mark that is part of no letter. */
static const struct composition *find_mark(u32 mark)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(compositions); i++)
		if (compositions[i].mark == mark)
			return &compositions[i];

	return NULL;
}

static u32 compose_pair(u32 base, const struct composition *mark)
{
	const struct composition *c, *end = compositions + ARRAY_SIZE(compositions);

	for (c = mark; c < end && c->mark == mark->mark; c++) {
		int i = textlcd_char_index(c->bases, base);

		if (i >= 0)
			return c->composed[i];
	}

	return 0;
}

/*
 * Unicode lists a letter's marks by class, but people type them in any order:
 * ê and a dot below is ẹ and a circumflex. No letter has more than three
 * marks, which bounds the recursion.
 */
static u32 compose_in_order(u32 base, const struct composition *mark)
{
	u32 composed = compose_pair(base, mark);
	const struct composition *last;

	if (composed)
		return composed;

	last = take_off_mark(&base);
	if (!last || last->class <= mark->class)
		return 0;

	base = compose_in_order(base, mark);

	return base ? compose_pair(base, find_mark(last->mark)) : 0;
}

u32 textlcd_unicode_compose(u32 base, u32 mark)
{
	const struct composition *first;

	if (!IS_ENABLED(CONFIG_TEXTLCD_FONT))
		return 0;
	if (mark == DIALYTIKA_TONOS)
		return compose_pair(compose_pair(base, find_mark(DIAERESIS)), find_mark(ACUTE));

	first = find_mark(textlcd_char_map(duplicate_marks, mark) ?: mark);

	return first ? compose_in_order(base, first) : 0;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_unicode_compose);

u32 textlcd_unicode_plainer(u32 ch)
{
	u32 plain = 0, mark;
	unsigned int i;

	if (IS_ENABLED(CONFIG_TEXTLCD_FONT))
		plain = textlcd_char_map(stand_ins, ch);
	plain = plain ?: textlcd_unicode_ascii_twin(ch) ?: textlcd_unicode_decompose(ch, &mark);
	if (plain)
		return plain;

	if (is_between(ch, FIRST_HIRAGANA, LAST_HIRAGANA))
		return ch + HIRAGANA_TO_KATAKANA;
	if (is_between(ch, '!' + FULL_WIDTH_TO_ASCII, '~' + FULL_WIDTH_TO_ASCII))
		return ch - FULL_WIDTH_TO_ASCII;

	for (i = 0; i < ARRAY_SIZE(range_stand_ins); i++)
		if (is_between(ch, range_stand_ins[i].range.first, range_stand_ins[i].range.last))
			return range_stand_ins[i].stand_in;

	return 0;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_unicode_plainer);

enum textlcd_loss textlcd_unicode_loss(u32 ch)
{
	/* Box drawing, and the VT100's scan lines */
	if (is_between(ch, 0x2500, 0x257f) || is_between(ch, 0x23ba, 0x23bd))
		return TEXTLCD_LOSS_LOOKS;

	/* The blocks of Latin letters */
	if (is_between(ch, 0xc0, 0x24f) || is_between(ch, 0x1e00, 0x1eff))
		return textlcd_char_index(L"×÷", ch) >= 0 ? TEXTLCD_LOSS_SHAPE :
							    TEXTLCD_LOSS_ACCENT;

	return TEXTLCD_LOSS_SHAPE;
}

const u16 *textlcd_unicode_spelling(u32 ch, unsigned int *count)
{
	unsigned int line = 0;
	const u16 *entry;

	if (!IS_ENABLED(CONFIG_TEXTLCD_FONT) || ch < spellings[0][0])
		return NULL;

	while (line + 1 < ARRAY_SIZE(spellings) && spellings[line + 1][0] <= ch)
		line++;

	for (entry = spellings[line]; *entry && *entry <= ch; entry += *count + 2) {
		*count = textlcd_char_index(entry + 1, ' ');
		if (*entry == ch)
			return entry + 1;
	}

	return NULL;
}

u32 textlcd_unicode_split_voiced(u32 *ch)
{
	u32 offset, base, mark;

	if (!is_between(*ch, FIRST_HIRAGANA, LAST_KATAKANA))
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
