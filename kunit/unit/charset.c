// SPDX-License-Identifier: GPL-2.0
/* The ROM maps, the font and the stand-ins. */

#include <kunit/test.h>
#include <linux/string.h>

#include "text/charset.h"

#define LONGEST_CHAIN	7
#define NONE		(-ENOENT)

struct alphabet {
	const char *name;
	u32 first;
	u32 last;
	const u16 *more;
};

/* Each must show on every ROM, and no two of its characters alike. */
static const struct alphabet alphabets[] = {
	{ "Latin", 0xa1, 0x17f, L"\\~{|}€ȘșȚț" },
	{ "Greek", 0x388, 0x3ce, L"Ά" },
	{ "Cyrillic", 0x400, 0x45f, L"Ґґ" },
	{ "symbols", 0x2190, 0x2199, L"♥✓♪▁▂▃▄▅▆▇█▏▍▋▊▀" },
	{ "suits and signs", 0x266d, 0x266f, L"`♠♣♦♥★☆年月日" },
	{ "player controls", 0x23ed, 0x23ef, L"⏸⏹⏩⏪⏏▶◀☀☁☂❄⚡" },
	{ "currencies", 0x20b8, 0x20ba, L"€₽₿₩₪₴฿£¥時分" },
	{ "states", 0x26a0, 0x26a1, L"⏰⌛⏳⏻✉☎⚙⛈⛅" },
	{ "sound and power", 0x1f507, 0x1f50c, L"" },
	{ "line drawing", 0x23ba, 0x23bd,
	  L"─│┌┐└┘├┤┬┴┼◆▒°±≤≥π≠£·" },
};

static void alphabet_name(const struct alphabet *alphabet, char *name)
{
	strscpy(name, alphabet->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(alphabet, alphabets, alphabet_name);

/* The range, and then the others. 0 ends them. */
static u32 nth_char(const struct alphabet *alphabet, unsigned int n)
{
	unsigned int count = alphabet->last - alphabet->first + 1;

	return n < count ? alphabet->first + n : alphabet->more[n - count];
}

/* The soft hyphen, Unicode's gaps, and Đ, which is rightly the same as Ð. */
static bool is_exempt(u32 ch)
{
	return ch == 0xad || ch == 0x38b || ch == 0x38d || ch == 0x3a2 || ch == 0x110;
}

static void the_font_is_whole_and_distinct(struct kunit *test)
{
	const struct alphabet *alphabet = test->param_value;
	u64 *drawings = kunit_kcalloc(test, 256, sizeof(*drawings), GFP_KERNEL);
	u32 ch;

	KUNIT_ASSERT_NOT_NULL(test, drawings);

	for (int i = 0; (ch = nth_char(alphabet, i)); i++) {
		if (is_exempt(ch))
			continue;

		if (!textlcd_font_draw(ch, (u8 *)&drawings[i]) || !drawings[i])
			KUNIT_FAIL(test, "U+%04X has no drawing", ch);
		KUNIT_EXPECT_EQ(test, drawings[i] & ~0x1f1f1f1f1f1f1f1fULL, 0);
		for (int j = 0; j < i; j++)
			if (drawings[i] == drawings[j])
				KUNIT_FAIL(test, "U+%04X = U+%04X", ch, nth_char(alphabet, j));
	}
}

static void drawings_have_their_dots(struct kunit *test)
{
	static const struct {
		u32 ch;
		u8 rows[TEXTLCD_FONT_ROWS];
	} drawings[] = {
		{ '\\', { 0x00, 0x10, 0x08, 0x04, 0x02, 0x01, 0x00, 0x00 } },
		{ 0xe9, { 0x02, 0x04, 0x0e, 0x11, 0x1f, 0x10, 0x0e, 0x00 } },	/* é */
		{ 0xc9, { 0x02, 0x04, 0x1f, 0x10, 0x1e, 0x10, 0x1f, 0x00 } },	/* É */
		{ 0xef, { 0x0a, 0x00, 0x0c, 0x04, 0x04, 0x04, 0x0e, 0x00 } },	/* ï */
		{ 0x119, { 0x00, 0x00, 0x0e, 0x11, 0x1f, 0x10, 0x0e, 0x03 } },	/* ę */
		{ 0x2583, { 0x00, 0x00, 0x00, 0x00, 0x00, 0x1f, 0x1f, 0x1f } },	/* ▃ */
		{ 0x258c, { 0x1c, 0x1c, 0x1c, 0x1c, 0x1c, 0x1c, 0x1c, 0x1c } },	/* ▌ */
	};
	u8 rows[TEXTLCD_FONT_ROWS];

	for (int i = 0; i < ARRAY_SIZE(drawings); i++) {
		KUNIT_ASSERT_TRUE(test, textlcd_font_draw(drawings[i].ch, rows));
		KUNIT_EXPECT_EQ_MSG(test, memcmp(rows, drawings[i].rows, sizeof(rows)), 0,
				    "U+%04X", drawings[i].ch);
	}
	KUNIT_EXPECT_FALSE(test, textlcd_font_draw(0x6f22, rows));
}

static void roms_have_their_codes(struct kunit *test)
{
	static const struct {
		u32 ch;
		int codes[TEXTLCD_ROM_COUNT];
	} chars[] = {
		{ 'A', { 0x41, 0x41, 0x41, 0x41, 0x41, 0x41, 0x41, 0x41 } },
		{ '$', { 0x24, 0x24, 0x24, 0x24, 0x24, 0xa2, 0x24, 0x24 } },
		{ '\\', { NONE, 0x5c, NONE, 0x5c, NONE, 0xfb, 0x5c, NONE } },
		{ '`', { 0x60, 0x60, 0x60, 0x60, 0x60, NONE, 0x60, 0x60 } },
		{ '~', { NONE, 0x7e, 0xe9, 0x7e, NONE, 0xce, 0x7e, NONE } },
		{ '|', { 0x7c, 0x7c, NONE, 0x7c, 0x7c, 0xfe, 0x7c, 0x7c } },
		{ 0xa0, { 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20, 0x20 } },	/* no-break space */
		{ 0xb0, { 0xdf, 0xb0, NONE, 0xb2, 0xf2, 0x80, NONE, 0xf2 } },	/* ° */
		{ 0x410, { 0x41, 0x41, 0x41, 0x41, 0x41, 0x41, 0x80, 0x41 } },	/* Cyrillic A */
		{ 0x42f, { NONE, 0xad, 0xb1, NONE, NONE, NONE, 0x9f, NONE } },	/* Я */
		{ 0x2192, { 0x7e, 0x1a, NONE, 0xc7, 0x7e, 0xdf, NONE, 0x7e } },	/* → */
		{ 0x2264, { NONE, 0x1c, NONE, 0xb9, 0xf9, 0x8e, NONE, 0xfa } },	/* ≤ */
		{ 0x2588, { 0xff, NONE, 0xff, NONE, NONE, 0x1f, NONE, NONE } },	/* █ */
		{ 0x30ab, { 0xb6, NONE, NONE, NONE, 0xb6, NONE, NONE, 0xb6 } },	/* カ */
		{ 0x1f514, { NONE, 0x98, 0xed, NONE, NONE, NONE, NONE, NONE } },	/* bell */
		{ 0x10041, { [0 ... TEXTLCD_ROM_COUNT - 1] = NONE } },
		{ TEXTLCD_REPLACEMENT_CHAR, { [0 ... TEXTLCD_ROM_COUNT - 1] = NONE } },
	};

	for (int i = 0; i < ARRAY_SIZE(chars); i++)
		for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++)
			KUNIT_EXPECT_EQ_MSG(test, textlcd_rom_code(rom, chars[i].ch),
					    chars[i].codes[rom], "U+%04X in %d", chars[i].ch, rom);
}

static void roms_map_both_ways(struct kunit *test)
{
	static const int characters[TEXTLCD_ROM_COUNT] = { 183, 240, 170, 230, 237, 226, 228, 237 };

	for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++) {
		int count = 0;

		for (int code = 0; code <= U8_MAX; code++) {
			u32 ch = textlcd_rom_char(rom, code);

			if (ch == TEXTLCD_REPLACEMENT_CHAR)
				continue;
			KUNIT_EXPECT_EQ(test, textlcd_rom_code(rom, ch), code);
			count++;
		}
		KUNIT_EXPECT_EQ(test, count, characters[rom]);
	}
}

/* The first stand-in that @rom has, or 0. */
static u32 plain(enum textlcd_rom rom, u32 ch)
{
	while (ch && textlcd_rom_code(rom, ch) < 0)
		ch = textlcd_unicode_plainer(ch);

	return ch;
}

static void no_stand_ins_lead_in_a_circle(struct kunit *test)
{
	for (u32 first = ' '; first <= U16_MAX; first++) {
		u32 ch = first;

		for (int steps = 0; ch && steps < LONGEST_CHAIN; steps++)
			ch = textlcd_unicode_plainer(ch);
		KUNIT_ASSERT_EQ_MSG(test, ch, 0, "from U+%04X", first);
	}
}

static void stand_ins_are_the_nearest(struct kunit *test)
{
	const u16 *chars = L"éŁệș“„—«\x2009Ａひ═║╔┌━▁▇▏⇒↑€♯";
	const u16 *plains = L"eLes\"\"-\" Aヒ=|++-_█|→^E#";

	for (; *chars; chars++, plains++)
		KUNIT_EXPECT_EQ_MSG(test, plain(TEXTLCD_ROM_A00, *chars), *plains,
				    "U+%04X", *chars);
}

/* The Cyrillic ROM has few symbols of its own. */
static void no_stand_in_changes_the_meaning(struct kunit *test)
{
	const u16 *lost = L"œæßþ²³⁴⁻±≤≥≠∞√‰☆♥♠₹↗\\|ΔΩλψЄђ";

	for (const u16 *ch = lost; *ch; ch++)
		KUNIT_EXPECT_EQ_MSG(test, plain(TEXTLCD_ROM_CYRILLIC, *ch), 0, "U+%04X", *ch);
	for (const u16 *ch = L"¼½¾~ЖЯбэ"; *ch; ch++)
		KUNIT_EXPECT_EQ_MSG(test, plain(TEXTLCD_ROM_A00, *ch), 0, "U+%04X", *ch);
}

/* So transliteration works with no slot at all. */
static void every_letter_has_a_plain_latin_one(struct kunit *test)
{
	for (u32 ch = 0x388; ch <= 0x45f; ch++) {
		u32 latin = textlcd_script_letter(ch, TEXTLCD_STYLE_LATIN);

		if (is_exempt(ch) || (ch > 0x3ce && ch < 0x400))
			continue;
		for (int rom = 0; rom < TEXTLCD_ROM_COUNT; rom++)
			KUNIT_EXPECT_NE_MSG(test, plain(rom, latin), 0, "U+%04X", ch);
	}
}

static void only_invisible_characters_are_zero_width(struct kunit *test)
{
	static const u32 invisible[] = {
		0x80, 0x9f, 0xad, 0x300, 0x36f, 0x200b, 0x200d, 0x2060, 0xfe0f, 0xfeff, 0xe0100,
	};
	static const u32 visible[] = { ' ', '~', 0xa0, 0xae, 0x2ff, 0x370, 0x200a, 0x10ffff };

	for (int i = 0; i < ARRAY_SIZE(invisible); i++)
		KUNIT_EXPECT_TRUE(test, textlcd_unicode_is_zero_width(invisible[i]));
	for (int i = 0; i < ARRAY_SIZE(visible); i++)
		KUNIT_EXPECT_FALSE(test, textlcd_unicode_is_zero_width(visible[i]));
}

static void marks_compose(struct kunit *test)
{
	const u16 *bases = L"esưιιиAq";
	const u16 *marks = L"\x0301\x0326\x0303\x0301\x0344\x0306\x0340\x0301";
	const u16 *composed = L"éșữίΐйÀ";

	for (; *bases; bases++, marks++, composed++)
		KUNIT_EXPECT_EQ(test, textlcd_unicode_compose(*bases, *marks), *composed);
}

static struct kunit_case charset_cases[] = {
	KUNIT_CASE_PARAM(the_font_is_whole_and_distinct, alphabet_gen_params),
	KUNIT_CASE(drawings_have_their_dots),
	KUNIT_CASE(roms_have_their_codes),
	KUNIT_CASE(roms_map_both_ways),
	KUNIT_CASE(no_stand_ins_lead_in_a_circle),
	KUNIT_CASE(no_stand_in_changes_the_meaning),
	KUNIT_CASE(every_letter_has_a_plain_latin_one),
	KUNIT_CASE(stand_ins_are_the_nearest),
	KUNIT_CASE(only_invisible_characters_are_zero_width),
	KUNIT_CASE(marks_compose),
	{}
};

static struct kunit_suite charset_suite = {
	.name = "textlcd-charset",
	.test_cases = charset_cases,
};

kunit_test_suite(charset_suite);
