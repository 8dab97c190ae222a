// SPDX-License-Identifier: GPL-2.0
/* UTF-8, Windows-1252, and how many cells the driver gives a text. */

#include <string.h>
#include <uchar.h>

#include "../lib/util.h"
#include "lines.h"
#include "unicode.h"

#define BYTE_ORDER_MARK		0xfeff
#define ZERO_WIDTH_JOINER	0x200d

/* Codes 0x80 to 0x9f, with a space for none. The rest are those of Unicode. */
static const char16_t windows_1252[] =
	u"€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

/* ÈÉÓÖÜßàáèé in Windows-1252. Before a quote or a dash they look like UTF-8. */
static const char word_endings[] = "\xc8\xc9\xd3\xd6\xdc\xdf\xe0\xe1\xe8\xe9";

/* A character that is missing here and takes more cells only makes its row scroll. */
static const struct {
	uint32_t first, last;
	int cells;
} widths[] = {
	{ 0x00ad, 0x00ad, 0 },		/* soft hyphen */
	{ 0x0300, 0x036f, 0 },		/* combining marks */
	{ 0x200b, 0x200f, 0 },		/* joiners and direction marks */
	{ 0x202a, 0x202e, 0 },
	{ 0x2060, 0x206f, 0 },
	{ 0x20d0, 0x20ff, 0 },		/* combining marks for symbols */
	{ 0x2103, 0x2103, 2 },		/* ℃ */
	{ 0x2109, 0x2109, 2 },		/* ℉ */
	{ 0x2122, 0x2122, 2 },		/* ™ */
	{ 0x2153, 0x215e, 3 },		/* ⅓ to ⅞ */
	{ 0xfb00, 0xfb02, 2 },		/* ligatures */
	{ 0xfb03, 0xfb04, 3 },
	{ 0xfe00, 0xfe0f, 0 },		/* variation selectors */
	{ 0x1f3fb, 0x1f3ff, 0 },	/* skin tones */
};

size_t utf8_put(uint32_t ch, char bytes[UTF8_MAX])
{
	static const uint8_t leads[] = { 0, 0, 0xc0, 0xe0, 0xf0 };
	size_t length = ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;

	for (size_t i = length - 1; i; i--, ch >>= 6)
		bytes[i] = 0x80 | (ch & 0x3f);
	bytes[0] = leads[length] | ch;

	return length;
}

size_t utf8_get(const char *text, uint32_t *ch)
{
	static const uint32_t least[] = { 0, 0, 0x80, 0x800, 0x10000 };
	uint8_t lead = *text;
	size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;

	*ch = lead;
	if (lead < 0x80)
		return 1;
	if (lead < 0xc0 || lead > 0xf4)
		return 0;

	*ch &= 0x7f >> length;
	for (size_t i = 1; i < length; i++) {
		if ((text[i] & 0xc0) != 0x80)
			return 0;
		*ch = *ch << 6 | (text[i] & 0x3f);
	}

	if (*ch < least[length] || *ch > 0x10ffff || (*ch >= 0xd800 && *ch < 0xe000))
		return 0;

	return length;
}

bool is_utf8(const char *line)
{
	size_t length;
	uint32_t ch;

	/* The reader may have cut the last character of a long line. */
	for (size_t at = 0; line[at] && at < LINE_SIZE - UTF8_MAX; at += length) {
		length = utf8_get(line + at, &ch);
		if (!length)
			return false;
	}

	return true;
}

static uint32_t from_windows_1252(uint8_t byte)
{
	bool special = byte >= 0x80 && byte < 0xa0 && windows_1252[byte - 0x80] != ' ';

	return special ? windows_1252[byte - 0x80] : byte;
}

/*
 * What is not UTF-8 is Windows-1252, a character at a time, since two commands in one pipe may
 * differ. @all_utf8, which is about the whole text, settles the few pairs that could be either.
 */
void decode_line(const char *line, bool all_utf8, char *utf8, size_t size)
{
	size_t used = 0;

	while (*line && used + UTF8_MAX < size) {
		uint32_t ch;
		size_t length = utf8_get(line, &ch);

		/* In UTF-8, 0xdf starts only letters that no display has. */
		if (!length || *line == '\xdf' || (!all_utf8 && strchr(word_endings, *line))) {
			ch = from_windows_1252(*line);
			length = 1;
		}
		line += length;
		if (ch != BYTE_ORDER_MARK && (ch < 0x80 || ch >= 0xa0))
			used += utf8_put(ch, utf8 + used);
	}
	utf8[used] = '\0';
}

static int char_cells(uint32_t ch, uint32_t previous)
{
	/* A joined emoji takes one cell in all. */
	if (previous == ZERO_WIDTH_JOINER && ch >= 0x2190)
		return 0;

	for (size_t i = 0; i < ARRAY_SIZE(widths); i++)
		if (ch >= widths[i].first && ch <= widths[i].last)
			return widths[i].cells;

	return 1;
}

/* Walks along @text while it fits in @cells, and leaves there what is spare. */
static size_t walk(const char *text, int *cells)
{
	uint32_t ch, previous = 0;
	size_t at = 0;

	while (text[at]) {
		size_t length = utf8_get(text + at, &ch);
		int width = char_cells(ch, previous);

		if (width > *cells)
			break;
		*cells -= width;
		at += length ? length : 1;
		previous = ch;
	}

	return at;
}

int text_cells(const char *text)
{
	int spare = INT_MAX;

	walk(text, &spare);

	return INT_MAX - spare;
}

size_t text_fitting(const char *text, int cells)
{
	return walk(text, &cells);
}
