// SPDX-License-Identifier: GPL-2.0
/* Draws big digits from glyphs, so that they look the same with every ROM and without the font. */

#include <stdio.h>
#include <string.h>

#include "../lib/util.h"
#include "big-digits.h"
#include "unicode.h"

/* In the order of a style's drawings. The degree sign is 0xb0 in Unicode. */
static const char characters[] = "0123456789-.:\xb0% ";

struct tile {
	char letter;
	/* As \e[LG takes them */
	const char *dots;
	/* Shown if there is no slot for it. NULL if the style is useless without it. */
	const char *stand_in;
};

struct style {
	int rows;
	/* It can still be read with no blank cell between the digits. */
	bool may_touch;
	struct tile tiles[MAX_GLYPHS];
	const char *drawings[MAX_ROWS];
};

#include "big-styles.h"

struct layout {
	const struct style *style;
	bool spaced;
	int cols, rows, slots;
};

/* Returns the next character's place in characters[], or -1. */
static int next_character(const char **utf8)
{
	const char *found;
	uint32_t ch;
	size_t length = utf8_get(*utf8, &ch);

	*utf8 += length;
	/* Keyboards offer º for the degree sign, and some programs print a true minus. */
	ch = ch == 0xba ? 0xb0 : ch == 0x2212 ? '-' : ch;
	found = length && ch <= 0xff ? strchr(characters, ch) : NULL;

	return found ? found - characters : -1;
}

bool big_can_draw(const char *utf8)
{
	while (*utf8)
		if (next_character(&utf8) < 0)
			return false;

	return true;
}

/* These have a margin of their own. */
static bool is_slim(int character)
{
	return strchr(".:\xb0 ", characters[character]);
}

/* Spells one row in tiles' letters, and returns its width. That is over MAX_COLS if it is cut. */
static int spell_row(const struct layout *layout, int row, const char *utf8, char letters[ROW_SIZE])
{
	int width = 0, previous = -1;

	while (*utf8 && width <= MAX_COLS) {
		const char *drawing = layout->style->drawings[row];
		int character = next_character(&utf8);

		for (int i = 0; i < character; i++)
			drawing = strchr(drawing, '|') + 1;

		if (layout->spaced && previous >= 0 && !is_slim(previous) && !is_slim(character))
			letters[width++] = ' ';
		while (*drawing != '|')
			letters[width++] = *drawing++;
		previous = character;
	}
	letters[width] = '\0';

	return width;
}

static bool has_slots_for(const struct style *style, int slots)
{
	return slots >= MAX_GLYPHS || !style->tiles[slots].dots || style->tiles[slots].stand_in;
}

/* Programs number their own glyphs from 0, so the tiles start at the top. */
static int slot_of(int tile, int slots)
{
	return slots - 1 - tile;
}

static char *put_letter(char *end, char letter, const struct style *style, int slots,
			unsigned int *used)
{
	for (int tile = 0; tile < slots; tile++) {
		if (style->tiles[tile].letter == letter) {
			*used |= 1U << tile;
			/* In a message, glyph 0 is byte 8. */
			*end = slot_of(tile, slots) ? slot_of(tile, slots) : MAX_GLYPHS;
			return end + 1;
		}
	}

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
		if (marks[i].letter == letter)
			return stpcpy(end, marks[i].stand_in);
	*end = letter;

	return end + 1;
}

static void draw_in(const struct layout *layout, const char *utf8, struct big *big)
{
	char *end = stpcpy(big->message, UTF8_MARK), letters[ROW_SIZE];
	const struct style *style = layout->style;
	int slots = layout->slots;
	unsigned int used = 0;

	for (int row = 0; row < (layout->rows - style->rows) / 2; row++)
		*end++ = '\n';

	for (int row = 0; row < style->rows; row++) {
		int width = spell_row(layout, row, utf8, letters);

		end += sprintf(end, "%*s", (layout->cols - width) / 2, "");
		for (int i = 0; i < width; i++)
			end = put_letter(end, letters[i], style, slots, &used);
		end = stpcpy(end, "\n");
	}

	end = big->glyphs;
	for (int tile = 0; tile < slots; tile++)
		if (used & 1U << tile)
			end += sprintf(end, "\033[LG%d%s;", slot_of(tile, slots),
				       style->tiles[tile].dots);
}

static void draw_plain(const char *utf8, int cols, int rows, struct big *big)
{
	struct page page = { .cols = cols, .rows = rows };
	int spare = cols - text_cells(utf8);
	char line[LINE_SIZE];

	while (page.count < (rows - 1) / 2)
		page_add(&page, "");
	snprintf(line, sizeof(line), "%*s%s", spare > 0 ? spare / 2 : 0, "", utf8);
	page_add(&page, line);
	page_compose(&page, big->message);
}

void big_draw(const char *utf8, int cols, int rows, int slots, struct big *big)
{
	char letters[ROW_SIZE];

	big->glyphs[0] = '\0';
	for (const struct style *style = styles; style < styles + ARRAY_SIZE(styles); style++) {
		struct layout layout = { style, true, cols, rows, slots };

		if (style->rows > rows || !has_slots_for(style, slots))
			continue;
		if (style->may_touch && spell_row(&layout, 0, utf8, letters) > cols)
			layout.spaced = false;
		if (spell_row(&layout, 0, utf8, letters) <= cols) {
			draw_in(&layout, utf8, big);
			return;
		}
	}

	draw_plain(utf8, cols, rows, big);
}
