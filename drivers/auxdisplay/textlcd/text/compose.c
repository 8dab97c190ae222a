// SPDX-License-Identifier: GPL-2.0
/* Characters that Unicode makes of others: letters with marks, and signs that it spells out. */

#include <linux/kernel.h>

#include "charmap.h"
#include "charset.h"
#include "../compat.h"

#define FIRST_COMPOSED		0xc0	/* À */
#define LAST_COMPOSED		0x1ffc	/* ῼ */
#define DIALYTIKA_TONOS		0x0344
#define DIAERESIS		0x0308
#define ACUTE			0x0301

/* Marks of the same @class stack, so their order matters. Others commute. */
struct composition {
	u16 mark;
	u8 class;
	u8 count;
	const u16 *bases;
	const u16 *composed;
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

static const u16 *const spellings[] = {
#include "unicode-spellings.h"
};

/* The line that has the letter @ch, or NULL. @ch becomes its base. */
static const struct composition *take_off_mark(u32 *ch)
{
	const struct composition *c;

	if (!textlcd_is_between(*ch, FIRST_COMPOSED, LAST_COMPOSED))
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

	if (mark == DIALYTIKA_TONOS)
		return compose_pair(compose_pair(base, find_mark(DIAERESIS)), find_mark(ACUTE));

	first = find_mark(textlcd_char_map(duplicate_marks, mark) ?: mark);

	return first ? compose_in_order(base, first) : 0;
}
EXPORT_SYMBOL_IF_KUNIT(textlcd_unicode_compose);

const u16 *textlcd_unicode_spelling(u32 ch, unsigned int *count)
{
	unsigned int line = 0;
	const u16 *entry;

	if (ch < spellings[0][0])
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
