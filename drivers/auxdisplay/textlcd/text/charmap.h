/* SPDX-License-Identifier: GPL-2.0 */
/* Tables of characters, written as wide strings so that they can be read. */
#ifndef TEXTLCD_CHARMAP_H
#define TEXTLCD_CHARMAP_H

#include <linux/errno.h>
#include <linux/types.h>

/*
 * One line of a map: each character of @from maps to the one at the same place in @to.
 * They ascend through all of a map's lines, so only one is searched. An empty line ends them.
 */
struct textlcd_charmap {
	const u16 *from;
	const u16 *to;
};

/* The place of @ch in @chars, or -ENOENT. */
static inline int textlcd_char_index(const u16 *chars, u32 ch)
{
	for (const u16 *place = chars; *place; place++)
		if (*place == ch)
			return place - chars;

	return -ENOENT;
}

/* The same among @count ascending @chars. Most calls end at the first test, so it is inlined. */
static __always_inline int textlcd_char_search(const u16 *chars, unsigned int count, u32 ch)
{
	int i = 0;

	if (ch < chars[0] || ch > chars[count - 1])
		return -ENOENT;

	for (; count > 1; count -= count / 2)
		if (chars[i + count / 2] <= ch)
			i += count / 2;

	return chars[i] == ch ? i : -ENOENT;
}

/* What @map makes of @ch, or 0. */
u32 textlcd_char_map(const struct textlcd_charmap *map, u32 ch);
/* The ASCII character that has the same shape as @ch, or 0. */
u32 textlcd_unicode_ascii_twin(u32 ch);

#endif
