// SPDX-License-Identifier: GPL-2.0
/*
 * The built-in font, for what a ROM lacks. It has the ROMs' proportions:
 * capitals fill rows 0-6, small letters rows 2-6, and row 7, which the cursor
 * uses, takes tails. A letter with an accent is put together from the two,
 * unless a sheet has a drawing of its own for it.
 */

#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "charmap.h"
#include "charset.h"
#include "../compat.h"

#define SHEET_SIZE	12
#define ACCENT_ROWS	2
#define TAIL_ROW	(TEXTLCD_FONT_ROWS - 1)
#define LAST_MARK_ABOVE	0x0315

/* Some drawings */
struct sheet {
	u8 plane;		/* their characters' bits above the low 16 */
	u8 count;
	u16 chars[SHEET_SIZE];	/* the low 16 bits of each character, in ascending order */
	u8 rows[TEXTLCD_FONT_ROWS][SHEET_SIZE];	/* each row of each drawing */
};

/*
 * In the source, a sheet is a line of characters and eight lines of dot art: drawings one space
 * apart, with # for a dot that is on. The compiler packs them, and keeps none of the strings.
 */
#define PADDING		"                                                                        "
#define LABEL(line, x)	((line)[x])
#define DOT(line, x)	((line)[x] == '#')
#define DOTS(...)	(DOT(__VA_ARGS__) << 4 | DOT(__VA_ARGS__ + 1) << 3 | \
			 DOT(__VA_ARGS__ + 2) << 2 | DOT(__VA_ARGS__ + 3) << 1 | \
			 DOT(__VA_ARGS__ + 4))
#define AT(x, take, line) take(line PADDING, x)
#define EACH(...)	{ AT(0, __VA_ARGS__), AT(6, __VA_ARGS__), AT(12, __VA_ARGS__), \
			  AT(18, __VA_ARGS__), AT(24, __VA_ARGS__), AT(30, __VA_ARGS__), \
			  AT(36, __VA_ARGS__), AT(42, __VA_ARGS__), AT(48, __VA_ARGS__), \
			  AT(54, __VA_ARGS__), AT(60, __VA_ARGS__), AT(66, __VA_ARGS__) }
#define DOT_ART(plane, labels, a, b, c, d, e, f, g, h) \
	{ plane, sizeof(labels) / sizeof(u16) / 6 + 1, EACH(LABEL, labels), \
	  { EACH(DOTS, a), EACH(DOTS, b), EACH(DOTS, c), EACH(DOTS, d), \
	    EACH(DOTS, e), EACH(DOTS, f), EACH(DOTS, g), EACH(DOTS, h) } }

static const struct sheet sheets[] = {
#include "font-latin.h"
#include "font-other.h"
};

/* Characters that share a drawing, beyond ASCII's twins. */
static const struct textlcd_charmap twins[] = {
	{ L"Đĸ΄\x0387ΓΠΦκμνϕћ\x2126\x212b↲∆∑⌀⎺⎽▉▌▎■▮►◄◆",
	  L"Ðк´·ГПФкµvφħΩÅ↵ΔΣØ▔▁▊▋▏██▶◀♦" },
	{ L"♬✔✘❤",
	  L"♫✓✗♥" },
	{ }
};

/* Each combining mark, and the spacing accent that holds its drawing. */
static const struct textlcd_charmap accents[] = {
	{ L"\x0300\x0301\x0302\x0303\x0304\x0306\x0307\x0308\x0309",
	  L"ˋ´ˆ˜¯˘˙¨ˀ" },
	{ L"\x030a\x030b\x030c\x0323\x0326\x0327\x0328\x0331",
	  L"˚˝ˇ˳ˏ¸˛ˍ" },
	{ }
};

static const struct textlcd_charmap dotless[] = {
	{ L"ijіј",
	  L"ıȷıȷ" },
	{ }
};

/* Capitals that would look like their small letters if they were cut to five rows. */
static const u16 *const same_as_small = L"COPSVWXZǪỌΟГЖЗИКОУХЧЫЭ";

static bool draw_from_sheet(u32 ch, u8 *rows)
{
	const struct sheet *sheet;

	ch = textlcd_unicode_ascii_twin(ch) ?: textlcd_char_map(twins, ch) ?: ch;

	for (sheet = sheets; sheet < sheets + ARRAY_SIZE(sheets); sheet++) {
		int i = textlcd_char_search(sheet->chars, sheet->count, ch - (sheet->plane << 16));

		if (i < 0)
			continue;

		for (int y = 0; y < TEXTLCD_FONT_ROWS; y++)
			rows[y] = sheet->rows[y][i];
		return true;
	}

	return false;
}

/* Make a tall letter shorter, to fit an accent. Rows 1 and 5 matter least to its shape. */
static bool squeeze(u32 letter, u8 *rows)
{
	if (textlcd_char_index(same_as_small, letter) < 0) {
		memmove(rows + ACCENT_ROWS + 1, rows + 2, 3);
		rows[ACCENT_ROWS] = rows[0];
		return true;
	}

	/* Keep row 1, and reach down into the tail's row instead. */
	if (rows[TAIL_ROW])
		return false;
	rows[TAIL_ROW] = rows[6];
	memmove(rows + ACCENT_ROWS, rows, 5);

	return true;
}

/* False if there is no drawing of @mark, or its place is taken. */
static bool add_accent(u32 letter, u32 mark, u8 *rows)
{
	u8 accent[TEXTLCD_FONT_ROWS];

	if (!draw_from_sheet(textlcd_char_map(accents, mark), accent))
		return false;

	if (accent[TAIL_ROW]) {
		if (rows[TAIL_ROW])
			return false;
		rows[TAIL_ROW] = accent[TAIL_ROW];
		return true;
	}

	if (textlcd_char_map(dotless, letter))
		draw_from_sheet(textlcd_char_map(dotless, letter), rows);
	else if ((rows[0] || rows[1]) && !squeeze(letter, rows))
		return false;
	memcpy(rows, accent, ACCENT_ROWS);

	return true;
}

bool textlcd_font_draw(u32 ch, u8 rows[TEXTLCD_FONT_ROWS])
{
	u32 letter, mark, first_mark;

	if (draw_from_sheet(ch, rows))
		return true;

	letter = textlcd_unicode_decompose(ch, &mark);
	if (!letter)
		return false;

	/* Two marks fit only if the first is below the letter or part of its side. */
	if (textlcd_unicode_decompose(letter, &first_mark) && first_mark <= LAST_MARK_ABOVE)
		return false;

	return textlcd_font_draw(letter, rows) && add_accent(letter, mark, rows);
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_font_draw);
